import { anniversaryOf, NEW_YEAR, startOfYear, treatyYearOf } from "../../cells/treaty-years";
import type { LossList } from "../../readers/losses/loss-list";
import { areYearsStated } from "../losses";
import type { Draft } from "./draft";

/** The years in which losses were watched for, and the year that is priced. */
export interface Period {
  readonly years: readonly number[];
  readonly first: number;
  readonly last: number;
  readonly treaty: number;
}

type Calendar = Pick<Draft, "anniversary" | "basis">;
export type PeriodChoices = Calendar & Pick<Draft, "firstYear" | "lastYear" | "treatyYear" | "wholeList" | "asAt">;

const known = new WeakMap<LossList, Calendar & { readonly years: readonly (number | null)[] }>();

/** The treaty year of each loss: that of its date or its policy's, or else the year that the list gives it. */
export function yearsOf(list: LossList, { anniversary, basis }: Calendar): readonly (number | null)[] {
  let found = known.get(list);
  if (!found || found.anniversary !== anniversary || found.basis !== basis) {
    const ofPolicies = basis === "risks-attaching" ? list.policyDates : undefined;
    const dates = areYearsStated(list) ? undefined : (ofPolicies ?? (anniversary && list.dates));
    const years = dates?.map((date, i) =>
      date === null ? (list.years?.[i] ?? null) : treatyYearOf(date, anniversary ?? NEW_YEAR),
    );
    known.set(list, (found = { anniversary, basis, years: years ?? list.years ?? [] }));
  }
  return found.years;
}

/** By default it runs from the first loss to the last, or on to the as-at date. Nothing for a list without years. */
export function periodOf(list: LossList, choices: PeriodChoices): Period | undefined {
  let [earliest, latest] = [Infinity, -Infinity];
  for (const year of yearsOf(list, choices))
    if (year !== null) [earliest, latest] = [Math.min(earliest, year), Math.max(latest, year)];
  if (earliest > latest) return undefined;
  if (choices.asAt !== undefined)
    latest = Math.max(latest, treatyYearOf(choices.asAt, choices.anniversary ?? NEW_YEAR));
  const { firstYear = earliest, lastYear = latest, treatyYear = latest + 1, wholeList } = choices;
  const first = wholeList ? Math.min(firstYear, earliest) : firstYear;
  const last = Math.max(wholeList ? latest : first, lastYear);
  const all = Array.from({ length: last - first + 1 }, (_, i) => first + i);
  return { years: all, first, last, treaty: Math.max(treatyYear, last + 1) };
}

export function yearPriced(draft: PeriodChoices, list: LossList | undefined): number | undefined {
  return (list && periodOf(list, draft))?.treaty ?? draft.treatyYear;
}

/** The first day of the year priced, if the user has said when treaty years start. */
export function inceptionOf(draft: PeriodChoices, list: LossList | undefined): number | undefined {
  const year = yearPriced(draft, list);
  return draft.anniversary && year && startOfYear(year, draft.anniversary);
}

/** An inception is both the year priced and the day on which every year starts. */
export function withInception(inception: number | undefined): Partial<Draft> {
  if (inception === undefined) return { anniversary: undefined };
  const anniversary = anniversaryOf(inception);
  return { anniversary, treatyYear: treatyYearOf(inception, anniversary) };
}
