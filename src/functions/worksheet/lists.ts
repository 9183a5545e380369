import { indicesWhere } from "../../core/numerics/arrays";
import { finish, type Work } from "../../core/work";
import { refuseCalendarYears, refuseOtherLines } from "./blocks";
import { readNumber, type CellReader, type Cells } from "./cells";
import { Entries, type HeadedCells } from "./entries";
import { canBeHeading, endOfCurrencyHeading, isDash, isFree, isNil } from "./headings";
import { refuseTotal } from "./totals";

/** More texts than a heading has. The rest are entries, so that a column of text is refused without delay. */
const MOST_HEADINGS = 20_000;

/** A row, column or block of entries, possibly under a heading. */
export class List implements HeadedCells {
  /** With 0 for every word that means it. */
  readonly cells: Cells;
  readonly start: number;
  /** How many texts the heading has. */
  private readonly texts: number;
  private found?: Entries;

  /** `isEntry` tells the texts that are entries though they are no numbers, such as dates or models. */
  constructor(
    private readonly given: Cells,
    isEntry: (text: string) => boolean = () => false,
    holds?: "rates",
  ) {
    const cells = given.withZeros(holds === "rates" ? (value) => isNil(value) || isFree(value) : isNil);
    let [start, texts, headed] = [0, 0, 0];
    for (let i = 0; i < cells.length && texts < MOST_HEADINGS; i++) {
      const value = cells.at(i);
      if (i >= headed) headed = endOfCurrencyHeading(cells, i);
      if (typeof value === "string" && !isEntry(value) && (i < headed || canBeHeading(value)))
        [start, texts] = [i + 1, texts + 1];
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
    if ((yield* losses.numbersInSteps()).some((amount) => amount < 0)) {
      // A total may be net of the recoveries.
      yield* losses.refuseTotal();
      losses = this.where((index) => cells.number(index) > 0);
      yield* losses.numbersInSteps();
    }
    yield* refuseOtherLines(this.cells, this.start, losses.indices, losses.numbers, "losses");
    yield* losses.refuseTotal();
    return (this.found = losses);
  }

  /** The entries that are the volumes of years. A year whose volume is 0 is none. */
  *volumes(): Work<Entries> {
    const volumes = this.nonZero();
    const [indices, numbers] = [volumes.indices, yield* volumes.numbersInSteps()];
    yield* refuseOtherLines(this.cells, this.start, indices, numbers, "volumes");
    yield 0;
    refuseCalendarYears(this.name, numbers, "volumes");
    refuseTotal(this.cells, indices, numbers, "volumes");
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
