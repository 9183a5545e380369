// The arguments that fitting and experience rating share.
import { checkNonNegative } from "../../core/checks";
import { InputError } from "../../core/errors";
import type { Volumes } from "../../core/experience/burning-cost";
import { sortLosses, type SortedLosses } from "../../core/fitting/sorted-losses";
import { sum } from "../../core/numerics/arrays";
import type { Work } from "../../core/work";
import { inSteps, lossList, number, optional } from "../worksheet/arguments";
import type { Entries } from "../worksheet/entries";
import { List } from "../worksheet/lists";

const amounts = lossList("The losses, at the cost level of the year to price.");

/** Losses that no other list is matched to, sorted once for the whole call. */
export const sortedLosses = inSteps(amounts.help, function* (cells): Work<SortedLosses> {
  return sortLosses((yield* amounts.read(cells).lossesInSteps()).numbers);
});

export interface ListedLosses {
  readonly entries: Entries;
  readonly sorted: SortedLosses;
}

/** The same, where another list may be matched to them. */
export const listedLosses = inSteps(amounts.help, function* (cells): Work<ListedLosses> {
  const entries = yield* amounts.read(cells).lossesInSteps();
  return { entries, sorted: sortLosses(entries.numbers) };
});

export const threshold = number("Only losses strictly above it count. The list must be complete from there up.");

export interface PastVolume {
  readonly total: number;
  /** The years of a range. */
  readonly years?: Entries;
}

export const pastVolume = inSteps(
  "The volume that gave the losses: a number, such as how many years, or a range of yearly volumes, which is summed.",
  function* (cells): Work<PastVolume> {
    if (cells.length === 1) return { total: cells.number(0) };
    const years = yield* new List(cells).volumes();
    const { numbers } = years;
    yield 0;
    numbers.forEach((volume) => checkNonNegative(cells.name, volume));
    return { total: sum(numbers), years };
  },
);

export const targetVolume = optional(
  number("The volume of the year to price, in the unit of pastVolume. Default: 1; needed when pastVolume is a range."),
);

export function volumesOf({ pastVolume, targetVolume }: { pastVolume: PastVolume; targetVolume?: number }): Volumes {
  if (pastVolume.years && targetVolume === undefined) {
    throw new InputError("targetVolume is missing: pastVolume is a range, so give the volume of the year to price.");
  }
  return { pastVolume: pastVolume.total, targetVolume };
}
