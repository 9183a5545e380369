import { roundAmounts, toDigits } from "../core/numerics/round-amounts";
import type { Numbers } from "../cells/numbers";
import type { Treaty } from "../core/treaty/treaty";
import type { IndexFactors } from "./payout";
import type { Limit, ProgrammeLayer } from "./programme";
import type { CollectiveModel } from "../core/collective-model";

export function amountOf(limit: Limit | undefined): number {
  return typeof limit === "number" ? limit : Infinity;
}

const AS_WRITTEN: IndexFactors = { indexFactor: 1, aggregateFactor: 1 };

/** A layer's terms, with its amounts multiplied by the factors of an index clause, and over the unit of a `Sharing`. */
export function treatyOf(layer: ProgrammeLayer, { indexFactor, aggregateFactor } = AS_WRITTEN, unit = 1): Treaty {
  return {
    cover: (indexFactor * amountOf(layer.cover)) / unit,
    deductible: (indexFactor * layer.deductible) / unit,
    aad: (aggregateFactor * (layer.aad ?? 0)) / unit,
    aal: (aggregateFactor * amountOf(layer.aal)) / unit,
    reinstatements: amountOf(layer.reinstatements),
    rates: layer.rates,
    timing: layer.timing,
  };
}

/** Whether reinstatement premiums follow a recovery. */
export function hasPaidReinstatements({ cover, reinstatements, rates }: Treaty): boolean {
  return cover < Infinity && reinstatements !== 0 && rates !== undefined && rates.some((rate) => rate > 0);
}

/** The members that each state a layer's offer as one number. It has one of them at most, or else a swing. */
export const OFFERS = ["offered", "offeredRate", "offeredRateOnLine"] as const;

/** The members that hold one value, and that few slips have. */
export const FURTHER_TERMS = ["brokerage", "commission", "noClaimsBonus", "timing"] as const;

/** The premium on offer as an amount, if there is one. */
export function offerOf(layer: ProgrammeLayer, income = NaN): number | undefined {
  const { offered, offeredRate, offeredRateOnLine, minimumPremium = 0 } = layer;
  const amount =
    offered ??
    (offeredRate && offeredRate * income) ??
    (offeredRateOnLine && offeredRateOnLine * amountOf(layer.cover));
  return amount && Math.max(amount, minimumPremium);
}

/** Each term that is not priced, once, with the places of the layers that have it. */
export function otherTermsOf(layers: readonly ProgrammeLayer[]): { words: string; places: number[] }[] {
  return [...new Set(layers.flatMap(({ otherTerms = [] }) => otherTerms))].map((words) => ({
    words,
    places: layers.flatMap(({ otherTerms }, i) => (otherTerms?.includes(words) ? i : [])),
  }));
}

export function layerName(
  { cover, deductible }: Pick<ProgrammeLayer, "cover" | "deductible">,
  numbers: Numbers,
): string {
  return `${numbers.short(amountOf(cover))} xs ${numbers.short(deductible)}`;
}

/** Up to three round layers to start from, the highest of which the largest loss has entered. */
export function suggestTower(threshold: number, largest: number): ProgrammeLayer[] {
  const [lowest] = roundAmounts(threshold, 10 * threshold);
  const edges = [lowest, ...roundAmounts(1.5 * lowest, 10 * Math.max(lowest, largest), [1, 2, 5])];
  const top = Math.max(
    edges.findLastIndex((edge) => edge < largest),
    0,
  );
  const layers = edges.slice(0, top + 1).map((deductible, i) => ({
    cover: toDigits(edges[i + 1] - deductible, 15),
    deductible,
    aad: 0,
    reinstatements: 2,
    rates: [1],
  }));
  return layers.slice(-3);
}

/** Layers for the losses between one that is seen about yearly and one seen once in a century. */
export function suggestTowerFor({ frequency, severity }: CollectiveModel): ProgrammeLayer[] {
  const exceeded = (times: number) => severity.upperQuantile(Math.min(times / frequency.mean, times / 2)) || 1;
  return suggestTower(exceeded(1), exceeded(0.01));
}

/** A layer on top of another, with its reinstatements, that doubles the height of the tower. */
export function layerAbove({ cover, deductible, reinstatements, rates }: ProgrammeLayer): ProgrammeLayer {
  const top = toDigits(cover === "unlimited" ? 2 * deductible || 1 : deductible + cover, 15);
  return { cover: cover === "unlimited" ? cover : top, deductible: top, reinstatements, rates };
}
