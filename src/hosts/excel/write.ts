import { WorkbookError, type NewCell, type Place, type StyledCell } from "../../cells/workbook";
import { REFUSALS, styled, widthOf } from "../cells";
import { applyLooks } from "./looks";
import { toRange } from "./ranges";
import { findSheet, run } from "./run";

type Rows = readonly (readonly NewCell[])[];

/** Excel on the web takes at most 5 MB at a time, and a character may need six bytes. */
const CHARACTERS_PER_REQUEST = 600_000;
/** What a cell adds to a request, apart from its text. */
const CHARACTERS_PER_CELL = 30;

export function writeCells(place: Place, cells: Rows): Promise<void> {
  return run(async (context) => fill(await unprotectedSheet(context, place.sheet), place, cells));
}

export async function unprotectedSheet(context: Excel.RequestContext, name: string): Promise<Excel.Worksheet> {
  const sheet = await findSheet(context, name);
  sheet.protection.load("protected");
  await context.sync();
  if (sheet.protection.protected) throw new WorkbookError(REFUSALS.protectedSheet(name));
  return sheet;
}

export async function fill(sheet: Excel.Worksheet, corner: Omit<Place, "sheet">, cells: Rows): Promise<void> {
  let row = corner.row;
  for (const part of inRequests(cells)) {
    const columns = widthOf(part);
    if (columns > 0) {
      const range = toRange(sheet, { row, column: corner.column, rows: part.length, columns }).load("numberFormat");
      await sheet.context.sync();
      // Excel leaves a cell as it is where it is given null: here, past the end of a short row.
      const grid = <T>(entry: (cell: StyledCell, i: number, j: number) => T) =>
        part.map((line, i) => Array.from({ length: columns }, (_, j) => (line[j] ? entry(line[j], i, j) : null)));
      const formats = range.numberFormat;
      range.numberFormat = grid(
        (cell, i, j) => cell.format ?? (isTurnedToText(cell, formats[i][j]) ? "General" : null),
      );
      range.formulas = grid(toEntry);
      applyLooks(sheet, row, corner.column, part);
      await sheet.context.sync();
    }
    row += part.length;
  }
}

function* inRequests(cells: Rows): Generator<StyledCell[][]> {
  let part: StyledCell[][] = [];
  let size = 0;
  for (const line of cells) {
    const row = Array.from(line, styled);
    part.push(row);
    for (const { formula, value } of row) size += CHARACTERS_PER_CELL + String(formula ?? value ?? "").length;
    if (size < CHARACTERS_PER_REQUEST) continue;
    yield part;
    [part, size] = [[], 0];
  }
  yield part;
}

/** A cell with the Text format shows a formula instead of calculating it. */
function isTurnedToText({ formula, value }: StyledCell, format: unknown): boolean {
  return format === "@" && (formula !== undefined || typeof value === "number");
}

/** Excel reads an entry as if it were typed. The apostrophe keeps "=A1", "007" and "1-2" as text, and is not shown. */
function toEntry({ formula, value = "" }: StyledCell): number | string | boolean {
  return formula ?? (typeof value === "string" && value !== "" ? `'${value}` : value);
}
