import { meanOf, misfitOf, POINTS, Polynomial } from "../numerics/chebyshev";
import type { Stretch } from "./stretch";

/** A stretch with its probability. */
export interface Share {
  readonly weight: number;
  readonly stretch: Stretch;
}

/** Up to this many stretches are faster to add up than to interpolate, where they have closed forms. */
const FEW = 3;
/** Relative to the severity's survival anywhere in the panel. */
const TOLERANCE = 2e-13;
/** A stretch that is still not smooth after this many halvings has a singular end in the panel. */
const MOST_HALVINGS = 7;

/**
 * The continuous part of a severity: the weighted sum of its stretches.
 *
 * An aggregate price asks for thousands of thin layers, and a profile has thousands of stretches. So the sum is
 * interpolated, to 13 digits, on a tree of panels that grows where it is asked. A panel's polynomial holds all the
 * stretches that are smooth across it, and its two halves start from that polynomial: each stretch is evaluated on
 * only a few panels of each level.
 */
export class Blend {
  private readonly octaves = new Map<number, Panel>();
  private last?: Panel;
  private readonly isMany: boolean;
  private readonly isSlow: boolean;

  /** `floor` is what the atoms add to the survival. */
  constructor(
    readonly shares: readonly Share[],
    private readonly floor: (amount: number) => number,
  ) {
    this.isMany = shares.length > FEW;
    this.isSlow = this.isMany || shares.some(({ stretch }) => !stretch.hasClosedMean);
  }

  survival(amount: number): number {
    return this.isMany && isOrdinary(amount) ? this.octave(amount).survival(amount) : survivalOf(this.shares, amount);
  }

  layerMean(cover: number, deductible: number): number {
    if (!(this.isSlow && cover <= deductible && isOrdinary(deductible))) return meanIn(this.shares, cover, deductible);
    const first = this.octave(deductible);
    const room = first.high - deductible;
    if (cover <= room) return first.area(deductible, cover);
    return first.area(deductible, room) + this.octave(first.high).area(first.high, cover - room);
  }

  /** The weighted sum of a value of each stretch. */
  total(value: (stretch: Stretch) => number): number {
    return this.shares.reduce((total, { weight, stretch }) => total + weight * value(stretch), 0);
  }

  private octave(amount: number): Panel {
    if (this.last && amount >= this.last.low && amount < this.last.high) return this.last;
    let low = 2 ** Math.round(Math.log2(amount));
    if (low > amount) low /= 2;
    this.last = this.octaves.get(low) ?? new Panel(low, 2 * low, this.shares, this.floor);
    this.octaves.set(low, this.last);
    return this.last;
  }
}

class Panel {
  private readonly polynomial?: Polynomial;
  /** The stretches that the polynomial does not hold. */
  private readonly rest: readonly Share[];
  /** Where the panel divides; undefined if it does not. */
  private readonly middle?: number;
  private readonly halves: (Panel | undefined)[] = [undefined, undefined];

  constructor(
    readonly low: number,
    readonly high: number,
    shares: readonly Share[],
    private readonly floor: (amount: number) => number,
    parent?: Panel,
    private readonly halvings = 0,
  ) {
    const ends: number[] = [];
    const smooth: Share[] = [];
    const broken: Share[] = [];
    let certain = 0;
    for (const share of shares) {
      const { low: start, high: end } = share.stretch;
      if (start >= high) certain += share.weight;
      else if (end > low) (start > low || end < high ? broken : smooth).push(share);
      if (start > low && start < high) ends.push(start);
      if (end > low && end < high) ends.push(end);
    }
    const amounts = POINTS.map((point) => low + point * (high - low));
    const inherited = amounts.map((amount) => certain + (parent?.average(amount, 0) ?? 0));
    const values = amounts.map((amount, j) => inherited[j] + survivalOf(smooth, amount));
    const least = values[values.length - 1] + floor(high * (1 - Number.EPSILON));
    // The second test keeps the rounding of the largest values out of the smallest.
    const fits = misfitOf(values) <= TOLERANCE * least + 1e-305 && meanOf(values) <= 100 * least + 1e-305;
    const held = fits ? values : inherited;
    if (held[0] > 0) this.polynomial = new Polynomial(held);
    this.rest = fits ? broken : broken.concat(smooth);
    if (ends.length > 0) this.middle = Float64Array.from(ends).sort()[ends.length >> 1];
    else if (this.rest.length > 0 && halvings < MOST_HALVINGS)
      [this.middle, this.halvings] = [(low + high) / 2, halvings + 1];
  }

  survival(amount: number): number {
    if (this.middle !== undefined) return this.half(amount < this.middle ? 0 : 1, this.middle).survival(amount);
    return this.average(amount, 0) + survivalOf(this.rest, amount);
  }

  /** ∫ survival over a range within the panel. */
  area(from: number, width: number): number {
    const { middle } = this;
    if (middle === undefined) return width * this.average(from, width) + meanIn(this.rest, width, from);
    const room = middle - from;
    if (room <= 0) return this.half(1, middle).area(from, width);
    if (width <= room) return this.half(0, middle).area(from, width);
    return this.half(0, middle).area(from, room) + this.half(1, middle).area(middle, width - room);
  }

  private average(from: number, width: number): number {
    if (!this.polynomial) return 0;
    const [start, size] = [from - this.low, this.high - this.low];
    return Math.max(this.polynomial.average(start / size, Math.min((start + width) / size, 1)), 0);
  }

  private half(side: 0 | 1, middle: number): Panel {
    const [low, high] = side === 0 ? [this.low, middle] : [middle, this.high];
    return (this.halves[side] ??= new Panel(low, high, this.rest, this.floor, this, this.halvings));
  }
}

function isOrdinary(amount: number): boolean {
  return amount > 1e-290 && amount < 1e290;
}

function survivalOf(shares: readonly Share[], amount: number): number {
  let total = 0;
  for (const { weight, stretch } of shares) total += weight * stretch.survival(amount);
  return total;
}

function meanIn(shares: readonly Share[], cover: number, deductible: number): number {
  let total = 0;
  for (const { weight, stretch } of shares) total += weight * stretch.layerMoment(1, cover, deductible);
  return total;
}
