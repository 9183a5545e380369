import { NoAnswerError } from "../../errors";
import { logRatio } from "../../numerics/elementary";
import { gpd } from "../../severity/gpd";
import { evenGrid, profilePeaks, sampleOf, type Fit, type Sample } from "./sample";
import type { Work } from "../../work";

/**
 * With θ = xi/sigma fixed, the best xi is the mean of ln(1 + θ·excess), which leaves a search over θ. The likelihood
 * is unbounded below xi = −1, and every stationary point lies above it, so the fit is the highest local maximum.
 */
export function* fitGpd(losses: Float64Array, threshold: number): Work<Fit> {
  const count = losses.length;
  const unit = losses[count - 1] - threshold;
  const sample = sampleOf(losses.map((loss) => (loss - threshold) / unit));
  const grid = gpdGrid(count, logRatio(unit, losses[0] - threshold));
  const peak = (yield* profilePeaks(profile, sample, grid)).find(({ atEnd }) => !atEnd);
  if (!peak) throw noGpdMaximum();
  return { severity: gpd(threshold, peak.xi, peak.sigma * unit), logLikelihood: count * (peak.value - Math.log(unit)) };
}

/** At ln(1 + θ), for excesses of which the largest is 1. */
function profile({ values, weights }: Sample, at: number) {
  const theta = Math.expm1(at);
  let [sigma, xiSlope, sigmaFall] = [0, 0, 0];
  for (let i = 0; i < values.length; i++) {
    const x = theta * values[i];
    const weighted = weights[i] * values[i];
    const inverse = 1 / (1 + x);
    const bend = gpdBend(x);
    sigma += weighted * (inverse + x * bend);
    xiSlope += weighted * inverse;
    sigmaFall += weighted * values[i] * bend;
  }
  const xi = theta * sigma;
  return { xi, sigma, value: -Math.log(sigma) - xi - 1, slope: (1 + theta) * (sigmaFall / sigma - xiSlope) };
}

/** (ln(1 + x)/x − 1/(1 + x))/x, by its series where that would cancel. */
export function gpdBend(x: number): number {
  return Math.abs(x) < 0.005
    ? 1 / 2 - x * (2 / 3 - x * (3 / 4 - x * (4 / 5 - x * (5 / 6 - (x * 6) / 7))))
    : (Math.log1p(x) / x - 1 / (1 + x)) / x;
}

/** The values of ln(1 + θ) to scan, where `span` is the logarithm of the largest excess over the least. */
export function gpdGrid(count: number, span: number): number[] {
  // A stationary point has θ·least ≤ ln(1 + θ) and 1 + xi ≤ count·(1 + θ). Small samples have the shallowest maxima.
  return evenGrid(-Math.log(count) - 12, span + Math.log(span + 10) + 1, count > 100 ? 0.25 : 0.05);
}

export function noGpdMaximum(): NoAnswerError {
  return new NoAnswerError(
    "The gpd likelihood has no maximum with xi above -1: the losses are too few, or bunch at the largest (a " +
      "policy limit?). Lower the threshold, or fit pareto.",
  );
}
