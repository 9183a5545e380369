import { check, checkNonNegative } from "../checks";
import { NoAnswerError, show } from "../errors";
import { requireMoment } from "../severity/layer-moments";
import type { CollectiveModel } from "../collective-model";

/**
 * Bernegger's loading on line, Antal (4.22): the portfolio's margin, shared by covariance with a thin layer that is hit
 * by the portfolio's largest events. A count that is not Poisson adds its own term to covariance and variance.
 */
export function catLoading(lossOnLine: number, margin: number, { frequency, severity }: CollectiveModel): number {
  const { mean: events, overdispersion } = frequency;
  checkNonNegative("lossOnLine", lossOnLine);
  checkNonNegative("margin", margin);
  check(events > 0, "frequency", events, "above 0; a blank cell counts as 0");
  check(lossOnLine <= events, "lossOnLine", lossOnLine, `at most frequency (${show(events)}), the number of events`);
  requireMoment(severity, 2);
  const mean = severity.layerMean(Infinity, 0);
  const variance = severity.layerSecondMoment(Infinity, 0) + overdispersion * mean * mean;
  if (!(variance > 1e-12 * mean * mean && variance < Infinity)) {
    throw new NoAnswerError(
      "portfolioSeverity gives the year a variance of 0, or beyond the range of numbers. Check it.",
    );
  }
  const hit = lossOnLine / events;
  if (hit === 0) return 0;
  const attachment = severity.upperQuantile(hit);
  return (margin * (hit * (attachment + overdispersion * mean) + severity.layerMean(Infinity, attachment))) / variance;
}

export interface ShareInputs {
  /** For 100%, as are the expected loss and its variance. */
  readonly premium: number;
  readonly expectedLoss: number;
  readonly variance: number;
  /** Of the variance principle. */
  readonly factor: number;
  /** Whatever the share. */
  readonly costs: number;
}

/** The shares a ≤ 1 for which a·expectedLoss + factor·a²·variance + costs ≤ a·premium; Antal (4.24). */
export function acceptableShares(inputs: ShareInputs): { lowest: number; highest: number } {
  const { premium, expectedLoss, variance, factor, costs } = inputs;
  for (const [name, value] of Object.entries({ premium, expectedLoss, variance, factor, costs })) {
    checkNonNegative(name, value);
  }
  const margin = premium - expectedLoss;
  const [risk, fixed] = [(factor * variance) / margin, costs / margin];
  // A margin that only just pays gives one share, whichever way the discriminant is rounded.
  const discriminant = 1 - 4 * risk * fixed;
  const half = (1 + Math.sqrt(Math.max(discriminant, 0))) / 2;
  if (!(margin > 0 && discriminant >= -1e-14 && fixed <= half)) {
    throw new NoAnswerError(
      `No share is acceptable: premium less expectedLoss (${show(margin)}) never pays for both the costs and the ` +
        "loading. It needs a higher premium.",
    );
  }
  return { lowest: fixed / half, highest: Math.min(Math.max(half / risk, fixed / half), 1) };
}
