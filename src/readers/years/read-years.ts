// Indices and volumes by year, from selected cells.
import { InputError } from "../../core/errors";
import { findColumns, isFilled, readCell, tableRows } from "../small-table";
import { POSITIVE, yearWithin } from "../../cells/notations";
import type { Numbers } from "../../cells/numbers";
import type { Area } from "../../cells/workbook";

export type YearColumn = "indices" | "volumes";

const HEADINGS = {
  volumes: /volume|premium|income|exposure|sums? insured|risks|policies|vehicle|g?npi|epi\b/i,
  indices: /index|indices|cpi/i,
};

/** The first column holds the years. Without headings, the others are the `wanted` ones in order. */
export function readYears(
  areas: readonly Area[],
  wanted: readonly YearColumn[],
  period: { readonly last: number },
  numbers: Numbers,
): Partial<Record<YearColumn, Record<number, number>>> & { treatyYear?: number } {
  const all = tableRows(areas);
  const start = all.findIndex(([{ value }]) => /^\d{4}$/.test(String(value)));
  if (start < 0) throw new InputError("Select a table with the years in its first column.");
  const rows = all.slice(start).filter(([{ value }]) => !/^total\b/i.test(String(value)));
  const years = rows.map(([cell]) => readCell(cell, yearWithin(), numbers));
  const repeated = years.find((year, i) => years.indexOf(year) !== i);
  if (repeated) throw new InputError(`${repeated} is in the table twice. Give each year one row.`);

  const headed = start > 0 ? findColumns(all[start - 1].slice(1), HEADINGS) : {};
  const inOrder = Object.keys(headed).length === 0 && rows[0].length === wanted.length + 1;
  const read = wanted.flatMap((kind, i) => {
    const column = inOrder ? i : headed[kind];
    if (column === undefined) return [];
    const entries = rows.flatMap((cells, row) =>
      isFilled(cells[column + 1]) ? [[years[row], readCell(cells[column + 1], POSITIVE, numbers)]] : [],
    );
    return [[kind, Object.fromEntries(entries)]];
  });
  if (read.length === 0)
    throw new InputError('Head the columns "Year", "Index" and "Volume", or select only those in use.');
  const latest = Math.max(...years);
  return { ...Object.fromEntries(read), ...(latest > period.last && { treatyYear: latest }) };
}
