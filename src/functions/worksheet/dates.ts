// Dates and years among a function's arguments.
import {
  FIRST_SERIAL_AMONG_YEARS,
  isDateText,
  isLikelyDate,
  LAST_SERIAL,
  resolveTypedDate,
  yearOfSerial,
} from "../../cells/dates";
import { parseYear } from "../../cells/years";
import { inSteps, type Argument } from "./arguments";
import type { CellReader, Cells } from "./cells";
import { List } from "./lists";
import { dayOrderOf, parseDates, typedDateAt } from "./typed-dates";

export function isTimeText(text: string): boolean {
  return isDateText(text) || parseYear(text) !== undefined;
}

/** A list whose entries may be dates. Read it with `readDates`, or match it with `readYear`. */
export function dateList(help: string): Argument<List> {
  return inSteps(help, function* (cells) {
    const list = new List(cells, isTimeText);
    yield* parseDates(list.cells);
    return list;
  });
}

/** The serials of a list of dates. A blank is no date. */
export function readDates(list: List): number[] {
  const { indices, numbers } = list.filled(readDate);
  refuseStrayDate(numbers, (place, fault) => list.cells.refuse(indices[place], fault));
  return numbers;
}

/** With fewer dates beside it, a number may be the year of a simulation. */
const LEAST_DATES = 3;
/** A century. A date that is further than this from all others is a placeholder, such as 31 December 9999, or a year. */
const STRAY_DAYS = 36_525;

/**
 * Refuses one value, however often it occurs, that cannot be a date of the same list as all the others. `isNoDate` tells
 * the values that the list may hold beside its dates.
 */
export function refuseStrayDate(
  serials: readonly number[],
  refuse: (place: number, fault: string) => never,
  isNoDate: (value: number) => boolean = () => false,
): void {
  const place = serials.findIndex((serial) => !isLikelyDate(serial) && !isNoDate(serial));
  if (place < 0) return;
  const stray = serials[place];
  let [strays, others] = [0, 0];
  for (const serial of serials) {
    const isFar = stray < FIRST_SERIAL_AMONG_YEARS || Math.abs(serial - stray) > STRAY_DAYS;
    if (serial === stray) strays++;
    else if (isLikelyDate(serial) && isFar) others++;
    else if (!isNoDate(serial)) return;
  }
  if (others >= (stray === LAST_SERIAL ? 1 : LEAST_DATES) && others > strays) {
    refuse(place, "cannot be a date among the others. Correct it");
  }
}

/** The serial of a day, without its time. */
export function readDate(cells: Cells, index: number): number {
  const typed = typedDateAt(cells, index);
  if (typed) {
    return (
      resolveTypedDate(typed, () => dayOrderOf(cells)) ??
      cells.refuse(index, "could have the day or the month first. Enter it as a date, or as text like 2021-03-04")
    );
  }
  const serial = plainNumberAt(cells, index);
  if (serial >= 1 && serial < LAST_SERIAL + 1) return Math.floor(serial);
  return cells.refuse(index, "is not a date. Enter it as a date, or as text like 2021-03-04");
}

/** A year, or the calendar year of a date, which needs no order of day and month. */
export const readYear: CellReader<number> = (cells, index) => {
  const typed = typedDateAt(cells, index);
  const given = cells.at(index);
  const year = !typed && typeof given === "string" ? parseYear(given) : undefined;
  const value = typed?.["day-first"] ?? typed?.["month-first"] ?? year ?? plainNumberAt(cells, index);
  if (typed || (value >= FIRST_SERIAL_AMONG_YEARS && value < LAST_SERIAL + 1)) return yearOfSerial(value);
  if (Number.isInteger(value) && value > 0 && value < FIRST_SERIAL_AMONG_YEARS) return value;
  return cells.refuse(index, `is not a year or a date${value === 0 ? "; a blank cell counts as 0" : ""}. Enter one`);
};

/** The years of a simulation are numbered on through the serials of dates, so a whole number stands as it is. */
export const readNumberedYear: CellReader<number> = (cells, index) => {
  const value = plainNumberAt(cells, index);
  const isNumber = typeof cells.at(index) === "number" || !typedDateAt(cells, index);
  return isNumber && Number.isInteger(value) && value > 0 ? value : readYear(cells, index);
};

/** Only bare digits are a year or serial stored as text: 03.2021 is a month. Anything else gives NaN. */
export function plainNumberAt(cells: Cells, index: number): number {
  const value = cells.at(index);
  if (typeof value === "string") return /^(\d+|\d{4,}\.\d+)$/.test(value.trim()) ? Number(value) : NaN;
  return typeof value === "number" ? value : NaN;
}
