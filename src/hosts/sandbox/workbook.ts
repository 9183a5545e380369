import type { Injector } from "@univerjs/core";
import { SetRangeValuesCommand } from "@univerjs/preset-sheets-core";
import type { FUniver } from "@univerjs/core/facade";
import {
  WorkbookError,
  type Area,
  type Block,
  type NewCell,
  type NewChart,
  type NewSheet,
  type Place,
  type ReadOptions,
  type Workbook,
} from "../../cells/workbook";
import { checkSize, columnPixels, isOneCell, overlap, REFUSALS, widthOf } from "../cells";
import { watchColorScheme } from "./color-scheme";
import { readArea, toCellData } from "./cells";
import { between, Grid } from "./grid";
import { calculated, type Book, type Sheet } from "./spreadsheet";

/** Univer spills only into cells that a sheet already has. A sheet grows when more is written or pasted. */
export const SHEET_SIZE = { rowCount: 120_000, columnCount: 52 };

/** The pane's Workbook over Univer. Nothing outlives the page. */
export class SandboxWorkbook implements Workbook {
  readonly locale = navigator.language;
  /** By sheet id. */
  readonly charts = new Map<string, NewChart>();
  private settings?: string;

  constructor(
    private readonly api: FUniver,
    private readonly injector: Injector,
    readonly book: Book,
  ) {}

  async readSelection(options: ReadOptions & { widen?: boolean } = {}): Promise<Area[]> {
    this.refuseWhileEditing();
    const sheet = this.book.getActiveSheet();
    let selected = (sheet.getSelection()?.getActiveRangeList() ?? []).map((range) =>
      between(range.getRow(), range.getColumn(), range.getLastRow(), range.getLastColumn()),
    );
    if (selected.length === 0) throw new WorkbookError(REFUSALS.noCells);
    await calculated(this.injector, options.signal);
    const grid = new Grid(sheet);
    if (options.widen && isOneCell(selected)) selected = [grid.regionAround(selected[0].row, selected[0].column)];
    const used = grid.usedRange();
    const rectangles = selected.flatMap((rectangle) => overlap(rectangle, used));
    checkSize(rectangles);
    const areas = rectangles.map((rectangle) => readArea(sheet, rectangle));
    options.onProgress?.(1);
    return areas;
  }

  async read(block: Block, options: ReadOptions = {}): Promise<Area> {
    await calculated(this.injector, options.signal);
    const area = readArea(this.sheet(block.sheet), block);
    options.onProgress?.(1);
    return area;
  }

  async activeCell(): Promise<Place> {
    this.refuseWhileEditing();
    const cell = this.book.getActiveCell();
    if (!cell) throw new WorkbookError(REFUSALS.noCells);
    return { sheet: cell.getSheetName(), row: cell.getRow(), column: cell.getColumn() };
  }

  async select({ sheet: name, row, column, rows, columns }: Block): Promise<void> {
    this.refuseWhileEditing();
    const sheet = this.sheet(name);
    grow(sheet, row + rows, column + columns);
    sheet.activate().getRange(row, column, rows, columns).activate();
    const shown = sheet.getVisibleRange();
    if (
      shown &&
      (row < shown.startRow || row >= shown.endRow || column < shown.startColumn || column >= shown.endColumn)
    )
      sheet.scrollToCell(Math.max(row - 3, 0), Math.max(column - 3, 0));
  }

  async sheetNames(): Promise<string[]> {
    return this.book.getSheets().map((sheet) => sheet.getSheetName());
  }

  async write(place: Place, cells: readonly (readonly NewCell[])[]): Promise<void> {
    this.refuseWhileEditing();
    const sheet = this.sheet(place.sheet);
    if (!sheet.getWorksheetPermission().canEdit()) throw new WorkbookError(REFUSALS.protectedSheet(place.sheet));
    const { row, column } = place;
    const columns = widthOf(cells);
    if (columns === 0) return;
    grow(sheet, row + cells.length, column + columns);
    const value = Object.fromEntries(
      cells.map((line, i) => [row + i, Object.fromEntries(line.map((cell, j) => [column + j, toCellData(cell)]))]),
    );
    const range = sheet.getRange(row, column, cells.length, columns).getRange();
    const target = { unitId: this.book.getId(), subUnitId: sheet.getSheetId(), range };
    if (!this.api.syncExecuteCommand(SetRangeValuesCommand.id, { ...target, value })) {
      throw new WorkbookError(REFUSALS.protectedSheet(place.sheet));
    }
  }

  async addSheet({ name, cells, columnWidths = [], chart }: NewSheet): Promise<void> {
    this.refuseWhileEditing();
    if (this.findSheet(name)) throw new WorkbookError(REFUSALS.takenName(name));
    const columnData = columnWidths.map((characters) => ({ w: columnPixels(characters) }));
    const sheet = this.book.insertSheet(name, { sheet: { ...SHEET_SIZE, columnData: { ...columnData } } });
    if (chart) this.charts.set(sheet.getSheetId(), chart);
    await this.write({ sheet: name, row: 0, column: 0 }, cells);
    await this.select({ sheet: name, row: 0, column: 0, rows: 1, columns: 1 });
  }

  async loadSettings(): Promise<string | undefined> {
    return this.settings;
  }

  async saveSettings(text: string): Promise<void> {
    this.settings = text;
  }

  readonly watchTheme = watchColorScheme;

  private findSheet(name: string): Sheet | undefined {
    return this.book.getSheets().find((sheet) => sheet.getSheetName().toLowerCase() === name.toLowerCase());
  }

  private sheet(name: string): Sheet {
    const sheet = this.findSheet(name);
    if (!sheet) throw new WorkbookError(REFUSALS.missingSheet(name));
    return sheet;
  }

  private refuseWhileEditing(): void {
    if (this.book.isCellEditing()) throw new WorkbookError(REFUSALS.editing);
  }
}

function grow(sheet: Sheet, rows: number, columns: number): void {
  if (rows > sheet.getMaxRows()) sheet.setRowCount(rows);
  if (columns > sheet.getMaxColumns()) sheet.setColumnCount(columns);
}
