import type { Rectangle } from "../cells";

/** The properties to load for `toRectangle`. */
export const EXTENT = ["rowIndex", "columnIndex", "rowCount", "columnCount"];

export function toRectangle(range: Excel.Range): Rectangle {
  return { row: range.rowIndex, column: range.columnIndex, rows: range.rowCount, columns: range.columnCount };
}

/** By numbers, since the syntax of an address depends on the locale. */
export function toRange(sheet: Excel.Worksheet, { row, column, rows, columns }: Rectangle): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rows, columns);
}
