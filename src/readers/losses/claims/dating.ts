// Gives each loss its date or year.
import { nameOf, type Column } from "../columns/columns";
import type { Findings } from "../findings";
import type { Cell } from "../../table/grid";
import type { Entry } from "../rows/entries";
import type { Run } from "../rows/runs";
import { readDay, headedYearIn, settleOrder, yearIn } from "../../table/times";
import { remembering } from "../../table/words";
import { LAST_YEAR } from "../../../cells/years";
import { LAST_SERIAL, resolveTypedDate, yearOfSerial } from "../../../cells/dates";

/** Without a column for it, a loss has the year in the heading of its amounts, or in the caption above it. */
export function dateByHeadings({ choices }: Findings, { strand, entries: losses }: Run): void {
  const { year, isValuation } = strand.amounts[0].heading;
  const named = strand.combine === "each" && !isValuation ? year : undefined;
  for (const loss of losses) loss.year = choices.dateColumn === null ? undefined : (named ?? loss.year);
}

/** One year in a title or heading over the whole list is more likely that of its valuation or its treaty. */
export function dropLoneYear(losses: readonly Entry[]): void {
  if (new Set(losses.map(({ year }) => year).filter(Boolean)).size === 1)
    for (const loss of losses) loss.year = undefined;
}

export function dateByColumn(findings: Findings, run: Run, column: Column): void {
  timesIn(findings, run, column).forEach((time, i) => Object.assign(run.entries[i], time));
  const { dateColumn, statedYearColumn } = findings.choices;
  if (dateColumn === undefined && !statedYearColumn && column.heading.time === "other") {
    findings.note(`The years come from ${nameOf(column)}, which may not be when the losses occurred.`);
  }
}

/** The year and the date that a column gives each entry. */
export function timesIn(
  findings: Findings,
  { strand, entries }: Run,
  column: Column,
): { year?: number; date?: number }[] {
  const { grid, choices } = findings;
  const cells = entries.map(({ row }) => grid.rows[row][column.index]);
  const readText = remembering(readDay);
  const isFormatted = grid.hasDateFormat(column.index);
  const days = cells.map((cell) =>
    typeof cell === "string" ? readText(cell) : readDay(isFormatted ? asDate(cell) : cell),
  );
  const order = choices.dayOrder ?? settleOrder(days, cells);
  const yearOf = (cell: Cell) =>
    column.content === "years" || typeof cell === "string" ? headedYearIn(cell) : yearIn(cell);
  const filledDown = column.merging
    ? fillDown(strand.table.rows, (row) => yearOf(grid.rows[row][column.index]))
    : undefined;
  const years = new Map<number, number>();
  const times = days.map((day, i) => {
    const serial = day && (day["day-first"] ?? day["month-first"]);
    if (serial && !years.has(serial)) years.set(serial, yearOfSerial(serial));
    const year = serial ? years.get(serial) : (yearOf(cells[i]) ?? filledDown?.get(entries[i].row));
    return { year, date: day && resolveTypedDate(day, () => order) };
  });
  const isOpen = times.some(({ date }, i) => days[i] && date === undefined);
  if (isOpen) {
    findings.note(
      `The dates in ${nameOf(column)} are text that could have the day or the month first, so only their years are used.`,
      { label: "Day first", choices: { dayOrder: "day-first" } },
      { label: "Month first", choices: { dayOrder: "month-first" } },
    );
  }
  return isOpen || column.content === "years" ? times.map(({ year }) => ({ year, date: undefined })) : times;
}

/** In a column that is formatted as dates, a number is one however early it is, unless it is a year typed there. */
const asDate = (cell: Cell): Cell =>
  typeof cell === "number" && cell > LAST_YEAR && cell < LAST_SERIAL ? { serial: Math.floor(cell) } : cell;

export function remarkOnUndated(findings: Findings, losses: readonly Entry[], { index }: Column): void {
  const undated = losses.filter(({ year }) => year === undefined).map(({ row }) => ({ row, column: index }));
  if (undated.length > 0)
    findings.note(`No date or year could be read in ${findings.addresses(undated)}. The losses count all the same.`);
}

function fillDown(
  rows: readonly number[],
  yearAt: (row: number) => number | undefined,
): Map<number, number | undefined> {
  let year: number | undefined;
  return new Map(rows.map((row) => [row, (year = yearAt(row) ?? year)]));
}
