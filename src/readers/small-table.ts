// The short tables that a user selects for the pane: a tower, or indices and volumes by year.
import { InputError, quote } from "../core/errors";
import { cellAddress } from "../cells/address";
import { Unreadable, type Notation } from "../cells/notations";
import type { Numbers } from "../cells/numbers";
import type { Area } from "../cells/workbook";

export interface TableCell {
  /** Text is trimmed; a blank or a dash is "". */
  readonly value: number | string;
  readonly address: string;
}

const MOST_CELLS = 10_000;

/** The visible rows that hold something, without the columns that hold nothing. */
export function tableRows(areas: readonly Area[]): TableCell[][] {
  if (areas.length !== 1) throw new InputError("Select the table as one block of cells.");
  const [{ values, hiddenRows, row, column }] = areas;
  if (values.length * (values[0]?.length ?? 0) > MOST_CELLS) {
    throw new InputError("The selection is too large. Select only the table.");
  }
  const rows = values
    .map((cells, i) =>
      cells.map((cell, j) => {
        const text = typeof cell === "object" ? (cell?.error ?? "") : String(cell).trim();
        const value = typeof cell === "number" ? cell : text.replace(/^[-–—]$/, "");
        return { value, address: cellAddress(row + i, column + j) };
      }),
    )
    .filter((cells, i) => !hiddenRows.includes(i) && cells.some(isFilled));
  if (rows.length === 0) throw new InputError("The selection is empty. Select the table first.");
  const used = rows[0].map((_, j) => rows.some((cells) => isFilled(cells[j])));
  return rows.map((cells) => cells.filter((_, j) => used[j]));
}

export function isFilled(cell: TableCell | undefined): cell is TableCell {
  return cell !== undefined && cell.value !== "";
}

/** A cell is held to what the field of the same kind accepts. */
export function readCell<T>({ value, address }: TableCell, notation: Pick<Notation<T>, "read">, numbers: Numbers): T {
  const text = typeof value === "number" ? numbers.exact(value) : value;
  try {
    return notation.read(text, numbers);
  } catch (error) {
    throw error instanceof Unreadable ? new InputError(`${address} holds ${quote(text)}. ${error.message}`) : error;
  }
}

/** The column of each kind, by its heading. A heading is of the first kind that it matches. */
export function findColumns<Kind extends string>(
  headings: readonly TableCell[],
  patterns: Readonly<Record<Kind, RegExp>>,
): Partial<Record<Kind, number>> {
  const columns: Partial<Record<Kind, number>> = {};
  headings.forEach(({ value, address }, j) => {
    const kind = (Object.keys(patterns) as Kind[]).find((key) => patterns[key].test(String(value)));
    if (!kind) return;
    const earlier = columns[kind];
    if (earlier !== undefined) {
      throw new InputError(`${headings[earlier].address} and ${address} both look like the ${kind}. Select only one.`);
    }
    columns[kind] = j;
  });
  return columns;
}
