// How a draft scales its past years to the year priced, and where its premium income stands.
import { InputError } from "../../core/errors";
import type { LossList } from "../../readers/losses/loss-list";
import type { LossHistory } from "../as-if";
import type { Programme } from "../programme";
import type { Draft } from "./draft";
import { everyYear } from "./history";
import { periodOf, yearPriced, yearsOf, type Period } from "./period";

export type PastOfDraft = Omit<Programme, "layers">;

/** Completes a history with its volumes. */
export function withVolumes(history: LossHistory, list: LossList, draft: Draft): PastOfDraft {
  const period = periodOf(list, draft);
  const volume = incomeOf(draft, list);
  const byCount = (pastVolume: number | undefined, targetVolume: number): PastOfDraft => ({
    ...history,
    years: history.years?.map((year) => ({ ...year, volume: 1 })),
    indexVolumes: false,
    volume,
    pastVolume,
    targetVolume,
  });
  switch (draft.volumeBasis) {
    case "years":
      return byCount(period ? draft.yearsObserved : given(draft.yearsObserved, "the years observed"), 1);
    case "count":
      return byCount(countInPeriod(list, draft, period) || 1, given(draft.lossesPerYear, "the losses a year"));
    case "total":
      return byCount(given(draft.pastVolume, "the past volume"), given(draft.targetVolume, "the target volume"));
    case "yearly": {
      if (!period) {
        throw new InputError("The list has no years or dates. Scale by another measure, or choose their column.");
      }
      const volumes = everyYear(draft.volumes, period, "volume");
      if (draft.indexation !== "none" && draft.indexVolumes === undefined) {
        throw new InputError("Say whether the volumes are to be indexed like the losses.");
      }
      return {
        ...history,
        years: history.years?.map((past, i) => ({ ...past, volume: volumes[i], onLevel: draft.onLevels?.[past.year] })),
        ...(takesRateChanges(draft) && { rateChanges: draft.rateChanges, premiumBasis: draft.premiumBasis }),
        indexVolumes: draft.indexVolumes ?? false,
        volume,
        targetVolume: draft.volumesArePremium ? undefined : volumes[period.years.length],
      };
    }
  }
}

/** A change of tariff moves premiums, and no count of vehicles or years. */
export function takesRateChanges({ volumeBasis, volumesArePremium }: Draft): boolean {
  return volumeBasis === "yearly" && volumesArePremium !== false;
}

function given(value: number | undefined, what: string): number {
  if (value === undefined) throw new InputError(`Enter ${what} to see prices.`);
  return value;
}

export function countInPeriod(list: LossList, draft: Draft, period: Period | undefined): number {
  if (!period) return list.losses.length;
  return yearsOf(list, draft).filter((year) => year === null || (year >= period.first && year <= period.last)).length;
}

/** The year whose volume is the premium income, if that is where it stands. */
function yearOfIncome(draft: Draft, list: LossList | undefined): number | undefined {
  return draft.volumesArePremium ? yearPriced(draft, list) : undefined;
}

/** The premium income of the year priced, if it is known. */
export function incomeOf(draft: Draft, list: LossList | undefined): number | undefined {
  const year = yearOfIncome(draft, list);
  return year === undefined ? draft.income : draft.volumes[year];
}

export function withIncome(draft: Draft, list: LossList | undefined, income: number | undefined): Partial<Draft> {
  const year = yearOfIncome(draft, list);
  return year === undefined ? { income } : { income: undefined, volumes: { ...draft.volumes, [year]: income } };
}

/** Once volumes are premiums, an income that was typed apart from them is that of the year priced. */
export function withVolumeKind(draft: Draft, list: LossList | undefined, volumesArePremium: boolean): Partial<Draft> {
  const moves = volumesArePremium && draft.income !== undefined;
  return { volumesArePremium, ...(moves && withIncome({ ...draft, volumesArePremium }, list, draft.income)) };
}
