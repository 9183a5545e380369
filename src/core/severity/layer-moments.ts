import { checkLayer } from "../checks";
import { NoAnswerError } from "../errors";
import { sum } from "../numerics/arrays";
import { layer } from "./layer";
import type { Part, Severity } from "./severity";
import { Stretch } from "./stretch";

/** The expected part of one loss in the layer. */
export function layerMean(severity: Severity, cover: number, deductible: number): number {
  checkLayer(cover, deductible);
  if (cover === Infinity) requireMoment(severity, 1);
  return severity.layerMean(cover, deductible);
}

/** The standard deviation of the part of one loss in the layer. */
export function layerSd(severity: Severity, cover: number, deductible: number): number {
  checkLayer(cover, deductible);
  if (cover === Infinity) requireMoment(severity, 2);
  const variance = layerVariance(severity, cover, deductible);
  if (variance < Infinity) return Math.sqrt(variance);
  throw new NoAnswerError("The layer's variance is beyond the range of numbers. Lower the cover, or cap the severity.");
}

/** Refuses an unlimited cover whose mean (order 1) or variance (order 2) is infinite. */
export function requireMoment(severity: Severity, order: 1 | 2): void {
  if (severity.tailIndex > order) return;
  throw new NoAnswerError(
    `The ${order === 1 ? "mean" : "variance"} of an unlimited cover is infinite: the severity's tail has an alpha ` +
      `of ${order} or less. Limit the cover, or cap the severity.`,
  );
}

function layerVariance(severity: Severity, cover: number, deductible: number): number {
  const second = severity.layerSecondMoment(cover, deductible);
  const variance = second - severity.layerMean(cover, deductible) ** 2;
  if (!(variance < 0.1 * second)) return variance;
  // The layer nearly always pays much the same. Moments about the median do not cancel: it is within σ of the mean.
  const paid = layer(severity, cover, deductible);
  const median = paid.quantile(0.5);
  const under = (order: 1 | 2) => sum(paid.parts.map((part) => shortfallMoment(part, order, median)));
  const bias = paid.layerMean(Infinity, median) - under(1);
  return Math.max(paid.layerSecondMoment(Infinity, median) + under(2) - bias * bias, 0);
}

/** A part's share of E[((amount − X)⁺)^order]. */
function shortfallMoment({ logWeight, shape }: Part, order: 1 | 2, amount: number): number {
  if (shape instanceof Stretch) return Math.exp(logWeight) * shape.shortfallMoment(order, amount);
  const terms = Float64Array.from(shape.amounts).map(
    (x, i) => Math.max(amount - x, 0) ** order * shape.probabilities[i],
  );
  return Math.exp(logWeight) * (sum(terms) / sum(shape.probabilities));
}
