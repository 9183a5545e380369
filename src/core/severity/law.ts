import { check, checkPositive } from "../checks";
import { show } from "../errors";
import type { Work } from "../work";

/**
 * A smooth distribution of an excess T > 0, told by its hazard. Hazards are conditional by nature, so a law keeps its
 * accuracy however small the chance of getting to its start is.
 */
export interface Law {
  /** The order from which moments are infinite. It bounds t·rate(t), which rises to it, unless `slopes` is given. */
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
  /** The same mean by a form that is fast but may cancel; NaN where it does. */
  quickMean?(width: number): number;
  /** The law whose hazard is `power` times this one, where it has a closed form. */
  tilted?(power: number): Law;

  // The rest is for a law that adds up others.
  /** P(T > t), where that is faster than `hazard`. It may be 0 for what is too small to price. */
  survival?(t: number): number;
  /** Bounds on t·rate(t) from t on. */
  slopes?(t: number): readonly [number, number];
  /** The values of t at which it is not smooth after all, ascending. */
  kinks?(): Float64Array;
  /** The width under which the rounding of amounts shows in `hazard`, so that no integral of it settles. */
  readonly grain?: number;
  /** How many events it adds up. A law with a size has something to prepare. */
  readonly size?: number;
  /** How many such sums lie one inside the other; 0 by default. */
  readonly nesting?: number;
  /** Does, in steps, the work that questions between two values of t would do at once. */
  prepare?(start: number, end: number): Work<void>;
}

/** The grain of a law that works on whole amounts, as a share of them: rounding is then 1e-10 of the width. */
export const GRAIN = 1e-6;

/** Bounds on t·rate(t) from t on. */
export function slopesOf(law: Law, t: number): readonly [number, number] {
  return law.slopes?.(t) ?? [t * law.rate(t), law.tailIndex];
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
