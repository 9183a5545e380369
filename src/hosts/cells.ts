// What Excel and the sandbox have in common, so that a sheet reads and looks the same in both.
import { WorkbookError, type Block, type CellStyle, type NewCell, type StyledCell } from "../cells/workbook";

export type Rectangle = Omit<Block, "sheet">;

export function isOneCell(selected: readonly Rectangle[]): boolean {
  return selected.length === 1 && selected[0].rows * selected[0].columns === 1;
}

/** The cells that two rectangles share: one rectangle, or none. */
export function overlap(first: Rectangle, second: Rectangle): Rectangle[] {
  const row = Math.max(first.row, second.row);
  const column = Math.max(first.column, second.column);
  const rows = Math.min(first.row + first.rows, second.row + second.rows) - row;
  const columns = Math.min(first.column + first.columns, second.column + second.columns) - column;
  return rows > 0 && columns > 0 ? [{ row, column, rows, columns }] : [];
}

/** Excel's own limit for one range. More would exhaust the pane's memory. */
export const MOST_CELLS_READ = 5_000_000;

/** The number of cells to be read, if it is within the limit. */
export function checkSize(rectangles: readonly Rectangle[]): number {
  const cells = rectangles.reduce((sum, { rows, columns }) => sum + rows * columns, 0);
  if (cells <= MOST_CELLS_READ) return cells;
  throw new WorkbookError(
    "That is more than five million cells. Select only the columns of the losses and their dates.",
  );
}

export interface Look {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly size?: number;
  readonly color?: string;
  readonly fill?: string;
}

/** Inputs are blue on yellow, as is the custom in financial models. */
export const LOOKS: Readonly<Record<CellStyle, Look>> = {
  title: { bold: true, size: 15, color: "#1F3864" },
  section: { bold: true, size: 12, color: "#1F3864" },
  heading: { bold: true, color: "#FFFFFF", fill: "#1F3864" },
  input: { color: "#0000FF", fill: "#FFF9E5" },
  result: { bold: true, color: "#000000", fill: "#E2EFDA" },
  note: { italic: true, color: "#595959" },
};

/** A check that is open: dark red on pale red. */
export const LIT = { color: "#9C0006", fill: "#FFC7CE" };

export function styled(cell: NewCell | undefined): StyledCell {
  if (cell === null || cell === undefined) return {};
  return typeof cell === "object" ? cell : { value: cell };
}

export function widthOf(cells: readonly (readonly unknown[])[]): number {
  return cells.reduce((widest, row) => Math.max(widest, row.length), 0);
}

/** The width of a column of so many characters, in Excel's default font. */
export function columnPixels(characters: number): number {
  return Math.round(7 * characters + 5);
}

/** Whether a number format shows a day, a month or a year. Beside hours or seconds, "m" is minutes. */
export function isDateFormat(format: string): boolean {
  const codes = format.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, "");
  return /[dy]/i.test(codes) || (/m/i.test(codes) && !/[hs0#]/i.test(codes));
}

/** Up to `count` rows, evenly spread, in which a column holds a number. */
export function sampleNumberRows(values: readonly (readonly unknown[])[], column: number, count = 5): number[] {
  const rows: number[] = [];
  values.forEach((cells, row) => typeof cells[column] === "number" && rows.push(row));
  if (rows.length <= count) return rows;
  return Array.from({ length: count }, (_, i) => rows[Math.floor(((i + 0.5) * rows.length) / count)]);
}

export function mostAreDates(formats: readonly string[]): boolean {
  return 2 * formats.filter(isDateFormat).length > formats.length;
}

/** From A1 to the end of the cells in use. An empty sheet gives A1. */
export function fromA1(used: Rectangle | undefined): Rectangle {
  const [rows, columns] = used ? [used.row + used.rows, used.column + used.columns] : [0, 0];
  return { row: 0, column: 0, rows: Math.max(rows, 1), columns: Math.max(columns, 1) };
}

/** Excel compares sheet names without case. */
export function checkNamesAreFree(names: readonly string[], taken: readonly string[]): void {
  const used = new Set(taken.map((name) => name.toLowerCase()));
  for (const name of names) {
    if (used.has(name.toLowerCase())) {
      throw new WorkbookError(`There is already a sheet "${name}". Rename it, then try again.`);
    }
    used.add(name.toLowerCase());
  }
}

export const REFUSALS = {
  editing: "A cell is being edited. Press Enter or Esc in the sheet, then try again.",
  noCells: "Select some cells in the sheet, then try again.",
  protectedSheet: (sheet: string) => `The sheet "${sheet}" is protected. Unprotect it, or choose another sheet.`,
  missingSheet: (sheet: string) => `There is no sheet "${sheet}". It may have been renamed or deleted.`,
};
