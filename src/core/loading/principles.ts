// Margins for risk; Antal 4.3.1 and 4.3.3, and Wang's two distortions.
import { FLOOR, PROBABILITY_ERROR } from "../aggregate/engine/annual-total";
import { integrateSurvival } from "../aggregate/engine/survival-integral";
import { integrateTail } from "../aggregate/engine/tail-integral";
import { aggregateMean, aggregateSd } from "../aggregate/statistics";
import { check, checkNonNegative, checkOption } from "../checks";
import { InputError, NoAnswerError, show } from "../errors";
import { normalCdf, normalQuantile } from "../numerics/special";
import { annualLimit, type Treaty } from "../treaty/treaty";
import type { CollectiveModel } from "../collective-model";
import { cessionOf, type Cession } from "../aggregate/cession";
import type { Work } from "../work";

export const PRINCIPLES = ["variance", "sd", "root-rol", "layer-rol", "aggregate-rol", "ph", "wang"] as const;

export type Principle = (typeof PRINCIPLES)[number];

/** The margin for 100% of a treaty. Only the variance principle depends on the share written. */
export function* loading(
  principle: Principle,
  factor: number,
  model: CollectiveModel,
  treaty: Treaty,
  share = 1,
): Work<number> {
  checkOption("principle", principle, PRINCIPLES);
  checkNonNegative("factor", factor);
  check(share > 0 && share <= 1, "share", share, "above 0 and at most 1 (100%)");
  const cession = yield* cessionOf(model, treaty);
  switch (principle) {
    case "variance":
      return factor * share * (yield* aggregateSd(model, treaty)) ** 2;
    case "sd":
      return factor * (yield* aggregateSd(model, treaty));
    case "root-rol": {
      const line = Math.min(treaty.cover, annualLimit(treaty));
      check(line < Infinity, "cover", line, "limited for root-rol, or else aal: a rate on line needs a line");
      return factor * Math.sqrt(line * (yield* aggregateMean(model, treaty)));
    }
    case "layer-rol":
      return factor * (yield* rootFrequencyIntegral(model, cession));
    case "aggregate-rol":
      return factor * (yield* distortedArea(model, cession, Math.sqrt, 0.5));
    case "ph":
      check(factor > 0 && factor <= 1, "factor", factor, "above 0 and at most 1 for ph");
      return yield* distortedArea(
        model,
        cession,
        (p) => -(p ** factor) * Math.expm1((1 - factor) * Math.log(p)),
        factor,
      );
    case "wang":
      return yield* distortedArea(model, cession, (p) => Math.max(normalCdf(normalQuantile(p) + factor) - p, 0), 1);
  }
}

function* rootFrequencyIntegral(model: CollectiveModel, cession: Cession): Work<number> {
  const { total, from, to } = cession;
  if (from > 0 || to < Infinity) {
    throw new InputError("layer-rol takes no aad or aal. Leave them out, or use aggregate-rol, which allows for them.");
  }
  if (total.isEmpty) return 0;
  requireConvergence(model, cession, 0.5);
  return Math.sqrt(total.count.mean) * (yield* integrateSurvival(total.loss, Math.sqrt, 0, Infinity));
}

/** ∫ weigh(P(S > x)) dx over the treaty's range, where weigh(p) goes to 0 about as p^power. */
function* distortedArea(
  model: CollectiveModel,
  cession: Cession,
  weigh: (p: number) => number,
  power: number,
): Work<number> {
  const { total, from, to } = cession;
  if (total.isEmpty || weigh(0.5) === 0) return 0;
  requireConvergence(model, cession, power);
  const { loss, count } = total;
  const { centre } = total.bulk();
  const least = FLOOR * total.mean(Math.min(to, 1e6 * centre));
  /** The largest of some small probabilities whose weight is at most this. */
  const weighing = (weight: number) => {
    let p = 1e-3;
    while (p > 1e-295 && weigh(p) > weight) p *= 1e-3;
    return p;
  };
  return yield* integrateTail(total, from, to, {
    over: (start, end, above) => (above === 0 ? 0 : weigh(above) * (end - start)),
    remote: (start, end, shift) =>
      integrateSurvival(loss, (p) => (p === 0 ? 0 : weigh(count.mean * p)), start - shift, end - shift),
    tolerance: (value) => Math.max((PROBABILITY_ERROR / 2) * value, least),
    share: weighing(1e-8 * weigh(0.5)),
    floor: weighing((0.01 * least) / Math.max(from, centre)),
  });
}

function requireConvergence({ severity }: CollectiveModel, { total, to }: Cession, power: number): void {
  if (to < Infinity || total.loss.top < Infinity || severity.tailIndex * power > 1) return;
  throw new NoAnswerError(
    `This loading is infinite for an unlimited cover, unless the severity's tail has an alpha above ${show(1 / power)}. ` +
      "Limit the cover, or cap the severity.",
  );
}
