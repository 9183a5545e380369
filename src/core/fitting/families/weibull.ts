import { expm1OverX, logRatio } from "../../numerics/elementary";
import { truncate } from "../../severity/truncate";
import { weibull } from "../../severity/weibull";
import { truncatedExponentialMean } from "../truncated-exponential";
import { momentsOf, nextToPareto, requireLighterThanPareto } from "./pareto-limit";
import { evenGrid, profilePeaks, sampleOf, type Fit, type Sample } from "./sample";
import type { Work } from "../../work";

/** The scale falls like shape^(1/shape) on the way to the Pareto limit, and underflows at a shape near 0.01. */
export const LEAST_LOG_SCALE = -650;

/** For a given shape the best scale has a closed form, and what is left is concave in the shape. */
export function* fitWeibull(losses: Float64Array, threshold: number): Work<Fit> {
  const largest = losses[losses.length - 1];
  const sample = sampleOf(losses.map((loss) => logRatio(loss, largest)));
  const span = threshold === 0 ? Infinity : logRatio(largest, threshold);
  const { mean, variance } = momentsOf(sample.values);
  requireLighterThanPareto("weibull", variance / (span + mean) ** 2);

  const profile = ({ values, weights }: Sample, logShape: number) => {
    const shape = Math.exp(logShape);
    // Each loss adds ∫ exp(shape·u) du over u = ln(amount/largest), from the threshold up to itself.
    let [exposure, moment] = [0, 0];
    for (let i = 0; i < values.length; i++) {
      const length = span + values[i];
      const reach = length === Infinity ? 1 / shape : length * expm1OverX(-shape * length);
      const part = weights[i] * Math.exp(shape * values[i]) * reach;
      exposure += part;
      moment += part * (values[i] - truncatedExponentialMean(shape, length));
    }
    return {
      shape,
      logScale: Math.log(shape * exposure) / shape,
      value: shape * mean - Math.log(exposure) - 1,
      slope: mean - moment / exposure,
    };
  };
  const [peak] = yield* profilePeaks(profile, sample, evenGrid(-9, Math.log(-40 / mean), 0.25));
  if (peak.atEnd || peak.logScale < LEAST_LOG_SCALE) throw nextToPareto("weibull");
  const whole = weibull(peak.shape, largest * Math.exp(peak.logScale));
  return {
    severity: threshold === 0 ? whole : truncate(whole, threshold),
    logLikelihood: losses.length * (peak.value - mean - Math.log(largest)),
  };
}
