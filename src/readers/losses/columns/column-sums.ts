// Columns that are the sum of others, as incurred is of paid and outstanding.
import type { Column } from "./columns";
import { shareOf } from "../../table/figures";

/** Whether it holds in most rows, up to rounding. */
export function addsUp(whole: Column, parts: readonly Column[]): boolean {
  const rows = whole.numbers.flatMap((number, row) => (number ? [{ number, row }] : []));
  const sum = (row: number) => parts.reduce((total, { numbers }) => total + (numbers[row] ?? 0), 0);
  return shareOf(rows, ({ number, row }) => Math.abs(sum(row) - number) <= 2e-3 * Math.abs(number)) >= 0.7;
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
  const used = amounts.filter(({ numbers }) => numbers.some(Boolean));
  return wholes.findLast((whole) => {
    const others = used.filter((column) => column !== whole);
    if (whole.heading.preference <= -1 || others.some((other) => parts.includes(other) && addsUp(whole, [other])))
      return false;
    const groups = [
      others,
      others.filter((other) => parts.includes(other)),
      ...(others.length <= 8 ? smallGroups(others) : []),
    ];
    return groups.some(
      (group) => group.length > 1 && group.some((part) => parts.includes(part)) && addsUp(whole, group),
    );
  });
}

/** All subsets of up to four. */
function smallGroups<T>(items: readonly T[]): T[][] {
  const extend = (found: T[][], item: T) => [
    ...found,
    ...found.filter(({ length }) => length < 4).map((some) => [...some, item]),
  ];
  return items.reduce(extend, [[]]);
}
