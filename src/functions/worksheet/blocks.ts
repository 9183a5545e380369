// A table that was selected in place of one of its columns. Losses by class, side by side, are still one list.
import { isYear } from "../../cells/years";
import { InputError, quote } from "../../core/errors";
import type { Work } from "../../core/work";
import type { Cells } from "./cells";

/** Classes of one portfolio differ by less. A year, a count or a factor beside amounts differs by more. */
const SMALLER = 100;
/** The years of a list follow closely on each other. Amounts near 2,000 are spread more widely. */
const WIDEST_STEP = 4;
const SUM_ROUNDING = 1e-9;
/** A table has few columns. A wider block is a list of scenarios or years, whose first columns show the same. */
const MOST_COLUMNS = 20;

const words = (text: string) => new Set(text.split(" "));
/** A heading is judged only if it has nothing but these words: "Accident year", but not "Prior year". */
const FILLERS = words(
  "of the in loss losses claim claims event accident underwriting uw policy treaty calendar report reporting",
);
const NO_AMOUNTS = words(
  "year years yr ay uy uwy jahr année annee date datum ilf ilfs factor probability prob index count number no nr id rank " +
    "weight frequency rate ratio share total",
);
/** These are amounts, but not a further class of the amounts beside them. */
const OTHER_AMOUNTS = words("paid reserve reserves outstanding premium gnpi limit deductible");

/** The word by which a heading names something else than a class of the list's amounts. */
function otherThingIn(heading: string): string | undefined {
  const given =
    heading
      .toLowerCase()
      .replace(/\(.*\)/, "")
      .match(/[\p{L}\d]+/gu) ?? [];
  const telling = given.filter((word) => !FILLERS.has(word));
  return telling.every((word) => NO_AMOUNTS.has(word) || OTHER_AMOUNTS.has(word)) ? telling.at(-1) : undefined;
}

/** The text nearest above a column's entries. */
export function headingOf(cells: Cells, start: number, column: number): string | undefined {
  let heading: string | undefined;
  for (let index = column; index < start; index += cells.columns) {
    const value = cells.at(index);
    if (typeof value === "string") heading = value;
  }
  return heading;
}

/** `indices` are the cells of the numbers, which are above 0. `what` is the list's word for them. */
export function* refuseOtherLines(
  cells: Cells,
  start: number,
  indices: ArrayLike<number>,
  numbers: readonly number[],
  what: string,
): Work<void> {
  const { rows, columns } = cells;
  if (rows === 1 || columns === 1 || indices.length === 0) return;
  const refuse = (line: string, why: string) => {
    throw new InputError(`${cells.name}: ${line} ${why}, so it holds no ${what}. Select only the ${what}.`);
  };
  const flat = new Float64Array(cells.length);
  for (let i = 0; i < indices.length; i++) flat[indices[i]] = numbers[i];
  yield 0;
  const top = Math.floor(indices[0] / columns);
  const rowAt = (row: number) => flat.subarray(row * columns, (row + 1) * columns);
  const columnAt = (column: number) => {
    const line = new Float64Array(rows - top);
    for (let row = top; row < rows; row++) line[row - top] = flat[row * columns + column];
    return line;
  };

  const lines = Array.from({ length: Math.min(columns, MOST_COLUMNS) }, (_, column) => ({
    column,
    values: columnAt(column),
  }))
    .filter(({ values }) => values.some(Boolean))
    .map((line) => ({ ...line, heading: headingOf(cells, start, line.column) ?? "" }));
  yield 0;
  const named = lines.find(({ heading }) => otherThingIn(heading));
  if (named && lines.some(({ heading }) => otherThingIn(heading) !== otherThingIn(named.heading))) {
    refuse(`column ${named.column + 1}`, `is headed ${quote(named.heading)}`);
  }
  for (const { column, values } of lines) {
    const why = whyOther(
      values,
      lines.flatMap((other) => (other.column === column ? [] : [other.values])),
    );
    if (why) refuse(`column ${column + 1}`, why);
  }
  // Each column's smallest entry under the first row stands for the rest of it.
  const rest = new Float64Array(columns);
  for (let i = (top + 1) * columns; i < flat.length; i++)
    if (flat[i]) rest[i % columns] = Math.min(rest[i % columns] || Infinity, flat[i]);
  const why = rest.some(Boolean) && whyOther(rowAt(top), [rest]);
  if (why) refuse(`row ${top + 1}`, why);
}

/** How a line differs from the lines beside it, if it plainly does. */
function whyOther(line: Float64Array, others: readonly Float64Array[]): string | undefined {
  if (areYears(line) && !others.every(areYears)) return "is calendar years";
  if (areProbabilities(line) && !others.every(areProbabilities)) return "is probabilities that add up to 1";
  const isSmaller = (other: Float64Array) => {
    let pairs = 0;
    for (let i = 0; i < line.length; i++) {
      if (!line[i] || !other[i]) continue;
      if (SMALLER * line[i] > other[i]) return false;
      pairs++;
    }
    return pairs > 1;
  };
  return others.some(isSmaller) ? "is a hundred times smaller than the rest throughout" : undefined;
}

/** Two or more calendar years that lie close together. One round number repeated, such as 2,000, is an amount. */
export function areYears(line: Float64Array): boolean {
  if (!line.every((value) => value === 0 || isYear(value))) return false;
  const given = line.filter(Boolean);
  const years = [...new Set(given)];
  if (years.length < 2) return given.length > 1 && years[0] % 50 !== 0;
  return Math.max(...years) - Math.min(...years) <= WIDEST_STEP * (years.length - 1);
}

function areProbabilities(line: Float64Array): boolean {
  return line.every((value) => value < 1) && Math.abs(line.reduce((sum, value) => sum + value, 0) - 1) <= SUM_ROUNDING;
}

/** The years are often selected in place of their volumes or counts: each once, or one for each loss. */
export function refuseCalendarYears(name: string, numbers: readonly number[], what: string): void {
  if (!numbers.every((number) => number === 0 || isYear(number))) return;
  const years = [...new Set(numbers)].filter(Boolean);
  const [first, last] = [Math.min(...years), Math.max(...years)];
  const isRun = (sign: number) => years.every((year, i) => i === 0 || [1, 2].includes(sign * (year - years[i - 1])));
  if (years.length > 1 && (last - first === years.length - 1 || isRun(1) || isRun(-1))) {
    throw new InputError(`${name} holds the calendar years ${first} to ${last}. Give the ${what} of those years.`);
  }
}
