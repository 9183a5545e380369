// The number of losses, in the form that the engine needs.
import { log1pOverX } from "../../numerics/elementary";
import type { Complex } from "../../numerics/fourier";

export interface Count {
  readonly mean: number;
  /** Set for the Panjer class: variance over mean, less 1. */
  readonly overdispersion?: number;
  /** Replaces w by ln E[(1 + w)^N]. Working in w = z − 1 keeps the accuracy that a large mean would magnify away. */
  logPgf(w: Complex): void;
  /** ln E[(1 + w)^N] for a real w; `Infinity` where it does not exist. */
  realLogPgf(w: number): number;
}

/** A count whose single probabilities are known, so that the years with few losses can be treated exactly. */
export interface LossCount extends Count {
  probability(losses: number): number;
}

export class PanjerCount implements LossCount {
  constructor(
    readonly mean: number,
    readonly overdispersion: number,
  ) {}

  /** The most losses that a year can have. */
  get maximum(): number {
    return this.overdispersion < 0 ? Math.round(this.mean / -this.overdispersion) : Infinity;
  }

  logPgf(w: Complex): void {
    logPgfPerLoss(w, this.overdispersion);
    w.re *= this.mean;
    w.im *= this.mean;
  }

  realLogPgf(w: number): number {
    const x = -this.overdispersion * w;
    if (x <= -1 && this.overdispersion > 0) return Infinity;
    return this.mean === 0 ? 0 : this.mean * w * log1pOverX(Math.max(x, -1));
  }

  probability(losses: number): number {
    let log = 0;
    for (let i = 0; i < losses; i++) log += Math.log(this.after(i) / (i + 1));
    return Math.exp(log + new PanjerCount(this.after(losses), this.overdispersion).realLogPgf(-1));
  }

  /** P(N = n + 1)/P(N = n); Antal (2.31). */
  ratio(losses: number): number {
    return this.after(losses) / ((losses + 1) * (1 + this.overdispersion));
  }

  /** The other losses in the year of a loss picked at random: E[N·g(N − 1)] = E[N]·E[g(others)]. */
  others(): PanjerCount {
    return new PanjerCount(this.after(1), this.overdispersion);
  }

  /** Exactly 0 once a binomial has used all its trials. */
  private after(losses: number): number {
    const mean = this.mean + losses * this.overdispersion;
    return mean < 1e-15 * this.mean ? 0 : mean;
  }
}

/**
 * The losses before a moment drawn uniformly from the year. A reinstatement bought at time τ costs the share 1 − τ,
 * which is the chance that this moment comes later; so premiums pro rata temporis are plain ones under this count.
 * Its generating function is the mean over u in [0, 1] of E[(1 + uw)^N].
 */
export class ElapsedCount implements LossCount {
  readonly mean: number;

  constructor(private readonly year: PanjerCount) {
    this.mean = year.mean / 2;
  }

  logPgf(w: Complex): void {
    const { mean, overdispersion } = this.year;
    const { re, im } = w;
    if (Math.hypot(re, im) * (mean + Math.abs(overdispersion)) < 1e-9) {
      w.re *= this.mean;
      w.im *= this.mean;
      return;
    }
    // The integral is expm1(rate·ℓ)/(rate·w), where ℓ is the year's log generating function per loss.
    logPgfPerLoss(w, overdispersion);
    const rate = mean - overdispersion || 1e-100;
    const angle = rate * w.im;
    const growth = Math.expm1(rate * w.re);
    const x = (growth * Math.cos(angle) - 2 * Math.sin(angle / 2) ** 2) / rate;
    const y = ((growth + 1) * Math.sin(angle)) / rate;
    w.re = Math.log(Math.hypot(x, y) / Math.hypot(re, im));
    w.im = Math.atan2(y, x) - Math.atan2(im, re);
  }

  realLogPgf(w: number): number {
    if (this.year.overdispersion * w >= 1) return Infinity;
    const value = { re: w, im: 0 };
    this.logPgf(value);
    return value.re;
  }

  /** Given n losses in the year, each number from 0 to n is equally likely to have happened. */
  probability(losses: number): number {
    const { mean, overdispersion } = this.year;
    if (overdispersion === -1) return losses <= mean ? 1 / (mean + 1) : 0;
    let total = 0;
    let chance = this.year.probability(losses);
    for (let n = losses; chance > 1e-17 * total && n < losses + 10_000; n++) {
      total += chance / (n + 1);
      chance *= this.year.ratio(n);
    }
    return total;
  }
}

/** Replaces w by −ln(1 − βw)/β, which is w itself for a Poisson count. */
function logPgfPerLoss(w: Complex, overdispersion: number): void {
  if (Math.abs(overdispersion) < 1e-100) return;
  w.re *= -overdispersion;
  w.im *= -overdispersion;
  complexLog1p(w);
  w.re /= -overdispersion;
  w.im /= -overdispersion;
}

/** Replaces z by ln(1 + z). */
export function complexLog1p(z: Complex): void {
  const { re, im } = z;
  const growth = re * (2 + re) + im * im;
  z.re = (growth > -0.5 ? Math.log1p(growth) : Math.log((1 + re) ** 2 + im * im)) / 2;
  z.im = Math.atan2(im, 1 + re);
}
