// How a draft scales its past years to the year priced.
import { yearWithFraction } from "../../cells/dates";
import { onLevel } from "../../core/development/on-level";
import { InputError } from "../../core/errors";
import type { LossList } from "../../readers/losses/loss-list";
import type { LossHistory } from "../as-if";
import type { Programme } from "../programme";
import type { ByYear, Draft } from "./draft";
import { everyYear } from "./history";
import { periodOf, type Period } from "./period";

export type PastOfDraft = Omit<Programme, "layers">;

/** Completes a history with its volumes. */
export function withVolumes(history: LossHistory, list: LossList, draft: Draft): PastOfDraft {
  const period = periodOf(list, draft);
  const byCount = (pastVolume: number | undefined, targetVolume: number): PastOfDraft => ({
    ...history,
    years: history.years?.map((year) => ({ ...year, volume: 1 })),
    indexVolumes: false,
    volume: draft.income,
    pastVolume,
    targetVolume,
  });
  switch (draft.volumeBasis) {
    case "years":
      return byCount(period ? draft.yearsObserved : given(draft.yearsObserved, "the years observed"), 1);
    case "count":
      return byCount(countInPeriod(list, period) || 1, given(draft.lossesPerYear, "the losses a year"));
    case "total":
      return byCount(given(draft.pastVolume, "the past volume"), given(draft.targetVolume, "the target volume"));
    case "yearly": {
      if (!period) {
        throw new InputError("The list has no years or dates. Scale by another measure, or choose their column.");
      }
      const volumes = everyYear(draft.volumes, period, "volume");
      const [target, onLevels] = [volumes[period.years.length], onLevelsOf(draft, period)];
      const income = incomeOf(draft, list);
      if (draft.indexation !== "none" && draft.indexVolumes === undefined) {
        throw new InputError("Say whether the volumes are to be indexed like the losses.");
      }
      return {
        ...history,
        years: history.years?.map((past, i) => ({
          ...past,
          volume: volumes[i],
          onLevel: draft.onLevels?.[past.year] ?? onLevels[past.year],
        })),
        indexVolumes: draft.indexVolumes ?? false,
        volume: income,
        targetVolume: income === target ? undefined : target,
      };
    }
  }
}

function given(value: number | undefined, what: string): number {
  if (value === undefined) throw new InputError(`Enter ${what} to see prices.`);
  return value;
}

export function countInPeriod({ losses, years }: LossList, period: Period | undefined): number {
  if (!period || !years) return losses.length;
  return years.filter((year) => year === null || (year >= period.first && year <= period.last)).length;
}

/** The factor that the rate changes give each year; nothing without any. */
export function onLevelsOf({ rateChanges = [], premiumBasis }: Draft, { years }: Period): ByYear {
  if (rateChanges.length === 0) return {};
  const steps = {
    changeDates: rateChanges.map(({ from }) => yearWithFraction(from)),
    changes: rateChanges.map(({ change }) => change),
    basis: premiumBasis,
  };
  return Object.fromEntries(years.map((year) => [year, onLevel(year, steps)]));
}

/** The premium income of the year priced, if it is known. */
export function incomeOf(draft: Draft, list: LossList | undefined): number | undefined {
  const year = list && draft.volumeBasis === "yearly" ? periodOf(list, draft)?.treaty : undefined;
  const volume = year && draft.volumes[year];
  // Volumes that are relative to the year priced are no premiums.
  return draft.income ?? (volume === 1 ? undefined : volume);
}
