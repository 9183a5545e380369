// The figures by which a fit is judged. Each has a few hundred points at most, however long the list is.
import { alphaInterval, fitAlpha } from "../../core/fitting/alpha";
import { logSpaced } from "../../core/numerics/round-amounts";
import { pareto } from "../../core/severity/pareto";
import type { Severity } from "../../core/severity/severity";
import type { Fit } from "../alphas";
import type { Experience } from "../as-if";
import { ALPHA_LEVEL } from "../defaults";

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** What one list shows, whatever the threshold. */
export interface Backdrop {
  /** The range over which the threshold is dragged. It does not move with the threshold. */
  readonly low: number;
  readonly high: number;
  readonly exceedance: readonly Point[];
  readonly alphas: readonly (Point & { readonly low: number; readonly high: number })[];
  readonly meanExcess: readonly Point[];
}

/** Ranks from 1 to `count`: all of the first, and then ever fewer. */
function ranks(count: number): number[] {
  return count === 0 ? [] : [...new Set(logSpaced(1, count, 320).map(Math.round))];
}

export function backdropOf({ sorted }: Experience, suggested: number): Backdrop {
  const low = Math.min(Math.max(sorted.amounts[0], suggested / 30), suggested);
  const thresholds = logSpaced(low, Math.max(sorted.largest(4), low), 120).filter((x) => sorted.countAbove(x) >= 3);
  return {
    low,
    high: Math.max(sorted.largest(1), low),
    exceedance: ranks(sorted.amounts.length).map((rank) => ({ x: sorted.largest(rank), y: rank })),
    alphas: thresholds.map((x) => ({ x, y: fitAlpha(sorted, x), ...alphaInterval(sorted, x, ALPHA_LEVEL) })),
    meanExcess: thresholds.map((x) => ({ x, y: sorted.layerTotal(Infinity, x) / sorted.countAbove(x) })),
  };
}

/** The Pareto from the fit's threshold, if the alpha has an answer. */
export function paretoOf({ threshold }: Fit, alpha: Fit["alpha"]): Severity | undefined {
  return typeof alpha === "number" ? pareto(threshold, alpha) : undefined;
}

const finite = (points: Point[]) => points.filter(({ x, y }) => Number.isFinite(x + y));

/** How many of the losses a severity puts above each amount up to `end`. */
export function expectedCounts({ threshold, count }: Fit, severity: Severity, end: number): Point[] {
  return finite(logSpaced(threshold, end, 50).map((x) => ({ x, y: count * severity.survival(x) })));
}

export function meanExcesses({ threshold }: Fit, severity: Severity, end: number): Point[] {
  const amounts = threshold < end ? logSpaced(threshold, end, 20) : [];
  return finite(amounts.map((x) => ({ x, y: severity.layerMean(Infinity, x) / severity.survival(x) })));
}

/** Each loss above the threshold, against the severity's quantile at its rank. */
export function quantilePairs({ count, experience: { sorted } }: Fit, severity: Severity): Point[] {
  return finite(
    ranks(count).map((rank) => ({ x: severity.upperQuantile(rank / (count + 1)), y: sorted.largest(rank) })),
  );
}
