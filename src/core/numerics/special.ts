// Special functions. Tails come as logarithms, so that a distribution can be truncated where its survival underflows.
import logBeta from "@stdlib/math-base-special-betaln";
import erfc from "@stdlib/math-base-special-erfc";
import erfcinv from "@stdlib/math-base-special-erfcinv";
import erfcx from "@stdlib/math-base-special-erfcx";
import gammainc from "@stdlib/math-base-special-gammainc";
import gammaln from "@stdlib/math-base-special-gammaln";
import kernelBetainc from "@stdlib/math-base-special-kernel-betainc";
import { logRatio } from "./elementary";
import { invertGrowth } from "./log-newton";

export const logGamma: (x: number) => number = gammaln;

/** A distribution's upper tail at one point. */
export interface Tail {
  /** −ln P(X > x), with its relative accuracy at both ends. */
  readonly hazard: number;
  /** The derivative of `hazard`: by z for the normal, by ln x for the gamma, by the log odds for the beta. */
  readonly slope: number;
}

export function normalCdf(z: number): number {
  return erfc(-z * Math.SQRT1_2) / 2;
}

export function normalQuantile(probability: number): number {
  return -Math.SQRT2 * erfcinv(2 * probability);
}

export function normalTail(z: number): Tail {
  if (z > 5) {
    const scaled = erfcx(z * Math.SQRT1_2);
    return { hazard: (z * z) / 2 - Math.log(scaled / 2), slope: Math.sqrt(2 / Math.PI) / scaled };
  }
  const smaller = normalCdf(-Math.abs(z));
  const density = Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
  return z > 0 ? { hazard: -Math.log(smaller), slope: density / smaller } : fromLowerTail(smaller, density);
}

/**
 * The gamma distribution of scale 1, by its series and continued fraction (DLMF 8.7.1, 8.9.2). Written here since
 * @stdlib's gammainc 0.3.1 is up to 1.7% off above the mean at a shape of 1,000.
 */
export function gammaTail(shape: number, x: number): Tail {
  if (x === 0) return { hazard: 0, slope: 0 };
  if (x > 1e300) return { hazard: x, slope: x };
  const logKernel = logGammaKernel(shape, x);
  if (x >= shape + 1) {
    const slope = continuedFraction(
      x + 1 - shape,
      (n) => n * (shape - n),
      (n) => x + 2 * n + 1 - shape,
    );
    return { hazard: Math.log(slope) - logKernel, slope };
  }
  const kernel = Math.exp(logKernel);
  let series = 1;
  for (let n = 1, term = 1; term > 1e-17 * series; n++) series += term *= x / (shape + n);
  const lower = (kernel / shape) * series;
  if (lower < 0.99) return fromLowerTail(lower, kernel);
  // Only a tiny shape comes here, where the library is exact and 1 − lower is not.
  const upper = gammainc(x, shape, true, true);
  return { hazard: -Math.log(upper), slope: kernel / upper };
}

/** P(X ≤ x) for a gamma variable of scale 1: the regularised lower incomplete gamma function. */
export function gammaCdf(shape: number, x: number): number {
  return -Math.expm1(-gammaTail(shape, x).hazard);
}

/** P(X > x) for the same. */
export function gammaSurvival(shape: number, x: number): number {
  return Math.exp(-gammaTail(shape, x).hazard);
}

/** The inverse of `gammaCdf`. */
export function gammaQuantile(shape: number, probability: number): number {
  return gammaAtHazard(shape, -Math.log1p(-probability));
}

/** The inverse of `gammaSurvival`. */
export function gammaUpperQuantile(shape: number, probability: number): number {
  return gammaAtHazard(shape, -Math.log(probability));
}

function gammaAtHazard(shape: number, target: number): number {
  if (target === 0 || target === Infinity) return Math.abs(target);
  const at = (x: number) => {
    const { hazard, slope } = gammaTail(shape, x);
    return { value: hazard, elasticity: slope / hazard };
  };
  return invertGrowth(at, target, roughGammaAtHazard(shape, target));
}

/** Wilson and Hilferty's cube, or the first term of the series where that is larger. */
export function roughGammaAtHazard(shape: number, hazard: number): number {
  const cube = shape * (1 - 1 / (9 * shape) + normalAtHazard(hazard) / (3 * Math.sqrt(shape))) ** 3;
  return Math.max(cube, Math.exp((Math.log(-Math.expm1(-hazard)) + gammaln(shape + 1)) / shape));
}

/** The z at which `normalTail` has this hazard; only roughly where the survival underflows. */
export function normalAtHazard(hazard: number): number {
  if (hazard > 700) return Math.sqrt(2 * hazard - Math.log(4 * Math.PI * hazard));
  return hazard < Math.LN2 ? normalQuantile(-Math.expm1(-hazard)) : -normalQuantile(Math.exp(-hazard));
}

/** The beta distribution I(u; a, b), at the u whose log odds are given, so that u and 1 − u are both exact. */
export function betaTail(a: number, b: number, logOdds: number): Tail {
  const logSum = Math.log1p(Math.exp(-Math.abs(logOdds)));
  const [logU, logV] = [Math.min(logOdds, 0) - logSum, Math.min(-logOdds, 0) - logSum];
  const [u, v] = [Math.exp(logU), Math.exp(logV)];
  const logKernel = a * logU + b * logV - logBeta(a, b);
  const kernel = Math.exp(logKernel);
  const isLow = u * (b + 1) < v * (a + 1);
  // The library underflows in the far tails, where the continued fraction needs only a few terms.
  if (logKernel < -200 || Math.abs(logOdds) > 200) {
    if (isLow) return fromLowerTail(kernel / betaFraction(a, b, u), kernel);
    const slope = betaFraction(b, a, v);
    return { hazard: Math.log(slope) - logKernel, slope };
  }
  const side = (upper: boolean) =>
    (u < v ? kernelBetainc(u, a, b, true, upper) : kernelBetainc(v, b, a, true, !upper))[0];
  const first = side(!isLow);
  const [isUpper, smaller] = first < 0.99 ? [!isLow, first] : [isLow, side(isLow)];
  return isUpper ? { hazard: -Math.log(smaller), slope: kernel / smaller } : fromLowerTail(smaller, kernel);
}

function fromLowerTail(lower: number, density: number): Tail {
  return { hazard: -Math.log1p(-lower), slope: density / (1 - lower) };
}

/** ln(x^shape·e^−x/Γ(shape)). For a large shape, Stirling's series takes out the terms that would cancel. */
function logGammaKernel(shape: number, x: number): number {
  if (shape < 30) return shape * Math.log(x) - x - gammaln(shape);
  const r = 1 / (shape * shape);
  const stirling = (1 / 12 - r * (1 / 360 - r * (1 / 1260 - r / 1680))) / shape;
  return shape * logRatio(x, shape) - (x - shape) + Math.log(shape / (2 * Math.PI)) / 2 - stirling;
}

/** u^a·(1 − u)^b/(B(a, b)·I(u; a, b)); DLMF 8.17.22. */
function betaFraction(a: number, b: number, u: number): number {
  const numerator = (n: number) => {
    const m = n >> 1;
    return ((n % 2 ? -(a + m) * (a + b + m) : m * (b - m)) * u) / ((a + (n - 1)) * (a + n));
  };
  return a * continuedFraction(1, numerator, () => 1);
}

/** first + n₁/(d₁ + n₂/(d₂ + …)), by Lentz's method. */
function continuedFraction(first: number, numerator: (n: number) => number, denominator: (n: number) => number) {
  let [value, c, d] = [first, first, 0];
  for (let n = 1, change = 0; Math.abs(change - 1) > 3e-16 && n < 1e6; n++) {
    const [top, bottom] = [numerator(n), denominator(n)];
    d = 1 / (bottom + top * d);
    c = bottom + top / c;
    value *= change = c * d;
  }
  return value;
}
