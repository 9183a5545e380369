// What each column of a table holds, judged from its heading and a sample of its cells.
import { roughNumber, significantDigits } from "../../table/amounts";
import { sampleOf, shareOf } from "../../table/figures";
import { isError, type Cell, type Grid, type Row } from "../../table/grid";
import { isNumbering, type Heading } from "../outline/headings";
import { readLabel } from "../../table/labels";
import type { Table } from "../outline/tables";
import { dayIn, yearIn } from "../../table/times";
import { currencyOf } from "../../table/words";

export type Content =
  | "nothing"
  | "text"
  /** Text with digits that differs from row to row, such as "CLM-0042". */
  | "codes"
  | "currencies"
  | "dates"
  | "years"
  /** Numbers that count up, or lie as close together as claim numbers do. */
  | "claim numbers"
  | "amounts";

export interface Column {
  readonly index: number;
  readonly name: string;
  readonly heading: Heading;
  readonly content: Content;
  /** The share of the table's rows in which it holds anything. */
  readonly filled: number;
  /** One for each sampled row. */
  readonly numbers: readonly (number | undefined)[];
  /** Columns with no empty column between them share a number. */
  readonly panel: number;
}

const SAMPLE = 240;

export function profile(grid: Grid, { headings, rowsWithFigures }: Table): Column[] {
  const all = rowsWithFigures.map((row) => grid.rows[row]);
  const sampled = sampleOf(all, SAMPLE);
  const unlabelled = sampled.filter((row) => !isLabelled(row));
  const rows = unlabelled.length * 2 >= sampled.length ? unlabelled : sampled;
  let panel = 0;
  return headings.map((heading, index) => {
    const cellsIn = (some: readonly Row[]) =>
      some.map((row) => row[index]).filter((cell) => cell !== null && !isError(cell));
    const own = cellsIn(rows);
    const cells = own.length === 0 || (own.length < 20 && all.length > SAMPLE) ? sampleOf(cellsIn(all), SAMPLE) : own;
    const content = contentOf(cells, heading, grid.hasDateFormat(index), all.length);
    if (content === "nothing" && !heading.text) panel++;
    const numbers = rows.map((row) => roughNumber(row[index]));
    const filled = own.length / Math.max(rows.length, 1);
    return { index, name: grid.columnName(index), heading, content, filled, numbers, panel };
  });
}

const isLabelled = (row: Row) => row.some((cell) => typeof cell === "string" && readLabel(cell)?.strength === "plain");

function contentOf(
  cells: readonly Cell[],
  heading: Heading,
  hasDateFormat: boolean | undefined,
  rows: number,
): Content {
  if (cells.length === 0) return "nothing";
  const { isMoney, time } = heading;
  const numbers = cells.map(roughNumber).filter((number) => number !== undefined);
  const dates = cells.filter(dayIn);
  const figures = cells.filter((cell) => (roughNumber(cell) ?? dayIn(cell) ?? yearIn(cell)) !== undefined).length;
  const mostly = (some: readonly Cell[]) => some.length >= figures * 0.75 && some.length * 3 >= cells.length;
  const areYears = mostly(cells.filter(yearIn));

  if (mostly(dates.filter((cell) => roughNumber(cell) === undefined))) return "dates";
  if (time && mostly(dates) && !(isMoney && isRound(numbers))) return "dates";
  if (time && areYears) return "years";
  if (time && !isMoney && mostly([...dates, ...cells.filter(yearIn)])) return "dates";
  if (numbers.length === 0 || (numbers.length * 2 < cells.length && !isMoney)) {
    return areYears && !isNumbering(heading) ? "years" : kindOfText(cells, heading);
  }
  if (isMoney) return "amounts";
  if (isNumbering(heading)) return "claim numbers";
  if (hasDateFormat) return "dates";
  if (heading.role === "other figure" || heading.role === "count" || heading.year) return "amounts";
  if (areYears && !isRound(numbers.filter((number) => number !== 2000))) return "years";
  // Where the formats are known, a serial without the format of a date is none; 20210304 needs no format.
  const serials = dates.filter((cell) => hasDateFormat === undefined || typeof cell !== "number" || cell > 1e7);
  if (mostly(serials) && !isRound(numbers)) return "dates";
  const isPadded = shareOf(cells, (cell) => typeof cell === "string" && /^0\d+$/.test(cell)) > 0.5;
  return isPadded || areNumbered(numbers, rows) ? "claim numbers" : "amounts";
}

function kindOfText(cells: readonly Cell[], { role }: Heading): Content {
  if (role === "currency" || shareOf(cells, (cell) => currencyOf(String(cell).toUpperCase())) > 0.8)
    return "currencies";
  const codes = cells.filter((cell) => /^(?=.*\d)(?:[A-Z]{1,5} )?\S+$/.test(String(cell).slice(0, 40)));
  return codes.length >= cells.length * 0.6 && new Set(codes).size * 2 > codes.length ? "codes" : "text";
}

/** Whether most are multiples of 50, as reserves are and dates and claim numbers are not. */
function isRound(numbers: readonly number[]): boolean {
  return shareOf(numbers, (number) => number % 50 === 0) >= (numbers.length > 2 ? 0.5 : 1);
}

function areNumbered(numbers: readonly number[], rows: number): boolean {
  if (numbers.length < 2 || isRound(numbers) || !numbers.every((number) => Number.isInteger(number) && number > 0))
    return false;
  const [low, high] = [Math.min(...numbers), Math.max(...numbers)];
  const distinct = new Set(numbers).size / numbers.length;
  const countUp = shareOf(numbers.slice(1), (number, i) => number === numbers[i] + 1) >= 0.6;
  const areDense = high - low < rows * 1.5 && distinct > 0.98;
  const areClose = numbers.length > 2 && low >= 1000 && high < low * 1.05;
  const startWithYears = numbers.every((number) => number > 1e5 && yearIn(String(number).slice(0, 4)));
  return countUp || areDense || (distinct > 0.75 && (areClose || startWithYears));
}

/** Numbers of one length, all different and none round, as claim numbers may be. Losses seldom are. */
export function mayBeCodes({ numbers }: Column): boolean {
  const given = numbers.filter((number) => number !== undefined);
  const digits = String(given[0]).length;
  return (
    given.length > 3 &&
    digits > 3 &&
    new Set(given).size === given.length &&
    given.every((number) => Number.isInteger(number) && String(number).length === digits) &&
    shareOf(given, (number) => significantDigits(number) >= digits - 1) > 0.85
  );
}

export function isTime({ content }: Column): boolean {
  return content === "dates" || content === "years";
}

/** A column that tells one claim from another. */
export function isKey({ content, heading }: Column): boolean {
  return (
    content === "dates" ||
    content === "codes" ||
    content === "claim numbers" ||
    (content === "text" && isNumbering(heading))
  );
}

/** A pivot table gives each year once, beside the first of its losses. */
export function namesEachYearOnce({ content, filled, numbers }: Column): boolean {
  const years = numbers.filter(Boolean);
  return content === "years" && filled < 0.7 && new Set(years).size === years.length;
}

/** "E (Incurred)". */
export function nameOf({ name, heading }: Column): string {
  return heading.text ? `${name} (${heading.text.replace(/\s+/g, " ").slice(0, 40)})` : name;
}
