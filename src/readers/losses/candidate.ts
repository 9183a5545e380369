// A table with its columns, and the reading of its losses.
import { isTime, profile, type Column } from "./columns/columns";
import { markCurrencies } from "./claims/currencies";
import { dateByColumn, dateByHeadings } from "./claims/dating";
import type { Entry } from "./rows/entries";
import type { Findings } from "./findings";
import type { Grid } from "../table/grid";
import { isAmountRole } from "./outline/headings";
import { proposeLossColumns } from "./columns/loss-columns";
import type { Proposal } from "./columns/proposal";
import { withoutRepeats } from "./claims/repeats";
import { readRuns } from "./rows/runs";
import { strandsOf } from "./columns/strands";
import type { Table } from "./outline/tables";

export interface Candidate {
  readonly table: Table;
  readonly columns: readonly Column[];
  readonly proposal: Proposal;
}

export function candidateOf(grid: Grid, table: Table): Candidate {
  const columns = profile(grid, table);
  return { table, columns, proposal: proposeLossColumns(columns) };
}

/** Whether a heading says that its amounts are losses. */
export function isHeaded({ columns }: Proposal): boolean {
  return columns.some(
    ({ heading, content }) => content === "amounts" && (isAmountRole(heading.role) || (heading.year && !heading.role)),
  );
}

/** A table with a column "Number of claims" is a summary. */
export function countsClaims({ columns }: Candidate): boolean {
  return columns.some(
    ({ heading }) => heading.role === "count" && !/claimant|injur|verletzt|victim|blessé/i.test(heading.text),
  );
}

export function readLosses(
  findings: Findings,
  { table, columns, proposal }: Candidate,
  unit: number,
  time?: Column,
): Entry[] {
  if (proposal.columns.length === 0) {
    for (const row of table.rows) findings.leaveOutRow(row, "heading or note");
    return [];
  }
  const strands = strandsOf(table, columns, proposal.columns, proposal.combine, unit);
  const lists = readRuns(findings, strands).map((run) => {
    const { others } = run.strand;
    const twin =
      strands.length > 1 &&
      time &&
      !others.includes(time) &&
      others.find((column) => isTime(column) && column.heading.key === time.heading.key);
    if (time) dateByColumn(findings, run, twin || time);
    else dateByHeadings(findings, run);
    markCurrencies(findings, run);
    return withoutRepeats(findings, run);
  });
  return joined(lists);
}

/** Many times faster than `flat` on long lists. */
export const joined = (lists: readonly Entry[][]) => new Array<Entry>().concat(...lists);
