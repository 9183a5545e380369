// Premiums at today's rates, by the parallelogram method; Antal 4.1.1.
import { check, checkFinite, checkOption, checkPositive, checkSameLength } from "../checks";

export const PREMIUM_BASES = ["written", "earned"] as const;

export interface RateChanges {
  /** When each took effect, as a year with its fraction: 2010.5. */
  readonly changeDates: readonly number[];
  /** 0.05 is 5% more. */
  readonly changes: readonly number[];
  /** Default `written`. */
  readonly basis?: (typeof PREMIUM_BASES)[number];
  /** The length of a policy, for earned premiums. Default 12. */
  readonly termMonths?: number;
}

/** The latest rate level over a calendar year's average one, where business is written evenly. */
export function onLevel(
  year: number,
  { changeDates, changes, basis = "written", termMonths = 12 }: RateChanges,
): number {
  checkFinite("years", year);
  checkOption("basis", basis, PREMIUM_BASES);
  checkPositive("termMonths", termMonths);
  checkSameLength("changes", changes, "changeDates", changeDates);
  const steps = changes.map((change, i) => {
    check(changeDates[i] >= 1 && changeDates[i] < Infinity, "changeDates", changeDates[i], "a date or a year");
    check(Math.abs(change) < 1, "changes", change, "between -100% and 100%: enter 5% more as 0.05");
    return { change, at: changeDates[i] - year };
  });
  const term = basis === "earned" ? termMonths / 12 : 0;
  // From the latest change back, each level is taken relative to the latest.
  let [level, average, later] = [1, 0, 1];
  for (const { change, at } of steps.sort((a, b) => b.at - a.at)) {
    const earlier = shareWrittenBefore(at, term);
    average += level * (later - earlier);
    [level, later] = [level / (1 + change), earlier];
  }
  return 1 / (average + level * later);
}

/** Of the premium of the year from 0 to 1. It was written at a uniform time of that year, less a uniform part of the term. */
function shareWrittenBefore(time: number, term: number): number {
  const [short, long, x] = [Math.min(term, 1), Math.max(term, 1), time + term];
  if (x <= 0) return 0;
  if (x < short) return (x * x) / (2 * short * long);
  if (x <= long) return (x - short / 2) / long;
  return x < short + long ? 1 - (short + long - x) ** 2 / (2 * short * long) : 1;
}
