// The columns that a reading uses: those that the user chose, and else those proposed, with what rivals them.
import { InputError, quote } from "../../../core/errors";
import { shareOf } from "../../table/figures";
import type { Choices } from "../choices";
import type { Findings } from "../findings";
import type { Table } from "../outline/tables";
import * as Words from "../outline/vocabulary";
import { doubtAbout, isTriangleOfTotals } from "./checks";
import { isTime, nameOf, type Column } from "./columns";
import { costsBeside } from "./costs";
import { answersFor, inSheetOrder, mayHoldLosses, type Proposal } from "./proposal";
import { settleAmounts, settleCosts, settleYears } from "./rivals";

/** The columns that say more of a loss than its amount. */
export interface Beside {
  readonly time?: Column;
  readonly statedYear?: Column;
  readonly policyDate?: Column;
  readonly limit?: Column;
  readonly costs: readonly Column[];
}

export function selectColumns(
  findings: Findings,
  { table, columns, proposal: proposed }: { table: Table; columns: readonly Column[]; proposal: Proposal },
): { proposal: Proposal; beside: Beside } {
  const { choices } = findings;
  const chosen = chosenLosses(columns, choices);
  const proposal = chosen ?? proposed;
  const costs = costsBeside(proposal, columns);
  if (!chosen) checkProposal(findings, table, columns, proposal);

  const pick = (option: "dateColumn" | "statedYearColumn" | "policyDateColumn" | "limitColumn", guess?: Column) => {
    const name = choices[option];
    return name === undefined ? guess : name === null ? undefined : columnNamed(columns, name, option);
  };
  const time = pick("dateColumn", proposeTimeColumn(columns.filter(({ name }) => name !== choices.statedYearColumn)));
  const starts = columns.filter(
    ({ content, heading }) => content === "dates" && Words.POLICY_START.test(heading.words),
  );
  const beside = {
    time,
    statedYear: pick("statedYearColumn", time && settleYears(findings, table, columns, time)),
    policyDate: pick("policyDateColumn", starts.at(0)),
    limit: pick("limitColumn", proposeLimit(findings, columns, proposal)),
    costs:
      choices.costColumns?.map((name) => columnNamed(columns, name, "costColumns")) ??
      settleCosts(findings, proposal, costs),
  };
  return { proposal, beside };
}

const RANKS = { loss: 2, any: 1, unsaid: 0.75, other: 0.5, valuation: 0 };

/** The time of the loss before that of its report or its policy, and a date before a year. */
export function proposeTimeColumn(columns: readonly Column[]): Column | undefined {
  const score = ({ heading, content, filled }: Column) =>
    RANKS[heading.time ?? "unsaid"] + (content === "dates" ? 0.1 : 0) + Math.round(filled * 4) / 20;
  return columns
    .filter((column) => isTime(column) && column.heading.time !== "valuation")
    .sort((a, b) => score(b) - score(a))[0];
}

function checkProposal(findings: Findings, table: Table, columns: readonly Column[], proposal: Proposal): void {
  if (findings.questions.length > 0 && !proposal.question) return;
  if (isTriangleOfTotals(columns) && findings.choices.rivals !== "proposed") {
    const said = "This looks like a triangle of yearly totals, which holds no single losses. Select the list of claims";
    return findings.ask(`${said}, or say which are the losses.`, ...answersFor(columns.filter(mayHoldLosses), columns));
  }
  const doubt = doubtAbout(proposal, columns);
  const text = `${proposal.question ?? doubt?.why} Which are the losses?`;
  if (settleAmounts(findings, table, columns, proposal, (proposal.question ?? doubt) !== undefined)) return;
  if (proposal.question) findings.ask(text, ...answersFor(proposal.columns, columns));
  else if (doubt) findings.check(text, ...answersFor(doubt.candidates, columns));
  else if (proposal.note) findings.note(proposal.note);
}

function chosenLosses(columns: readonly Column[], { lossColumns, combine = "sum" }: Choices): Proposal | undefined {
  if (!lossColumns?.length) return undefined;
  const chosen = [...new Set(lossColumns.map((name) => columnNamed(columns, name, "lossColumns")))];
  // "last" goes by the order given, since the latest valuation may stand on the left.
  return { columns: combine === "last" || combine === "last sum" ? chosen : inSheetOrder(chosen), combine };
}

export function columnNamed(columns: readonly Column[], name: string, option: string): Column {
  const column = columns.find((candidate) => candidate.name === String(name).toUpperCase());
  if (column) return column;
  const range = columns.length > 0 ? `, which run from ${columns[0].name} to ${columns.at(-1)?.name}` : "";
  throw new InputError(`${option}: ${quote(String(name))} is not among the columns${range}.`);
}

/** Awards beyond the policy's limit are rare. If more of the losses than this exceed it, it limits something else. */
const MOST_ABOVE_LIMIT = 0.25;

function proposeLimit(findings: Findings, columns: readonly Column[], proposal: Proposal): Column | undefined {
  if (findings.choices.limitColumn !== undefined || proposal.combine === "each") return undefined;
  const limits = columns.filter(
    ({ heading, numbers }) =>
      heading.role === "other figure" && Words.POLICY_LIMIT.test(heading.words) && numbers.some(Boolean),
  );
  const loss = proposal.columns.at(-1);
  if (limits.length === 0 || !loss) return undefined;
  const answers = limits.map((column) => ({ label: `Take ${nameOf(column)}`, choices: { limitColumn: column.name } }));
  const [limit] = limits;
  const scale = limit.heading.unit ? limit.heading.unit / (loss.heading.unit ?? 1) : 1;
  const exceeds = (amount: number | undefined, row: number) => Number(amount) > scale * (limit.numbers[row] || NaN);
  if (limits.length > 1 || shareOf(loss.numbers, exceeds) > MOST_ABOVE_LIMIT) {
    const why = limits.length > 1 ? "several columns could hold them" : `many losses exceed ${nameOf(limit)}`;
    findings.note(`No policy limits are read, since ${why}.`, ...answers);
    return undefined;
  }
  findings.note(`${nameOf(limit)} is taken for the policy limits, which inflation does not move.`, {
    label: "They are no such limits",
    choices: { limitColumn: null },
  });
  return limit;
}
