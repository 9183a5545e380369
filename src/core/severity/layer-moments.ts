import { checkLayer } from "../checks";
import { NoAnswerError } from "../errors";
import type { Severity } from "./severity";

/** The expected part of one loss in the layer. */
export function layerMean(severity: Severity, cover: number, deductible: number): number {
  checkLayer(cover, deductible);
  if (cover === Infinity) requireMoment(severity, 1);
  return severity.layerMean(cover, deductible);
}

/** Refuses an unlimited cover whose mean (order 1) or variance (order 2) is infinite. */
export function requireMoment(severity: Severity, order: 1 | 2): void {
  if (severity.tailIndex > order) return;
  throw new NoAnswerError(
    `The ${order === 1 ? "mean" : "variance"} of an unlimited cover is infinite: the severity's tail has an alpha ` +
      `of ${order} or less. Limit the cover, or cap the severity.`,
  );
}
