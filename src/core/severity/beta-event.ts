import { logRatio } from "../numerics/elementary";
import { gaussPanel } from "../numerics/quadrature";
import { betaTail, logGamma } from "../numerics/special";

/** A difference that keeps less than this share of its terms has lost digits, and is found another way. */
const CANCELLATION = 1e-3;
/** Near an end of the range the series below is used, while its terms fall at least this fast. */
const SERIES_RATIO = 0.25;

/** E[Z^k] for k = 0, 1, 2, where Z is how far the loss lies beyond an amount on one side, and counts only there. */
type Side = readonly [number, number, number];

const NOTHING: Side = [0, 0, 0];

/**
 * The loss of one event: its exposure times a beta variable, with the weight that the event has in its table.
 * The tails are written here since a table asks for millions of them, and `betaTail` takes ten times as long.
 */
export class BetaEvent {
  readonly a: number;
  readonly b: number;
  /** The log of the kernel u^a·(1 − u)^b/B(a, b) at the mean. */
  private readonly logPeak: number;

  constructor(
    readonly weight: number,
    readonly mean: number,
    readonly sd: number,
    readonly exposure: number,
  ) {
    const size = betaSize(mean, sd, exposure);
    const a = (this.a = size * (mean / exposure));
    const b = (this.b = size * ((exposure - mean) / exposure));
    this.logPeak = Math.log((a * (b / size)) / (2 * Math.PI)) / 2 - stirling(a) - stirling(b) + stirling(size);
  }

  /** Where the density is highest, if that is inside the range; else NaN. */
  get mode(): number {
    const { a, b } = this;
    return a > 1 && b > 1 ? this.exposure * ((a - 1) / (a + b - 2)) : NaN;
  }

  logDensity(amount: number): number {
    const { a, b, exposure } = this;
    if (amount >= exposure) return -Infinity;
    if (amount === 0) return a === 1 ? Math.log(b / exposure) : (1 - a) * Infinity;
    return this.logKernel(amount) - Math.log(amount * (1 - amount / exposure));
  }

  density(amount: number): number {
    const { exposure } = this;
    if (!(amount > 1e-200 && amount < exposure)) return Math.exp(this.logDensity(amount));
    return (Math.exp(this.logKernel(amount)) / amount) * (exposure / (exposure - amount));
  }

  /** ln P(X > amount), also where the probability underflows. */
  logSurvival(amount: number): number {
    if (amount >= this.exposure) return -Infinity;
    if (this.isLow(amount)) return Math.log(this.tails(amount).above);
    return this.logKernel(amount) - Math.log(this.fraction(amount, false));
  }

  /** P(X ≤ amount) and P(X > amount), each with its relative accuracy, and the kernel there. */
  tails(amount: number): { below: number; above: number; kernel: number } {
    if (amount <= 0) return { below: 0, above: 1, kernel: 0 };
    if (amount >= this.exposure) return { below: 1, above: 0, kernel: 0 };
    const kernel = Math.exp(this.logKernel(amount));
    const isLow = this.isLow(amount);
    const near = kernel === 0 ? 0 : kernel / this.fraction(amount, isLow);
    let far = 1 - near;
    if (far < CANCELLATION) {
      // Only a tiny shape comes here.
      const logOdds = Math.log(amount / (this.exposure - amount));
      far = Math.exp(-(isLow ? betaTail(this.a, this.b, logOdds) : betaTail(this.b, this.a, -logOdds)).hazard);
    }
    return { below: isLow ? near : far, above: isLow ? far : near, kernel };
  }

  /** E[(X − from)^order] over the losses from `from` to `from + width` alone. */
  within(order: 0 | 1 | 2, from: number, width: number): number {
    const { exposure } = this;
    if (from >= exposure) return 0;
    const [belowFrom, aboveFrom] = this.sides(from);
    if (width >= exposure - from) return aboveFrom[order];
    const [belowTo, aboveTo] = this.sides(from + width);
    // It is what lies above one end less what lies above the other, or the same from below: whichever cancels less.
    const power = order === 0 ? 1 : order === 1 ? width : width * width;
    const slope = order === 0 ? 0 : order === 1 ? 1 : 2 * width;
    const [upper, lower] = [aboveFrom[order], Math.max(power * belowTo[0], belowTo[order])];
    const difference =
      upper <= lower
        ? upper - power * aboveTo[0] - slope * aboveTo[1] - (order === 2 ? aboveTo[2] : 0)
        : power * belowTo[0] -
          slope * belowTo[1] +
          (order === 2 ? belowTo[2] : 0) +
          (order === 1 ? 1 : -1) * belowFrom[order];
    const isSmooth = 2 * width <= Math.min(from, exposure - from - width);
    if (difference >= CANCELLATION * Math.min(upper, lower) || !isSmooth) return Math.max(difference, 0);
    return gaussPanel((t) => t ** order * this.density(from + t), 0, width);
  }

  /** Below the amount, and above it. */
  private sides(amount: number): [Side, Side] {
    const { a, b, mean, sd, exposure } = this;
    if (amount <= 0) return [NOTHING, [1, mean, mean * mean + sd * sd]];
    const { below, above, kernel } = this.tails(amount);
    const size = a + b;
    const gap = amount - mean;
    const spread = gap * gap + sd * sd;
    // Integration by parts gives both from the kernel, whose slope is −(a + b)·(u − mean) times the density.
    const first = (exposure * kernel) / size;
    const second = 2 * gap * first - (exposure * kernel * (gap + (exposure - 2 * mean) / size)) / (size + 1);
    const [u, v] = [amount / exposure, (exposure - amount) / exposure];
    const reach = exposure * u * v;
    return [
      nearEnd(a, b, u, below, kernel, reach) ?? [below, gap * below + first, spread * below + second],
      nearEnd(b, a, v, above, kernel, reach) ?? [above, first - gap * above, spread * above - second],
    ];
  }

  /** Taken from the mean, so that its two large terms are small for a narrow event. */
  private logKernel(amount: number): number {
    const { mean, exposure } = this;
    const shrink = (mean - amount) / (exposure - mean);
    const logRoom = shrink > -0.5 ? Math.log1p(shrink) : Math.log((exposure - amount) / (exposure - mean));
    return this.logPeak + this.a * logRatio(amount, mean) + this.b * logRoom;
  }

  /** Whether the continued fraction converges faster for the lower tail than for the upper. */
  private isLow(amount: number): boolean {
    const { a, b } = this;
    return (a + b) * ((amount - this.mean) / this.exposure) < (b - a) / (a + b + 2);
  }

  /**
   * The kernel over the lower or the upper tail, by the continued fraction of DiDonato and Morris (ACM algorithm 708).
   * It takes the distance from the mean as it is, which an exposure of a million means would round away.
   */
  private fraction(amount: number, isLow: boolean): number {
    const { exposure } = this;
    const p = isLow ? this.a : this.b;
    const q = isLow ? this.b : this.a;
    const x = (isLow ? amount : exposure - amount) / exposure;
    const lead = 1 + (p + q) * ((isLow ? this.mean - amount : amount - this.mean) / exposure);
    let value = (p / (p + 1)) * lead;
    for (let m = 1, c = value, d = 0, change = 0; Math.abs(change - 1) > 1e-15 && m < 1e6; m++) {
      const step = x / (p + (2 * m - 1));
      const inner = m * ((q - m) * step);
      const top = (p + (m - 1)) * ((p + q + (m - 1)) * step) * inner;
      const bottom = m + inner + ((p + m) / (p + 2 * m + 1)) * (lead + m * (2 - x));
      d = 1 / (bottom + top * d);
      c = bottom + top / c;
      change = c * d;
      value *= change;
    }
    return value;
  }
}

/** a + b of the beta with this mean and deviation; there is none unless it is above 0. */
export function betaSize(mean: number, sd: number, exposure: number): number {
  return (mean / sd) * ((exposure - mean) / sd) - 1;
}

/**
 * The side towards an end of the range, at the share x from that end, where the closed forms cancel; else undefined.
 * E[Z^k] = k!·kernel·reach^k/(p·…·(p + k))·₂F₁(k + 1, p + q + k; p + k + 1; x), whose terms are all positive.
 */
function nearEnd(p: number, q: number, x: number, tail: number, kernel: number, reach: number): Side | undefined {
  if (x * Math.max((p + q + 1) / (p + 2), 1) > SERIES_RATIO) return undefined;
  const series = (k: number) => {
    let total = 1;
    for (let n = 0, term = 1; term > 1e-16 * total; n++) {
      term *= ((k + 1 + n) * (p + q + k + n) * x) / ((p + k + 1 + n) * (n + 1));
      total += term;
    }
    return total;
  };
  const first = ((kernel / p) * reach) / (p + 1);
  return [tail, first * series(1), ((2 * first * reach) / (p + 2)) * series(2)];
}

/** ln Γ(z) less Stirling's formula. From 20 on, five terms of its series are exact. */
function stirling(z: number): number {
  if (z < 20) return logGamma(z) - (z - 0.5) * Math.log(z) + z - Math.log(2 * Math.PI) / 2;
  const r = 1 / (z * z);
  return (1 / 12 - r * (1 / 360 - r * (1 / 1260 - r * (1 / 1680 - r / 1188)))) / z;
}
