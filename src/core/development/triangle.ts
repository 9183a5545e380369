// Which cells of a triangle have been observed. A blank arrives as 0, so that has to be told from where the numbers end.
import { checkFinite } from "../checks";
import { InputError, show } from "../errors";
import { sum } from "../numerics/arrays";

/** A row for each year, oldest first, and a column for each age. Rows may be short, or filled up with 0. */
export type Triangle = readonly ArrayLike<number>[];

/** A total that is shown to three digits, or was added up before its parts were rounded, is this near to their sum. */
const SUM_ROUNDING = 0.005;

export function widthOf(triangle: Triangle): number {
  return triangle.reduce((most, { length }) => Math.max(most, length), 0);
}

/** The rows up to a diagonal, on which the column and `step` times the row add up to `diagonal`. Nothing may stand beyond it. */
export function observedRows(name: string, triangle: Triangle, diagonal: number, advice: string, step = 1): number[][] {
  const width = widthOf(triangle);
  if (width === 0) throw new InputError(`${name} holds no numbers.`);
  refuseTotals(name, triangle, width);
  return triangle.map((given, i) => {
    const row = Array.from({ length: width }, (_, j) => given[j] ?? 0);
    for (const value of row) checkFinite(name, value);
    const stray = row.findIndex((value, j) => step * i + j > diagonal && value !== 0);
    if (stray >= 0) {
      throw new InputError(
        `${name}: ${show(row[stray])} in year ${i + 1}, age ${stray + 1} lies beyond the latest diagonal. ${advice}`,
      );
    }
    return row.slice(0, diagonal - step * i + 1);
  });
}

/** It runs through the first cell of the last row, or is the last later one on which most cells are not 0. */
export function latestDiagonal(name: string, triangle: Triangle): number {
  const [first, width] = [triangle.length - 1, widthOf(triangle)];
  const [cells, filled] = [new Int32Array(first + width + 1), new Int32Array(first + width + 1)];
  triangle.forEach((row, i) => {
    for (let j = 0; j < width; j++) {
      cells[i + j]++;
      if (row[j]) filled[i + j]++;
    }
  });
  const latest = Math.max(
    first,
    filled.findLastIndex((count, diagonal) => 2 * count > cells[diagonal]),
  );
  if (filled.some(Boolean) && filled.subarray(first, latest + 1).includes(0)) {
    throw new InputError(
      `${name} has a diagonal of zeros only: there are rows too many, or a stray number. Select just the years observed.`,
    );
  }
  if (latest > first) refuseMargins(name, triangle, latest, cells[latest]);
  return latest;
}

/** Totals below and a column beside make up a diagonal of two cells by themselves. A longer one has other evidence. */
const MARGIN_CELLS = 2;

/**
 * A filled row under a triangle, or a column beside it, passes for a late diagonal. The blanks after the true one then
 * count as zeros, so that the years seem to fall to nothing all at once.
 */
function refuseMargins(name: string, triangle: Triangle, latest: number, cellsOnLatest: number): void {
  const width = widthOf(triangle);
  const [held, fallen] = [new Int32Array(latest + 1), new Int32Array(latest + 1)];
  triangle.forEach((row, i) => {
    for (let j = 1; j < width && i + j <= latest; j++) {
      if (!row[j - 1]) continue;
      held[i + j]++;
      // The oldest year of a triangle has no blanks.
      if (!row[j] && i > 0) fallen[i + j]++;
    }
  });
  const least = cellsOnLatest <= MARGIN_CELLS ? 1 : 2;
  const edge = fallen.findIndex((count, diagonal) => count >= least && 2 * count >= held[diagonal]);
  if (edge < 0) return;
  const year = triangle.findIndex((row, i) => i > 0 && row[edge - i - 1] && !row[edge - i]);
  throw new InputError(
    `${name}: the amounts end before year ${year + 1}, age ${edge - year + 1}, yet the last row or column goes on. ` +
      "Leave out totals, links and latest amounts.",
  );
}

function refuseTotals(name: string, triangle: Triangle, width: number): void {
  const [others, last] = [triangle.slice(0, -1), triangle[triangle.length - 1]];
  const totals = Array.from({ length: width }, (_, j) => sum(others.map((row) => row[j] ?? 0)));
  // The latest year can match by chance at age 1, and the second of two years at any age.
  const isTelling = others.length > 1 && totals.slice(1).some(Boolean);
  if (isTelling && totals.every((total, j) => Math.abs((last[j] ?? 0) - total) <= SUM_ROUNDING * Math.abs(total))) {
    throw new InputError(`${name}: the last row is the total of the others. Leave it out.`);
  }
}
