import type { DecimalMark } from "../../../cells/typed-numbers";
import { isAmbiguous, parseAmount, tidy, type TypedAmount } from "../../table/amounts";
import { decimalMarkQuestion, DecimalMarks, markOfWholeNumber } from "../../table/decimal-marks";
import type { Column } from "../columns/columns";
import type { Findings, Position } from "../findings";
import { isError, type Cell } from "../../table/grid";
import type { Strand } from "../columns/strands";
import { currencyIn, remembering } from "../../table/words";

export interface Unread extends Position {
  readonly reason: "error" | "not a number";
}

/** Reads the amounts of a strand, with the decimal mark that its other cells settle. */
export class AmountReader {
  /** Of the last row read, if its text names one. */
  currency?: string;
  private readonly marks: DecimalMarks;
  private hasAsked = false;
  private readonly footnoted: Position[] = [];
  private readonly inferred: (Position & { readonly text: string; readonly amount?: number })[] = [];
  private readonly currencyIn = remembering((words) => currencyIn(words.toUpperCase()));

  constructor(
    private readonly findings: Findings,
    private readonly strand: Strand,
  ) {
    this.marks = new DecimalMarks(
      findings.choices.decimalMark,
      () => this.cellsOf(strand.amounts),
      () => this.cellsOf(strand.others.filter(({ content }) => content === "amounts")),
    );
  }

  /** Of a row's cells in these columns, and those of its addends. Undefined if all are blank. */
  sum(row: number, columns: readonly number[]): number | Unread | undefined {
    const { grid, choices } = this.findings;
    this.currency = undefined;
    let [sum, count] = [0, 0];
    for (const part of this.strand.table.addends?.get(row) ?? [row]) {
      for (const column of columns) {
        const cell = grid.rows[part][column];
        if (cell === null) continue;
        sum +=
          typeof cell === "number"
            ? cell
            : typeof cell === "string"
              ? (this.read(cell, { row: part, column }) ?? NaN)
              : NaN;
        if (!Number.isFinite(sum)) return { row: part, column, reason: isError(cell) ? "error" : "not a number" };
        count++;
      }
    }
    if (count === 0) return undefined;
    const amount = count > 1 ? tidy(sum) : sum;
    return choices.signs === "ignore" ? Math.abs(amount) : choices.signs === "reverse" ? 0 - amount : amount;
  }

  /** Tells of the liberties taken. */
  report(): void {
    const { findings, footnoted, inferred } = this;
    if (footnoted.length > 0) {
      findings.note(`A footnote mark or a word such as "approx." was passed over in ${findings.addresses(footnoted)}.`);
    }
    if (inferred.length > 0) {
      const [{ text, amount }] = inferred;
      findings.note(
        `Text such as "${text}" is read as ${amount}, which fits the other amounts: ${findings.addresses(inferred)}.`,
      );
    }
  }

  private read(text: string, at: Position): number | undefined {
    const typed = parseAmount(text);
    if (!typed) return undefined;
    if (typed.isMarked) this.footnoted.push(at);
    if (/[^\d.,' -]/.test(text)) this.currency ??= this.currencyIn(text.replace(/[\d.,]+/g, " "));
    const { readings, hasUnit } = typed;
    const amount = readings[isAmbiguous(readings) ? this.decimalMark(typed, text, at) : "."] ?? readings[","];
    return amount && hasUnit ? tidy(amount / this.strand.unit) : amount;
  }

  private decimalMark({ readings }: TypedAmount, text: string, at: Position): DecimalMark {
    const { findings, marks } = this;
    if (marks.settled) return marks.settled;
    const likely = marks.likely(text, readings, this.strand.unit);
    if (likely) this.inferred.push({ ...at, text, amount: readings[likely] });
    else if (!this.hasAsked) {
      const question = decimalMarkQuestion(text, findings.addresses([at]), readings);
      findings.ask(question.text, ...question.answers);
      this.hasAsked = true;
    }
    return likely ?? markOfWholeNumber(text);
  }

  private cellsOf(columns: readonly Column[]): Cell[] {
    return columns.flatMap(({ index }) =>
      this.strand.table.rowsWithFigures.map((row) => this.findings.grid.rows[row][index]),
    );
  }
}
