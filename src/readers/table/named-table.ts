// The cells of a table with named columns, as amounts and numbers in one unit, decimal mark and currency.
import { parseTypedNumber, type TypedNumber } from "../../cells/typed-numbers";
import { InputError } from "../../core/errors";
import { sum } from "../../core/numerics/arrays";
import { isAmbiguous, parseAmount, tidy } from "./amounts";
import { decimalMarkQuestion, DecimalMarks } from "./decimal-marks";
import { textOf, type Cell } from "./grid";
import { listed, type Answer } from "./remarks";
import { isBareShare, saysPercent, shareScaleOf, unitOf, type ScaledColumn, type ShareRange } from "./scales";
import { unitsAround } from "./stated-units";
import { TableColumns, type TableChoices } from "./table-columns";
import { currencyIn, currencyOf, unitIn } from "./words";

export { tableRoles, type Remarked, type TableChoices } from "./table-columns";

export class NamedTable<Role extends string, Choices extends TableChoices> extends TableColumns<Role, Choices> {
  /** Of each column from which an amount has been read. */
  private readonly units = new Map<number, number>();
  private readonly currencies = new Set<string>();
  private readonly marks = new Map<number, DecimalMarks>();

  /** The columns from which amounts have been read. */
  get amountColumns(): number[] {
    return [...this.units.keys()];
  }

  /** Nothing if all are blank. */
  private sumOver(column: number | undefined, valueOf: (part: number) => number | undefined): number | undefined {
    const values = column === undefined ? [] : this.partsOf(column).flatMap((part) => valueOf(part) ?? []);
    return values.length > 1 ? tidy(sum(values)) : values.at(0);
  }

  /** Nothing for a blank. It is multiplied by the column's unit, unless it has its own. */
  amount(row: number, column: number | undefined): number | undefined {
    return this.sumOver(column, (part) => {
      const cell = this.cell(row, part);
      if (typeof cell === "number") return this.inUnit(cell, part);
      return cell === null
        ? undefined
        : (this.amountIn(textOf(cell), row, part) ?? this.refuse(row, part, "Enter an amount."));
    });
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
    return this.sumOver(column, (part) => {
      const cell = this.cell(row, part);
      if (typeof cell === "number") return cell;
      return cell === null
        ? undefined
        : (this.numberIn(textOf(cell), row, part) ?? this.refuse(row, part, "Enter a number."));
    });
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
    const pieces = (columns: readonly number[]) => () =>
      this.rows.flatMap((each) =>
        columns.flatMap((other): Cell[] => {
          const cell = this.cell(each, other);
          return typeof cell === "string" && !parseAmount(cell) ? (cell.match(/\d[\d.,]*\d/g) ?? []) : [cell];
        }),
      );
    const marks =
      this.marks.get(column) ?? new DecimalMarks(this.choices.decimalMark, pieces([column]), pieces(this.columns));
    this.marks.set(column, marks);
    const unit = () => [this.heading(column), ...this.captions].map(unitIn).find(Boolean) ?? 1;
    const likely = marks.settled ?? marks.likely(text, readings, unit());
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
    const unit = unitOf(
      this.scaled(column),
      unitsAround(this.frame, this.rows, this.vocabulary, this.roles[column], this.choices.titleUnit),
    );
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
  protected checkResult(): void {
    const headed = [...this.units.keys()].map((column) => currencyIn(this.heading(column)));
    const listing = headed.includes(undefined)
      ? this.unused().find((column) => this.rows.every((row) => currencyOf(this.text(row, column))))
      : undefined;
    const ofRows = this.rows.map((row) => currencyOf(this.text(row, listing)));
    const named = [...new Set([...this.currencies, ...headed, ...ofRows])].filter((code) => code !== undefined);
    if (named.length > 1 && !this.choices.oneCurrency) {
      const each =
        listing === undefined ? [] : this.textsIn(listing).map((code) => this.keeping(listing, code, `Only ${code}`));
      this.ask(
        `The amounts are in ${listed(named)}. Convert them to one currency, and read the table again.`,
        ...each,
        {
          label: "They are in one currency already",
          choices: { oneCurrency: true } as Partial<Choices>,
        },
      );
    }
  }
}
