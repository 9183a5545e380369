import { WorkbookError, type Area, type Block, type CellValue, type ReadOptions } from "../../cells/workbook";
import { checkSize, fromA1, isOneCell, mostAreDates, overlap, sampleNumberRows } from "../cells";
import { EXTENT, toRange, toRectangle } from "./ranges";
import { findSheet, hasCode, run } from "./run";

/** Excel on the web answers at most 5 MB at a time. This many ordinary cells take about a fifth of it. */
const CELLS_PER_REQUEST = 20_000;
/** What a cell shows until its custom function has answered. */
const BUSY = /^#(BUSY!|GETTING_DATA)$/;
const PATIENCE_MILLISECONDS = 120_000;
const POLL_MILLISECONDS = 200;

type Rows = Pick<Area, "values" | "formulas" | "hiddenRows">;

/** The selected areas within the used range: a whole column would load its values as null. */
export function selectedBlocks(widen: boolean): Promise<Block[]> {
  return run(async (context) => {
    const sheet = context.workbook.worksheets.getActiveWorksheet().load("name");
    const areas = context.workbook.getSelectedRanges().areas.load(EXTENT);
    const used = sheet.getUsedRangeOrNullObject(true).load(EXTENT);
    await context.sync();
    if (used.isNullObject) return [];
    let selected = areas.items.map(toRectangle);
    if (widen && isOneCell(selected)) selected = [toRectangle(await tableAround(areas.items[0]))];
    return selected
      .flatMap((rectangle) => overlap(rectangle, toRectangle(used)))
      .map((rectangle) => ({ sheet: sheet.name, ...rectangle }));
  });
}

/** The Excel table that holds a cell, which may have blank rows; or else the filled region around the cell. */
async function tableAround(cell: Excel.Range): Promise<Excel.Range> {
  const tables = cell.getTables(false).load("name");
  await cell.context.sync();
  const range = (tables.items.length > 0 ? tables.items[0].getRange() : cell.getSurroundingRegion()).load(EXTENT);
  await cell.context.sync();
  return range;
}

export async function readSheet(name: string, options: ReadOptions): Promise<Area> {
  // A result that is still to come may spill beyond the cells now in use.
  for (let area: Area | undefined; ;) {
    const block = await run(async (context) => {
      const used = (await findSheet(context, name)).getUsedRangeOrNullObject(true).load(EXTENT);
      await context.sync();
      return { sheet: name, ...fromA1(used.isNullObject ? undefined : toRectangle(used)) };
    });
    if (area?.values.length === block.rows && area.values[0].length === block.columns) return area;
    [area] = await readBlocks([block], options);
  }
}

export function countsFrom1904(): Promise<boolean> {
  return run(async (context) => {
    const firstDay = context.workbook.functions.date(1904, 1, 1).load("value");
    await context.sync();
    return firstDay.value === 0;
  });
}

export async function readBlocks(blocks: readonly Block[], { signal, onProgress }: ReadOptions): Promise<Area[]> {
  const total = checkSize(blocks);
  const dateSystem = (await countsFrom1904()) && { countsFrom1904: true };
  const areas: Area[] = [];
  let done = 0;
  for (const block of blocks) {
    const parts: Rows[] = [];
    let step = Math.ceil(CELLS_PER_REQUEST / block.columns);
    for (let first = 0; first < block.rows;) {
      const rows = Math.min(step, block.rows - first);
      try {
        parts.push(await onceCalculated(() => readRows(block, first, rows), signal));
      } catch (error) {
        if (rows === 1 || !hasCode(error, "ResponsePayloadSizeLimitExceeded")) throw error;
        step = Math.ceil(rows / 4);
        continue;
      }
      first += rows;
      done += rows * block.columns;
      onProgress?.(done / total);
    }
    const values = parts.flatMap((part) => part.values);
    areas.push({
      sheet: block.sheet,
      row: block.row,
      column: block.column,
      values,
      formulas: parts.flatMap((part) => part.formulas),
      hiddenRows: parts.flatMap((part) => part.hiddenRows),
      dateColumns: await dateColumns(block, values),
      ...dateSystem,
    });
  }
  signal?.throwIfAborted();
  return areas;
}

async function onceCalculated(read: () => Promise<Rows | undefined>, signal?: AbortSignal): Promise<Rows> {
  for (const end = Date.now() + PATIENCE_MILLISECONDS; Date.now() < end;) {
    signal?.throwIfAborted();
    const rows = await read();
    if (rows) return rows;
    await new Promise((resume) => setTimeout(resume, POLL_MILLISECONDS));
  }
  throw new WorkbookError("Excel is still calculating. Try again when it has finished.");
}

/** Some rows of a block; nothing while they are being calculated. */
function readRows(block: Block, first: number, rows: number): Promise<Rows | undefined> {
  return run(async (context) => {
    const range = toRange(await findSheet(context, block.sheet), { ...block, row: block.row + first, rows });
    range.load(["values", "valueTypes", "formulas", "rowHidden"]);
    const application = context.workbook.application.load("calculationState");
    await context.sync();
    const { values: raw, valueTypes } = range;
    const values = raw.map((cells, i) => cells.map((value, j) => toValue(value, valueTypes[i][j])));
    const isBusy = (value: CellValue) => typeof value === "object" && value !== null && BUSY.test(value.error);
    if (application.calculationState === "Calculating" || values.some((cells) => cells.some(isBusy))) return undefined;
    // A constant comes back as its own formula, even a text that starts with "=".
    const formulas = range.formulas.map((cells, i) =>
      cells.map((text, j) => (typeof text === "string" && text.startsWith("=") && text !== raw[i][j] ? text : null)),
    );
    return { values, formulas, hiddenRows: (await hiddenRows(range)).map((row) => first + row) };
  });
}

function toValue(value: number | string | boolean, type: string): CellValue {
  if (type === "Error") return { error: String(value) };
  return value === "" ? null : value;
}

async function hiddenRows(range: Excel.Range): Promise<number[]> {
  // It is null where only some are hidden.
  if (range.rowHidden === false) return [];
  const rows = range.getRowProperties({ rowHidden: true });
  await range.context.sync();
  return rows.value.flatMap(({ rowHidden }, row) => (rowHidden ? [row] : []));
}

/** From the formats of a few numbers in each column: those of all cells would make the read a third longer. */
function dateColumns(block: Block, values: Area["values"]): Promise<boolean[]> {
  return run(async (context) => {
    const sheet = context.workbook.worksheets.getItem(block.sheet);
    const samples = Array.from({ length: block.columns }, (_, j) =>
      sampleNumberRows(values, j).map((i) => sheet.getCell(block.row + i, block.column + j).load("numberFormat")),
    );
    await context.sync();
    return samples.map((cells) => mostAreDates(cells.map((cell) => String(cell.numberFormat[0][0]))));
  });
}
