// Margins for risk; Antal 4.3.1 and 4.3.3, and Wang's two distortions.
import { FLOOR, PROBABILITY_ERROR } from "../aggregate/engine/annual-total";
import { integrateSurvival } from "../aggregate/engine/survival-integral";
import { integrateTail } from "../aggregate/engine/tail-integral";
import { aggregateMean, aggregateSd } from "../aggregate/statistics";
import { treatyFor, type CollectiveModel, type Terms, type Treaty } from "../aggregate/terms";
import { check, checkNonNegative, checkOption } from "../checks";
import { InputError, NoAnswerError, show } from "../errors";
import { normalCdf, normalQuantile } from "../numerics/special";

export const PRINCIPLES = ["variance", "sd", "root-rol", "layer-rol", "aggregate-rol", "ph", "wang"] as const;

export type Principle = (typeof PRINCIPLES)[number];

/** The margin for 100% of a treaty. Only the variance principle depends on the share written. */
export function loading(principle: Principle, factor: number, model: CollectiveModel, terms: Terms, share = 1): number {
  checkOption("principle", principle, PRINCIPLES);
  checkNonNegative("factor", factor);
  check(share > 0 && share <= 1, "share", share, "above 0 and at most 1 (100%)");
  const treaty = treatyFor(model, terms);
  switch (principle) {
    case "variance":
      return factor * share * aggregateSd(model, terms) ** 2;
    case "sd":
      return factor * aggregateSd(model, terms);
    case "root-rol": {
      const line = Math.min(terms.cover, terms.aal ?? Infinity);
      check(line < Infinity, "cover", line, "limited for root-rol, or else aal: a rate on line needs a line");
      return factor * Math.sqrt(line * aggregateMean(model, terms));
    }
    case "layer-rol":
      return factor * rootFrequencyIntegral(model, treaty);
    case "aggregate-rol":
      return factor * distortedArea(model, treaty, Math.sqrt, 0.5);
    case "ph":
      check(factor > 0 && factor <= 1, "factor", factor, "above 0 and at most 1 for ph");
      return distortedArea(model, treaty, (p) => -(p ** factor) * Math.expm1((1 - factor) * Math.log(p)), factor);
    case "wang":
      return distortedArea(model, treaty, (p) => Math.max(normalCdf(normalQuantile(p) + factor) - p, 0), 1);
  }
}

function rootFrequencyIntegral(model: CollectiveModel, treaty: Treaty): number {
  const { total, from, to } = treaty;
  if (from > 0 || to < Infinity) {
    throw new InputError("layer-rol takes no aad or aal. Leave them out, or use aggregate-rol, which allows for them.");
  }
  if (total.isEmpty) return 0;
  requireConvergence(model, treaty, 0.5);
  return Math.sqrt(total.count.mean) * integrateSurvival(total.loss, Math.sqrt, 0, Infinity);
}

/** ∫ weigh(P(S > x)) dx over the treaty's range, where weigh(p) goes to 0 about as p^power. */
function distortedArea(model: CollectiveModel, treaty: Treaty, weigh: (p: number) => number, power: number): number {
  const { total, from, to } = treaty;
  if (total.isEmpty || weigh(0.5) === 0) return 0;
  requireConvergence(model, treaty, power);
  const { loss, count } = total;
  const { centre } = total.bulk();
  const least = FLOOR * total.mean(Math.min(to, 1e6 * centre));
  /** The largest of some small probabilities whose weight is at most this. */
  const weighing = (weight: number) => {
    let p = 1e-3;
    while (p > 1e-295 && weigh(p) > weight) p *= 1e-3;
    return p;
  };
  return integrateTail(total, from, to, {
    over: (start, end, above) => (above === 0 ? 0 : weigh(above) * (end - start)),
    remote: (start, end, shift) =>
      integrateSurvival(loss, (p) => (p === 0 ? 0 : weigh(count.mean * p)), start - shift, end - shift),
    tolerance: (value) => Math.max((PROBABILITY_ERROR / 2) * value, least),
    share: weighing(1e-8 * weigh(0.5)),
    floor: weighing((0.01 * least) / Math.max(from, centre)),
  });
}

function requireConvergence({ severity }: CollectiveModel, { total, to }: Treaty, power: number): void {
  if (to < Infinity || total.loss.top < Infinity || severity.tailIndex * power > 1) return;
  throw new NoAnswerError(
    `This loading is infinite for an unlimited cover, unless the severity's tail has an alpha above ${show(1 / power)}. ` +
      "Limit the cover, or cap the severity.",
  );
}
