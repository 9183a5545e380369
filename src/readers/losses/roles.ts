// The roles of a loss list's columns: which a reading gave them, and how the user's choices overrule their headings.
import type { Grid } from "../table/grid";
import { showColumn, type Roles } from "../table/roles";
import type { Choices } from "./choices";
import { claimNumberColumn, isTime, type Column } from "./columns/columns";
import type { Proposal } from "./columns/proposal";
import type { Beside } from "./columns/selection";
import { readHeading, type Heading } from "./outline/headings";
import type { ListColumn } from "./reading";

/** Each role is named like the choice that gives it. */
export const LOSS_ROLES: Roles<Choices> = {
  names: {
    lossColumns: "Loss",
    costColumns: "Costs (ALAE)",
    limitColumn: "Policy limit",
    dateColumn: "Date or year of loss",
    statedYearColumn: "Treaty year",
    policyDateColumn: "Start of the policy",
    claimColumn: "Claim number",
    occurrenceColumn: "Occurrence number",
    valuationColumn: "Date of valuation",
    currencyColumn: "Currency",
  },
  added: ["lossColumns", "costColumns"],
  give(choices, role, columns) {
    if (role === "lossColumns")
      return { ...choices, lossColumns: columns, combine: columns.length > 1 ? choices.combine : "sum" };
    if (role === "costColumns") return { ...choices, costColumns: columns };
    return { ...choices, [role]: columns.at(0) ?? (role in AS_IF_HEADED ? undefined : null) };
  },
};

/** The stages of a reading go by headings, so a column that is given one of these roles gets the usual heading for it. */
const AS_IF_HEADED = {
  claimColumn: ["Claim number", ({ role }: Heading) => role === "claim number"],
  occurrenceColumn: ["Occurrence number", ({ namesOccurrence }: Heading) => namesOccurrence],
  valuationColumn: ["Valuation date", ({ time }: Heading) => time === "valuation"],
  currencyColumn: ["Currency", ({ role }: Heading) => role === "currency"],
} as const;

export function headingsAsChosen(grid: Grid, headings: readonly Heading[], choices: Choices): Heading[] {
  const chosen = Object.entries(AS_IF_HEADED).flatMap(([role, [words, hasRole]]) => {
    const name = choices[role as keyof typeof AS_IF_HEADED];
    return name ? { name, words, hasRole } : [];
  });
  return headings.map((heading, index) => {
    const name = grid.columnName(index);
    const as = (words: string) => ({ ...readHeading(words), text: heading.text, key: heading.key });
    const own = chosen.find((each) => each.name === name);
    if (own) return as(own.words);
    if (choices.ignored?.includes(name) || chosen.some(({ hasRole }) => hasRole(heading))) return as("Remarks");
    const isBeside = name === choices.limitColumn || choices.costColumns?.includes(name);
    return isBeside ? { ...heading, role: "other figure" } : heading;
  });
}

/** `rows` are those of the list before any filter. */
export function describeColumns(
  grid: Grid,
  rows: readonly number[],
  columns: readonly Column[],
  proposal: Proposal,
  beside: Beside,
): ListColumn[] {
  const holders: Record<string, readonly (Column | undefined)[]> = {
    lossColumns: proposal.question ? [] : proposal.columns,
    costColumns: beside.costs,
    limitColumn: [beside.limit],
    dateColumn: [beside.time],
    statedYearColumn: [beside.statedYear],
    policyDateColumn: [beside.policyDate],
    claimColumn: [claimNumberColumn(columns)],
    occurrenceColumn: columns.filter((column) => column.heading.namesOccurrence && !isTime(column)),
    valuationColumn: columns.filter(({ heading }) => heading.time === "valuation"),
    currencyColumn: columns.filter(({ content }) => content === "currencies"),
  };
  return columns.flatMap((column) => {
    const { index, heading, content } = column;
    const shown = showColumn(grid, rows, index, content === "dates" || grid.hasDateFormat(index));
    if (content === "nothing" && shown.values.length === 0) return [];
    const role = Object.keys(holders).find((each) => holders[each].includes(column));
    const isNumeric = content === "amounts" || content === "claim numbers";
    const holds = content === "dates" || content === "years" ? content : isNumeric ? "numbers" : "text";
    return { ...shown, heading: heading.text, holds, ...(role && { role }) };
  });
}
