import { ObjectMatrix, type ICellData, type Injector, type Nullable } from "@univerjs/core";
import { FormulaDataModel } from "@univerjs/preset-sheets-core";
import type { Rectangle } from "../cells";
import type { Sheet } from "./spreadsheet";

/** A sheet's cells as they are now. Univer keeps spilled values apart, and its own look-ups miss or round them. */
export class SheetCells {
  private readonly entered: ObjectMatrix<Nullable<ICellData>>;
  private readonly spilled: ObjectMatrix<Nullable<ICellData>>;

  constructor(sheet: Sheet) {
    this.entered = sheet.getSheet().getCellMatrix();
    this.spilled = spilledAt(sheet.getInject(), sheet.getWorkbook().getUnitId(), sheet.getSheetId());
  }

  cell(row: number, column: number): Nullable<ICellData> {
    const entered = this.entered.getValue(row, column);
    const spilled = this.spilled.getValue(row, column);
    return spilled ? { ...entered, ...spilled } : entered;
  }

  /** Visits the cells that have content or a look, some of them twice. */
  forEach(visit: (row: number, column: number) => void): void {
    for (const matrix of [this.entered, this.spilled]) matrix.forValue((row, column) => void visit(row, column));
  }

  /** The smallest rectangle around the filled cells; one without rows if there are none. */
  usedRange(): Rectangle {
    let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
    this.forEach((row, column) => {
      if (!isFilled(this.cell(row, column))) return;
      [top, left] = [Math.min(top, row), Math.min(left, column)];
      [bottom, right] = [Math.max(bottom, row), Math.max(right, column)];
    });
    return bottom < 0 ? between(0, 0, -1, -1) : between(top, left, bottom, right);
  }

  /** The rectangle around a cell that blank rows and columns bound, as Excel's Ctrl+A selects it. */
  regionAround(row: number, column: number): Rectangle {
    let [top, left, bottom, right] = [row, column, row, column];
    const anyFilled = (fromRow: number, fromColumn: number, toRow: number, toColumn: number) => {
      for (let i = fromRow; i <= toRow; i++) {
        for (let j = fromColumn; j <= toColumn; j++) if (isFilled(this.cell(i, j))) return true;
      }
      return false;
    };
    for (;;) {
      while (anyFilled(top - 1, left - 1, top - 1, right + 1)) top--;
      while (anyFilled(bottom + 1, left - 1, bottom + 1, right + 1)) bottom++;
      if (anyFilled(top - 1, left - 1, bottom + 1, left - 1)) left--;
      else if (anyFilled(top - 1, right + 1, bottom + 1, right + 1)) right++;
      else return between(top, left, bottom, right);
    }
  }
}

export function spilledAt(injector: Injector, bookId: string, sheetId: string): ObjectMatrix<Nullable<ICellData>> {
  return new ObjectMatrix(injector.get(FormulaDataModel).getArrayFormulaCellData()[bookId]?.[sheetId] ?? {});
}

export function between(top: number, left: number, bottom: number, right: number): Rectangle {
  return { row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
}

function isFilled(cell: Nullable<ICellData>): boolean {
  return (cell?.v ?? "") !== "" || Boolean(cell?.f || cell?.si || cell?.p);
}
