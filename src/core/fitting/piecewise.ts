import { NoAnswerError, show } from "../errors";
import { countUpTo, sum } from "../numerics/arrays";
import { logRatio } from "../numerics/elementary";
import { checkAscending, piecewisePareto } from "../severity/piecewise-pareto";
import type { Severity } from "../severity/severity";
import { sortLosses, type Losses } from "./sorted-losses";

/** Each alpha is the number of losses that end in its piece, over the log distance that all losses travel in it. */
export function fitPiecewise(losses: Losses, thresholds: readonly number[]): Severity {
  checkAscending("thresholds", thresholds);
  const sorted = sortLosses(losses);
  const top = thresholds[thresholds.length - 1];
  if (sorted.countAbove(top) === 0) {
    throw new NoAnswerError(`No loss is above the last of thresholds (${show(top)}). Lower it or leave it out.`);
  }
  const alphas = thresholds.map((from, i) => {
    const to = thresholds[i + 1] ?? Infinity;
    const reaching = sorted.above(from);
    const ending = reaching.subarray(0, countUpTo(reaching, to));
    const passing = to === Infinity ? 0 : (reaching.length - ending.length) * logRatio(to, from);
    return ending.length / (sum(ending.map((loss) => logRatio(loss, from))) + passing);
  });
  return piecewisePareto(thresholds, alphas);
}
