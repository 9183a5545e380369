// "In thousands".
import { show } from "../../../core/errors";
import { parseAmount } from "../../table/amounts";
import type { Column } from "../columns/columns";
import { rescale, type Entry } from "../rows/entries";
import { isFigure, sampleOf } from "../../table/figures";
import type { Findings } from "../findings";
import type { Grid } from "../../table/grid";
import type { Outline, Table } from "../outline/tables";
import { unitIn, unitName } from "../../table/words";

export interface Unit {
  readonly factor: number;
  /** The cell that states it. */
  readonly address: string;
}

/** The unit in the heading of the amounts, or else in a title or a footnote. */
export function statedUnit(
  grid: Grid,
  table: Table,
  amounts: readonly Column[],
  { headerRows }: Outline,
): Unit | undefined {
  const rows = table.rowsWithFigures;
  if (amounts.length === 0 || rows.length === 0) return undefined;
  const [{ index, heading }] = amounts;
  // Where every amount carries its own unit, as 1.5m does, the heading only repeats it.
  const needsUnit = (row: number) => {
    const cell = grid.rows[row][index];
    const typed = typeof cell === "string" ? parseAmount(cell) : undefined;
    return typeof cell === "number" || (typed && !typed.hasUnit && typed.readings["."] !== 0);
  };
  if (!sampleOf(rows, 200).some(needsUnit)) return undefined;
  if (heading.unit)
    return { factor: heading.unit, address: grid.address(headerRows.findLast((row) => row < rows[0]) ?? 0, index) };
  const headers = new Set(headerRows);
  const notes = [...Array(rows[0]).keys(), ...table.rows.filter((row) => row > rows[rows.length - 1])];
  for (const row of notes.filter((candidate) => !headers.has(candidate))) {
    for (const [column, cell] of grid.rows[row].entries()) {
      const factor = typeof cell === "string" && !isFigure(cell) ? unitIn(cell) : undefined;
      if (factor) return { factor, address: grid.address(row, column) };
    }
  }
  return undefined;
}

/** A layer is priced in any unit, so the amounts stay as the sheet shows them unless the user says otherwise. */
export function dealWithUnit(findings: Findings, { factor, address }: Unit, losses: readonly Entry[]): void {
  const { applyUnit = false } = findings.choices;
  const outcome = applyUnit
    ? `multiplied by ${show(factor)}`
    : "used as they stand, so give thresholds and layers in that unit";
  findings.note(`${address} says that the amounts are in ${unitName(factor)}. They are ${outcome}.`, {
    label: applyUnit ? "Use them as they stand" : "Multiply them out",
    choices: { applyUnit: !applyUnit },
  });
  if (applyUnit) for (const loss of losses) rescale(loss, factor);
}
