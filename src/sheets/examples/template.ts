// The parts of an example sheet. Each gives the address of its cells, for the formulas that follow.
import { blockAddress } from "../../cells/address";
import { input, Layout, type Figure } from "../layout";
import type { NewChart, NewSheet } from "../../cells/workbook";

export const AMOUNT = "#,##0";
export const RATE = "0.0%";
export const FINE_RATE = "0.00%";
export const FACTOR = "0.00";
export const FINE_FACTOR = "0.000";
export const WHOLE = "0";

type Value = number | string;

export interface Example {
  readonly title: string;
  /** One line, for the pane. */
  readonly summary: string;
  /** Lays out the sheet. */
  fill(sheet: Template): void;
}

export class Template {
  private readonly layout = new Layout();
  private charted?: Pick<NewChart, "title" | "data">;

  static of(example: Example, name: string): NewSheet {
    const template = new Template();
    const { layout } = template;
    layout.add({ value: example.title, style: "title" });
    layout.note("An example, not a real treaty. Overwrite the blue inputs: everything else is a formula.");
    example.fill(template);
    const { columns } = layout.extent;
    const position = { row: 3, column: columns + 1, rows: 16, columns: 8 };
    return {
      name,
      cells: layout.cells("formulas"),
      columnWidths: [36, ...new Array<number>(columns - 1).fill(17), 3],
      chart: template.charted && { ...template.charted, position },
    };
  }

  section(title: string, note?: string): void {
    this.layout.section(title, note);
  }

  input(label: string, value: Value, format?: string, note?: string): string {
    return this.layout.line(label, input(value, format), note);
  }

  figure(label: string, formula: string, format?: string, note?: string): string {
    return this.layout.line(label, { formula, format }, note);
  }

  result(label: string, formula: string, format: string, note?: string): string {
    return this.layout.line(label, { formula, format, style: "result" }, note);
  }

  /** A table with these labels down its side, to which columns are added. */
  table(heading: string, labels: readonly (Figure | string | null)[]): Table {
    this.layout.headings(heading);
    const top = this.layout.next;
    for (const label of labels) this.layout.add(label);
    return new Table(this.layout, top, labels.length);
  }

  /** A table with one row for each layer of a tower, given as [cover, deductible]. */
  tower(layers: readonly (readonly [number, number])[]): {
    table: Table;
    cover: string;
    deductible: string;
    layer: string;
  } {
    const table = this.layers(layers.length);
    const cover = table.inputs(
      "Cover",
      layers.map(([amount]) => amount),
      AMOUNT,
    );
    const deductible = table.inputs(
      "Deductible",
      layers.map(([, amount]) => amount),
      AMOUNT,
    );
    return { table, cover, deductible, layer: `${cover}, ${deductible}` };
  }

  layers(count: number): Table {
    return this.table(
      "Layer",
      Array.from({ length: count }, (_, i) => `Layer ${i + 1}`),
    );
  }

  /** Draws the columns that a table has so far. */
  chart(title: string, table: Table): void {
    this.charted = { title, data: table.block };
  }
}

export class Table {
  private columns = 1;

  constructor(
    private readonly layout: Layout,
    private readonly top: number,
    private readonly rows: number,
  ) {}

  /** The cells down its side. */
  get labels(): string {
    return this.addressOf(0);
  }

  /** With its headings. */
  get block(): NewChart["data"] {
    return { row: this.top - 1, column: 0, rows: this.rows + 1, columns: this.columns };
  }

  /** Rows beyond the values are left for the user to fill. */
  inputs(heading: string, values: readonly Value[], format?: string): string {
    return this.add(heading, (row) => ({ value: values[row], style: "input", format }));
  }

  /** One formula that spills down the column: one call to the add-in is much faster than one for each row. */
  spill(heading: string, formula: string | undefined, format: string, style?: "result"): string {
    return this.add(heading, (row) => ({ formula: row === 0 ? formula : undefined, format, style }));
  }

  /** A formula in each row. `at` turns the address of a column into that of its cell in this row. */
  each(heading: string, formula: (at: (column: string) => string) => string, format: string, style?: "result"): string {
    return this.add(heading, (row) => ({ formula: formula((column) => cellOf(column, row)), format, style }));
  }

  private add(heading: string, figureAt: (row: number) => Figure): string {
    const column = this.columns++;
    this.layout.put(this.top - 1, column, { value: heading, style: "heading" });
    for (let row = 0; row < this.rows; row++) this.layout.put(this.top + row, column, figureAt(row));
    return this.addressOf(column);
  }

  private addressOf(column: number): string {
    return blockAddress({ row: this.top, column, rows: this.rows, columns: 1 }, true);
  }
}

/** The cell of a column such as $B$5:$B$9 that lies so many rows under its first. */
export function cellOf(column: string, row: number): string {
  const [, letter, first] = column.split(/[$:]/);
  return `${letter}${Number(first) + row}`;
}
