import type { Choices } from "./choices";
import type { Answer, LeftOut, Reason } from "./reading";
import { listed, Remarks } from "../table/remarks";
import { contentOf, type Cell, type Grid } from "../table/grid";

export interface Position {
  readonly row: number;
  readonly column: number;
}

/** One reading under way: its cells, the user's choices, and all that has to be told about it. */
export class Findings extends Remarks<Choices> {
  /** The questions that a failed check raises. Unlike the others, they leave a reading that could be used. */
  readonly checks = new Set<string>();
  /** Cells in rows of the list that hold figures, and yet give no loss. */
  readonly unread: Position[] = [];
  /** The measures that were taken, where a claim has a row for each. */
  measures?: readonly string[];
  /** The cells or headings that date the valuations of each year. */
  readonly valuedOn = new Map<number, Set<Cell>>();
  private readonly cellsLeftOut = new Map<number, LeftOut>();

  constructor(
    public grid: Grid,
    readonly choices: Choices,
  ) {
    super();
  }

  /** In the order of the cells. */
  get leftOut(): LeftOut[] {
    return [...this.cellsLeftOut].sort(([a], [b]) => a - b).map(([, cell]) => cell);
  }

  /** `amount` is for a cell that a verdict could make a loss. */
  leaveOut({ row, column }: Position, reason: Reason, amount?: number): void {
    const cell = { address: this.grid.address(row, column), reason };
    const content = amount ?? contentOf(this.grid.rows[row][column]);
    this.cellsLeftOut.set(row * this.grid.width + column, amount ? { ...cell, content, amount } : { ...cell, content });
  }

  /** Leaves out a whole row, under the first of its cells that holds anything. */
  leaveOutRow(row: number, reason: Reason): void {
    const column = this.grid.rows[row].findIndex((cell) => cell !== null);
    if (column >= 0) this.leaveOut({ row, column }, reason);
  }

  isHidden(row: number): boolean {
    return this.grid.isHidden(row) && !this.choices.includeHidden;
  }

  check(text: string, ...answers: Answer[]): void {
    this.checks.add(text);
    this.ask(text, ...answers);
  }

  addresses(cells: readonly Position[]): string {
    return listed(cells, ({ row, column }) => this.grid.address(row, column));
  }
}
