import { POINTS, Polynomial } from "../numerics/chebyshev";
import { gaussPanel } from "../numerics/quadrature";
import type { Work } from "../work";

/** One kind of function of the amount, of which a `PanelTree` adds up many. None is ever negative. */
export interface Terms<T> {
  /** Up to this many terms are left to be added one by one. */
  readonly few: number;
  /** After this many halvings, what is still not smooth is added one by one too. */
  readonly mostHalvings: number;
  /** Takes into the panel's polynomial the terms that are smooth across it. */
  fit(terms: readonly T[], span: Span): Fit<T>;
  value(terms: readonly T[], amount: number): number;
  /** ∫ (x − from)^order times their sum, from `from` over `width`. */
  integral(terms: readonly T[], order: 0 | 1, from: number, width: number): number;
}

export interface Span {
  readonly low: number;
  readonly high: number;
  /** The points of interpolation, and there the sum of the terms that larger panels have taken. */
  readonly amounts: readonly number[];
  readonly inherited: readonly number[];
}

export interface Fit<T> {
  /** `inherited`, plus the terms taken. */
  readonly values: readonly number[];
  readonly rest: readonly T[];
  /** Amounts inside the panel at which a term starts or stops: the best places to divide it. */
  readonly ends?: readonly number[];
}

/** A panel with fewer terms left than this is divided in a few milliseconds, so it can wait until it is asked. */
const WORTH_PREPARING = 1000;

/**
 * The sum of many functions, interpolated on a tree of panels that grows where it is asked.
 *
 * An aggregate price asks for thousands of thin layers, and a profile or an event table has thousands of terms. Each
 * octave of amounts is the root of a tree. A panel's polynomial holds all the terms that are smooth across it, and its
 * two halves start from that polynomial: each term is evaluated on only a few panels of each level. No answer depends
 * on what was asked before.
 */
export class PanelTree<T> {
  private readonly octaves = new Map<number, Panel<T>>();
  private last?: Panel<T>;

  constructor(
    private readonly kind: Terms<T>,
    private readonly terms: readonly T[],
  ) {}

  value(amount: number): number {
    return isOrdinary(amount) ? this.octave(amount).value(amount) : this.kind.value(this.terms, amount);
  }

  /** ∫ (x − from)^order times the sum, over a finite width. It visits every octave on the way. */
  integral(order: 0 | 1, from: number, width: number): number {
    if (!(isOrdinary(from) && isOrdinary(from + width))) return this.kind.integral(this.terms, order, from, width);
    let total = 0;
    for (let start = from, passed = 0; passed < width; passed = start - from) {
      const panel = this.octave(start);
      const used = Math.min(width - passed, panel.high - start);
      total += panel.integral(order, start, used);
      if (order === 1 && passed > 0) total += passed * panel.integral(0, start, used);
      start = panel.high;
    }
    return total;
  }

  /** Grows the costly panels between two amounts above 0, one in each step. */
  *prepare(from: number, to: number): Work<void> {
    for (let low = octaveOf(from); low <= to && isOrdinary(low); low *= 2) {
      const waiting = [this.octave(low)];
      for (let panel = waiting.pop(); panel; panel = waiting.pop()) {
        yield 0;
        waiting.push(...panel.costlyHalves(from, to));
      }
    }
  }

  private octave(amount: number): Panel<T> {
    if (this.last && amount >= this.last.low && amount < this.last.high) return this.last;
    const low = octaveOf(amount);
    this.last = this.octaves.get(low) ?? new Panel(this.kind, low, 2 * low, this.terms);
    this.octaves.set(low, this.last);
    return this.last;
  }
}

/** The largest power of 2 that is at most the amount. */
export function octaveOf(amount: number): number {
  const nearest = 2 ** Math.round(Math.log2(amount));
  return nearest > amount ? nearest / 2 : nearest;
}

/** Whether an amount is far enough from the ends of the range of numbers to have a panel. */
export function isOrdinary(amount: number): boolean {
  return amount > 1e-290 && amount < 1e290;
}

class Panel<T> {
  private readonly polynomial?: Polynomial;
  /** The terms that the polynomial does not hold. */
  private readonly rest: readonly T[];
  /** Where the panel divides; undefined if it does not. */
  private readonly middle?: number;
  private readonly halves: (Panel<T> | undefined)[] = [undefined, undefined];
  /** The integrals over the whole panel, by order. Its terms give them more cheaply than all its halves would. */
  private readonly totals: (number | undefined)[] = [undefined, undefined];

  constructor(
    private readonly kind: Terms<T>,
    readonly low: number,
    readonly high: number,
    terms: readonly T[],
    parent?: Panel<T>,
    private readonly halvings = 0,
  ) {
    const amounts = POINTS.map((point) => low + point * (high - low));
    const inherited = amounts.map((amount) => parent?.average(amount, 0) ?? 0);
    const { values, rest, ends = [] } = kind.fit(terms, { low, high, amounts, inherited });
    if (values.some((value) => value > 0)) this.polynomial = new Polynomial(values);
    this.rest = rest;
    if (rest.length <= kind.few) return;
    const centre = (low + high) / 2;
    if (ends.length > 0) this.middle = Float64Array.from(ends).sort()[ends.length >> 1];
    else if (halvings < kind.mostHalvings && centre > low && centre < high)
      [this.middle, this.halvings] = [centre, halvings + 1];
  }

  value(amount: number): number {
    if (this.middle !== undefined) return this.half(amount < this.middle ? 0 : 1, this.middle).value(amount);
    return this.average(amount, 0) + this.kind.value(this.rest, amount);
  }

  /** Over a range within the panel. */
  integral(order: 0 | 1, from: number, width: number): number {
    if (from > this.low || width < this.high - this.low) return this.divided(order, from, width);
    return (this.totals[order] ??= this.undivided(order, from, width));
  }

  costlyHalves(from: number, to: number): Panel<T>[] {
    const { middle } = this;
    if (middle === undefined || this.rest.length < WORTH_PREPARING) return [];
    return [...(from < middle ? [this.half(0, middle)] : []), ...(to >= middle ? [this.half(1, middle)] : [])];
  }

  private divided(order: 0 | 1, from: number, width: number): number {
    const { middle } = this;
    if (middle === undefined) return this.undivided(order, from, width);
    const room = middle - from;
    if (room <= 0) return this.half(1, middle).integral(order, from, width);
    if (width <= room) return this.half(0, middle).integral(order, from, width);
    const upper = this.half(1, middle);
    const total = this.half(0, middle).integral(order, from, room) + upper.integral(order, middle, width - room);
    return order === 0 ? total : total + room * upper.integral(0, middle, width - room);
  }

  private undivided(order: 0 | 1, from: number, width: number): number {
    const held =
      order === 0 ? width * this.average(from, width) : gaussPanel((t) => t * this.average(from + t, 0), 0, width);
    return this.rest.length === 0 ? held : held + this.kind.integral(this.rest, order, from, width);
  }

  private average(from: number, width: number): number {
    if (!this.polynomial) return 0;
    const start = from - this.low;
    const size = this.high - this.low;
    return Math.max(this.polynomial.average(start / size, Math.min((start + width) / size, 1)), 0);
  }

  private half(side: 0 | 1, middle: number): Panel<T> {
    return (this.halves[side] ??= new Panel(
      this.kind,
      side === 0 ? this.low : middle,
      side === 0 ? middle : this.high,
      this.rest,
      this,
      this.halvings,
    ));
  }
}
