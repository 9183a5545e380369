import { InputError } from "../../errors";
import { MOST_NODES } from "./compound";
import type { Grid } from "./grid";
import type { Ladder } from "./ladder";

export interface Question {
  /** The answer that one grid gives. */
  measure(grid: Grid): number;
  /** The absolute error allowed in a value. */
  tolerance(value: number): number;
  /** What will do on the largest grid, where `tolerance` aims well beyond the promise. */
  lastResort?(value: number): number;
  /** An error that the agreement of estimates would not show. */
  doubt?(grid: Grid, coarser: Grid, value: number): number;
  /** Set where the error in `measure` does not run in even powers of the step, whatever the severity. */
  readonly isRough?: boolean;
  /** Set where `measure` reads every grid at nodes only. Interpolation adds a small error with no such pattern. */
  readonly isOnNodes?: boolean;
}

/**
 * Halves the step until the answers, extrapolated to no added variance (Richardson, by Neville's scheme), have
 * settled. While the kinks and the amounts asked about lie on the grid, the error runs in even powers of the step, each
 * extrapolation gains two orders, and one agreement is enough. Otherwise two estimates can agree by chance, so it takes
 * two agreements in a row; and with kinks off the grid, a wider margin and no doubt left.
 */
export function refine(ladder: Ladder, question: Question): number {
  const row: number[] = [];
  const gains: number[] = [];
  let value = NaN;
  let change = Infinity;
  let earlierChange = Infinity;
  let latest: Grid | undefined;
  let coarser: Grid | undefined;
  const doubt = () => (latest && question.doubt?.(latest, coarser ?? latest, value)) ?? 0;
  for (let level = 0; ; level++) {
    const rung = ladder.rung(level);
    if (!rung) {
      if (ladder.tryExact(MOST_NODES)) return refine(ladder, question);
      const allowed = (question.lastResort ?? question.tolerance)(value);
      if (change <= allowed && earlierChange <= 2 * allowed && doubt() <= allowed) return value;
      throw unreachable();
    }
    const { grid, gain } = rung;
    let estimate = question.measure(grid);
    coarser = latest;
    latest = grid;
    if (ladder.isExact) {
      value = estimate;
      if (doubt() > question.tolerance(value)) throw unreachable();
      return value;
    }

    const isSmooth = ladder.unit.holdsAll && !question.isRough && Math.abs(gain - 4) < 0.4;
    const order = Math.min(level, isSmooth ? 4 : 2);
    gains.push(gain);
    let best = estimate;
    for (let i = 0, ratio = 1; i < Math.min(level, 4); i++) {
      ratio *= gains[level - i];
      const earlier = row[i];
      row[i] = estimate;
      estimate += (estimate - earlier) / (ratio - 1);
      if (i < order) best = estimate;
    }
    row[Math.min(level, 4)] = estimate;

    earlierChange = change;
    change = level === 0 ? Infinity : Math.abs(best - value);
    value = best;
    const tolerance = question.tolerance(value);
    const settled = isSmooth
      ? question.isOnNodes
        ? change <= tolerance && earlierChange <= 300 * tolerance
        : change <= tolerance / 2 && earlierChange <= 2 * tolerance
      : level >= 4 && change <= tolerance / 4 && earlierChange <= tolerance / 2 && doubt() <= tolerance;
    if (settled) return value;
  }
}

/** The probability of an atom near an amount that the grids do not hold: the part of `massNear` that did not halve. */
export function hiddenAtom(grid: Grid, coarser: Grid, amount: number): number {
  return Math.max(2 * grid.massNear(amount) - coarser.massNear(amount), 0);
}

export function unreachable(): InputError {
  return new InputError(
    "The promised accuracy was not reached on the largest grid (2 million points). Lower the frequency, limit the " +
      "cover, round the severity's amounts, or ask about a less remote amount.",
  );
}
