// Volumes, indices and rate changes by year, from a broker's table.
import { resolveTypedDate, yearOfSerial } from "../../cells/dates";
import { InputError } from "../../core/errors";
import { tidy } from "../table/amounts";
import type { Row } from "../table/grid";
import type { ListCell, SheetOptions } from "../table/list-cells";
import { NamedTable, type Remarked } from "../table/named-table";
import { isBareShare, type ShareRange } from "../table/scales";
import { readDay, settleOrder } from "../table/times";
import { fold } from "../table/words";
import { datedRows, ENDING, yearColumnsOf, type DatedRow } from "./dated-rows";
import { YEARS_HEADINGS, type VolumeKind, type YearsChoices, type YearsTable } from "./headings";
import { INDEX_FORMS, indicesOf, plainForm, possibleForms } from "./indices";
import { describeVolumes, isKnown, volumeColumnsOf, volumesOf } from "./volumes";
import { yearOf } from "./year-labels";

export type { VolumeKind, YearsChoices };

export interface ReadYear {
  readonly year: number;
  readonly volume?: number;
  readonly index?: number;
  /** From the start of the year: 0.05 is 5% more. */
  readonly rateChange?: number;
}

export interface YearsReading extends Remarked<YearsChoices> {
  /** Oldest first. Empty while there is a question. */
  readonly years: ReadYear[];
  /** Where the table gives the day of each rate change: these, oldest first, with Excel serials. */
  readonly rateChanges?: { readonly date: number; readonly change: number }[];
  /** Whether the volumes are premium income, or something else such as vehicle years. Absent if no heading says. */
  readonly volumeKind?: VolumeKind;
  /** The text above the volumes, if they have one. */
  readonly volumeHeading?: string;
}

/** Throws `InputError` for cells that are no table of years, and for an entry that cannot be read. */
export function readYears(
  cells: readonly (readonly ListCell[])[],
  options: YearsChoices & SheetOptions = {},
): YearsReading {
  const isEntry = (text: string) => yearOf(text) !== undefined;
  const table: YearsTable = new NamedTable(cells, options, YEARS_HEADINGS, { isEntry, runsAcross, added: ["volume"] });
  return table.read({ years: [] as ReadYear[] }, () => yearsOf(table));
}

/** More years side by side than under each other make a table that runs across, whatever heads it. */
function runsAcross(rows: readonly Row[]): boolean {
  const yearsIn = (cells: Row) => {
    const years = cells.flatMap((cell) => yearOf(cell) ?? []);
    return years.every((year, i) => i === 0 || Math.abs(year - years[i - 1]) <= 1) ? new Set(years).size : 0;
  };
  const most = (lines: readonly Row[]) => Math.max(1, ...lines.map(yearsIn));
  return most(rows) > most(rows[0].map((_, column) => rows.map((cells) => cells[column])));
}

function yearsOf(table: YearsTable): Omit<YearsReading, keyof Remarked<YearsChoices>> {
  const keys = yearColumnsOf(table);
  const { volumes, index, rateChange } = columnsOf(table);
  if (volumes.length > 0) table.dropTotal(volumes[0], keys[0]);
  const dated = rateChange === undefined ? undefined : datedChangesOf(table, keys[0], rateChange);
  // A list of changes may have several in a year.
  if (dated && volumes.length === 0 && index === undefined) return { years: byYear(dated), rateChanges: dated };
  const years = new Map<number, ReadYear>();
  const add = (member: keyof ReadYear, columns: number[], read: (dated: DatedRow[]) => (number | undefined)[]) => {
    if (columns.length === 0) return;
    const dated = datedRows(table, keys.findLast((key) => key < columns[0]) ?? keys[0], columns);
    const values = read(dated);
    dated.forEach(({ year }, i) =>
      years.set(year, { ...years.get(year), year, ...(values[i] && { [member]: values[i] }) }),
    );
  };
  add("volume", volumes, (dated) => volumesOf(table, dated, volumes));
  if (index !== undefined) add("index", [index], (dated) => indexOf(table, dated, index));
  if (rateChange !== undefined) add("rateChange", [rateChange], (dated) => rateChangesOf(table, dated, rateChange));
  return {
    years: [...years.values()].sort((a, b) => a.year - b.year),
    ...describeVolumes(table, volumes),
    ...(dated && { rateChanges: dated }),
  };
}

/** Few indices reach this, so larger figures under an unknown heading are amounts. */
const HIGHEST_INDEX = 10_000;

function columnsOf(table: YearsTable): { volumes: number[]; index?: number; rateChange?: number } {
  const volumes = volumeColumnsOf(table);
  const index = table.find("index", "the index");
  const rateChange = table.find("rateChange", "the rate changes");
  const unknown = table.unexplained();
  const { wanted = [], columns } = table.choices;
  if (!table.hasHeadings && unknown.length === 1 && wanted.length === 1 && !columns) {
    const only = table.use(unknown[0], wanted[0]);
    return wanted[0] === "volume" ? { volumes: [only] } : { volumes: [], index: only };
  }
  // A column that no heading explains may be what is missing, or anything else.
  const askFor = (role: "volume" | "index", offered: number[]) => {
    if (offered.length === 0 || table.isSettled(role)) return;
    const answers = [...offered, undefined].map((column) => table.giving(role, column));
    table.ask(`Head the columns "Year", "Index" and "Volume", or say which holds the ${role}.`, ...answers);
  };
  if (volumes.length === 0) askFor("volume", [...unknown, ...table.headed("treatyPremium")]);
  if (index === undefined)
    askFor(
      "index",
      unknown.filter((column) => table.roughNumbers(column).every((value) => value < HIGHEST_INDEX)),
    );
  const mayBeChanges = (column: number) =>
    table.roughNumbers(column).every((value) => Math.abs(value) < 100 * RATE_CHANGES.most);
  if (rateChange === undefined) table.askWhich("rateChange", "the rate changes", unknown.filter(mayBeChanges));
  if (volumes.length === 0 && index === undefined && rateChange === undefined)
    throw new InputError('Head the columns "Year", "Index" and "Volume".');
  return { volumes, index, rateChange };
}

function indexOf(table: YearsTable, dated: readonly DatedRow[], column: number): (number | undefined)[] {
  const given = dated.map(({ row }) => (isKnown(table, row, column) ? table.number(row, column) : undefined));
  const values = given.filter((value) => value !== undefined);
  if (values.length === 0) return [];
  const areShares = dated.every(({ row }, i) => !given[i] || !isBareShare(table.cell(row, column)));
  const form =
    table.choices.indexForm ??
    plainForm(values, table.heading(column), areShares) ??
    table.ask(
      `What does ${table.nameOf(column)} hold?`,
      ...possibleForms(values).map((indexForm) => ({ label: INDEX_FORMS[indexForm], choices: { indexForm } })),
      table.giving("index", undefined, "None of these: leave it out"),
    );
  if (form !== "level")
    table.note(`${table.nameOf(column)} is turned into an index. It is read as: ${INDEX_FORMS[form]}.`);
  const years = dated.map(({ year }) => year);
  const indices = indicesOf(form, years, given);
  const lost = given.findIndex((value, i) => value && !indices[i]);
  const gap = indices.findIndex((index) => !index);
  return lost < 0
    ? indices
    : table.refuse(dated[gap].row, column, "Enter that year's rate: the later years build on it.");
}

/** Rates seldom move by a third in a year, and hardly ever by half. */
const RATE_CHANGES: ShareRange = { most: 0.5, usual: 0.3 };

function datedChangesOf(table: YearsTable, key: number, column: number): YearsReading["rateChanges"] {
  const cells = table.rows.map((row) => table.cell(row, key));
  const order = settleOrder(cells.map(readDay), cells);
  const dates = cells.map((cell) => resolveTypedDate(readDay(cell) ?? {}, () => order) ?? NaN);
  if (dates.some(Number.isNaN) || ENDING.test(fold(table.heading(key)))) return undefined;
  const changes = rateChangesOf(
    table,
    table.rows.map((row) => ({ row })),
    column,
  );
  return dates.map((date, i) => ({ date, change: changes[i] ?? 0 })).sort((a, b) => a.date - b.date);
}

function byYear(changes: NonNullable<YearsReading["rateChanges"]>): ReadYear[] {
  const factors = new Map<number, number>();
  for (const { date, change } of changes)
    factors.set(yearOfSerial(date), (factors.get(yearOfSerial(date)) ?? 1) * (1 + change));
  return [...factors].map(([year, factor]) => ({
    year,
    ...(factor !== 1 && { rateChange: Number((factor - 1).toFixed(12)) }),
  }));
}

function rateChangesOf(
  table: YearsTable,
  dated: readonly Pick<DatedRow, "row">[],
  column: number,
): (number | undefined)[] {
  const known = dated.map(({ row }) => row).filter((row) => isKnown(table, row, column));
  const values = known.map((row) => table.number(row, column) ?? 0);
  const base = [1, 100].find(
    (each) => values.length > 0 && values.every((value) => Math.abs(value / each - 1) < RATE_CHANGES.most),
  );
  const areFactors =
    base !== undefined &&
    (table.choices.changesAreFactors ??
      table.ask(
        `What does ${table.nameOf(column)} hold?`,
        { label: `Factors on the year before, ${tidy(1.05 * base)} for 5%`, choices: { changesAreFactors: true } },
        { label: "Percentages, 5 for 5%", choices: { changesAreFactors: false } },
        table.giving("rateChange", undefined, "Neither: leave it out"),
      ));
  const changes = areFactors
    ? values.map((value) => tidy(value / base - 1))
    : table.shares(column, RATE_CHANGES, known);
  return dated.map(({ row }) => changes[known.indexOf(row)]);
}
