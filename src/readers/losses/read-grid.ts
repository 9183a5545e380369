// The steps of a reading: the layout, the tables, the columns of the list, its rows, and what spans the whole.
import { InputError, quote } from "../../core/errors";
import type { Choices } from "./choices";
import type { ListColumn, LossReading } from "./reading";
import { candidateOf, countsClaims, isHeaded, joined, readLosses, type Candidate } from "./candidate";
import type { Column } from "./columns/columns";
import { inOneCurrency } from "./claims/currencies";
import { proposeTimeColumn } from "./claims/dating";
import type { Entry } from "./rows/entries";
import { Findings } from "./findings";
import type { Grid } from "../table/grid";
import { runsAlongRows } from "./outline/layout";
import { lossesOfOtherTable } from "./other-tables";
import { answersTo, type Proposal } from "./columns/proposal";
import { outline } from "./outline/tables";
import { dealWithUnit, statedUnit } from "./claims/units";

export interface GridReading {
  readonly reading: LossReading;
  /** The sheet's row and column of a loss. */
  placeOf(index: number): [number, number];
  /** The sheet's row and column of its date or year, if the list has a column of them. */
  timePlaceOf(index: number): [number, number] | undefined;
}

/** Each table costs a profile of its columns. */
const MOST_TABLES = 200;

export function readGrid(cells: Grid, choices: Choices): GridReading {
  const grid = (choices.layout ? choices.layout === "rows" : runsAlongRows(cells)) ? cells.turn() : cells;
  const findings = new Findings(grid, choices);
  const parts = outline(grid);
  if (parts.tables.length > MOST_TABLES)
    throw new InputError(`The cells hold more than ${MOST_TABLES} different tables. Select one list.`);
  for (const row of parts.headerRows) findings.leaveOutRow(row, "heading or note");
  const candidates = parts.tables.map((table) => candidateOf(grid, table));
  const longest = candidates.reduce((best, next) => (weightOf(next) > weightOf(best) ? next : best));
  const { table, columns } = longest;
  const proposal = chosenColumns(columns, choices) ?? longest.proposal;
  const time = chosenTime(columns, choices);
  const unit = statedUnit(grid, table, proposal.columns, parts);

  let losses: Entry[] = [];
  if (proposal.question) {
    findings.ask(proposal.question, ...answersTo(proposal));
  } else {
    if (proposal.note) findings.note(proposal.note);
    const candidate = { table, columns, proposal };
    const main = {
      ...candidate,
      unit: unit?.factor ?? 1,
      losses: readLosses(findings, candidate, unit?.factor ?? 1, time),
    };
    const all = joined(
      candidates.map((other) => (other === longest ? main.losses : lossesOfOtherTable(findings, other, main, parts))),
    );
    if (all.length > main.losses.length && proposal.combine !== "each") all.sort((a, b) => a.row - b.row);
    losses = inOneCurrency(findings, all);
    if (unit) dealWithUnit(findings, unit, losses);
  }
  const { leftOut } = findings;
  if (choices.includeHidden || leftOut.some(({ reason }) => reason === "hidden")) remarkOnHiddenRows(findings);

  if (findings.questions.length > 0) losses = [];
  const each = (field: "year" | "date") =>
    losses.some((loss) => loss[field]) ? losses.map((loss) => loss[field] ?? null) : undefined;
  return {
    reading: {
      losses: losses.map(({ amount }) => amount),
      addresses: losses.map(({ row, column }) => grid.address(row, column)),
      years: each("year"),
      dates: each("date"),
      layout: grid.turned ? "rows" : "columns",
      columns: columns.filter(({ content }) => content !== "nothing").map(describe),
      lossColumns: proposal.question ? [] : proposal.columns.map(({ name }) => name),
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

/** The list is the longest table, unless that is a summary or has no amounts that could be losses. */
function weightOf(candidate: Candidate): number {
  const { proposal, table } = candidate;
  const mayHaveLosses = proposal.columns.length > 0 && (!proposal.question || !table.hasHeader);
  const likelihood = isHeaded(proposal) ? 3 : mayHaveLosses ? (table.hasHeader ? 1.5 : 1) : 0.01;
  return table.rowsWithFigures.length * likelihood * (countsClaims(candidate) ? 0.1 : 1);
}

function chosenColumns(columns: readonly Column[], { lossColumns, combine = "sum" }: Choices): Proposal | undefined {
  if (!lossColumns?.length) return undefined;
  const chosen = [...new Set(lossColumns.map((name) => columnNamed(columns, name, "lossColumns")))];
  // "last" goes by the order given, since the latest valuation may stand on the left.
  return { columns: combine === "last" ? chosen : chosen.sort((a, b) => a.index - b.index), combine };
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
