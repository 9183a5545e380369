// Stands in for conditional formats, which Univer's core preset lacks.
import { InterceptorEffectEnum, type Injector, type IStyleData } from "@univerjs/core";
import { INTERCEPTOR_POINT, SheetInterceptorService } from "@univerjs/preset-sheets-core";
import type { NewCell, Place, StyledCell } from "../../cells/workbook";
import { LIT, styled } from "../cells";
import { valueOf } from "./cells";
import { spilledAt } from "./sheet-cells";
import type { Sheet } from "./spreadsheet";

/** The rule is a key of ours in the cell's style, so it moves and is copied with the cell. */
type CellLook = IStyleData & Pick<StyledCell, "litUnless">;

/** For cells that have just been written. Univer's commands keep such a key, but do not set one. */
export function addHighlights(sheet: Sheet, from: Omit<Place, "sheet">, cells: readonly (readonly NewCell[])[]): void {
  const styles = sheet.getWorkbook().getStyles();
  cells.forEach((line, i) =>
    line.forEach((cell, j) => {
      const { litUnless } = styled(cell);
      if (!litUnless) return;
      const matrix = sheet.getSheet().getCellMatrix();
      const written = matrix.getValue(from.row + i, from.column + j);
      const look: CellLook = { ...styles.getStyleByCell(written), litUnless };
      matrix.setValue(from.row + i, from.column + j, { ...written, s: styles.setValue(look) });
    }),
  );
}

/** Draws each cell with a `litUnless` as lit, unless it holds one of those values. */
export function showHighlights(injector: Injector): void {
  injector.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    effect: InterceptorEffectEnum.Style,
    handler(cell, { workbook, rawData, unitId, subUnitId, row, col }, next) {
      const look: CellLook | undefined = workbook.getStyles().getStyleByCell(rawData) ?? undefined;
      if (!look?.litUnless) return next(cell);
      const value = valueOf(spilledAt(injector, unitId, subUnitId).getValue(row, col) ?? rawData) ?? "";
      const isQuiet = (quiet: number | string) =>
        typeof value !== "object" && String(quiet).toLowerCase() === String(value).toLowerCase();
      if (look.litUnless.some(isQuiet)) return next(cell);
      return next({ ...cell, s: { ...look, cl: { rgb: LIT.color }, bg: { rgb: LIT.fill } } });
    },
  });
}
