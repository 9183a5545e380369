// Stretches as the terms of a sum: added one by one, or taken into the polynomial of a panel.
import { meanOf, misfitOf } from "../numerics/chebyshev";
import type { Law } from "./law";
import { PanelTree, type Span, type Terms } from "./panel-tree";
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
/** Fewer stretches of one law are as fast one by one. */
const LEAST_POOL = 8;

/** `floor` is what the atoms add to the survival. */
export function survivalTerms(all: readonly Share[], floor: (amount: number) => number): Terms<Share> {
  const isShared = all.length >= LEAST_POOL && new Set(all.map(({ stretch }) => stretch.law)).size < all.length;
  const poolsIn = (shares: readonly Share[]) => (isShared ? poolsOf(shares) : { pools: [], others: shares });
  return {
    few: 0,
    mostHalvings: MOST_HALVINGS,
    value: survivalOf,
    integral(shares, order, from, width) {
      const { pools, others } = poolsIn(shares);
      // ∫ (x − from)·survival is half the layer's second moment.
      const own = momentOf(others, order === 0 ? 1 : 2, width, from) / (order + 1);
      return pools.reduce((total, pool) => total + pooledIntegral(pool, order, from, width), own);
    },
    fit(shares, span) {
      const { smooth, broken, above, ends } = sortOut(shares, span);
      const inherited = span.inherited.map((value) => value + above);
      const { pools, others } = poolsIn(smooth);
      const pooled = pools.map(pooledSurvival);
      const values = span.amounts.map((amount, j) =>
        pooled.reduce((total, survival) => total + survival(amount), inherited[j] + survivalOf(others, amount)),
      );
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

/** A pool is many stretches of one law that differ only in where they stop, as one severity under many limits gives. */
function poolsOf(shares: readonly Share[]): { pools: Share[][]; others: readonly Share[] } {
  if (shares.length < LEAST_POOL) return { pools: [], others: shares };
  const byLaw = new Map<Law, Share[]>();
  const others: Share[] = [];
  for (const share of shares) {
    const { law, low, scale } = share.stretch;
    const pool = byLaw.get(law);
    if (!pool) byLaw.set(law, [share]);
    else (pool[0].stretch.low === low && pool[0].stretch.scale === scale ? pool : others).push(share);
  }
  const pools: Share[][] = [];
  for (const pool of byLaw.values()) {
    if (pool.length < LEAST_POOL) others.push(...pool);
    else pools.push(pool);
  }
  return { pools, others };
}

/** Under its first end, a pool is a multiple of its shortest stretch, plus what the others hold beyond that. */
function pooledSurvival(pool: readonly Share[]): (amount: number) => number {
  const { stretch: shortest } = pool.reduce((one, other) => (other.stretch.high < one.stretch.high ? other : one));
  let [multiple, beyond] = [0, 0];
  for (const { weight, stretch } of pool) {
    multiple += weight * (shortest.kept / stretch.kept);
    beyond += weight * passing(stretch, shortest);
  }
  return (amount) => multiple * shortest.survival(amount) + beyond;
}

/** Each stretch of a pool is the longest less what passes its own end, so one interpolant serves them all. */
function pooledIntegral(pool: readonly Share[], order: 0 | 1, from: number, width: number): number {
  const { stretch: longest } = pool.reduce((one, other) => (other.stretch.high > one.stretch.high ? other : one));
  const alone = [{ weight: 1, stretch: longest }];
  const survivals = new PanelTree(
    survivalTerms(alone, () => 0),
    alone,
  );
  let total = 0;
  for (const { weight, stretch } of pool) {
    const used = Math.min(width, stretch.high - from);
    if (!(used > 0)) continue;
    const area =
      survivals.integral(order, from, used) - passing(longest, stretch) * (order === 0 ? used : (used * used) / 2);
    total += weight * (longest.kept / stretch.kept) * Math.max(area, 0);
  }
  return total;
}

/** The survival of a stretch at the end of a shorter one of its pool. */
function passing(longer: Stretch, { hazard }: Stretch): number {
  return longer.hazard > hazard ? (Math.exp(-hazard) * -Math.expm1(hazard - longer.hazard)) / longer.kept : 0;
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
