// A range as Excel sends it. It is looked into, never copied: a column of a million cells already takes 64 MB.
import { agreedOn } from "../../cells/agreement";
import {
  isPlainNumber,
  markShownBy,
  parseTypedNumber,
  resolveTypedNumber,
  type DecimalMark,
  type TypedNumber,
} from "../../cells/typed-numbers";
import { MOST_LOSSES } from "../../core/checks";
import { InputError, show } from "../../core/errors";
import type { Work } from "../../core/work";

export type Range = readonly (readonly unknown[])[];

/** What a cell holds. A blank is 0, since desktop Excel cannot tell the two apart; `undefined` is an error or a rich value. */
export type Cell = number | string | boolean | undefined;

/** Above a whole column of Excel, and at what the web can send. */
export const MOST_CELLS = 5_000_000;

/** A few milliseconds' work, also where every cell is text. */
export const CELLS_PER_STEP = 4096;

/** Its cells are counted row after row. */
export class SentRange {
  readonly length: number;
  /**
   * What the cells mean as numbers; NaN for those that are not kept. Up to a column's length memory is dearer than
   * time, and only texts that take parsing are kept. A longer range keeps all, since each pass over it takes long.
   */
  private numbers?: Float64Array;

  private constructor(
    private readonly rows: Range,
    readonly columns: number,
  ) {
    this.length = rows.length * columns;
  }

  static ofOne(value: unknown): SentRange {
    return new SentRange([[value]], 1);
  }

  /** It parses all texts on the way, so that what follows takes no longer for them than for numbers. */
  static *read(name: string, rows: Range): Work<SentRange> {
    const range = new SentRange(rows, isList(rows[0]) ? rows[0].length : 0);
    if (range.length > MOST_CELLS) {
      throw new InputError(`${name} has more than ${show(MOST_CELLS)} cells, which is the limit. Select fewer.`);
    }
    if (range.columns === 0) throw new InputError(`${name} is an empty range.`);
    for (let row = 0; row < rows.length; row++) {
      if (!isList(rows[row]) || rows[row].length !== range.columns)
        throw new InputError(`${name} is not a rectangle of cells.`);
    }
    const marks = new Set<DecimalMark | undefined>();
    let isGuess = false;
    // The decimal mark is known only at the end. Where it is no point, texts such as 1,500 are read once more.
    yield* range.parseTexts((typed) => {
      marks.add(markShownBy(typed));
      return resolveTypedNumber(typed, () => ((isGuess = true), "."));
    });
    const mark = agreedOn(marks);
    if (isGuess && mark !== ".") yield* range.parseTexts((typed) => resolveTypedNumber(typed, () => mark));
    return range;
  }

  at(index: number): Cell {
    return toCell(this.sentAt(index));
  }

  /** NaN if the cell is no number, or is text with two readings that the other texts do not decide between. */
  numberAt(index: number): number {
    const parsed = this.numbers?.[index] ?? NaN;
    if (!Number.isNaN(parsed)) return parsed;
    const value = this.at(index);
    if (typeof value === "number") return value;
    if (typeof value !== "string") return NaN;
    if (isPlainNumber(value)) return Number(value);
    const typed = this.length === 1 ? parseTypedNumber(value) : undefined;
    return (typed && resolveTypedNumber(typed, () => undefined)) ?? NaN;
  }

  /** An error comes as a `CustomFunctions.Error`, or as a rich value. */
  errorAt(index: number): string | undefined {
    const { code, type, basicValue } = Object(this.sentAt(index)) as Record<string, unknown>;
    const error = type === "Error" ? basicValue : code;
    return typeof error === "string" && error.startsWith("#") ? error : undefined;
  }

  /** " in row 3", counted within the range; nothing for a single cell. */
  position(index: number): string {
    const row = `row ${Math.floor(index / this.columns) + 1}`;
    const column = `column ${(index % this.columns) + 1}`;
    if (this.columns === 1) return this.rows.length === 1 ? "" : ` in ${row}`;
    return this.rows.length === 1 ? ` in ${column}` : ` in ${row}, ${column}`;
  }

  private sentAt(index: number): unknown {
    const { rows, columns } = this;
    // By `at`: a subscript that has met text lays out every row of numbers anew, in 40 bytes more.
    return columns === 1 ? rows[index]?.at(0) : rows[Math.floor(index / columns)]?.at(index % columns);
  }

  private *parseTexts(resolve: (typed: TypedNumber) => number | undefined): Work<void> {
    for (let from = 0; from < this.length; from += CELLS_PER_STEP) {
      if (from > 0) yield 0;
      for (let index = from; index < Math.min(from + CELLS_PER_STEP, this.length); index++) {
        const value = this.at(index);
        const typed = typeof value === "string" ? parseTypedNumber(value) : undefined;
        const number = typed ? (resolve(typed) ?? NaN) : value;
        if (typeof number !== "number") continue;
        if (this.length > MOST_LOSSES || (typeof value === "string" && !isPlainNumber(value)))
          (this.numbers ??= new Float64Array(this.length).fill(NaN))[index] = number;
      }
    }
  }
}

export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

const PLAIN_TYPES: ReadonlySet<unknown> = new Set(["Double", "FormattedNumber", "String", "Boolean", "Empty"]);

function toCell(value: unknown): Cell {
  if (typeof value === "number") return Number.isFinite(value) ? value + 0 : undefined;
  if (typeof value === "string") return value.trim() === "" ? 0 : value;
  if (typeof value === "boolean") return value;
  if (value === null || value === undefined) return 0;
  // A formatted number arrives as an object around its plain value.
  const { type, basicValue } = value as { type?: unknown; basicValue?: unknown };
  return PLAIN_TYPES.has(type) && typeof basicValue !== "object" ? toCell(basicValue) : undefined;
}
