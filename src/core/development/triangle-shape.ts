// How the rows of a cumulative triangle end: each a cell earlier, several cells earlier, or in a way that is no triangle.
import { InputError } from "../errors";
import { latestDiagonal, observedRows, type Triangle } from "./triangle";

export interface Shape {
  /** The cells that were observed. */
  readonly rows: number[][];
  /** The ages that pass from one row to the next: 4 for years by quarters. Cell (i, j) is on the diagonal step·i + j. */
  readonly step: number;
}

export function shapeOf(triangle: Triangle): Shape {
  const ends = endsOf(triangle);
  refuseCalendarColumns(triangle, ends);
  refuseGroups(ends);
  const { step, diagonal } = stairsOf(ends) ?? { step: 1, diagonal: latestDiagonal("triangle", triangle) };
  const rows = observedRows("triangle", triangle, diagonal, "Clear it, or add the missing years.", step);
  // Where several old years stop at one age, blank columns after it are no ages.
  const width = longest(ends);
  const isCut = step > 1 && ends.indexOf(width) < ends.lastIndexOf(width);
  return { rows: isCut ? rows.map((row) => row.slice(0, width)) : rows, step };
}

/** Whether the first row is too short to be a year older than the second. */
export function startsLevel(triangle: Triangle): boolean {
  const ends = endsOf(triangle);
  return ends[0] - ends[1] < (stairsOf(ends)?.step ?? 1);
}

/** The age of each row's last amount; 0 for a year without losses. */
const endsOf = (triangle: Triangle) => triangle.map((row) => Array.from(row).findLastIndex(Boolean) + 1);
const longest = (ends: readonly number[]) => ends.reduce((most, end) => Math.max(most, end), 0);

/** Any two rows are some cells apart, as a stray number makes them too. Three show a rule. */
const ROWS_FOR_A_RULE = 3;
/** Two rows are enough if nothing else is odd, and their ages divide a year. */
const MONTHS = 12;

/** Rows that each end two or more cells earlier, and their latest diagonal. A few may have fallen to nil. */
function stairsOf(ends: readonly number[]): { step: number; diagonal: number } | undefined {
  const width = longest(ends);
  for (let step = 2; step < width; step++) {
    const oldest = longest(ends.map((end, i) => end && end + step * i));
    if (oldest <= step * (ends.length - 1)) continue;
    const exact = ends.filter((end, i) => end === oldest - step * i).length;
    const fallen = ends.filter((end, i) => end > 0 && end < Math.min(oldest - step * i, width)).length;
    const isWhole = exact === 2 && fallen === 0 && oldest === width && MONTHS % step === 0;
    if (isWhole || (exact >= ROWS_FOR_A_RULE && exact > ROWS_FOR_A_RULE * fallen))
      return { step, diagonal: oldest - 1 };
  }
  return undefined;
}

/** By calendar year, each row starts a cell later and all run to the last column, as if they were fully developed. */
function refuseCalendarColumns(triangle: Triangle, ends: readonly number[]): void {
  const [width, youngest] = [longest(ends), ends.findLastIndex(Boolean)];
  if (youngest < 1 || ends[youngest] < width || youngest + width <= ends.length) return;
  const starts = triangle.map((row) => Array.from(row).findIndex(Boolean));
  // The blank corner at the lower left is so many cells wide. One blank can be a late first loss, unless it is all that fits.
  const corner = starts.reduce((least, start, i) => (start < 0 ? least : Math.min(least, start + youngest - i)), width);
  if (
    corner >= Math.min(2, Math.max(youngest, width - 1)) &&
    starts.some((start) => start >= 0 && start < starts[youngest])
  ) {
    throw new InputError(
      "triangle has its columns by calendar year: the rows start later and later, and end together. " +
        "Move each row to the left, so that the first column is age 1.",
    );
  }
}

/** The rows in a year: half-years, quarters and months. */
const GROUPS = [2, 4, 12];
/** With more of the rows blank, the others can end in any way by chance. */
const MOST_BLANK = 1 / 4;

/** Half-years by yearly ages end in pairs. Read as years, their blanks would be falls to 0. */
function refuseGroups(ends: readonly number[]): void {
  const [width, youngest] = [longest(ends), ends.findLastIndex(Boolean)];
  const pairs = ends.filter((end, i) => end > 0 && end === ends[i + 1]).length;
  if (pairs < 2 || ends.filter((end) => end === 0).length > MOST_BLANK * ends.length) return;
  const fallen = ends.filter((end, i) => end > 0 && end < Math.min(ends[youngest] + youngest - i, width)).length;
  for (const size of GROUPS) {
    for (let phase = 0; phase < size; phase++) {
      const ageOf = (i: number) => ends[youngest] + Math.floor((youngest - i + phase) / size);
      // One year that falls to nil makes a pair too, so then every row has to be of the pattern.
      const isTelling = fallen > 1 || (fallen === 1 && size === 2 && ageOf(0) === width && !ends.includes(0));
      if (isTelling && ends.every((end, i) => end === 0 || end === Math.min(ageOf(i), width))) {
        throw new InputError(
          "triangle has rows that end in pairs or groups, as half-years or quarters do by yearly ages. " +
            "Add up the rows of each year, or give ages as short as the rows' periods.",
        );
      }
    }
  }
}
