// The columns of a table by their roles, and its cells as numbers. What it cannot settle, it asks.
import { parseTypedNumber, settleDecimalMark, type DecimalMark, type TypedNumber } from "../../cells/typed-numbers";
import { InputError, quote } from "../../core/errors";
import { decimalMarkQuestion, isAmbiguous, markByCurrency, parseAmount, roughNumber, tidy } from "./amounts";
import { isFigure, sampleOf } from "./figures";
import { frameOf, roleOf, type Frame, type Habits, type Vocabulary } from "./frame";
import { textOf, type Cell } from "./grid";
import { gridOfCells, type ListCell, type SheetOptions } from "./list-cells";
import { listed, Remarks, type Answer, type Remark } from "./remarks";
import {
  isBareShare,
  saysPercent,
  shareScaleOf,
  unitOf,
  type ScaleChoices,
  type ScaledColumn,
  type ShareRange,
} from "./scales";
import { unitsAround } from "./stated-units";
import { SUM_ROUNDING } from "./total-rows";
import { currencyIn, currencyOf, unitIn } from "./words";

/** The answers that every such reader takes. */
export interface TableChoices extends ScaleChoices {
  /** The column of a role, by its letter (or row number, in a table that runs across); `null` for none. */
  readonly columns?: Readonly<Record<string, string | null>>;
  /** Settles text such as 1.500. */
  readonly decimalMark?: DecimalMark;
  /** Whether the amounts are in one currency, though the table names several. */
  readonly oneCurrency?: boolean;
}

export interface Remarked<Choices> {
  /** What must be answered before there is a result. */
  readonly questions: readonly Remark<Choices>[];
  /** What was decided or left out, and should be checked. */
  readonly notes: readonly Remark<Choices>[];
  /** The heading of each column that has one, under the letter (or row number) by which choices name it. */
  readonly headings: Readonly<Record<string, string>>;
}

/** Ends a reading at its first question, since what follows depends on the answer. */
class Asked extends Error {}

/** A column in which so many cells hold no figure is one of names. */
const SAMPLED_CELLS = 200;
const PERCENTAGE = /^[-+]?\d[\d.,]* ?%$/;

export class NamedTable<Role extends string, Choices extends TableChoices> {
  private readonly frame: Frame;
  /** Those that the user gave, and else those of the headings. */
  private readonly roles: readonly (Role | undefined)[];
  private readonly remarks = new Remarks<Choices>();
  private readonly used = new Set<number>();
  /** Of each column from which an amount has been read. */
  private readonly units = new Map<number, number>();
  private readonly currencies = new Set<string>();
  private mark?: { settled?: DecimalMark };
  rows: readonly number[];

  constructor(
    cells: readonly (readonly ListCell[])[],
    readonly choices: Choices & SheetOptions,
    private readonly vocabulary: Vocabulary<Role>,
    habits: Habits<NoInfer<Role>>,
  ) {
    const grid = gridOfCells(cells, choices);
    if (grid.rows.every((row) => row.every((cell) => cell === null)))
      throw new InputError("The selection is empty. Select the table first.");
    this.frame = frameOf(grid, vocabulary, habits);
    const chosen = Object.entries(choices.columns ?? {});
    this.roles = Array.from({ length: this.frame.grid.width }, (_, column) => {
      const given = chosen.find(([, letter]) => letter === this.frame.grid.columnName(column))?.[0];
      return (given as Role | undefined) ?? roleOf(vocabulary, this.heading(column));
    });
    this.rows = this.frame.rows;
    const { hidden, summaries } = this.frame;
    if (summaries.length > 0)
      this.note(`Left out, as a total or a remark: ${listed(summaries, (row) => this.address(row, 0))}.`);
    if (hidden.length > 0) this.note(`Left out, as hidden: ${listed(hidden, (row) => this.address(row, 0))}.`);
  }

  /** The result with the remarks, or `none` if there is a question. Every column of figures left unread gets a note. */
  read<T extends object>(none: T, read: () => T): T & Remarked<Choices> {
    const { questions, notes } = this.remarks;
    const headings = Object.fromEntries(
      (this.frame.headings ?? []).flatMap((text, column) => (text ? [[this.frame.grid.columnName(column), text]] : [])),
    );
    try {
      const result = read();
      this.checkCurrencies();
      const unread = this.free().filter((column) => !this.isNumbering(column));
      if (unread.length > 0) this.note(`Not read: ${unread.map((column) => this.nameOf(column)).join(", ")}.`);
      return { ...result, questions, notes, headings };
    } catch (error) {
      if (error instanceof Asked) return { ...none, questions, notes: [], headings };
      throw error;
    }
  }

  ask(text: string, ...answers: Answer<Partial<Choices>>[]): never {
    this.remarks.ask(text, ...(answers as Answer<Choices>[]));
    throw new Asked();
  }

  note(text: string, ...answers: Answer<Partial<Choices>>[]): void {
    this.remarks.note(text, ...(answers as Answer<Choices>[]));
  }

  refuse(row: number, column: number, advice: string): never {
    const cell = this.cell(row, column);
    throw new InputError(
      `${this.address(row, column)} ${cell === null ? "is blank" : `holds ${quote(textOf(cell))}`}. ${advice}`,
    );
  }

  get hasHeadings(): boolean {
    return this.frame.headings !== undefined;
  }

  /** The table's titles and footnotes. */
  get captions(): readonly string[] {
    return this.frame.captions;
  }

  get titleCount(): number {
    return this.frame.titleCount;
  }

  /** The columns from which amounts have been read. */
  get amountColumns(): number[] {
    return [...this.units.keys()];
  }

  /** Whether it holds only zeros, as the fields that a file format does not use. */
  isNil(column: number): boolean {
    return this.rows.every((row) => !this.cell(row, column));
  }

  /** The columns that hold anything. */
  get columns(): number[] {
    return Array.from({ length: this.frame.grid.width }, (_, column) => column).filter((column) =>
      this.rows.some((row) => this.cell(row, column) !== null),
    );
  }

  cell(row: number, column: number | undefined): Cell {
    return column === undefined ? null : this.frame.grid.rows[row][column];
  }

  text(row: number, column: number | undefined): string {
    return textOf(this.cell(row, column));
  }

  /** A column's numbers, good enough to tell what it holds. */
  roughNumbers(column: number): number[] {
    return this.rows.flatMap((row) => roughNumber(this.cell(row, column)) ?? []);
  }

  address(row: number, column: number): string {
    return this.frame.grid.address(row, column);
  }

  heading(column: number): string {
    return this.frame.headings?.[column] ?? "";
  }

  nameOf(column: number): string {
    const { grid } = this.frame;
    const place = `${grid.turned ? "row" : "column"} ${grid.columnName(column)}`;
    return this.heading(column) ? `${quote(this.heading(column))} (${place})` : place;
  }

  use(column: number): number {
    this.used.add(column);
    return column;
  }

  /** The columns that nothing has taken yet. */
  unused(): number[] {
    return this.columns.filter((column) => !this.used.has(column));
  }

  /** Those of them that hold figures. */
  free(): number[] {
    const holdsFigure = (cell: Cell) => isFigure(cell) || PERCENTAGE.test(textOf(cell));
    return this.unused().filter((column) => {
      const filled = this.rows.map((row) => this.cell(row, column)).filter((cell) => cell !== null);
      return sampleOf(filled, SAMPLED_CELLS).some(holdsFigure);
    });
  }

  /** Those of these that neither a heading nor their place explains. */
  unexplained(): number[] {
    const isUnknown = (column: number) => this.isOpen(column) && this.isHeaded(column, undefined);
    return this.free().filter(
      (column) => isUnknown(column) && !this.isNumbering(column) && !this.frame.grid.hasDateFormat(column),
    );
  }

  /** 1, 2, 3 down the rows, before any other figures. */
  isNumbering(column: number): boolean {
    const isFirst = (row: number) => this.frame.grid.rows[row].findIndex(isFigure) === column;
    return this.rows.length > 1 && this.rows.every((row, i) => this.cell(row, column) === i + 1 && isFirst(row));
  }

  isHeaded(column: number, ...roles: (Role | undefined)[]): boolean {
    return roles.includes(this.roles[column]);
  }

  private isOpen(column: number): boolean {
    const given = Object.values(this.choices.columns ?? {});
    return !this.used.has(column) && !given.includes(this.frame.grid.columnName(column));
  }

  /** The columns whose headings have a role, without taking them. */
  headed(role: Role): number[] {
    return this.columns.filter((column) => this.isOpen(column) && this.isHeaded(column, role));
  }

  /** The answer that gives a role to a column, or to none. */
  giving(
    role: Role,
    column: number | undefined,
    label = column === undefined ? "None" : this.nameOf(column),
  ): Answer<Partial<Choices>> {
    const columns = {
      ...this.choices.columns,
      [role]: column === undefined ? null : this.frame.grid.columnName(column),
    };
    return { label, choices: { columns } as Partial<Choices> };
  }

  /** Whether a heading or an answer gives a column this role. */
  has(role: Role): boolean {
    return this.isSettled(role) ? this.choices.columns?.[role] !== null : this.headed(role).length > 0;
  }

  isSettled(role: Role): boolean {
    return this.choices.columns?.[role] !== undefined;
  }

  /** Takes the column of a role, if there is one. `what` is the role in words, and `among` the columns that may have it. */
  find(role: Role, what: string, among = this.headed(role)): number | undefined {
    const chosen = this.choices.columns?.[role];
    const found =
      chosen === undefined ? among : this.columns.filter((column) => this.frame.grid.columnName(column) === chosen);
    if (found.length > 1)
      this.ask(
        `${listed(found, (column) => this.nameOf(column))} could each be ${what}. Which is?`,
        ...found.map((column) => this.giving(role, column)),
      );
    return found.length > 0 ? this.use(found[0]) : undefined;
  }

  /** As `find`, but where no heading tells, it asks. `advice` says how the table should look. */
  need(role: Role, what: string, advice: string): number {
    const found = this.find(role, what);
    if (found !== undefined) return found;
    const offered = this.free().filter((column) => !this.isNumbering(column));
    if (offered.length === 0) throw new InputError(`No column holds ${what}. ${advice}`);
    return this.ask(
      `${advice} Or say which column holds ${what}.`,
      ...offered.map((column) => this.giving(role, column)),
    );
  }

  /** Asks once whether one of some columns has a role that the table can do without. */
  askWhich(role: Role, what: string, offered: readonly number[]): void {
    if (offered.length === 0 || this.isSettled(role)) return;
    this.ask(
      `Which column holds ${what}, if any does?`,
      ...[...offered, undefined].map((column) => this.giving(role, column)),
    );
  }

  /** Leaves out a last row that has no label and is the sum of the others in this column. */
  dropTotal(column: number, key: number): void {
    const [last, others] = [this.rows[this.rows.length - 1], this.rows.slice(0, -1)];
    if (others.length < 2 || this.cell(last, column) === null) return;
    const isSum = (each: number) => {
      const [total, parts] = [this.cell(last, each), others.map((row) => this.cell(row, each) ?? 0)];
      return (
        typeof total === "number" &&
        parts.every((part) => typeof part === "number") &&
        Math.abs(parts.reduce((a, b) => a + b) / total - 1) < SUM_ROUNDING
      );
    };
    if (!isSum(column) || !(this.cell(last, key) === null || (others.length > 2 && isSum(key)))) return;
    this.note(`Left out, as the total: ${this.address(last, column)}.`);
    this.rows = others;
  }

  /** Nothing for a blank. It is multiplied by the column's unit, unless it has its own. */
  amount(row: number, column: number | undefined): number | undefined {
    const cell = this.cell(row, column);
    if (cell === null || column === undefined) return undefined;
    if (typeof cell === "number") return this.inUnit(cell, column);
    return this.amountIn(textOf(cell), row, column) ?? this.refuse(row, column, "Enter an amount.");
  }

  /** Of a part of a cell's text. Nothing if it is no amount. */
  amountIn(text: string, row: number, column: number): number | undefined {
    const typed = parseAmount(text);
    const value = typed && this.settle(typed.readings, text, row, column);
    if (value === undefined) return undefined;
    const named = currencyIn(text);
    if (named) this.currencies.add(named);
    return typed?.hasUnit ? value : this.inUnit(value, column);
  }

  /** A number that has no unit, such as a count, an index or a percentage. */
  number(row: number, column: number | undefined): number | undefined {
    const cell = this.cell(row, column);
    if (cell === null || column === undefined) return undefined;
    return typeof cell === "number"
      ? cell
      : (this.numberIn(textOf(cell), row, column) ?? this.refuse(row, column, "Enter a number."));
  }

  numberIn(text: string, row: number, column: number): number | undefined {
    const readings = parseTypedNumber(text) ?? parseAmount(text)?.readings;
    return readings && this.settle(readings, text, row, column);
  }

  /** A column of shares, whose bare numbers are all fractions or all percentages. */
  shares(column: number | undefined, range: ShareRange, rows = this.rows): (number | undefined)[] {
    if (column === undefined) return [];
    const values = rows.map((row) => this.number(row, column));
    const isBare = (i: number) => isBareShare(this.cell(rows[i], column));
    const bare = values.flatMap((value, i) => (value !== undefined && isBare(i) ? value : []));
    const scale = shareScaleOf(this.scaled(column), bare, range);
    return values.map((value, i) => (value !== undefined && isBare(i) ? tidy(value * scale) : value));
  }

  private settle(readings: TypedNumber, text: string, row: number, column: number): number | undefined {
    if (!isAmbiguous(readings)) return readings["."] ?? readings[","];
    // Amounts within a longer text settle the mark too.
    const pieces = () =>
      this.rows.flatMap((each) =>
        this.frame.grid.rows[each].flatMap((cell) =>
          typeof cell === "string" ? (cell.match(/\d[\d.,]*\d/g) ?? []) : [],
        ),
      );
    const mark = this.choices.decimalMark ?? (this.mark ??= { settled: settleDecimalMark(pieces()) }).settled;
    const unit = () => [this.heading(column), ...this.captions].map(unitIn).find(Boolean) ?? 1;
    const likely = mark ?? markByCurrency(text, unit());
    if (likely) return readings[likely];
    const { text: question, answers } = decimalMarkQuestion(text, this.address(row, column), readings);
    return this.ask(question, ...(answers as Answer<Partial<Choices>>[]));
  }

  private inUnit(value: number, column: number): number {
    const unit = this.units.get(column) ?? this.settleUnit(column);
    return unit === 1 ? value : tidy(value * unit);
  }

  private settleUnit(column: number): number {
    const heading = this.heading(column);
    if (saysPercent(heading)) throw new InputError(`${this.nameOf(column)} holds percentages. Give the amounts.`);
    const unit = unitOf(this.scaled(column), unitsAround(this.frame, this.rows, this.vocabulary, this.roles[column]));
    this.units.set(column, unit);
    return unit;
  }

  private scaled(column: number): ScaledColumn {
    return {
      letter: this.frame.grid.columnName(column),
      name: this.nameOf(column),
      heading: this.heading(column),
      cells: this.rows.map((row) => this.cell(row, column)),
      choices: this.choices,
      ask: (text, ...answers) => this.ask(text, ...(answers as Answer<Partial<Choices>>[])),
      note: (text, ...answers) => this.note(text, ...(answers as Answer<Partial<Choices>>[])),
    };
  }

  /** Amounts take their currency from their own text, from their heading, or else from a column of currencies. */
  private checkCurrencies(): void {
    const headed = [...this.units.keys()].map((column) => currencyIn(this.heading(column)));
    const listing = headed.includes(undefined)
      ? this.unused().find((column) => this.rows.every((row) => currencyOf(this.text(row, column))))
      : undefined;
    const ofRows = this.rows.map((row) => currencyOf(this.text(row, listing)));
    const named = [...new Set([...this.currencies, ...headed, ...ofRows])].filter((code) => code !== undefined);
    if (named.length > 1 && !this.choices.oneCurrency) {
      this.ask(`The amounts are in ${listed(named)}. Convert them to one currency, and read the table again.`, {
        label: "They are in one currency already",
        choices: { oneCurrency: true } as Partial<Choices>,
      });
    }
  }
}
