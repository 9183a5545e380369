import type { CellStyle } from "../../cells/workbook";
import { input, toFigure, toHeading, type Cell, type Entry, type Formula } from "./cell";
import { Ref } from "./ref";

/** Turns a column, of this table or of another with the same rows, into its cell in the row at hand. */
export type At = (column: Ref) => Ref;

/** Rows under a line of headings. Each method adds columns at the right, and gives their cells. */
export class Table {
  private width = 1;

  constructor(
    /** The cells down its side. */
    readonly labels: Ref,
    private readonly put: (row: number, column: number, cell: Cell) => void,
  ) {}

  /** All that it has so far, with the headings. */
  get whole(): Ref {
    const { block } = this.labels;
    return new Ref({ ...block, row: block.row - 1, rows: block.rows + 1, columns: this.width });
  }

  /** The cells are aligned like their heading. */
  column(heading: Entry, entryAt: (row: number, at: At) => Entry | undefined): Ref {
    const { block } = this.labels;
    const column = block.column + this.width++;
    const head = toHeading(heading);
    this.put(block.row - 1, column, head);
    for (let row = 0; row < block.rows; row++) {
      this.put(
        block.row + row,
        column,
        toFigure(
          entryAt(row, (other) => other.at(row)),
          head.align,
        ),
      );
    }
    return new Ref({ ...block, column });
  }

  /** Rows beyond the values are left for the user to fill. */
  inputs(heading: Entry, values: readonly (number | string | undefined)[], format?: string): Ref {
    return this.column(heading, (row) => input(values[row], format));
  }

  /** A formula in each row. */
  each(heading: Entry, formula: (at: At, row: number) => string, format?: string, style?: CellStyle): Ref {
    return this.column(heading, (row, at) => ({ formula: () => formula(at, row), format, style }));
  }

  /** One formula that spills down the column: one call to the add-in is much faster than one for each row. */
  spill(heading: Entry, formula: Formula, format?: string, style?: CellStyle): Ref {
    return this.column(heading, (row) => ({ ...(row === 0 ? { formula } : { spilled: true }), format, style }));
  }

  /** A column that a formula to its left spills into. */
  spilled(heading: Entry, format?: string, style?: CellStyle): Ref {
    return this.column(heading, () => ({ spilled: true, format, style }));
  }
}
