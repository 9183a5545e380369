import { reference } from "../../cells/address";
import type { Block } from "../../cells/workbook";

/** A cell or a block of cells. In a formula's text it becomes its address, which holds on any sheet. */
export class Ref {
  constructor(readonly block: Block) {}

  /** One row of it, counted from 0. Of a column, that is one cell. */
  at(row: number): Ref {
    return this.rows(row, 1);
  }

  rows(first: number, count: number): Ref {
    return new Ref({ ...this.block, row: this.block.row + first, rows: count });
  }

  /** One column of it, counted from 0. */
  column(column: number): Ref {
    return new Ref({ ...this.block, column: this.block.column + column, columns: 1 });
  }

  /** From its first cell to the last cell of another. */
  through({ block: last }: Ref): Ref {
    const { row, column } = this.block;
    return new Ref({ ...this.block, rows: last.row + last.rows - row, columns: last.column + last.columns - column });
  }

  toString(): string {
    return reference(this.block);
  }
}
