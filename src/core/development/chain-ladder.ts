import { check, checkOption, checkPositive } from "../checks";
import { InputError, show } from "../errors";
import { checkTail } from "./tail";
import type { Triangle } from "./triangle";
import { shapeOf } from "./triangle-shape";

export const EARLY_ZEROS = ["zero", "missing"] as const;

/** No triangle has so many rows, so `latest` from here on is a calendar year, typed for a number of years. */
const FIRST_CALENDAR_YEAR = 1800;

export interface LinkChoices {
  /** Each link uses at most so many of the latest years that have it. Default: all. */
  readonly latest?: number;
  /** The selected links, from age 1 to 2 on. Where one is 0 or absent, the computed one stands. */
  readonly links?: readonly (number | null | undefined)[];
}

export interface LadderChoices extends LinkChoices {
  /** What the zeros before the first diagonal with an amount are. `missing` ones were never recorded, and are in no link. */
  readonly early?: (typeof EARLY_ZEROS)[number];
}

/** From one age to the next. */
export interface Link {
  /** Absent where it divides by 0, or no year was recorded at both ages. */
  readonly computed?: number;
  /** The one in use: the user's, else the computed one. */
  readonly selected?: number;
}

/** The last three are absent where a link is, and the share also where the factor is 0. */
export interface ChainLadderYear {
  readonly age: number;
  readonly latest: number;
  /** To ultimate. */
  readonly factor?: number;
  readonly shareReported?: number;
  readonly ultimate?: number;
}

export interface Ladder {
  readonly links: Link[];
  readonly years: ChainLadderYear[];
}

/** Takes each year of a cumulative triangle to its ultimate, by links that are weighted by amount. */
export function chainLadder(triangle: Triangle, tail = 1, choices: LadderChoices = {}): ChainLadderYear[] {
  return ladderOfTriangle(triangle, tail, choices).years;
}

/** For a user's triangle, in which the cells that were observed have to be told from where the amounts start and end. */
export function ladderOfTriangle(triangle: Triangle, tail = 1, { early, ...choices }: LadderChoices = {}): Ladder {
  if (early !== undefined) checkOption("early", early, EARLY_ZEROS);
  const { rows, step } = shapeOf(triangle);
  const starts = rows.map((row) => row.findIndex(Boolean));
  const first = starts.reduce((least, j, i) => (j < 0 ? least : Math.min(least, step * i + j)), Infinity);
  const isEarly = (year: number, age: number) => step * year + age < first && first < Infinity;
  // A layer that is slow to be reached has zeros elsewhere too, and a single zero shows nothing.
  if (!early && isEarly(0, 1) && rows.every((row, i) => row.every((value, j) => value !== 0 || isEarly(i, j)))) {
    throw new InputError(
      `early is missing: the first ${show(first)} diagonals of triangle are blank or 0, and no later cell is. ` +
        'Give "missing" if they were never recorded, or "zero" if there were no losses yet.',
    );
  }
  const recorded = rows.map((row, i) => row.map((value, j) => (early === "missing" && isEarly(i, j) ? null : value)));
  return ladderOfRows(recorded, tail, choices);
}

/**
 * For rows that hold just the ages that each year has reached, as from `claimTriangle`, so that nothing is inferred and
 * every 0 counts. A cell that was never recorded is `null`.
 */
export function ladderOfRows(
  rows: readonly (readonly (number | null)[])[],
  tail = 1,
  choices: LinkChoices = {},
): Ladder {
  checkTail(tail);
  const links = linksOf(rows, choices);
  const factors = new Array<number>(links.length + 1).fill(tail);
  for (let age = links.length - 1; age >= 0; age--) factors[age] = factors[age + 1] * (links[age].selected ?? NaN);
  const years = rows.map((row) => {
    const [age, latest, factor] = [row.length, row[row.length - 1] ?? 0, factors[row.length - 1]];
    if (!Number.isFinite(factor)) return { age, latest };
    return { age, latest, factor, ...(factor !== 0 && { shareReported: 1 / factor }), ultimate: latest * factor };
  });
  return { links, years };
}

function linksOf(rows: readonly (readonly (number | null)[])[], { latest, links = [] }: LinkChoices): Link[] {
  if (latest !== undefined)
    check(
      Number.isInteger(latest) && latest >= 1 && latest < FIRST_CALENDAR_YEAR,
      "latest",
      latest,
      "a number of years, such as 5",
    );
  const count = rows.reduce((most, { length }) => Math.max(most, length - 1), 0);
  links.forEach((link, age) => {
    if (link === 0 || link === null || link === undefined) return;
    checkPositive("links", link);
    if (age >= count) {
      throw new InputError(
        `links has ${show(link)} from age ${age + 1} to ${age + 2}, but the oldest year is at age ${count + 1}. Give later development as tail.`,
      );
    }
  });
  return Array.from({ length: count }, (_, age) => {
    const both = rows.filter((row) => age + 1 < row.length && row[age] !== null).slice(-(latest ?? rows.length));
    let [from, to] = [0, 0];
    for (const row of both) [from, to] = [from + (row[age] ?? 0), to + (row[age + 1] ?? 0)];
    const ratio = from === to ? 1 : to / from;
    const computed = both.length > 0 && Number.isFinite(ratio) ? ratio : undefined;
    const given = links[age] ?? 0;
    return { computed, selected: given > 0 ? given : computed };
  });
}
