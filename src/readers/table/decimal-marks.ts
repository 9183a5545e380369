// Text such as 1.500, whose amount depends on the decimal mark. Every reader settles it in this one order.
import { settleDecimalMark, type DecimalMark, type TypedNumber } from "../../cells/typed-numbers";
import { isAmbiguous, parseAmount } from "./amounts";
import { sampleOf } from "./figures";
import type { Cell } from "./grid";
import type { Remark } from "./remarks";
import { currencyIn } from "./words";

const MARKS = [".", ","] as const;
/** 1.500, €1,500: what settles nothing. */
const ONE_GROUP = /^\D*[1-9]\d{0,2}[.,]\d{3}\D*$/;
/** A habit of writing shows in far fewer cells than this. */
const SAMPLED_CELLS = 2000;
/** An amount fits the others if it is within this factor of their range. The two readings are a thousand apart. */
const NEAR = 5;

/** The decimal mark under which 1,500 or 1.500 is fifteen hundred. */
export const markOfWholeNumber = (text: string): DecimalMark => (/\d,\d/.test(text) ? "." : ",");

/** For the cells of one column. It looks at them, and at the table's `others`, only once a text needs it. */
export class DecimalMarks {
  private written?: { readonly mark?: DecimalMark };
  private range?: readonly number[];

  constructor(
    private readonly chosen: DecimalMark | undefined,
    private readonly own: () => readonly Cell[],
    private readonly others: () => readonly Cell[],
  ) {}

  /** The user's choice, or else the mark that other texts show: the column's own first. */
  get settled(): DecimalMark | undefined {
    const telling = (cells: readonly Cell[]) =>
      sampleOf(
        cells.filter((cell) => typeof cell === "string" && /[.,]/.test(cell) && !ONE_GROUP.test(cell)),
        SAMPLED_CELLS,
      );
    const byText = (own: readonly Cell[]) =>
      settleDecimalMark(own) ?? settleDecimalMark([...own, ...telling(this.others())]);
    return (this.written ??= { mark: this.chosen ?? byText(telling(this.own())) }).mark;
  }

  /** Euros and dollars have no three decimals unless they are in a `unit`, and an amount is not a thousand times off all others. */
  likely(text: string, readings: TypedNumber, unit: number): DecimalMark | undefined {
    const [whole, hasUnit] = [markOfWholeNumber(text), parseAmount(text)?.hasUnit];
    const currency = currencyIn(text.replace(/[\d.,]+/g, " ").toUpperCase());
    if (!hasUnit && unit === 1 && /^(?:EUR|USD|GBP|CHF)$/.test(currency ?? "")) return whole;
    const [low, high] = (this.range ??= this.rangeOfSureAmounts());
    const fitting = MARKS.filter(
      (mark) => Math.abs(readings[mark] ?? 0) >= low / NEAR && Math.abs(readings[mark] ?? 0) <= high * NEAR,
    );
    return fitting.length === 1 && (fitting[0] === whole || hasUnit) ? fitting[0] : undefined;
  }

  private rangeOfSureAmounts(): number[] {
    const sure = sampleOf(this.own(), SAMPLED_CELLS).flatMap((cell) => {
      const readings: TypedNumber | undefined =
        typeof cell === "string" ? parseAmount(cell)?.readings : { ".": Number(cell) };
      const amount = readings && !isAmbiguous(readings) ? (readings["."] ?? readings[","] ?? 0) : 0;
      return amount > 0 ? [amount] : [];
    });
    return sure.length > 1 ? [Math.min(...sure), Math.max(...sure)] : [Infinity, 0];
  }
}

/** The question for a text that nothing settles. */
export function decimalMarkQuestion(
  text: string,
  address: string,
  readings: TypedNumber,
): Remark<{ decimalMark: DecimalMark }> {
  return {
    text: `"${text}" in ${address} is text, and can be read in two ways. Which is meant?`,
    answers: MARKS.map((decimalMark) => ({ label: String(readings[decimalMark]), choices: { decimalMark } })),
  };
}
