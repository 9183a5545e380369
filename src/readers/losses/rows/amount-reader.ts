import { settleDecimalMark, type DecimalMark, type TypedNumber } from "../../../cells/typed-numbers";
import {
  DECIMAL_MARKS,
  decimalMarkQuestion,
  isAmbiguous,
  markByCurrency,
  markOfWholeNumber,
  parseAmount,
  tidy,
  type TypedAmount,
} from "../../table/amounts";
import type { Column } from "../columns/columns";
import { sampleOf } from "../../table/figures";
import type { Findings, Position } from "../findings";
import { isError, type Cell } from "../../table/grid";
import type { Strand } from "../columns/strands";
import { currencyIn, remembering } from "../../table/words";

export interface Unread extends Position {
  readonly reason: "error" | "not a number";
}

/** 1.500, €1,500: what settles nothing. */
const ONE_GROUP = /^\D*[1-9]\d{0,2}[.,]\d{3}\D*$/;

/** Reads the amounts of a strand, with the decimal mark that its other cells settle. */
export class AmountReader {
  /** Of the last row read, if its text names one. */
  currency?: string;
  private mark?: { readonly settled?: DecimalMark };
  private sureRange?: readonly number[];
  private readonly footnoted: Position[] = [];
  private readonly inferred: (Position & { readonly text: string; readonly amount?: number })[] = [];
  private readonly currencyIn = remembering((words) => currencyIn(words.toUpperCase()));

  constructor(
    private readonly findings: Findings,
    private readonly strand: Strand,
  ) {}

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

  private decimalMark(typed: TypedAmount, text: string, at: Position): DecimalMark {
    const { findings } = this;
    this.mark ??= { settled: findings.choices.decimalMark ?? this.settleByText() };
    if (this.mark.settled) return this.mark.settled;
    const likely = this.settleBySize(typed, text);
    if (likely) {
      this.inferred.push({ ...at, text, amount: typed.readings[likely] });
      return likely;
    }
    const question = decimalMarkQuestion(text, findings.addresses([at]), typed.readings);
    findings.ask(question.text, ...question.answers);
    this.mark = { settled: markOfWholeNumber(text) };
    return markOfWholeNumber(text);
  }

  /** The strand's own cells decide first, and then the table's other amounts. */
  private settleByText(): DecimalMark | undefined {
    const telling = (columns: readonly Column[]) =>
      sampleOf(
        this.cellsOf(columns).filter((cell) => typeof cell === "string" && /[.,]/.test(cell) && !ONE_GROUP.test(cell)),
        2000,
      );
    const own = telling(this.strand.amounts);
    const others = this.strand.others.filter(({ content }) => content === "amounts");
    return settleDecimalMark(own) ?? settleDecimalMark([...own, ...telling(others)]);
  }

  /** By its currency, or since a loss is not a thousand times off all the others. */
  private settleBySize({ readings, hasUnit }: TypedAmount, text: string): DecimalMark | undefined {
    const whole = markOfWholeNumber(text);
    if (markByCurrency(text, this.strand.unit)) return whole;
    const [low, high] = (this.sureRange ??= this.rangeOfSureAmounts());
    const fitting = DECIMAL_MARKS.filter(
      (mark) => Math.abs(readings[mark] ?? 0) >= low / 5 && Math.abs(readings[mark] ?? 0) <= high * 5,
    );
    return fitting.length === 1 && (fitting[0] === whole || hasUnit) ? fitting[0] : undefined;
  }

  private rangeOfSureAmounts(): number[] {
    const sure = sampleOf(this.cellsOf(this.strand.amounts), 2000).flatMap((cell) => {
      const readings: TypedNumber | undefined =
        typeof cell === "string" ? parseAmount(cell)?.readings : { ".": Number(cell) };
      const amount = readings && !isAmbiguous(readings) ? (readings["."] ?? readings[","] ?? 0) : 0;
      return amount > 0 ? [amount] : [];
    });
    return sure.length > 1 ? [Math.min(...sure), Math.max(...sure)] : [Infinity, 0];
  }

  private cellsOf(columns: readonly Column[]): Cell[] {
    return columns.flatMap(({ index }) =>
      this.strand.table.rowsWithFigures.map((row) => this.findings.grid.rows[row][index]),
    );
  }
}
