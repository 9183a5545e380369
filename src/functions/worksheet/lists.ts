import { InputError } from "../../core/errors";
import { indicesWhere, numbersOf } from "../../core/numerics/arrays";
import { finish, type Work } from "../../core/work";
import { refuseCalendarYears, refuseOtherLines } from "./blocks";
import type { Cells } from "./cells";
import { canBeHeading, isDash, isFree, isNil } from "./headings";
import { CELLS_PER_STEP } from "./sent-range";
import { refuseTotal } from "./totals";

/** Reads the cell at an index, or refuses it. */
export type CellReader<T> = (cells: Cells, index: number) => T;

export const readNumber: CellReader<number> = (cells, index) => cells.number(index);

/** More texts than a heading has. The rest are entries, so that a column of text is refused without delay. */
const MOST_HEADINGS = 20_000;

/** A row, column or block of entries, possibly under a heading. */
export class List {
  /** With 0 for every word that means it. */
  readonly cells: Cells;
  /** The index of the first cell after the heading. */
  readonly start: number;
  /** How many texts the heading has. */
  private readonly texts: number;
  private found?: Entries;

  /** `isEntry` tells the texts that are entries though they are no numbers, such as dates or models. */
  constructor(
    private readonly given: Cells,
    isEntry: (text: string) => boolean = () => false,
    readonly holds?: "premiums" | "rates",
  ) {
    const cells = given.withZeros(holds === "rates" ? (value) => isNil(value) || isFree(value) : isNil);
    let [start, texts] = [0, 0];
    for (let i = 0; i < cells.length && texts < MOST_HEADINGS; i++) {
      const value = cells.at(i);
      if (typeof value === "string" && !isEntry(value) && canBeHeading(value)) [start, texts] = [i + 1, texts + 1];
      else if (!cells.isZero(i)) break;
    }
    [this.cells, this.start, this.texts] = [cells, start, texts];
  }

  get name(): string {
    return this.cells.name;
  }

  /** Of a table, whose heading is whole rows. Text that shares its row with a number is no heading. */
  get firstRow(): number {
    const { cells, start } = this;
    const row = Math.ceil(start / cells.columns);
    return cells.slice(start, row * cells.columns - start).isBlank ? row : row - 1;
  }

  /** Every entry: here a blank is a 0 that counts. */
  all(): Entries {
    if (this.start === this.cells.length)
      this.cells.refuse(this.start - 1, "is not a number, and no numbers follow it");
    this.refuseRowOfUnits(this.start);
    return this.where(() => true);
  }

  /** For a list whose zeros count, and whose first entry is at this index. */
  refuseRowOfUnits(first: number): void {
    if (first > 0 && isDash(this.given.at(first))) {
      this.given.refuse(
        first,
        "is directly under the heading, so it could be a unit or a 0. Type 0, or select from below it",
      );
    }
  }

  /** The entries that are losses: blanks, zeros, dashes and negative amounts are none. */
  losses(): Entries {
    return this.found ?? finish(this.lossesInSteps());
  }

  *lossesInSteps(): Work<Entries> {
    const { cells } = this;
    let losses = this.nonZero();
    if (losses.indices.length === 0 && this.texts > 1) {
      cells.refuse(this.start - 1, "is not a number, and nor is any other cell. Select the amounts");
    }
    yield 0;
    if (losses.numbers.some((amount) => amount < 0)) {
      // A total may be net of the recoveries.
      refuseTotal(cells, losses.indices, losses.numbers, "may be chance");
      yield 0;
      losses = this.where((index) => cells.number(index) > 0);
    }
    yield 0;
    refuseOtherLines(this.cells, this.start, losses.indices, losses.numbers, "losses");
    yield 0;
    refuseTotal(this.cells, losses.indices, losses.numbers, "may be chance");
    return (this.found = losses);
  }

  /** The entries that are the volumes of years. A year whose volume is 0 is none. */
  volumes(): Entries {
    const volumes = this.nonZero();
    const { indices, numbers } = volumes;
    refuseOtherLines(this.cells, this.start, indices, numbers, "volumes");
    refuseCalendarYears(this.name, numbers, "volumes");
    refuseTotal(this.cells, indices, numbers, "is no chance");
    return volumes;
  }

  /** The entries that are bands or events: one whose sum insured or rate is 0 is none. */
  nonZero(read = readNumber): Entries {
    return this.where((index) => read(this.cells, index) !== 0, read);
  }

  /** The entries that are not blank, whether or not they are numbers. */
  filled(read = readNumber): Entries {
    return this.where((index) => !this.cells.isZero(index), read);
  }

  private where(keeps: (index: number) => boolean, read?: CellReader<number>): Entries {
    return new Entries(this, indicesWhere(this.start, this.cells.length, keeps), read);
  }
}

/** The entries of a list that count, with their places, so that other lists can be matched to them by position. */
export class Entries {
  private known?: number[];

  constructor(
    readonly list: List,
    readonly indices: ArrayLike<number>,
    private readonly read = readNumber,
  ) {}

  get numbers(): number[] {
    return (this.known ??= numbersOf(this.indices.length, (entry) => this.read(this.list.cells, this.indices[entry])));
  }

  /** The numbers that stand beside these entries in another list. */
  match(other: List, read = readNumber): number[] {
    return numbersOf(this.indices.length, this.beside(other, read));
  }

  /** As `match`, where a single value serves for all entries. */
  matchOneOrEach(other: List, read = readNumber): number[] {
    return numbersOf(this.indices.length, this.besideOneOrEach(other, read));
  }

  /** Reads what stands beside an entry in another list, when it is asked for. */
  beside<T>(other: List, read: CellReader<T>): (entry: number) => T {
    const shift = this.shiftTo(other);
    if (other.holds === "premiums") {
      const paid = indicesWhere(
        0,
        this.indices.length,
        (entry) => other.cells.number(this.indices[entry] + shift) !== 0,
      );
      paid.forEach((entry, i) => (paid[i] = this.indices[entry] + shift));
      refuseTotal(other.cells, paid, new Entries(other, paid).numbers, "may be chance");
    }
    return (entry) => read(other.cells, this.indices[entry] + shift);
  }

  besideOneOrEach<T>(other: List, read: CellReader<T>): (entry: number) => T {
    if (other.cells.length > 1) return this.beside(other, read);
    const only = read(other.cells, 0);
    return () => only;
  }

  /** Something for each entry. */
  each<T>(valueOf: (entry: number) => T): T[] {
    const values = new Array<T>(this.indices.length);
    for (let entry = 0; entry < values.length; entry++) values[entry] = valueOf(entry);
    return values;
  }

  /** One result for each entry, laid out in the shape of the list: "" beside the heading, 0 beside no entry. */
  *spread(results: readonly number[]): Work<(number | "")[][]> {
    const { cells, start } = this.list;
    const output = new Array<(number | "")[]>(cells.rows);
    for (let row = 0, index = 0, next = 0; row < output.length; row++) {
      // A row of the heading is made apart: after text, JavaScript would lay out all rows for it, in a third more memory.
      const line = index < start ? new Array<number | "">(cells.columns).fill("") : new Array<number>(cells.columns);
      for (let column = 0; column < line.length; column++, index++) {
        if (index >= start) line[column] = index === this.indices[next] ? results[next++] : 0;
      }
      output[row] = line;
      if ((row + 1) % CELLS_PER_STEP === 0) yield row / output.length;
    }
    return output;
  }

  /** How much further on an entry stands in another list. They have equally many cells, with or without their headings. */
  private shiftTo(other: List): number {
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
    if (shift === 0) {
      refuseTextBesideNumber(this.list, other);
      refuseTextBesideNumber(other, this.list);
    }
    return shift;
  }
}

const isBlock = (cells: Cells) => cells.rows > 1 && cells.columns > 1;

/** Such text is an entry that cannot be read, or the two ranges are a row apart. */
function refuseTextBesideNumber({ cells, start }: List, other: List): void {
  for (let i = other.start; i < start; i++) {
    if (typeof cells.at(i) !== "string" || cells.isZero(i) || other.cells.isZero(i)) continue;
    if (typeof other.cells.at(i) === "number" || other.cells.typed(i)) {
      cells.refuse(
        i,
        `has a number beside it in ${other.name}, so it is no heading. Correct it, or select ranges that start in the same row`,
      );
    }
  }
}
