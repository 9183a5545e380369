// The year's total on a lattice, by whichever of recursion and transform is safe and cheaper.
import { Chernoff } from "./chernoff";
import type { Count } from "./counts";
import type { LayerLoss } from "./layer-loss";
import { disperse, type Lattice } from "./lattice";
import { NodeLaw } from "./node-law";
import { canRecurse, recurse } from "./recursion";
import { invert } from "./transform";
import type { Work } from "../../work";

/** The most nodes in a lattice or a transform, which keeps one step under a second, and a call under 200 MB. */
export const MOST_NODES = 1 << 21;

/** From this many losses a year, the total keeps well away from 0. */
export const MANY_LOSSES = 100;

/** A probability that no result can feel, even after a tilt has magnified it by 1/WRAPPED. */
const NEGLIGIBLE = 1e-26;
/** The probability that may wrap round a transform, as a share of P(S > 0). */
const WRAPPED = 1e-14;
/** A recursion this short costs less than planning a transform. */
const SHORT_RECURSION = 200_000;

/** The law up to node `last`, to about 1e-13 of P(S > 0); undefined if that takes more than `mostNodes`. */
export function compound(count: Count, tails: Lattice, last: number, mostNodes = MOST_NODES): NodeLaw | undefined {
  const positive = aboveZero(count, tails);
  if (last * tails.length <= SHORT_RECURSION && last < 4096 && canRecurse(count, tails)) {
    return new NodeLaw(0, recurse(count, tails, last), { positive });
  }
  return compoundByTransform(count, tails, last, mostNodes);
}

export function compoundByTransform(count: Count, tails: Lattice, last: number, mostNodes = MOST_NODES) {
  const positive = aboveZero(count, tails);
  const chernoff = new Chernoff(count, tails);
  const window = findWindow(chernoff, count, tails);
  if (!window || window.first > last) return new NodeLaw(last, new Float64Array(1), { beyond: 1 });
  const { first } = window;
  const end = Math.min(last, window.last);
  const whole = sizeFor(window.last - first + 1);
  const size = Math.min(whole, sizeFor(2 * (end - first + 1)));
  if (size > mostNodes) return undefined;
  const excess = size === whole ? 0 : chernoff.saddle(first + size, 1).logChance - Math.log(WRAPPED * positive);
  const tilt = -Math.max(excess, 0) / size;
  const masses = new Float64Array(end - first + 1);
  invert(
    count,
    tails,
    { size, tilt, cumulant: chernoff.cumulant(tilt) },
    { masses, offset: first, from: first, to: end },
  );
  return new NodeLaw(first, masses, end === window.last ? { beyond: beyond(count, tails) } : { positive });
}

/**
 * A loss above `amount` takes the year over the horizon, since the other losses all but surely make up the rest. So
 * lattices of at most `step` can end there, which makes them far shorter when losses are many.
 */
export function* decisiveLoss(loss: LayerLoss, count: Count, horizon: number): Work<{ amount: number; step: number }> {
  const cells = 1 << 14;
  const step = horizon / cells;
  if (count.mean < MANY_LOSSES || loss.top < horizon / 64) return { amount: horizon, step };
  const tails = yield* disperse(loss, step, cells);
  const first = findWindow(new Chernoff(count, tails), count, tails)?.first ?? 0;
  // The others are one loss fewer, for a binomial count.
  return { amount: Math.min(Math.max(cells - first, 0) * step + loss.upperQuantile(0.5) + 8 * step, horizon), step };
}

/** A loss this large is too rare for any result but a far tail to feel. */
export function negligibleLoss(loss: LayerLoss, count: Count): number {
  return loss.upperQuantile(NEGLIGIBLE / Math.max(count.mean, 1));
}

/** Where the total lies but for a negligible share; undefined if nearly every year has a loss beyond the lattice. */
export function findWindow(chernoff: Chernoff, count: Count, tails: Lattice) {
  if (count.realLogPgf(-tails[tails.length - 1]) < Math.log(NEGLIGIBLE)) return undefined;
  return chernoff.window(Math.max(NEGLIGIBLE * Math.min(count.mean * tails[0], 1), 1e-300));
}

/** P(S > 0). */
export function aboveZero(count: Count, tails: Lattice): number {
  return -Math.expm1(count.realLogPgf(-tails[0]));
}

/** The chance of a year with a loss beyond the lattice. */
export function beyond(count: Count, tails: Lattice): number {
  return -Math.expm1(count.realLogPgf(-tails[tails.length - 1]));
}

export function sizeFor(nodes: number): number {
  return 2 ** Math.max(Math.ceil(Math.log2(nodes)), 3);
}
