// The size and the view of a Univer sheet.
import type { FUniver } from "@univerjs/core/facade";
import { SetWorksheetColWidthMutation } from "@univerjs/preset-sheets-core";
import type { NewSheet } from "../../cells/workbook";
import { columnPixels } from "../cells";
import type { Sheet } from "./spreadsheet";

export function grow(sheet: Sheet, rows: number, columns: number): void {
  if (rows > sheet.getMaxRows()) sheet.setRowCount(rows);
  if (columns > sheet.getMaxColumns()) sheet.setColumnCount(columns);
}

/** Univer cannot print, so the page set-up is left out. */
export function arrange(api: FUniver, sheet: Sheet, { columnWidths = [], frozen, gridlines = true }: NewSheet): void {
  grow(sheet, 1, columnWidths.length);
  // Not by `setColumnWidth`, which goes on to measure the height of every row of the sheet.
  api.syncExecuteCommand(SetWorksheetColWidthMutation.id, {
    unitId: sheet.getWorkbook().getUnitId(),
    subUnitId: sheet.getSheetId(),
    ranges: [{ startRow: 0, endRow: 0, startColumn: 0, endColumn: columnWidths.length - 1 }],
    colWidth: columnWidths.map(columnPixels),
  });
  if (sheet.hasHiddenGridLines() === gridlines) sheet.setHiddenGridlines(!gridlines);
  const { rows = 0, columns = 0 } = frozen ?? {};
  if (rows + columns === 0) return;
  sheet.setFreeze({ ySplit: rows, xSplit: columns, startRow: rows || -1, startColumn: columns || -1 });
}

/** Clears the cells: deleting them would turn every reference to them into #REF!. */
export function empty(sheet: Sheet): void {
  const model = sheet.getSheet();
  sheet.getRange(0, 0, model.getLastRowWithContent() + 1, model.getLastColumnWithContent() + 1).clear();
  for (const { startRow, endRow } of model.getHiddenRows()) sheet.showRows(startRow, endRow - startRow + 1);
  for (const { startColumn, endColumn } of model.getHiddenCols()) {
    sheet.showColumns(startColumn, endColumn - startColumn + 1);
  }
  sheet.cancelFreeze();
}
