// A total that was selected with its list.
import type { Cells } from "./cells";

/** Excel's own sum of a million amounts is closer than this. */
const SUM_ROUNDING = 1e-9;
/** With fewer, or equal ones, the last is too often their sum by chance. */
const LEAST_OTHERS = 3;
/** Amounts that are multiples of one unit hit their sum by chance about once in as many times as it has units. */
const LEAST_UNITS = 200;

/** Volumes differ little from year to year, so even a round one is seldom this many times the next largest by chance. */
const LEAST_VOLUME_RATIO = 2.5;
/** What shares add up to. One of them that is a half is the sum of the others. */
const WHOLES = [1, 100];

export type Listed = "amounts" | "volumes";

/** `indices` are the cells of the numbers, which are not 0. A block may also have a total for each row or column. */
export function refuseTotal(
  cells: Cells,
  indices: ArrayLike<number>,
  numbers: readonly number[],
  listed: Listed,
): void {
  const refuse = (place: number) =>
    cells.refuse(
      indices[place],
      "is the total of the others. Leave it out or, if it is a real entry, move it from the end",
    );
  const total = totalAmong(numbers, () => true, listed);
  if (total !== undefined) refuse(total);
  if (cells.rows === 1 || cells.columns === 1) return;
  for (const lineOf of [
    (place: number) => indices[place] % cells.columns,
    (place: number) => Math.floor(indices[place] / cells.columns),
  ]) {
    const totalOf = (line: number) => totalAmong(numbers, (place) => lineOf(place) === line, listed);
    // Two lines that each end in their total are no chance.
    const [first, last] = [lineOf(0), lineOf(indices.length - 1)];
    const inFirst = first === last ? undefined : totalOf(first);
    if (inFirst !== undefined && totalOf(last) !== undefined) refuse(inFirst);
  }
}

/** The place of the first or last of the numbers that count, if it is the total of the others. */
function totalAmong(
  numbers: readonly number[],
  counts: (place: number) => boolean,
  listed: Listed,
): number | undefined {
  let [all, count, first, last] = [0, 0, 0, 0];
  for (let place = 0; place < numbers.length; place++) {
    if (!counts(place)) continue;
    if (count++ === 0) first = place;
    last = place;
    all += numbers[place];
  }
  if (count <= LEAST_OTHERS || WHOLES.some((whole) => Math.abs(all - whole) <= SUM_ROUNDING * whole)) return undefined;
  return [last, first].find((end) => {
    const total = numbers[end];
    if (!(total > 0 && Math.abs(all - 2 * total) <= SUM_ROUNDING * total)) return false;
    const others = numbers.filter((_, place) => place !== end && counts(place));
    if (others.every((value) => value === others[0])) return false;
    const standsOut = others.every((value) => LEAST_VOLUME_RATIO * value <= total * (1 + SUM_ROUNDING));
    return (listed === "volumes" && standsOut) || !isRound(others, total);
  });
}

/** Whether all are multiples of a unit of which the total has too few. */
function isRound(numbers: readonly number[], total: number): boolean {
  for (let units = 1; units < LEAST_UNITS; units++) {
    const isWhole = (value: number) => Math.abs(value - Math.round(value)) <= SUM_ROUNDING * units;
    if (numbers.every((value) => isWhole((value / total) * units))) return true;
  }
  return false;
}
