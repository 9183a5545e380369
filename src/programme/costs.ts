// What the layers see of a loss: the cedant's net share of it, with its costs inside the layers, on top, or left out.
import { InputError } from "../core/errors";
import type { Layer } from "../core/treaty/treaty";
import { clamp } from "../core/numerics/elementary";
import type { Experience } from "./as-if";
import type { Programme } from "./programme";

export type CostTerms = Pick<Programme, "costs" | "costRatio" | "netShare">;

export interface Sharing {
  /** Missing where costs are excluded, or nothing is said of them. */
  readonly costRatio?: number;
  /** What the layers see of each unit of a modelled loss. Their terms over this are held against the losses as given. */
  readonly unit: number;
  /** What a modelled recovery is multiplied by, for costs pro rata. */
  readonly onTop: number;
}

/** The sheet rounds it likewise, or a last bit could put a deductible under a threshold that was set to it. */
export const COST_RATIO_DECIMALS = 12;

export function areCostsCovered({ costs }: CostTerms): boolean {
  return costs === "included" || costs === "pro-rata";
}

/** That of the as-if losses above the threshold; nothing if none of them has costs. */
export function pastCostRatio({ amounts, costs }: Experience, threshold: number): number | undefined {
  let [paid, spent] = [0, 0];
  amounts.forEach((amount, i) => {
    if (amount > threshold) [paid, spent] = [paid + amount, spent + costs[i]];
  });
  return spent > 0 ? Number((spent / paid).toFixed(COST_RATIO_DECIMALS)) : undefined;
}

/** `found` is the cost ratio of the past. */
export function sharingOf(terms: CostTerms, found: number | undefined): Sharing {
  const { costs, costRatio = found, netShare = 1 } = terms;
  if (!areCostsCovered(terms)) return { unit: netShare, onTop: 1 };
  if (costRatio === undefined) {
    throw new InputError(
      "costRatio is missing: costs are covered, but no loss above the threshold has any. Give costs over amounts, or 0 " +
        "if the amounts hold them.",
    );
  }
  return costs === "included"
    ? { costRatio, unit: netShare * (1 + costRatio), onTop: 1 }
    : { costRatio, unit: netShare, onTop: 1 + costRatio };
}

/** Gives a past loss with its own costs in the unit of a modelled one, so that the same terms serve for both. */
export function withOwnCosts({ costs }: CostTerms, { costRatio = 0 }: Sharing) {
  return (amount: number, spent: number) => (costs === "included" ? (amount + spent) / (1 + costRatio) : amount);
}

/** A layer's recoveries from some losses with their costs pro rata, over those without. */
export function ownCostsOnTop(
  { amounts, costs }: Pick<Experience, "amounts" | "costs">,
  { cover, deductible }: Layer,
  counts: (place: number) => boolean = () => true,
): number {
  let [recovered, spent] = [0, 0];
  amounts.forEach((amount, i) => {
    const recovery = counts(i) ? clamp(amount - deductible, 0, cover) : 0;
    [recovered, spent] = [recovered + recovery, spent + (recovery * costs[i]) / amount];
  });
  return recovered > 0 ? 1 + spent / recovered : 1;
}
