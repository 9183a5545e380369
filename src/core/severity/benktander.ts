import { check, checkPositive } from "../checks";
import { expm1OverX, log1pOverX } from "../numerics/elementary";
import { invertGrowth } from "../numerics/log-newton";
import { fromLaw } from "./composite";
import { grownBy, logGrowth, type Law } from "./law";
import type { Severity } from "./severity";

/** P(X > x) = (x/threshold)^(b − 1)·exp(−(a/b)·(x^b − threshold^b)); Antal (2.11). At b = 0, a Pareto of alpha a + 1. */
export function benktander(threshold: number, a: number, b: number): Severity {
  checkPositive("threshold", threshold);
  checkPositive("a", a);
  check(b >= 0 && b <= 1, "b", b, "from 0 (Pareto) to 1 (exponential)");
  const decay = a * threshold ** b;
  check(decay > 1e-300 && decay < 1e300, "a", a, "such that a·threshold^b is from 1e-300 to 1e300");
  const law = new BenktanderLaw(threshold, a, b);
  return fromLaw({ name: "benktander", parameters: { threshold, a, b } }, law, threshold);
}

class BenktanderLaw implements Law {
  /** `from` over the mean excess there. */
  private readonly decay: number;

  constructor(
    private readonly from: number,
    private readonly a: number,
    private readonly b: number,
  ) {
    this.decay = a * from ** b;
  }

  get tailIndex(): number {
    return this.b === 0 ? this.a + 1 : Infinity;
  }

  hazard(t: number): number {
    if (t === Infinity) return t;
    const growth = logGrowth(this.from, t);
    return (1 - this.b) * growth + this.exponent(growth);
  }

  rate(t: number): number {
    const x = this.from + t;
    return (1 - this.b + this.a * x ** this.b) / x;
  }

  reach(hazard: number): number {
    const { from, b, decay } = this;
    const at = (t: number) => {
      const value = this.hazard(t);
      return { value, elasticity: (t * this.rate(t)) / value };
    };
    const growth = Math.min(hazard / (1 - b + decay), (hazard / decay) * log1pOverX((b * hazard) / decay));
    return invertGrowth(at, hazard, grownBy(from, growth));
  }

  beyond(t: number): Law {
    return new BenktanderLaw(this.from + t, this.a, this.b);
  }

  mean(width: number): number {
    const share = width === Infinity ? 1 : -Math.expm1(-this.exponent(logGrowth(this.from, width)));
    return this.from * (share / this.decay);
  }

  /** (a/b)·(x^b − from^b) at x = from·e^growth, exact as b nears 0. */
  private exponent(growth: number): number {
    return this.decay * growth * expm1OverX(this.b * growth);
  }
}
