// "In thousands".
import { show } from "../../../core/errors";
import { parseAmount } from "../../table/amounts";
import type { Column } from "../columns/columns";
import { rescale, type Entry } from "../rows/entries";
import { isFigure, sampleOf } from "../../table/figures";
import type { Findings } from "../findings";
import { FULL_AMOUNT, unitRemark } from "../../table/scales";
import type { Outline, Table } from "../outline/tables";
import { unitIn, unitName } from "../../table/words";

export interface Unit {
  readonly factor: number;
  /** The cell that states it. */
  readonly address: string;
  /** Whether that is the heading of the amounts. */
  readonly isOwn?: boolean;
}

/** The unit in the heading of the amounts, or else in a title or a footnote. */
export function statedUnit(
  { grid, choices }: Findings,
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
    return {
      factor: heading.unit,
      address: grid.address(headerRows.findLast((row) => row < rows[0]) ?? 0, index),
      isOwn: true,
    };
  const headers = new Set(headerRows);
  const notes = [...Array(rows[0]).keys(), ...table.rows.filter((row) => row > rows[rows.length - 1])];
  for (const row of notes.filter((candidate) => !headers.has(candidate))) {
    for (const [column, cell] of grid.rows[row].entries()) {
      const factor = typeof cell === "string" && !isFigure(cell) ? unitIn(cell) : undefined;
      if (factor) return { factor, address: grid.address(row, column) };
    }
  }
  return choices.titleUnit ? { factor: choices.titleUnit, address: "The sheet's title" } : undefined;
}

/** A layer is priced in any unit, so the amounts stay as the sheet shows them unless the user says otherwise. */
export function dealWithUnit(findings: Findings, { factor, address, isOwn }: Unit, losses: readonly Entry[]): void {
  const { applyUnit = false, isUnitSure, rivals } = findings.choices;
  const looksFull = !isOwn && losses.length > 0 && losses.every(({ amount }) => amount <= 0 || amount >= FULL_AMOUNT);
  if (applyUnit && looksFull && rivals === "ask" && !isUnitSure) {
    const { amount } = losses[0];
    findings.check(
      `${address} says that the amounts are in ${unitName(factor)}. How much is ${show(amount)}?`,
      { label: show(amount), choices: { applyUnit: false } },
      { label: show(amount * factor), choices: { isUnitSure: true } },
    );
  }
  const { text, answers } = unitRemark(address, factor, applyUnit);
  findings.note(text, ...answers);
  if (applyUnit) for (const loss of losses) rescale(loss, factor);
}
