// Columns that are the sum of others, as incurred is of paid and outstanding.
import type { Column } from "./columns";
import { shareOf } from "../../table/figures";

/** Whether it holds in most rows, or in this `share` of them, up to rounding. */
export function addsUp(whole: Column, parts: readonly Column[], share = 0.7): boolean {
  const rows = whole.numbers.flatMap((number, row) => (number ? [{ number, row }] : []));
  const sum = (row: number) => parts.reduce((total, { numbers }) => total + (numbers[row] ?? 0), 0);
  return shareOf(rows, ({ number, row }) => Math.abs(sum(row) - number) <= 2e-3 * Math.abs(number)) >= share;
}

/** More columns than this are periods, not parts. */
const MOST_COLUMNS = 40;

/** The last of `wholes` that is the sum of several of the `amounts`, with one of `parts` among them. */
export function findSum(
  wholes: readonly Column[],
  amounts: readonly Column[],
  parts: readonly Column[],
): Column | undefined {
  if (amounts.length > MOST_COLUMNS) return undefined;
  return wholes.findLast((whole) => {
    const others = amounts.filter((column) => column !== whole && column.numbers.some(Boolean));
    const own = others.filter((other) => parts.includes(other));
    if (whole.heading.preference <= -1 || own.some((part) => addsUp(whole, [part]))) return false;
    return [own, ...groupsAmong(others)].some(
      (group) => group.length > 1 && group.some((part) => own.includes(part)) && addsUp(whole, group),
    );
  });
}

/** The most columns among `others` that add up to `whole`. */
export function partsOfSum(whole: Column, others: readonly Column[]): readonly Column[] | undefined {
  const groups = groupsAmong(others).filter((group) => group.length > 1 && addsUp(whole, group));
  return groups.sort((a, b) => b.length - a.length)[0];
}

/** Eight columns have 162 groups of up to four. */
const MOST_COLUMNS_TO_COMBINE = 8;

function groupsAmong(columns: readonly Column[]): (readonly Column[])[] {
  return [columns, ...(columns.length <= MOST_COLUMNS_TO_COMBINE ? smallGroups(columns) : [])];
}

/** All subsets of up to four. */
function smallGroups<T>(items: readonly T[]): T[][] {
  const extend = (found: T[][], item: T) => [
    ...found,
    ...found.filter(({ length }) => length < 4).map((some) => [...some, item]),
  ];
  return items.reduce(extend, [[]]);
}
