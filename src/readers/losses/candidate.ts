// A table with its columns, and the reading of its losses.
import { isTime, profile, type Column } from "./columns/columns";
import { markCurrencies } from "./claims/currencies";
import { dateByColumn, dateByHeadings, remarkOnUndated } from "./claims/dating";
import type { Entry } from "./rows/entries";
import type { Findings } from "./findings";
import { isAmountRole } from "./outline/headings";
import { proposeLossColumns } from "./columns/loss-columns";
import type { Proposal } from "./columns/proposal";
import type { Beside } from "./columns/selection";
import { readParticulars, remarkOnLimits } from "./claims/particulars";
import { joinClaims } from "./claims/repeats";
import { fellToNil, valueByColumns } from "./claims/valuations";
import { signsOfSummary } from "./columns/checks";
import { joinMeasures } from "./columns/measures";
import { checkSigns } from "./rows/signs";
import { readRuns } from "./rows/runs";
import { strandsOf } from "./columns/strands";
import type { Table } from "./outline/tables";

export interface Candidate {
  readonly table: Table;
  readonly columns: readonly Column[];
  readonly proposal: Proposal;
}

export function candidateOf(findings: Findings, given: Table): Candidate {
  let [table, columns] = [given, profile(findings.grid, given)];
  const joined = joinMeasures(findings, table, columns);
  if (joined) {
    findings.grid = findings.grid.withRows(joined.rows);
    [table, columns] = [joined.table, profile(findings.grid, joined.table)];
  }
  return { table, columns, proposal: proposeLossColumns(columns) };
}

/** Whether a heading says that its amounts are losses. */
export function isHeaded({ columns }: Proposal): boolean {
  return columns.some(
    ({ heading, content }) => content === "amounts" && (isAmountRole(heading.role) || (heading.year && !heading.role)),
  );
}

/** A table that counts claims, or sets each year's losses against its premium. */
export function isSummary({ columns }: Candidate): boolean {
  return columns.some(({ heading }) => heading.countsClaims) || signsOfSummary(columns).length > 0;
}

/** The losses, and the claims that had an amount and stand at nil. */
export function readLosses(
  findings: Findings,
  { table, columns, proposal }: Candidate,
  unit: number,
  beside: Beside,
): Entry[] {
  const { time } = beside;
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
    if (strands.length === 1) readParticulars(findings, run, beside);
    markCurrencies(findings, run);
    checkSigns(findings, run.entries);
    valueByColumns(findings, run.strand, run.entries);
    const claims = joinClaims(findings, run.strand, run.entries, twin || time).sort((a, b) => a.place - b.place);
    for (const claim of claims) if (claim.amount <= 0) findings.leaveOut(claim, claim.amount < 0 ? "negative" : "nil");
    const losses = claims.filter((claim) => claim.amount > 0 || fellToNil(claim));
    const dating = findings.choices.statedYearColumn ? beside.statedYear : twin || time;
    if (dating) remarkOnUndated(findings, losses, dating);
    remarkOnLimits(findings, losses);
    return losses;
  });
  return joined(lists);
}

/** Many times faster than `flat` on long lists. */
export const joined = (lists: readonly Entry[][]) => new Array<Entry>().concat(...lists);
