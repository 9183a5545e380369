import { invertGrowth } from "../numerics/log-newton";
import { gaussPanel } from "../numerics/quadrature";
import type { Tail } from "../numerics/special";
import { grownBy, logGrowth, type Law } from "./law";

/** A distribution on x > 0 that rests on a special function. */
export interface TailFunction {
  readonly tailIndex: number;
  /** The density at 0. */
  readonly firstRate: number;
  /** Its slope is by ln x: the local alpha. */
  at(x: number): Tail;
  /** About where `at` has this hazard. */
  guess(hazard: number): number;
  /** E[min(X − from, width)], given X > from; NaN where the formula has lost more than two digits. */
  quickMean?(from: number, width: number): number;
}

/** A difference of hazards below this share of them has lost digits, and is integrated from the slope instead. */
const CANCELLATION = 2e-3;

/** The law of the excess over `from`. */
export class TailLaw implements Law {
  private readonly start: Tail;

  constructor(
    private readonly tail: TailFunction,
    private readonly from = 0,
  ) {
    this.start = from === 0 ? { hazard: 0, slope: 0 } : tail.at(from);
  }

  get tailIndex(): number {
    return this.tail.tailIndex;
  }

  hazard(t: number): number {
    if (t === 0) return 0;
    return this.from + t === Infinity ? Infinity : this.hazardTo(t, this.tail.at(this.from + t));
  }

  rate(t: number): number {
    const x = this.from + t;
    return x === 0 ? this.tail.firstRate : this.tail.at(x).slope / x;
  }

  reach(hazard: number): number {
    const { tail, from, start } = this;
    const rough = hazard > CANCELLATION * start.hazard ? tail.guess(start.hazard + hazard) - from : 0;
    const growth = (t: number) => {
      const end = tail.at(from + t);
      const value = this.hazardTo(t, end);
      return { value, elasticity: (end.slope / value) * (t / (from + t)) };
    };
    return invertGrowth(growth, hazard, rough > 0 ? rough : grownBy(from, hazard / start.slope));
  }

  beyond(t: number): Law {
    return new TailLaw(this.tail, this.from + t);
  }

  quickMean(width: number): number {
    return this.tail.quickMean?.(this.from, width) ?? NaN;
  }

  private hazardTo(t: number, end: Tail): number {
    const { tail, from, start } = this;
    if (end.hazard === Infinity || from === 0) return end.hazard;
    const difference = end.hazard - start.hazard;
    // The second term makes up for the rounding of from + t, which a narrow distribution feels.
    if (difference >= CANCELLATION * end.hazard) return difference + end.slope * ((t - (from + t - from)) / (from + t));
    return gaussPanel((u) => tail.at(from + grownBy(from, u)).slope, 0, logGrowth(from, t));
  }
}

/** The density at 0 of a distribution that starts as x^power, given its value when the power is 1. */
export function rateAtZero(power: number, atPowerOne: number): number {
  return power === 1 ? atPowerOne : power > 1 ? 0 : Infinity;
}
