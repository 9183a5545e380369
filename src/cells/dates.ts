// Dates in cells: serials of Excel's 1900 system, and text that can be read in one way only.
import { agreedOn } from "./agreement";
import { monthOf } from "./months";
import { fullYear } from "./years";

export type DayOrder = "day-first" | "month-first";

/** The serial that a text has in each order of day and month. A reading that the text rules out is missing. */
export type TypedDate = Partial<Readonly<Record<DayOrder, number>>>;

const MILLISECONDS_PER_DAY = 86_400_000;
const SERIAL_OF_1970 = 25_569;
/** 31 December 9999. */
export const LAST_SERIAL = 2_958_465;
/** Where a year or a date may stand, smaller numbers are years. As a serial, this one is in 1927. */
export const FIRST_SERIAL_AMONG_YEARS = 10_000;

const TIME = /[t ]\d\d?:\d\d(?::\d\d(?:\.\d+)?)? ?(?:[ap]m|z|[-+]\d\d:?\d\d)?$/;
const YEAR_FIRST = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$|^(\d{4})(\d\d)(\d\d)$/;
const YEAR_LAST = /^(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4})$/;
const ORDINAL = "(\\d\\d?)(?:st|nd|rd|th|er|º)?";
const MONTH_BY_NAME = new RegExp(
  `^(?:${ORDINAL}[-/. ]*(?:de )?)?(\\p{L}{3,10})[-/. ]*(?:de )?(?:${ORDINAL}[-/, ]+)?(\\d{4}|\\d\\d)$`,
  "u",
);

/** Undefined for a day that the calendar does not have. */
export function serialOf(year: number, month: number, day: number): number | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  if (year < 1900 || date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day) return undefined;
  const serial = serialOfTime(date.getTime());
  // Excel counts a 29 February 1900.
  return serial > 60 ? serial : serial - 1;
}

/** The serial of the day that starts at this time, as `Date.UTC` gives it. */
export function serialOfTime(time: number): number {
  return time / MILLISECONDS_PER_DAY + SERIAL_OF_1970;
}

const dateOf = (serial: number) => new Date((Math.floor(serial) - SERIAL_OF_1970) * MILLISECONDS_PER_DAY);

/** 2021-03-04. */
export function showDate(serial: number): string {
  return dateOf(serial).toISOString().slice(0, 10);
}

/** From 1950 to 2059. A number among them would pass for the date of a loss. */
export function isLikelyDate(serial: number): boolean {
  return serial >= 18_264 && serial < 58_441;
}

export function yearOfSerial(serial: number): number {
  return Math.max(dateOf(serial).getUTCFullYear(), 1900);
}

/** The readings of 2021-03-04, 20210304, 4 Mar 21, 4. März 2021, March 4, 2021 or 04/03/2021; undefined if it has none. */
export function parseTypedDate(text: string): TypedDate | undefined {
  if (text.length > 100) return undefined;
  const plain = text.trim().toLowerCase().replace(/\s+/g, " ").replace(TIME, "");
  const yearLast = YEAR_LAST.exec(plain);
  if (yearLast) {
    const [first, second, year] = yearLast.slice(1).map(Number);
    return readings(serialOf(year, second, first), serialOf(year, first, second));
  }
  const serial = parseYearFirst(plain) ?? parseMonthByName(plain);
  return readings(serial, serial);
}

function readings(dayFirst: number | undefined, monthFirst: number | undefined): TypedDate | undefined {
  return (dayFirst ?? monthFirst) === undefined ? undefined : { "day-first": dayFirst, "month-first": monthFirst };
}

function parseYearFirst(text: string): number | undefined {
  const parts = YEAR_FIRST.exec(text)?.slice(1).filter(Boolean).map(Number);
  return parts && serialOf(parts[0], parts[1], parts[2]);
}

function parseMonthByName(text: string): number | undefined {
  const [, before, name, after, year] = MONTH_BY_NAME.exec(text) ?? [];
  if (!before === !after) return undefined;
  return serialOf(fullYear(year), monthOf(name) ?? 0, Number(before ?? after));
}

/** The order of day and month of a text that has only one reading. */
export function orderShownBy(typed: TypedDate): DayOrder | undefined {
  return !typed["month-first"] ? "day-first" : !typed["day-first"] ? "month-first" : undefined;
}

/** The order that the texts among these cells settle; undefined if none does, or if they disagree. */
export function settleDayOrder(cells: Iterable<unknown>): DayOrder | undefined {
  const orders = new Set<DayOrder | undefined>();
  for (const cell of cells) {
    const typed = typeof cell === "string" ? parseTypedDate(cell) : undefined;
    orders.add(typed && orderShownBy(typed));
  }
  return agreedOn(orders);
}

/** The one serial of a typed date; undefined if it has two (04/03/2021) and `settle` gives no order. */
export function resolveTypedDate(typed: TypedDate, settle: () => DayOrder | undefined): number | undefined {
  const { "day-first": dayFirst, "month-first": monthFirst } = typed;
  if (!dayFirst || !monthFirst || dayFirst === monthFirst) return dayFirst ?? monthFirst;
  const order = settle();
  return order && typed[order];
}

export function isDateText(text: string): boolean {
  return parseTypedDate(text) !== undefined;
}

/** The number format of every date that is written to a cell. It reads the same in any country. */
export const DATE_FORMAT = "yyyy-mm-dd";

/** As 2026-12-18, in the user's time zone. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
