import { InputError, quote, show } from "../../core/errors";
import {
  parseTypedNumber,
  resolveTypedNumber,
  markShownBy,
  type DecimalMark,
  type TypedNumber,
} from "../../cells/typed-numbers";
import { finish, type Work } from "../../core/work";

/** An argument as Excel sends it. */
export type Range = readonly (readonly unknown[])[];

/** What a cell holds. A blank is 0, since desktop Excel cannot tell the two apart; `undefined` is an error or a rich value. */
export type Cell = number | string | boolean | undefined;

/** Above a whole column of Excel, and at what the web can send. */
export const MOST_CELLS = 5_000_000;

/** A few milliseconds' work, also where every cell is text. */
export const CELLS_PER_STEP = 4096;

/** A cell of an argument holds an error, which the function passes on. */
export class ErrorInCell extends InputError {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

/** The cells of one argument, or a part of them, row after row. Its errors name the argument and the position. */
export class Cells {
  /** The decimal mark that the texts settle, if they do and agree. */
  private mark?: DecimalMark;
  /** What each text means under each decimal mark, once `readInSteps` has parsed them; NaN if nothing. */
  private readings?: Record<DecimalMark, Float64Array>;

  private constructor(
    readonly name: string,
    readonly values: readonly Cell[],
    readonly columns: number,
    /** The range as Excel sent it, or the cells that these are part of. */
    private readonly source: Range | Cells,
    private readonly offset = 0,
  ) {}

  static of(name: string, range: Range): Cells {
    const isOne = !isList(range) || (range.length === 1 && isList(range[0]) && range[0].length === 1);
    if (!isOne) return finish(Cells.readInSteps(name, range));
    const only = isList(range) ? range[0][0] : range;
    return new Cells(name, [toCell(only)], 1, [[only]]);
  }

  /** It parses all texts on the way, so that what follows takes no longer for them than for numbers. */
  static *readInSteps(name: string, range: Range): Work<Cells> {
    const columns = isList(range[0]) ? range[0].length : 0;
    const length = range.length * columns;
    if (length > MOST_CELLS) {
      throw new InputError(`${name} has more than ${show(MOST_CELLS)} cells, which is the limit. Select fewer.`);
    }
    if (columns === 0) throw new InputError(`${name} is an empty range.`);
    const values = new Array<Cell>(length);
    const cells = new Cells(name, values, columns, range);
    const marks = new Set<DecimalMark | undefined>();
    for (let at = 0; at < length;) {
      for (const end = Math.min(at + CELLS_PER_STEP, length); at < end; at++) {
        const row = range[Math.floor(at / columns)];
        if (!isList(row) || row.length !== columns) throw new InputError(`${name} is not a rectangle of cells.`);
        const value = (values[at] = toCell(row[at % columns]));
        if (typeof value !== "string") continue;
        const typed = parseTypedNumber(value);
        cells.readings ??= { ".": new Float64Array(length), ",": new Float64Array(length) };
        cells.readings["."][at] = typed?.["."] ?? NaN;
        cells.readings[","][at] = typed?.[","] ?? NaN;
        if (typed) marks.add(markShownBy(typed));
      }
      if (at < length) yield 0;
    }
    marks.delete(undefined);
    cells.mark = marks.size === 1 ? [...marks][0] : undefined;
    return cells;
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

  /** The same cells, with 0 in place of some texts. */
  withZeros(isZero: (value: Cell) => boolean): Cells {
    if (!this.values.some(isZero)) return this;
    return new Cells(
      this.name,
      this.values.map((value) => (isZero(value) ? 0 : value)),
      this.columns,
      this,
    );
  }

  /** The only cell, for an argument that takes no range. */
  single(): Cell {
    if (this.length > 1) throw new InputError(`${this.name} takes one value, not a range of ${this.length} cells.`);
    return this.values[0];
  }

  number(index: number): number {
    const value = this.values[index];
    if (typeof value === "number") return value;
    const settled = this.mark && typeof value === "string" ? this.readings?.[this.mark][index] : undefined;
    if (settled !== undefined && !Number.isNaN(settled)) return settled;
    const typed = this.typed(index);
    if (!typed) return this.refuse(index, "is not a number. Correct it or clear it");
    return (
      resolveTypedNumber(typed, () => this.decimalMark()) ??
      this.refuse(index, `could mean ${typed["."]} or ${typed[","]}. Enter it as a number, not as text`)
    );
  }

  /** The readings of a cell that holds a number as text. */
  typed(index: number): TypedNumber | undefined {
    const value = this.values[index];
    if (typeof value !== "string") return undefined;
    if (this.source instanceof Cells) return this.source.typed(this.offset + index);
    if (!this.readings) return parseTypedNumber(value);
    const [point, comma] = [this.readings["."][index], this.readings[","][index]];
    if (Number.isNaN(point)) return Number.isNaN(comma) ? undefined : { ",": comma };
    return Number.isNaN(comma) ? { ".": point } : { ".": point, ",": comma };
  }

  /** Throws an error that quotes the cell and gives its position. An error in the cell is passed on instead. */
  refuse(index: number, fault: string): never {
    const code = this.errorAt(index);
    if (code)
      throw new ErrorInCell(code, `${this.name}: the cell${this.position(index)} holds ${code}. Correct it there.`);
    const value = this.values[index];
    const shown = typeof value === "string" ? quote(value) : typeof value === "number" ? show(value) : undefined;
    const content = shown ?? (value === undefined ? "the value" : String(value).toUpperCase());
    throw new InputError(`${this.name}: ${content}${this.position(index)} ${fault}.`);
  }

  /** " in row 3", counted within the range; nothing for a single cell. */
  position(index: number): string {
    if (this.source instanceof Cells) return this.source.position(this.offset + index);
    const row = `row ${Math.floor(index / this.columns) + 1}`;
    const column = `column ${(index % this.columns) + 1}`;
    if (this.columns === 1) return this.rows === 1 ? "" : ` in ${row}`;
    return this.rows === 1 ? ` in ${column}` : ` in ${row}, ${column}`;
  }

  private decimalMark(): DecimalMark | undefined {
    return this.source instanceof Cells ? this.source.decimalMark() : this.mark;
  }

  /** An error comes as a `CustomFunctions.Error`, or as a rich value. */
  private errorAt(index: number): string | undefined {
    if (this.source instanceof Cells) return this.source.errorAt(this.offset + index);
    const sent = this.source[Math.floor(index / this.columns)]?.[index % this.columns];
    const { code, type, basicValue } = Object(sent) as { code?: unknown; type?: unknown; basicValue?: unknown };
    const error = type === "Error" ? basicValue : code;
    return typeof error === "string" && error.startsWith("#") ? error : undefined;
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
