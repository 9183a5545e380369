// What a tower or a table of years, once read, changes in a draft.
import type { TowerLayer } from "../../readers/tower/read-tower";
import type { ReadYear } from "../../readers/years/read-years";
import type { Limit, ProgrammeLayer } from "../programme";
import type { ByYear, Draft } from "./draft";
import type { Period } from "./period";

/** An offer that is a rate becomes a premium, which for a rate on income needs the income. */
export function towerOf(layers: readonly TowerLayer[], income: number | undefined): ProgrammeLayer[] {
  const limit = (amount: number): Limit => (amount === Infinity ? "unlimited" : amount);
  return layers.map(({ cover, deductible, aad, aal = Infinity, reinstatements = Infinity, rates, share, ...offer }) => {
    const offers = [
      offer.offered,
      (offer.offeredRate ?? NaN) * (income ?? NaN),
      (offer.offeredRateOnLine ?? NaN) * cover,
    ];
    return {
      cover: limit(cover),
      deductible,
      aad,
      aal: aal < Infinity ? aal : undefined,
      reinstatements: limit(reinstatements),
      rates,
      share,
      offered: offers.find((premium) => premium && premium < Infinity),
    };
  });
}

/** Each column that the table has is put to use. Its latest year is the one priced, if that is after the period. */
export function withYears(draft: Draft, period: Period, years: readonly ReadYear[]): Partial<Draft> {
  const column = (member: "index" | "volume"): ByYear | undefined => {
    const entries = years.flatMap((entry) => (entry[member] ? [[entry.year, entry[member]] as const] : []));
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  };
  const [indices, volumes] = [column("index"), column("volume")];
  const rateChanges = years.flatMap(({ year, rateChange }) => (rateChange ? { from: year, change: rateChange } : []));
  const latest = Math.max(...years.map(({ year }) => year));
  return {
    ...(indices && { indices, indexation: "yearly" }),
    // What was said of other volumes need not hold for these.
    ...(volumes && { volumes, volumeBasis: "yearly", indexVolumes: undefined, onLevels: undefined }),
    ...(rateChanges.length > 0 && { rateChanges }),
    treatyYear: latest > period.last ? latest : draft.treatyYear,
  };
}
