// The stages of a reading: the outline of the cells, the columns of the list, its rows, and its claims.
import { InputError, quote } from "../../core/errors";
import type { Grid } from "../table/grid";
import { joined, readLosses } from "./candidate";
import type { Choices } from "./choices";
import { inOneCurrency, statedCurrency } from "./claims/currencies";
import { dropLoneYear, proposeTimeColumn } from "./claims/dating";
import { dealWithUnit, statedUnit, type Unit } from "./claims/units";
import { remarkOnNils, tabulate } from "./claims/valuations";
import { doubtAbout } from "./columns/checks";
import type { Column } from "./columns/columns";
import { answersFor, inSheetOrder, remediesFor, type Proposal } from "./columns/proposal";
import type { Findings } from "./findings";
import { lossesOfOtherTable } from "./other-tables";
import type { ListColumn, LossReading } from "./reading";
import type { Entry } from "./rows/entries";
import { askAboutUnread } from "./rows/unread";
import { surveyOf, type Survey } from "./survey";

export interface GridReading {
  readonly reading: LossReading;
  /** The sheet's row and column of a loss. */
  placeOf(index: number): [number, number];
  /** The sheet's row and column of its date or year, if the list has a column of them. */
  timePlaceOf(index: number): [number, number] | undefined;
}

/** With `keepsLosses`, a failed check still asks its question, but the reading keeps the losses as proposed. */
export function readGrid(cells: Grid, choices: Choices, keepsLosses = false): GridReading {
  const survey = surveyOf(cells, choices);
  const { findings, parts, main } = survey;
  const { grid, questions } = findings;
  const proposal = chosenColumns(main.columns, choices) ?? checkedProposal(survey);
  const time = chosenTime(main.columns, choices);
  const unit = statedUnit(grid, main.table, proposal.columns, parts);

  const isOpen = () => questions.some(({ text }) => !(keepsLosses && findings.checks.has(text)));
  const hasColumns = !isOpen();
  const claims = hasColumns ? readClaims(survey, proposal, unit, time) : [];
  const nils = claims.filter(({ amount }) => amount <= 0);
  remarkOnNils(findings, nils, claims.length - nils.length);
  const { leftOut } = findings;
  if (choices.includeHidden || leftOut.some(({ reason }) => reason === "hidden")) remarkOnHiddenRows(findings);

  const losses = isOpen() ? [] : claims.filter(({ amount }) => amount > 0);
  const each = <Field extends "year" | "date" | "claim">(field: Field) =>
    losses.some((loss) => loss[field]) ? losses.map((loss) => loss[field] ?? null) : undefined;
  return {
    reading: {
      losses: losses.map(({ amount }) => amount),
      addresses: losses.map(({ row, column }) => grid.address(row, column)),
      years: each("year"),
      dates: each("date"),
      claims: each("claim"),
      ...tabulate(losses, nils, choices.zeros),
      currency: statedCurrency(grid, main.table, losses),
      layout: grid.turned ? "rows" : "columns",
      columns: main.columns.filter(({ content }) => content !== "nothing").map(describe),
      lossColumns: hasColumns ? proposal.columns.map(({ name }) => name) : [],
      combine: proposal.combine,
      dateColumn: time?.name,
      unit: unit?.factor,
      leftOut,
      notes: findings.notes,
      questions,
    },
    placeOf: (index) => grid.place(losses[index].row, losses[index].column),
    timePlaceOf: (index) => time && grid.place(losses[index].row, time.index),
  };
}

function checkedProposal({ findings, main: { proposal, columns } }: Survey): Proposal {
  const doubt = doubtAbout(proposal, columns);
  const text = `${proposal.question ?? doubt?.why} Which are the losses?`;
  if (proposal.question) findings.ask(text, ...answersFor(proposal.columns, columns));
  else if (findings.questions.length > 0) return proposal;
  else if (doubt) findings.check(text, ...answersFor(doubt.candidates, columns));
  else if (proposal.note) findings.note(proposal.note);
  return proposal;
}

/** The losses of the list and of the tables that continue it, and the claims that fell to nil. */
function readClaims(survey: Survey, proposal: Proposal, unit: Unit | undefined, time: Column | undefined): Entry[] {
  const { findings, parts, main, others, runTogether } = survey;
  const list = { ...main, proposal, unit: unit?.factor ?? 1 };
  const losses = readLosses(findings, list, list.unit, time);
  const all = joined([
    losses,
    ...others.map((other) => lossesOfOtherTable(findings, other, { ...list, losses }, parts)),
  ]);
  if (proposal.combine !== "each") {
    if (all.length > losses.length) all.sort((a, b) => a.place - b.place);
    if (!time) dropLoneYear(all);
  }
  const claims = inOneCurrency(findings, all);
  if (unit) dealWithUnit(findings, unit, claims);
  askAboutUnread(findings, runTogether, remediesFor(proposal, main.columns, findings.choices));
  return claims;
}

function chosenColumns(columns: readonly Column[], { lossColumns, combine = "sum" }: Choices): Proposal | undefined {
  if (!lossColumns?.length) return undefined;
  const chosen = [...new Set(lossColumns.map((name) => columnNamed(columns, name, "lossColumns")))];
  // "last" goes by the order given, since the latest valuation may stand on the left.
  return { columns: combine === "last" || combine === "last sum" ? chosen : inSheetOrder(chosen), combine };
}

function chosenTime(columns: readonly Column[], { dateColumn }: Choices): Column | undefined {
  if (dateColumn === undefined) return proposeTimeColumn(columns);
  return dateColumn === null ? undefined : columnNamed(columns, dateColumn, "dateColumn");
}

function columnNamed(columns: readonly Column[], name: string, option: string): Column {
  const column = columns.find((candidate) => candidate.name === String(name).toUpperCase());
  if (column) return column;
  const range = columns.length > 0 ? `, which run from ${columns[0].name} to ${columns.at(-1)?.name}` : "";
  throw new InputError(`${option}: ${quote(String(name))} is not among the columns${range}.`);
}

function remarkOnHiddenRows(findings: Findings): void {
  const { includeHidden = false } = findings.choices;
  findings.note(`Rows that are filtered out or hidden ${includeHidden ? "count too" : "do not count"}.`, {
    label: includeHidden ? "Leave them out" : "Count them",
    choices: { includeHidden: !includeHidden },
  });
}

function describe({ name, heading, content }: Column): ListColumn {
  const isNumeric = content === "amounts" || content === "claim numbers";
  return {
    name,
    heading: heading.text,
    holds: content === "dates" || content === "years" ? content : isNumeric ? "numbers" : "text",
  };
}
