import { InputError, show } from "../../errors";
import { clamp } from "../../numerics/elementary";
import { MANY_LOSSES } from "./compound";
import type { LossCount } from "./counts";
import { Ladder, type Needs } from "./ladder";
import type { LayerLoss } from "./layer-loss";
import { hiddenAtom, refine, unreachable } from "./refine";
import type { Work } from "../../work";
import { lumpError } from "./lumps";

/** Beyond this the largest lattice cannot span the total and still see a single loss. */
const MOST_LOSSES = 1_000_000;

/** The errors aimed at: half the promised ones, since a premium is a ratio of two means. */
export const MEAN_ERROR = 5e-7;
export const PROBABILITY_ERROR = 5e-5;
/** As a probability, or as a share of the layer's expected loss. */
export const FLOOR = 3e-11;

/** An amount this far under a ladder's scale gets a ladder of its own. */
const SCALE_GAP = 16;

const MEANS: Needs = {};
const PROBABILITIES: Needs = { probabilities: true };

/** The year's total S of the losses in a layer, before any aggregate terms. */
export class AnnualTotal<C extends LossCount = LossCount> {
  // Two ladders are kept, for the two ends of a range: large grids take too much memory to keep more.
  private latest?: Ladder;
  private earlier?: Ladder;
  private spread?: number;

  constructor(
    readonly loss: LayerLoss,
    readonly count: C,
  ) {}

  get isEmpty(): boolean {
    return !(this.count.mean > 1e-290 && this.loss.top > 0);
  }

  /** The expected total, with each loss capped at an amount. */
  mean(cap = Infinity): number {
    return this.isEmpty ? 0 : this.count.mean * this.loss.area(0, cap);
  }

  /** The expected part of S between two amounts. `slack` is an absolute error that the caller can bear. */
  *area(from: number, to: number, slack = 0): Work<number> {
    if (this.isEmpty || !(to > from)) return 0;
    const mean = this.mean(to);
    if (from === 0 && to === Infinity) return mean;
    const floor = Math.max(slack, FLOOR * mean);
    const allowed = (value: number) => Math.max(MEAN_ERROR * Math.abs(value), floor);
    const ceiling = Math.min(to - from, mean);
    if (to < Infinity && (from === 0 || this.serves(to, from))) {
      return clamp(yield* this.refineArea(from, to, allowed), 0, ceiling);
    }
    // The two ends need grids of their own, each as good as the difference requires.
    const upper = to === Infinity ? mean : yield* this.upperEnd(from, to, allowed);
    return clamp(upper - (yield* this.refineArea(0, from, (value) => allowed(upper - value) / 2)), 0, ceiling);
  }

  /** P(S > amount), or P(S ≥ amount) if `inclusive`; accurate relative to it, or to its complement if `below`. */
  *exceeds(amount: number, { inclusive = false, below = false } = {}): Work<number> {
    if (amount < 0 || (amount === 0 && inclusive)) return 1;
    if (this.isEmpty || amount === Infinity) return 0;
    if (amount === 0) return -Math.expm1(this.count.realLogPgf(-1));
    const ladder = this.ladderFor(amount, PROBABILITIES);
    const allowed = (probability: number) => Math.max(PROBABILITY_ERROR * probability, FLOOR);
    const promised = (value: number) => allowed(below ? 1 - value : value);
    const tail = yield* refine(ladder, {
      measure: (rung) => rung.exceeds(amount, inclusive),
      // Both tails keep their relative accuracy where that comes cheaply, as it does without atoms.
      tolerance: (value) => (below && ladder.lump() === 0 ? allowed(Math.min(value, 1 - value)) : promised(value)),
      lastResort: (value) => 2 * promised(value),
      isProbability: true,
      doubt: (rung, coarser) =>
        Math.max(hiddenAtom(rung, coarser, amount), lumpError(rung.massNear(amount), ladder.lump())),
    });
    return clamp(tail, 0, 1);
  }

  /** A new ladder, for a question that no other will share. */
  ladder(horizon: number, needs?: Needs): Ladder {
    if (this.count.mean > MOST_LOSSES * (1 + 1e-6)) {
      throw new InputError(
        `frequency puts ${show(this.count.mean)} losses a year in the layer, and the limit is ${show(MOST_LOSSES)}. ` +
          "Check that it counts losses, not amounts.",
      );
    }
    if (!(Math.min(horizon, this.loss.top) > 1e-150 && Math.min(horizon, this.loss.top) < 1e150)) throw unreachable();
    return new Ladder(this.loss, this.count, horizon, needs);
  }

  /** Roughly the middle and the spread of the total in a year that has losses, without the rare large ones. */
  bulk(): { centre: number; spread: number } {
    const { loss, count } = this;
    const large = Math.max(loss.upperQuantile(1 / (2 + count.mean)), loss.fuzz(0), 1e-140);
    const mean = this.mean(large);
    const variance =
      count.mean * loss.secondMoment(0, large) + (mean * mean * (count.overdispersion ?? count.mean)) / count.mean;
    return { centre: Math.max(large, mean), spread: Math.max(large, Math.sqrt(Math.max(variance, 0))) };
  }

  /** Whether the grids for a horizon suit an amount under it too: fine enough there, and not needlessly long. */
  private serves(horizon: number, amount: number): boolean {
    const { top } = this.loss;
    if (amount > horizon || SCALE_GAP * amount < Math.min(horizon, top)) return false;
    return this.count.mean < MANY_LOSSES || horizon - amount <= SCALE_GAP * (this.spread ??= this.bulk().spread);
  }

  private ladderFor(amount: number, needs: Needs): Ladder {
    const { latest, earlier } = this;
    if (latest?.needs === needs && this.serves(latest.horizon, amount)) return latest;
    if (earlier?.needs === needs && this.serves(earlier.horizon, amount)) return earlier;
    this.earlier = latest;
    return (this.latest = this.ladder(amount, needs));
  }

  private *upperEnd(from: number, to: number, allowed: (value: number) => number): Work<number> {
    const roughly = yield* this.refineArea(0, from, allowed);
    return yield* this.refineArea(0, to, (value) => allowed(value - roughly) / 2);
  }

  private refineArea(from: number, to: number, tolerance: (value: number) => number): Work<number> {
    const ladder = this.ladderFor(to, MEANS);
    return refine(ladder, {
      measure: (rung) => rung.area(from, to),
      tolerance,
      isOnNodes: ladder.hasNode(from) && ladder.hasNode(to),
      doubt: (rung, coarser) =>
        rung.step * (hiddenAtom(rung, coarser, to) + (from > 0 ? hiddenAtom(rung, coarser, from) : 0)),
    });
  }
}
