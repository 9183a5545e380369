import { checkFinite } from "../checks";
import { logRatio } from "../numerics/elementary";
import { normalAtHazard, normalCdf, normalTail } from "../numerics/special";
import { fromLaw } from "./composite";
import { checkShape } from "./law";
import type { Severity } from "./severity";
import { TailLaw } from "./tail-law";

/** Further out in the normal tail, or with a wider sigma, rounding in the closed form grows with the square. */
const FARTHEST_SCORE = 6;
/** The closed form is used while it keeps this share of its terms. */
const CANCELLATION = 0.03;

/** ln X is normal with mean `mu` and standard deviation `sigma`. */
export function lognormal(mu: number, sigma: number): Severity {
  checkFinite("mu", mu);
  checkShape("sigma", sigma);
  const median = Math.exp(mu);
  // ln x − mu would round away what a narrow distribution needs, but a fit may put the median out of range.
  const distance = Math.abs(mu) < 600 ? (x: number) => logRatio(x, median) : (x: number) => Math.log(x) - mu;
  const law = new TailLaw({
    tailIndex: Infinity,
    firstRate: 0,
    at(x) {
      const { hazard, slope } = normalTail(distance(x) / sigma);
      return { hazard, slope: slope / sigma };
    },
    guess: (hazard) => Math.exp(mu + sigma * normalAtHazard(hazard)),
    quickMean(from, width) {
      const to = from + width;
      const [low, high] = [
        from > 0 ? distance(from) / sigma : -Infinity,
        to < Infinity ? distance(to) / sigma : Infinity,
      ];
      if (!(low <= FARTHEST_SCORE && sigma <= FARTHEST_SCORE)) return NaN;
      // E[X; from < X ≤ to] is the mean times a normal probability, which is taken from its smaller tails.
      const [larger, smaller] =
        low + high > 2 * sigma
          ? [normalCdf(sigma - low), normalCdf(sigma - high)]
          : [normalCdf(high - sigma), normalCdf(low - sigma)];
      const mean = median * Math.exp((sigma * sigma) / 2);
      const [reached, passed] = [normalCdf(-low), normalCdf(-high)];
      const area = mean * (larger - smaller) - from * reached + (passed > 0 ? to * passed : 0);
      return area > CANCELLATION * (mean * larger + from * reached) && Math.abs(mu) < 100 ? area / reached : NaN;
    },
  });
  return fromLaw({ name: "lognormal", parameters: { mu, sigma } }, law);
}
