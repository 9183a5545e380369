// A programme's past volumes, as if they had been written in the year priced.
import { anniversaryOf, timeOfDay } from "../cells/treaty-years";
import { onLevel } from "../core/development/on-level";
import { InputError } from "../core/errors";
import type { Volumes } from "../core/experience/burning-cost";
import { sum } from "../core/numerics/arrays";
import { indicesOf, type Experience } from "./as-if";
import type { Programme } from "./programme";
import type { YearRating } from "./rating";

export interface Scaling extends Required<Volumes> {
  /** Ascending. */
  readonly years: readonly YearRating[];
  /** Their as-if volumes. */
  readonly byYear: readonly number[];
}

export function scalingOf(programme: Omit<Programme, "layers">, { developed }: Experience): Scaling {
  const { indexVolumes, pastVolume } = programme;
  const { index, targetIndex } = indicesOf(programme);
  if (indexVolumes === undefined && pastVolume === undefined && index.some((past) => past !== targetIndex)) {
    throw new InputError(
      "indexVolumes is missing: say true if past volumes are to be indexed like the losses, or false if they are at " +
        "the cost level of the year priced already, or count risks.",
    );
  }
  const levelOf = onLevelBy(programme);
  const years = (programme.years ?? [])
    .map(({ year, volume, onLevel = levelOf(year) }, i) => {
      const { development, reported } = developed[i];
      const ratio = indexVolumes ? targetIndex / index[i] : 1;
      return { year, onLevel, development, reported, volume: volume * onLevel * reported * ratio };
    })
    .sort((a, b) => a.year - b.year);
  const byYear = years.map(({ volume }) => volume);
  return {
    years,
    byYear,
    pastVolume: pastVolume ?? sum(byYear),
    targetVolume: programme.targetVolume ?? programme.volume ?? 1,
  };
}

/** Gives the factor that the rate changes give a treaty year. */
export function onLevelBy({
  rateChanges = [],
  premiumBasis,
  inception,
}: Pick<Programme, "rateChanges" | "premiumBasis" | "inception">): (year: number) => number {
  const anniversary = anniversaryOf(inception);
  const steps = {
    changeDates: rateChanges.map(({ date }) => timeOfDay(date, anniversary)),
    changes: rateChanges.map(({ change }) => change),
    basis: premiumBasis,
  };
  return (year) => onLevel(year, steps);
}
