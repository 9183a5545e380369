// Dates and years as brokers keep them, beyond the forms that the worksheet functions read.
import { MILLISECONDS_PER_DAY, SERIAL_OF_1970, textOf, type Cell } from "./grid";
import { parseTypedDate, serialOf, yearOfSerial, type TypedDate } from "../../cells/dates";

/** A number outside these years is not taken for a year or a date. */
const [FIRST_YEAR, LAST_YEAR] = [1950, 2059];
const [FIRST_SERIAL, LAST_SERIAL] = [18_264, 58_440];

const MONTHS = [
  "jan|jän|ene|gen",
  "feb|f[eé]v",
  "m[aä]r|maer|mrz|maa|mrt",
  "a[pbv]r",
  "ma[iyg]|mei",
  "jun|juin|giu",
  "jul|juil|lug",
  "aug|ao[uû]|ago",
  "se[pt]",
  "o[ckt]t",
  "nov",
  "d[eéi][cz]",
].map((start) => new RegExp(`^(?:${start})`, "i"));
const MONTH_BY_NAME = /^(\d\d?)(?:er|\.)?[-/ ]*(?:de )?(\p{L}{3,10})\.?[-/ ]*(?:de )?(\d\d|\d{4})$/u;
const SHORT_YEAR = /^(\d\d?[-/.]\d\d?[-/.])(\d\d)$/;
const YEAR_TEXT =
  /^(?:(?:[AUPFT]W?Y|Q[1-4]|\d\d?(?=[-/])|\p{L}{3,10}\.?(?= ))[-/ ]?)?(\d{4})(?:\.0+|[-/ ]?Q[1-4]| ?[-/] ?(?:\d\d|(\d{4})))?$/u;

const fullYear = (year: string) => (year.length > 2 ? year : `${Number(year) < LAST_YEAR % 100 ? 20 : 19}${year}`);

export function readDay(cell: Cell): TypedDate | undefined {
  if (cell === null) return undefined;
  if (typeof cell === "object") return "serial" in cell ? both(cell.serial) : undefined;
  if (typeof cell === "number") {
    if (cell >= FIRST_SERIAL && cell <= LAST_SERIAL) return both(Math.floor(cell));
    const year = Math.floor(cell / 1e4);
    return isYear(year) && Number.isInteger(cell)
      ? both(serialOf(year, Math.floor(cell / 100) % 100, cell % 100))
      : undefined;
  }
  if (cell.length > 40) return undefined;
  if (/^(?:\d{5}|\d{8})(?:\.0)?$/.test(cell)) return readDay(Number(cell));
  const named = MONTH_BY_NAME.exec(cell);
  if (!named)
    return parseTypedDate(cell.replace(SHORT_YEAR, (_, start: string, year: string) => start + fullYear(year)));
  const month = MONTHS.findIndex((pattern) => pattern.test(named[2])) + 1;
  return both(serialOf(Number(fullYear(named[3])), month, Number(named[1])));
}

/** The serial of a cell that could be a date, in either order of day and month. */
export function dayIn(cell: Cell): number | undefined {
  const day = readDay(cell);
  return day && (day["day-first"] ?? day["month-first"]);
}

/** 2019, "2019/20", "19/20", "AY 2019", "FY19", "1.4.2019 - 31.3.2020", "03/2019", "March 2019"; but not the span "2015-2024". */
export function yearIn(cell: Cell): number | undefined {
  if (typeof cell !== "string") return typeof cell === "number" && isYear(cell) ? cell : undefined;
  if (!/\d\d/.test(cell)) return undefined;
  const [, name, from, to] = /^([AUPFT]W?Y ?)?(\d\d)(?:[-/](\d\d))?$/.exec(cell) ?? [];
  if (from) return (to ? (Number(from) + 1) % 100 === Number(to) : name) ? Number(fullYear(from)) : undefined;
  const month = /^\p{L}{3,4}-\d\d$/u.test(cell) ? dayIn(`1-${cell}`) : undefined;
  if (month) return yearOfSerial(month);
  const period = cell.length <= 40 && /^\d/.test(cell) ? cell.split(/ ?[–—] ?| (?:-|to|bis|au|al) /).map(dayIn) : [];
  if (period.length === 2 && period[0] && period[1] && Math.abs(period[1] - period[0] - 365) < 2)
    return yearOfSerial(period[0]);
  const [, year, until] = (cell.length <= 20 && YEAR_TEXT.exec(cell)) || [];
  return isYear(Number(year)) && (!until || Number(until) === Number(year) + 1) ? Number(year) : undefined;
}

/** 97 or "04", for a column that is known to hold years. */
export function shortYearIn(cell: Cell): number | undefined {
  return /^\d\d?$/.test(textOf(cell)) ? Number(fullYear(textOf(cell).padStart(2, "0"))) : undefined;
}

/** 2021-03-04. */
export function isoDate(serial: number): string {
  return new Date((serial - SERIAL_OF_1970) * MILLISECONDS_PER_DAY).toISOString().slice(0, 10);
}

const isYear = (year: number) => Number.isInteger(year) && year >= FIRST_YEAR && year <= LAST_YEAR;
const both = (serial: number | undefined) => (serial ? { "day-first": serial, "month-first": serial } : undefined);
