// A reader's choices name columns by their letters. These carry them to a table in which the columns may have moved.
import type { Choices } from "../../../readers/losses/choices";
import type { TableChoices } from "../../../readers/table/named-table";

/** By the letter of their column. */
export type Headings = Readonly<Record<string, string>>;

/** Gives the letter that a column has now; nothing if its heading is gone, or stands twice and has moved. */
export type Move = (letter: string) => string | undefined;

export function moveBetween(before: Headings, now: Headings): Move {
  const plain = (heading = "") => heading.toLowerCase().replace(/\s+/g, " ").trim();
  return (letter) => {
    const heading = plain(before[letter]);
    if (plain(now[letter]) === heading) return letter;
    const found = Object.keys(now).filter((other) => plain(now[other]) === heading);
    return found.length === 1 ? found[0] : undefined;
  };
}

/** Whether the one table has most headings of the other, as a revision or next year's has. */
export function isLaidOutAlike(before: Headings, now: Headings): boolean {
  const letters = Object.keys(before);
  return 2 * letters.filter((letter) => moveBetween(before, now)(letter)).length > letters.length;
}

/** A choice whose column is gone is dropped, and the reader proposes or asks again. */
export function movedTableChoices<T extends TableChoices>(choices: T, move: Move): T {
  const { columns, scales } = choices;
  const kept = <Value>(entries: (readonly [string | undefined, Value | undefined])[]) =>
    Object.fromEntries(entries.filter((entry): entry is [string, Value] => !entry.includes(undefined)));
  return {
    ...choices,
    ...(columns && { columns: kept(Object.entries(columns).map(([role, letter]) => [role, letter && move(letter)])) }),
    ...(scales && { scales: kept(Object.entries(scales).map(([letter, factor]) => [move(letter), factor])) }),
  };
}

export function movedLossChoices(choices: Choices, move: Move): Choices {
  const lossColumns = choices.lossColumns?.flatMap((letter) => move(letter) ?? []);
  const isWhole = lossColumns?.length === choices.lossColumns?.length;
  const { dateColumn } = choices;
  return {
    ...choices,
    lossColumns: isWhole ? lossColumns : undefined,
    combine: isWhole ? choices.combine : undefined,
    dateColumn: dateColumn && move(dateColumn),
  };
}

/**
 * The choices that say what a cedant's columns and rows mean, and so hold for its next list too. Those about single
 * cells, units and what may be skipped are asked again. So is the latest of several valuations, which may be a new one.
 */
export function lastingLossChoices(choices: Choices): Choices {
  const {
    layout,
    lossColumns,
    combine = "sum",
    dateColumn,
    currency,
    measures,
    valuationRows,
    repeats,
    occurrences,
    zeros,
  } = choices;
  const isLatest = combine === "last" || combine === "last sum";
  return {
    ...{ layout, dateColumn, currency, measures, valuationRows, repeats, occurrences, zeros },
    ...(lossColumns && !isLatest && { lossColumns, combine }),
  };
}
