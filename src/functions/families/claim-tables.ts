// Claims' valuations and triangles in cells.
import { isYear } from "../../cells/years";
import type { ValuedClaims } from "../../core/development/claims";
import { InputError, show } from "../../core/errors";
import type { Work } from "../../core/work";
import { readYear } from "../worksheet/dates";
import { Entries } from "../worksheet/entries";
import type { List } from "../worksheet/lists";
import { firstRowOf, refuseNumberHeading } from "./claim-table-headings";

/** Months for 80 years. The cost of a triangle, also one made from valuations, grows with the square of this. */
const MOST_AGES = 1000;
/** A table is worked through without a pause, which at these sizes takes a few tenths of a second. */
const [MOST_CLAIMS, MOST_VALUATIONS] = [250_000, 2_500_000];

export const VALUATION_LIMITS = `At most ${show(MOST_CLAIMS)} rows, ${show(MOST_AGES)} columns and ${show(MOST_VALUATIONS)} cells of valuations.`;
export const TRIANGLE_LIMITS = `At most ${show(MOST_AGES)} years and ${show(MOST_AGES)} ages.`;

/** The rows of a table under its heading. */
function rowsOf({ cells }: List, firstRow: number): Float64Array[] {
  const { rows, columns } = cells;
  if (firstRow === rows) {
    cells.refuse([...cells].findLastIndex(Boolean), "is not a number, and no numbers follow it");
  }
  const all = new Float64Array(cells.length);
  for (let i = firstRow * columns; i < cells.length; i++) all[i] = cells.number(i);
  return Array.from({ length: rows - firstRow }, (_, i) =>
    all.subarray((firstRow + i) * columns, (firstRow + i + 1) * columns),
  );
}

/** How much further on a row of a table stands in a list that has an entry for each: only one may have its heading. */
function shiftOf(table: List, firstRow: number, list: List): number {
  const { cells } = table;
  const shift = list.cells.length - cells.rows;
  if (shift !== 0 && shift !== list.start - firstRow) {
    throw new InputError(
      `${table.name} has ${cells.rows} rows and ${list.name} has ${list.cells.length} cells. Give one for each row.`,
    );
  }
  const stray = list.cells.findIndex((value) => value !== 0, list.start);
  if (stray >= 0 && stray < firstRow + shift)
    list.cells.refuse(stray, `stands beside the heading of ${table.name}. Select ranges that start in the same row`);
  return firstRow + shift;
}

export function yearsIn(list: List): number[] {
  const filled = list.filled(readYear);
  if (filled.indices.length > MOST_AGES) {
    throw new InputError(
      `${list.name} has more than ${show(MOST_AGES)} years, which is the limit. Give each year once.`,
    );
  }
  return filled.numbers;
}

/** The claims, and how a message names one. A row without amounts is no claim, and needs no year. */
export function readClaims(
  lists: Record<"valuations" | "lossYears" | "valuationYears", List> & Pick<ValuedClaims, "zeros">,
): [ValuedClaims, (claim: number) => string] {
  const { valuations: table, lossYears, zeros } = lists;
  const { rows, columns, length } = table.cells;
  const firstRow = firstRowOf(table);
  if (rows - firstRow > MOST_CLAIMS || columns > MOST_AGES || length - firstRow * columns > MOST_VALUATIONS) {
    throw new InputError(`valuations is past the limit. ${VALUATION_LIMITS} Leave out the small claims.`);
  }
  const valuationYears = yearsIn(lists.valuationYears);
  if (valuationYears.length !== columns) {
    throw new InputError(
      `valuations has ${columns} columns and valuationYears has ${valuationYears.length} years. Give one for each column.`,
    );
  }
  const [valuations, shift] = [rowsOf(table, firstRow), shiftOf(table, firstRow, lossYears)];
  if (valuations[0].length > 1 && valuations[0].every((value, j) => value === valuationYears[j])) {
    throw new InputError("valuations: the first row holds the valuation years. Select only the claims.");
  }
  const years = valuations.map((row, i) => (row.some(Boolean) ? readYear(lossYears.cells, i + shift) : 0));
  return [{ valuations, lossYears: years, valuationYears, zeros }, (claim) => `in row ${firstRow + claim + 1}`];
}

/** Text heads a triangle, but its years and ages are numbers, and would be taken for losses. */
export function readTriangle(table: List): Float64Array[] {
  const firstRow = firstRowOf(table);
  const { columns } = table.cells;
  if (table.cells.rows - firstRow > MOST_AGES || columns > MOST_AGES) {
    throw new InputError(`${table.name} is past the limit. ${TRIANGLE_LIMITS} Select just the triangle.`);
  }
  const rows = rowsOf(table, firstRow);
  if (firstRow > 0 && !rows[0].some(Boolean)) rows[0].forEach((_, j) => table.refuseRowOfUnits(firstRow * columns + j));
  // Amounts do not pass for years by chance, so blank rows among the years change nothing.
  const first = rows.map((row) => row[0]).filter(Boolean);
  if (first.length > 1 && first.every((value, i) => isYear(value) && value === first[0] + i)) {
    throw new InputError(`${table.name}: the first column holds the years. Select only the amounts.`);
  }
  refuseNumberHeading(table.name, rows);
  return rows;
}

/** The selected links of a triangle, from age 1 on, with 0 for a blank. */
export function readLinks(links: List, triangle: List): number[] {
  const { cells, start } = links;
  if (cells.rows > 1 && cells.columns > 1)
    throw new InputError("links is a block. Select one row, with a cell for each link.");
  if (cells.length > MOST_AGES)
    throw new InputError(`links is past the limit. ${TRIANGLE_LIMITS} Select just the links.`);
  // Skipped as a heading, it would move each link to the age before.
  if (start > 0 && cells.length - start < triangle.cells.columns - 1)
    cells.refuse(start - 1, "stands in the place of a link. Clear it, or select a cell for each link after it");
  return links.all().numbers;
}

/** The volume of each row of a table. */
export function* volumesBeside(table: List, volumes: List): Work<number[]> {
  const firstRow = firstRowOf(table);
  const shift = shiftOf(table, firstRow, volumes);
  yield* volumes.volumes();
  return new Entries(
    volumes,
    Array.from({ length: table.cells.rows - firstRow }, (_, i) => i + shift),
  ).numbers;
}
