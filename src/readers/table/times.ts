// A cell's date or year, where nothing says that it has one. A number counts only if it is a likely one.
import { isLikelyDate, parseTypedDate, serialOf, yearOfSerial, type DayOrder, type TypedDate } from "../../cells/dates";
import { fullYear, isYear, parseYear } from "../../cells/years";
import { textOf, type Cell } from "./grid";

/** No date is longer, with its time and zone, and no pair of them. */
const LONGEST_DATE = 40;
/** A formula refuses 04/03/21, which has three readings. In a list, no one puts a short year first. */
const SHORT_YEAR = /^(\d\d?[-/.]\d\d?[-/.])(\d\d)\b(?![-/.])/;

export function readDay(cell: Cell): TypedDate | undefined {
  if (cell === null) return undefined;
  if (typeof cell === "object") return "serial" in cell ? both(cell.serial) : undefined;
  if (typeof cell === "number") {
    if (isLikelyDate(cell)) return both(Math.floor(cell));
    const isDigits = Number.isInteger(cell) && isLikelyYear(Math.floor(cell / 1e4));
    return isDigits ? parseTypedDate(String(cell)) : undefined;
  }
  if (cell.length > LONGEST_DATE) return undefined;
  if (/^(?:\d{5}|\d{8})(?:\.0)?$/.test(cell)) return readDay(Number(cell));
  return parseTypedDate(cell.replace(SHORT_YEAR, (_, start: string, year: string) => start + fullYear(year)));
}

/** The serial of a cell that could be a date, in either order of day and month. */
export function dayIn(cell: Cell): number | undefined {
  const day = readDay(cell);
  return day && (day["day-first"] ?? day["month-first"]);
}

/** A date such as 25/03/2021 settles it. Nobody writes the month first between points. */
export function settleOrder(days: readonly (TypedDate | undefined)[], cells: readonly Cell[]): DayOrder | undefined {
  const orders = (["day-first", "month-first"] as const).filter((order) => days.every((day) => !day || day[order]));
  if (orders.length < 2) return orders[0];
  return cells.some((cell) => typeof cell === "string" && /^\d\d?[-/]\d/.test(cell)) ? undefined : "day-first";
}

/** 2019, "19/20", "AY 2019" and the other forms of `parseYear`; "Mar-19"; the treaty period "1.4.2019 - 31.3.2020". */
export function yearIn(cell: Cell): number | undefined {
  if (typeof cell !== "string") return typeof cell === "number" && isLikelyYear(cell) ? cell : undefined;
  if (cell.length > LONGEST_DATE || !/\d\d/.test(cell)) return undefined;
  const year = parseYear(cell);
  if (year) return isLikelyYear(year) ? year : undefined;
  const month = /^\p{L}{3,4}-\d\d$/u.test(cell) ? dayIn(`1-${cell}`) : undefined;
  const day = month ?? startOfPeriod(cell);
  return day && yearOfSerial(day);
}

/** Under a heading for years or dates, 1926, 97, "18-19" and "12-14 March 2019" give years too. */
export function headedYearIn(cell: Cell): number | undefined {
  const text = textOf(cell);
  if (/^\d\d?$/.test(text)) return fullYear(text);
  const named = text.length <= LONGEST_DATE ? text.match(/\b\d{4}\b/g) : null;
  return yearIn(cell) ?? parseYear(named?.length === 1 ? named[0] : text.replace(/^(\d\d)-/, "$1/"));
}

function startOfPeriod(text: string): number | undefined {
  const ends = text.split(/ ?[–—] ?| (?:-|to|bis|au|al) /);
  const [start, end] = ends.length === 2 ? ends.map(dayIn) : [];
  return start && end && Math.abs(end - start - 365) < 2 ? start : undefined;
}

/** A loss in thousands may be 1850 or 2100, so a number passes for a year only if the dates in it would. */
function isLikelyYear(year: number): boolean {
  return isYear(year) && isLikelyDate(serialOf(year, 1, 1) ?? 0);
}

const both = (serial: number) => ({ "day-first": serial, "month-first": serial });
