import { InputError } from "../../core/errors";
import { indicesWhere, numbersOf } from "../../core/numerics/arrays";
import type { Work } from "../../core/work";
import { readNumber, type CellReader, type Cells } from "./cells";
import { CELLS_PER_STEP } from "./sent-range";
import { refuseTotal } from "./totals";
import { typedDateAt } from "./typed-dates";

/** A list: its cells, and the index of the first after the heading. */
export interface HeadedCells {
  readonly cells: Cells;
  readonly start: number;
}

/** The entries of a list that count, with their places, so that other lists can be matched to them by position. */
export class Entries {
  private known?: number[];

  constructor(
    readonly list: HeadedCells,
    readonly indices: ArrayLike<number>,
    private readonly read = readNumber,
  ) {}

  get numbers(): number[] {
    return (this.known ??= numbersOf(this.indices.length, (entry) => this.read(this.list.cells, this.indices[entry])));
  }

  /** Reads `numbers` in a step of its own. */
  *numbersInSteps(): Work<number[]> {
    yield 0;
    const { numbers } = this;
    yield 0;
    return numbers;
  }

  /** The numbers that stand beside these entries in another list. */
  match(other: HeadedCells, read = readNumber): number[] {
    return numbersOf(this.indices.length, this.beside(other, read));
  }

  /** As `match`, where a single value serves for all entries. */
  matchOneOrEach(other: HeadedCells, read = readNumber): number[] {
    return numbersOf(this.indices.length, this.besideOneOrEach(other, read));
  }

  /** Reads what stands beside an entry in another list, when it is asked for. */
  beside<T>(other: HeadedCells, read: CellReader<T>): (entry: number) => T {
    const shift = this.shiftTo(other);
    return (entry) => read(other.cells, this.indices[entry] + shift);
  }

  /** The entries of another list that stand beside these, and are not 0. */
  nonZeroIn(other: HeadedCells): Entries {
    const indexOf = this.beside(other, (_, index) => index);
    const indices = indicesWhere(0, this.indices.length, (entry) => other.cells.number(indexOf(entry)) !== 0);
    for (let i = 0; i < indices.length; i++) indices[i] = indexOf(indices[i]);
    return new Entries(other, indices);
  }

  /** Refuses a total that was selected with these entries, none of which is 0. */
  *refuseTotal(): Work<void> {
    refuseTotal(this.list.cells, this.indices, yield* this.numbersInSteps(), "amounts");
    yield 0;
  }

  besideOneOrEach<T>(other: HeadedCells, read: CellReader<T>): (entry: number) => T {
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
      const first = index;
      const line = new Array<number>(cells.columns);
      for (let column = 0; column < line.length; column++, index++)
        line[column] = index === this.indices[next] ? results[next++] : 0;
      // Text goes into a copy, so that the other rows stay laid out for numbers.
      output[row] = first < start ? line.map((result, column) => (first + column < start ? "" : result)) : line;
      if ((row + 1) % CELLS_PER_STEP === 0) yield row / output.length;
    }
    return output;
  }

  /** How much further on an entry stands in another list. They have equally many cells, with or without their headings. */
  private shiftTo(other: HeadedCells): number {
    const { cells, start } = this.list;
    const shift = other.cells.length - cells.length;
    if (shift !== 0 && shift !== other.start - start) {
      throw new InputError(
        `${other.cells.name} has ${other.cells.length} cells and ${cells.name} has ${cells.length}. ` +
          "They are matched by position: select ranges of the same size.",
      );
    }
    if (isBlock(cells) && isBlock(other.cells) && cells.columns !== other.cells.columns) {
      throw new InputError(
        `${other.cells.name} and ${cells.name} are matched by position: select blocks of the same shape.`,
      );
    }
    if (shift === 0) {
      refuseTextBesideNumber(this.list, other);
      refuseTextBesideNumber(other, this.list);
    }
    return shift;
  }
}

const isBlock = (cells: Cells) => cells.rows > 1 && cells.columns > 1;

/** Such text is an entry that cannot be read, or the two ranges are a row apart. A date is a number, also as text. */
function refuseTextBesideNumber({ cells, start }: HeadedCells, other: HeadedCells): void {
  for (let i = other.start; i < start; i++) {
    if (typeof cells.at(i) !== "string" || cells.isZero(i) || other.cells.isZero(i)) continue;
    if (typeof other.cells.at(i) === "number" || other.cells.typed(i) || typedDateAt(other.cells, i)) {
      cells.refuse(
        i,
        `has a number beside it in ${other.cells.name}, so it is no heading. Correct it, or select ranges that start in the same row`,
      );
    }
  }
}
