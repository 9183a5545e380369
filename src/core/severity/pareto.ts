import { checkPositive } from "../checks";
import type { Description } from "../model-text/description";
import { logRatio } from "../numerics/elementary";
import { powerIntegral, powerSecondMoment } from "../pareto/power-law";
import { NO_ATOMS, type Atoms, type Severity } from "./severity";

/** P(X > x) = (threshold/x)^alpha above the threshold; Antal (2.3). */
export function pareto(threshold: number, alpha: number): Severity {
  checkPositive("threshold", threshold);
  checkPositive("alpha", alpha);
  return new Pareto(threshold, alpha);
}

class Pareto implements Severity {
  readonly maximum = Infinity;

  constructor(
    private readonly threshold: number,
    private readonly alpha: number,
  ) {}

  get description(): Description {
    return { name: "pareto", parameters: { threshold: this.threshold, alpha: this.alpha } };
  }

  get tailIndex(): number {
    return this.alpha;
  }

  survival(amount: number): number {
    return amount <= this.threshold ? 1 : Math.exp(-this.alpha * logRatio(amount, this.threshold));
  }

  cdf(amount: number): number {
    return amount <= this.threshold ? 0 : -Math.expm1(-this.alpha * logRatio(amount, this.threshold));
  }

  density(amount: number): number {
    return amount < this.threshold ? 0 : (this.alpha * this.survival(amount)) / amount;
  }

  quantile(probability: number): number {
    return this.threshold * Math.exp(-Math.log1p(-probability) / this.alpha);
  }

  upperQuantile(probability: number): number {
    return this.threshold * probability ** (-1 / this.alpha);
  }

  layerMean(cover: number, deductible: number): number {
    const certain = Math.max(this.threshold - deductible, 0);
    if (cover <= certain) return cover;
    const from = Math.max(this.threshold, deductible);
    return certain + this.survival(from) * powerIntegral(from, cover - certain, this.alpha);
  }

  layerSecondMoment(cover: number, deductible: number): number {
    const certain = Math.max(this.threshold - deductible, 0);
    if (cover <= certain) return cover * cover;
    const from = Math.max(this.threshold, deductible);
    const above = this.survival(from) * powerSecondMoment(from, cover - certain, this.alpha);
    return certain === 0 ? above : certain * (certain + 2 * powerIntegral(from, cover - certain, this.alpha)) + above;
  }

  atoms(): Atoms {
    return NO_ATOMS;
  }

  breakpoints(): number[] {
    return [this.threshold];
  }
}
