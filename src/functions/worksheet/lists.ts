import { InputError } from "../../core/errors";
import { finish, type Work } from "../../core/work";
import { refuseCalendarYears, refuseOtherLines } from "./blocks";
import { CELLS_PER_STEP, type Cells } from "./cells";
import { canBeHeading, isDash, isFree, isNil } from "./headings";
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
      const value = cells.values[i];
      if (typeof value === "string" && !isEntry(value) && canBeHeading(value)) [start, texts] = [i + 1, texts + 1];
      else if (!isZero(cells, i)) break;
    }
    [this.cells, this.start, this.texts] = [cells, start, texts];
  }

  get name(): string {
    return this.cells.name;
  }

  /** Of a table, whose heading is whole rows. Text that shares its row with a number is no heading. */
  get firstRow(): number {
    const { columns, values } = this.cells;
    const row = Math.ceil(this.start / columns);
    return values.slice(this.start, row * columns).every((value) => value === 0) ? row : row - 1;
  }

  /** Every entry: here a blank is a 0 that counts. */
  all(): Entries {
    const indices = Array.from({ length: this.cells.length - this.start }, (_, i) => this.start + i);
    if (indices.length === 0) this.cells.refuse(this.start - 1, "is not a number, and no numbers follow it");
    this.refuseRowOfUnits(this.start);
    return new Entries(this, indices);
  }

  /** For a list whose zeros count, and whose first entry is at this index. */
  refuseRowOfUnits(first: number): void {
    if (first > 0 && isDash(this.given.values[first])) {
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
    const amounts = yield* this.where((amount) => amount !== 0);
    if (amounts.indices.length === 0 && this.texts > 1) {
      this.cells.refuse(this.start - 1, "is not a number, and nor is any other cell. Select the amounts");
    }
    let losses = amounts;
    if (amounts.numbers.some((amount) => amount < 0)) {
      // A total may be net of the recoveries.
      refuseTotal(this.cells, amounts.indices, amounts.numbers, "may be chance");
      losses = yield* this.where((amount) => amount > 0);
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
  nonZero(): Entries {
    return finish(this.where((amount) => amount !== 0));
  }

  /** The entries that are not blank, whether or not they are numbers. */
  filled(): Entries {
    const indices: number[] = [];
    for (let i = this.start; i < this.cells.length; i++) if (!isZero(this.cells, i)) indices.push(i);
    return new Entries(this, indices);
  }

  private *where(keeps: (amount: number) => boolean): Work<Entries> {
    const { cells, start } = this;
    // At full length from the start: an array that grows takes three times the memory on the way.
    const [indices, numbers] = [new Array<number>(cells.length - start), new Array<number>(cells.length - start)];
    let count = 0;
    for (let from = start; from < cells.length; from += CELLS_PER_STEP) {
      for (let i = from; i < Math.min(from + CELLS_PER_STEP, cells.length); i++) {
        const amount = cells.number(i);
        if (!keeps(amount)) continue;
        indices[count] = i;
        numbers[count++] = amount;
      }
      yield 0;
    }
    indices.length = numbers.length = count;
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
    if (shift === 0) {
      refuseTextBesideNumber(this.list, other);
      refuseTextBesideNumber(other, this.list);
    }
    if (other.holds === "premiums") {
      const paid = this.indices.map((index) => index + shift).filter((index) => other.cells.number(index) !== 0);
      refuseTotal(
        other.cells,
        paid,
        paid.map((index) => other.cells.number(index)),
        "may be chance",
      );
    }
    // Not by `map`, which boxes every number until it has them all.
    const matched = new Array<T>(this.indices.length);
    for (let i = 0; i < matched.length; i++) matched[i] = read(other.cells, this.indices[i] + shift);
    return matched;
  }

  /** One result for each entry, laid out in the shape of the list: "" beside the heading, `gap` beside no entry. */
  spread<T>(results: ArrayLike<T>, gap: T): (T | "")[][] {
    const { cells, start } = this.list;
    const { rows, columns } = cells;
    const output = Array.from({ length: rows }, () => new Array<T | "">(columns));
    for (let index = 0, next = 0; index < cells.length; index++) {
      const result = index < start ? "" : index === this.indices[next] ? results[next++] : gap;
      output[Math.floor(index / columns)][index % columns] = result;
    }
    return output;
  }
}

const isBlock = (cells: Cells) => cells.rows > 1 && cells.columns > 1;

/** Such text is an entry that cannot be read, or the two ranges are a row apart. */
function refuseTextBesideNumber({ cells, start }: List, other: List): void {
  for (let i = other.start; i < start; i++) {
    const isNumber = typeof other.cells.values[i] === "number" || other.cells.typed(i);
    if (typeof cells.values[i] === "string" && isNumber && !isZero(other.cells, i) && !isZero(cells, i)) {
      cells.refuse(
        i,
        `has a number beside it in ${other.name}, so it is no heading. Correct it, or select ranges that start in the same row`,
      );
    }
  }
}

function isZero(cells: Cells, index: number): boolean {
  const typed = cells.typed(index);
  return (typed?.["."] ?? typed?.[","] ?? cells.values[index]) === 0;
}
