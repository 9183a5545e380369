// A sheet, laid out from the top down. Each part gives its cells, for the formulas of this sheet and of others.
import type { NewChart, NewSheet, StyledCell } from "../../cells/workbook";
import { replaceSheetNames } from "../../cells/address";
import { input, toCell, toFigure, toHeading, type Cell, type Entry, type Formula } from "./cell";
import { Ref } from "./ref";
import { Table } from "./table";

/** In characters. */
const [LABEL_WIDTH, FIGURE_WIDTH] = [36, 17];
const CHART_SIZE = { rows: 16, columns: 8 };

export class Sheet {
  private readonly rows: (Cell | undefined)[][] = [];
  private charted?: Pick<NewChart, "title" | "data" | "kind"> & { readonly place: "beside" | "below" };
  private headRows?: number;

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

  section(title: string, ...notes: string[]): void {
    this.row();
    this.row({ value: title, style: "section" });
    for (const note of notes) this.note(note);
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

  /** A label and one cell. A note is set off from the figure before it by spaces. */
  line(label: string, entry: Entry, note?: string): Ref {
    return this.block(
      [label],
      [[toFigure(entry), ...(note ? [{ value: `  ${note}`, style: "note" } as const] : [])]],
    ).column(0);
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

  /** Of rows that are laid out by hand. */
  headings(side: Entry, ...others: Entry[]): void {
    this.row(toHeading(side, "left"), ...others.map((heading) => toHeading(heading)));
  }

  /** A table with these labels down its side. Columns can be added to it at any time. */
  table(heading: Entry, labels: readonly Entry[]): Table {
    this.headings(heading);
    const side = this.block(
      [],
      labels.map((label) => [toFigure(label, "left")]),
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

  /** Draws the columns that a table has so far. Below everything else, it keeps the sheet to the width of a page. */
  chart(title: string, table: Table, place: "beside" | "below" = "beside", kind?: NewChart["kind"]): void {
    this.charted = { title, data: table.whole.block, place, kind };
  }

  /** Keeps the rows down to a table's headings in view, and at the top of each printed page. */
  keepHeadings(table: Table): void {
    this.headRows = table.labels.block.row;
  }

  /** The runs of cells that formulas spill into: row, column and number of rows. */
  get spills(): [number, number, number][] {
    const runs: [number, number, number][] = [];
    for (let column = 0, { columns } = this.whole.block; column < columns; column++) {
      this.rows.forEach((cells, row) => {
        if (!cells[column]?.spilled) return;
        if (this.rows[row - 1]?.[column]?.spilled) runs[runs.length - 1][2]++;
        else runs.push([row, column, 1]);
      });
    }
    return runs;
  }

  /** How many formulas an area has, and the runs of cells in it that formulas spill into. */
  formulasIn({ block: { row, rows } }: Ref): { count: number; spills: Ref[] } {
    const cells = this.rows.slice(row, row + rows).flat();
    const spills = this.spills.flatMap(([top, column, length]) => {
      const [from, to] = [Math.max(top, row), Math.min(top + length, row + rows)];
      return from < to ? this.ref(from, column, to - from, 1) : [];
    });
    return { count: cells.filter((cell) => cell?.formula !== undefined).length, spills };
  }

  /** The last of the `widths` serves all further columns. */
  build(widths: readonly number[] = [LABEL_WIDTH, FIGURE_WIDTH]): NewSheet {
    const { rows, columns } = this.whole.block;
    const { name, charted, headRows } = this;
    const corner = charted?.place === "below" ? { row: rows + 1, column: 0 } : { row: 3, column: columns + 1 };
    return {
      name,
      cells: this.rows.map((row) => Array.from(row, (cell) => this.written(cell))),
      columnWidths: Array.from({ length: columns }, (_, column) => widths[Math.min(column, widths.length - 1)]),
      chart: charted && {
        title: charted.title,
        data: charted.data,
        kind: charted.kind,
        position: { ...corner, ...CHART_SIZE },
      },
      frozen: headRows === undefined ? undefined : { rows: headRows, columns: 0 },
      page: { landscape: true, titleRows: headRows },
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
