// Claims that take a row for each measure: paid, outstanding, incurred. Such rows are columns turned on their side,
// so the measure that is the loss is proposed and checked as a column would be.
import { roughNumber } from "../../table/amounts";
import { sampleOf, shareOf } from "../../table/figures";
import { textOf, type Cell, type Grid, type Row } from "../../table/grid";
import { listed } from "../../table/remarks";
import { remembering } from "../../table/words";
import type { Findings } from "../findings";
import { isAmountRole, readHeading } from "../outline/headings";
import { withRows, type Table } from "../outline/tables";
import { doubtAbout } from "./checks";
import { partsOfSum } from "./column-sums";
import { claimNumberColumn, isTime, nameColumn, nameOf, SAMPLE, type Column } from "./columns";
import { proposeLossColumns } from "./loss-columns";
import { answersFor, mayHoldLosses } from "./proposal";

/** The row of each measure of one claim. */
type Claim = Map<string, number>;

/** Paid, outstanding and incurred, for indemnity, for expenses and in all. */
const MOST_MEASURES = 9;
/** With fewer rows for a claim than this, "Paid" and "Outstanding" are its status. */
const FEWEST_ROWS_FOR_A_CLAIM = 1.5;

/** A table with one row for each claim, and the rows of the grid as they have to be for it. */
export interface Joined {
  readonly table: Table;
  readonly rows: ReadonlyMap<number, Row>;
}

export function joinMeasures(findings: Findings, table: Table, columns: readonly Column[]): Joined | undefined {
  const { grid, choices } = findings;
  const amounts = columns.filter(({ content }) => content === "amounts");
  // An answer about repeated claim numbers that names no measures was given about the rows as they stand.
  if (choices.measures?.length === 0 || (choices.repeats && !choices.measures) || amounts.length === 0)
    return undefined;
  const mayLabel = ({ content, kinds, filled }: Column) => content === "text" && filled > 0.8 && kinds <= MOST_MEASURES;
  for (const column of columns.filter(mayLabel)) {
    const others = columns.filter((other) => other !== column);
    const claims = claimsIn(grid, table, column, others);
    if (!claims) continue;
    const taken = chooseMeasures(findings, column, measuresAsColumns(grid, claims, column, amounts));
    return taken && join(findings, table, claims, taken, column, amounts);
  }
  return undefined;
}

function claimsIn(grid: Grid, table: Table, column: Column, others: readonly Column[]): Claim[] | undefined {
  const measureOf = (row: number) => textOf(grid.rows[row][column.index]).toLowerCase();
  const sampled = sampleOf(table.rowsWithFigures, SAMPLE).map(measureOf).filter(Boolean);
  const roles = sampled.map(remembering((measure) => readHeading(measure).role));
  const areKnown =
    roles.some((role) => role === "paid" || role === "outstanding") && shareOf(roles, isAmountRole) > 0.5;
  const [number, name] = [claimNumberColumn(others), nameColumn(others)];
  const date = others.find(({ content, heading }) => content === "dates" && heading.time !== "valuation");
  const key = number ?? (name?.heading.isName ? name : (date ?? (areKnown ? name : undefined)));
  const isOnEachRow = key && key.filled > 0.9 && key.distinct > 0.9;
  // Unknown words are measures only if they recur from claim to claim.
  if (!areKnown && (!key || isOnEachRow || column.distinct > 0.6)) return undefined;
  const hasFigures = new Set(table.rowsWithFigures);
  const rows = table.rows.filter((row) => (hasFigures.has(row) ? measureOf(row) : sampled.includes(measureOf(row))));
  const haveSeveralRows = (claims: readonly Claim[]) => rows.length >= claims.length * FEWEST_ROWS_FOR_A_CLAIM;

  if (key) {
    const times = others.filter((other) => other.heading.time === "valuation" || (!number && isTime(other)));
    const identityOf = (row: number) =>
      grid.rows[row][key.index] === null
        ? ""
        : [key, ...times].map(({ index }) => textOf(grid.rows[row][index])).join();
    const claims = groupByIdentity(rows, measureOf, identityOf);
    const identities = new Set(rows.map(identityOf).filter(Boolean));
    if (haveSeveralRows(claims) && (areKnown || claims.length === identities.size)) return claims;
  }
  // The rows of a claim may share out its details: its number in the first, its name in the second.
  if (!areKnown || (isOnEachRow && key === number && key.content !== "text")) return undefined;
  const claims = groupByIdentity(rows, measureOf, () => "");
  const cycle = [...claims[0].keys()].join();
  return haveSeveralRows(claims) && claims.every((claim) => [...claim.keys()].join() === cycle) ? claims : undefined;
}

/** A row without an identity, as under a merged cell, goes with the one above. No claim has a measure twice. */
function groupByIdentity(
  rows: readonly number[],
  measureOf: (row: number) => string,
  identityOf: (row: number) => string,
): Claim[] {
  const claims: Claim[] = [];
  const known = new Map<string, Claim>();
  let [last, isLastNamed]: [Claim | undefined, boolean] = [undefined, false];
  for (const row of rows) {
    const [measure, identity] = [measureOf(row), identityOf(row)];
    let claim: Claim | undefined = known.get(identity) ?? (identity && isLastNamed ? undefined : last);
    if (!claim || claim.has(measure)) claims.push((claim = new Map<string, number>()));
    isLastNamed = identity !== "" || (claim === last && isLastNamed);
    last = claim.set(measure, row);
    if (identity) known.set(identity, claim);
  }
  return claims;
}

/** A measure's figure is the last in its row that may be a loss. */
function measuresAsColumns(grid: Grid, claims: readonly Claim[], column: Column, amounts: readonly Column[]): Column[] {
  const sampled = sampleOf(claims, SAMPLE);
  const usable = amounts.some(mayHoldLosses) ? amounts.filter(mayHoldLosses) : amounts;
  const sources = sampled.map((claim) =>
    usable.findLast(({ index }) => [...claim.values()].some((row) => roughNumber(grid.rows[row][index]))),
  );
  const labels = new Map<string, string>();
  for (const [measure, row] of claims.flatMap((claim) => [...claim])) {
    if (!labels.has(measure)) labels.set(measure, textOf(grid.rows[row][column.index]));
  }
  return [...labels].map(([measure, name], index) => {
    const numbers = sampled.map((claim, i) => {
      const [row, source] = [claim.get(measure), sources[i]];
      return row === undefined || !source ? undefined : roughNumber(grid.rows[row][source.index]);
    });
    return { ...amounts[0], index, name, heading: { ...readHeading(name), text: "" }, numbers, filled: 1 };
  });
}

function chooseMeasures(findings: Findings, column: Column, measures: readonly Column[]): string[] | undefined {
  const chosen = findings.choices.measures?.filter((name) => measures.some((measure) => measure.name === name));
  const proposal = proposeLossColumns(measures);
  if (proposal.columns.length === 0) return undefined;
  const doubt = doubtAbout(proposal, measures);
  const taken = chosen?.length ? chosen : proposal.columns.map(({ name }) => name);
  const answers = answersFor(doubt?.candidates ?? proposal.columns, measures).flatMap(({ label, choices }) =>
    choices.combine === "sum" && choices.lossColumns?.join() !== chosen?.join()
      ? [{ label, choices: { measures: choices.lossColumns } }]
      : [],
  );
  const apart = { label: "Each row is a loss", choices: { measures: [], repeats: "keep" as const } };
  const said = `A claim has a row for each of ${listed(measures, ({ name }) => `"${name}"`)}, by ${nameOf(column)}.`;
  const [first] = proposal.columns;
  const isWhole =
    taken.length > 1 ||
    first.heading.isWhole ||
    partsOfSum(
      first,
      measures.filter((other) => other !== first),
    );
  const isSure = !proposal.question && !doubt && proposal.combine === "sum" && isWhole;
  if (!chosen?.length && !isSure) {
    findings.check(`${said} Which is its loss?`, ...answers, apart);
    return undefined;
  }
  const others = answers.filter(({ choices }) => choices.measures?.join() !== taken.join());
  findings.note(
    `${said} Its loss is ${taken.map((name) => `"${name}"`).join(" plus ")}.`,
    ...(chosen?.length ? others : []),
    apart,
  );
  findings.measures = taken;
  return taken;
}

/** The first row that is taken gets the claim's details, and any others are added to it. */
function join(
  findings: Findings,
  table: Table,
  claims: readonly Claim[],
  taken: readonly string[],
  column: Column,
  amounts: readonly Column[],
): Joined {
  const { grid } = findings;
  const rows = new Map<number, Row>();
  const addends = new Map<number, number[]>();
  const dropped = new Set<number>();
  const isAmount = new Set(amounts.filter(mayHoldLosses).map(({ index }) => index));
  for (const claim of claims) {
    const all = [...claim.values()];
    const own = taken.flatMap((measure) => claim.get(measure.toLowerCase()) ?? []);
    if (own.length === 0) findings.unread.push({ row: all[0], column: column.index });
    const [carrier] = own;
    for (const row of all.filter((other) => other !== carrier)) {
      dropped.add(row);
      findings.leaveOut({ row, column: column.index }, own.includes(row) ? "added to its claim" : "other measure");
    }
    if (own.length === 0) continue;
    const detail = (index: number): Cell =>
      all.map((row) => grid.rows[row][index]).find((cell) => cell !== null) ?? null;
    rows.set(
      carrier,
      grid.rows[carrier].map((cell, index) =>
        index === column.index ? null : isAmount.has(index) ? cell : detail(index),
      ),
    );
    addends.set(carrier, own);
  }
  const isKept = (row: number) => !dropped.has(row);
  const rowsWithFigures = [...new Set([...table.rowsWithFigures.filter(isKept), ...rows.keys()])].sort((a, b) => a - b);
  return { table: { ...withRows(table, table.rows.filter(isKept), rowsWithFigures), addends }, rows };
}
