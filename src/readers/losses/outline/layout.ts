// Whether a list runs down columns or along rows.
import { roughNumber } from "../../table/amounts";
import { isFigure, isPlainFigure, shareOf } from "../../table/figures";
import type { Cell, Grid, Row } from "../../table/grid";
import { isAmountRole, isKnown, readHeading, type Heading } from "./headings";
import { dayIn, yearIn } from "../../table/times";

/** A list along rows has a row for each field, and none has more rows, with its titles and notes. */
const MOST_ROWS = 60;

export function runsAlongRows(grid: Grid): boolean {
  const rows: Row[] = [];
  for (const row of grid.rows) if (row.some((cell) => cell !== null) && rows.push(row) > MOST_ROWS) return false;
  const fields = rows.filter((row) => row.filter(isFigure).length > 1);
  const figures = fields.map((row) => row.filter(isFigure));
  const above = rows.slice(0, rows.indexOf(fields[0]));
  if (fields.length === 0 || above.some(isHeader) || !figures.every(areOfOneKind)) return false;

  const known = knownHeadings(fields.map((row) => row.find((cell) => cell !== null) ?? null));
  const areDistinct = new Set(known.map(({ key }) => key)).size === known.length;
  const headsAmounts = known.some(({ role }) => isAmountRole(role));
  if (
    headsAmounts &&
    areDistinct &&
    known.length >= fields.length * 0.6 &&
    figures[0].length >= (fields.length > 3 ? 3 : 2)
  )
    return true;
  if (fields.length === 1) return rows.filter((row) => row.some(isPlainFigure)).length <= 1 + above.length / 2;
  // Without headings, only a row of dates or of repeated years tells it from one column for each year.
  const times = figures.filter((row) => row.length > Math.max(fields.length, 2) && shareOf(row, isTime) > 0.9);
  return (
    fields.length <= 4 &&
    times.length < fields.length &&
    times.some((row) => new Set(row).size < row.length || !row.some(yearIn))
  );
}

/** "Claim 1" and "Total" name rows of a list that runs down the columns. */
function knownHeadings(cells: readonly Cell[]): Heading[] {
  const texts = cells.filter((cell) => typeof cell === "string").filter((text) => !/\d$/.test(text) && !isFigure(text));
  return texts.map(readHeading).filter(isKnown);
}

function isHeader(row: Row): boolean {
  const known = knownHeadings(row);
  return (
    new Set(known.map(({ key }) => key)).size > 1 && known.length * 2 >= row.filter((cell) => cell !== null).length
  );
}

const isTime = (cell: Cell) => yearIn(cell) ?? dayIn(cell);

/** A row of a list that runs down the columns mixes years or dates with amounts. */
function areOfOneKind(figures: readonly Cell[]): boolean {
  if (figures.every(isTime)) return true;
  const dates = shareOf(figures, (cell) => roughNumber(cell) === undefined);
  if (dates > 0) return dates >= 0.75;
  return figures.length > 4 || !figures.slice(0, -1).some((cell) => isTime(cell) && Number(cell) % 50 !== 0);
}
