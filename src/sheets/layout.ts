// A sheet that is laid out once, and written with formulas or with the values that they give.
import { blockAddress, cellAddress } from "../cells/address";
import type { Outcome } from "../core/outcome";
import type { Block, CellStyle, NewCell, StyledCell } from "../cells/workbook";

/** A cell with the pane's figure for it. Without a formula it is a constant, or lies in another cell's spill. */
export interface Figure {
  /** Missing where the pane has no one figure to compare, as for a spilled list. */
  readonly value?: Outcome<number | string>;
  readonly formula?: string;
  readonly spilled?: boolean;
  readonly style?: CellStyle;
  readonly format?: string;
}

export type Entry = Figure | string | null;

export class Layout {
  readonly rows: Entry[][] = [];

  /** The row that `add` fills next, counted from 0. */
  get next(): number {
    return this.rows.length;
  }

  put(row: number, column: number, entry: Entry): void {
    while (this.next <= row) this.add();
    const cells = this.rows[row];
    while (cells.length < column) cells.push(null);
    cells[column] = entry;
  }

  add(...entries: Entry[]): void {
    this.rows.push(entries);
  }

  section(title: string, note?: string): void {
    this.add();
    this.add({ value: title, style: "section" });
    if (note) this.note(note);
  }

  note(text: string): void {
    this.add({ value: text, style: "note" });
  }

  headings(...texts: string[]): void {
    this.add(...texts.map((value): Figure => ({ value, style: "heading" })));
  }

  /** A row of a label and one figure, whose address it returns. */
  line(label: string, figure: Figure, note?: string): string {
    this.add(label, figure, note ? { value: note, style: "note" } : null);
    return cellAddress(this.next - 1, 1, true);
  }

  /** The address of the next `rows` rows of a column. */
  ahead(column: number, rows: number): string {
    return blockAddress({ row: this.next, column, rows, columns: 1 }, true);
  }

  get extent(): Omit<Block, "sheet"> {
    return { row: 0, column: 0, rows: this.next, columns: Math.max(...this.rows.map((row) => row.length)) };
  }

  cells(as: "formulas" | "values"): NewCell[][] {
    return this.rows.map((row) => row.map((entry) => (isFigure(entry) ? toCell(entry, as) : entry)));
  }
}

export function isFigure(entry: Entry | undefined): entry is Figure {
  return typeof entry === "object" && entry !== null;
}

function toCell({ value, formula, spilled, style, format }: Figure, as: "formulas" | "values"): StyledCell {
  if (as === "formulas" && formula) return { formula: `=${formula}`, style, format };
  if (as === "formulas" && spilled) return { style, format };
  const shown = value instanceof Error ? "n/a" : value === Infinity ? "unlimited" : value;
  return { value: shown, style: as === "values" && style === "input" ? undefined : style, format };
}

export function input(value: number | string, format?: string): Figure {
  return { value, style: "input", format };
}
