// The heading of a triangle or of valuations. Unlike a list's, it may start like a number: it names ages and dates.
import { parseTypedNumber } from "../../cells/typed-numbers";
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
