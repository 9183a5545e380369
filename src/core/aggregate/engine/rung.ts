import { disperseYear, type LikeliestYears, type Year } from "./likeliest-years";
import type { LayerLoss } from "./layer-loss";
import type { Lattice } from "./lattice";
import type { NodeLaw } from "./node-law";

/** The cells that an interpolation uses. */
export const STENCIL = 5;
/** From this many nodes on, listing the likeliest years costs less than the grid itself. */
const FINE = 1 << 14;

/** From this many on, dispersion's own error is under 1e-6, and the noise of single atoms is all that is left. */
const VERY_FINE = 1 << 16;
/** Atoms rarer than this are smooth to any lattice. */
const LEAST_LUMP = 1e-7;
/** A polynomial of higher degree would only magnify that noise. */
const SHORT_STENCIL = 3;

const NO_YEARS: readonly Year[] = [];

/** What a rung needs of its ladder. */
export interface Rails {
  readonly loss: LayerLoss;
  readonly isExact: boolean;
  lump(): number;
  onePartialLoss(totalLosses: number): number;
  likeliestYears(): LikeliestYears | undefined;
}

/** The tail of the total around one amount, split into a smooth rest on some cells and the years known exactly. */
interface Neighbourhood {
  readonly first: number;
  readonly rest: number[];
  /** The weight of the years with total losses, adding up to `origin`, and exactly one partial loss. */
  readonly weight: number;
  readonly origin: number;
  readonly years: readonly Year[];
}

/**
 * The year's total S on one lattice, read at any amount. Dispersion keeps E[min(S, x)] best at the nodes, so amounts
 * between them are interpolated, between two multiples of the unit, where it is smooth.
 */
export class Rung {
  /** The factor by which its step cut the variance that dispersion adds: 4 once the severity is resolved. */
  gain = 4;

  constructor(
    private readonly ladder: Rails,
    readonly step: number,
    readonly tails: Lattice,
    readonly law: NodeLaw,
    private readonly lastNode: number,
    /** The cells between two multiples of the unit; `Infinity` where they are no obstacle. */
    private readonly cellsPerUnit: number,
  ) {}

  /** ∫ P(S > x) dx: the expected part of S between two amounts. */
  area(from: number, to: number): number {
    const start = this.nodeUnder(from);
    const end = this.nodeUnder(to);
    return this.step * this.law.sumAbove(start, end) + this.areaAfter(end, to) - this.areaAfter(start, from);
  }

  /** P(S > amount), or P(S ≥ amount) if `inclusive`. */
  exceeds(amount: number, inclusive = false): number {
    const { loss } = this.ladder;
    const nudged = amount + (inclusive ? -1 : 1) * loss.fuzz(amount);
    const cell = Math.floor(nudged / this.step);
    if (this.isFlat(cell)) return this.law.above(cell);
    const { first, rest, weight, origin, years } = this.around(cell);
    let tail = newton(rest, amount / this.step - first).slope;
    if (weight > 0) tail += weight * loss.survival(Math.max(nudged - origin, 0));
    for (const { total, probability } of years) if (total > nudged) tail += probability;
    return tail;
  }

  /**
   * The probability of the smooth rest near an amount. It halves with the step, unless an atom that no grid holds
   * lies there; estimates can then agree with each other and still be wrong.
   */
  massNear(amount: number): number {
    const cells = [-1, 1].map((side) => Math.floor((amount + side * this.ladder.loss.fuzz(amount)) / this.step));
    let mass = 0;
    for (const cell of cells) {
      if (this.isFlat(cell) || cell > this.lastNode) continue;
      const { rest } = this.around(cell);
      mass += (rest[0] - rest[rest.length - 1]) / 2;
    }
    return mass;
  }

  /** Whether its error is the noise of single atoms, which neither extrapolation nor a long stencil reduces. */
  get isNoisy(): boolean {
    return this.law.last - this.law.first >= VERY_FINE && this.ladder.lump() > LEAST_LUMP;
  }

  private get isFine(): boolean {
    return this.law.last - this.law.first >= FINE;
  }

  /** Whether the tail is constant over a cell: on an exact lattice, or outside the range of the total. */
  private isFlat(cell: number): boolean {
    return this.ladder.isExact || cell < this.law.first - 1 || cell < 0 || cell > this.law.last + STENCIL;
  }

  private nodeUnder(amount: number): number {
    return Math.floor((amount / this.step) * (1 + 1e-14));
  }

  /** E[min(S, amount)], less the lattice's own limited mean at the node under the amount. */
  private areaAfter(node: number, amount: number): number {
    const { step } = this;
    const width = amount - node * step;
    const isNode = Math.abs(width) <= 1e-14 * amount;
    if (isNode && !this.isFine) return 0;
    if (this.isFlat(node)) return width * this.law.above(node);
    let area = 0;
    for (const year of this.likeliestNear(node)) {
      const { base, masses } = disperseYear(year, step);
      const excess = masses.reduce((sum, mass, i) => sum + mass * Math.max(base + i - node, 0), 0);
      area += year.probability * (step * excess - Math.max(year.total - amount, 0));
    }
    if (isNode) return area;
    const { first, rest, weight, origin } = this.around(node);
    area += step * (newton(rest, node - first + width / step).value - newton(rest, node - first).value);
    return weight > 0 ? area + weight * this.ladder.loss.area(Math.max(node * step - origin, 0), width) : area;
  }

  private likeliestNear(cell: number): readonly Year[] {
    const { step, ladder } = this;
    const likeliest = this.isFine && step <= ladder.loss.top ? ladder.likeliestYears() : undefined;
    const reach = likeliest ? likeliest.mostLosses + STENCIL : 0;
    return likeliest?.between((cell - reach) * step, (cell + reach) * step) ?? NO_YEARS;
  }

  private around(cell: number): Neighbourhood {
    const { step, cellsPerUnit, law, tails, ladder } = this;
    const start = cellsPerUnit === Infinity ? 0 : cell - (cell % cellsPerUnit);
    const end = Math.min(start + cellsPerUnit, this.lastNode + 1);
    const width = this.isNoisy ? SHORT_STENCIL : STENCIL;
    const first = Math.max(Math.min(cell - (width >> 1), end - width), start);
    const rest: number[] = [];
    for (let node = first; node < Math.min(first + width, end); node++) rest.push(law.above(node));
    // Beyond this, a step is wider than the layer, and single losses leave no mark on the total.
    if (step > ladder.loss.top) return { first, rest, weight: 0, origin: 0, years: NO_YEARS };

    const cover = Math.round(ladder.loss.top / step);
    const totalLosses = cellsPerUnit === Infinity ? 0 : Math.floor(cell / cover);
    const offset = totalLosses === 0 ? 0 : totalLosses * cover;
    const weight = ladder.onePartialLoss(totalLosses);
    for (let i = 0; i < rest.length; i++) rest[i] -= weight * (tails[first + i - offset] ?? 0);

    const years = this.likeliestNear(cell);
    for (const year of years) {
      const { base, masses } = disperseYear(year, step);
      masses.forEach((mass, i) => {
        for (let j = 0; j < rest.length && first + j < base + i; j++) rest[j] -= year.probability * mass;
      });
    }
    return { first, rest, weight, origin: offset * step, years };
  }
}

/** The polynomial through the running sums of `terms`, and its slope, at u; by Newton's forward differences. */
function newton(terms: readonly number[], u: number): { value: number; slope: number } {
  const differences = terms.slice();
  let value = 0;
  let slope = 0;
  for (let order = 0, basis = 1, basisSlope = 0; order < terms.length; order++) {
    basisSlope = (basisSlope * (u - order) + basis) / (order + 1);
    basis *= (u - order) / (order + 1);
    value += basis * differences[0];
    slope += basisSlope * differences[0];
    for (let i = 0; i + order + 1 < terms.length; i++) differences[i] = differences[i + 1] - differences[i];
  }
  return { value, slope };
}
