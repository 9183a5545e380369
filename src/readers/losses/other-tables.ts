import type { Answer } from "./reading";
import { isSummary, isHeaded, readLosses, type Candidate } from "./candidate";
import { rescale, type Entry } from "./rows/entries";
import { inOrderOfValuation } from "./columns/proposal";
import type { Column } from "./columns/columns";
import { proposeTimeColumn, type Beside } from "./columns/selection";
import { Findings } from "./findings";
import type { Outline } from "./outline/tables";
import { statedUnit } from "./claims/units";

export interface MainList extends Candidate {
  readonly losses: readonly Entry[];
  readonly unit: number;
  readonly beside: Beside;
}

const YES: Answer = { label: "Count them too", choices: { otherTables: true } };
const NO: Answer = { label: "Leave them out", choices: { otherTables: false } };

/** The losses of another table, if it continues the list: a summary or a table of premiums does not. */
export function lossesOfOtherTable(findings: Findings, given: Candidate, main: MainList, outline: Outline): Entry[] {
  const { grid, choices } = findings;
  const other = withColumnsOf(main, given);
  const { table, proposal } = other;
  const [first] = table.rowsWithFigures;
  const leaveOut = () => {
    for (const row of table.rows) findings.leaveOutRow(row, "heading or note");
    const isTable = table.hasHeader && table.rowsWithFigures.length > 1;
    for (const row of table.rowsWithFigures) findings.leaveOutRow(row, isTable ? "other table" : "other figure");
    return [];
  };
  if (proposal.columns.length === 0 || isSummary(other) || (proposal.question && !isHeaded(proposal)))
    return leaveOut();

  const unit = statedUnit(findings, table, proposal.columns, outline)?.factor ?? 1;
  const time = choices.dateColumn === null ? undefined : proposeTimeColumn(other.columns);
  const trial = readLosses(new Findings(grid, {}), other, unit, { time, costs: [] });
  const addsUpToList = trial.length < main.losses.length && Math.abs(sumOf(trial) / sumOf(main.losses) - 1) < 1e-4;
  const isInLine = main.proposal.columns.some(({ index }) => index === proposal.columns[0].index);
  const isPreamble =
    !isHeaded(proposal) && first < main.table.rowsWithFigures[0] && !(isInLine && isAlike(other, main, trial));
  if (trial.length === 0 || addsUpToList || isPreamble) return leaveOut();

  const where = `The table from ${grid.address(first, proposal.columns[0].index)} on`;
  if (choices.otherTables === false) {
    findings.note(`${where} is left out.`, ...(proposal.question ? [] : [YES]));
    return leaveOut();
  }
  if (proposal.question) {
    findings.ask(
      `${where} has other columns, and may hold losses too. Select one table at a time, or leave it out.`,
      NO,
    );
    return [];
  }
  if (choices.otherTables || shapeOf(other) === shapeOf(main))
    findings.note(`${where} counts as part of the list.`, NO);
  else findings.ask(`${where} has other headings than the list. Are its amounts losses too?`, YES, NO);
  const losses = readLosses(findings, other, unit, { ...sameAs(main.beside, other), time });
  if (unit !== main.unit) for (const loss of losses) rescale(loss, unit / main.unit);
  return losses;
}

/** Where another table has the headings of the list's losses, those are its losses. */
function withColumnsOf({ proposal }: MainList, other: Candidate): Candidate {
  const keys = new Set(proposal.columns.map(({ heading }) => heading.key));
  const columns = other.columns.filter(
    ({ heading, content }) => heading.key && keys.has(heading.key) && content === "amounts",
  );
  const hasAll = new Set(columns.map(({ heading }) => heading.key)).size === keys.size;
  const fits = hasAll && (proposal.combine !== "sum" || columns.length === proposal.columns.length);
  return fits
    ? {
        ...other,
        proposal: { ...proposal, columns: proposal.combine === "each" ? columns : inOrderOfValuation(columns) },
      }
    : other;
}

/** The columns of another table that have the headings of those beside the list's losses. */
function sameAs({ statedYear, policyDate, limit, costs }: Beside, { columns }: Candidate): Beside {
  const same = (column?: Column) =>
    column &&
    columns.find(({ heading, index }) => heading.key === column.heading.key && (heading.key || index === column.index));
  return {
    statedYear: same(statedYear),
    policyDate: same(policyDate),
    limit: same(limit),
    costs: costs.flatMap((column) => same(column) ?? []),
  };
}

/** A few rows without a header are taken for losses only if they are numbered or dated like those of the list. */
function isAlike(other: Candidate, main: Candidate, trial: readonly Entry[]): boolean {
  const hasSameColumns = other.columns.every(({ content }, index) => content === main.columns[index].content);
  return trial.length > 2 || (hasSameColumns && trial.some(({ standing, year }) => standing === "identified" || year));
}

/** The kinds of its columns, in any order. */
function shapeOf({ columns, proposal }: Candidate): string {
  const kinds = columns
    .filter(({ content }) => content !== "nothing")
    .map(({ heading }) => heading.role ?? (heading.time ? "time" : heading.key));
  return [...new Set(kinds.sort()), proposal.columns[0]?.heading.preference].join();
}

const sumOf = (losses: readonly Entry[]) => losses.reduce((total, { amount }) => total + amount, 0);
