// Premiums that slide with the year's loss; Antal (4.7) and (4.8).
import { check, checkFinite, checkLimit, checkNonNegative, checkPositive } from "../checks";
import { NoAnswerError, show } from "../errors";
import { clamp } from "../numerics/elementary";
import { findRoot } from "../numerics/roots";
import { MEAN_ERROR } from "./engine/annual-total";
import { refine } from "./engine/refine";
import { aggregateMean, cessionWithMoment } from "./statistics";
import type { CollectiveModel } from "../collective-model";
import { cessionOf, type Cession } from "./cession";
import type { Treaty } from "../treaty/treaty";
import type { Work } from "../work";

/** Slides multiply the loss by 100/80 or 100/70, but 125 typed for 125% would be priced as it stands. */
const HIGHEST_FACTOR = 10;

/** The premium is factor·loss + loading, but at least the minimum. */
export interface Slide {
  readonly minimum: number;
  /** Default 1. */
  readonly factor?: number;
  /** Default 0. */
  readonly loading?: number;
}

/** The expected premium, with a maximum that may be `Infinity`. */
export function* slidePremium(model: CollectiveModel, treaty: Treaty, slide: Slide, maximum: number): Work<number> {
  checkLimit("maximum", maximum);
  const cession = maximum === Infinity ? yield* cessionWithMoment(model, treaty, 1) : yield* cessionOf(model, treaty);
  const { lowest, factor, totalAt } = premiumScale(cession, slide);
  check(maximum >= slide.minimum, "maximum", maximum, `at least minimum (${show(slide.minimum)})`);
  const slack = (MEAN_ERROR * lowest) / factor;
  return Math.min(lowest, maximum) + factor * (yield* cession.total.area(totalAt(lowest), totalAt(maximum), slack));
}

/** The least maximum at which the expected premium is the target, by default the expected loss. */
export function* slideMaximum(model: CollectiveModel, treaty: Treaty, slide: Slide, target?: number): Work<number> {
  const cession = yield* cessionOf(model, treaty);
  const { total, to } = cession;
  const { lowest, factor, totalAt } = premiumScale(cession, slide);
  if (target !== undefined) checkPositive("target", target);
  const goal = target ?? (yield* aggregateMean(model, treaty));
  if (goal < slide.minimum) {
    throw new NoAnswerError(`minimum (${show(slide.minimum)}) is above the target (${show(goal)}) already. Lower it.`);
  }
  if (goal <= lowest) return goal;

  const start = totalAt(lowest);
  const needed = (goal - lowest) / factor;
  const end = Math.min(to, total.count.maximum * total.loss.top);
  const isFinite = end < Infinity || total.loss.top < Infinity || model.severity.tailIndex > 1;
  const most = isFinite ? yield* total.area(start, to) : Infinity;
  if (needed >= most * (1 - 1e-9)) {
    if (needed <= most * (1 + 1e-9) && end < Infinity) return lowest + factor * (end - start);
    throw new NoAnswerError(
      `No maximum reaches the target (${show(goal)}): with none at all, the expected premium is ` +
        `${show(lowest + factor * most)}. Raise minimum, factor or loading.`,
    );
  }
  let horizon = Math.min(start + 2 * needed, end);
  while (horizon < end && (yield* total.area(start, horizon)) < needed) horizon = Math.min(4 * horizon, end);
  // The margin keeps the root inside on every grid that is near enough to count.
  horizon *= 1.25;
  const stop = yield* refine(total.ladder(horizon), {
    measure: (rung) =>
      rung.area(start, horizon) > needed ? findRoot((x) => rung.area(start, x) - needed, start, horizon) : horizon,
    tolerance: (value) => MEAN_ERROR * (lowest / factor + value - start),
    doubt: (_rung, _coarser, value) => (value >= horizon ? Infinity : 0),
    isRough: true,
  });
  return lowest + factor * (Math.min(stop, end) - start);
}

/** The premium of a year without losses, and the year's total in the layer at which the slide reaches a premium. */
function premiumScale({ from, to }: Cession, { minimum, factor = 1, loading = 0 }: Slide) {
  checkNonNegative("minimum", minimum);
  checkPositive("factor", factor);
  check(factor <= HIGHEST_FACTOR, "factor", factor, "at most 10 (1000%): enter 125% as 1.25");
  checkFinite("loading", loading);
  const totalAt = (premium: number) => clamp(from + (premium - loading) / factor, from, to);
  return { lowest: Math.max(minimum, loading), factor, totalAt };
}
