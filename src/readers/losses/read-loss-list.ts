import { gridOfCells, type ListCell, type SheetOptions } from "../table/list-cells";
import type { Choices } from "./choices";
import { readGrid } from "./read-grid";
import type { LossReading } from "./reading";

export type { ListCell } from "../table/list-cells";
export type { Choices, Verdict } from "./choices";
export type { Answer, LeftOut, ListColumn, LossReading, Reason, Remark } from "./reading";

export interface ListOptions extends Choices, SheetOptions {}

/**
 * Finds the losses in a broker's list, among its titles, headers, totals and other columns. Where the cells can be
 * read in more than one way, `losses` is empty and `questions` says why.
 */
export function readLossList(cells: readonly (readonly ListCell[])[], options: ListOptions = {}): LossReading {
  return readGrid(gridOfCells(cells, options), options).reading;
}
