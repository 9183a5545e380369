// Two estimates of one layer, from experience and from exposure: the weight that joins them, and the interval of the result.
import { checkFraction, checkNonNegative } from "../checks";
import { InputError, show } from "../errors";
import type { Estimate } from "../fitting/doubt";
import { expm1OverX, logRatio } from "../numerics/elementary";

/**
 * The weight of experience. Each side counts by the inverse square of its doubt, which is how many times higher the truth
 * may be, as a log. Errors are such multiples, so the right mean of the two is the geometric one. Where experience is the
 * lower, the weight is raised to give that mean. Where it is the higher, the plain mean stands: an exposure model that
 * hardly reaches a layer would drag the geometric one to nothing, and underpricing is the worse error.
 */
export function weightByDoubt(experience: Estimate, exposure: Estimate): number {
  checkEstimate("experience", experience);
  checkEstimate("exposure", exposure);
  if (exposure.expected === 0) return 1;
  if (experience.expected === 0) return 0;
  // Where an interval has no upper end, the lower ends are compared.
  const end = experience.high < Infinity && exposure.high < Infinity ? "high" : "low";
  const [own, other] = [experience, exposure].map((each) => Math.abs(Math.log(each[end]) - Math.log(each.expected)));
  const weight = own === other ? 0.5 : 1 / (1 + (own / other) ** 2);
  const gap = Math.min(logRatio(experience.expected, exposure.expected), 0);
  return Math.min((weight * expm1OverX(weight * gap)) / expm1OverX(gap), 1);
}

/**
 * The weighted price with its interval. The two errors are independent, so the distances to each end add in squares
 * (Zou and Donner's recovery of variances, which keeps the skew of each side).
 */
export function selectedEstimate(weight: number, experience: Estimate, exposure: Estimate): Estimate {
  checkFraction("weight", weight);
  checkEstimate("experience", experience);
  checkEstimate("exposure", exposure);
  const weighed = (value: (estimate: Estimate) => number) => [
    weight && weight * value(experience),
    1 - weight && (1 - weight) * value(exposure),
  ];
  const expected = weighed((each) => each.expected).reduce((a, b) => a + b);
  return {
    expected,
    low: Math.max(expected - Math.hypot(...weighed((each) => each.expected - each.low)), 0),
    high: expected + Math.hypot(...weighed((each) => each.high - each.expected)),
  };
}

function checkEstimate(name: string, { expected, low, high }: Estimate): void {
  checkNonNegative(name, expected);
  if (low >= 0 && low <= expected && expected <= high) return;
  throw new InputError(
    `${name}: ${show(expected)} is not between ${show(low)} and ${show(high)}. Give the expected loss, then the low ` +
      "and the high end of its interval.",
  );
}
