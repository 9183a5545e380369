import { InputError } from "../../core/errors";
import type { Cell, Cells } from "./cells";
import { parseTypedNumber, startsLikeNumber } from "../../cells/typed-numbers";

/** Reads the cell at an index, or refuses it. */
export type CellReader<T> = (cells: Cells, index: number) => T;

export const readNumber: CellReader<number> = (cells, index) => cells.number(index);

/** A row, column or block of entries, possibly under a heading. */
export class List {
  /** The index of the first cell after the heading. */
  readonly start: number;

  /** `isEntry` tells the texts that are entries though they are no numbers, such as dates or models. */
  constructor(
    readonly cells: Cells,
    isEntry: (text: string) => boolean = () => false,
  ) {
    let start = 0;
    for (let i = 0; i < cells.length; i++) {
      const value = cells.values[i];
      if (isZero(value)) continue;
      if (typeof value !== "string" || startsLikeNumber(value) || isEntry(value)) break;
      start = i + 1;
    }
    this.start = start;
  }

  get name(): string {
    return this.cells.name;
  }

  /** Every entry: here a blank is a 0 that counts. */
  all(): Entries {
    const indices = Array.from({ length: this.cells.length - this.start }, (_, i) => this.start + i);
    if (indices.length === 0) this.cells.refuse(this.start - 1, "is not a number, and no numbers follow it");
    return new Entries(this, indices);
  }

  /** The entries that are losses: blanks, zeros, dashes and negative amounts are none. */
  losses(): Entries {
    return this.where((amount) => amount > 0);
  }

  /** The entries that are bands or years: one whose sum insured or volume is 0 is none. */
  nonZero(): Entries {
    return this.where((amount) => amount !== 0);
  }

  private where(keeps: (amount: number) => boolean): Entries {
    const indices: number[] = [];
    const numbers: number[] = [];
    for (let i = this.start; i < this.cells.length; i++) {
      const amount = isDash(this.cells.values[i]) ? 0 : this.cells.number(i);
      if (!keeps(amount)) continue;
      indices.push(i);
      numbers.push(amount);
    }
    return new Entries(this, indices, numbers);
  }
}

/** The entries of a list that count, with their places, so that other lists can be matched to them by position. */
export class Entries {
  constructor(
    readonly list: List,
    readonly indices: readonly number[],
    private read?: number[],
  ) {}

  get numbers(): number[] {
    return (this.read ??= this.indices.map((index) => this.list.cells.number(index)));
  }

  /** The numbers that stand beside these entries in another list. */
  match(other: List): number[] {
    return this.matchWith(other, readNumber);
  }

  /** As `match`, where a single value serves for all entries. */
  matchOneOrEach(other: List): number[] {
    return this.matchOneOrEachWith(other, readNumber);
  }

  matchOneOrEachWith<T>(other: List, read: CellReader<T>): T[] {
    if (other.cells.length > 1) return this.matchWith(other, read);
    return new Array<T>(this.indices.length).fill(read(other.cells, 0));
  }

  /** The two lists have the same number of cells, with their headings or else without them. */
  matchWith<T>(other: List, read: CellReader<T>): T[] {
    const { cells, start, name } = this.list;
    const shift = other.cells.length - cells.length;
    if (shift !== 0 && shift !== other.start - start) {
      throw new InputError(
        `${other.name} has ${other.cells.length} cells and ${name} has ${cells.length}. ` +
          "They are matched by position: select ranges of the same size.",
      );
    }
    if (isBlock(cells) && isBlock(other.cells) && cells.columns !== other.cells.columns) {
      throw new InputError(`${other.name} and ${name} are matched by position: select blocks of the same shape.`);
    }
    return this.indices.map((index) => read(other.cells, index + shift));
  }

  /** One result for each entry, laid out in the shape of the list: "" beside the heading, `gap` beside no entry. */
  spread<T>(results: ArrayLike<T>, gap: T): (T | "")[][] {
    const { cells, start } = this.list;
    const flat = new Array<T | "">(cells.length).fill(gap).fill("", 0, start);
    this.indices.forEach((index, i) => (flat[index] = results[i]));
    return Array.from({ length: cells.rows }, (_, row) => flat.slice(row * cells.columns, (row + 1) * cells.columns));
  }
}

const isBlock = (cells: Cells) => cells.rows > 1 && cells.columns > 1;

/** The accountant's zero. */
export function isDash(value: Cell): boolean {
  return typeof value === "string" && /^[-–—−]$/.test(value.trim());
}

function isZero(value: Cell): boolean {
  if (typeof value !== "string") return value === 0;
  const typed = parseTypedNumber(value);
  return (typed?.["."] ?? typed?.[","]) === 0;
}
