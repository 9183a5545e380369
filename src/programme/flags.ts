// What to know about a price before quoting it.
import { yearlyTrend } from "../core/fitting/yearly-trend";
import type { Fit } from "./fit";
import type { Settings } from "./settings";
import type { Numbers } from "../cells/numbers";
import type { Experience } from "./experience";
import { lossSpan } from "./period";
import type { LayerPrice, Pricing } from "./prices";
import { layerName } from "./tower";

export function layerFlags({ fit, layers }: Pricing, numbers: Numbers): string[] {
  const { threshold, experience } = fit;
  const largest = experience.sorted.largest(1);
  const flags: string[] = [];
  const flag = (applies: (price: LayerPrice) => boolean, text: string) => {
    const names = layers.filter(applies).map(({ layer }) => layerName(layer, numbers));
    if (names.length > 0) flags.push(`${names.join(", ")}: ${text}`);
  };
  flag(
    ({ layer }) => layer.deductible < threshold,
    `the deductible is under the threshold (${numbers.short(threshold)}), so only the burning cost can be given.`,
  );
  flag(
    ({ layer }) => layer.deductible < experience.completeFrom,
    `the list misses losses under ${numbers.short(experience.completeFrom)}, so the burning cost is too low.`,
  );
  flag(
    ({ layer }) => layer.deductible < largest && largest < layer.deductible + layer.cover,
    `no loss has reached the top; the largest is ${numbers.short(largest)}. The burning cost gives the rest away free.`,
  );
  flag(
    ({ layer }) => layer.deductible >= largest,
    "no loss has reached this cover. The burning cost gives it away free.",
  );
  return flags;
}

/** The reason for each missing figure that no flag explains, once. */
export function missingReasons({ fit, layers, settings }: Pricing): string[] {
  if (fit.count === 0) return ["No loss is above the threshold. Lower it."];
  const figures = layers.flatMap(({ layer, expected, interval, ceded, base, margin }) => {
    const premiums = [ceded, base, margin];
    if (layer.deductible >= fit.threshold) return [...Object.values(expected), interval, ...premiums];
    return settings.method === "burning-cost" ? premiums : [];
  });
  return [...new Set(figures.flatMap((figure) => (figure instanceof Error ? figure.message : [])))];
}

/** Scaling by years takes every past year for as large as the one priced. */
export function trendWarning(fit: Fit, settings: Settings, numbers: Numbers): string | undefined {
  const { list, losses, period } = fit.experience;
  if (!period || settings.volumeBasis !== "years") return undefined;
  const years = (list.years ?? []).filter((year, i): year is number => year !== null && losses[i] > fit.threshold);
  const { growth = 0, isClear } = yearlyTrend(years, period.first, period.last) ?? {};
  if (!isClear) return undefined;
  return (
    `The count above the threshold ${growth > 0 ? "rises" : "falls"} by ${numbers.percent(Math.abs(growth))} a year, so the average year ` +
    `may price too ${growth > 0 ? "low" : "high"}. Index the losses, or scale by volume.`
  );
}

const DAYS_A_YEAR = 365.25;
/** A stretch without losses is suspect if, at the list's own rate, it should have had this many. */
const TELLING_COUNT = 7;

/** Why the calendar years from the first loss to the last may not be the years observed. */
export function periodWarning({ list }: Experience, settings: Settings, numbers: Numbers): string | undefined {
  const span = lossSpan(list);
  if (!span || settings.volumeBasis !== "years" || settings.yearsObserved !== undefined) return undefined;
  const calendar = span.last - span.first + 1;
  const yearly = list.losses.length / calendar;
  const empty = calendar - new Set(list.years?.filter((year) => year !== null)).size;
  if (empty > 0 && yearly >= TELLING_COUNT) {
    return `${empty} of the ${calendar} years from ${span.first} to ${span.last} had no loss. Check the years observed.`;
  }
  let [earliest, latest] = [Infinity, -Infinity];
  for (const date of list.dates ?? [])
    if (date !== null) [earliest, latest] = [Math.min(earliest, date), Math.max(latest, date)];
  const dated = (latest - earliest + 1) / DAYS_A_YEAR;
  if (!(dated > 0) || calendar - dated < Math.max(0.1, TELLING_COUNT / yearly)) return undefined;
  return (
    `The dates span only ${numbers.fixed(dated, 1)} of these ${calendar} calendar years. If the first or last year is ` +
    "incomplete, lower the years observed, or prices will be too low."
  );
}
