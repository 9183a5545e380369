import { cellAddress } from "../../cells/address";
import type { StyledCell } from "../../cells/workbook";
import { LIT, LOOKS, widthOf, type Rectangle } from "../cells";
import { toRange } from "./ranges";

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;

/** One range for each run of like cells down a column, so that a long list costs no more than a short one. */
export function applyLooks(sheet: Excel.Worksheet, row: number, column: number, cells: StyledCell[][]): void {
  for (let j = 0, columns = widthOf(cells); j < columns; j++) {
    for (let start = 0, end = 1; start < cells.length; start = end++) {
      const cell = cells[start][j] ?? {};
      while (end < cells.length && looksAlike(cell, cells[end][j] ?? {})) end++;
      if (looksAlike(cell, {})) continue;
      applyLook(sheet, { row: row + start, column: column + j, rows: end - start, columns: 1 }, cell);
    }
  }
}

function looksAlike(first: StyledCell, second: StyledCell): boolean {
  return (
    first.style === second.style &&
    first.align === second.align &&
    first.wrap === second.wrap &&
    JSON.stringify([first.litUnless, first.choices]) === JSON.stringify([second.litUnless, second.choices])
  );
}

function applyLook(
  sheet: Excel.Worksheet,
  cells: Rectangle,
  { style, align, wrap, litUnless, choices }: StyledCell,
): void {
  const range = toRange(sheet, cells);
  const { format } = range;
  const { bold, italic, size, color, fill } = style ? LOOKS[style] : {};
  if (bold) format.font.bold = true;
  if (italic) format.font.italic = true;
  if (size) format.font.size = size;
  if (color) format.font.color = color;
  if (fill) format.fill.color = fill;
  if (align) format.horizontalAlignment = ALIGNMENTS[align];
  if (wrap) format.wrapText = true;
  if (choices) range.dataValidation.rule = { list: { inCellDropDown: true, source: choices.join(",") } };
  if (!litUnless) return;
  const { custom } = range.conditionalFormats.add("Custom");
  custom.rule.formula = litFormula(cellAddress(cells.row, cells.column), litUnless);
  custom.format.font.color = LIT.color;
  custom.format.fill.color = LIT.fill;
}

/** Compared as text, so that a blank is not 0. A rule that gave an error would leave its cell unlit. */
function litFormula(address: string, quiet: readonly (number | string)[]): string {
  const tests = quiet.map((value) => `${address}&""="${String(value).replaceAll('"', '""')}"`);
  return `=NOT(IFERROR(OR(${tests.join(",")}),FALSE))`;
}
