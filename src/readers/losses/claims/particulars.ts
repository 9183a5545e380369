// What a list says of each loss besides its amount and time: its policy's limit and start, its costs, its treaty year.
import { tidy } from "../../table/amounts";
import { median } from "../../table/figures";
import { textOf } from "../../table/grid";
import { isUnlimited } from "../../table/words";
import { nameOf, type Column } from "../columns/columns";
import type { Beside } from "../columns/selection";
import type { Findings } from "../findings";
import { AmountReader } from "../rows/amount-reader";
import type { Entry } from "../rows/entries";
import type { Run } from "../rows/runs";
import { timesIn } from "./dating";

export function readParticulars(findings: Findings, run: Run, { statedYear, policyDate, limit, costs }: Beside): void {
  const { entries } = run;
  if (statedYear) timesIn(findings, run, statedYear).forEach(({ year }, i) => (entries[i].statedYear = year));
  if (findings.choices.statedYearColumn) for (const entry of entries) entry.year = entry.statedYear;
  if (policyDate) timesIn(findings, run, policyDate).forEach(({ date }, i) => (entries[i].policyDate = date));
  if (costs.length > 0) amountsIn(findings, run, costs, true).forEach((amount, i) => (entries[i].costs = amount));
  if (limit) amountsIn(findings, run, [limit], false).forEach((amount, i) => (entries[i].limit = amount || undefined));
}

/** In the unit of the losses. Costs are booked like the losses, over their rows and with their sign; a limit is not. */
function amountsIn(findings: Findings, { strand, entries }: Run, columns: readonly Column[], isBooked: boolean) {
  const unit = unitOf(columns[0], strand.amounts[0], strand.unit);
  const table = isBooked ? strand.table : { ...strand.table, addends: undefined };
  const reader = new AmountReader(findings, { ...strand, table, amounts: columns, others: strand.amounts, unit });
  const indices = columns.map(({ index }) => index);
  const unread: Entry[] = [];
  const amounts = entries.map((entry) => {
    const amount = reader.sum(entry.row, indices);
    if (typeof amount === "number")
      return tidy(((isBooked ? Math.max(amount, 0) : Math.abs(amount)) * unit) / strand.unit);
    if (amount && !isUnlimited(textOf(findings.grid.rows[amount.row][amount.column])))
      unread.push({ ...entry, column: amount.column });
    return undefined;
  });
  reader.report();
  if (unread.length > 0)
    findings.note(`${nameOf(columns[0])} has no amount that can be read in ${findings.addresses(unread)}.`);
  return amounts;
}

/** A unit in the heading of the losses alone holds for a column of like size, and not for one written in full. */
function unitOf({ heading, numbers }: Column, losses: Column, unit: number): number {
  if (heading.unit || !losses.heading.unit) return heading.unit ?? unit;
  const ratios = numbers.flatMap((number, row) => (number && losses.numbers[row] ? number / losses.numbers[row] : []));
  return median(ratios) > Math.sqrt(unit) ? 1 : unit;
}

/** Gives the first of some rows, whose `amount` is already their sum, the costs and the limit of them all. */
export function joinParticulars(rows: readonly Entry[]): void {
  const [first] = rows;
  const total = (field: "costs" | "limit") => tidy(rows.reduce((sum, row) => sum + (row[field] ?? 0), 0));
  if (rows.some(({ costs }) => costs !== undefined)) first.costs = total("costs");
  // Rows that fit under one limit share it. Else they are of several policies.
  const limits = new Set(rows.flatMap(({ limit }) => limit ?? []));
  const [limit] = limits;
  if (limits.size === 1 && first.amount <= limit) first.limit = limit;
  else first.limit = rows.every((row) => row.limit) ? total("limit") : undefined;
}

export function remarkOnLimits(findings: Findings, losses: readonly Entry[]): void {
  const above = losses.filter(({ amount, limit = Infinity }) => amount > limit);
  if (above.length > 0) findings.note(`The loss is above its policy limit in ${findings.addresses(above)}.`);
}
