import { fitAlpha } from "../../core/fitting/alpha";
import { pareto } from "../../core/severity/pareto";
import { roundAmounts, toDigits, upToDigits } from "../round-amounts";
import type { Experience } from "../years/experience";

export interface Suggestion {
  readonly threshold: number;
  /** Completes "Suggested: 5m, …". */
  readonly reason: string;
}

/** A test on fewer losses passes whatever their law. */
const LEAST_LOSSES = 15;
/** The Kolmogorov-Smirnov statistic, modified for an exponential law of fitted scale, at 5% (Stephens, 1974). */
const CRITICAL = 1.094;
/** One threshold can pass by chance, so the next two have to pass as well. */
const RUN = 3;

/** The lowest round amount from which the losses look Pareto: lower is biased, and higher wastes losses. */
export function suggestThreshold({ sorted, completeFrom }: Experience): Suggestion {
  const round = roundAmounts(completeFrom, sorted.largest(LEAST_LOSSES));
  const candidates = round.filter((amount) => sorted.countAbove(amount) >= LEAST_LOSSES);
  if (candidates.length === 0) {
    const tidy = upToDigits(completeFrom, 3);
    const threshold = sorted.countAbove(tidy) === sorted.countAbove(completeFrom) ? tidy : toDigits(completeFrom, 15);
    return {
      threshold,
      reason: "the lowest at which the list is complete, as there are too few losses to test others",
    };
  }

  const known: number[] = [];
  const statistic = (i: number) => {
    const threshold = candidates[i];
    const tail = sorted.above(threshold);
    const root = Math.sqrt(tail.length);
    const fitted = pareto(threshold, fitAlpha(sorted, threshold));
    const gap = (loss: number, rank: number) => Math.abs(fitted.cdf(loss) - (rank + 0.5) / tail.length);
    const distance = 0.5 / tail.length + tail.reduce((most, loss, rank) => Math.max(most, gap(loss, rank)), 0);
    return (distance - 0.2 / tail.length) * (root + 0.26 + 0.5 / root);
  };
  const passes = (i: number) => i >= candidates.length || (known[i] ??= statistic(i)) <= CRITICAL;
  // From the far end of each run, so that a failure spares the longest tails their test.
  for (let start = 0, i = RUN - 1; start < candidates.length; i--) {
    if (!passes(i)) [start, i] = [i + 1, i + 1 + RUN];
    else if (i === start) {
      return {
        threshold: candidates[start],
        reason: "the lowest round amount from which the losses pass a test for Pareto",
      };
    }
  }
  const all = candidates.map((_, i) => known[i] ?? statistic(i));
  return {
    threshold: candidates[all.indexOf(Math.min(...all))],
    reason: "where Pareto fits best, though no range of thresholds passes a test for it",
  };
}
