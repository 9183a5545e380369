// Dates and years among a function's arguments.
import type { Argument } from "./arguments";
import type { Cells } from "./cells";
import { List, type CellReader } from "./lists";
import {
  FIRST_SERIAL_AMONG_YEARS,
  isDateText,
  isLikelyDate,
  LAST_SERIAL,
  parseTypedDate,
  resolveTypedDate,
  settleDayOrder,
  yearOfSerial,
  type DayOrder,
  type TypedDate,
} from "../../cells/dates";
import { parseYear } from "../../cells/years";

export function isTimeText(text: string): boolean {
  return isDateText(text) || parseYear(text) !== undefined;
}

/** A list whose entries may be dates. Read it with `readDates`, or match it with `readYear`. */
export function dateList(help: string): Argument<List> {
  return { help, read: (cells) => new List(cells, isTimeText) };
}

/** The serials of a list of dates. A blank is no date. */
export function readDates(list: List): number[] {
  const { cells } = list;
  const settle = dayOrderOf(cells);
  const { indices } = list.filled();
  const dates = indices.map((index) => readDate(cells, index, settle));
  refuseStrayDate(dates, (place, fault) => cells.refuse(indices[place], fault));
  return dates;
}

function dayOrderOf(cells: Cells): () => DayOrder | undefined {
  let settled: { order?: DayOrder } | undefined;
  return () => (settled ??= { order: settleDayOrder(new Set(cells.values)) }).order;
}

/** Reads the entries of a list that are dates, as serials, or years with their fractions, as they are. */
export function readTime(list: List): CellReader<number> {
  const settle = dayOrderOf(list.cells);
  return (cells, index) => {
    const value = plainNumberAt(cells, index);
    return value >= 1 && value < FIRST_SERIAL_AMONG_YEARS ? value : readDate(cells, index, settle);
  };
}

/** With fewer dates beside it, a number may be the year of a simulation. */
const LEAST_DATES = 3;
/** A century. A date that is further than this from all others is a placeholder, such as 31 December 9999, or a year. */
const STRAY_DAYS = 36_525;

/** Refuses one value, however often it occurs, that cannot be a date of the same list as all the others. */
export function refuseStrayDate(serials: readonly number[], refuse: (place: number, fault: string) => never): void {
  const place = serials.findIndex((serial) => !isLikelyDate(serial));
  if (place < 0 || !serials.some(isLikelyDate)) return;
  const others = serials.filter((serial) => serial !== serials[place]);
  const isFar =
    serials[place] < FIRST_SERIAL_AMONG_YEARS ||
    others.every((serial) => Math.abs(serial - serials[place]) > STRAY_DAYS);
  if (
    others.length >= (serials[place] === LAST_SERIAL ? 1 : LEAST_DATES) &&
    2 * others.length > serials.length &&
    others.every(isLikelyDate) &&
    isFar
  ) {
    refuse(place, "cannot be a date among the others. Correct it");
  }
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
  const given = cells.values[index];
  const year = !typed && typeof given === "string" ? parseYear(given) : undefined;
  const value = typed?.["day-first"] ?? typed?.["month-first"] ?? year ?? plainNumberAt(cells, index);
  if (typed || (value >= FIRST_SERIAL_AMONG_YEARS && value < LAST_SERIAL + 1)) return yearOfSerial(value);
  if (Number.isInteger(value) && value > 0 && value < FIRST_SERIAL_AMONG_YEARS) return value;
  return cells.refuse(index, `is not a year or a date${value === 0 ? "; a blank cell counts as 0" : ""}. Enter one`);
};

/** A number too large for a serial may be a date such as 20210304. */
function typedDateAt(cells: Cells, index: number): TypedDate | undefined {
  const value = cells.values[index];
  if (typeof value !== "string" && !(typeof value === "number" && value > LAST_SERIAL)) return undefined;
  const known = parsed.get(cells) ?? new Map<string | number, TypedDate | undefined>();
  if (!known.has(value)) parsed.set(cells, known.set(value, parseTypedDate(String(value))));
  return known.get(value);
}

/** A long list has each day many times, and parsing it takes far longer than looking it up. */
const parsed = new WeakMap<Cells, Map<string | number, TypedDate | undefined>>();

/** Only bare digits are a year or serial stored as text: 03.2021 is a month. Anything else gives NaN. */
function plainNumberAt(cells: Cells, index: number): number {
  const value = cells.values[index];
  if (typeof value === "string") return /^(\d+|\d{4,}\.\d+)$/.test(value.trim()) ? Number(value) : NaN;
  return typeof value === "number" ? value : NaN;
}
