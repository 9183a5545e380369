import { InputError, show } from "../../core/errors";
import { cellAddress, columnName } from "../../cells/address";
import { serialOfTime } from "../../cells/dates";

/** Text is trimmed, and a blank is `null`. `serial` is a cell that is known to be a date. */
export type Cell = number | string | null | { readonly error: string } | { readonly serial: number };

export type Row = readonly Cell[];

/** What the sheet knows beyond the values. Rows and columns are those of the cells, from 0. */
export interface SheetFacts {
  sheetRow(row: number): number;
  sheetColumn(column: number): number;
  formula(row: number, column: number): string | null | undefined;
  isHidden(row: number): boolean;
  /** Undefined where the formats are not known. */
  hasDateFormat(column: number): boolean | undefined;
}

/** A million losses in twenty columns. */
const MOST_CELLS = 20_000_000;

/** The cells as a rectangle in which the list runs down the columns. */
export class Grid {
  private constructor(
    readonly rows: readonly Row[],
    readonly width: number,
    private readonly facts: SheetFacts,
    /** Whether the grid's columns are the sheet's rows. */
    readonly turned: boolean,
    private readonly mended?: ReadonlyMap<number, Row>,
  ) {}

  static of(values: readonly unknown[], facts: SheetFacts): Grid {
    const width = values.reduce<number>((most, row) => Math.max(most, Array.isArray(row) ? row.length : 1), 0);
    if (values.length * width > MOST_CELLS) {
      throw new InputError(`There are more than ${show(MOST_CELLS)} cells, which is the limit. Select fewer columns.`);
    }
    const rows = Array.from(values, (row) => {
      const given: readonly unknown[] = Array.isArray(row) ? row : [row];
      const cells = new Array<Cell>(width);
      for (let column = 0; column < width; column++) cells[column] = toCell(given[column]);
      return cells;
    });
    return new Grid(rows, width, facts, false);
  }

  turn(): Grid {
    const rows = Array.from({ length: this.width }, (_, column) => this.rows.map((row) => row[column]));
    return new Grid(rows, this.rows.length, this.facts, !this.turned);
  }

  /** With other cells in some rows, of which the sheet's formulas then say nothing. */
  withRows(mended: ReadonlyMap<number, Row>): Grid {
    const rows = this.rows.map((cells, row) => mended.get(row) ?? cells);
    return new Grid(rows, this.width, this.facts, this.turned, new Map([...(this.mended ?? []), ...mended]));
  }

  /** The first column's texts as fields, which are given the places to its right. */
  split(separator: string): Grid {
    const { facts } = this;
    const fields = this.rows.map(([cell]) => (typeof cell === "string" ? cell.split(separator) : [cell]));
    const sheetColumn = (column: number) => facts.sheetColumn(0) + column;
    return Grid.of(fields, { ...facts, sheetColumn, formula: () => undefined, hasDateFormat: () => undefined });
  }

  /** The sheet's row and column of a cell. */
  place(row: number, column: number): [number, number] {
    return [this.facts.sheetRow(this.turned ? column : row), this.facts.sheetColumn(this.turned ? row : column)];
  }

  address(row: number, column: number): string {
    return cellAddress(...this.place(row, column));
  }

  columnName(column: number): string {
    return this.turned ? String(this.facts.sheetRow(column) + 1) : columnName(this.facts.sheetColumn(column));
  }

  formula(row: number, column: number): string | undefined {
    if (this.mended?.has(row)) return undefined;
    return (this.turned ? this.facts.formula(column, row) : this.facts.formula(row, column)) ?? undefined;
  }

  isHidden(row: number): boolean {
    return !this.turned && this.facts.isHidden(row);
  }

  hasDateFormat(column: number): boolean | undefined {
    return this.turned ? undefined : this.facts.hasDateFormat(column);
  }
}

export function isError(cell: Cell): cell is { readonly error: string } {
  return typeof cell === "object" && cell !== null && "error" in cell;
}

/** A cell as the user would quote it. */
export function contentOf(cell: Cell): string | number {
  if (cell === null) return "";
  if (typeof cell !== "object") return cell;
  return "error" in cell ? cell.error : cell.serial;
}

export const textOf = (cell: Cell): string => (typeof cell === "string" ? cell : String(contentOf(cell)));

/** Error codes in any language: #N/A, #DIV/0!, #WERT!, #¿NOMBRE?, and the hashes of a column too narrow. */
const ERROR_CODE = /^#(?:[¿¡]?[\p{Lu}/_.\d]+[!?]|N\/[ABD]|NV|GETTING_DATA|#{2,})$/u;

/** Invisible marks, which go, and full-width digits and letters, which become plain ones. */
const ODD_CHARACTERS = /[\u200b-\u200f\ufeff\uff01-\uff5e]/g;
const plain = (character: string) => (character > "\uff00" ? character.normalize("NFKC") : "");

function toCell(value: unknown): Cell {
  if (typeof value === "number") return Number.isFinite(value) ? value : { error: "#NUM!" };
  if (typeof value === "string") {
    const text = value.replace(ODD_CHARACTERS, plain).trim();
    return text === "" ? null : text[0] === "#" && ERROR_CODE.test(text) ? { error: text } : text;
  }
  if (value === null || value === undefined) return null;
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value === "bigint") return toCell(Number(value));
  // `instanceof` would miss a date made in another realm.
  if (Object.prototype.toString.call(value) === "[object Date]") return dateCell(value as Date);
  const { error } = value as { error?: unknown };
  return { error: typeof error === "string" ? error : "#VALUE!" };
}

/** Libraries give a day as midnight in UTC or as midnight in local time. */
function dateCell(date: Date): Cell {
  const time = date.getTime();
  if (Number.isNaN(time)) return { error: "#VALUE!" };
  const serial = serialOfTime(time);
  return {
    serial: Number.isInteger(serial)
      ? serial
      : serialOfTime(Date.UTC(date.getFullYear(), date.getMonth(), date.getDate())),
  };
}
