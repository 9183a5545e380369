import { firstIndex } from "../../numerics/arrays";
import { findRoot } from "../../numerics/roots";
import { FLOOR, PROBABILITY_ERROR, type AnnualTotal } from "./annual-total";
import type { Rung } from "./rung";
import type { Ladder } from "./ladder";
import { hiddenAtom, refine, unreachable } from "./refine";
import type { Work } from "../../work";

/** Tails under this are too near the rounding of a plain grid. */
const SMALL_TAIL = 1e-7;

/**
 * The least amount that the total exceeds with at most this probability. It is accurate relative to its distance
 * above `from`; outside the range up to `to`, only its side is.
 */
export function* upperQuantile(total: AnnualTotal, probability: number, from: number, to: number): Work<number> {
  // A tail that equals the probability but for rounding has reached it.
  const level = probability * (1 + 1e-12) + (probability > 1e-3 ? 1e-14 : 0);
  if ((yield* total.exceeds(0)) <= level) return 0;
  const depth = level < SMALL_TAIL ? { from: Infinity, share: 1, floor: 1e-8 * level } : undefined;
  const horizon = yield* amountAbove(total, level, (amount) => total.ladder(amount, { depth }), to);
  if (horizon === Infinity) return to;
  const ladder = total.ladder(horizon, { probabilities: true, depth });
  const floor = FLOOR * total.mean(horizon);
  return yield* refine(ladder, {
    measure: (rung) => crossing(rung, level, ladder),
    tolerance: (value) => Math.max(PROBABILITY_ERROR * (value - from), (from - value) / 8, (value - to) / 8, floor),
    doubt(rung, coarser, value) {
      if (value >= horizon) return Infinity;
      return hiddenAtom(rung, coarser, value) > rung.massNear(value) / 2 + 1e-9 * level ? rung.step : 0;
    },
    isRough: true,
  });
}

/** An amount a little above the quantile, from coarse grids; `Infinity` if the quantile is far above `to`. */
function* amountAbove(
  total: AnnualTotal,
  level: number,
  ladderUpTo: (amount: number) => Ladder,
  to: number,
): Work<number> {
  const { centre, spread } = total.bulk();
  yield 0;
  const oneLoss = total.loss.upperQuantile(Math.min(level / total.count.mean, 1));
  let horizon = 4 * Math.min(Math.max(centre, oneLoss), 64 * to);
  for (let tries = 0; tries < 400; tries++) {
    const found = yield* refine(ladderUpTo(horizon), {
      measure: (rung) => Math.min(firstNode(rung, level, Math.ceil(horizon / rung.step - 1e-6)) * rung.step, horizon),
      tolerance: (value) => value / 4 + horizon / 16,
      isRough: true,
    });
    if (found > horizon / 2) {
      if (horizon > 64 * to) return Infinity;
      horizon *= 4;
    } else if (found < horizon / 16) {
      horizon /= 4;
    } else {
      return Math.min(2 * found, Math.max(found, centre) + Math.abs(found - centre) / 2 + 4 * spread + horizon / 64);
    }
  }
  throw unreachable();
}

/** The first node, of `cells`, whose tail is at most the level. */
function firstNode({ law }: Rung, level: number, cells: number): number {
  const count = Math.min(cells, law.last + 1) - law.first;
  const index = firstIndex(count, (i) => law.above(law.first + i) <= level);
  return index >= count ? cells : law.first + index;
}

/** Where a grid's tail falls to the level, up to the horizon. At a jump it is the amount of the jump. */
function crossing(rung: Rung, level: number, { isExact, loss, horizon }: Ladder): number {
  const rough = Math.min(firstNode(rung, level, Math.ceil(horizon / rung.step) + 1) * rung.step, horizon);
  if (isExact) return rough;
  const excess = (amount: number) => rung.exceeds(amount) - level || -Number.MIN_VALUE;
  for (const reach of [1, 4, 32]) {
    const low = Math.max(rough - reach * rung.step, 0);
    const high = Math.min(rough + reach * rung.step, horizon);
    if (excess(low) < 0 || excess(high) > 0) continue;
    // `exceeds` sees a jump a hair early, and the last digits are rounding.
    const root = findRoot(excess, low, high);
    return Number((root + loss.fuzz(root)).toPrecision(13));
  }
  return rough;
}
