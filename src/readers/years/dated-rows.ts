// The year of each row of a table.
import { yearOfSerial } from "../../cells/dates";
import { fullYear } from "../../cells/years";
import { InputError } from "../../core/errors";
import { isFigure, shareOf } from "../table/figures";
import { readLabel } from "../table/labels";
import { dayIn } from "../table/times";
import { anyOf, fold } from "../table/words";
import type { YearsTable } from "./headings";
import { firmnessOf, yearOf } from "./year-labels";

export interface DatedRow {
  readonly row: number;
  readonly year: number;
  /** The texts of the row, which may say how firm its figures are and what part of the year they cover. */
  readonly labels: readonly string[];
}

export const ENDING = anyOf("end(ing|ed)?, ende, fin, cloture");

/** Under a heading for years, a date and two digits are years too. */
function yearAt(table: YearsTable, row: number, column: number): number | undefined {
  const cell = table.cell(row, column);
  // A year counts by the day on which it starts.
  const end = ENDING.test(fold(table.heading(column))) ? dayIn(cell) : undefined;
  if (end) return yearOfSerial(end - 364);
  if (typeof cell !== "number" || !(table.isHeaded(column, "year") || table.hasDateFormat(column))) return yearOf(cell);
  const day = dayIn(cell);
  return day ? yearOfSerial(day) : /^\d\d$/.test(String(cell)) ? fullYear(String(cell)) : yearOf(cell);
}

/** Takes the columns of years. Tables side by side have one each, under the same heading or after an empty column. */
export function yearColumnsOf(table: YearsTable): number[] {
  const holdsYears = (column: number) => {
    const filled = table.rows.filter((row) => table.cell(row, column) !== null);
    return shareOf(filled, (row) => yearAt(table, row, column)) >= 0.5;
  };
  const headed = table.headed("year").filter(holdsYears);
  const first = headed[0] ?? table.columns.find(holdsYears);
  if (first === undefined) throw new InputError("Select a table with a column of years.");
  const startsTable = (column: number) =>
    table.heading(column) === table.heading(first) || !table.columns.includes(column - 1);
  // The column after the years may give the day on which each ends.
  const next = first + 1;
  const isEnd = (row: number) => {
    const [start, end] = [first, next].map((column) => dayIn(table.cell(row, column)));
    return start && end && end > start && end - start <= 366;
  };
  if (table.columns.includes(next) && table.rows.every(isEnd)) table.use(next, null);
  return [first, ...headed.slice(1).filter(startsTable)].map((column) => table.use(column, "year"));
}

/** The labels of rows that are about several years. */
const SEVERAL = anyOf("cagr, growth, change, prior, earlier, before, vorjahre, anterieur~, anteriores, precedenti");

/** Oldest first, and one for each year. A row with a figure in one of the `columns` must have a year. */
export function datedRows(table: YearsTable, key: number, columns: readonly number[]): DatedRow[] {
  const hasFigures = (row: number) => columns.some((column) => isFigure(table.cell(row, column)));
  const all = table.columns;
  const dated = table.rows.flatMap((row) => {
    const [year, label] = [yearAt(table, row, key), table.text(row, key)];
    const labels = all.map((column) => table.cell(row, column)).filter((cell) => typeof cell === "string");
    if (year !== undefined) return { row, year, labels };
    if (!hasFigures(row)) return [];
    if (!SEVERAL.test(fold(label)) && (readLabel(label)?.kind ?? "other figure") === "other figure")
      table.refuse(row, key, "Enter the year of that row, or leave it out.");
    table.note(`Left out, as no year: ${table.address(row, key)}.`);
    return [];
  });
  const firmness = ({ row, labels }: DatedRow) => (hasFigures(row) ? firmnessOf(labels.join(" ")) : -1);
  dated.sort((a, b) => a.year - b.year || firmness(b) - firmness(a));
  return dated.filter((entry, i) => {
    const firmer = dated[i - 1];
    if (entry.year !== firmer?.year) return true;
    if (firmness(entry) === firmness(firmer))
      throw new InputError(`${entry.year} is in the table twice. Give each year one row.`);
    if (!table.choices.firmest) {
      table.ask(
        `${entry.year} has a figure in ${table.address(entry.row, key)} and in ${table.address(firmer.row, key)}.`,
        FIRMEST,
      );
    }
    return false;
  });
}

export const FIRMEST = {
  label: "For each year the actual figure, else the revised, else the estimate",
  choices: { firmest: true },
};
