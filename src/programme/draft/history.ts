// The losses and years of a draft, as a programme has them.
import { yearOfSerial } from "../../cells/dates";
import { InputError } from "../../core/errors";
import type { LossList } from "../../readers/losses/loss-list";
import { listed } from "../../readers/table/remarks";
import type { LossHistory } from "../as-if";
import type { Loss } from "../programme";
import { developmentOf } from "./development";
import type { ByYear, Draft } from "./draft";
import { isMarked, lapsedMarks } from "./marks";
import { periodOf, shareElapsed, type Period } from "./period";

/** All that the as-if losses depend on. A change to anything else leaves them as they are. */
export const HISTORY_CHOICES = [
  "reportingThreshold",
  "firstYear",
  "lastYear",
  "treatyYear",
  "wholeList",
  "asAt",
  "excluded",
  "censored",
  "indexation",
  "inflation",
  "indices",
  "development",
  "developments",
  "reported",
  "tail",
  "zeros",
  "lateClaims",
] as const;

export type HistoryChoices = Pick<Draft, (typeof HISTORY_CHOICES)[number]>;

/** Without indexation every year has this index, which a sheet then offers for typing over. */
const LEVEL_INDEX = 100;

export function historyOf(list: LossList, choices: HistoryChoices): LossHistory {
  const { indexation, reportingThreshold, development = "none" } = choices;
  const period = periodOf(list, choices);
  const losses = lossesOf(list, choices);
  if (!period) {
    if (indexation === "none" && development === "none") return { losses, reportingThreshold };
    throw new InputError(
      "Indexation and development need the years of the losses. Choose their column, or turn them off.",
    );
  }
  const indices = indexation === "yearly" ? everyYear(choices.indices, period, "index") : undefined;
  const indexOf = (place: number) => (indexation === "rate" ? undefined : (indices?.[place] ?? LEVEL_INDEX));
  const found = development === "valuations" ? developmentOf(list, period, choices) : undefined;
  const typed: Partial<HistoryChoices> = development === "none" ? {} : choices;
  return {
    losses,
    reportingThreshold,
    year: period.treaty,
    index: indexOf(period.years.length),
    inflation: indexation === "rate" ? (choices.inflation ?? 0) : undefined,
    years: period.years.map((year, i) => ({
      year,
      index: indexOf(i),
      development: typed.developments?.[year] ?? found?.developments[year],
      reported: (typed.reported?.[year] ?? found?.reported[year] ?? 1) * shareElapsed(year, choices.asAt),
    })),
  };
}

function lossesOf(list: LossList, choices: HistoryChoices): Loss[] {
  const lapsed = lapsedMarks(list, choices);
  if (lapsed.length > 0) {
    throw new InputError(
      `The list has changed, and lacks these excluded or censored losses: ${listed(lapsed)}. Mark them again.`,
    );
  }
  const { asAt = Infinity } = choices;
  const lastYear = asAt < Infinity ? yearOfSerial(asAt) : Infinity;
  const [isExcluded, isCensored] = [isMarked(list, choices.excluded), isMarked(list, choices.censored)];
  return list.losses.map((amount, i) => {
    const [year, date] = [list.years?.[i] ?? undefined, list.dates?.[i] ?? undefined];
    if (((date ?? 0) >= asAt + 1 || (year ?? 0) > lastYear) && !isExcluded(i)) {
      throw new InputError(`A loss of ${year} is after the as-at date. Correct the date, or exclude the loss.`);
    }
    return {
      amount,
      year,
      date,
      claim: list.claims?.[i] ?? undefined,
      excluded: isExcluded(i),
      censored: isCensored(i),
    };
  });
}

/** The entries of the period's years, and last that of the year priced. */
export function everyYear(entries: ByYear, period: Period, what: string): number[] {
  const years = [...period.years, period.treaty];
  const missing = years.filter((year) => entries[year] === undefined);
  if (missing.length > 0) {
    const others = missing.length > 3 ? ` and ${missing.length - 3} more` : "";
    throw new InputError(`Enter the ${what} of ${missing.slice(0, 3).join(", ")}${others}.`);
  }
  return years.flatMap((year) => entries[year] ?? []);
}
