import { InputError } from "../../core/errors";
import type { Choices } from "./choices";
import { Grid } from "./grid";
import { readGrid } from "./read-grid";
import type { LossReading } from "./reading";

export type { Choices, Verdict } from "./choices";
export type { Answer, LeftOut, ListColumn, LossReading, Reason, Remark } from "./reading";

/** A cell as Excel's `range.values` gives it. A blank is "" or `null`; an error is its code, or `{ error }`. */
export type ListCell = number | string | boolean | Date | null | undefined | { readonly error: string };

export interface ListOptions extends Choices {
  /** The sheet's row and column of the first cell, counted from 0, for the addresses. Default: A1. */
  readonly origin?: { readonly row: number; readonly column: number };
  /** As `range.formulas` gives them. A cell that sums or averages other rows is then known to be no loss. */
  readonly formulas?: readonly (readonly unknown[])[];
  /** The rows that are filtered out or hidden, counted from 0 within the cells. */
  readonly hiddenRows?: readonly number[];
  /** For each column, whether its numbers are formatted as dates. */
  readonly dateColumns?: readonly boolean[];
}

/**
 * Finds the losses in a broker's list, among its titles, headers, totals and other columns. Where the cells can be
 * read in more than one way, `losses` is empty and `questions` says why.
 */
export function readLossList(cells: readonly (readonly ListCell[])[], options: ListOptions = {}): LossReading {
  if (!Array.isArray(cells)) throw new InputError("cells must be an array of rows, each an array of cell values.");
  const { origin = { row: 0, column: 0 }, formulas = [], hiddenRows, dateColumns } = options;
  const hidden = new Set(hiddenRows);
  const grid = Grid.of(cells, {
    sheetRow: (row) => origin.row + row,
    sheetColumn: (column) => origin.column + column,
    formula(row, column) {
      const formula: unknown = formulas[row]?.[column];
      return typeof formula === "string" && formula.startsWith("=") ? formula : undefined;
    },
    isHidden: (row) => hidden.has(row),
    hasDateFormat: (column) => dateColumns?.[column],
  });
  return readGrid(grid, options).reading;
}
