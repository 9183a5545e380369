import { checkLosses, checkSameLength } from "../checks";
import { InputError } from "../errors";
import { clamp } from "../numerics/elementary";
import { annualLimit, reinstatable, reinstatementCost, reinstatementRates, refuseTiming, type Treaty } from "./treaty";

/** What a treaty would have paid in one year. */
export interface AsIfYear {
  readonly year: number;
  /** Of the losses that reach the layer. */
  readonly count: number;
  /** To the layer, before the aggregate terms. */
  readonly loss: number;
  readonly recovery: number;
  /** As a share of the premium. */
  readonly reinstatementPremium: number;
}

/** A row for each of the years, the loss-free ones too. */
export function asIfYears(
  losses: readonly number[],
  lossYears: readonly number[],
  years: readonly number[],
  treaty: Treaty,
): AsIfYear[] {
  const { cover, deductible, aad = 0 } = treaty;
  const rates = reinstatementRates(treaty);
  refuseTiming(treaty);
  checkLosses(losses);
  checkSameLength("lossYears", lossYears, "losses", losses);
  const placeOf = placesOf(years);
  const [counts, totals] = [new Float64Array(years.length), new Float64Array(years.length)];
  losses.forEach((loss, i) => {
    const place = placeOf.get(lossYears[i]);
    if (place === undefined)
      throw new InputError(`lossYears: ${lossYears[i]} is not among years. Add it, or leave its losses out.`);
    if (loss <= deductible) return;
    counts[place]++;
    totals[place] += Math.min(loss - deductible, cover);
  });
  const [limit, most] = [annualLimit(treaty), reinstatable(treaty)];
  return years.map((year, i) => {
    const recovery = clamp(totals[i] - aad, 0, limit);
    const reinstatementPremium = reinstatementCost(rates, 0, Math.min(recovery, most) / cover);
    return { year, count: counts[i], loss: totals[i], recovery, reinstatementPremium };
  });
}

/** The place of each year in its list. */
export function placesOf(years: readonly number[]): Map<number, number> {
  const places = new Map<number, number>();
  years.forEach((year, i) => {
    if (places.has(year)) throw new InputError(`years has ${year} twice. Give each year once.`);
    places.set(year, i);
  });
  return places;
}
