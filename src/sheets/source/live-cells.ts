// Whether a formula over the user's own cells sees just the losses that the pane does.
import { InputError } from "../../core/errors";
import { Cells } from "../../functions/worksheet/cells";
import { List } from "../../functions/worksheet/lists";
import { DAYS_1900_TO_1904, type Area, type Block, type CellValue } from "../../cells/workbook";
import { blockOf } from "../../readers/table/areas";
import type { LiveCells, NotLive } from "../../readers/losses/loss-list";
import type { GridReading } from "../../readers/losses/read-grid";
import type { LossReading, Reason } from "../../readers/losses/reading";

const OBSTACLES: Partial<Record<Reason, string>> = {
  hidden: "the list has filtered or hidden rows",
  total: "the list has total rows",
  error: "the list has error cells",
  "not a number": "the list has text among its amounts",
};

/** The smallest block that holds the cells at these places. */
export function blockAround(
  sheet: string,
  count: number,
  placeOf: (index: number) => readonly [number, number],
): Block {
  let [top, left, bottom, right] = [Infinity, Infinity, 0, 0];
  for (let index = 0; index < count; index++) {
    const [row, column] = placeOf(index);
    [top, bottom] = [Math.min(top, row), Math.max(bottom, row)];
    [left, right] = [Math.min(left, column), Math.max(right, column)];
  }
  return { sheet, row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
}

export function liveCells(
  areas: readonly Area[],
  losses: Block,
  { reading, timePlaceOf }: GridReading,
): LiveCells | NotLive {
  if (reading.lossColumns.length > 1) return { because: "the losses come from several columns" };
  const values = valuesIn(areas, losses);
  if (!values) return { because: "the selection has several areas" };
  if (!seesSameLosses(values, reading.losses)) return { because: obstacleIn(reading) };

  const times = reading.dates ?? reading.years;
  const placeOf = (index: number) => timePlaceOf(index) ?? ([0, 0] as const);
  if (!times || !timePlaceOf(0)) return { losses };
  const block = blockAround(losses.sheet, times.length, placeOf);
  const cells = valuesIn(areas, block);
  // The formulas over such dates add the days themselves.
  const shift = reading.dates && areas[0].countsFrom1904 ? DAYS_1900_TO_1904 : 0;
  const isInCell = (time: number | null, index: number) => {
    const [row, column] = placeOf(index);
    const cell = cells?.[row - block.row][column - block.column];
    return typeof cell === "number" && Math.floor(cell) + shift === time;
  };
  return times.every(isInCell) ? { losses, [reading.dates ? "dates" : "years"]: block } : { losses };
}

/** The values of a block that lies within one area. */
function valuesIn(areas: readonly Area[], block: Block): CellValue[][] | undefined {
  const area = areas.find((candidate) => {
    const { row, column, rows, columns } = blockOf(candidate);
    const holdsRows = row <= block.row && block.row + block.rows <= row + rows;
    return holdsRows && column <= block.column && block.column + block.columns <= column + columns;
  });
  if (!area) return undefined;
  const [top, left] = [block.row - area.row, block.column - area.column];
  return area.values.slice(top, top + block.rows).map((row) => row.slice(left, left + block.columns));
}

/** Asks the worksheet functions' own reader, so that the two cannot drift apart. */
function seesSameLosses(values: CellValue[][], losses: readonly number[]): boolean {
  try {
    const seen = new List(Cells.of("losses", values)).losses().numbers;
    return seen.length === losses.length && seen.every((loss, index) => loss === losses[index]);
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

function obstacleIn({ leftOut }: LossReading): string {
  const reasons = new Set<string>(leftOut.map(({ reason }) => reason));
  const found = Object.entries(OBSTACLES).find(([reason]) => reasons.has(reason));
  return found?.[1] ?? "some cells of the list are left out or converted";
}
