// One loss, moved onto the multiples of a step.
import { SHORTEST_RUN, tabulateFalling } from "../../numerics/tabulate";
import { vector } from "../../numerics/vector";
import type { LayerLoss } from "./layer-loss";
import type { Work } from "../../work";
import { countUpTo } from "../../numerics/arrays";

/**
 * A loss K in steps, as tails[j] = P(K > j). The last entry is the chance of a loss beyond the lattice, which ends
 * the year above every amount that will be asked about; it is 0 when the lattice holds all losses.
 */
export type Lattice = Float64Array;

/** How many steps it takes to reach an amount, where rounding must not add one. */
export function stepsTo(amount: number, step: number): number {
  return Math.ceil((amount / step) * (1 - 1e-13));
}

/**
 * Mass dispersion (Antal 2.4.1): each loss goes to its two neighbouring nodes, keeping its mean. P(K > j) is then the
 * mean of the survival function over cell j, which is a layer mean.
 */
export function* disperse(loss: LayerLoss, step: number, lastNode: number): Work<Lattice> {
  const last = Math.min(stepsTo(loss.top, step), lastNode);
  if (last < SHORTEST_RUN - 1) return disperseAtOnce(loss, step, lastNode);
  const tailAt = (j: number) => dispersedTail(loss, step, j);
  return keepFalling(yield* tabulateFalling(tailAt, vector(last + 1), roughCells(loss, step, 0)));
}

/** The same cell by cell, for a lattice too short to interpolate. */
export function disperseAtOnce(loss: LayerLoss, step: number, lastNode: number): Lattice {
  const tails = vector(Math.min(stepsTo(loss.top, step), lastNode) + 1);
  for (let j = 0; j < tails.length; j++) tails[j] = dispersedTail(loss, step, j);
  return keepFalling(tails);
}

function dispersedTail(loss: LayerLoss, step: number, cell: number): number {
  return cell >= stepsTo(loss.top, step) ? 0 : loss.area(cell * step, step) / step;
}

/**
 * The same for a short lattice that holds all losses, from the one at twice the step. A cell's mean is the average of its
 * halves, so only one of each pair is evaluated: the upper, smaller one, which a difference would lose.
 */
export function halve(loss: LayerLoss, step: number, coarser: Lattice): Lattice {
  const tails = vector(2 * coarser.length - 1);
  for (let j = 0; j + 1 < coarser.length; j++) {
    const upper = loss.area((2 * j + 1) * step, step) / step;
    tails[2 * j] = 2 * coarser[j] - upper;
    tails[2 * j + 1] = upper;
  }
  return keepFalling(tails);
}

/** Each loss goes to its nearest node. `offsets[j]` is E[Y − j·step; K = j], what that leaves out. */
export function* round(
  loss: LayerLoss,
  step: number,
  lastNode: number,
): Work<{ tails: Lattice; offsets: Float64Array }> {
  const count = Math.min(Math.ceil(loss.top / step - 0.5) + 1, lastNode) + 1;
  const tails = yield* tabulateSurvival(loss, step, 0.5, count);
  const area = (j: number) => (j === 0 ? loss.area(0, step / 2) : loss.area((j - 0.5) * step, step));
  const nextRough = roughCells(loss, step, 0.5);
  const offsets = yield* tabulateFalling(area, vector(count), (from) => from && nextRough(from));
  for (let j = 0; j < count; j++) offsets[j] -= (step / 2) * (tails[j] + (j === 0 ? 0 : tails[j - 1]));
  return { tails, offsets };
}

/** P(Y > (j + shift)·step) for the first `count` values of j. */
export function* tabulateSurvival(loss: LayerLoss, step: number, shift: number, count: number): Work<Float64Array> {
  const survival = (j: number) => loss.survival((j + shift) * step + loss.fuzz((j + shift) * step));
  return keepFalling(yield* tabulateFalling(survival, vector(count), roughCells(loss, step, -shift)));
}

/** The variance that dispersion adds to a loss, given the exact second moment up to the lattice's last node. */
export function addedVariance(tails: Lattice, step: number, secondMoment: number): number {
  let total = 0;
  for (let j = tails.length - 2; j >= 0; j--) total += (2 * j + 1) * tails[j];
  return total * step * step - secondMoment;
}

/** In cells. A breakpoint this near the edge between two cells counts for both. */
const EDGE = 1e-6;

/** Gives the first cell, from one on, that holds a breakpoint or the top. */
function roughCells(loss: LayerLoss, step: number, shift: number): (from: number) => number {
  const breakpoints = loss.breakpoints(Infinity);
  return (from) => {
    const start = (from - shift - EDGE) * step;
    const next = breakpoints[countUpTo(breakpoints, start)] ?? (loss.top >= start ? loss.top : Infinity);
    return Math.max(Math.floor(next / step + shift - EDGE), from);
  };
}

/** Rounding in the severity must not give a node a negative probability. */
function keepFalling(tails: Float64Array): Lattice {
  for (let j = 0, lowest = 1; j < tails.length; j++) lowest = tails[j] = Math.max(Math.min(tails[j], lowest), 0);
  return tails;
}
