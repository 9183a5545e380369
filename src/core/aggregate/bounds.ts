// Proven bounds on the treaty's mean. docs/aggregate.md gives the argument.
import { sum } from "../numerics/arrays";
import { clamp } from "../numerics/elementary";
import { FLOOR, MEAN_ERROR, type AnnualTotal } from "./engine/annual-total";
import { compound, MOST_NODES } from "./engine/compound";
import type { PanjerCount } from "./engine/counts";
import type { Ladder } from "./engine/ladder";
import { disperse, round, stepsTo } from "./engine/lattice";
import { unreachable } from "./engine/refine";
import { cessionWithMoment } from "./statistics";
import { annualLimit, type Treaty } from "../treaty/treaty";
import type { CollectiveModel } from "../collective-model";
import type { Work } from "../work";

export interface Bounds {
  readonly lower: number;
  readonly upper: number;
}

/** How far from the mean a bound may lie, as a share of it; with the margin, under 1e-4. */
const DISTANCE = 9.8e-5;

export function* aggregateBounds(model: CollectiveModel, treaty: Treaty): Work<Bounds> {
  const { total, from, to } = yield* cessionWithMoment(model, treaty, 1);
  const mean = yield* total.area(from, to);
  if (total.isEmpty || (from === 0 && to === Infinity)) return { lower: mean, upper: mean };
  const floor = FLOOR * total.mean(to);
  const allowed = Math.max(DISTANCE * mean, 2 * floor);
  const ends = [new LimitedMean(total, from), new LimitedMean(total, to)];
  const [start, end] = ends;
  for (;;) {
    const lower = end.bounds.lower - start.bounds.upper;
    const upper = end.bounds.upper - start.bounds.lower;
    if (Math.max(mean - lower, upper - mean) <= allowed) {
      // The margin is far above the rounding of the bounds, and holds the mean as it is reported.
      const margin = Math.max(2 * MEAN_ERROR * mean, floor);
      return { lower: Math.max(lower - margin, 0), upper: Math.min(upper + margin, annualLimit(treaty)) };
    }
    const widestFirst = start.gap > end.gap ? ends : ends.toReversed();
    let isNarrower = false;
    for (const each of widestFirst) isNarrower ||= each.gap > allowed / 8 && (yield* each.narrow(allowed));
    if (!isNarrower) throw unreachable();
  }
}

/** Bounds on E[min(S, amount)]. */
class LimitedMean {
  bounds: Bounds;
  private step = Infinity;
  private ladder?: Ladder;

  constructor(
    private readonly total: AnnualTotal<PanjerCount>,
    private readonly amount: number,
  ) {
    const upper = Math.min(total.mean(amount), amount);
    this.bounds = { lower: amount === Infinity ? upper : 0, upper };
  }

  get gap(): number {
    return this.bounds.upper - this.bounds.lower;
  }

  /** Moves to a finer grid, aiming at a gap; false if there is none. */
  *narrow(aim: number): Work<boolean> {
    const { total, amount } = this;
    const ladder = (this.ladder ??= total.ladder(amount));
    yield* ladder.rung(0);
    if (!ladder.isExact && this.step > 0) {
      // The gap goes with the step squared, which says how many halvings to skip.
      const skipped = this.step === Infinity ? 2 : clamp(Math.ceil(Math.log2(this.gap / aim) / 2), 1, 4);
      for (let halvings = skipped; halvings > 0; halvings -= halvings > 1 ? 1 : 0.5) {
        const step = Math.min(this.step, ladder.firstStep) / 2 ** halvings;
        const upper = yield* concentrated(total, ladder, step);
        const lower = upper === undefined ? undefined : yield* dispersed(ladder, step);
        if (lower === undefined || upper === undefined) continue;
        this.bounds = { lower, upper };
        this.step = halvings < 1 ? 0 : step;
        return true;
      }
    }
    this.step = 0;
    const exact = (ladder.isExact || (yield* ladder.tryExact(MOST_NODES))) && (yield* ladder.rung(0))?.area(0, amount);
    if (typeof exact === "number") this.bounds = { lower: exact, upper: exact };
    return typeof exact === "number";
  }
}

/** Dispersion makes the total more dangerous in stop-loss order, which can only lower a limited mean. */
function* dispersed(ladder: Ladder, step: number): Work<number | undefined> {
  const { loss, count, horizon: amount } = ladder;
  const node = Math.floor(amount / step);
  const law = compound(count, yield* disperse(loss, step, yield* ladder.cellsFor(step, node)), node);
  return law && step * law.sumAbove(0, node) + (amount - node * step) * law.above(node);
}

/**
 * With M the sum of the losses rounded to the lattice, min(S, amount) is at most S in the years with M ≤ k and at most
 * the amount in the others, whatever k is. The mean of that bound is exact on the lattice; k is chosen to make it small.
 */
function* concentrated(total: AnnualTotal<PanjerCount>, ladder: Ladder, step: number): Work<number | undefined> {
  const { loss, count } = total;
  const amount = ladder.horizon;
  const node = stepsTo(amount, step);
  const cells = yield* ladder.cellsFor(step, node + 2);
  if (Math.min(cells, loss.top / step) > MOST_NODES) return undefined;
  const { tails, offsets } = yield* round(loss, step, cells);
  // What rounding takes from the total of a year that ends near the amount, in steps.
  const losses = count.mean * Math.min(amount / total.mean(amount), 1);
  const shift = (losses * sum(offsets)) / step;
  const last = node + 2 + Math.ceil(Math.abs(shift) / 2 + Math.max(-shift, 0));
  const law = compound(count, tails, last);
  yield 0;
  const others = count.overdispersion === 0 ? law : compound(count.others(), tails, last);
  if (!law || !others) return undefined;
  yield 0;

  const boundAt = (k: number) => {
    let leftOut = 0;
    const rest = k - others.first;
    for (let j = Math.min(rest, offsets.length - 1); j >= 0; j--) leftOut += offsets[j] * (1 - others.above(k - j));
    return step * law.sumAbove(0, k) + (amount - k * step) * law.above(k) + count.mean * leftOut;
  };
  // Far from the bulk the bound is flat in k, so the search starts where M says that S is at the amount.
  let best = clamp(Math.floor(amount / step - shift), 0, last);
  let bound = boundAt(best);
  for (let stride = 2 ** Math.ceil(Math.log2(2 + Math.abs(shift) / 4)); stride >= 1;) {
    const next = [best - stride, best + stride].find((k) => k >= 0 && k <= last && boundAt(k) < bound);
    yield 0;
    if (next === undefined) stride /= 2;
    else [best, bound] = [next, boundAt(next)];
  }
  return Math.min(bound, amount);
}
