import { checkFinite } from "../checks";
import { logRatio } from "../numerics/elementary";
import { normalAtHazard, normalTail } from "../numerics/special";
import { fromLaw } from "./composite";
import { checkShape } from "./law";
import type { Severity } from "./severity";
import { TailLaw } from "./tail-law";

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
  });
  return fromLaw({ name: "lognormal", parameters: { mu, sigma } }, law);
}
