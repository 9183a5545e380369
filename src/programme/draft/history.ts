// The losses and years of a draft, as a programme has them.
import { yearOfSerial } from "../../cells/dates";
import { anniversaryOf, startOfYear } from "../../cells/treaty-years";
import { InputError } from "../../core/errors";
import type { LossList } from "../../readers/losses/loss-list";
import { listed } from "../../readers/table/remarks";
import type { LossHistory } from "../as-if";
import { isAYearAfter } from "../dating";
import { areYearsStated, lossesOf, standing } from "../losses";
import type { Loss } from "../programme";
import type { ByYear, Draft } from "./draft";
import { fromFactors } from "./factors";
import { isMarked, lapsedMarks } from "./marks";
import { inceptionOf, periodOf, type Period } from "./period";

/** All that the as-if losses depend on. A change to anything else leaves them as they are. */
export const HISTORY_CHOICES = [
  "reportingThreshold",
  "firstYear",
  "lastYear",
  "treatyYear",
  "wholeList",
  "anniversary",
  "basis",
  "datesArePolicies",
  "asAt",
  "excluded",
  "censored",
  "indexation",
  "inflation",
  "indices",
  "development",
  "developments",
  "reported",
  "factorsTable",
  "tail",
  "zeros",
  "lateClaims",
  "volumeBasis",
  "yearsObserved",
] as const;

export type HistoryChoices = Pick<Draft, (typeof HISTORY_CHOICES)[number]>;

/** Without indexation every year has this index, which a sheet then offers for typing over. */
const LEVEL_INDEX = 100;

export function historyOf(list: LossList, choices: HistoryChoices): LossHistory {
  const { indexation, reportingThreshold, basis, asAt, development = "none" } = choices;
  const period = periodOf(list, choices);
  if (!period) {
    if (indexation === "none" && development === "none")
      return { losses: markedLosses(list, choices), reportingThreshold, asAt };
    throw new InputError(
      "Indexation and development need the years of the losses. Choose their column, or turn them off.",
    );
  }
  const indices = indexation === "yearly" ? everyYear(choices.indices, period, "index") : undefined;
  const indexOf = (place: number) => (indexation === "rate" ? undefined : (indices?.[place] ?? LEVEL_INDEX));
  const typed: Partial<HistoryChoices> = development === "none" ? {} : choices;
  return {
    ...{ reportingThreshold, basis, asAt, tail: typed.tail },
    ...(development === "valuations" && {
      valuationDates: valuationDatesOf(list, asAt),
      zeros: choices.zeros,
      lateClaims: choices.lateClaims,
      // Its size is for `withVolumes` to say. That there is one decides how the losses are developed.
      pastVolume: hasOnePastVolume(choices) ? 1 : undefined,
    }),
    losses: markedLosses(list, choices),
    year: period.treaty,
    inception: inceptionOf(choices, list),
    index: indexOf(period.years.length),
    inflation: indexation === "rate" ? (choices.inflation ?? 0) : undefined,
    years: period.years.map((year, i) => {
      const [factor, reported] = [typed.developments?.[year], typed.reported?.[year]];
      const isTyped = (choices.factorsTable?.read.develops === "layer" ? reported : factor) !== undefined;
      const read = development === "typed" && !isTyped ? fromFactors(choices, period, year) : {};
      return { year, index: indexOf(i), development: factor, reported, ...read };
    }),
  };
}

function hasOnePastVolume({ volumeBasis, yearsObserved }: HistoryChoices): boolean {
  return volumeBasis === "years" ? yearsObserved !== undefined : volumeBasis !== "yearly";
}

/** Whether the list gives the day of each valuation, and they are not a year apart. */
export function hasUnevenValuations({ valuations }: LossList): boolean {
  return valuations?.dates?.some((date, i, dates) => i > 0 && !isAYearAfter(date, dates[i - 1])) ?? false;
}

/** A list that gives only the years of its valuations was valued on the day of the as-at date, or else at each year's end. */
function valuationDatesOf(list: LossList, asAt: number | undefined): number[] {
  const { valuations } = list;
  if (!valuations)
    throw new InputError(
      "The list has no valuations. Select one that has each claim at several dates, or type the factors.",
    );
  const { years, dates } = valuations;
  if (dates && !hasUnevenValuations(list)) return dates;
  const day = asAt !== undefined && yearOfSerial(asAt) === years.at(-1) ? anniversaryOf(asAt) : { month: 12, day: 31 };
  return years.map((year) => startOfYear(year, day));
}

/** Whether all that places a loss in time is one date, which may be that of the loss or of its policy. */
export function hasOnlyOneDate(list: LossList): boolean {
  return list.dates !== undefined && !list.policyDates && !areYearsStated(list);
}

function markedLosses(list: LossList, choices: HistoryChoices): Loss[] {
  const lapsed = lapsedMarks(list, choices);
  if (lapsed.length > 0) {
    throw new InputError(
      `The list has changed, and lacks these excluded or censored losses: ${listed(lapsed)}. Mark them again.`,
    );
  }
  const areOfPolicies = choices.basis === "risks-attaching" && hasOnlyOneDate(list);
  if (areOfPolicies && !choices.datesArePolicies) {
    throw new InputError(
      "For risks attaching, a loss belongs to the year in which its policy started. " +
        (choices.datesArePolicies === undefined
          ? "Say under Period whether the list's dates are those of the policies."
          : "Choose the column of policy dates or policy years under Losses."),
    );
  }
  const [isExcluded, isCensored] = [isMarked(list, choices.excluded), isMarked(list, choices.censored)];
  return lossesOf(list, choices.development === "valuations").map((loss, i) => ({
    ...(choices.zeros === "settled" ? standing(loss) : loss),
    ...(areOfPolicies && { date: undefined, policyDate: loss.date }),
    ...(isExcluded(i) && { excluded: true }),
    ...(isCensored(i) && { censored: true }),
  }));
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
