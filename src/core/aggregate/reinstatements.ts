import { checkOption } from "../checks";
import type { Layer } from "../pareto/layers";
import { checkReinstatements } from "../treaty/reinstatement-terms";
import { AnnualTotal, MEAN_ERROR } from "./engine/annual-total";
import { ElapsedCount } from "./engine/counts";
import { treatyFor, type CollectiveModel } from "./terms";

export const TIMINGS = ["amount", "time"] as const;

export interface ReinstatementTerms extends Layer {
  /** A whole number, or `Infinity`. */
  readonly reinstatements: number;
  /** The price of a full reinstatement as a share of the base premium: one for all, or one for each. */
  readonly rates: readonly number[];
  readonly aad?: number;
  /** Pro rata to the `amount` reinstated (the default), or to the `time` left in the year as well. */
  readonly timing?: (typeof TIMINGS)[number];
}

/** The base premium at which all premiums are expected to equal the losses; Antal (4.6). */
export function reinstatementPremium(model: CollectiveModel, terms: ReinstatementTerms): number {
  const { cover, deductible, reinstatements, rates, aad = 0, timing = "amount" } = terms;
  checkOption("timing", timing, TIMINGS);
  checkReinstatements(cover, reinstatements, rates);
  const { total, from, to } = treatyFor(model, { cover, deductible, aad, aal: (reinstatements + 1) * cover });
  const loss = total.area(from, to);
  const charged = timing === "time" ? new AnnualTotal(total.loss, new ElapsedCount(total.count)) : total;
  const each = rates.length === 1 ? reinstatements * cover : cover;
  let premiums = 1;
  // From the last to the first, so that one ladder of grids serves them all.
  for (let i = Math.min(rates.length, reinstatements) - 1; i >= 0; i--) {
    if (rates[i] === 0) continue;
    const start = from + i * cover;
    const slack = (MEAN_ERROR * cover) / (2 * rates[i] * rates.length);
    premiums += (rates[i] * charged.area(start, start + each, slack)) / cover;
  }
  return loss / premiums;
}
