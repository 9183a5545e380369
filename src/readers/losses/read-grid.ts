// The stages of a reading: the outline of the cells, the columns of the list, its rows, and its claims.
import type { Grid } from "../table/grid";
import { joined, readLosses } from "./candidate";
import type { Choices } from "./choices";
import { inOneCurrency, statedCurrency } from "./claims/currencies";
import { dropLoneYear } from "./claims/dating";
import { dealWithUnit, statedUnit, type Unit } from "./claims/units";
import { remarkOnNils, tabulate } from "./claims/valuations";
import { remediesFor, type Proposal } from "./columns/proposal";
import { selectColumns, type Beside } from "./columns/selection";
import type { Findings } from "./findings";
import { lossesOfOtherTable } from "./other-tables";
import type { LossReading } from "./reading";
import { describeColumns } from "./roles";
import type { Entry } from "./rows/entries";
import { askAboutUnread } from "./rows/unread";
import { surveyOf, type Survey } from "./survey";

export interface GridReading {
  readonly reading: LossReading;
  /** The sheet's row and column of a loss. */
  placeOf(index: number): [number, number];
  /** The sheet's row and column of its date or year, if one column gives both. */
  timePlaceOf(index: number): [number, number] | undefined;
}

/** With `keepsLosses`, a failed check still asks its question, but the reading keeps the losses as proposed. */
export function readGrid(cells: Grid, choices: Choices, keepsLosses = false): GridReading {
  const survey = surveyOf(cells, choices);
  const { findings, parts, main } = survey;
  const { grid, questions } = findings;
  const { proposal, beside } = selectColumns(findings, main);
  const { time } = beside;
  const unit = statedUnit(findings, main.table, proposal.columns, parts);

  const isOpen = () => questions.some(({ text }) => !(keepsLosses && findings.checks.has(text)));
  const hasColumns = !isOpen();
  const claims = hasColumns ? readClaims(survey, proposal, unit, beside) : [];
  const nils = claims.filter(({ amount }) => amount <= 0);
  remarkOnNils(findings, nils, claims.length - nils.length);
  const { leftOut } = findings;
  if (choices.includeHidden || leftOut.some(({ reason }) => reason === "hidden")) remarkOnHiddenRows(findings);

  const losses = isOpen() ? [] : claims.filter(({ amount }) => amount > 0);
  const each = <Field extends keyof Entry>(field: Field) =>
    losses.some((loss) => loss[field]) ? losses.map((loss) => loss[field] ?? null) : undefined;
  return {
    reading: {
      losses: losses.map(({ amount }) => amount),
      addresses: losses.map(({ row, column }) => grid.address(row, column)),
      years: each("year"),
      dates: each("date"),
      claims: each("claim"),
      statedYears: each("statedYear"),
      policyDates: each("policyDate"),
      limits: each("limit"),
      costs: each("costs"),
      ...tabulate(findings, losses, nils),
      currency: statedCurrency(grid, main.table, losses),
      layout: grid.turned ? "rows" : "columns",
      columns: describeColumns(grid, main.allRows, main.columns, proposal, beside),
      lossColumns: hasColumns ? proposal.columns.map(({ name }) => name) : [],
      combine: proposal.combine,
      dateColumn: time?.name,
      statedYearColumn: beside.statedYear?.name,
      policyDateColumn: beside.policyDate?.name,
      limitColumn: beside.limit?.name,
      costColumns: beside.costs.map(({ name }) => name),
      unit: unit?.factor,
      leftOut,
      notes: findings.notes,
      questions,
    },
    placeOf: (index) => grid.place(losses[index].row, losses[index].column),
    timePlaceOf: (index) => (time && !choices.statedYearColumn ? grid.place(losses[index].row, time.index) : undefined),
  };
}

/** The losses of the list and of the tables that continue it, and the claims that fell to nil. */
function readClaims(survey: Survey, proposal: Proposal, unit: Unit | undefined, beside: Beside): Entry[] {
  const { findings, parts, main, others, runTogether } = survey;
  const list = { ...main, proposal, beside, unit: unit?.factor ?? 1 };
  const losses = readLosses(findings, list, list.unit, beside);
  const all = joined([
    losses,
    ...others.map((other) => lossesOfOtherTable(findings, other, { ...list, losses }, parts)),
  ]);
  if (proposal.combine !== "each") {
    if (all.length > losses.length) all.sort((a, b) => a.place - b.place);
    if (!beside.time && !beside.statedYear) dropLoneYear(all);
  }
  const claims = inOneCurrency(findings, all);
  if (unit) dealWithUnit(findings, unit, claims);
  askAboutUnread(findings, runTogether, remediesFor(proposal, main.columns, findings.choices));
  return claims;
}

function remarkOnHiddenRows(findings: Findings): void {
  const { includeHidden = false } = findings.choices;
  findings.note(`Rows that are filtered out or hidden ${includeHidden ? "count too" : "do not count"}.`, {
    label: includeHidden ? "Leave them out" : "Count them",
    choices: { includeHidden: !includeHidden },
  });
}
