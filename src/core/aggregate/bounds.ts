// Proven bounds on the treaty's mean. docs/aggregate.md gives the argument.
import { clamp } from "../numerics/elementary";
import { FLOOR, MEAN_ERROR, type AnnualTotal } from "./engine/annual-total";
import { compound, MOST_NODES } from "./engine/compound";
import type { PanjerCount } from "./engine/counts";
import { disperse, round, stepsTo } from "./engine/lattice";
import { unreachable } from "./engine/refine";
import { treatyWithMoment } from "./statistics";
import type { CollectiveModel, Terms } from "./terms";

export interface Bounds {
  readonly lower: number;
  readonly upper: number;
}

/** The most that either end may leave open, as a share of the mean; the two add up to under 1e-4. */
const GAP = 4.8e-5;

export function aggregateBounds(model: CollectiveModel, terms: Terms): Bounds {
  const { total, from, to } = treatyWithMoment(model, terms, 1);
  const mean = total.area(from, to);
  if (total.isEmpty || (from === 0 && to === Infinity)) return { lower: mean, upper: mean };
  const floor = FLOOR * total.mean(to);
  const gap = Math.max(GAP * mean * (from === 0 || to === Infinity ? 2 : 1), floor / 2);
  const start = limitedMeanBounds(total, from, gap);
  const end = limitedMeanBounds(total, to, gap);
  // The margin is far above the rounding of the bounds, and holds the mean as it is reported.
  const margin = Math.max(2 * MEAN_ERROR * mean, floor);
  return {
    lower: Math.max(end.lower - start.upper - margin, 0),
    upper: Math.min(end.upper - start.lower + margin, terms.aal ?? Infinity),
  };
}

/** Bounds on E[min(S, amount)] that are at most `gap` apart. */
function limitedMeanBounds(total: AnnualTotal<PanjerCount>, amount: number, gap: number): Bounds {
  if (amount === 0 || amount === Infinity) return { lower: total.mean(amount), upper: total.mean(amount) };
  const ladder = total.ladder(amount);
  const exact = () => {
    const value = ladder.rung(0)?.grid.area(0, amount) ?? NaN;
    return { lower: value, upper: value };
  };
  if (ladder.isExact) return exact();
  for (let step = ladder.firstStep / 4, halvings = 1; ;) {
    const bounds = boundsOnGrid(total, amount, step);
    if (bounds && bounds.upper - bounds.lower <= gap) return bounds;
    if (bounds) {
      // The gap goes with the step squared, which says how many halvings to skip.
      halvings = clamp(Math.ceil(Math.log2((bounds.upper - bounds.lower) / gap) / 2), 1, 4);
      step /= 2 ** halvings;
    } else if (--halvings > 0) {
      step *= 2;
    } else {
      if (ladder.tryExact(MOST_NODES)) return exact();
      throw unreachable();
    }
  }
}

function boundsOnGrid(total: AnnualTotal<PanjerCount>, amount: number, step: number): Bounds | undefined {
  const upper = concentrated(total, amount, step);
  const lower = upper === undefined ? undefined : dispersed(total, amount, step);
  return lower === undefined || upper === undefined ? undefined : { lower, upper };
}

/** Dispersion makes the total more dangerous in stop-loss order, which can only lower a limited mean. */
function dispersed({ loss, count }: AnnualTotal, amount: number, step: number): number | undefined {
  const node = Math.floor(amount / step);
  const law = compound(count, disperse(loss, step, node), node);
  return law && step * law.sumAbove(0, node) + (amount - node * step) * law.above(node);
}

/**
 * With M the sum of the losses rounded to the lattice, min(S, amount) is at most S in the years with M ≤ k and at most
 * the amount in the others, whatever k is. The mean of that bound is exact on the lattice; k is chosen to make it small.
 */
function concentrated(total: AnnualTotal<PanjerCount>, amount: number, step: number): number | undefined {
  const { loss, count } = total;
  // Rounding shifts the total, by about this many steps at most in a usual year.
  const cell = loss.area(0, step / 2) / step - loss.survival(step / 2) / 2;
  const last =
    stepsTo(amount, step) + 2 + Math.min(Math.ceil(count.mean * (Math.abs(cell) + 0.5)), stepsTo(amount, step));
  if (Math.min(last, loss.top / step) > MOST_NODES) return undefined;
  const { tails, offsets } = round(loss, step, last);
  const law = compound(count, tails, last);
  const others = count.overdispersion === 0 ? law : compound(count.others(), tails, last);
  if (!law || !others) return undefined;

  const boundAt = (k: number) => {
    let leftOut = 0;
    const rest = k - others.first;
    for (let j = Math.min(rest, offsets.length - 1); j >= 0; j--) leftOut += offsets[j] * (1 - others.above(k - j));
    return step * law.sumAbove(0, k) + (amount - k * step) * law.above(k) + count.mean * leftOut;
  };
  // Far from the bulk the bound is flat in k, so the search starts where M says that S is at the amount.
  const shift = offsets.reduce((sum, offset) => sum + offset, 0) / step;
  const usual = Math.min(count.mean, (count.mean * amount) / total.mean(amount));
  let best = clamp(Math.floor(amount / step - usual * shift), 0, last);
  let bound = boundAt(best);
  for (let stride = 2 ** Math.ceil(Math.log2(2 + Math.abs(usual * shift) / 4)); stride >= 1;) {
    const next = [best - stride, best + stride].find((k) => k >= 0 && k <= last && boundAt(k) < bound);
    if (next === undefined) stride /= 2;
    else [best, bound] = [next, boundAt(next)];
  }
  return Math.min(bound, amount);
}
