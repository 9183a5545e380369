// The years of premiums and the times of rate changes, on one clock. Its years may start in any month.
import { FIRST_SERIAL_AMONG_YEARS, parseTypedDate, yearOfSerial } from "../../cells/dates";
import { timeOfDay, treatyYearOf } from "../../cells/treaty-years";
import { FIRST_YEAR, isYear, LAST_YEAR } from "../../cells/years";
import { InputError } from "../../core/errors";
import type { Cells } from "../worksheet/cells";
import { plainNumberAt, readDate, readYear } from "../worksheet/dates";
import { typedDateAt } from "../worksheet/typed-dates";

/** "2016/17", "16/17" or "UY 2016-2017", where the text is known to name a year. */
const SPLIT_YEAR = /\d\d ?[-–/] ?(?:\d\d)?(\d\d)$/;

const isDateAt = (cells: Cells, index: number) =>
  typedDateAt(cells, index) !== undefined || plainNumberAt(cells, index) >= FIRST_SERIAL_AMONG_YEARS;

/** A year with its fraction is on the clock already: 2016.5 is the middle of the year that starts in 2016. */
export function readChange(cells: Cells, index: number, startMonth = 1): { time: number; isDate: boolean } {
  const number = plainNumberAt(cells, index);
  const isDate = isDateAt(cells, index) || !(number >= 1);
  const value = isDate ? readDate(cells, index) : number;
  if (!isYear(isDate ? yearOfSerial(value) : Math.floor(value))) {
    cells.refuse(
      index,
      `is no date from ${FIRST_YEAR} to ${LAST_YEAR}. Enter a date, or a year with its fraction, such as 2021.5`,
    );
  }
  return { time: isDate ? timeOfDay(value, { month: startMonth, day: 1 }) : value, isDate };
}

/** The year that one cell names, or in which its date or month lies. */
export function readPremiumYear(cell: Cells, startMonth: number | undefined, changesHaveDates: boolean): number {
  const year = readYear(cell, 0);
  const text = String(cell.at(0)).trim();
  const isDate = isDateAt(cell, 0);
  const isSplit = !isDate && Number(SPLIT_YEAR.exec(text)?.[1]) === (year + 1) % 100;
  if (isSplit && changesHaveDates && !startMonth) {
    throw new InputError(
      "startMonth is missing: a year written like 2016/17 is no calendar year. Give the month in which it starts, such as 4 for April.",
    );
  }
  if (isSplit || !startMonth || startMonth === 1) return year;
  const day = isDate ? readDate(cell, 0) : firstDayOf(text);
  return day ? treatyYearOf(day, { month: startMonth, day: 1 }) : year;
}

/** Of a month that is written "March 2019", "03/2019" or "2019-03". */
function firstDayOf(text: string): number | undefined {
  return [`1 ${text}`, `1/${text}`, `${text}-1`].map(parseTypedDate).find(Boolean)?.["day-first"];
}
