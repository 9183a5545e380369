import { logRatio } from "../../numerics/elementary";
import { findRoot } from "../../numerics/roots";
import { normalTail } from "../../numerics/special";
import { lognormal } from "../../severity/lognormal";
import { truncate } from "../../severity/truncate";
import { momentsOf, nextToPareto, requireLighterThanPareto } from "./pareto-limit";
import type { Fit } from "./sample";
import type { Work } from "../../work";

/** In standard deviations from mu. A threshold further down cuts off nothing that a double can hold. */
const LOWEST_CUT = -12;
export const HIGHEST_CUT = 1000;

/** The truncated normal is an exponential family, so the maximum matches the mean and variance of the log losses. */
export function* fitLognormal(losses: Float64Array, threshold: number): Work<Fit> {
  const origin = threshold || losses[0];
  const { mean, variance } = momentsOf(losses.map((loss) => logRatio(loss, origin)));
  yield 0;
  const variation = threshold === 0 ? 0 : variance / mean / mean;
  requireLighterThanPareto("lognormal", variation);
  if (variation >= normalExcess(HIGHEST_CUT).variation) throw nextToPareto("lognormal");

  let [offset, sigma] = [mean, Math.sqrt(variance)];
  let perLoss = -Math.log(2 * Math.PI * variance) / 2 - 1 / 2;
  if (variation > normalExcess(LOWEST_CUT).variation) {
    const cut = findRoot((z) => normalExcess(z).variation - variation, LOWEST_CUT, HIGHEST_CUT, 1e-15);
    const excess = normalExcess(cut).mean;
    sigma = mean / excess;
    offset = -cut * sigma;
    perLoss = Math.log(normalTail(cut).slope / sigma) - (1 + cut * excess) / 2;
  }
  const whole = lognormal(Math.log(origin) + offset, sigma);
  return {
    severity: threshold === 0 ? whole : truncate(whole, threshold),
    logLikelihood: losses.length * (perLoss - mean - Math.log(origin)),
  };
}

/** The mean of Z − cut given Z > cut for a standard normal, and its variance over its squared mean. */
function normalExcess(cut: number): { mean: number; variation: number } {
  if (cut < 3) {
    const hazard = normalTail(cut).slope;
    const mean = hazard - cut;
    return { mean, variation: (1 - hazard * mean) / mean / mean };
  }
  // Laplace's continued fraction, 1/(cut + 2/(cut + 3/…)), has none of the cancellation above.
  let rest = 0;
  for (let n = 100; n >= 2; n--) rest = n / (cut + rest);
  return { mean: 1 / (cut + rest), variation: rest * (cut + rest) - 1 };
}
