import {
  WorkbookError,
  type NewCell,
  type NewChart,
  type NewSheet,
  type Place,
  type StyledCell,
} from "../../cells/workbook";
import { columnPixels, LOOKS, REFUSALS, styled, widthOf, type Look } from "../cells";
import { toRange } from "./ranges";
import { findSheet, run } from "./run";

type Rows = readonly (readonly NewCell[])[];

/** Excel on the web takes at most 5 MB at a time, and a character may need six bytes. */
const CHARACTERS_PER_REQUEST = 600_000;
/** What a cell adds to a request, apart from its text. */
const CHARACTERS_PER_CELL = 30;
const POINTS_PER_PIXEL = 0.75;

export function writeCells(place: Place, cells: Rows): Promise<void> {
  return run(async (context) => {
    const sheet = await findSheet(context, place.sheet);
    sheet.protection.load("protected");
    await context.sync();
    if (sheet.protection.protected) throw new WorkbookError(REFUSALS.protectedSheet(place.sheet));
    await fill(sheet, place, cells);
  });
}

export async function addSheet({ name, cells, columnWidths = [], chart }: NewSheet): Promise<void> {
  await run(async (context) => {
    const { worksheets, protection } = context.workbook;
    const namesake = worksheets.getItemOrNullObject(name);
    protection.load("protected");
    await context.sync();
    if (!namesake.isNullObject) throw new WorkbookError(REFUSALS.takenName(name));
    if (protection.protected) {
      throw new WorkbookError("The workbook's structure is protected, so no sheet can be added. Unprotect it first.");
    }
    worksheets.add(name);
    await context.sync();
  });
  try {
    await run(async (context) => {
      const sheet = context.workbook.worksheets.getItem(name);
      columnWidths.forEach((characters, column) => {
        sheet.getCell(0, column).format.columnWidth = columnPixels(characters) * POINTS_PER_PIXEL;
      });
      await fill(sheet, { row: 0, column: 0 }, cells);
      // With manual calculation, a formula that was entered before its inputs would keep a stale value.
      sheet.calculate(false);
      if (chart) await addChart(sheet, chart);
      sheet.activate();
      await context.sync();
    });
  } catch (error) {
    // Half a sheet could pass for a whole one.
    await run(async (context) => context.workbook.worksheets.getItem(name).delete()).catch(() => undefined);
    throw error;
  }
}

async function fill(sheet: Excel.Worksheet, corner: Omit<Place, "sheet">, cells: Rows): Promise<void> {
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
      applyStyles(sheet, row, corner.column, part);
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

/** One call for each run of a style down a column, so that a long list costs no more than a short one. */
function applyStyles(sheet: Excel.Worksheet, row: number, column: number, cells: StyledCell[][]): void {
  for (let j = 0, columns = widthOf(cells); j < columns; j++) {
    for (let start = 0, end = 1; start < cells.length; start = end++) {
      const style = cells[start][j]?.style;
      while (end < cells.length && cells[end][j]?.style === style) end++;
      if (!style) continue;
      applyLook(toRange(sheet, { row: row + start, column: column + j, rows: end - start, columns: 1 }), LOOKS[style]);
    }
  }
}

function applyLook({ format }: Excel.Range, { bold, italic, size, color, fill }: Look): void {
  if (bold) format.font.bold = true;
  if (italic) format.font.italic = true;
  if (size) format.font.size = size;
  if (color) format.font.color = color;
  if (fill) format.fill.color = fill;
}

/** Sets each series itself: Excel's own guess goes wrong when the categories are numbers or the first values text. */
async function addChart(sheet: Excel.Worksheet, { title, data, position }: NewChart): Promise<void> {
  const names = toRange(sheet, { ...data, rows: 1 }).load("values");
  const chart = sheet.charts.add(Excel.ChartType.columnClustered, toRange(sheet, data));
  chart.series.load("name");
  await sheet.context.sync();
  for (const guessed of [...chart.series.items].reverse()) guessed.delete();
  const column = (j: number) =>
    toRange(sheet, { row: data.row + 1, column: data.column + j, rows: data.rows - 1, columns: 1 });
  for (let j = 1; j < data.columns; j++) {
    const series = chart.series.add(String(names.values[0][j]));
    series.setValues(column(j));
    series.setXAxisValues(column(0));
  }
  chart.title.text = title;
  chart.legend.visible = true;
  chart.legend.position = "Bottom";
  chart.setPosition(
    sheet.getCell(position.row, position.column),
    sheet.getCell(position.row + position.rows - 1, position.column + position.columns - 1),
  );
}
