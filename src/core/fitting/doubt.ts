// An expected loss with the interval of its true value, and the arithmetic of doubt that all methods share.
import { sum } from "../numerics/arrays";
import { clamp } from "../numerics/elementary";
import { findRoot } from "../numerics/roots";
import { gammaQuantile, gammaUpperQuantile, normalCdf, normalQuantile } from "../numerics/special";

/** A 90% interval. `high` is `Infinity` where an unlimited cover may have no mean. */
export interface Interval {
  readonly low: number;
  readonly high: number;
}

export interface Estimate extends Interval {
  readonly expected: number;
}

/** What a 90% interval leaves out at each end, and how many standard deviations from the middle it ends. */
const TAIL = 0.05;
export const DEVIATIONS = -normalQuantile(TAIL);

/**
 * The doubt about an amount above 0: the log of its median, and how far under and over that the logs of its 5% and 95%
 * points lie. Each side is taken as half of a normal law.
 */
export interface Doubt {
  readonly middle: number;
  readonly under: number;
  readonly over: number;
}

/** From the logs of the three points. Beyond an infinite median there is nothing left to doubt. */
export function doubtBetween(low: number, middle: number, high: number): Doubt {
  if (!Number.isFinite(middle)) return { middle, under: 0, over: 0 };
  return { middle, under: Math.max(middle - low, 0), over: Math.max(high - middle, 0) };
}

/** Of the product of two independent amounts. */
export function product(a: Doubt, b: Doubt): Doubt {
  return { middle: a.middle + b.middle, under: Math.hypot(a.under, b.under), over: Math.hypot(a.over, b.over) };
}

/** Outside these shapes a gamma factor is as good as certain, or as good as unknown. */
const [LEAST_SHAPE, MOST_SHAPE] = [0.01, 1e12];

/** Of a gamma factor with the mean 1 and the coefficient of variation 1/√shape. */
export function gammaDoubt(shape: number): Doubt {
  const held = clamp(shape, LEAST_SHAPE, MOST_SHAPE);
  const points = [gammaQuantile(held, TAIL), gammaQuantile(held, 0.5), gammaUpperQuantile(held, TAIL)];
  const [low, middle, high] = points.map((point) => Math.log(point / held));
  return doubtBetween(low, middle, high);
}

/** The logs of the least and the largest number. */
const [LOG_OF_ZERO, LOG_OF_INFINITY] = [-745, 709];

/** The interval where one of several doubts holds, each with its chance. */
export function intervalOf(doubts: readonly Doubt[], chances: readonly number[]): Interval {
  const total = sum(chances);
  const chanceUnder = (at: number) =>
    doubts.reduce((chance, { middle, under, over }, i) => {
      const deviations = at === middle ? 0 : (DEVIATIONS * (at - middle)) / (at < middle ? under : over);
      return chance + (chances[i] / total) * normalCdf(deviations);
    }, 0);
  // The point of the whole lies between the same points of its parts.
  const point = (chance: number, ends: number[]) => {
    const [from, to] = [Math.min(...ends), Math.max(...ends)].map((end) => clamp(end, LOG_OF_ZERO, LOG_OF_INFINITY));
    if (chanceUnder(from) >= chance) return Math.exp(Math.min(...ends));
    if (chanceUnder(to) <= chance) return Math.exp(Math.max(...ends));
    return Math.exp(findRoot((at) => chanceUnder(at) - chance, from, to, 1e-12));
  };
  return {
    low: point(
      TAIL,
      doubts.map(({ middle, under }) => middle - under),
    ),
    high: point(
      1 - TAIL,
      doubts.map(({ middle, over }) => middle + over),
    ),
  };
}

/** Stretched, where need be, to hold the expected loss, which a very skew doubt can leave outside. */
export function estimateOf(expected: number, { low, high }: Interval): Estimate {
  return { expected, low: Math.min(low, expected), high: Math.max(high, expected) };
}
