import { misfitOf } from "../numerics/chebyshev";
import type { Work } from "../work";
import type { BetaEvent } from "./beta-event";
import { logSum } from "./log-sums";
import { isOrdinary, octaveOf, PanelTree, type Fit, type Span, type Terms } from "./panel-tree";

/** Of the last coefficients of a density. The polynomial's error is less, and integrating takes it to 1e-13. */
const TOLERANCE = 2e-11;
/** The share of the tolerance that all the events too small to matter may use up between them. */
const SMALL_EVENTS = 0.01;
/** The density ends as (exposure − x)^(b − 1). From this b on, no grid or polynomial notices the end. */
const SMOOTH_END = 8;
/** A peak that is narrower than this share of a panel could hide between its points. */
const NARROW_PEAK = 1 / 8;
/** A difference of two tails is used while it keeps this share of them. */
const CANCELLATION = 0.01;
/** Under this, a survival or the density beside it may underflow, and logs are added up instead. */
export const DEEP_TAIL = 1e-200;
/** The engine repeats its few wide questions. */
const REMEMBERED = 256;

/**
 * The losses of many events, whose weights add up to 1. A density costs a tenth of a tail, so it is the density that
 * is interpolated, and the tails are its integrals from the nearest power of 2, where they are added up exactly.
 */
export class EventSum {
  readonly maximum: number;
  private readonly densities: PanelTree<BetaEvent>;
  private readonly anchors = new Map<number, { below: number; above: number }>();
  private readonly moments = new Map<string, number>();
  private roughEnds?: Float64Array;

  constructor(readonly events: readonly BetaEvent[]) {
    this.maximum = events.reduce((most, { exposure }) => Math.max(most, exposure), 0);
    this.densities = new PanelTree(DENSITY_TERMS, events);
  }

  /** The exposures at which the survival is not smooth, ascending. */
  get kinks(): Float64Array {
    const rough = () => this.events.filter(({ b }) => b < SMOOTH_END).map(({ exposure }) => exposure);
    return (this.roughEnds ??= Float64Array.from(rough()).sort());
  }

  survival(amount: number): number {
    if (amount <= 0) return 1;
    if (amount >= this.maximum) return 0;
    if (!isOrdinary(amount)) return this.tails(amount).above;
    const high = 2 * octaveOf(amount);
    return this.anchor(high).above + this.densities.integral(0, amount, high - amount);
  }

  logSurvival(amount: number): number {
    const survival = this.survival(amount);
    if (survival > DEEP_TAIL) return Math.log(survival);
    return logSum(this.events, (event) => Math.log(event.weight) + event.logSurvival(amount));
  }

  /** The density over the survival. */
  rate(amount: number): number {
    const survival = this.survival(amount);
    if (survival > DEEP_TAIL) return this.densities.value(amount) / survival;
    if (amount >= this.maximum) return Infinity;
    const logDensity = logSum(this.events, (event) => Math.log(event.weight) + event.logDensity(amount));
    return Math.exp(logDensity - this.logSurvival(amount));
  }

  /** The probability from `from` over `width`, with its relative accuracy kept. */
  mass(from: number, width: number): number {
    if (width > from) {
      const [start, end] = [this.cdf(from), this.cdf(from + width)];
      if (end - start >= CANCELLATION * end) return end - start;
      const [before, after] = [this.survival(from), this.survival(from + width)];
      if (before - after >= CANCELLATION * before) return before - after;
    }
    return this.densities.integral(0, from, width);
  }

  /** E[Y^order] for the layer's part Y of a loss. */
  layerMoment(order: 1 | 2, cover: number, deductible: number): number {
    const width = Math.min(cover, this.maximum);
    if (order === 1 && width <= deductible) {
      return this.densities.integral(1, deductible, width) + width * this.survival(deductible + width);
    }
    const key = `${order} ${width} ${deductible}`;
    let moment = this.moments.get(key);
    if (moment === undefined) {
      moment = withinOf(this.events, order, deductible, width) + width ** order * this.tails(deductible + width).above;
      if (this.moments.size === REMEMBERED) this.moments.clear();
      this.moments.set(key, moment);
    }
    return moment;
  }

  /** Does, in steps, the work that questions between two amounts above 0 would do at once. */
  *prepare(from: number, to: number): Work<void> {
    const end = Math.min(to, this.maximum);
    for (let low = octaveOf(from); low <= end && isOrdinary(low); low *= 2) {
      this.anchor(2 * low);
      yield 0;
    }
    yield* this.densities.prepare(from, end);
  }

  private cdf(amount: number): number {
    if (!(isOrdinary(amount) && amount < this.maximum)) return this.tails(amount).below;
    const low = octaveOf(amount);
    return this.anchor(low).below + this.densities.integral(0, low, amount - low);
  }

  private anchor(amount: number): { below: number; above: number } {
    const tails = this.anchors.get(amount) ?? this.tails(amount);
    this.anchors.set(amount, tails);
    return tails;
  }

  private tails(amount: number): { below: number; above: number } {
    if (amount <= 0) return { below: 0, above: 1 };
    const total = { below: 0, above: 0 };
    for (const event of this.events) {
      const { below, above } = event.tails(amount);
      total.below += event.weight * below;
      total.above += event.weight * above;
    }
    return total;
  }
}

const DENSITY_TERMS: Terms<BetaEvent> = {
  // Sixteen closed forms cost about as much as one more panel.
  few: 16,
  // Enough to part 4,096 peaks or ends in an octave, and no more for an exposure that all events share.
  mostHalvings: 12,
  fit: fitDensities,
  value: (events, amount) => events.reduce((total, event) => total + event.weight * event.density(amount), 0),
  integral: withinOf,
};

function withinOf(events: readonly BetaEvent[], order: 0 | 1 | 2, from: number, width: number): number {
  let total = 0;
  for (const event of events) total += event.weight * event.within(order, from, width);
  return total;
}

/** Each event is judged by itself, so that a few narrow ones do not keep the others out of the polynomial. */
function fitDensities(all: readonly BetaEvent[], { low, high, amounts, inherited }: Span): Fit<BetaEvent> {
  const events = all.filter(({ exposure }) => exposure > low);
  const atLow = new Float64Array(events.length);
  const atHigh = new Float64Array(events.length);
  let least = Math.min(...inherited);
  events.forEach((event, i) => {
    atLow[i] = event.weight * event.density(low);
    atHigh[i] = event.weight * event.density(high);
    least += Math.min(atLow[i], atHigh[i]);
  });
  const negligible = (SMALL_EVENTS * TOLERANCE * least) / events.length + 1e-300;
  const offsets = amounts.map((amount) => amount - low);
  const growths = offsets.map((offset) => Math.log1p(offset / low));
  const values = inherited.slice();
  const own = inherited.slice();
  const last = own.length - 1;
  const rest = events.filter((event, i) => {
    const { a, b, exposure, mode } = event;
    if (exposure <= high && b < SMOOTH_END) return true;
    const hasPeak = mode > low && mode < high;
    if (hasPeak && event.sd < NARROW_PEAK * (high - low)) return true;
    if (!hasPeak && Math.max(atLow[i], atHigh[i]) <= SMALL_EVENTS * negligible) return false;
    own[0] = atLow[i];
    own[last] = atHigh[i];
    for (let j = 1; j < last; j++) {
      const shrink = offsets[j] / (exposure - low);
      own[j] = shrink < 1 ? atLow[i] * Math.exp((a - 1) * growths[j] + (b - 1) * Math.log1p(-shrink)) : 0;
    }
    if (!(misfitOf(own) <= TOLERANCE * Math.min(atLow[i], atHigh[i]) + negligible)) return true;
    for (let j = 0; j <= last; j++) values[j] += own[j];
    return false;
  });
  return { values, rest };
}
