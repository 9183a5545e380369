import { parseAmount } from "./amounts";
import { isError, type Cell } from "./grid";
import { dayIn, yearIn } from "./times";

const DIGITS = /^0?[1-9][\d.,/-]*$/;
const UNIT_ONLY = /^[^\d]*000s?\)?[^\d]*$/;

/** The quick part of `isFigure`. */
export function isPlainFigure(cell: Cell): boolean {
  return typeof cell === "number" || (typeof cell === "string" && DIGITS.test(cell));
}

/** A number, an amount, a date or a year, also as text. "EUR '000" is a heading. */
export function isFigure(cell: Cell): boolean {
  if (typeof cell !== "string") return cell !== null && !isError(cell);
  if (isPlainFigure(cell)) return true;
  if (!/\d/.test(cell) || UNIT_ONLY.test(cell)) return false;
  return (parseAmount(cell) ?? dayIn(cell) ?? (/^\d/.test(cell) ? yearIn(cell) : undefined)) !== undefined;
}

/** Up to `count` items, evenly spread. */
export function sampleOf<T>(items: readonly T[], count: number): readonly T[] {
  if (items.length <= count) return items;
  return Array.from({ length: count }, (_, i) => items[Math.floor(((i + ((i * 0.618) % 1)) * items.length) / count)]);
}

/** The share of the items that pass a test; 0 if there are none. */
export function shareOf<T>(items: readonly T[], passes: (item: T, index: number) => unknown): number {
  return items.filter(passes).length / Math.max(items.length, 1);
}

export function median(numbers: readonly number[]): number {
  const sorted = Float64Array.from(numbers).sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
