// Whether the number of losses a year rises or falls.
import { attempt, orNothing } from "../outcome";
import { fitTrend } from "./trend";

export interface YearlyTrend {
  /** The change from one year to the next: 0.05 is 5% more. */
  readonly growth: number;
  /** Whether it is too steep for chance, and large enough to matter. */
  readonly isClear: boolean;
  expectedCount(year: number): number;
}

/** Lists are looked at under many thresholds, so two standard errors would raise false alarms. */
export const STANDARD_ERRORS = 3;
/** From the middle year to the last. Less is lost in the uncertainty of any price. */
export const TELLING_GROWTH = 1.2;

/** From the year of each loss, observed from `first` to `last`. Nothing if no trend fits. */
export function yearlyTrend(lossYears: readonly number[], first: number, last: number): YearlyTrend | undefined {
  // The regression knows only whole steps of time, so it takes years as well as days.
  const trend = orNothing(attempt(() => fitTrend(lossYears, first, last)));
  if (!trend) return undefined;
  const span = last - first + 1;
  const slope = Math.abs(trend.growthPerDay);
  // The information on the slope is the count times the variance of a year drawn evenly from the span.
  const standardError = Math.sqrt(12 / (lossYears.length * (span * span - 1)));
  return {
    growth: Math.expm1(trend.growthPerDay),
    isClear: slope > STANDARD_ERRORS * standardError && (slope * (span - 1)) / 2 > Math.log(TELLING_GROWTH),
    expectedCount: (year) => trend.expectedCount(year, year),
  };
}
