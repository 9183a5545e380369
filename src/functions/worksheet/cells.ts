import { parseTypedNumber, type TypedNumber } from "../../cells/typed-numbers";
import { InputError, quote, show } from "../../core/errors";
import { finish, type Work } from "../../core/work";
import { isList, SentRange, type Cell, type Range } from "./sent-range";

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
  private constructor(
    readonly name: string,
    private readonly range: SentRange,
    readonly length = range.length,
    readonly columns = range.columns,
    private readonly offset = 0,
    private readonly meansZero?: (text: string) => boolean,
  ) {}

  static of(name: string, range: Range): Cells {
    const isOne = !isList(range) || (range.length === 1 && isList(range[0]) && range[0].length === 1);
    if (!isOne) return finish(Cells.readInSteps(name, range));
    return new Cells(name, SentRange.ofOne(isList(range) ? range[0][0] : range));
  }

  static *readInSteps(name: string, range: Range): Work<Cells> {
    return new Cells(name, yield* SentRange.read(name, range));
  }

  get rows(): number {
    return this.length / this.columns;
  }

  get isBlank(): boolean {
    return this.findIndex((value) => value !== 0) < 0;
  }

  /** Outside the cells, `undefined`. */
  at(index: number): Cell {
    if (index < 0 || index >= this.length) return undefined;
    const value = this.range.at(this.offset + index);
    return typeof value === "string" && this.meansZero?.(value) ? 0 : value;
  }

  /** Of the first cell from `from` on that passes the test; −1 if none does. */
  findIndex(passes: (value: Cell) => boolean, from = 0): number {
    for (let index = from; index < this.length; index++) if (passes(this.at(index))) return index;
    return -1;
  }

  /** Whether a text that is no number passes the test. */
  someText(passes: (text: string) => boolean): boolean {
    for (let index = 0; index < this.length; index++) {
      const value = this.isNumber(index) ? undefined : this.at(index);
      if (typeof value === "string" && passes(value)) return true;
    }
    return false;
  }

  *[Symbol.iterator](): Iterator<Cell> {
    for (let index = 0; index < this.length; index++) yield this.at(index);
  }

  /** A run of cells, as one row. */
  slice(start: number, count: number): Cells {
    return new Cells(this.name, this.range, count, count, this.offset + start, this.meansZero);
  }

  /** The same cells, with 0 in place of some texts. */
  withZeros(meansZero: (text: string) => boolean): Cells {
    return new Cells(this.name, this.range, this.length, this.columns, this.offset, meansZero);
  }

  /** The only cell, for an argument that takes no range. */
  single(): Cell {
    if (this.length > 1) throw new InputError(`${this.name} takes one value, not a range of ${this.length} cells.`);
    return this.at(0);
  }

  number(index: number): number {
    const value = this.numberOrNaN(index);
    if (!Number.isNaN(value)) return value;
    const typed = this.typed(index);
    if (!typed) return this.refuse(index, "is not a number. Correct it or clear it");
    return this.refuse(index, `could mean ${typed["."]} or ${typed[","]}. Enter it as a number, not as text`);
  }

  isNumber(index: number): boolean {
    return !Number.isNaN(this.numberOrNaN(index));
  }

  /** Whether a cell is blank or 0, also as text. */
  isZero(index: number): boolean {
    return this.numberOrNaN(index) === 0;
  }

  /** The readings of a cell that holds a number as text. */
  typed(index: number): TypedNumber | undefined {
    const value = this.at(index);
    return typeof value === "string" ? parseTypedNumber(value) : undefined;
  }

  /** Throws an error that quotes the cell and gives its position. An error in the cell is passed on instead. */
  refuse(index: number, fault: string): never {
    const code = this.range.errorAt(this.offset + index);
    if (code)
      throw new ErrorInCell(code, `${this.name}: the cell${this.position(index)} holds ${code}. Correct it there.`);
    const value = this.at(index);
    const shown = typeof value === "string" ? quote(value) : typeof value === "number" ? show(value) : undefined;
    const content = shown ?? (value === undefined ? "the value" : String(value).toUpperCase());
    throw new InputError(`${this.name}: ${content}${this.position(index)} ${fault}.`);
  }

  position(index: number): string {
    return this.range.position(this.offset + index);
  }

  private numberOrNaN(index: number): number {
    const number = this.range.numberAt(this.offset + index);
    return Number.isNaN(number) && this.at(index) === 0 ? 0 : number;
  }
}

/** Reads the cell at an index, or refuses it. */
export type CellReader<T> = (cells: Cells, index: number) => T;

export const readNumber: CellReader<number> = (cells, index) => cells.number(index);
