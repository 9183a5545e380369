import { check, checkNonNegative, checkPositive } from "../checks";
import { expm1OverX, expSecondDifference, log1pOverX } from "../numerics/elementary";
import { fromLaw } from "./composite";
import type { Law } from "./law";
import type { Severity } from "./severity";

/** P(X > x) = (1 + xi·(x − threshold)/sigma)^(−1/xi): exponential at xi 0, and bounded below it. */
export function gpd(threshold: number, xi: number, sigma: number): Severity {
  checkNonNegative("threshold", threshold);
  check(Math.abs(xi) <= 1e6, "xi", xi, "from -1,000,000 to 1,000,000");
  checkPositive("sigma", sigma);
  const maximum = xi < 0 ? threshold - sigma / xi : Infinity;
  check(maximum > threshold, "sigma", sigma, "large enough to tell a loss from the threshold");
  const law = new GpdLaw(Math.abs(xi) < 1e-100 ? 0 : xi, sigma);
  return fromLaw({ name: "gpd", parameters: { threshold, xi, sigma } }, law, threshold, maximum);
}

/** Its moments are integrals over the hazard, in which they are exponentials: exact as xi passes 0, ½ and 1. */
class GpdLaw implements Law {
  constructor(
    private readonly xi: number,
    private readonly sigma: number,
  ) {}

  get tailIndex(): number {
    return this.xi > 0 ? 1 / this.xi : Infinity;
  }

  hazard(t: number): number {
    if (t === 0) return 0;
    const { xi, sigma } = this;
    const growth = xi * (t / sigma);
    if (growth > -1 && growth < Infinity) return (t / sigma) * log1pOverX(growth);
    return xi > 0 ? (Math.log(xi) + Math.log(t) - Math.log(sigma)) / xi : Infinity;
  }

  rate(t: number): number {
    return 1 / this.sigmaAt(t);
  }

  reach(hazard: number): number {
    return this.sigma * (hazard * expm1OverX(this.xi * hazard));
  }

  beyond(t: number): Law {
    return new GpdLaw(this.xi, this.sigmaAt(t));
  }

  tilted(power: number): Law {
    return new GpdLaw(this.xi / power, this.sigma / power);
  }

  mean(width: number): number {
    const { xi, sigma } = this;
    const hazard = this.hazard(width);
    return (1 - xi) * hazard > 800 ? sigma / (1 - xi) : sigma * hazard * expm1OverX((xi - 1) * hazard);
  }

  secondMoment(width: number): number {
    const { xi, sigma } = this;
    const hazard = this.hazard(width);
    if (Math.min(1 - xi, 1 - 2 * xi) * hazard > 800) return (2 * sigma * sigma) / ((1 - xi) * (1 - 2 * xi));
    return 2 * (sigma * hazard) ** 2 * expSecondDifference((xi - 1) * hazard, (2 * xi - 1) * hazard);
  }

  private sigmaAt(t: number): number {
    return Math.max(this.sigma + this.xi * t, Number.MIN_VALUE);
  }
}
