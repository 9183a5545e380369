// Claims' valuations and triangles in cells.
import { isYear } from "../../cells/years";
import type { ValuedClaims } from "../../core/development/claims";
import { InputError } from "../../core/errors";
import { readYear } from "../worksheet/dates";
import { Entries, type List } from "../worksheet/lists";

/** The rows of a table under its heading. */
function rowsOf(table: List): Float64Array[] {
  const { cells, firstRow } = table;
  const { rows, columns } = cells;
  if (firstRow === rows) cells.refuse(table.start - 1, "is not a number, and no numbers follow it");
  const all = new Float64Array(cells.length);
  for (let i = firstRow * columns; i < cells.length; i++) all[i] = cells.number(i);
  return Array.from({ length: rows - firstRow }, (_, i) =>
    all.subarray((firstRow + i) * columns, (firstRow + i + 1) * columns),
  );
}

/** How much further on a row of a table stands in a list that has an entry for each: only one may have its heading. */
function shiftOf(table: List, list: List): number {
  const { firstRow, cells } = table;
  const shift = list.cells.length - cells.rows;
  if (shift !== 0 && shift !== list.start - firstRow) {
    throw new InputError(
      `${table.name} has ${cells.rows} rows and ${list.name} has ${list.cells.length} cells. Give one for each row.`,
    );
  }
  const stray = list.cells.values.findIndex((value, i) => i >= list.start && i < firstRow + shift && value !== 0);
  if (stray >= 0)
    list.cells.refuse(stray, `stands beside the heading of ${table.name}. Select ranges that start in the same row`);
  return firstRow + shift;
}

export function yearsIn(list: List): number[] {
  return list.filled().matchWith(list, readYear);
}

/** The claims, and how a message names one. A row without amounts is no claim, and needs no year. */
export function readClaims(
  lists: Record<"valuations" | "lossYears" | "valuationYears", List> & Pick<ValuedClaims, "zeros">,
): [ValuedClaims, (claim: number) => string] {
  const { valuations: table, lossYears, zeros } = lists;
  const valuationYears = yearsIn(lists.valuationYears);
  if (valuationYears.length !== table.cells.columns) {
    throw new InputError(
      `valuations has ${table.cells.columns} columns and valuationYears has ${valuationYears.length} years. Give one for each column.`,
    );
  }
  const [valuations, shift] = [rowsOf(table), shiftOf(table, lossYears)];
  if (valuations[0].length > 1 && valuations[0].every((value, j) => value === valuationYears[j])) {
    throw new InputError("valuations: the first row holds the valuation years. Select only the claims.");
  }
  const years = valuations.map((row, i) => (row.some(Boolean) ? readYear(lossYears.cells, i + shift) : 0));
  return [{ valuations, lossYears: years, valuationYears, zeros }, (claim) => `in row ${table.firstRow + claim + 1}`];
}

/** A run this long of months, or of years, heads the columns. Shorter ones can be counts of claims. */
const AGES = [
  { step: 12, least: 3 },
  { step: 1, least: 4 },
];

/** Text heads a triangle, but its years and ages are numbers, and would be taken for losses. */
export function readTriangle(table: List): Float64Array[] {
  const rows = rowsOf(table);
  const first = rows.map((row) => row[0]).filter(Boolean);
  if (first.length > 1 && first.every((value, i) => isYear(value) && value === first[0] + i)) {
    throw new InputError(`${table.name}: the first column holds the years. Select only the amounts.`);
  }
  const ages = rows[0].filter(Boolean);
  if (AGES.some(({ step, least }) => ages.length >= least && ages.every((value, j) => value === step * (j + 1)))) {
    throw new InputError(`${table.name}: the first row holds the ages. Select only the amounts.`);
  }
  return rows;
}

/** The volume of each row of a table. */
export function volumesBeside(table: List, volumes: List): number[] {
  volumes.volumes();
  const shift = shiftOf(table, volumes);
  return new Entries(
    volumes,
    Array.from({ length: table.cells.rows - table.firstRow }, (_, i) => i + shift),
  ).numbers;
}
