import { fitAlpha } from "./alpha";
import type { SortedLosses } from "./sorted-losses";
import { distances } from "./compare";
import { pareto } from "../severity/pareto";
import { finish } from "../work";
import { roundAmounts, toDigits, upToDigits } from "../numerics/round-amounts";

export interface Suggestion {
  readonly threshold: number;
  /** Completes "Suggested: 5m, …". */
  readonly reason: string;
}

/** A test on fewer losses passes whatever their law. */
const LEAST_LOSSES = 15;
/** The Kolmogorov-Smirnov statistic, modified for an exponential law of fitted scale, at 5% : Stephens's value. */
const CRITICAL = 1.094;
/** One threshold can pass by chance, so the next two have to pass as well. */
const RUN = 3;

/**
 * The test is ruled by the many small losses, and can pass while the few that reach a layer follow another alpha. So
 * the fit keeps to the top of a long list: 150 losses already give alpha a standard error of 8%.
 */
const mostLosses = (count: number) => Math.max(150, Math.round(2 * Math.sqrt(count)));

/** The lowest round amount from which the tail looks Pareto: lower is biased, and higher wastes losses. */
export function suggestThreshold({
  sorted,
  completeFrom,
}: {
  readonly sorted: SortedLosses;
  readonly completeFrom: number;
}): Suggestion {
  const round = roundAmounts(completeFrom, sorted.largest(LEAST_LOSSES)).filter(
    (amount) => sorted.countAbove(amount) >= LEAST_LOSSES,
  );
  if (round.length === 0) {
    const tidy = upToDigits(completeFrom, 3);
    const threshold = sorted.countAbove(tidy) === sorted.countAbove(completeFrom) ? tidy : toDigits(completeFrom, 15);
    return {
      threshold,
      reason: "the lowest at which the list is complete, as there are too few losses to test others",
    };
  }

  const most = mostLosses(sorted.amounts.length);
  // Where even the highest leaves more, as with many equal losses, −1 keeps that one.
  const candidates = round.slice(round.findIndex((amount) => sorted.countAbove(amount) <= most));
  const statistics = candidates.map((threshold) => misfit(sorted, threshold));
  const first = statistics.findIndex((_, i) => statistics.slice(i, i + RUN).every((value) => value <= CRITICAL));
  if (first < 0) {
    const threshold = candidates[statistics.indexOf(Math.min(...statistics))];
    return { threshold, reason: "where Pareto fits best, though no range of thresholds passes a test for it" };
  }
  const within = candidates.length < round.length ? " in the top of the list" : "";
  return {
    threshold: candidates[first],
    reason: `the lowest round amount${within} from which the losses pass a test for Pareto`,
  };
}

function misfit(sorted: SortedLosses, threshold: number): number {
  const tail = sorted.above(threshold);
  const fitted = pareto(threshold, fitAlpha(sorted, threshold));
  const distance = finish(distances(fitted, tail)).kolmogorovSmirnov;
  const root = Math.sqrt(tail.length);
  return (distance - 0.2 / tail.length) * (root + 0.26 + 0.5 / root);
}
