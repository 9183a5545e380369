// The heading of a triangle or of valuations. Unlike a list's, it may start like a number: it names ages and dates.
import { isLikelyDate } from "../../cells/dates";
import { parseTypedNumber } from "../../cells/typed-numbers";
import { isYear } from "../../cells/years";
import { startsLevel } from "../../core/development/triangle-shape";
import { InputError } from "../../core/errors";
import type { Cell } from "../worksheet/sent-range";
import { isTimeText } from "../worksheet/dates";
import { canBeHeading } from "../worksheet/headings";
import type { List } from "../worksheet/lists";

/** Rows of ages or dates. Further text is refused as an entry, so that a table of text fails without delay. */
const MOST_ROWS = 5;

/** "12 months", "1st", "2. Jahr", "12-24" or "120+". */
const AGE =
  /^\d{1,3}(?: ?[-–] ?\d{1,3}$|\+$|(?: ?[-–] ?\d{1,3}|[.+])? ?(?:st|nd|rd|th|months?|mths?|mos?|years?|yrs?|y|quarters?|monate?|jahre?|mois|ans?|meses|años?|mesi|ann[oi])\b)/i;
/** Months, or millions. */
const WITH_M = /^\s*(\d{1,3}) ?m\+?\s*$/i;

/** The first row under the heading. */
export function firstRowOf(table: List): number {
  const { rows, columns } = table.cells;
  let first = table.firstRow;
  for (let row = first, found = 0; row < rows && found < MOST_ROWS; row++) {
    const filled = [...table.cells.slice(row * columns, columns)].filter((value) => value !== 0);
    if (filled.length === 0) continue;
    const withM = filled.filter((value) => !isLabel(value));
    if (withM.length > 0 && !areMonths(table, row, withM)) break;
    [first, found] = [row + 1, found + 1];
  }
  return first;
}

function isLabel(value: Cell): boolean {
  if (typeof value !== "string" || parseTypedNumber(value) || WITH_M.test(value)) return false;
  return canBeHeading(value) || AGE.test(value.trim()) || isTimeText(value);
}

/** "12m, 24m, 36m" are months, unless amounts below are written in that way too. What could be either is refused. */
function areMonths({ cells }: List, row: number, texts: readonly Cell[]): boolean {
  const numbers = texts.map((text) => (typeof text === "string" ? Number(WITH_M.exec(text)?.[1]) : NaN));
  if (numbers.length < 2 || !numbers.every((number, j) => number > (numbers[j - 1] ?? -1))) return false;
  const isYearly = numbers.every((number, j) => number === numbers[0] + 12 * j);
  const below = (row + 1) * cells.columns;
  const inMillions = cells.findIndex((value) => typeof value === "string" && /m\s*$/i.test(value), below) >= 0;
  if (isYearly !== inMillions) return isYearly;
  return cells.refuse(
    cells.findIndex((value) => value === texts[0], row * cells.columns),
    "could be months or millions. Leave out a row of ages, or enter the amounts as numbers",
  );
}

/** A run this long of months, or of years, heads the columns. Shorter ones can be counts of claims. */
const AGES = [
  { step: 12, least: 3 },
  { step: 1, least: 4 },
];
/** The months between valuations. */
const MONTH_STEPS = [3, 6, 12];
const DAYS_IN_A_YEAR = [365, 366];

/** Years, dates and ages above a triangle are numbers, and would be taken for its oldest year. */
export function refuseNumberHeading(name: string, rows: readonly Float64Array[]): void {
  const top = [...rows[0].subarray(0, rows[0].findLastIndex(Boolean) + 1)];
  // Ages may start at 0, and end before the range does, but a row with a gap holds counts.
  const given = top[0] === 0 ? top.slice(1) : top;
  const areYears = given.every(isYear) && (risesBy(given, [1], 2) || risesBy(given, [-1], 2));
  if (areYears || (given.every(isLikelyDate) && risesBy(given, DAYS_IN_A_YEAR, 3))) {
    throw new InputError(
      `${name}: the first row holds calendar years or dates. Select only the amounts, with a column for each age.`,
    );
  }
  const areAges = AGES.some(({ step, least }) => given[0] === step && risesBy(given, [step], least));
  // Counts can run like these too, but then the next year is a step shorter.
  const mayBeAges = (top[0] === 0 && risesBy(top, [1], 4)) || MONTH_STEPS.some((step) => risesBy(top, [step], 3));
  if (areAges || (mayBeAges && startsLevel(rows))) {
    throw new InputError(`${name}: the first row holds the ages. Select only the amounts.`);
  }
}

function risesBy(values: readonly number[], steps: readonly number[], least: number): boolean {
  return values.length >= least && values.every((value, j) => j === 0 || steps.includes(value - values[j - 1]));
}
