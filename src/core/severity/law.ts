import { check, checkPositive } from "../checks";
import { show } from "../errors";

/**
 * A smooth distribution of an excess T > 0, told by its hazard. Hazards are conditional by nature, so a law keeps its
 * accuracy however small the chance of getting to its start is.
 */
export interface Law {
  /** The order from which moments are infinite. It bounds t·rate(t), which rises to it. */
  readonly tailIndex: number;
  /** −ln P(T > t), with its relative accuracy kept for a small t. */
  hazard(t: number): number;
  /** The derivative of `hazard`. */
  rate(t: number): number;
  /** The inverse of `hazard`, for a finite value above 0. */
  reach(hazard: number): number;
  /** The law of T − t, given T > t. */
  beyond(t: number): Law;
  /** E[min(T, width)], where it has a closed form. */
  mean?(width: number): number;
  /** E[min(T, width)²], where it has a closed form. */
  secondMoment?(width: number): number;
}

/** A shape in the range over which the special functions and integrals keep their accuracy. */
export function checkShape(name: string, shape: number, largest = 1e8): void {
  checkPositive(name, shape);
  if (shape < 1e-8 || shape > largest) check(false, name, shape, `from 1e-8 to ${show(largest)}`);
}

/** ln((from + t)/from), also where the ratio overflows. */
export function logGrowth(from: number, t: number): number {
  const growth = t / from;
  return growth < Infinity ? Math.log1p(growth) : Math.log(t) - Math.log(from);
}

/** The inverse of `logGrowth`. */
export function grownBy(from: number, growth: number): number {
  return growth < 700 ? from * Math.expm1(growth) : Math.exp(growth + Math.log(from));
}
