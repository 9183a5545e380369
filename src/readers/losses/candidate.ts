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
import { withRows, type Table } from "./outline/tables";
import { headingsAsChosen } from "./roles";
import { filtered } from "../table/roles";

export interface Candidate {
  readonly table: Table;
  readonly columns: readonly Column[];
  readonly proposal: Proposal;
  /** The rows with figures, before any filter. */
  readonly allRows: readonly number[];
}

export function candidateOf(findings: Findings, given: Table): Candidate {
  const { choices } = findings;
  const profileOf = (each: Table) =>
    profile(findings.grid, each).map((column): Column =>
      choices.ignored?.includes(column.name)
        ? { ...column, content: "nothing", numbers: column.numbers.map(() => undefined) }
        : column,
    );
  let table = withoutFiltered(findings, {
    ...given,
    headings: headingsAsChosen(findings.grid, given.headings, choices),
  });
  let columns = profileOf(table);
  const joined = joinMeasures(findings, table, columns);
  if (joined) {
    findings.grid = findings.grid.withRows(joined.rows);
    [table, columns] = [joined.table, profileOf(joined.table)];
  }
  return { table, columns, proposal: proposeLossColumns(columns), allRows: given.rowsWithFigures };
}

function withoutFiltered(findings: Findings, table: Table): Table {
  if (!findings.choices.only || (!table.hasHeader && table.rowsWithFigures.length < 2)) return table;
  const rowsWithFigures = filtered(findings.grid, table.rowsWithFigures, findings.choices.only);
  const dropped = new Set(table.rowsWithFigures);
  for (const row of rowsWithFigures) dropped.delete(row);
  for (const row of dropped) findings.leaveOutRow(row, "by choice");
  if (dropped.size > 0) findings.note(`A filter leaves out ${dropped.size} of the rows.`);
  return withRows(
    table,
    table.rows.filter((row) => !dropped.has(row)),
    rowsWithFigures,
  );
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
