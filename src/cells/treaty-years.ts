// Years that start on any day, and are named by the calendar year in which they start.
import { serialOfTime, showDate, yearOfSerial } from "./dates";

export interface Anniversary {
  readonly month: number;
  readonly day: number;
}

export const NEW_YEAR: Anniversary = { month: 1, day: 1 };

/** Without a date, years are calendar years. */
export function anniversaryOf(serial: number | undefined): Anniversary {
  if (serial === undefined) return NEW_YEAR;
  const [, month, day] = showDate(serial).split("-").map(Number);
  return { month, day };
}

/** The serial of a year's first day. In a year without a 29 February, that is 1 March, as in Excel's DATE. */
export function startOfYear(year: number, { month, day }: Anniversary): number {
  return serialOfTime(Date.UTC(year, month - 1, day));
}

export function treatyYearOf(serial: number, anniversary: Anniversary): number {
  const year = yearOfSerial(serial);
  return serial < startOfYear(year, anniversary) ? year - 1 : year;
}

/** The start of a day as its year, counted from `fromYear`, plus the share of that year's days before it. */
export function timeOfDay(serial: number, anniversary: Anniversary, fromYear = 0): number {
  const year = treatyYearOf(serial, anniversary);
  const [start, end] = [year, year + 1].map((each) => startOfYear(each, anniversary));
  return year - fromYear + (Math.floor(serial) - start) / (end - start);
}
