import { WorkbookError, type Area, type Block, type CellValue, type ReadOptions } from "../../cells/workbook";
import { checkSize, fromA1, isOneCell, mostAreDates, overlap, sampleNumberRows } from "../cells";
import { isBusy, withEnglishErrors } from "./error-names";
import { EXTENT, toRange, toRectangle } from "./ranges";
import { findSheet, hasCode, run } from "./run";

/** Excel on the web answers at most 5 MB at a time. This many ordinary cells take about a fifth of it. */
const CELLS_PER_REQUEST = 20_000;
const PATIENCE_MILLISECONDS = 120_000;
/** A pending calculation starts at once, or never: a workbook with a circular reference can stay pending. */
const PENDING_MILLISECONDS = 2000;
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
    const rows = await onceCalculated(block, signal, (cells) => onProgress?.((done + cells) / total));
    done += block.rows * block.columns;
    const { sheet, row, column } = block;
    areas.push({ sheet, row, column, ...rows, dateColumns: await dateColumns(block, rows.values), ...dateSystem });
  }
  signal?.throwIfAborted();
  return areas;
}

/** A recalculating cell may keep its old value and never show #BUSY!, so formulas must give the same values twice. */
async function onceCalculated(
  block: Block,
  signal: AbortSignal | undefined,
  onRead: (cells: number) => void,
): Promise<Rows> {
  let earlier: Rows | undefined;
  for (let waited = 0; waited < PATIENCE_MILLISECONDS; waited += POLL_MILLISECONDS) {
    const rows = await readInParts(block, waited < PENDING_MILLISECONDS, signal, onRead);
    const isConstant = rows?.formulas.every((cells) => cells.every((formula) => formula === null));
    if (rows && (isConstant || (earlier && haveSameValues(rows, earlier)))) return rows;
    earlier = rows;
    await new Promise((resume) => setTimeout(resume, POLL_MILLISECONDS));
  }
  throw new WorkbookError("Excel is still calculating. Try again when it has finished.");
}

function haveSameValues(first: Rows, second: Rows): boolean {
  return first.values.every((cells, i) => JSON.stringify(cells) === JSON.stringify(second.values[i]));
}

/** Nothing if any part is being calculated: the parts before it could be out of date too. */
async function readInParts(
  block: Block,
  mindPending: boolean,
  signal: AbortSignal | undefined,
  onRead: (cells: number) => void,
): Promise<Rows | undefined> {
  const parts: Rows[] = [];
  let step = Math.ceil(CELLS_PER_REQUEST / block.columns);
  for (let first = 0; first < block.rows;) {
    signal?.throwIfAborted();
    const rows = Math.min(step, block.rows - first);
    try {
      const part = await readRows(block, first, rows, mindPending);
      if (!part) return undefined;
      parts.push(part);
    } catch (error) {
      if (rows === 1 || !hasCode(error, "ResponsePayloadSizeLimitExceeded")) throw error;
      step = Math.ceil(rows / 4);
      continue;
    }
    first += rows;
    onRead(first * block.columns);
  }
  return {
    values: parts.flatMap((part) => part.values),
    formulas: parts.flatMap((part) => part.formulas),
    hiddenRows: parts.flatMap((part) => part.hiddenRows),
  };
}

/** Some rows of a block; nothing while they are being calculated. */
function readRows(block: Block, first: number, rows: number, mindPending: boolean): Promise<Rows | undefined> {
  return run(async (context) => {
    const range = toRange(await findSheet(context, block.sheet), { ...block, row: block.row + first, rows });
    range.load(["values", "valueTypes", "formulas", "rowHidden", "rowIndex", "columnIndex"]);
    const application = context.workbook.application.load(["calculationState", "calculationMode"]);
    await context.sync();
    const { calculationState: state, calculationMode: mode } = application;
    // In manual mode nothing pending will be calculated, and the cells are read as the user sees them.
    if (state === "Calculating" || (state === "Pending" && mode !== "Manual" && mindPending)) return undefined;
    const raw = range.values as (number | string | boolean)[][];
    const typed = raw.map((cells, i) => cells.map((value, j) => toValue(value, range.valueTypes[i][j])));
    const values = await withEnglishErrors(range, typed);
    if (values.some((cells) => cells.some(isBusy))) return undefined;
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
