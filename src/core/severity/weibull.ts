import { checkPositive } from "../checks";
import { logRatio } from "../numerics/elementary";
import { fromLaw } from "./composite";
import { checkShape, grownBy, logGrowth, type Law } from "./law";
import type { Severity } from "./severity";
import { rateAtZero } from "./tail-law";

/** P(X > x) = exp(−(x/scale)^shape). */
export function weibull(shape: number, scale: number): Severity {
  checkShape("shape", shape);
  checkPositive("scale", scale);
  return fromLaw({ name: "weibull", parameters: { shape, scale } }, new WeibullLaw(shape, scale, 0));
}

class WeibullLaw implements Law {
  readonly tailIndex = Infinity;

  constructor(
    private readonly shape: number,
    private readonly scale: number,
    private readonly from: number,
  ) {}

  hazard(t: number): number {
    if (t === 0) return 0;
    const whole = this.power(this.from + t);
    return this.from === 0 ? whole : whole * -Math.expm1(-this.shape * logGrowth(this.from, t));
  }

  rate(t: number): number {
    const x = this.from + t;
    return x === 0 ? rateAtZero(this.shape, 1 / this.scale) : (this.shape * this.power(x)) / x;
  }

  reach(hazard: number): number {
    const { shape, scale, from } = this;
    const passed = this.power(from);
    if (passed > 1e-280) return grownBy(from, logGrowth(passed, hazard) / shape);
    const growth = Math.log(hazard) / shape;
    return Math.max((Math.abs(growth) < 700 ? scale * Math.exp(growth) : Math.exp(growth + Math.log(scale))) - from, 0);
  }

  beyond(t: number): Law {
    return new WeibullLaw(this.shape, this.scale, this.from + t);
  }

  /** By logs, since a fit next to the Pareto limit has a scale so small that x/scale overflows. */
  private power(x: number): number {
    return Math.exp(this.shape * logRatio(x, this.scale));
  }
}
