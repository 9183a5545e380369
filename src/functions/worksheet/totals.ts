// A total that was selected with its list.
import type { Cells } from "./cells";

/** Excel's own sum of a million amounts is closer than this. */
const SUM_ROUNDING = 1e-9;
/** With fewer, or equal ones, the last is too often their sum by chance. */
const LEAST_OTHERS = 3;
/** Amounts that are multiples of one unit hit their sum by chance about once in as many times as it has units. */
const LEAST_UNITS = 200;

/** Volumes hardly differ from year to year, so none is the sum of three others by chance, however round they are. */
export type Roundness = "may be chance" | "is no chance";

/** `indices` are the cells of the numbers, which are not 0. A block may also have a total for each row or column. */
export function refuseTotal(
  cells: Cells,
  indices: ArrayLike<number>,
  numbers: readonly number[],
  roundness: Roundness,
): void {
  const refuse = (place: number) =>
    cells.refuse(
      indices[place],
      "is the total of the others. Leave it out or, if it is a real entry, move it from the end",
    );
  const end = totalEnd(numbers, roundness);
  if (end !== undefined) refuse(end);
  if (cells.rows === 1 || cells.columns === 1) return;
  for (const lineOf of [
    (index: number) => index % cells.columns,
    (index: number) => Math.floor(index / cells.columns),
  ]) {
    const totalOf = (line: number) => {
      const places: number[] = [];
      for (let place = 0; place < indices.length; place++) if (lineOf(indices[place]) === line) places.push(place);
      const inLine = places.map((place) => numbers[place]);
      const end = totalEnd(inLine, roundness);
      return end === undefined ? undefined : places[end];
    };
    // Two lines that each end in their total are no chance.
    const [first, last] = [lineOf(indices[0]), lineOf(indices[indices.length - 1])];
    const total = first === last ? undefined : totalOf(first);
    if (total !== undefined && totalOf(last) !== undefined) refuse(total);
  }
}

/** The place of the first or last number, if it is the total of the others. */
function totalEnd(numbers: readonly number[], roundness: Roundness): number | undefined {
  if (numbers.length <= LEAST_OTHERS) return undefined;
  let all = 0;
  for (const value of numbers) all += value;
  return [numbers.length - 1, 0].find((end) => {
    const total = numbers[end];
    if (!(total > 0 && Math.abs(all - 2 * total) <= SUM_ROUNDING * total)) return false;
    const other = numbers[end === 0 ? 1 : 0];
    if (numbers.every((value, i) => i === end || value === other)) return false;
    return roundness === "is no chance" || !isRound(numbers, total);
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
