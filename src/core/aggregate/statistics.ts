// The year's loss to a treaty, after its aggregate terms.
import { checkFinite, checkLevel } from "../checks";
import { clamp } from "../numerics/elementary";
import { layerSd, requireMoment } from "../severity/layer-moments";
import { FLOOR, MEAN_ERROR, PROBABILITY_ERROR } from "./engine/annual-total";
import { upperQuantile } from "./engine/quantile";
import { integrateTail } from "./engine/tail-integral";
import { annualLimit, type Treaty } from "../treaty/treaty";
import type { CollectiveModel } from "../collective-model";
import { cessionOf, type Cession } from "./cession";
import type { Work } from "../work";

export function* aggregateMean(model: CollectiveModel, treaty: Treaty): Work<number> {
  const { total, from, to } = yield* cessionWithMoment(model, treaty, 1);
  return Math.min(yield* total.area(from, to), annualLimit(treaty));
}

export function* aggregateSd(model: CollectiveModel, treaty: Treaty): Work<number> {
  const { total, from, to } = yield* cessionWithMoment(model, treaty, 2);
  if (total.isEmpty) return 0;
  const { loss, count } = total;
  if (from === 0 && to === Infinity) {
    // Wald, Antal (2.26), over all losses.
    const { frequency, severity } = model;
    const mean = severity.layerMean(treaty.cover, treaty.deductible);
    const variance = layerSd(severity, treaty.cover, treaty.deductible) ** 2;
    return Math.sqrt(frequency.mean * (variance + (1 + frequency.overdispersion) * mean * mean));
  }
  // E[(min(max(S, from), to) − centre)²], as a sum of positive terms on either side of the mean.
  const centre = Math.min(from + (yield* total.area(from, to)), to);
  const least = FLOOR * total.mean(to);
  const variance = yield* integrateTail(total, from, to, {
    over(start, end, above, below) {
      const middle = clamp(centre, start, end);
      return (
        below * (middle - start) * (2 * centre - start - middle) + above * (end - middle) * (end + middle - 2 * centre)
      );
    },
    remote: (start, end, shift) =>
      count.mean *
      (loss.secondMoment(start - shift, end - start) + 2 * (start - centre) * loss.area(start - shift, end - start)),
    tolerance: (value) => Math.max(MEAN_ERROR * value, least * Math.sqrt(Math.abs(value)), least * least),
    share: 1e-11,
    floor: 1e-4 * (least / Math.min(to, Math.max(from, total.bulk().centre), loss.top)) ** 2 + 1e-300,
  });
  return Math.sqrt(variance);
}

/** P(loss ≤ amount). */
export function* aggregateCdf(model: CollectiveModel, treaty: Treaty, amount: number): Work<number> {
  checkFinite("at", amount);
  const { total, from } = yield* cessionOf(model, treaty);
  if (amount < 0) return 0;
  return amount >= annualLimit(treaty) ? 1 : 1 - (yield* total.exceeds(from + amount, { below: true }));
}

/** The lower quantile. */
export function* aggregateQuantile(model: CollectiveModel, treaty: Treaty, probability: number): Work<number> {
  checkLevel("at", probability);
  const { total, from, to } = yield* cessionOf(model, treaty);
  const amount = yield* upperQuantile(total, 1 - probability, from, to);
  return amount >= to ? annualLimit(treaty) : Math.max(amount - from, 0);
}

/** The mean of the quantiles above a probability. */
export function* aggregateTvar(model: CollectiveModel, treaty: Treaty, probability: number): Work<number> {
  checkLevel("at", probability);
  const { total, from, to } = yield* cessionWithMoment(model, treaty, 1);
  const rest = 1 - probability;
  const start = clamp(yield* upperQuantile(total, rest, from, to), from, to);
  const slack = (PROBABILITY_ERROR / 4) * rest * (start - from);
  if (rest > 1e-5 || total.isEmpty) return start - from + (yield* total.area(start, to, slack)) / rest;
  const excess = yield* integrateTail(total, start, to, {
    over: (low, high, above) => above * (high - low),
    remote: (low, high, shift) => total.count.mean * total.loss.area(low - shift, high - low),
    tolerance: (value) => (PROBABILITY_ERROR / 4) * value + slack,
    share: 1e-8,
    floor: 1e-10 * rest,
  });
  return start - from + excess / rest;
}

/** The chance that the treaty pays anything. */
export function* attachmentProbability(model: CollectiveModel, treaty: Treaty): Work<number> {
  const { total, from } = yield* cessionOf(model, treaty);
  return yield* total.exceeds(from);
}

/** The chance that it pays its whole aggregate limit. */
export function* exhaustionProbability(model: CollectiveModel, treaty: Treaty): Work<number> {
  const { total, to } = yield* cessionOf(model, treaty);
  return yield* total.exceeds(to, { inclusive: true });
}

/** The treaty, unless its mean (order 1) or variance (order 2) is infinite. */
export function* cessionWithMoment(model: CollectiveModel, treaty: Treaty, order: 1 | 2): Work<Cession> {
  const cession = yield* cessionOf(model, treaty);
  const { total, to } = cession;
  if (to === Infinity && total.loss.top === Infinity && !total.isEmpty) requireMoment(model.severity, order);
  return cession;
}
