// The tables among the cells, and which of them is the list.
import { InputError } from "../../core/errors";
import type { Grid } from "../table/grid";
import { candidateOf, isHeaded, isSummary, type Candidate } from "./candidate";
import type { Choices } from "./choices";
import { Findings } from "./findings";
import { runsAlongRows } from "./outline/layout";
import { outline, type Outline } from "./outline/tables";
import { fieldsOfLines, runTogetherRows, SPLIT_THEM } from "./rows/unread";

export interface Survey {
  readonly findings: Findings;
  readonly parts: Outline;
  readonly main: Candidate;
  readonly others: readonly Candidate[];
  /** The rows of the list whose fields share one cell. */
  readonly runTogether: readonly number[];
}

/** Each table costs a profile of its columns. */
const MOST_TABLES = 200;

export function surveyOf(given: Grid, choices: Choices): Survey {
  const fields = choices.splitRows === false ? undefined : fieldsOfLines(given);
  const cells = fields && choices.splitRows ? fields : given;
  const grid = (choices.layout ? choices.layout === "rows" : runsAlongRows(cells)) ? cells.turn() : cells;
  const survey = tablesIn(grid, choices);
  if (fields && !choices.splitRows) {
    const asTheyAre = { label: "Each is one value", choices: { splitRows: false } };
    survey.findings.check("The rows seem to hold several fields in one cell. Do they?", SPLIT_THEM, asTheyAre);
  }
  const split = runTogetherRows(grid, survey.main.table, survey.main.columns);
  return choices.splitRows && split.size > 0
    ? tablesIn(grid.withRows(split), choices)
    : { ...survey, runTogether: [...split.keys()] };
}

function tablesIn(grid: Grid, choices: Choices): Survey {
  const findings = new Findings(grid, choices);
  const parts = outline(grid);
  if (parts.tables.length > MOST_TABLES)
    throw new InputError(`The cells hold more than ${MOST_TABLES} different tables. Select one list.`);
  for (const row of parts.headerRows) findings.leaveOutRow(row, "heading or note");
  const candidates = parts.tables.map((table) => candidateOf(findings, table));
  const main = candidates.reduce((best, next) => (weightOf(next) > weightOf(best) ? next : best));
  return { findings, parts, main, others: candidates.filter((other) => other !== main), runTogether: [] };
}

/** The list is the longest table, unless that is a summary or has no amounts that could be losses. */
function weightOf(candidate: Candidate): number {
  const { proposal, table, allRows } = candidate;
  const mayHaveLosses = proposal.columns.length > 0 && (!proposal.question || !table.hasHeader);
  const isOnlyPaid = proposal.columns.every(({ heading }) => heading.role === "paid");
  const likelihood = isHeaded(proposal) ? (isOnlyPaid ? 2 : 3) : mayHaveLosses ? (table.hasHeader ? 1.5 : 1) : 0.01;
  return allRows.length * likelihood * (isSummary(candidate) ? 0.1 : 1);
}
