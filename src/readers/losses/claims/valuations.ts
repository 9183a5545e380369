// What each claim stood at in each year, from a column or a row for each valuation.
import { resolveTypedDate, yearOfSerial } from "../../../cells/dates";
import { roughNumber, tidy } from "../../table/amounts";
import type { Cell, Grid } from "../../table/grid";
import { dayIn, readDay, settleOrder, yearIn } from "../../table/times";
import { isTime, type Column } from "../columns/columns";
import { valuationsAmong, type Strand } from "../columns/strands";
import type { Findings } from "../findings";
import type { LossReading } from "../reading";
import { AmountReader } from "../rows/amount-reader";
import type { Entry, History } from "../rows/entries";

/** A column is a calendar year by its heading, or else an age: 0, 1, 2 or 1, 2, 3 or 12, 24, 36. */
export function valueByColumns(findings: Findings, strand: Strand, entries: readonly Entry[]): void {
  if (strand.combine !== "last" && strand.combine !== "last sum") return;
  const valuations = valuationsAmong(strand.amounts, strand.combine);
  const ages = valuations.map(([{ heading }]) => Number(/\d+/.exec(heading.text)?.[0]));
  const areYears = valuations.every(([{ heading }]) => heading.year);
  if (!areYears && ![0, 1, 12].some((first) => ages.every((age, i) => age === first + i * (first || 1)))) return;
  for (const [{ heading }] of areYears ? valuations : []) noteDay(findings, heading.year ?? 0, heading.date ?? null);
  const reader = new AmountReader(findings, strand);
  const indices = valuations.map((columns) => columns.map(({ index }) => index));
  for (const entry of entries) {
    if (!areYears && !entry.year) continue;
    const history = (entry.history = new Map<number, number>());
    indices.forEach((columns, i) => {
      const amount = reader.sum(entry.row, columns);
      if (typeof amount === "number") history.set(valuations[i][0].heading.year ?? Number(entry.year) + i, amount);
    });
  }
}

/** The column that tells the rows of a claim apart in time. Only a heading makes it surely one of valuations. */
export function valuationColumn(grid: Grid, { others }: Strand, claims: readonly Entry[][]): Column | undefined {
  const timesIn = (column: Column) => claims.map((rows) => new Set(rows.map((row) => timeOf(grid, row, column))).size);
  const complete = others.filter(
    (column) =>
      (isTime(column) || column.heading.time) &&
      claims.every((rows) => rows.every((row) => timeOf(grid, row, column) >= 0)),
  );
  return (
    complete.find((column) => column.heading.time === "valuation" && timesIn(column).some((count) => count > 1)) ??
    complete.findLast((column) => isTime(column) && timesIn(column).every((count, i) => count === claims[i].length))
  );
}

/** A year, a serial or an age, by which a claim's rows are put in order. NaN if the row has none. */
export function timeOf(grid: Grid, { row }: Entry, { index }: Column): number {
  const cell = grid.rows[row][index];
  return dayIn(cell) ?? yearIn(cell) ?? roughNumber(cell) ?? NaN;
}

/** Gives each entry the one valuation that its row holds. */
export function valueByRows(findings: Findings, column: Column, entries: readonly Entry[]): void {
  const { grid } = findings;
  const ages = entries.map((entry) => timeOf(grid, entry, column));
  const [first, step] = [
    ages.reduce((least, age) => (age < least ? age : least), Infinity),
    ages.some((age) => age % 12 > 0) ? 1 : 12,
  ];
  entries.forEach((entry, i) => {
    const cell = grid.rows[entry.row][column.index];
    const day = dayIn(cell);
    const byAge = entry.year && cell !== null && first <= step ? entry.year + (ages[i] - first) / step : undefined;
    const year = isTime(column) ? (day ? yearOfSerial(day) : yearIn(cell)) : byAge;
    if (!year || !Number.isInteger(year)) return;
    entry.history = new Map([[year, entry.amount]]);
    noteDay(findings, year, day ? cell : null);
  });
}

function noteDay({ valuedOn }: Findings, year: number, cell: Cell): void {
  valuedOn.set(year, (valuedOn.get(year) ?? new Set<Cell>()).add(cell));
}

/** Of several valuations in a year, the last is the one that is kept. */
function valuationDates({ valuedOn, choices }: Findings, years: readonly number[]): number[] | undefined {
  const cells = [...valuedOn.values()].flatMap((some) => [...some]);
  const order = choices.dayOrder ?? settleOrder(cells.map(readDay), cells);
  const dates = years.map((year) =>
    [...(valuedOn.get(year) ?? [null])]
      .map((cell) => resolveTypedDate(readDay(cell) ?? {}, () => order) ?? NaN)
      .reduce((a, b) => Math.max(a, b)),
  );
  return dates.some(Number.isNaN) ? undefined : dates;
}

/** A part that is not valued in some year stands at its last amount. */
export function sumOfHistories(parts: readonly Entry[]): History | undefined {
  const years = [...new Set(parts.flatMap(({ history }) => [...(history?.keys() ?? [])]))].sort((a, b) => a - b);
  if (years.length === 0) return undefined;
  const standing = parts.map(() => 0);
  return new Map(
    years.map((year) => {
      parts.forEach(({ history }, i) => (standing[i] = history?.get(year) ?? standing[i]));
      return [year, tidy(standing.reduce((a, b) => a + b))];
    }),
  );
}

/** Whether it had an amount once, and has none at its latest valuation. */
export function fellToNil({ amount, history }: Entry): boolean {
  return amount <= 0 && history !== undefined && [...history.values()].some((earlier) => earlier > 0);
}

/** Some lists show a settled claim, or a year that is yet to come, as nil. Up to this share, a nil is believed. */
const BELIEVABLE_NILS = 0.25;

export function remarkOnNils(findings: Findings, nils: readonly Entry[], losses: number): void {
  const { zeros } = findings.choices;
  const asSettled = { label: "The last amount stands", choices: { zeros: "settled" as const } };
  const asNil = { label: "They are nil", choices: { zeros: "nil" as const } };
  const said = `Claims that had an amount stand at nil in ${findings.addresses(nils)}.`;
  if (zeros === "settled") findings.note("Where a claim falls to nil, its last amount stands.", asNil);
  else if (nils.length === 0) return;
  else if (zeros || nils.length <= BELIEVABLE_NILS * (nils.length + losses))
    findings.note(`${said} They are no losses.`, asSettled);
  else findings.check(`${said} Did they come to nothing, or were they settled at their last amount?`, asNil, asSettled);
}

export function tabulate(
  findings: Findings,
  losses: readonly Entry[],
  nils: readonly Entry[],
): Pick<LossReading, "valuations" | "nilClaims"> {
  const found = new Set<number>();
  for (const { history } of [...losses, ...nils]) for (const year of history?.keys() ?? []) found.add(year);
  if (found.size < 2 || losses.length === 0) return {};
  const years = [...found].sort((a, b) => a - b);
  const amountsOf = ({ history, amount }: Entry) => {
    const amounts = years.map((year) => history?.get(year) ?? null).map((value) => value && Math.max(value, 0));
    const last = amounts.findLastIndex(Boolean);
    // Valuations that do not end at the loss have one that could not be dated.
    if (amount > 0 && amounts[last] !== amount) return amounts.fill(null);
    return findings.choices.zeros === "settled" ? amounts.fill(amount, last + 1) : amounts;
  };
  return {
    valuations: { years, dates: valuationDates(findings, years), amounts: losses.map(amountsOf) },
    nilClaims: nils.map((nil) => ({
      claim: nil.claim ?? null,
      year: nil.year ?? null,
      date: nil.date,
      policyDate: nil.policyDate,
      limit: nil.limit,
      amounts: amountsOf(nil),
    })),
  };
}
