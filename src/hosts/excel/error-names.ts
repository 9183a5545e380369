import { type CellValue } from "../../cells/workbook";

/** By the number that ERROR.TYPE gives. The eighth is a cell whose custom function has not yet answered. */
const NAMES = ["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A", "#BUSY!"];

export function isBusy(value: CellValue): boolean {
  return typeof value === "object" && (value?.error === "#BUSY!" || value?.error === "#GETTING_DATA");
}

/** Excel may name errors in its own language, such as "#WERT!". One cell of each name is asked for its number. */
export async function withEnglishErrors(range: Excel.Range, values: CellValue[][]): Promise<CellValue[][]> {
  const { context } = range;
  const numbers = new Map<string, Excel.FunctionResult<number>>();
  values.forEach((cells, i) =>
    cells.forEach((cell, j) => {
      if (typeof cell !== "object" || !cell || NAMES.includes(cell.error) || numbers.has(cell.error)) return;
      const place = range.worksheet.getCell(range.rowIndex + i, range.columnIndex + j);
      numbers.set(cell.error, context.workbook.functions.error_Type(place).load("value"));
    }),
  );
  if (numbers.size === 0) return values;
  await context.sync();
  const english = (error: string) => ({ error: NAMES[(numbers.get(error)?.value ?? 0) - 1] ?? error });
  return values.map((cells) => cells.map((cell) => (typeof cell === "object" && cell ? english(cell.error) : cell)));
}
