// Cells as a program hands them to a reader.
import { InputError } from "../../core/errors";
import { Grid } from "./grid";

/** A cell as Excel's `range.values` gives it. A blank is "" or `null`; an error is its code, or `{ error }`. */
export type ListCell = number | string | boolean | Date | null | undefined | { readonly error: string };

/** What the sheet knows beyond the values. */
export interface SheetOptions {
  /** The sheet's row and column of the first cell, counted from 0, for the addresses. Default: A1. */
  readonly origin?: { readonly row: number; readonly column: number };
  /** As `range.formulas` gives them. A cell that sums or averages other rows is then known to be a total. */
  readonly formulas?: readonly (readonly unknown[])[];
  /** The rows that are filtered out or hidden, counted from 0 within the cells. */
  readonly hiddenRows?: readonly number[];
  /** For each column, whether its numbers are formatted as dates. */
  readonly dateColumns?: readonly boolean[];
}

export function gridOfCells(cells: readonly (readonly ListCell[])[], options: SheetOptions): Grid {
  if (!Array.isArray(cells)) throw new InputError("cells must be an array of rows, each an array of cell values.");
  const { origin = { row: 0, column: 0 }, formulas = [], hiddenRows, dateColumns } = options;
  const hidden = new Set(hiddenRows);
  return Grid.of(cells, {
    sheetRow: (row) => origin.row + row,
    sheetColumn: (column) => origin.column + column,
    formula(row, column) {
      const formula: unknown = formulas[row]?.[column];
      return typeof formula === "string" && formula.startsWith("=") ? formula : undefined;
    },
    isHidden: (row) => hidden.has(row),
    hasDateFormat: (column) => dateColumns?.[column],
  });
}
