import { generateRandomId, ICommandService, type Injector } from "@univerjs/core";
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
  type SheetCopy,
  type SheetTab,
  type Workbook,
} from "../../cells/workbook";
import { checkNamesAreFree, checkSize, fromA1, isOneCell, overlap, REFUSALS, widthOf } from "../cells";
import { gathering } from "../gathering";
import { version } from "../version";
import { arrange, empty, grow } from "./arrange";
import { watchColorScheme } from "./color-scheme";
import { readArea, shownCells, toCellData } from "./cells";
import { between, SheetCells } from "./sheet-cells";
import { addHighlights, showHighlights } from "./highlight";
import { calculated, type Book, type Sheet } from "./spreadsheet";

/** Univer spills only into cells that a sheet already has. A sheet grows when more is written or pasted. */
export const SHEET_SIZE = { rowCount: 120_000, columnCount: 52 };

/** The pane's Workbook over Univer. Nothing outlives the page. */
export class SandboxWorkbook implements Workbook {
  readonly locale = navigator.language;
  readonly version = version;
  /** By sheet id. */
  readonly charts = new Map<string, NewChart>();
  private settings?: string;

  constructor(
    private readonly api: FUniver,
    private readonly injector: Injector,
    readonly book: Book,
  ) {
    showHighlights(injector);
  }

  async countsFrom1904(): Promise<boolean> {
    return false;
  }

  async readSelection(options: ReadOptions & { widen?: boolean } = {}): Promise<Area[]> {
    this.refuseWhileEditing();
    const sheet = this.book.getActiveSheet();
    let selected = (sheet.getSelection()?.getActiveRangeList() ?? []).map((range) =>
      between(range.getRow(), range.getColumn(), range.getLastRow(), range.getLastColumn()),
    );
    if (selected.length === 0) throw new WorkbookError(REFUSALS.noCells);
    await calculated(this.injector, options.signal);
    const cells = new SheetCells(sheet);
    if (options.widen && isOneCell(selected)) selected = [cells.regionAround(selected[0].row, selected[0].column)];
    const used = cells.usedRange();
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

  async readSheet(name: string, options: ReadOptions = {}): Promise<Area> {
    await calculated(this.injector, options.signal);
    const used = fromA1(new SheetCells(this.sheet(name)).usedRange());
    checkSize([used]);
    return this.read({ sheet: name, ...used }, options);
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

  async sheets(): Promise<SheetTab[]> {
    return this.book.getSheets().map((sheet) => ({ id: sheet.getSheetId(), name: sheet.getSheetName() }));
  }

  async sheetNames(): Promise<string[]> {
    return this.book.getSheets().map((sheet) => sheet.getSheetName());
  }

  async write(place: Place, cells: readonly (readonly NewCell[])[]): Promise<void> {
    this.refuseWhileEditing();
    this.fill(this.unprotectedSheet(place.sheet), place, cells);
  }

  async addSheet(sheet: NewSheet): Promise<string> {
    return (await this.addSheets([sheet]))[0];
  }

  async addSheets(sheets: readonly NewSheet[]): Promise<string[]> {
    await this.refuseTakenNames(sheets);
    const ids = sheets.map(({ name }) => this.book.insertSheet(name, { sheet: { ...SHEET_SIZE } }).getSheetId());
    await this.fillSheets(sheets);
    return ids;
  }

  async replaceSheets(sheets: readonly NewSheet[]): Promise<void> {
    this.refuseWhileEditing();
    const targets = sheets.map(({ name }) => this.unprotectedSheet(name));
    await calculated(this.injector);
    for (const target of targets) empty(target);
    // Until then, the old spills would be in the way of the new ones.
    await calculated(this.injector);
    await this.fillSheets(sheets);
  }

  async copyAsValues(copies: readonly SheetCopy[]): Promise<string[]> {
    await calculated(this.injector);
    await this.refuseTakenNames(copies);
    const ids = copies
      .map(({ sheet }) => this.sheet(sheet))
      .map((source, i) => {
        const { name } = copies[i];
        const settings = structuredClone({ ...source.getSheet().getSnapshot(), cellData: {} });
        const sheet = { ...settings, id: generateRandomId(), name, cellData: structuredClone(shownCells(source)) };
        const id = this.book.insertSheet(name, { sheet }).getSheetId();
        const chart = this.charts.get(source.getSheetId());
        if (chart) this.charts.set(id, chart);
        return id;
      });
    await this.showFirst(copies);
    return ids;
  }

  watchSheets(listener: () => void): () => void {
    const changes = gathering(listener);
    // The results of a calculation reach the cells by such a mutation too.
    const watch = this.injector.get(ICommandService).onCommandExecuted(({ id }) => {
      if (id.startsWith("sheet.mutation.")) changes.note();
    });
    return () => {
      changes.stop();
      watch.dispose();
    };
  }

  async loadSettings(): Promise<string | undefined> {
    return this.settings;
  }

  async saveSettings(text: string): Promise<void> {
    this.settings = text;
  }

  readonly watchTheme = watchColorScheme;

  private async fillSheets(sheets: readonly NewSheet[]): Promise<void> {
    for (const sheet of sheets) {
      const target = this.sheet(sheet.name);
      arrange(this.api, target, sheet);
      if (sheet.chart) this.charts.set(target.getSheetId(), sheet.chart);
      else this.charts.delete(target.getSheetId());
      this.fill(target, { row: 0, column: 0 }, sheet.cells);
    }
    await this.showFirst(sheets);
  }

  private fill(sheet: Sheet, { row, column }: Omit<Place, "sheet">, cells: readonly (readonly NewCell[])[]): void {
    const columns = widthOf(cells);
    if (columns === 0) return;
    grow(sheet, row + cells.length, column + columns);
    const value = Object.fromEntries(
      cells.map((line, i) => [row + i, Object.fromEntries(line.map((cell, j) => [column + j, toCellData(cell)]))]),
    );
    const range = sheet.getRange(row, column, cells.length, columns).getRange();
    const target = { unitId: this.book.getId(), subUnitId: sheet.getSheetId(), range };
    if (!this.api.syncExecuteCommand(SetRangeValuesCommand.id, { ...target, value })) {
      throw new WorkbookError(REFUSALS.protectedSheet(sheet.getSheetName()));
    }
    addHighlights(sheet, { row, column }, cells);
  }

  private async showFirst(sheets: readonly { name: string }[]): Promise<void> {
    if (sheets.length > 0) await this.select({ sheet: sheets[0].name, row: 0, column: 0, rows: 1, columns: 1 });
  }

  private sheet(name: string): Sheet {
    const sheet = this.book.getSheets().find((each) => each.getSheetName().toLowerCase() === name.toLowerCase());
    if (!sheet) throw new WorkbookError(REFUSALS.missingSheet(name));
    return sheet;
  }

  private unprotectedSheet(name: string): Sheet {
    const sheet = this.sheet(name);
    if (!sheet.getWorksheetPermission().canEdit()) throw new WorkbookError(REFUSALS.protectedSheet(name));
    return sheet;
  }

  private async refuseTakenNames(sheets: readonly { name: string }[]): Promise<void> {
    this.refuseWhileEditing();
    checkNamesAreFree(
      sheets.map(({ name }) => name),
      await this.sheetNames(),
    );
  }

  private refuseWhileEditing(): void {
    if (this.book.isCellEditing()) throw new WorkbookError(REFUSALS.editing, { isPassing: true });
  }
}
