// A sheet, laid out from the top down. Each part gives its cells, for the formulas of this sheet and of others.
import type { NewChart, NewSheet, StyledCell } from "../../cells/workbook";
import { replaceSheetNames } from "../../cells/address";
import { input, toCell, type Cell, type Entry, type Formula } from "./cell";
import { Ref } from "./ref";
import { Table } from "./table";

/** In characters. */
const [LABEL_WIDTH, FIGURE_WIDTH] = [36, 17];
const CHART_SIZE = { rows: 16, columns: 8 };

export class Sheet {
  private readonly rows: (Cell | undefined)[][] = [];
  private charted?: Pick<NewChart, "title" | "data"> & Partial<NewChart>;

  constructor(readonly name: string) {}

  /** From A1 to the last row and column in use. */
  get whole(): Ref {
    const columns = this.rows.reduce((widest, row) => Math.max(widest, row.length), 1);
    return this.ref(0, 0, this.rows.length, columns);
  }

  title(text: string): void {
    this.row({ value: text, style: "title" });
  }

  note(text: string): void {
    this.row({ value: text, style: "note" });
  }

  section(title: string, note?: string): void {
    this.row();
    this.row({ value: title, style: "section" });
    if (note) this.note(note);
  }

  /** The next row, from column A. Without entries it is blank. */
  row(...entries: Entry[]): Ref {
    return this.block([], [entries]);
  }

  /** Rows of cells, with the labels to the left of the first. It gives the cells without the labels. */
  block(labels: readonly Entry[], rows: readonly (readonly Entry[])[]): Ref {
    const top = this.rows.length;
    for (const [i, row] of rows.entries())
      this.rows.push([...labels.map((label) => (i ? null : label)), ...row].map(toCell));
    const columns = rows.reduce((widest, row) => Math.max(widest, row.length), 1);
    return this.ref(top, labels.length, rows.length, columns);
  }

  /** A label and one cell. */
  line(label: string, entry: Entry, note?: string): Ref {
    return this.block([label], [note ? [entry, { value: note, style: "note" }] : [entry]]).column(0);
  }

  input(label: string, value: number | string | undefined, format?: string, note?: string): Ref {
    return this.line(label, input(value, format), note);
  }

  figure(label: string, formula: Formula, format?: string, note?: string): Ref {
    return this.line(label, { formula, format }, note);
  }

  result(label: string, formula: Formula, format?: string, note?: string): Ref {
    return this.line(label, { formula, format, style: "result" }, note);
  }

  /** A table with these labels down its side. Columns can be added to it at any time. */
  table(heading: string, labels: readonly Entry[]): Table {
    this.row({ value: heading, style: "heading" });
    const side = this.block(
      [],
      labels.map((label) => [label]),
    );
    return new Table(side, (row, column, cell) => (this.rows[row][column] = cell));
  }

  /** A table with a row for each layer. */
  layers(count: number): Table {
    return this.table(
      "Layer",
      Array.from({ length: count }, (_, i) => `Layer ${i + 1}`),
    );
  }

  /** Draws the columns that a table has so far, by default to the right of everything else. */
  chart(title: string, table: Table, position?: NewChart["position"]): void {
    this.charted = { title, data: table.whole.block, position };
  }

  /** The last of the `widths` serves all further columns. */
  build(widths: readonly number[] = [LABEL_WIDTH, FIGURE_WIDTH]): NewSheet {
    const { columns } = this.whole.block;
    const { name, charted } = this;
    return {
      name,
      cells: this.rows.map((row) => Array.from(row, (cell) => this.written(cell))),
      columnWidths: Array.from({ length: columns }, (_, column) => widths[Math.min(column, widths.length - 1)]),
      chart: charted && { ...charted, position: charted.position ?? { row: 3, column: columns + 1, ...CHART_SIZE } },
    };
  }

  private written({ formula, ...rest }: Cell = {}): StyledCell {
    delete rest.spilled;
    if (formula === undefined) return rest;
    const text = typeof formula === "string" ? formula : formula();
    return { ...rest, formula: `=${replaceSheetNames(text, (name) => (name === this.name ? undefined : name))}` };
  }

  private ref(row: number, column: number, rows: number, columns: number): Ref {
    return new Ref({ sheet: this.name, row, column, rows, columns });
  }
}
