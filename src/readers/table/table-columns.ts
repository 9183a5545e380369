// The columns of a table by their roles: those of their headings, or those that the user gave. What it cannot settle, it asks.
import { InputError, quote } from "../../core/errors";
import type { DecimalMark } from "../../cells/typed-numbers";
import { roughNumber } from "./amounts";
import { isFigure, sampleOf } from "./figures";
import { frameOf, roleOf, type Frame, type Habits, type Vocabulary } from "./frame";
import { textOf, type Cell } from "./grid";
import { gridOfCells, type ListCell, type SheetOptions } from "./list-cells";
import { listed, Remarks, type Answer, type Remark } from "./remarks";
import { filtered, Refusal, showColumn, withFilter, type CommonChoices, type Roles, type ShownColumn } from "./roles";
import type { ScaleChoices } from "./scales";
import { SUM_ROUNDING } from "./total-rows";
import { unitIn } from "./words";

/** The answers that every such reader takes. */
export interface TableChoices extends ScaleChoices, CommonChoices {
  /** The column of a role by its letter, or several that are added; `null` for none. */
  readonly columns?: Readonly<Record<string, string | readonly string[] | null>>;
  /** Whether tables under each other, with the same headings, are one. */
  readonly areOneTable?: boolean;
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
  /** The columns that hold anything, each with its role: while there is a question, that of its heading. */
  readonly columns: readonly ShownColumn[];
}

/** For a reader whose choices name its columns in `columns`. */
export function tableRoles<Role extends string>(
  names: Partial<Record<Role, string>>,
  added: readonly Role[] = [],
): Roles<TableChoices> {
  return {
    names: names as Record<Role, string>,
    added,
    give: (choices, role, columns) => ({
      ...choices,
      columns: { ...choices.columns, [role]: columns.length > 1 ? columns : (columns.at(0) ?? null) },
    }),
  };
}

/** Ends a reading at its first question, since what follows depends on the answer. */
class Asked extends Error {}

/** A column in which so many cells hold no figure is one of names. */
const SAMPLED_CELLS = 200;
/** Among more candidates than this, their sum is no likely answer. */
const MOST_ADDED = 3;
const PERCENTAGE = /^[-+]?\d[\d.,]* ?%$/;

export abstract class TableColumns<Role extends string, Choices extends TableChoices> {
  protected readonly frame: Frame;
  /** Those that the user gave, and else those of the headings. */
  protected readonly roles: readonly (Role | undefined)[];
  private readonly remarks = new Remarks<Choices>();
  /** With the role in which each was taken. */
  private readonly used = new Map<number, Role | undefined>();
  /** The columns that the user gave each role, in their order. */
  private readonly chosen: ReadonlyMap<string, readonly number[]>;
  rows: readonly number[];

  constructor(
    cells: readonly (readonly ListCell[])[],
    readonly choices: Choices & SheetOptions,
    protected readonly vocabulary: Vocabulary<Role>,
    private readonly habits: Habits<NoInfer<Role>>,
  ) {
    const grid = gridOfCells(cells, choices);
    if (grid.rows.every((row) => row.every((cell) => cell === null)))
      throw new InputError("The selection is empty. Select the table first.");
    this.frame = frameOf(grid, vocabulary, habits, choices.layout);
    const all = Array.from({ length: this.frame.grid.width }, (_, column) => column);
    const named = (letters: unknown) => all.filter((column) => [letters].flat().includes(this.letterOf(column)));
    this.chosen = new Map(Object.entries(choices.columns ?? {}).map(([role, letters]) => [role, named(letters)]));
    this.roles = all.map(
      (column) => (this.givenRole(column) as Role | undefined) ?? roleOf(vocabulary, this.heading(column)),
    );
    this.rows = filtered(this.frame.grid, this.frame.rows, choices.only);
    if (this.rows.length < this.frame.rows.length)
      this.note(`A filter leaves out ${this.frame.rows.length - this.rows.length} of the rows.`);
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
      if (this.frame.rows.length > 0 && this.rows.length === 0) throw new InputError("The filter leaves no row.");
      this.checkOneTable();
      const result = read();
      this.checkResult();
      const unread = this.free().filter(
        (column) => !this.isNumbering(column) && !this.choices.only?.[this.letterOf(column)],
      );
      if (unread.length > 0) this.note(`Not read: ${unread.map((column) => this.nameOf(column)).join(", ")}.`);
      return { ...result, questions, notes, headings, columns: this.shown(true) };
    } catch (error) {
      if (error instanceof Asked) return { ...none, questions, notes: [], headings, columns: this.shown(false) };
      throw error instanceof InputError ? new Refusal(error.message, this.shown(false)) : error;
    }
  }

  private shown(isDone: boolean): ShownColumn[] {
    const { grid, rows } = this.frame;
    return this.roles.flatMap((own, column) => {
      const shown = showColumn(grid, rows, column);
      const guess = !isDone && own && !this.isIgnored(column) && this.headed(own).includes(column) ? own : undefined;
      const role = this.givenRole(column) ?? this.used.get(column) ?? guess;
      return shown.values.length > 0 ? { ...shown, heading: this.heading(column), ...(role && { role }) } : [];
    });
  }

  private checkOneTable(): void {
    const [again] = this.frame.repeats;
    if (this.frame.repeats.length === 0 || this.choices.areOneTable) return;
    const text = `Another table starts in ${this.address(again, 0)}. Select one table at a time`;
    if (!this.habits.mayRepeat || new Set(this.captions.flatMap((caption) => unitIn(caption) ?? [])).size > 1)
      throw new InputError(`${text}.`);
    this.ask(`${text}, or read them as one.`, {
      label: "Read them as one table",
      choices: { areOneTable: true } as Partial<Choices>,
    });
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

  /** Whether it holds only zeros, as the fields that a file format does not use. */
  isNil(column: number): boolean {
    return this.rows.every((row) => !this.cell(row, column));
  }

  /** The columns that hold anything. */
  get columns(): number[] {
    return [...this.roles.keys()].filter(
      (column) => !this.isIgnored(column) && this.rows.some((row) => this.cell(row, column) !== null),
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

  /** Takes a column, with those that are added to it. `null` is for one that has no role. */
  use(column: number, role: Role | null | undefined = this.roles[column]): number {
    for (const each of this.partsOf(column)) this.used.set(each, role ?? undefined);
    return column;
  }

  protected partsOf(column: number): readonly number[] {
    return this.chosen.size === 0
      ? [column]
      : ([...this.chosen.values()].find(([first]) => first === column) ?? [column]);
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

  private letterOf(column: number): string {
    return this.frame.grid.columnName(column);
  }

  private givenRole(column: number): string | undefined {
    return [...this.chosen].find(([, columns]) => columns.includes(column))?.[0];
  }

  private isIgnored(column: number): boolean {
    return this.choices.ignored?.includes(this.letterOf(column)) ?? false;
  }

  private isOpen(column: number): boolean {
    return !this.used.has(column) && !this.givenRole(column);
  }

  /** The columns that the user or else their headings give a role, without taking them. Of several added, the first. */
  headed(role: Role): number[] {
    const found = this.chosen.get(role)?.slice(0, 1);
    return this.columns.filter((column) =>
      found ? found.includes(column) && !this.used.has(column) : this.isOpen(column) && this.isHeaded(column, role),
    );
  }

  /** The answer that gives a role to a column, to the sum of several, or to none. */
  giving(role: Role, given: number | readonly number[] | undefined, label?: string): Answer<Partial<Choices>> {
    const columns = [given ?? []].flat();
    const names = columns.map((column) => this.nameOf(column)).join(" plus ") || "None";
    const choices = tableRoles({}).give(
      { columns: this.choices.columns },
      role,
      columns.map((column) => this.letterOf(column)),
    );
    return { label: label ?? names, choices: choices as Partial<Choices> };
  }

  /** The answer that keeps the rows with one text in a column. */
  keeping(column: number, text: string, label = text): Answer<Partial<Choices>> {
    return {
      label,
      choices: withFilter({ only: this.choices.only }, this.letterOf(column), [text]) as Partial<Choices>,
    };
  }

  /** The different texts of a column. */
  textsIn(column: number): string[] {
    return [...new Set(this.rows.map((row) => this.text(row, column)))];
  }

  hasDateFormat(column: number): boolean {
    return this.frame.grid.hasDateFormat(column) ?? false;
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
    // Fields that a file format leaves at 0 are no rivals.
    const filled = among.filter((column) => !this.isNil(column));
    const found =
      this.chosen
        .get(role)
        ?.slice(0, 1)
        .filter((column) => this.columns.includes(column)) ?? (filled.length > 0 ? filled : among.slice(0, 1));
    if (found.length > 1)
      this.ask(
        `${listed(found, (column) => this.nameOf(column))} could each be ${what}. Which is?`,
        ...this.answersAmong(role, found),
      );
    return found.length > 0 ? this.use(found[0], role) : undefined;
  }

  /** As `find`, but where no heading tells, it asks. `advice` says how the table should look. */
  need(role: Role, what: string, advice: string): number {
    const found = this.find(role, what);
    if (found !== undefined) return found;
    const offered = this.free().filter((column) => !this.isNumbering(column));
    if (offered.length === 0) throw new InputError(`No column holds ${what}. ${advice}`);
    return this.ask(`${advice} Or say which column holds ${what}.`, ...this.answersAmong(role, offered));
  }

  private answersAmong(role: Role, columns: readonly number[]): Answer<Partial<Choices>>[] {
    const mayAdd = this.habits.added?.includes(role) && columns.length > 1 && columns.length <= MOST_ADDED;
    return [...columns, ...(mayAdd ? [columns] : [])].map((some) => this.giving(role, some));
  }

  /** Asks once whether one of some columns has a role that the table can do without. */
  askWhich(role: Role, what: string, offered: readonly number[]): void {
    if (offered.length === 0 || this.isSettled(role)) return;
    this.ask(
      `Which column holds ${what}, if any does?`,
      ...this.answersAmong(role, offered),
      this.giving(role, undefined),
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

  /** What must hold of all that was read. */
  protected abstract checkResult(): void;
}
