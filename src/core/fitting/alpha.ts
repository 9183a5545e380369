import { checkLevel, checkOption, checkPositive } from "../checks";
import { NoAnswerError, show } from "../errors";
import { gammaQuantile, gammaUpperQuantile } from "../numerics/special";
import { noLossAbove, sortLosses, type Losses } from "./sorted-losses";

export const ALPHA_METHODS = ["ml", "unbiased"] as const;
export type AlphaMethod = (typeof ALPHA_METHODS)[number];

/** n and T = Σ ln(loss/threshold) of the losses above the threshold, of which there must be one. */
export function paretoStatistics(losses: Losses, threshold: number): { count: number; logExcess: number } {
  checkPositive("threshold", threshold);
  const sorted = sortLosses(losses);
  const count = sorted.countAbove(threshold);
  if (count === 0) throw noLossAbove(threshold);
  return { count, logExcess: sorted.logExcess(threshold) };
}

/** The Pareto alpha of the losses above the threshold: n/T by maximum likelihood, Antal (4.3), or (n − 1)/T. */
export function fitAlpha(losses: Losses, threshold: number, method: AlphaMethod = "ml"): number {
  const { count, logExcess } = paretoStatistics(losses, threshold);
  return (count / logExcess) * biasCorrection(method, count, threshold);
}

/** What a method multiplies the maximum-likelihood alpha by. */
export function biasCorrection(method: AlphaMethod, count: number, threshold: number): number {
  checkOption("method", method, ALPHA_METHODS);
  if (method === "ml") return 1;
  if (count > 1) return (count - 1) / count;
  throw new NoAnswerError(`An unbiased alpha needs two losses above threshold (${show(threshold)}). Lower it.`);
}

/** The exact confidence interval with equal tails: alpha·T is Gamma(n). */
export function alphaInterval(losses: Losses, threshold: number, level = 0.95): { low: number; high: number } {
  checkLevel("level", level);
  const { count, logExcess } = paretoStatistics(losses, threshold);
  const tail = (1 - level) / 2;
  return { low: gammaQuantile(count, tail) / logExcess, high: gammaUpperQuantile(count, tail) / logExcess };
}

/** The posterior mean under a gamma prior, (shape + n)/(rate + T); Antal 4.1.1. */
export function bayesAlpha(losses: Losses, threshold: number, priorMean: number, priorSd: number): number {
  checkPositive("threshold", threshold);
  checkPositive("priorMean", priorMean);
  checkPositive("priorSd", priorSd);
  const sorted = sortLosses(losses);
  const count = sorted.countAbove(threshold);
  if (count === 0) return priorMean;
  // As a credibility blend it also holds where a tiny priorSd makes the rate overflow.
  const rate = priorMean / priorSd / priorSd;
  const logExcess = sorted.logExcess(threshold);
  return priorMean / (1 + logExcess / rate) + count / (rate + logExcess);
}
