// What each column of a table holds, judged from its heading and a sample of its cells.
import { roughNumber, significantDigits } from "../../table/amounts";
import { sampleOf, shareOf } from "../../table/figures";
import { isError, textOf, type Cell, type Grid, type Row } from "../../table/grid";
import { isKnown, isNumbering, type Heading } from "../outline/headings";
import { readLabel } from "../../table/labels";
import type { Table } from "../outline/tables";
import { dayIn, headedYearIn, yearIn } from "../../table/times";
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
  /** How many different values the sample has, and their share of its filled cells. */
  readonly kinds: number;
  readonly distinct: number;
  /**
   * Present if it gives each year once, beside the first of its losses, as merged cells and pivot tables do. It is
   * "likely" if its one blank is in the last row, which may be a total's.
   */
  readonly merging?: "sure" | "likely";
  /** One for each sampled row. */
  readonly numbers: readonly (number | undefined)[];
  /** Columns with no empty column between them share a number. */
  readonly panel: number;
}

/** Enough rows to tell shares within a few per cent, and few enough to read each cell in every way. */
export const SAMPLE = 240;

export function profile(grid: Grid, { headings, rowsWithFigures, addends }: Table): Column[] {
  const sampled = sampleOf(rowsWithFigures, SAMPLE);
  const unlabelled = sampled.filter((row) => !isLabelled(grid.rows[row]));
  const rows = unlabelled.length * 2 >= sampled.length ? unlabelled : sampled;
  let panel = 0;
  return headings.map((heading, index) => {
    const cellsIn = (some: readonly number[]) =>
      some.map((row) => grid.rows[row][index]).filter((cell) => cell !== null && !isError(cell));
    const own = cellsIn(rows);
    const isSparse = own.length === 0 || (own.length < 20 && rowsWithFigures.length > SAMPLE);
    const cells = isSparse ? sampleOf(cellsIn(rowsWithFigures), SAMPLE) : own;
    const content = contentOf(cells, heading, grid.hasDateFormat(index), rowsWithFigures.length);
    if (content === "nothing" && !heading.text) panel++;
    const numbers = rows.map((row) => {
      const parts = (addends?.get(row) ?? [row]).flatMap((part) => roughNumber(grid.rows[part][index]) ?? []);
      return parts.length > 0 ? parts.reduce((a, b) => a + b) : undefined;
    });
    const filled = own.length / Math.max(rows.length, 1);
    const kinds = new Set(cells.map(textOf)).size;
    const distinct = kinds / Math.max(cells.length, 1);
    const merging = content === "years" ? mergingOf(rowsWithFigures.map((row) => grid.rows[row][index])) : undefined;
    const name = grid.columnName(index);
    return { index, name, heading, content, filled, kinds, distinct, merging, numbers, panel };
  });
}

function mergingOf(cells: readonly Cell[]): Column["merging"] {
  const blank = cells.indexOf(null);
  if (blank < 0 || cells.some((cell, i) => cell === cells[i - 1] && headedYearIn(cell))) return undefined;
  return blank < cells.length - 1 ? "sure" : "likely";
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
  // 97, 98, 99 are years; 1, 2, 3 may count those of a policy.
  if (heading.isOfYears && mostly(cells.filter(headedYearIn)) && cells.some((cell) => textOf(cell).length > 1))
    return "years";
  if (time && !isMoney && numbers.length === 0 && dates.length === 0 && cells.every(headedYearIn)) return "years";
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
  if (role === "currency" || shareOf(cells, (cell) => currencyOf(textOf(cell).toUpperCase())) > 0.8)
    return "currencies";
  const codes = cells.filter((cell) => /^(?=.*\d)(?:[A-Z]{1,5} )?\S+$/.test(textOf(cell).slice(0, 40)));
  // Short codes that repeat are classes, such as Q1; long ones are claims with several rows.
  const areLong = codes.every((code) => /\d{3}/.test(textOf(code))) && new Set(codes).size > 1;
  return codes.length >= cells.length * 0.6 && (areLong || new Set(codes).size * 2 > codes.length) ? "codes" : "text";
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

/** The column of claim numbers: by its heading, or else the codes under a heading that says nothing against it. */
export function claimNumberColumn(columns: readonly Column[]): Column | undefined {
  const isNumber = ({ content }: Column) => content === "codes" || content === "claim numbers";
  const usable = columns.filter(({ content, heading }) => content !== "nothing" && !heading.namesOccurrence);
  return (
    mostDistinct(usable.filter(({ heading }) => heading.role === "claim number")) ??
    usable.find((column) => column.heading.role === "claim" && isNumber(column)) ??
    usable.find((column) => !isKnown(column.heading) && isNumber(column)) ??
    usable.find(({ content, heading }) => content === "codes" && heading.role === "other number" && !heading.isOfPolicy)
  );
}

/** The text that best tells one claim from another. */
export function nameColumn(columns: readonly Column[]): Column | undefined {
  const texts = columns.filter(
    ({ content, heading }) => (content === "text" || content === "codes") && !heading.isMoney,
  );
  return (
    mostDistinct(texts.filter(({ heading }) => heading.isName)) ??
    mostDistinct(texts.filter(({ distinct }) => distinct > 0.25))
  );
}

const mostDistinct = (columns: readonly Column[]): Column | undefined =>
  columns.toSorted((a, b) => b.kinds - a.kinds)[0];

/** "E (Incurred)". */
export function nameOf({ name, heading }: Column): string {
  return heading.text ? `${name} (${heading.text.replace(/\s+/g, " ").slice(0, 40)})` : name;
}
