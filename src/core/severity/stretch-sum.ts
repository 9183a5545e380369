import { meanOf, misfitOf } from "../numerics/chebyshev";
import type { Work } from "../work";
import { isOrdinary, PanelTree, type Span, type Terms } from "./panel-tree";
import type { Stretch } from "./stretch";

/** A stretch with its probability. */
export interface Share {
  readonly weight: number;
  readonly stretch: Stretch;
}

/** Up to this many stretches are faster to add up than to interpolate, where they have closed forms. */
const FEW = 3;
/** Relative to the least value of the sum in a panel. */
const TOLERANCE = 2e-13;
/** A stretch that is still not smooth after this many halvings has a singular end in the panel. */
const MOST_HALVINGS = 7;
/** A polynomial that spans a wider ratio would carry the rounding of its largest values into its smallest. */
const WIDEST_RATIO = 100;

/** The continuous part of a severity: the weighted sum of its stretches, interpolated to 13 digits where that pays. */
export class StretchSum {
  private readonly survivals: PanelTree<Share>;
  private densityTree?: PanelTree<Share>;
  private readonly isMany: boolean;
  private readonly isSlow: boolean;

  /** `floor` is what the atoms add to the survival. */
  constructor(
    readonly shares: readonly Share[],
    floor: (amount: number) => number = () => 0,
  ) {
    const isClosed = shares.every(({ stretch }) => stretch.hasClosedMean);
    this.isMany = shares.length > FEW;
    this.isSlow = this.isMany || !isClosed;
    this.survivals = new PanelTree(survivalTerms(floor, isClosed), shares);
  }

  survival(amount: number): number {
    return this.isMany ? this.survivals.value(amount) : survivalOf(this.shares, amount);
  }

  layerMean(cover: number, deductible: number): number {
    if (this.isSlow && cover <= deductible) return this.survivals.integral(0, deductible, cover);
    return momentOf(this.shares, 1, cover, deductible);
  }

  layerSecondMoment(cover: number, deductible: number): number {
    return momentOf(this.shares, 2, cover, deductible);
  }

  /** The probability from `from` over `width`, with its relative accuracy kept however small the width is. */
  mass(from: number, width: number): number {
    if (!(this.isMany && width <= from && isOrdinary(from))) return massOf(this.shares, from, width);
    return this.densities.integral(0, from, width);
  }

  density(amount: number): number {
    return this.isMany ? this.densities.value(amount) : densityOf(this.shares, amount);
  }

  /** The weighted sum of a value of each stretch. */
  total(value: (stretch: Stretch) => number): number {
    return this.shares.reduce((total, { weight, stretch }) => total + weight * value(stretch), 0);
  }

  /** Does, in steps, the work that questions between two amounts would do at once. */
  *prepare(from: number, to: number): Work<void> {
    for (const { stretch } of this.shares) yield* stretch.prepare(from, to);
  }

  private get densities(): PanelTree<Share> {
    return (this.densityTree ??= new PanelTree(DENSITY_TERMS, this.shares));
  }
}

function survivalTerms(floor: (amount: number) => number, isClosed: boolean): Terms<Share> {
  return {
    few: 0,
    mostHalvings: MOST_HALVINGS,
    value: survivalOf,
    // ∫ (x − from)·survival is half the layer's second moment.
    integral: (shares, order, from, width) => momentOf(shares, order === 0 ? 1 : 2, width, from) / (order + 1),
    isClosed: (order) => isClosed && order === 0,
    fit(shares, span) {
      const { smooth, broken, above, ends } = sortOut(shares, span);
      const inherited = span.inherited.map((value) => value + above);
      const values = span.amounts.map((amount, j) => inherited[j] + survivalOf(smooth, amount));
      const least = values[values.length - 1] + floor(span.high * (1 - Number.EPSILON));
      return fits(values, least)
        ? { values, rest: broken, ends }
        : { values: inherited, rest: broken.concat(smooth), ends };
    },
  };
}

const DENSITY_TERMS: Terms<Share> = {
  few: 0,
  mostHalvings: MOST_HALVINGS,
  value: densityOf,
  integral: (shares, _, from, width) => massOf(shares, from, width),
  isClosed: () => true,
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

function fits(values: readonly number[], least: number): boolean {
  return misfitOf(values) <= TOLERANCE * least + 1e-305 && meanOf(values) <= WIDEST_RATIO * least + 1e-305;
}

function survivalOf(shares: readonly Share[], amount: number): number {
  let total = 0;
  for (const { weight, stretch } of shares) total += weight * stretch.survival(amount);
  return total;
}

function densityOf(shares: readonly Share[], amount: number): number {
  let total = 0;
  for (const { weight, stretch } of shares) total += weight * stretch.density(amount);
  return total;
}

function massOf(shares: readonly Share[], from: number, width: number): number {
  let total = 0;
  for (const { weight, stretch } of shares) total += weight * Math.exp(stretch.logMass(from, width));
  return total;
}

function momentOf(shares: readonly Share[], order: 1 | 2, cover: number, deductible: number): number {
  let total = 0;
  for (const { weight, stretch } of shares) total += weight * stretch.layerMoment(order, cover, deductible);
  return total;
}
