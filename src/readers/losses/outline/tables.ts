// Splits the cells at their header rows.
import { isFigure, isPlainFigure } from "../../table/figures";
import { textOf, type Grid, type Row } from "../../table/grid";
import { captionYear } from "./captions";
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
  /** For the first row under each header, the year that the header or its caption names: "Losses 2019". */
  readonly starts: Map<number, number | undefined>;
  /** Where a claim has a row for each measure: for the row that stands for it, all those that add up to its loss. */
  readonly addends?: ReadonlyMap<number, readonly number[]>;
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
  const open = (texts: readonly string[], start: number, caption?: number): Table => {
    const headings = texts.map(headingOf);
    const years = headings.flatMap(({ year, isValuation }) => (year && !isValuation ? [year] : []));
    const key = [...headings.map((heading) => heading.key), ...(new Set(years).size > 1 ? years : [])].join("|");
    const hasHeader = texts.some(Boolean);
    const table = tables.get(key) ?? { headings, hasHeader, rows: [], rowsWithFigures: [], starts: new Map() };
    table.starts.set(start, new Set(years).size === 1 ? years[0] : caption);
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
      if (placed === header?.rows[0])
        table = open(header.texts, placed + header.rows.length, captionAbove(grid, placed, hasFigures));
      (header?.rows.includes(placed) ? headerRows : table.rows).push(placed);
    }
    table.rowsWithFigures.push(row);
  });
  for (; placed < hasFigures.length; placed++) table.rows.push(placed);
  return { tables: [...tables.values()], headerRows };
}

/** With fewer rows. The year of a header then holds from the first that is left under it. */
export function withRows(table: Table, rows: number[], rowsWithFigures: number[]): Table {
  const starts = new Map([...table.starts].map(([start, year]) => [rows.find((row) => row >= start) ?? start, year]));
  return { ...table, rows, rowsWithFigures, starts };
}

/** The titles above a table and the footnotes under it: the rows with one text, or a label and its value. */
export function captionsOf(grid: Grid, { rows, rowsWithFigures }: Table): string[] {
  const [first = 0, last = 0] = [rowsWithFigures.at(0), rowsWithFigures.at(-1)];
  return [...grid.rows.slice(0, first), ...rows.filter((row) => row > last).map((row) => grid.rows[row])]
    .map((cells) => cells.filter((cell) => cell !== null))
    .filter(
      (cells) => typeof cells[0] === "string" && (cells.length === 1 || (cells.length === 2 && isFigure(cells[1]))),
    )
    .map((cells) => cells.map(textOf).join(" "));
}

/** The year of the nearest caption, if no figures stand between. */
function captionAbove(grid: Grid, header: number, hasFigures: readonly boolean[]): number | undefined {
  for (let row = header - 1; row >= Math.max(0, header - FURTHEST_HEADER); row--) {
    const year = captionYear(grid.rows[row]);
    if (year || hasFigures[row]) return year;
  }
  return undefined;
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

/** Valuations are at least a month apart. */
const FEWEST_DAYS_APART = 28;

/** Whether a row's figures are years, valuation dates or ages, over figures of another kind. */
function headsPeriods(row: Row, below: Row): boolean {
  const first = row.findIndex(isPlainFigure);
  if (first < 0) return false;
  // A period may head several columns, as over paid and outstanding.
  const stepsOf = (read: (cell: Row[number]) => number | undefined) => {
    const periods = [...new Set(row.filter(isFigure).map((cell) => read(cell) ?? NaN))];
    return periods.length > 1 ? periods.slice(1).map((period, i) => period - periods[i]) : [NaN];
  };
  const runOneWay = (steps: readonly number[], least: number) =>
    steps.every((step) => step * Math.sign(steps[0]) >= least);
  if (yearIn(row[first])) return !yearIn(below[first]) && runOneWay(stepsOf(yearIn), 1);
  if (dayIn(row[first])) return !dayIn(below[first]) && runOneWay(stepsOf(dayIn), FEWEST_DAYS_APART);
  const [age, steps] = [Number(row[first]), stepsOf(Number)];
  const isAge = age === 12 || (age <= 1 && row.slice(0, first).some((cell) => typeof cell === "string"));
  return isAge && (steps.length > 1 || (age === 12 && first > 0)) && steps.every((step) => step === (age || 1));
}
