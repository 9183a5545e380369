// Splits the cells at their header rows.
import { isFigure, isPlainFigure } from "../../table/figures";
import type { Grid, Row } from "../../table/grid";
import { findListHeader } from "./header";
import { readHeading, type Heading } from "./headings";
import { dayIn, yearIn } from "../../table/times";
import { remembering } from "../../table/words";

/** The rows under one header, and under each repetition of it. */
export interface Table {
  /** One for each column of the grid. */
  readonly headings: readonly Heading[];
  readonly hasHeader: boolean;
  /** All but the header rows. */
  readonly rows: number[];
  readonly rowsWithFigures: number[];
  /** For the first row under each header, the year that the header names: "Losses 2019". */
  readonly starts: Map<number, number | undefined>;
}

export interface Outline {
  readonly tables: readonly Table[];
  readonly headerRows: readonly number[];
}

/** A header is never further than this above its first row of figures. */
const FURTHEST_HEADER = 30;

export function outline(grid: Grid): Outline {
  const hasFigures = findFigures(grid.rows);
  const tables = new Map<string, Table>();
  const headerRows: number[] = [];
  const headingOf = remembering(readHeading);
  const open = (texts: readonly string[], start: number): Table => {
    const headings = texts.map(headingOf);
    const years = headings.flatMap(({ year, isValuation }) => (year && !isValuation ? [year] : []));
    const key = [...headings.map((heading) => heading.key), ...(new Set(years).size > 1 ? years : [])].join("|");
    const hasHeader = texts.some(Boolean);
    const table = tables.get(key) ?? { headings, hasHeader, rows: [], rowsWithFigures: [], starts: new Map() };
    table.starts.set(start, years[0]);
    tables.set(key, table);
    return table;
  };

  let table = open(new Array<string>(grid.width).fill(""), 0);
  let placed = 0;
  hasFigures.forEach((isData, row) => {
    if (!isData) return;
    const from = Math.max(placed, row - FURTHEST_HEADER);
    const header = from < row ? findListHeader(grid, from, row, table, headingOf) : undefined;
    for (; placed <= row; placed++) {
      if (placed === header?.rows[0]) table = open(header.texts, placed + header.rows.length);
      (header?.rows.includes(placed) ? headerRows : table.rows).push(placed);
    }
    table.rowsWithFigures.push(row);
  });
  for (; placed < hasFigures.length; placed++) table.rows.push(placed);
  return { tables: [...tables.values()], headerRows };
}

/** For each row, whether it holds figures that are not headings. */
function findFigures(rows: readonly Row[]): boolean[] {
  const result = rows.map((row) => row.some(isPlainFigure) || row.some(isFigure));
  for (let row = result.indexOf(true), seen = 0; row >= 0; seen++) {
    const next = result.indexOf(true, row + 1);
    const mayHead = next >= 0 && (seen < FURTHEST_HEADER || !result[row - 1]);
    if (mayHead && headsPeriods(rows[row], rows[next])) result[row] = false;
    row = next;
  }
  return result;
}

/** Whether a row's figures are years, year ends or development months in order, over figures of another kind. */
function headsPeriods(row: Row, below: Row): boolean {
  const first = row.findIndex(isPlainFigure);
  if (first < 0) return false;
  const stepsOf = (read: (cell: Row[number]) => number | undefined) => {
    const periods = row.filter(isFigure).map((cell) => read(cell) ?? NaN);
    return periods.length > 1 ? periods.slice(1).map((period, i) => period - periods[i]) : [NaN];
  };
  if (yearIn(row[first])) return !yearIn(below[first]) && stepsOf(yearIn).every((step, _, [one]) => step * one > 0);
  if (dayIn(row[first]))
    return !dayIn(below[first]) && stepsOf(dayIn).every((step) => Math.abs(Math.abs(step) - 365.5) < 1);
  return row[first] === 12 && row.includes(36) && stepsOf(Number).every((step) => step === 12);
}
