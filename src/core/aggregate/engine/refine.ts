// The stopping rule: how far up a ladder an answer has to be followed.
import { InputError } from "../../errors";
import type { Work } from "../../work";
import type { Ladder } from "./ladder";
import type { Rung } from "./rung";

export interface Question {
  /** The answer that one rung gives. */
  measure(rung: Rung): number;
  /** The absolute error allowed in a value. */
  tolerance(value: number): number;
  /** What will do on the last rung, where `tolerance` aims well beyond the promise. */
  lastResort?(value: number): number;
  /** An error that the agreement of estimates would not show. */
  doubt?(rung: Rung, coarser: Rung, value: number): number;
  /** Set where the error in `measure` does not run in even powers of the step, whatever the severity. */
  readonly isRough?: boolean;
  /** Set where `measure` jumps at each atom of the total. */
  readonly isProbability?: boolean;
  /** Set where `measure` reads every rung at nodes only. Interpolation adds a small error with no such pattern. */
  readonly isOnNodes?: boolean;
}

/** Halving the step cuts the added variance by 4 once the severity is resolved. A gain this near to that shows it is. */
const [RESOLVED_GAIN, GAIN_MARGIN] = [4, 0.4];
/** Each extrapolation takes out one more even power of the step. Further ones would magnify rounding, or a kink's noise. */
const MOST_EXTRAPOLATIONS = { smooth: 4, rough: 2 };

/**
 * An estimate has settled when its last two changes are within these multiples of the tolerance, from this rung on.
 *
 * - `onNodes`: the error runs in even powers of the step, so one agreement is enough. A sound run gains a factor of 64
 *   to 256 a rung, so a change that was over 300 tolerances a rung before cannot have come down so far but by chance.
 * - `between`: interpolation adds an error without a pattern, so it takes two agreements in a row.
 * - `rough`: kinks lie off the nodes, and errors change sign from rung to rung. The margins are wider, the first rungs
 *   are too coarse to see the kinks at all, and no doubt may be left.
 * - `last`: there is no finer rung. Two plain agreements have to do.
 */
const SETTLED = {
  onNodes: { change: 1, earlier: 300, level: 0 },
  between: { change: 1 / 2, earlier: 2, level: 0 },
  rough: { change: 1 / 4, earlier: 1 / 2, level: 4 },
  last: { change: 1, earlier: 2, level: 0 },
};

/** Halves the step until the answers, extrapolated to no added variance (Richardson, by Neville's scheme), have settled. */
export function* refine(ladder: Ladder, question: Question): Work<number> {
  const row: number[] = [];
  const gains: number[] = [];
  let [value, change, earlierChange] = [NaN, Infinity, Infinity];
  let latest: Rung | undefined;
  let coarser: Rung | undefined;
  const doubt = () => (latest && question.doubt?.(latest, coarser ?? latest, value)) ?? 0;
  const meets = (rule: (typeof SETTLED)["last"], tolerance = question.tolerance(value)) => {
    return gains.length > rule.level && change <= rule.change * tolerance && earlierChange <= rule.earlier * tolerance;
  };
  for (let level = 0; ; level++) {
    const rung = ladder.rungAtOnce(level) ?? (yield* ladder.rung(level));
    if (!rung) {
      if (yield* ladder.tryExactAtLast()) return yield* refine(ladder, question);
      const allowed = (question.lastResort ?? question.tolerance)(value);
      if (meets(SETTLED.last, allowed) && doubt() <= allowed) return value;
      throw unreachable();
    }
    let estimate = question.measure(rung);
    [coarser, latest] = [latest, rung];
    if (ladder.isExact) {
      value = estimate;
      if (doubt() > question.tolerance(value)) throw unreachable();
      return value;
    }
    const isSmooth = ladder.unit.holdsAll && !question.isRough && Math.abs(rung.gain - RESOLVED_GAIN) < GAIN_MARGIN;

    const order =
      question.isProbability && rung.isNoisy ? 0 : Math.min(level, MOST_EXTRAPOLATIONS[isSmooth ? "smooth" : "rough"]);
    const depth = Math.min(level, MOST_EXTRAPOLATIONS.smooth);
    gains.push(rung.gain);
    let best = estimate;
    for (let i = 0, ratio = 1; i < depth; i++) {
      ratio *= gains[level - i];
      const earlier = row[i];
      row[i] = estimate;
      estimate += (estimate - earlier) / (ratio - 1);
      if (i < order) best = estimate;
    }
    row[depth] = estimate;

    earlierChange = change;
    change = level === 0 ? Infinity : Math.abs(best - value);
    value = best;
    if (
      isSmooth
        ? meets(question.isOnNodes ? SETTLED.onNodes : SETTLED.between)
        : meets(SETTLED.rough) && doubt() <= question.tolerance(value)
    )
      return value;
  }
}

/** The probability of an atom near an amount that the lattices do not hold: the part of `massNear` that did not halve. */
export function hiddenAtom(rung: Rung, coarser: Rung, amount: number): number {
  return Math.max(2 * rung.massNear(amount) - coarser.massNear(amount), 0);
}

export function unreachable(): InputError {
  return new InputError(
    "The promised accuracy was not reached on the largest grid (2 million points). Lower the frequency, limit the " +
      "cover, round the severity's amounts, or ask about a less remote amount.",
  );
}
