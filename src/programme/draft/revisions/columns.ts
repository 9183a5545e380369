// A reader's choices name columns by their letters. These carry them to a table in which the columns may have moved.
import type { Choices } from "../../../readers/losses/choices";
import type { TableChoices } from "../../../readers/table/named-table";
import type { CommonChoices } from "../../../readers/table/roles";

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

const kept = <Value>(entries: (readonly [string | undefined, Value | undefined])[]) =>
  Object.fromEntries(entries.filter((entry): entry is [string, Value] => !entry.includes(undefined)));

/** One column, several or none (`null`). Nothing if one of them is gone. */
function moved<Letters extends string | readonly string[] | null | undefined>(letters: Letters, move: Move) {
  if (!letters) return letters;
  const now = [letters].flat().map((letter) => move(letter));
  return now.includes(undefined) ? undefined : ((typeof letters === "string" ? now[0] : now) as Letters);
}

function movedCommonChoices({ ignored, only }: CommonChoices, move: Move): CommonChoices {
  return {
    ...(ignored && { ignored: ignored.flatMap((letter) => move(letter) ?? []) }),
    ...(only && { only: kept(Object.entries(only).map(([letter, texts]) => [move(letter), texts])) }),
  };
}

/** A choice whose column is gone is dropped, and the reader proposes or asks again. */
export function movedTableChoices<T extends TableChoices>(choices: T, move: Move): T {
  const { columns, scales } = choices;
  return {
    ...choices,
    ...movedCommonChoices(choices, move),
    ...(columns && { columns: kept(Object.entries(columns).map(([role, letters]) => [role, moved(letters, move)])) }),
    ...(scales && { scales: kept(Object.entries(scales).map(([letter, factor]) => [move(letter), factor])) }),
  };
}

/** Besides those of the losses. */
const LOSS_LIST_COLUMNS = [
  ...["dateColumn", "statedYearColumn", "policyDateColumn", "limitColumn", "costColumns"],
  ...["claimColumn", "occurrenceColumn", "currencyColumn", "valuationColumn"],
] as Extract<keyof Choices, `${string}Column${"" | "s"}`>[];

const columnsOf = (choices: Choices, move: Move): Choices =>
  Object.fromEntries(
    LOSS_LIST_COLUMNS.flatMap((role) => (role in choices ? [[role, moved(choices[role], move)]] : [])),
  );

export function movedLossChoices(choices: Choices, move: Move): Choices {
  const lossColumns = moved(choices.lossColumns, move);
  return {
    ...choices,
    ...movedCommonChoices(choices, move),
    ...columnsOf(choices, move),
    lossColumns,
    combine: choices.lossColumns && !lossColumns ? undefined : choices.combine,
  };
}

/**
 * The choices that say what a cedant's columns and rows mean, and so hold for its next list too. Those about single
 * cells, units and what may be skipped are asked again. So is the latest of several valuations, which may be a new one.
 */
export function lastingLossChoices(choices: Choices): Choices {
  const { layout, ignored, only, currency, measures, valuationRows, repeats, occurrences, zeros } = choices;
  const { lossColumns, combine = "sum" } = choices;
  const isLatest = combine === "last" || combine === "last sum";
  return {
    ...{ layout, ignored, only, currency, measures, valuationRows, repeats, occurrences, zeros },
    ...columnsOf(choices, (letter) => letter),
    ...(lossColumns && !isLatest && { lossColumns, combine }),
  };
}
