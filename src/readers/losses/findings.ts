import type { Choices } from "./choices";
import type { Answer, LeftOut, Reason, Remark } from "./reading";
import { contentOf, type Grid } from "./grid";

export interface Position {
  readonly row: number;
  readonly column: number;
}

/** One reading under way: its cells, the user's choices, and all that has to be told about it. */
export class Findings {
  readonly notes: Remark[] = [];
  readonly questions: Remark[] = [];
  private readonly cellsLeftOut = new Map<number, LeftOut>();

  constructor(
    readonly grid: Grid,
    readonly choices: Choices,
  ) {}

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

  note(text: string, ...answers: Answer[]): void {
    if (!this.notes.some((note) => note.text === text)) this.notes.push({ text, answers });
  }

  ask(text: string, ...answers: Answer[]): void {
    if (!this.questions.some((question) => question.text === text)) this.questions.push({ text, answers });
  }

  addresses(cells: readonly Position[]): string {
    return listed(cells, ({ row, column }) => this.grid.address(row, column));
  }
}

/** "A, B and C", or "A, B, C and 4 more". */
export function listed<T>(items: readonly T[], nameOf: (item: T) => string = String): string {
  const names = items.length > 4 ? [...items.slice(0, 3).map(nameOf), `${items.length - 3} more`] : items.map(nameOf);
  return names.length < 2 ? names.join("") : `${names.slice(0, -1).join(", ")} and ${names.at(-1)}`;
}
