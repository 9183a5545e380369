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

/** Halves the step until the answers have settled. */
export function* refine(ladder: Ladder, question: Question): Work<number> {
  const estimate = new Estimate(ladder, question);
  for (let level = 0; ; level++) {
    const rung = ladder.rungAtOnce(level) ?? (yield* ladder.rung(level));
    if (!rung) break;
    if (estimate.settlesWith(rung)) return estimate.value;
  }
  if (yield* ladder.tryExactAtLast()) return yield* refine(ladder, question);
  if (estimate.willDo()) return estimate.value;
  throw unreachable();
}

/** The answers of one rung after the other, extrapolated to no added variance: Richardson, by Neville's scheme. */
class Estimate {
  value = NaN;
  private change = Infinity;
  private earlierChange = Infinity;
  private readonly row: number[] = [];
  private readonly rungs: Rung[] = [];

  constructor(
    private readonly ladder: Ladder,
    private readonly question: Question,
  ) {}

  /** Takes in the next rung, and tells whether `value` is the answer. */
  settlesWith(rung: Rung): boolean {
    const { ladder, question } = this;
    const level = this.rungs.push(rung) - 1;
    if (ladder.isExact) {
      this.value = question.measure(rung);
      if (this.doubt() > question.tolerance(this.value)) throw unreachable();
      return true;
    }
    const isSmooth = ladder.unit.holdsAll && !question.isRough && Math.abs(rung.gain - RESOLVED_GAIN) < GAIN_MARGIN;
    const order = isSmooth ? MOST_EXTRAPOLATIONS.smooth : MOST_EXTRAPOLATIONS.rough;
    const best = this.extrapolate(question.measure(rung), question.isProbability && rung.isNoisy ? 0 : order);
    this.earlierChange = this.change;
    this.change = level === 0 ? Infinity : Math.abs(best - this.value);
    this.value = best;
    const tolerance = question.tolerance(best);
    if (isSmooth) return this.meets(question.isOnNodes ? SETTLED.onNodes : SETTLED.between, tolerance);
    return this.meets(SETTLED.rough, tolerance) && this.doubt() <= tolerance;
  }

  /** Whether `value` serves where there is no finer rung. */
  willDo(): boolean {
    const allowed = (this.question.lastResort ?? this.question.tolerance)(this.value);
    return this.meets(SETTLED.last, allowed) && this.doubt() <= allowed;
  }

  /** The latest rung's answer, extrapolated at most so many times. */
  private extrapolate(answer: number, order: number): number {
    const { row, rungs } = this;
    const level = rungs.length - 1;
    const depth = Math.min(level, MOST_EXTRAPOLATIONS.smooth);
    let estimate = answer;
    let best = answer;
    for (let i = 0, ratio = 1; i < depth; i++) {
      ratio *= rungs[level - i].gain;
      const earlier = row[i];
      row[i] = estimate;
      estimate += (estimate - earlier) / (ratio - 1);
      if (i < order) best = estimate;
    }
    row[depth] = estimate;
    return best;
  }

  private meets(rule: (typeof SETTLED)["last"], tolerance: number): boolean {
    const { rungs, change, earlierChange } = this;
    return rungs.length > rule.level && change <= rule.change * tolerance && earlierChange <= rule.earlier * tolerance;
  }

  private doubt(): number {
    const latest = this.rungs.at(-1);
    return (latest && this.question.doubt?.(latest, this.rungs.at(-2) ?? latest, this.value)) ?? 0;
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
