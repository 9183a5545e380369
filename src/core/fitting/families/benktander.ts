import { NoAnswerError } from "../../errors";
import { logRatio } from "../../numerics/elementary";
import { findRoot } from "../../numerics/roots";
import { benktander } from "../../severity/benktander";
import { truncatedExponentialMean } from "../truncated-exponential";
import { evenGrid, meanOf, profilePeaks, sampleOf, type Fit, type Sample } from "./sample";
import type { Work } from "../../work";

/** b = 0 (Pareto) and b = 1 (exponential) belong to the family, so a maximum there is a fit. a = 0 does not. */
export function* fitBenktander(losses: Float64Array, threshold: number): Work<Fit> {
  const sample = sampleOf(losses.map((loss) => logRatio(loss, threshold)));
  const [{ level, b, value }] = yield* profilePeaks(profile, sample, evenGrid(0, 1, 0.02));
  if (level === 0) {
    throw new NoAnswerError(
      "The benktander likelihood has no maximum: it keeps rising as a falls to 0, towards a Pareto with an alpha of " +
        "1 or less. Fit pareto or gpd, or raise the threshold.",
    );
  }
  return {
    severity: benktander(threshold, level / threshold ** b, b),
    logLikelihood: losses.length * (value - meanOf(sample.values) - Math.log(threshold)),
  };
}

/** z = ln(loss/threshold) has the hazard rate 1 − b + level·exp(b·z), with level = a·threshold^b free of the unit. */
function profile({ values, weights }: Sample, b: number) {
  const growth = new Float64Array(values.length);
  let [mean, exposure, exposureSlope] = [0, 0, 0];
  for (let i = 0; i < values.length; i++) {
    const z = values[i];
    const rise = Math.expm1(b * z);
    const part = weights[i] * (b === 0 ? z : rise / b);
    growth[i] = 1 + rise;
    mean += weights[i] * z;
    exposure += part;
    exposureSlope += part * (z - truncatedExponentialMean(b, z));
  }
  // The likelihood is concave in the level. In this form its score is nearly a straight line.
  const shortfall = (level: number) => {
    let total = 0;
    for (let i = 0; i < growth.length; i++) total += (weights[i] * growth[i]) / (1 - b + level * growth[i]);
    return 1 - exposure / total;
  };
  const level = shortfall(0) > 0 ? findRoot(shortfall, 0, 2 / exposure, 1e-14 / exposure) : 0;
  let value = -(1 - b) * mean - level * exposure;
  let slope = mean - level * exposureSlope;
  for (let i = 0; i < values.length; i++) {
    const hazard = 1 - b + level * growth[i];
    value += weights[i] * Math.log(hazard);
    slope += (weights[i] * (level * values[i] * growth[i] - 1)) / hazard;
  }
  return { level, b, value, slope };
}
