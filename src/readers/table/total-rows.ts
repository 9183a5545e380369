// The rows of a table with named columns that sum up others.
import { roughNumber } from "./amounts";
import { isPlainFigure, shareOf } from "./figures";
import type { Row } from "./grid";
import { readLabel } from "./labels";

/** Excel's own sums are closer than this, and so are sums of rounded figures in a typed table. */
export const SUM_ROUNDING = 1e-4;

const ALL = /^(?:all|alle|tous|toutes|todos|tutti|portfolio)$/i;

/** A bare "Total" is one. "Total Motor", "Total Logistics" and a row without its label are told apart by their figures. */
export function totalsAmong(body: readonly Row[]): Set<Row> {
  const totals = new Set<Row>();
  const entries: Row[] = [];
  let sectionStart = 0;
  /** The columns in which every entry so far has something. */
  let full = [...(body.at(0) ?? []).keys()];
  const labelColumn = body.at(0)?.findIndex((cell) => cell !== null) ?? 0;
  const isTotal = (cells: Row) => {
    const addsUp = (least: number) =>
      [entries.slice(sectionStart), entries].some((parts) => parts.length > 0 && shareOfSums(cells, parts) >= least);
    const gaps = entries.length > 1 ? full.filter((column) => cells[column] === null) : [];
    const first = cells.find((cell) => cell !== null);
    if (typeof first !== "string" || isPlainFigure(first))
      return gaps.includes(labelColumn) && entries.length - sectionStart > 1 && addsUp(1);
    const label = readLabel(first);
    if (!label || label.kind === "other figure") return ALL.test(first);
    // Half of its figures will do, since rates and averages do not add up.
    return label.strength === "plain" || (label.kind === "total" && (gaps.length > 0 || addsUp(1 / 2)));
  };
  for (const cells of body) {
    if (isTotal(cells)) {
      totals.add(cells);
      sectionStart = entries.length;
    } else {
      entries.push(cells);
      full = full.filter((column) => cells[column] !== null);
    }
  }
  return totals;
}

/** The share of a row's figures that are the sums of those above. */
function shareOfSums(cells: Row, parts: readonly Row[]): number {
  const figures = cells.flatMap((cell, column) => (roughNumber(cell) ? column : []));
  const sumOf = (rows: readonly Row[], column: number) =>
    rows.reduce((sum, row) => sum + (roughNumber(row[column]) ?? 0), 0);
  return shareOf(figures, (column) => Math.abs(sumOf(parts, column) / sumOf([cells], column) - 1) < SUM_ROUNDING);
}
