// Finds cells on a written sheet by their labels, which hold when the user has inserted rows or columns.
import { cellAddress } from "../../cells/address";
import { DAYS_1900_TO_1904, type Area, type CellValue, type Place } from "../../cells/workbook";

export interface Found extends Place {
  /** Of its row. */
  readonly label: CellValue;
  readonly value: CellValue;
}

export class Contents {
  /** The column of the labels: the first in use. */
  private readonly side: number;

  /** The area starts at A1. */
  constructor(readonly area: Pick<Area, "sheet" | "values" | "formulas" | "countsFrom1904">) {
    const { values } = area;
    this.side = Math.max(
      values.find((row) => row.some((cell) => cell !== null))?.findIndex((cell) => cell !== null) ?? 0,
      0,
    );
  }

  /** The cell beside a label. Where a section has the same title as a line, it is the line's. */
  line(label: string): Found | undefined {
    const cells = this.rowsLabelled(label).map((row) => this.cell(row, this.side + 1));
    return cells.find(({ value }) => value !== null) ?? cells.at(-1);
  }

  /** The first so many cells beside a label, by default as far as its row has any. */
  across(label: string, count?: number): Found[] {
    return this.rowsLabelled(label).flatMap((row) => {
      const length = count ?? this.area.values[row].findLastIndex((cell) => cell !== null) - this.side;
      return Array.from({ length }, (_, i) => this.cell(row, this.side + 1 + i));
    });
  }

  /** The cell of a line, and the cells under it that have no label of their own. */
  lines(label: string): Found[] {
    const first = this.line(label);
    return first ? [first, ...this.downFrom(first, ({ label, value }) => label === null && value !== null)] : [];
  }

  /** The cells under a heading, down to the table's end: in the first table that has it, from a section's title on. */
  column(heading: string, section?: string): Found[] {
    const [start] = section === undefined ? [0] : this.rowsLabelled(section);
    const columnIn = (cells: readonly CellValue[]) => cells.indexOf(heading, this.side + 1);
    const row = this.area.values.findIndex((cells, i) => i >= start && columnIn(cells) >= 0);
    if (row < 0) return [];
    return this.downFrom(this.cell(row, columnIn(this.area.values[row])), ({ label }) => label !== null);
  }

  /** What a date on this sheet lacks to be counted from 1900. */
  get dateShift(): number {
    return this.area.countsFrom1904 ? DAYS_1900_TO_1904 : 0;
  }

  private downFrom({ row, column }: Found, belongs: (cell: Found) => boolean): Found[] {
    const cells: Found[] = [];
    for (let i = row + 1; i < this.area.values.length && belongs(this.cell(i, column)); i++) {
      cells.push(this.cell(i, column));
    }
    return cells;
  }

  private rowsLabelled(label: string): number[] {
    return this.area.values.flatMap((cells, row) => (cells[this.side] === label ? row : []));
  }

  private cell(row: number, column: number): Found {
    const cells = this.area.values[row];
    return { sheet: this.area.sheet, row, column, label: cells[this.side] ?? null, value: cells[column] ?? null };
  }
}

/** For people to read: "Inputs!B12". */
export function placeName({ sheet, row, column }: Place): string {
  return `${sheet}!${cellAddress(row, column)}`;
}
