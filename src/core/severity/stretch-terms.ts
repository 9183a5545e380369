// Stretches as the terms of a sum: added one by one, or taken into the polynomial of a panel.
import { meanOf, misfitOf } from "../numerics/chebyshev";
import type { Law } from "./law";
import type { Span, Terms } from "./panel-tree";
import type { Stretch } from "./stretch";

/** A stretch with its probability. */
export interface Share {
  readonly weight: number;
  readonly stretch: Stretch;
}

/** Relative to the least value of the sum in a panel. */
const TOLERANCE = 2e-13;
/** A stretch that is still not smooth after this many halvings has a singular end in the panel. */
const MOST_HALVINGS = 7;
/** A polynomial that spans a wider ratio would carry the rounding of its largest values into its smallest. */
const WIDEST_RATIO = 100;

/** `floor` is what the atoms add to the survival. */
export function survivalTerms(floor: (amount: number) => number): Terms<Share> {
  return {
    few: 0,
    mostHalvings: MOST_HALVINGS,
    value: survivalOf,
    // ∫ (x − from)·survival is half the layer's second moment.
    integral: (shares, order, from, width) => momentOf(shares, order === 0 ? 1 : 2, width, from) / (order + 1),
    fit(shares, span) {
      const { smooth, broken, above, ends } = sortOut(shares, span);
      const inherited = span.inherited.map((value) => value + above);
      const { shares: distinct, constant } = pooled(smooth);
      const values = span.amounts.map((amount, j) => inherited[j] + constant + survivalOf(distinct, amount));
      const least = values[values.length - 1] + floor(span.high * (1 - Number.EPSILON));
      return fits(values, least)
        ? { values, rest: broken, ends }
        : { values: inherited, rest: broken.concat(smooth), ends };
    },
  };
}

export const DENSITY_TERMS: Terms<Share> = {
  few: 0,
  mostHalvings: MOST_HALVINGS,
  value: densityOf,
  integral: (shares, _, from, width) => massOf(shares, from, width),
  fit(shares, span) {
    const { low, high, amounts, inherited } = span;
    const { smooth, broken, ends } = sortOut(shares, span);
    // A stretch that ends with the panel has no density from the right there.
    const own = amounts.map((amount) => densityOf(smooth, Math.min(amount, high * (1 - Number.EPSILON))));
    const values = own.map((value, j) => value + inherited[j]);
    const least = Math.min(...values);
    // A density, unlike a survival, can hide a spike between the points.
    const missed = Math.abs(massOf(smooth, low, high - low) / (high - low) - meanOf(own));
    const isHeld = fits(values, least) && missed <= WIDEST_RATIO * TOLERANCE * least;
    return isHeld ? { values, rest: broken, ends } : { values: inherited, rest: broken.concat(smooth), ends };
  },
};

/** The stretches that run across a panel, those that start or stop in it and where, and the weight of those above it. */
function sortOut(shares: readonly Share[], { low, high }: Span) {
  const ends: number[] = [];
  const smooth: Share[] = [];
  const broken: Share[] = [];
  let above = 0;
  for (const share of shares) {
    const { low: start, high: end } = share.stretch;
    if (start >= high) above += share.weight;
    else if (end > low) (start > low || end < high ? broken : smooth).push(share);
    if (start > low && start < high) ends.push(start);
    if (end > low && end < high) ends.push(end);
  }
  return { smooth, broken, above, ends };
}

/**
 * The same sum in fewer stretches, under the first end. Stretches of one law that differ only in where they stop, as a
 * severity under many policy limits does, are a multiple of the shortest plus what they hold beyond it.
 */
function pooled(shares: readonly Share[]): { shares: readonly Share[]; constant: number } {
  if (shares.length < 2) return { shares, constant: 0 };
  const pools = new Map<Law, { weight: number; stretch: Stretch }>();
  for (const { stretch } of shares) {
    const pool = pools.get(stretch.law);
    if (!pool) pools.set(stretch.law, { weight: 0, stretch });
    else if (startsAlike(stretch, pool.stretch) && stretch.high < pool.stretch.high) pool.stretch = stretch;
  }
  const others: Share[] = [];
  let constant = 0;
  for (const share of shares) {
    const { weight, stretch } = share;
    const pool = pools.get(stretch.law);
    if (!(pool && startsAlike(stretch, pool.stretch))) {
      others.push(share);
      continue;
    }
    const { kept, hazard } = pool.stretch;
    pool.weight += weight * (kept / stretch.kept);
    if (stretch.hazard > hazard)
      constant -= (weight / stretch.kept) * Math.exp(-hazard) * Math.expm1(hazard - stretch.hazard);
  }
  return { shares: [...pools.values(), ...others], constant };
}

function startsAlike(one: Stretch, other: Stretch): boolean {
  return one.low === other.low && one.scale === other.scale;
}

function fits(values: readonly number[], least: number): boolean {
  return misfitOf(values) <= TOLERANCE * least + 1e-305 && meanOf(values) <= WIDEST_RATIO * least + 1e-305;
}

export function survivalOf(shares: readonly Share[], amount: number): number {
  let total = 0;
  for (const { weight, stretch } of shares) total += weight * stretch.survival(amount);
  return total;
}

export function densityOf(shares: readonly Share[], amount: number): number {
  let total = 0;
  for (const { weight, stretch } of shares) total += weight * stretch.density(amount);
  return total;
}

export function massOf(shares: readonly Share[], from: number, width: number): number {
  let total = 0;
  for (const { weight, stretch } of shares) total += weight * Math.exp(stretch.logMass(from, width));
  return total;
}

export function momentOf(shares: readonly Share[], order: 1 | 2, cover: number, deductible: number): number {
  let total = 0;
  for (const { weight, stretch } of shares) total += weight * stretch.layerMoment(order, cover, deductible);
  return total;
}
