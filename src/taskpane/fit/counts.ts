// The number of losses above the threshold in each year.
import { yearlyTrend } from "../../core/fitting/yearly-trend";
import { sum } from "../../core/numerics/arrays";
import type { PlotData, Series } from "../ui/plot-settings";
import { countsAbove, scalingOf, yearsAbove } from "../../programme/as-if";
import type { PastOfDraft } from "../../programme/draft/volumes";
import type { Fit } from "../../programme/alphas";

export interface YearlyCounts {
  readonly plot: PlotData;
  /** The trend's change from one year to the next: 0.05 is 5% more. */
  readonly growth?: number;
  /** Whether it is too steep for chance, and matters: 3 standard errors, and 20% from the middle year to the last. */
  readonly isClear: boolean;
}

/** Nothing if the list has no years. With volumes by year, it also shows the counts that they alone would explain. */
export function yearlyCounts({ experience, threshold }: Fit, past: PastOfDraft | undefined): YearlyCounts | undefined {
  if (experience.years.length === 0) return undefined;
  const period = { years: experience.years, first: experience.years[0], last: Math.max(...experience.years) };
  const [years, counts] = [yearsAbove(experience, threshold), countsAbove(experience, threshold)];
  const byYear = (value: (year: number, i: number) => number) => period.years.map((x, i) => ({ x, y: value(x, i) }));

  const series: Series[] = [{ label: "Losses", look: "bars", colour: "data", points: byYear((_, i) => counts[i]) }];
  const trend = yearlyTrend(years, period.first, period.last);
  if (trend)
    series.push({ label: "Trend", look: "line", colour: "first", points: byYear((x) => trend.expectedCount(x)) });
  const volumes = past ? scalingOf(past).byYear : [];
  if (volumes.some((volume) => volume !== volumes[0])) {
    const rate = years.length / sum(volumes);
    series.push({ label: "By volume", look: "dashed", colour: "second", points: byYear((_, i) => rate * volumes[i]) });
  }
  return {
    growth: trend?.growth,
    isClear: trend?.isClear ?? false,
    plot: {
      description: "Bar chart of the number of losses above the threshold in each year, with their trend",
      x: { title: "Year", unit: "year", min: period.first - 0.6, max: period.last + 0.6 },
      y: { title: "Losses above threshold", min: 0 },
      series,
    },
  };
}
