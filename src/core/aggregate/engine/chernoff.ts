import type { Count } from "./counts";
import type { Lattice } from "./lattice";

/** e^(tilt·k) must not overflow on the lattice. */
const LARGEST_EXPONENT = 500;

/**
 * Chernoff's bounds on the year's total S in steps, P(S ≥ k) ≤ E[e^(θ(S − k))] for θ > 0 and likewise below, over the
 * years with no loss beyond the lattice. They say how wide a transform has to be.
 */
export class Chernoff {
  /** The loss dispersed further, onto nodes 5% apart. That only raises E[e^(θK)], so the bounds stay bounds. */
  private readonly blocks: { from: number; width: number; tail: number }[] = [];
  private readonly outside: number;
  private readonly steepest: number;

  constructor(
    private readonly count: Count,
    private readonly tails: Lattice,
  ) {
    this.outside = tails[tails.length - 1];
    let length = tails.length - 1;
    while (length > 1 && tails[length - 1] === this.outside) length--;
    for (let from = 0; from < length;) {
      const width = Math.min(Math.ceil((from + 1) / 20), length - from);
      let total = 0;
      for (let j = from; j < from + width; j++) total += tails[j] - this.outside;
      this.blocks.push({ from, width, tail: total / width });
      from += width;
    }
    this.steepest = LARGEST_EXPONENT / Math.max(length, 4);
  }

  /** ln E[e^(tilt·S)], exactly. */
  cumulant(tilt: number): number {
    let total = 0;
    for (let j = this.tails.length - 1, growth = Math.exp(tilt); j >= 0; j--) {
      total = total * growth + (this.tails[j] - this.outside);
    }
    return this.count.realLogPgf(Math.expm1(tilt) * total - this.outside);
  }

  /** The first and last node, outside of which the law tilted by e^(tilt·S) has at most this probability a side. */
  window(probability: number, tilt = 0): { first: number; last: number } {
    const level = this.cumulant(tilt) + Math.log(probability);
    const edge = (side: number) => (slope: number) => (this.bound(tilt + side * slope) - level) / slope;
    const needsFirst = this.count.realLogPgf(-this.tails[0]) < level;
    return {
      first: needsFirst ? Math.max(Math.floor(-least(edge(-1), 64).value), 0) : 0,
      last: Math.max(Math.ceil(least(edge(1), this.steepest - tilt).value), 1),
    };
  }

  /** The tilt towards one side (+1 or −1) that gives the least bound on the chance of passing a node, and its log. */
  saddle(node: number, side: number): { tilt: number; logChance: number } {
    const { slope, value } = least(
      (s) => this.bound(side * s) - side * s * node,
      side > 0 ? this.steepest / 2 : 32,
      1.1,
    );
    return { tilt: side * slope, logChance: Math.min(value, 0) };
  }

  /** At least ln E[e^(tilt·S)]. */
  private bound(tilt: number): number {
    let w = -this.outside;
    for (const { from, width, tail } of this.blocks) w += tail * Math.exp(tilt * from) * Math.expm1(tilt * width);
    // Next to −1, w is mostly rounding; raising it keeps the bound.
    return this.count.realLogPgf(Math.max(w, 1e-12 - 1));
  }
}

/** Walks down from `start` to the minimum of a function with one dip. Every point gives a bound, so near is enough. */
function least(f: (slope: number) => number, start: number, ratio = 1.3): { slope: number; value: number } {
  let best = { slope: start, value: Infinity };
  for (let slope = start; slope > 1e-14; slope /= ratio) {
    const value = f(slope);
    if (value < best.value) best = { slope, value };
    else if (best.value < Infinity) break;
  }
  return best;
}
