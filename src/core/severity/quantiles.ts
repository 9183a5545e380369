import { firstIndex } from "../numerics/arrays";
import { findRoot } from "../numerics/roots";
import type { AtomTable } from "./atom-table";
import type { Share } from "./stretch-terms";
import type { Severity } from "./severity";

/** Sums of probabilities carry rounding: 0.1 + 0.7 must still reach a level of 0.8. */
const ROUNDING = 1e-14;
const GRID_POINTS = 1024;

/**
 * Inverts a severity's distribution, from below or from above. A search among its breakpoints, whose probabilities
 * are remembered, finds the atom or the smooth range that holds the answer.
 */
export class Quantiles {
  private readonly knots: Float64Array;
  /** At each knot, once asked for: the cdf, or minus the survival, so that both rise. */
  private readonly levels: Float64Array;
  private readonly level: (amount: number) => number;

  constructor(
    severity: Severity,
    private readonly atoms: AtomTable,
    shares: readonly Share[],
    private readonly isUpper: boolean,
  ) {
    this.level = isUpper ? (amount) => -severity.survival(amount) : (amount) => severity.cdf(amount);
    const breakpoints = severity.breakpoints();
    const grid = gridOver(shares);
    this.knots = new Float64Array(breakpoints.length + grid.length);
    this.knots.set(breakpoints);
    this.knots.set(grid, breakpoints.length);
    if (grid.length > 0) this.knots.sort();
    this.levels = new Float64Array(this.knots.length).fill(NaN);
  }

  /** For a probability strictly between 0 and 1. `doubt` is the rounding that it has from being 1 less another. */
  at(probability: number, doubt: number): number {
    const { knots } = this;
    const target = this.isUpper ? -probability : probability;
    const slack = ROUNDING * probability + Math.min(doubt, probability / 1e3);
    const index = firstIndex(knots.length, (i) => this.levelAt(i) >= target - slack);
    if (index === 0) return knots[0];
    if (index === knots.length) return this.beyond(knots[index - 1], target);
    const [low, high] = [knots[index - 1], knots[index]];
    const justUnder = this.levelAt(index) - this.atoms.probabilityAt(high);
    if (justUnder <= target + slack) return high;
    return this.solve(target, low, this.levelAt(index - 1), high, justUnder);
  }

  private levelAt(index: number): number {
    if (Number.isNaN(this.levels[index])) this.levels[index] = this.level(this.knots[index]);
    return this.levels[index];
  }

  /** Past the last knot, in an endless tail. */
  private beyond(last: number, target: number): number {
    for (let low = last, leap = 4; low < Number.MAX_VALUE; leap = Math.min(leap * leap, 1e8)) {
      const high = Math.min(Math.max(low * leap, 1e-300), Number.MAX_VALUE);
      if (this.level(high) >= target) return this.solve(target, low, this.level(low), high, this.level(high));
      low = high;
    }
    return Infinity;
  }

  private solve(target: number, low: number, atLow: number, high: number, atHigh: number): number {
    // A miss within the rounding of the probability is a hit, which spares the last steps.
    const noise = 4 * Number.EPSILON * Math.abs(target);
    const miss = (amount: number) => {
      const level = amount === low ? atLow : amount === high ? atHigh : this.level(amount);
      return Math.abs(level - target) <= noise ? 0 : level - target;
    };
    return findRoot(miss, low, high);
  }
}

/** Amounts in geometric steps across the stretches' likely range: they keep each search for a root short. */
function gridOver(shares: readonly Share[]): number[] {
  let [first, last] = [Infinity, 0];
  for (const { stretch } of shares) {
    first = Math.min(first, Math.max(stretch.quantile(1e-3, 1 - 1e-3), 1e-300));
    last = Math.max(last, stretch.high < Infinity ? stretch.high : Math.min(stretch.quantile(1 - 1e-6, 1e-6), 1e300));
  }
  if (!(first < last)) return [];
  const [start, span] = [Math.log(first), Math.log(last) - Math.log(first)];
  return Array.from({ length: GRID_POINTS }, (_, i) => Math.min(Math.exp(start + (span * i) / GRID_POINTS), last));
}
