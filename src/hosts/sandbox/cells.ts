// Cells, between the pane's form and Univer's.
import {
  BooleanNumber,
  CellValueType,
  HorizontalAlign,
  WrapStrategy,
  type ICellData,
  type IStyleData,
  type Nullable,
} from "@univerjs/core";
import { ErrorType } from "@univerjs/preset-sheets-core";
import type { Area, CellValue, NewCell, StyledCell } from "../../cells/workbook";
import { LOOKS, mostAreDates, sampleNumberRows, styled, type Rectangle } from "../cells";
import { SheetCells } from "./sheet-cells";
import type { Sheet } from "./spreadsheet";

const ERRORS: ReadonlySet<string> = new Set(Object.values(ErrorType));

export function valueOf(cell: Nullable<ICellData>): CellValue {
  const value = cell?.p?.body?.dataStream.replace(/\r\n$/, "") ?? cell?.v;
  if (value === undefined || value === null || value === "") return null;
  if (cell?.t === CellValueType.BOOLEAN) return Boolean(value);
  if (cell?.t === CellValueType.NUMBER) return Number(value);
  return typeof value === "string" && cell?.t !== CellValueType.FORCE_STRING && ERRORS.has(value)
    ? { error: value }
    : value;
}

export function readArea(sheet: Sheet, { row, column, rows, columns }: Rectangle): Area {
  const model = sheet.getSheet();
  const cells = new SheetCells(sheet);
  const values: CellValue[][] = [];
  const formulas: (string | null)[][] = [];
  const hiddenRows: number[] = [];
  for (let i = 0; i < rows; i++) {
    values.push([]);
    formulas.push([]);
    if (!model.getRowVisible(row + i)) hiddenRows.push(i);
    for (let j = 0; j < columns; j++) {
      const cell = cells.cell(row + i, column + j);
      values[i].push(valueOf(cell));
      // A filled formula is kept once, and its other cells hold only its id.
      formulas[i].push(cell?.f || (cell?.si && sheet.getRange(row + i, column + j).getFormula()) || null);
    }
  }
  const dateColumns = Array.from({ length: columns }, (_, j) =>
    mostAreDates(
      sampleNumberRows(values, j).map((i) => model.getComposedCellStyle(row + i, column + j).n?.pattern ?? ""),
    ),
  );
  return { sheet: sheet.getSheetName(), row, column, values, formulas, dateColumns, hiddenRows };
}

/** The message that an RE. function gave with the error in this cell. */
export function errorMessage(sheet: Sheet, row: number, column: number): string | undefined {
  const cell = new SheetCells(sheet).cell(row, column);
  // The message outlives its error when the cell is overwritten.
  const { code, message } = (cell?.custom ?? {}) as { code?: string; message?: string };
  return cell && code === cell.v && (!cell.f || /RE\./i.test(cell.f)) ? message : undefined;
}

/** Every cell as it shows, with its look and without its formula. */
export function shownCells(sheet: Sheet): Record<number, Record<number, ICellData>> {
  const cells = new SheetCells(sheet);
  const styles = sheet.getWorkbook().getStyles();
  const shown: Record<number, Record<number, ICellData>> = {};
  cells.forEach((row, column) => {
    const cell = cells.cell(row, column);
    const value = valueOf(cell);
    const content = typeof value === "object" && value ? { v: value.error } : toCellData(value);
    (shown[row] ??= {})[column] = { ...content, s: styles.getStyleByCell(sheet.getSheet().getCellRaw(row, column)) };
  });
  return shown;
}

export function toCellData(cell: NewCell | undefined): ICellData {
  const { value = null, formula = null, ...look } = styled(cell);
  const content = formula === null ? { v: value, t: typeOf(value) } : { v: null, t: null };
  return { ...content, f: formula, si: null, p: null, ...(Object.values(look).some(Boolean) && { s: toStyle(look) }) };
}

function typeOf(value: number | string | boolean | null): CellValueType | null {
  if (typeof value === "number") return CellValueType.NUMBER;
  if (typeof value === "boolean") return CellValueType.BOOLEAN;
  if (value === null) return null;
  const mistakable = value.startsWith("=") || ERRORS.has(value) || !Number.isNaN(Number(value || NaN));
  return mistakable ? CellValueType.FORCE_STRING : CellValueType.STRING;
}

const ALIGNMENTS = { left: HorizontalAlign.LEFT, center: HorizontalAlign.CENTER, right: HorizontalAlign.RIGHT };

function toStyle({ style, format, align, wrap }: StyledCell): IStyleData {
  const { bold, italic, size, color, fill } = style ? LOOKS[style] : {};
  return {
    ...(bold && { bl: BooleanNumber.TRUE }),
    ...(italic && { it: BooleanNumber.TRUE }),
    ...(size && { fs: size }),
    ...(color && { cl: { rgb: color } }),
    ...(fill && { bg: { rgb: fill } }),
    ...(format && { n: { pattern: format } }),
    ...(align && { ht: ALIGNMENTS[align] }),
    ...(wrap && { tb: WrapStrategy.WRAP }),
  };
}
