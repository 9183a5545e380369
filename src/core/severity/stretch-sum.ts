import { finish, type Work } from "../work";
import { isOrdinary, octaveOf, PanelTree } from "./panel-tree";
import type { Stretch } from "./stretch";
import { DENSITY_TERMS, densityOf, massOf, momentOf, survivalOf, survivalTerms, type Share } from "./stretch-terms";

/** Up to this many stretches are faster to add up than to interpolate, where they have closed forms. */
const FEW = 3;
/** From this many on, a wide layer too is faster from the panels than from an integral for each stretch. */
const CROWD = 64;
/** From this many terms on, a first question can take a tenth of a second, and is worth preparing. */
export const LARGE = 1000;
/** The bottom of a wide layer is taken as straight once that is this near, as a share of the whole. */
const NEGLIGIBLE = 1e-13;
/** No real layer spans more octaves; what is left below them goes stretch by stretch. */
const MOST_OCTAVES = 80;

/** The continuous part of a severity: the weighted sum of its stretches, interpolated to 13 digits where that pays. */
export class StretchSum {
  private readonly survivals: PanelTree<Share>;
  private densityTree?: PanelTree<Share>;
  private readonly isMany: boolean;
  private readonly isClosed: boolean;
  private extent?: { maximum: number; bulk: number };
  /** E[(X − amount)⁺] and its square, by order, for the powers of 2 at which an endless layer has left the panels. */
  private readonly tails = [new Map<number, number>(), new Map<number, number>()];

  /** `floor` is what the atoms add to the survival. */
  constructor(
    readonly shares: readonly Share[],
    floor: (amount: number) => number = () => 0,
  ) {
    this.isMany = shares.length > FEW;
    this.isClosed = shares.every(({ stretch }) => stretch.hasClosedMean);
    this.survivals = new PanelTree(survivalTerms(shares, floor), shares);
  }

  survival(amount: number): number {
    return this.isMany ? this.survivals.value(amount) : survivalOf(this.shares, amount);
  }

  density(amount: number): number {
    return this.isMany ? this.densities.value(amount) : densityOf(this.shares, amount);
  }

  /** The probability from `from` over `width`, with its relative accuracy kept however small the width is. */
  mass(from: number, width: number): number {
    return this.isMany && width <= from ? this.densities.integral(0, from, width) : massOf(this.shares, from, width);
  }

  layerMean(cover: number, deductible: number): number {
    if (cover <= deductible && (this.isMany || !this.isClosed)) return this.survivals.integral(0, deductible, cover);
    if (this.isClosed || this.shares.length < CROWD) return momentOf(this.shares, 1, cover, deductible);
    return finish(this.wideMoment(1, cover, deductible));
  }

  layerSecondMoment(cover: number, deductible: number): number {
    if (this.shares.length < CROWD) return momentOf(this.shares, 2, cover, deductible);
    if (cover <= deductible) return 2 * this.survivals.integral(1, deductible, cover);
    return finish(this.wideMoment(2, cover, deductible));
  }

  /** The weighted sum of a value of each stretch. */
  total(value: (stretch: Stretch) => number): number {
    return this.shares.reduce((total, { weight, stretch }) => total + weight * value(stretch), 0);
  }

  /** Does, in steps, the work that questions between two amounts would do at once. */
  *prepare(from: number, to: number): Work<void> {
    if (!(from >= 0 && to > from)) return;
    for (const { stretch } of this.shares) if (stretch.law.size) yield* stretch.prepare(from, to);
    if (this.shares.length < LARGE) return;
    const end = Math.min(to, Math.max(this.ends.bulk, 2 * from));
    if (!this.isClosed) yield* this.wideMoment(1, end - from, from);
    yield* this.wideMoment(2, end - from, from);
  }

  private get densities(): PanelTree<Share> {
    return (this.densityTree ??= new PanelTree(DENSITY_TERMS, this.shares));
  }

  /** The largest loss, and an amount above which stretches only fade: none starts or stops there. */
  private get ends(): { maximum: number; bulk: number } {
    if (this.extent) return this.extent;
    let [maximum, bulk] = [0, this.shares[0].stretch.quantile(0.5, 0.5)];
    for (const { stretch } of this.shares) {
      maximum = Math.max(maximum, stretch.high);
      bulk = Math.max(bulk, stretch.high < Infinity ? stretch.high : stretch.low);
    }
    return (this.extent = { maximum, bulk });
  }

  /** E[Y^order] for a layer of several octaves, from its top down, with a pause after each. */
  private *wideMoment(order: 1 | 2, cover: number, deductible: number): Work<number> {
    const { survivals, shares } = this;
    const { maximum, bulk } = this.ends;
    const end = Math.min(deductible + cover, maximum);
    if (!(end > deductible)) return 0;
    let high = end < Infinity ? end : 2 * octaveOf(Math.max(bulk, deductible));
    if (!isOrdinary(high)) return momentOf(shares, order, cover, deductible);
    /** A slice of the layer from `low` up, given its own first and second moments. */
    const raised = (low: number, own: (order: 1 | 2) => number) =>
      order === 1 ? own(1) : own(2) + 2 * (low - deductible) * own(1);
    let total = end < Infinity ? 0 : raised(high, (each) => this.tail(each, high));
    const atBottom = survivals.value(deductible);
    for (let octaves = 0; octaves < MOST_OCTAVES && isOrdinary(high); octaves++) {
      const low = Math.max(octaveOf(high * (1 - Number.EPSILON)), deductible);
      total += raised(low, (each) => each * survivals.integral(each === 1 ? 0 : 1, low, high - low));
      yield 0;
      const [left, atTop] = [(low - deductible) ** order, survivals.value(low)];
      if (left === 0 || left * (atBottom - atTop) <= NEGLIGIBLE * total) return total + (left * (atBottom + atTop)) / 2;
      high = low;
    }
    return total + momentOf(shares, order, high - deductible, deductible);
  }

  private tail(order: 1 | 2, from: number): number {
    const known = this.tails[order - 1];
    const moment = known.get(from) ?? momentOf(this.shares, order, Infinity, from);
    known.set(from, moment);
    return moment;
  }
}
