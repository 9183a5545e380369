import { InputError, quote, show } from "../../core/errors";
import { parseTypedNumber, resolveTypedNumber, settleDecimalMark, type DecimalMark } from "../../cells/typed-numbers";

/** An argument as Excel sends it. */
export type Range = readonly (readonly unknown[])[];

/** What a cell holds. A blank is 0, since desktop Excel cannot tell the two apart; `undefined` is a rich value. */
export type Cell = number | string | boolean | undefined;

/** Above a whole column of Excel, and at what the web can send. */
export const MOST_CELLS = 5_000_000;

/** The cells of one argument, or a part of them, row after row. Its errors name the argument and the position. */
export class Cells {
  private mark?: { settled: DecimalMark | undefined };

  private constructor(
    readonly name: string,
    readonly values: readonly Cell[],
    readonly columns: number,
    private readonly whole?: Cells,
    private readonly offset = 0,
  ) {}

  static of(name: string, range: Range): Cells {
    if (!Array.isArray(range)) return new Cells(name, [toCell(range)], 1);
    const columns = Array.isArray(range[0]) ? range[0].length : 0;
    if (columns === 1 && range.length === 1) return new Cells(name, [toCell(range[0][0])], 1);
    if (range.length * columns > MOST_CELLS) {
      throw new InputError(`${name} has more than ${show(MOST_CELLS)} cells, which is the limit. Select fewer.`);
    }
    if (columns === 0) throw new InputError(`${name} is an empty range.`);
    const values = new Array<Cell>(range.length * columns);
    for (let r = 0, at = 0; r < range.length; r++) {
      const row = range[r];
      if (!Array.isArray(row) || row.length !== columns) throw new InputError(`${name} is not a rectangle of cells.`);
      for (let c = 0; c < columns; c++) values[at++] = toCell(row[c]);
    }
    return new Cells(name, values, columns);
  }

  get length(): number {
    return this.values.length;
  }

  get rows(): number {
    return this.length / this.columns;
  }

  get isBlank(): boolean {
    return this.values[0] === 0 && (this.length === 1 || this.values.every((value) => value === 0));
  }

  /** A run of cells, as one row. */
  slice(start: number, count: number): Cells {
    return new Cells(this.name, this.values.slice(start, start + count), count, this, start);
  }

  /** The only cell, for an argument that takes no range. */
  single(): Cell {
    if (this.length > 1) throw new InputError(`${this.name} takes one value, not a range of ${this.length} cells.`);
    return this.values[0];
  }

  number(index: number): number {
    const value = this.values[index];
    if (typeof value === "number") return value;
    const typed = typeof value === "string" ? parseTypedNumber(value) : undefined;
    if (!typed) return this.refuse(index, "is not a number. Correct it or clear it");
    return (
      resolveTypedNumber(typed, () => this.decimalMark()) ??
      this.refuse(index, `could mean ${typed["."]} or ${typed[","]}. Enter it as a number, not as text`)
    );
  }

  /** Throws an error that quotes the cell and gives its position. */
  refuse(index: number, fault: string): never {
    const value = this.values[index];
    const shown = typeof value === "string" ? quote(value) : typeof value === "number" ? show(value) : undefined;
    const content = shown ?? (value === undefined ? "the value" : String(value).toUpperCase());
    throw new InputError(`${this.name}: ${content}${this.position(index)} ${fault}.`);
  }

  /** " in row 3", counted within the range; nothing for a single cell. */
  position(index: number): string {
    if (this.whole) return this.whole.position(this.offset + index);
    const row = `row ${Math.floor(index / this.columns) + 1}`;
    const column = `column ${(index % this.columns) + 1}`;
    if (this.columns === 1) return this.rows === 1 ? "" : ` in ${row}`;
    return this.rows === 1 ? ` in ${column}` : ` in ${row}, ${column}`;
  }

  private decimalMark(): DecimalMark | undefined {
    if (this.whole) return this.whole.decimalMark();
    return (this.mark ??= { settled: settleDecimalMark(this.values) }).settled;
  }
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
