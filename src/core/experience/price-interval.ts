import { checkLevel } from "../checks";
import { NoAnswerError } from "../errors";
import { paretoStatistics } from "../fitting/alpha";
import type { Losses } from "../fitting/sorted-losses";
import { clamp } from "../numerics/elementary";
import { integrate } from "../numerics/quadrature";
import { findRoot } from "../numerics/roots";
import { gammaCdf, gammaQuantile, gammaSurvival, gammaUpperQuantile } from "../numerics/special";
import { volumeFactor, type Volumes } from "./burning-cost";
import { checkLayerAbove } from "./methods";
import { logLayerLoss } from "../pareto/layers";
import type { Layer } from "../treaty/treaty";

/** What an integral leaves out at each end, as a share of the probability that is sought. */
const NEGLECTED = 1e-13;
const LOG_OF_UNDERFLOW = -800;

/**
 * Quantiles of the Poisson/Pareto price under parameter uncertainty. With G and H independent Gamma(n), the frequency
 * is G·targetVolume/pastVolume and alpha is H/T; the distribution of the price is an integral over alpha.
 */
export function priceInterval(
  losses: Losses,
  layer: Layer,
  basis: Volumes & { readonly threshold: number },
  level = 0.9,
): { low: number; median: number; high: number } {
  const { low, median, high } = priceQuantiles(losses, layer, basis, level);
  return { low: low(), median: median(), high: high() };
}

/** The same, each worked out when it is asked for. */
export function priceQuantiles(
  losses: Losses,
  layer: Layer,
  basis: Volumes & { readonly threshold: number },
  level: number,
): Record<"low" | "median" | "high", () => number> {
  const { threshold } = basis;
  checkLayerAbove(layer, threshold);
  checkLevel("level", level);
  const logUnit = Math.log(volumeFactor(basis)) + Math.log(threshold);
  const { count, logExcess } = paretoStatistics(losses, threshold);
  const tail = (1 - level) / 2;
  const infinite = layer.cover === Infinity ? gammaCdf(count, logExcess) : 0;
  if (infinite >= tail * (1 - 1e-6)) {
    throw new NoAnswerError(
      "The interval has no upper end: alpha may be 1 or less, where an unlimited cover has an infinite mean. Limit " +
        "the cover, or lower the level.",
    );
  }

  // G and H are written as u = ln(value/n), and prices as logs, which cannot underflow.
  const below = (probability: number) => Math.log(gammaQuantile(count, probability) / count);
  const above = (probability: number) => Math.log(gammaUpperQuantile(count, probability) / count);
  const weight = (u: number) => Math.exp(-count * (Math.expm1(u) - u));
  const logMean = (u: number) => logLayerLoss(layer, threshold, (count * Math.exp(u)) / logExcess, Infinity);
  const [least, most] = [below(NEGLECTED * tail), above(NEGLECTED * tail)];
  const totalWeight = integrate(weight, least, most, 1e-11);
  const [highestMean, lowestMean] = [logMean(least), logMean(most)];
  const whereMeanIs = (target: number) => {
    if (!(target < highestMean && target > lowestMean)) return target < highestMean ? most : least;
    return findRoot((u) => logMean(u) - target, least, most, 1e-14);
  };

  const quantile = (probability: number, isUpper: boolean) => {
    const [within, beyond] = isUpper ? [gammaSurvival, gammaCdf] : [gammaCdf, gammaSurvival];
    const logShare = (logPrice: number) => {
      // Outside this range of alphas the frequency decides nothing, so the integrand fills it and hides no step.
      const [from, to] = [whereMeanIs(logPrice - least), whereMeanIs(logPrice - most)];
      const width = to - from;
      const certain = beyond(count, count * Math.exp(isUpper ? from : to));
      if (!(width > 0)) return Math.log(certain / probability + NEGLECTED);
      const share = (u: number) =>
        (weight(u) / totalWeight) * within(count, count * Math.exp(clamp(logPrice - logMean(u), least, most)));
      // The constant makes the tolerance one of the probability sought.
      const uncertain = integrate((u) => share(u) + probability / width, from, to, 1e-10) - probability;
      return Math.log(Math.max((certain + uncertain) / probability, NEGLECTED));
    };
    const margin = (tail - infinite) / 4;
    const lowest = below(margin) + logMean(above(margin));
    const highest = above(margin) + logMean(below(infinite + margin));
    if (highest + logUnit < LOG_OF_UNDERFLOW) return 0;
    if (!Number.isFinite(highest - lowest)) {
      throw new NoAnswerError("The interval is beyond the range of numbers. Check the layer and threshold.");
    }
    return count * Math.exp(findRoot(logShare, lowest, highest, 1e-11) + logUnit);
  };
  return { low: () => quantile(tail, false), median: () => quantile(0.5, false), high: () => quantile(tail, true) };
}
