import { InputError, show } from "../../errors";
import { firstIndex } from "../../numerics/arrays";
import { clamp } from "../../numerics/elementary";
import { findRoot } from "../../numerics/roots";
import type { LossCount } from "./counts";
import type { Grid } from "./grid";
import { Ladder, type Needs } from "./ladder";
import type { LayerLoss } from "./layer-loss";
import { hiddenAtom, refine, unreachable } from "./refine";

export const MOST_LOSSES = 1_000_000;

/** The errors aimed at: half the promised ones, since a premium is a ratio of two means. */
export const MEAN_ERROR = 5e-7;
export const PROBABILITY_ERROR = 5e-5;
/** As a probability, or as a share of the layer's expected loss. */
export const FLOOR = 3e-11;

/** An amount this far under a ladder's scale gets a ladder of its own. */
const SCALE_GAP = 16;

/** The year's total S of the losses in a layer, before any aggregate terms. */
export class AnnualTotal<C extends LossCount = LossCount> {
  private readonly ladders: { ladder: Ladder; needs: Needs }[] = [];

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
  area(from: number, to: number, slack = 0): number {
    if (this.isEmpty || !(to > from)) return 0;
    const mean = this.mean(to);
    if (from === 0 && to === Infinity) return mean;
    const floor = Math.max(slack, FLOOR * mean);
    const allowed = (value: number) => Math.max(MEAN_ERROR * Math.abs(value), floor);
    const ceiling = Math.min(to - from, mean);
    if (to < Infinity && (from === 0 || SCALE_GAP * from >= Math.min(to, this.loss.top))) {
      return clamp(this.refineArea(from, to, allowed), 0, ceiling);
    }
    // The two ends need grids of their own, each as good as the difference requires.
    const lower = this.refineArea(0, from, allowed);
    const upper = to === Infinity ? mean : this.refineArea(0, to, (value) => allowed(value - lower) / 2);
    return clamp(upper - this.refineArea(0, from, (value) => allowed(upper - value) / 2), 0, ceiling);
  }

  /** P(S > amount), or P(S ≥ amount) if `inclusive`; accurate relative to it, or to its complement if `below`. */
  exceeds(amount: number, { inclusive = false, below = false } = {}): number {
    if (amount < 0 || (amount === 0 && inclusive)) return 1;
    if (this.isEmpty || amount === Infinity) return 0;
    if (amount === 0) return -Math.expm1(this.count.realLogPgf(-1));
    const tail = refine(this.ladderFor(amount, PROBABILITIES), {
      measure: (grid) => grid.exceeds(amount, inclusive),
      tolerance: (value) => Math.max(PROBABILITY_ERROR * (below ? Math.min(value, 1 - value) : value), FLOOR),
      doubt: (grid, coarser) => hiddenAtom(grid, coarser, amount),
    });
    return clamp(tail, 0, 1);
  }

  /** The least amount that S exceeds with at most this probability, but not more than `cap`; to 1e-4 above `origin`. */
  upperQuantile(probability: number, origin: number, cap: number): number {
    const level = probability * (1 + 1e-12) + (probability > 1e-3 ? 1e-14 : 0);
    if (this.exceeds(0) <= level) return 0;
    const needs = (horizon: number): Needs =>
      probability < 1e-7
        ? { probabilities: true, depth: { from: horizon, share: 1, floor: 1e-8 * probability } }
        : PROBABILITIES;
    const horizon = Math.min(this.amountAbove(level), cap);
    if (horizon <= origin) return origin;
    const ladder = this.ladder(horizon, needs(horizon));
    const floor = FLOOR * this.mean(horizon);
    const amount = refine(ladder, {
      measure: (grid) => Math.max(crossing(grid, level, horizon, ladder), origin),
      tolerance: (value) => Math.max(PROBABILITY_ERROR * (value - origin), floor),
      doubt: (grid, coarser, value) =>
        value > origin && value < horizon && hiddenAtom(grid, coarser, value) > grid.massNear(value) / 2 + 1e-9 * level
          ? grid.step
          : 0,
      isRough: true,
    });
    if (horizon < cap && amount >= horizon) throw unreachable();
    return amount;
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

  /** An amount of the order of a usual year's total, in a year that has losses. */
  usualTotal(): number {
    const { loss, count } = this;
    const large = Math.max(loss.upperQuantile(1 / (2 + count.mean)), loss.fuzz(0), 1e-140);
    return Math.max(large, this.mean(large));
  }

  private ladderFor(amount: number, needs: Needs): Ladder {
    for (const { ladder, needs: has } of this.ladders) {
      const scale = Math.min(ladder.horizon, this.loss.top);
      if (has === needs && amount <= ladder.horizon && SCALE_GAP * amount >= scale) return ladder;
    }
    const ladder = this.ladder(amount, needs);
    // Large grids are not kept by the dozen.
    this.ladders.splice(0, this.ladders.length - 2);
    this.ladders.push({ ladder, needs });
    return ladder;
  }

  private refineArea(from: number, to: number, tolerance: (value: number) => number): number {
    return refine(this.ladderFor(to, MEANS), {
      measure: (grid) => grid.area(from, to),
      tolerance,
      doubt: (grid, coarser) =>
        grid.step * (hiddenAtom(grid, coarser, to) + (from > 0 ? hiddenAtom(grid, coarser, from) : 0)),
    });
  }

  /** An amount above the quantile, but by no more than a small factor, found on coarse grids. */
  private amountAbove(level: number): number {
    const depth = level < 1e-7 ? { from: Infinity, share: 1, floor: 1e-3 * level } : undefined;
    let horizon = 4 * Math.max(this.usualTotal(), this.loss.upperQuantile(Math.min(level / this.count.mean, 1)));
    for (let tries = 0; tries < 400; tries++) {
      const ladder = this.ladder(horizon, { depth });
      const grid = ladder.rung(ladder.isExact ? 0 : 4)?.grid;
      if (!grid) break;
      const cells = Math.ceil(horizon / grid.step - 1e-6);
      const found = (firstNode(grid, level, cells) + 1) * grid.step;
      if (found > horizon / 2 && found > 2 * grid.step) horizon *= 4;
      else if (found < horizon / 16) horizon = 4 * found;
      else return Math.max(2 * found, horizon / 2);
    }
    throw unreachable();
  }
}

const MEANS: Needs = {};
const PROBABILITIES: Needs = { probabilities: true };

/** The first node, of `cells`, whose tail is at most the level. */
function firstNode({ law }: Grid, level: number, cells: number): number {
  const count = Math.min(cells, law.last + 1) - law.first;
  const index = firstIndex(count, (i) => law.above(law.first + i) <= level);
  return index >= count ? cells : law.first + index;
}

/** Where a grid's tail falls to the level, up to the horizon. At a jump it is the amount of the jump. */
function crossing(grid: Grid, level: number, horizon: number, { isExact, loss }: Ladder): number {
  const node = firstNode(grid, level, Math.ceil(horizon / grid.step) + 1);
  const rough = Math.min(node * grid.step, horizon);
  if (isExact) return rough;
  const excess = (amount: number) =>
    (grid.exceeds(amount) > level ? 1 : -1) * (Math.abs(grid.exceeds(amount) - level) + 1e-300);
  for (const reach of [1, 4, 32]) {
    const low = Math.max(rough - reach * grid.step, 0);
    const high = Math.min(rough + reach * grid.step, horizon);
    if (excess(high) > 0 && high === horizon) return horizon;
    if (excess(low) < 0 || excess(high) > 0) continue;
    // `exceeds` sees a jump a hair early, and the digits past the twelfth are rounding.
    const root = findRoot(excess, low, high);
    return Number((root + loss.fuzz(root)).toPrecision(13));
  }
  return rough;
}
