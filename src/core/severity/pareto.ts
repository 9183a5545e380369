import { checkPositive } from "../checks";
import { powerIntegral, powerSecondMoment } from "../pareto/power-law";
import { fromLaw } from "./composite";
import { grownBy, logGrowth, type Law } from "./law";
import type { Severity } from "./severity";

/** P(X > x) = (threshold/x)^alpha above the threshold; Antal (2.3). */
export function pareto(threshold: number, alpha: number): Severity {
  checkPositive("threshold", threshold);
  checkPositive("alpha", alpha);
  return fromLaw({ name: "pareto", parameters: { threshold, alpha } }, new PowerLaw(threshold, alpha), threshold);
}

/** The excess of a Pareto loss over its threshold. */
export class PowerLaw implements Law {
  constructor(
    private readonly from: number,
    readonly tailIndex: number,
  ) {}

  hazard(t: number): number {
    return this.tailIndex * logGrowth(this.from, t);
  }

  rate(t: number): number {
    return this.tailIndex / (this.from + t);
  }

  reach(hazard: number): number {
    return grownBy(this.from, hazard / this.tailIndex);
  }

  beyond(t: number): Law {
    return new PowerLaw(this.from + t, this.tailIndex);
  }

  tilted(power: number): Law {
    return new PowerLaw(this.from, power * this.tailIndex);
  }

  mean(width: number): number {
    return powerIntegral(this.from, width, this.tailIndex);
  }

  secondMoment(width: number): number {
    return powerSecondMoment(this.from, width, this.tailIndex);
  }
}
