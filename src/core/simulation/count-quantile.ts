import { InputError, show } from "../errors";
import type { Frequency } from "../frequency/frequency";
import { countUpTo } from "../numerics/arrays";

const MOST_COUNT = 2_000_000;
/** Probabilities below this share of the largest are beyond the reach of a uniform number. */
const NEGLIGIBLE = 1e-22;

/**
 * Turns one uniform number into a count, by inverting the distribution. Unlike a library's rejection samplers, that
 * is a definition which cannot change between releases, and it serves all three families.
 */
export function countQuantile({ mean, overdispersion, maximum }: Frequency): (uniform: number) => number {
  if (overdispersion === -1) return () => maximum;
  // P(k + 1)/P(k) in the Panjer class. Both walks start at the mode, where nothing underflows.
  const ratio = (k: number) => (mean + overdispersion * k) / ((1 + overdispersion) * (k + 1));
  const mode = Math.min(Math.max(Math.floor(mean - overdispersion), 0), maximum);
  const upward = [1];
  for (let k = mode, weight = 1; k < maximum && weight > NEGLIGIBLE; k++) {
    if (k >= MOST_COUNT) {
      throw new InputError(`frequency can give more than ${show(MOST_COUNT)} losses a year, which is the limit.`);
    }
    upward.push((weight *= ratio(k)));
  }
  const downward: number[] = [];
  for (let k = mode - 1, weight = 1; k >= 0 && weight > NEGLIGIBLE; k--) downward.push((weight /= ratio(k)));
  let total = 0;
  const cumulative = Float64Array.from(downward.toReversed().concat(upward), (weight) => (total += weight));
  return (uniform) => mode - downward.length + countUpTo(cumulative, uniform * total);
}
