import { serialOf, yearOfSerial } from "../../cells/dates";
import { InputError } from "../../core/errors";
import type { LossList } from "../../readers/losses/loss-list";
import type { Draft } from "./draft";

/** The years in which losses were watched for, and the year that is priced. */
export interface Period {
  readonly years: readonly number[];
  readonly first: number;
  readonly last: number;
  readonly treaty: number;
}

export type PeriodChoices = Pick<Draft, "firstYear" | "lastYear" | "treatyYear" | "wholeList" | "asAt">;

/** By default it runs from the first loss to the last, or on to the as-at date. Nothing for a list without years. */
export function periodOf({ years = [] }: LossList, choices: PeriodChoices): Period | undefined {
  let [earliest, latest] = [Infinity, -Infinity];
  for (const year of years) if (year !== null) [earliest, latest] = [Math.min(earliest, year), Math.max(latest, year)];
  if (earliest > latest) return undefined;
  if (choices.asAt !== undefined) latest = Math.max(latest, yearOfSerial(choices.asAt));
  const { firstYear = earliest, lastYear = latest, treatyYear = latest + 1, wholeList } = choices;
  const first = wholeList ? Math.min(firstYear, earliest) : firstYear;
  const last = Math.max(wholeList ? latest : first, lastYear);
  const all = Array.from({ length: last - first + 1 }, (_, i) => first + i);
  return { years: all, first, last, treaty: Math.max(treatyYear, last + 1) };
}

/** The share of a year that has passed by the end of the as-at date. */
export function shareElapsed(year: number, asAt: number | undefined): number {
  if (asAt === undefined) return 1;
  const [start = 0, end = 0] = [serialOf(year, 1, 1), serialOf(year + 1, 1, 1)];
  if (asAt < start) throw new InputError(`The as-at date is before ${year}. Correct it, or end the period earlier.`);
  return asAt < end ? (Math.floor(asAt) + 1 - start) / (end - start) : 1;
}
