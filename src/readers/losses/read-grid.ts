// The steps of a reading: the layout, the tables, the columns of the list, its rows, and what spans the whole.
import { InputError, quote } from "../../core/errors";
import type { Grid } from "../table/grid";
import { candidateOf, isSummary, isHeaded, joined, readLosses, type Candidate } from "./candidate";
import type { Choices } from "./choices";
import { inOneCurrency, statedCurrency } from "./claims/currencies";
import { dropLoneYear, proposeTimeColumn } from "./claims/dating";
import { dealWithUnit, statedUnit } from "./claims/units";
import { remarkOnNils, tabulate } from "./claims/valuations";
import { doubtAbout } from "./columns/checks";
import type { Column } from "./columns/columns";
import { answersFor, inSheetOrder, remediesFor, type Proposal } from "./columns/proposal";
import { Findings } from "./findings";
import { lossesOfOtherTable } from "./other-tables";
import { runsAlongRows } from "./outline/layout";
import { outline, type Outline } from "./outline/tables";
import type { ListColumn, LossReading } from "./reading";
import type { Entry } from "./rows/entries";
import { askAboutUnread, runTogetherRows } from "./rows/unread";

export interface GridReading {
  readonly reading: LossReading;
  /** The sheet's row and column of a loss. */
  placeOf(index: number): [number, number];
  /** The sheet's row and column of its date or year, if the list has a column of them. */
  timePlaceOf(index: number): [number, number] | undefined;
}

/** Each table costs a profile of its columns. */
const MOST_TABLES = 200;

/** With `keepsLosses`, a failed check still asks its question, but the reading keeps the losses as proposed. */
export function readGrid(cells: Grid, choices: Choices, keepsLosses = false): GridReading {
  const grid = (choices.layout ? choices.layout === "rows" : runsAlongRows(cells)) ? cells.turn() : cells;
  const survey = surveyOf(grid, choices);
  const split = runTogetherRows(grid, survey.main.table, survey.main.columns);
  const isSplit = choices.splitRows === true && split.size > 0;
  const { findings, parts, main, others } = isSplit ? surveyOf(grid.withRows(split), choices) : survey;
  const { table, columns } = main;
  const chosen = chosenColumns(columns, choices);
  const proposal = chosen ?? main.proposal;
  const time = chosenTime(columns, choices);
  const unit = statedUnit(grid, table, proposal.columns, parts);

  const doubt = chosen ? undefined : doubtAbout(proposal, columns);
  if (proposal.question)
    findings.ask(`${proposal.question} Which are the losses?`, ...answersFor(proposal.columns, columns));
  else if (doubt && findings.questions.length === 0)
    findings.check(`${doubt.why} Which are the losses?`, ...answersFor(doubt.candidates, columns));
  const isOpen = () => findings.questions.some(({ text }) => !(keepsLosses && findings.checks.has(text)));
  const hasColumns = !isOpen();

  let claims: Entry[] = [];
  if (hasColumns) {
    if (proposal.note && !doubt) findings.note(proposal.note);
    const factor = unit?.factor ?? 1;
    const list = { table, columns, proposal, unit: factor };
    const losses = readLosses(findings, list, factor, time);
    claims = joined([
      losses,
      ...others.map((other) => lossesOfOtherTable(findings, other, { ...list, losses }, parts)),
    ]);
    if (claims.length > losses.length && proposal.combine !== "each") claims.sort((a, b) => a.place - b.place);
    if (!time && proposal.combine !== "each") dropLoneYear(claims);
    claims = inOneCurrency(findings, claims);
    if (unit) dealWithUnit(findings, unit, claims);
    for (const [row, fields] of isSplit ? [] : split) {
      if (!findings.isHidden(row)) findings.unread.push({ row, column: fields.findIndex((field) => field !== null) });
    }
    const splitThem =
      split.size > 0 && !isSplit ? [{ label: "Split them into their columns", choices: { splitRows: true } }] : [];
    askAboutUnread(findings, [...splitThem, ...remediesFor(proposal, columns, choices)]);
  }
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
      currency: statedCurrency(grid, table, losses),
      layout: grid.turned ? "rows" : "columns",
      columns: columns.filter(({ content }) => content !== "nothing").map(describe),
      lossColumns: hasColumns ? proposal.columns.map(({ name }) => name) : [],
      combine: proposal.combine,
      dateColumn: time?.name,
      unit: unit?.factor,
      leftOut,
      notes: findings.notes,
      questions: findings.questions,
    },
    placeOf: (index) => grid.place(losses[index].row, losses[index].column),
    timePlaceOf: (index) => time && grid.place(losses[index].row, time.index),
  };
}

interface Survey {
  readonly findings: Findings;
  readonly parts: Outline;
  readonly main: Candidate;
  readonly others: readonly Candidate[];
}

/** The tables among the cells, and which of them is the list. */
function surveyOf(grid: Grid, choices: Choices): Survey {
  const findings = new Findings(grid, choices);
  const parts = outline(grid);
  if (parts.tables.length > MOST_TABLES)
    throw new InputError(`The cells hold more than ${MOST_TABLES} different tables. Select one list.`);
  for (const row of parts.headerRows) findings.leaveOutRow(row, "heading or note");
  const candidates = parts.tables.map((table) => candidateOf(findings, table));
  const main = candidates.reduce((best, next) => (weightOf(next) > weightOf(best) ? next : best));
  return { findings, parts, main, others: candidates.filter((other) => other !== main) };
}

/** The list is the longest table, unless that is a summary or has no amounts that could be losses. */
function weightOf(candidate: Candidate): number {
  const { proposal, table } = candidate;
  const mayHaveLosses = proposal.columns.length > 0 && (!proposal.question || !table.hasHeader);
  const isOnlyPaid = proposal.columns.every(({ heading }) => heading.role === "paid");
  const likelihood = isHeaded(proposal) ? (isOnlyPaid ? 2 : 3) : mayHaveLosses ? (table.hasHeader ? 1.5 : 1) : 0.01;
  return table.rowsWithFigures.length * likelihood * (isSummary(candidate) ? 0.1 : 1);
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
