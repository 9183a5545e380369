import { reference } from "../../cells/address";
import type { Block } from "../../cells/workbook";

/** A cell or a block of cells. In a formula's text it becomes its address, which holds on any sheet. */
export class Ref {
  constructor(
    readonly block: Block,
    private readonly spill?: Block,
  ) {}

  /**
   * The same cells, which a formula in the first of them fills. A cell or a column of them is then written as an INDEX
   * into the whole, which names that formula. Otherwise the sandbox may calculate a chain of spills out of order, and
   * keep an old figure.
   */
  asSpill(): Ref {
    return new Ref(this.block, this.block);
  }

  /** One row of it, counted from 0. Of a column, that is one cell. */
  at(row: number): Ref {
    return this.rows(row, 1);
  }

  rows(first: number, count: number): Ref {
    return new Ref({ ...this.block, row: this.block.row + first, rows: count }, this.spill);
  }

  /** One column of it, counted from 0. */
  column(column: number): Ref {
    return new Ref({ ...this.block, column: this.block.column + column, columns: 1 }, this.spill);
  }

  /** From its first cell to the last cell of another. */
  through({ block: last }: Ref): Ref {
    const { row, column } = this.block;
    return new Ref({ ...this.block, rows: last.row + last.rows - row, columns: last.column + last.columns - column });
  }

  toString(): string {
    const { block, spill = block } = this;
    const [down, across] = [block.row - spill.row, block.column - spill.column];
    if (down === 0 && across === 0) return reference(block);
    return `INDEX(${reference(spill)},${block.rows === 1 ? down + 1 : 0},${across + 1})`;
  }
}
