// The threshold of a programme that states none.
import { suggestThreshold, type Suggestion } from "../core/fitting/suggest-threshold";
import { upToDigits } from "../core/numerics/round-amounts";
import type { Experience } from "./as-if";
import { pastCostRatio, sharingOf, type CostTerms } from "./costs";
import { payoutOf, type PayoutTerms } from "./payout";
import { isFitted, type Method, type ProgrammeLayer } from "./programme";
import { isUnder } from "./rounding";
import { treatyOf } from "./tower";

export interface TowerTerms extends CostTerms, PayoutTerms {
  readonly layers: readonly ProgrammeLayer[];
}

/** Whether a fit has a part in a layer's price. `usual` serves a layer that names no method. */
export function restsOnFit({ method, weight }: ProgrammeLayer, usual: Method): boolean {
  return isFitted(method ?? usual) && weight !== 0;
}

/** Enough to lose next to no claim, and few enough for a cell to hold the threshold exactly. */
const TIDY_DIGITS = 7;

const byLosses = new WeakMap<Experience, Suggestion>();

export function thresholdByLosses(experience: Experience): Suggestion {
  const suggestion = byLosses.get(experience) ?? suggestThreshold(experience);
  byLosses.set(experience, suggestion);
  return suggestion;
}

/**
 * A fit gives no price under its threshold, so the suggestion comes down to the layers where the list allows it. With
 * costs included, a lower threshold has another cost ratio and so moves the deductibles: it comes down until they rest.
 */
export function thresholdFor(experience: Experience, terms: TowerTerms, usual: Method): Suggestion {
  const fitted = terms.layers.filter((layer) => restsOnFit(layer, usual));
  if (experience.aged && fitted.some(({ method = usual }) => method === "smooth-pareto")) {
    const reason =
      "the lowest at which the list is complete, since the smooth Pareto shares the triangle of the counts";
    return { threshold: upToDigits(experience.completeFrom, TIDY_DIGITS), reason };
  }
  for (let suggestion = thresholdByLosses(experience); ;) {
    const { unit } = sharingOf(terms, pastCostRatio(experience, suggestion.threshold) ?? 0);
    const deductibles = fitted.map((layer) => treatyOf(layer, payoutOf(terms, layer), unit).deductible);
    const lowest = Math.min(...deductibles.filter((deductible) => !isUnder(deductible, experience.completeFrom)));
    if (!(lowest < suggestion.threshold)) return suggestion;
    suggestion = { threshold: lowest, reason: "the lowest deductible that is priced from the fit" };
  }
}
