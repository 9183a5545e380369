// Stands in for conditional formats, which Univer's core preset lacks.
import { InterceptorEffectEnum, type Injector } from "@univerjs/core";
import { INTERCEPTOR_POINT, SheetInterceptorService } from "@univerjs/preset-sheets-core";
import { LIT } from "../cells";
import { valueOf, type CellLook } from "./cells";
import { spilledAt } from "./sheet-cells";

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
