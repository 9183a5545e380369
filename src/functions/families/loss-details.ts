// The lists that say what else is known about each loss.
import { limitList, list, optional, readLimit, type Argument } from "../worksheet/arguments";
import { readNumber, type CellReader } from "../worksheet/cells";
import type { Entries } from "../worksheet/entries";
import { List } from "../worksheet/lists";

const FLAGS = new Map(Object.entries({ true: true, yes: true, y: true, false: false, no: false, n: false }));
const flagOf = (text: string) => FLAGS.get(text.trim().toLowerCase());

const readFlag: CellReader<boolean> = (cells, index) => {
  const value = cells.at(index);
  const plain = String(value).trim();
  const flag = plain === "0" || plain === "1" ? plain === "1" : flagOf(plain);
  return flag ?? cells.refuse(index, "is not TRUE or FALSE, nor 1 or 0. Correct it or clear it");
};

const censored: Argument<List> = {
  help: "For each loss, TRUE or 1 if it hit a policy limit, so that its true amount is at least that.",
  read: (cells) => new List(cells, (text) => flagOf(text) !== undefined),
};

export const policyLimits = limitList('For each loss, its policy limit; a blank or "unlimited" is none.');

export function limitsOf(entries: Entries, limits: List): number[] {
  return entries.matchOneOrEach(limits, (cells, index) => readLimit(cells, index) || Infinity);
}

export const incompleteness = {
  reportingThresholds: optional(
    list("For each loss, the amount from which it had to be reported; a blank is none. It counts only above that."),
  ),
  censored: optional(censored),
};

export function incompletenessOf(
  entries: Entries,
  { reportingThresholds, censored }: Partial<Record<keyof typeof incompleteness, List>>,
) {
  return {
    reportingThresholdOf: reportingThresholds && entries.besideOneOrEach(reportingThresholds, readNumber),
    isCensored: censored && entries.beside(censored, readFlag),
  };
}
