// The number of losses above the threshold in each year.
import { yearlyTrend } from "../../core/fitting/yearly-trend";
import { sum } from "../../core/numerics/arrays";
import type { Fit } from "../alphas";
import { countsAbove, yearsAbove } from "../as-if";
import type { Programme } from "../programme";
import { scalingOf } from "../scaling";

export interface YearlyCounts {
  readonly years: readonly number[];
  readonly counts: readonly number[];
  readonly trend?: {
    readonly counts: readonly number[];
    /** From one year to the next: 0.05 is 5% more. */
    readonly growth: number;
    /** Whether it is too steep for chance, and matters: 3 standard errors, and 20% from the middle year to the last. */
    readonly isClear: boolean;
  };
  /** The counts that the volumes alone would explain, where they differ. */
  readonly byVolume?: readonly number[];
}

/** Nothing if the list has no years. */
export function yearlyCounts(
  { experience, threshold }: Fit,
  past: Omit<Programme, "layers"> | undefined,
): YearlyCounts | undefined {
  const { years } = experience;
  if (years.length === 0) return undefined;
  const ofLosses = yearsAbove(experience, threshold);
  const trend = yearlyTrend(ofLosses, years[0], years[years.length - 1]);
  const volumes = past ? scalingOf(past, experience, threshold).byYear : [];
  const rate = ofLosses.length / sum(volumes);
  return {
    years,
    counts: countsAbove(experience, threshold),
    trend: trend && {
      growth: trend.growth,
      isClear: trend.isClear,
      counts: years.map((year) => trend.expectedCount(year)),
    },
    byVolume: volumes.some((volume) => volume !== volumes[0]) ? volumes.map((volume) => rate * volume) : undefined,
  };
}
