// Dates and years among a function's arguments.
import type { Argument } from "./arguments";
import type { Cells } from "./cells";
import { List, type CellReader } from "./lists";
import {
  FIRST_SERIAL_AMONG_YEARS,
  isDateText,
  LAST_SERIAL,
  parseTypedDate,
  resolveTypedDate,
  settleDayOrder,
  yearOfSerial,
  type DayOrder,
  type TypedDate,
} from "../../cells/dates";

/** A list whose entries may be dates. Read it with `readDates`, or match it with `readYear`. */
export function dateList(help: string): Argument<List> {
  return { help, read: (cells) => new List(cells, isDateText) };
}

/** The serials of a list of dates. A blank is no date. */
export function readDates({ cells, start }: List): number[] {
  let settled: { order?: DayOrder } | undefined;
  const settle = () => (settled ??= { order: settleDayOrder(cells.values) }).order;
  const dates: number[] = [];
  for (let i = start; i < cells.length; i++) if (cells.values[i] !== 0) dates.push(readDate(cells, i, settle));
  return dates;
}

/** The serial of a day, without its time. */
export function readDate(cells: Cells, index: number, settle = (): DayOrder | undefined => undefined): number {
  const typed = typedDateAt(cells, index);
  if (typed) {
    return (
      resolveTypedDate(typed, settle) ??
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
  const value = typed?.["day-first"] ?? typed?.["month-first"] ?? plainNumberAt(cells, index);
  if (typed || (value >= FIRST_SERIAL_AMONG_YEARS && value < LAST_SERIAL + 1)) return yearOfSerial(value);
  if (Number.isInteger(value) && value > 0 && value < FIRST_SERIAL_AMONG_YEARS) return value;
  return cells.refuse(index, `is not a year or a date${value === 0 ? "; a blank cell counts as 0" : ""}. Enter one`);
};

/** A number too large for a serial may be a date such as 20210304. */
function typedDateAt(cells: Cells, index: number): TypedDate | undefined {
  const value = cells.values[index];
  if (typeof value === "number") return value > LAST_SERIAL ? parseTypedDate(String(value)) : undefined;
  return typeof value === "string" ? parseTypedDate(value) : undefined;
}

/** Only bare digits are a year or serial stored as text: 03.2021 is a month. Anything else gives NaN. */
function plainNumberAt(cells: Cells, index: number): number {
  const value = cells.values[index];
  if (typeof value === "string") return /^(\d+|\d{4,}\.\d+)$/.test(value.trim()) ? Number(value) : NaN;
  return typeof value === "number" ? value : NaN;
}
