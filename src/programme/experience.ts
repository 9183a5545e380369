// The losses at the cost level of the year that is priced, and the volumes that scale them to that year.
import { InputError } from "../core/errors";
import { asIf, type Indexation } from "../core/experience/as-if";
import type { Volumes } from "../core/experience/burning-cost";
import { sortLosses, type SortedLosses } from "../core/fitting/sorted-losses";
import { sum } from "../core/numerics/arrays";
import type { LossList } from "../readers/losses/loss-list";
import type { ByYear, Settings } from "./settings";
import { periodOf, type Period } from "./period";

export interface Experience {
  readonly list: LossList;
  readonly period?: Period;
  /** Missing without indexation. */
  readonly index?: Indexation;
  /** Indexed, in the order of the list. */
  readonly losses: readonly number[];
  readonly sorted: SortedLosses;
  /** As stated, or else the smallest loss; not indexed. */
  readonly reportingThreshold: number;
  /** The lowest threshold above which no year misses losses. */
  readonly completeFrom: number;
}

export type ExperienceSettings = Pick<
  Settings,
  "reportingThreshold" | "firstYear" | "lastYear" | "treatyYear" | "indexation" | "inflation" | "indices"
>;

export function smallestLoss({ losses }: LossList): number {
  return losses.reduce((least, loss) => Math.min(least, loss));
}

export function experienceOf(list: LossList, settings: ExperienceSettings): Experience {
  const period = periodOf(list, settings);
  const { reportingThreshold = smallestLoss(list) } = settings;
  const common = { list, period, reportingThreshold };
  if (settings.indexation === "none") {
    return { ...common, losses: list.losses, sorted: sortLosses(list.losses), completeFrom: reportingThreshold };
  }
  const years = (list.years ?? []).filter((year) => year !== null);
  const missing = list.losses.length - years.length;
  if (!period || missing > 0) {
    throw new InputError(
      `Indexation needs the year of every loss, and ${missing === 1 ? "one has" : `${missing} have`} none. ` +
        "Complete the list, or turn indexation off.",
    );
  }
  const index = indexOf(period, settings);
  const indexed = asIf(index);
  const losses = list.losses.map((loss, i) => indexed(loss, years[i]));
  const completeFrom = Math.max(...period.years.map((year) => indexed(reportingThreshold, year)));
  return { ...common, index, losses, sorted: sortLosses(losses), completeFrom };
}

/** The sheet rounds its index likewise, or a last bit could put a loss on the other side of a round threshold there. */
export const INDEX_DECIMALS = 8;

function indexOf(period: Period, { indexation, inflation = 0, indices }: ExperienceSettings): Indexation {
  const values =
    indexation === "yearly"
      ? everyYear(indices, period, "index")
      : [...period.years, period.treaty].map((year) =>
          Number((100 * (1 + inflation) ** (year - period.first)).toFixed(INDEX_DECIMALS)),
        );
  return { years: period.years, index: values.slice(0, -1), targetIndex: values[values.length - 1] };
}

export interface Scaling extends Required<Volumes> {
  /** The volume of each year of the period, where it is given by year. */
  readonly byYear?: readonly number[];
}

export function scalingOf({ list, period }: Experience, settings: Settings): Scaling {
  switch (settings.volumeBasis) {
    case "years":
      return {
        pastVolume: given(settings.yearsObserved ?? period?.years.length, "the years observed"),
        targetVolume: 1,
      };
    case "count":
      return { pastVolume: list.losses.length, targetVolume: given(settings.lossesPerYear, "the losses a year") };
    case "total":
      return {
        pastVolume: given(settings.pastVolume, "the past volume"),
        targetVolume: given(settings.targetVolume, "the target volume"),
      };
    case "yearly": {
      if (!period)
        throw new InputError("The list has no years or dates. Scale by another measure, or choose their column.");
      const volumes = everyYear(settings.volumes, period, "volume");
      const byYear = volumes.slice(0, -1);
      return { pastVolume: sum(byYear), targetVolume: volumes[byYear.length], byYear };
    }
  }
}

function given(value: number | undefined, what: string): number {
  if (value === undefined) throw new InputError(`Enter ${what} to see prices.`);
  return value;
}

/** The entries of the period's years, and last that of the year priced. */
function everyYear(entries: ByYear, period: Period, what: string): number[] {
  const years = [...period.years, period.treaty];
  const missing = years.filter((year) => entries[year] === undefined);
  if (missing.length > 0) {
    const others = missing.length > 3 ? ` and ${missing.length - 3} more` : "";
    throw new InputError(`Enter the ${what} of ${missing.slice(0, 3).join(", ")}${others}.`);
  }
  return years.flatMap((year) => entries[year] ?? []);
}
