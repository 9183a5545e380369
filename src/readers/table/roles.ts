// Each column with the role that it has in a reading, and the choices by which a user gives it another.
import { showDate } from "../../cells/dates";
import { InputError, show } from "../../core/errors";
import { textOf, type Cell, type Grid } from "./grid";
import { dayIn } from "./times";

/** The choices that every reader takes. */
export interface CommonChoices {
  /** Whether the table runs down columns or along rows. Along rows, a "column" is a row number, such as "3". */
  readonly layout?: "columns" | "rows";
  /** Columns that are not read, by their letters. */
  readonly ignored?: readonly string[];
  /** Keeps only the rows that hold one of these texts, under the letter of a column. A blank is "". */
  readonly only?: Readonly<Record<string, readonly string[]>>;
  /** The unit that a title beyond the cells states, such as 1000. */
  readonly titleUnit?: number;
}

export interface ShownColumn {
  /** Its letter; in a table that runs along rows, the number of the row. */
  readonly name: string;
  readonly heading: string;
  /** Its first few, as text. */
  readonly values: readonly string[];
  /** Missing if it is not read. */
  readonly role?: string;
  /** Every text in it, before any filter, if they are few enough to choose from. */
  readonly kinds?: readonly string[];
}

/** What one reader can make of a column. */
export interface Roles<Choices> {
  /** In words, in the order in which they are offered. */
  readonly names: Readonly<Record<string, string>>;
  /** The roles that several columns can have, which are then added. */
  readonly added: readonly string[];
  /** The choices with a role for just these columns. */
  give(choices: Choices, role: string, columns: readonly string[]): Choices;
}

const SHOWN_VALUES = 3;
/** Enough for the years of any experience period, and for the classes of any portfolio. */
const MOST_KINDS = 40;

export function showColumn(grid: Grid, rows: readonly number[], column: number, isDate = grid.hasDateFormat(column)) {
  const values: string[] = [];
  const kinds = new Set<string>();
  for (const row of rows) {
    const cell = grid.rows[row][column];
    if (cell !== null && values.length < SHOWN_VALUES) values.push(showCell(cell, isDate));
    if (kinds.add(textOf(cell)).size > MOST_KINDS) break;
  }
  const isFilter = kinds.size > 1 && kinds.size <= MOST_KINDS && !isDate;
  return { name: grid.columnName(column), values, ...(isFilter && { kinds: [...kinds] }) };
}

function showCell(cell: Cell, isDate?: boolean): string {
  const day = typeof cell === "object" || (isDate && typeof cell === "number") ? dayIn(cell) : undefined;
  // A year or a code has no separators.
  return day ? showDate(day) : typeof cell === "number" && Math.abs(cell) >= 1e4 ? show(cell) : textOf(cell);
}

/** The rows that pass the user's filters. */
export function filtered(grid: Grid, rows: readonly number[], only: CommonChoices["only"] = {}): number[] {
  const filters = Array.from({ length: grid.width }, (_, column) => ({ column, texts: only[grid.columnName(column)] }));
  const tests = filters.filter(({ texts }) => Array.isArray(texts));
  return rows.filter((row) => tests.every(({ column, texts }) => texts.includes(textOf(grid.rows[row][column]))));
}

/** The choices under which a column has a role, or none. With `isAdded` it joins those that have it, and else it replaces them. */
export function withRole<Choices extends CommonChoices>(
  roles: Roles<Choices>,
  columns: readonly ShownColumn[],
  choices: Choices,
  { name, role, isAdded = false }: { name: string; role?: string; isAdded?: boolean },
): Choices {
  const others = (each?: string) =>
    columns.flatMap((column) => (each && column.role === each && column.name !== name ? column.name : []));
  const before = columns.find((column) => column.name === name)?.role;
  const freed =
    before && before !== role && before in roles.names ? roles.give(choices, before, others(before)) : choices;
  const ignored = (choices.ignored ?? []).filter((other) => other !== name);
  if (!role) return { ...freed, ignored: [...ignored, name] };
  return { ...roles.give(freed, role, isAdded ? [...others(role), name] : [name]), ignored };
}

/** The choices under which only the rows with these texts in a column count; all rows, without `texts`. */
export function withFilter<Choices extends CommonChoices>(
  choices: Choices,
  name: string,
  texts?: readonly string[],
): Choices {
  const others = Object.entries(choices.only ?? {}).filter(([other]) => other !== name);
  return { ...choices, only: Object.fromEntries(texts ? [...others, [name, texts]] : others) };
}

/** A table that cannot be read as it stands, with its columns: another role for one of them may mend it. */
export class Refusal extends InputError {
  constructor(
    message: string,
    readonly columns: readonly ShownColumn[],
  ) {
    super(message);
  }
}
