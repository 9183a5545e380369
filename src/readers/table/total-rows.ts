// The rows of a table with named columns that sum up others.
import { roughNumber } from "./amounts";
import type { Row } from "./grid";
import { readLabel } from "./labels";

/** Excel's own sums are closer than this, and so are sums of rounded figures in a typed table. */
export const SUM_ROUNDING = 1e-4;

/** A bare "Total" is one. "Total Motor" and "Total Logistics" are told apart by their figures. */
export function totalsAmong(body: readonly Row[]): Set<Row> {
  const totals = new Set<Row>();
  const entries: Row[] = [];
  let sectionStart = 0;
  for (const cells of body) {
    const first = cells.find((cell) => cell !== null);
    const label = typeof first === "string" ? readLabel(first) : undefined;
    const isTotal =
      label !== undefined &&
      label.kind !== "other figure" &&
      (label.strength === "plain" ||
        (label.kind === "total" &&
          (isSumOf(cells, entries.slice(sectionStart)) || isSumOf(cells, entries) || hasGaps(cells, entries))));
    if (isTotal) {
      totals.add(cells);
      sectionStart = entries.length;
    } else entries.push(cells);
  }
  return totals;
}

/** Half of its figures will do, since rates and averages do not add up. */
function isSumOf(cells: Row, parts: readonly Row[]): boolean {
  const checks = cells.flatMap((cell, column) => {
    const total = roughNumber(cell);
    if (!total) return [];
    return Math.abs(parts.reduce((sum, part) => sum + (roughNumber(part[column]) ?? 0), 0) / total - 1) < SUM_ROUNDING;
  });
  return 2 * checks.filter(Boolean).length >= checks.length;
}

/** Whether it is blank where every entry has something. */
function hasGaps(cells: Row, entries: readonly Row[]): boolean {
  return (
    entries.length > 1 && cells.some((cell, column) => cell === null && entries.every((row) => row[column] !== null))
  );
}
