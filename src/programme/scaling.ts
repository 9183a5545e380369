// A programme's past volumes, as if they had been written in the year priced.
import { FIRST_SERIAL_AMONG_YEARS } from "../cells/dates";
import { anniversaryOf, timeOfDay } from "../cells/treaty-years";
import type { Emergence } from "../core/development/emergence";
import { onLevel } from "../core/development/on-level";
import { InputError } from "../core/errors";
import type { Volumes } from "../core/experience/burning-cost";
import { sum } from "../core/numerics/arrays";
import { indicesOf, type Experience } from "./as-if";
import { triangleOf } from "./late-claims";
import type { Links, Programme } from "./programme";
import type { YearRating } from "./rating";

export interface Scaling extends Required<Volumes> {
  /** Ascending. */
  readonly years: readonly YearRating[];
  /** Their as-if volumes. */
  readonly byYear: readonly number[];
  /** With late claims, the triangle of the counts above the threshold. The years' shares are then from it. */
  readonly counts?: Emergence;
}

type PastTerms = Omit<Programme, "layers">;

/** What the fits are scaled by. Only with late claims does it depend on the threshold. */
export function scalingOf(programme: PastTerms, experience: Experience, threshold: number): Scaling {
  const { triangle, ...scaling } = scalingBy(programme, experience, (x) => Number(x > threshold), programme.countLinks);
  return { ...scaling, counts: triangle };
}

/** With late claims, each year counts by what has emerged of it in the triangle of this measure: Cape Cod. */
export function scalingBy(
  programme: PastTerms,
  { developed, aged }: Experience,
  measure: (amount: number, costs: number) => number,
  links: Links | undefined,
): Scaling & { readonly triangle?: Emergence } {
  const { indexVolumes, pastVolume } = programme;
  const { index, targetIndex } = indicesOf(programme);
  if (indexVolumes === undefined && pastVolume === undefined && index.some((past) => past !== targetIndex)) {
    throw new InputError(
      "indexVolumes is missing: say true if past volumes are to be indexed like the losses, or false if they are at " +
        "the cost level of the year priced already, or count risks.",
    );
  }
  const levelOf = onLevelBy(programme);
  const whole = (programme.years ?? [])
    .map(({ year, volume, onLevel = levelOf(year), reported }, i) => {
      const ratio = indexVolumes ? targetIndex / index[i] : 1;
      return { ...developed[i], onLevel, reported, volume: volume * onLevel * ratio };
    })
    .sort((a, b) => a.year - b.year);
  const volumes = whole.map(({ volume }) => volume);
  const triangle = aged && triangleOf(aged, measure, volumes, links);
  const years = whole.map(({ year, onLevel, development, elapsed, volume, reported: typed }, i) => {
    // A triangle ends at the age of the first year, which may not have run its course itself.
    const reported = typed ?? (triangle ? triangle.shares[i] * whole[0].elapsed : elapsed);
    return { year, onLevel, development, reported, volume: volume * reported };
  });
  const byYear = years.map(({ volume }) => volume);
  return {
    years,
    byYear,
    triangle,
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
    // A number too small for a date is a year with its fraction already.
    changeDates: rateChanges.map(({ date }) => (date < FIRST_SERIAL_AMONG_YEARS ? date : timeOfDay(date, anniversary))),
    changes: rateChanges.map(({ change }) => change),
    basis: premiumBasis,
  };
  return (year) => onLevel(year, steps);
}
