// A programme's losses, as if they had arisen in the year priced.
import { InputError } from "../core/errors";
import { asIf, type Indexation } from "../core/experience/as-if";
import { sortLosses, type SortedLosses } from "../core/fitting/sorted-losses";
import { datedLosses } from "./dating";
import { INDEX_DECIMALS } from "./defaults";
import { developedYears, hasLateClaims, type DevelopedYear, type DevelopmentBasis } from "./development";
import { agedClaims, type AgedClaims } from "./late-claims";
import type { Loss, Programme } from "./programme";

/** What the as-if losses depend on. They need no volumes, so an alpha can be fitted before there are any. */
export type LossHistory = DevelopmentBasis &
  Pick<Programme, "year" | "index" | "inflation" | "losses" | "reportingThreshold">;

/** For each loss that counts. */
export interface AsIfAmounts {
  /** Within its policy limit. */
  readonly amounts: readonly number[];
  readonly costs: readonly number[];
  /** Whether it stopped at a policy limit. */
  readonly areCensored: readonly boolean[];
}

/** With late claims, its own amounts are indexed but stand at their age: the triangles allow for their growth. */
export interface Experience extends AsIfAmounts {
  /** The period, ascending. Empty for a list without years. */
  readonly years: readonly number[];
  /** Missing where no year's losses change. */
  readonly indexation?: Indexation;
  /** In the order of the programme's years. */
  readonly developed: readonly DevelopedYear[];
  /** The losses that count, as reported, each with its year if it has one. */
  readonly kept: readonly Loss[];
  /** Where each stands among the programme's losses. */
  readonly places: readonly number[];
  /** Their policy limits, if any has one. */
  readonly limits?: readonly number[];
  /** At their ultimate, which they are anyway without late claims. */
  readonly ultimate: AsIfAmounts;
  /** Present with late claims. */
  readonly aged?: AgedClaims;
  readonly sorted: SortedLosses;
  /** The as-if amounts of those that are censored. */
  readonly censored: SortedLosses;
  readonly excluded: number;
  readonly outside: number;
  /** As stated, or else the smallest loss, or else 0; not indexed. */
  readonly reportingThreshold: number;
  /** The lowest threshold above which no year misses losses. */
  readonly completeFrom: number;
}

export function experienceOf(history: LossHistory): Experience {
  const all = datedLosses(history.losses ?? [], history);
  const developed = developedYears(all, history);
  const losses = all.filter(({ amount }) => amount > 0);
  const years = (history.years ?? []).map(({ year }) => year).sort((a, b) => a - b);
  const period = new Set(years);
  const isInside = ({ year }: Loss) => year === undefined || period.size === 0 || period.has(year);
  const inside = losses.filter(isInside);
  const places = all.flatMap((loss, place) => (loss.amount > 0 && isInside(loss) && !loss.excluded ? place : []));
  const kept = places.map((place) => all[place]);
  const indexation = indexationOf(history, developed, "level");
  const isLate = hasLateClaims(history);

  const undated = kept.filter(({ year }) => year === undefined).length;
  if (undated > 0 && (indexation || isLate || inside.length < losses.length)) {
    throw new InputError(
      `${indexation || isLate ? "Indexation and development need" : "Choosing a period needs"} the year of every loss, and ` +
        `${undated === 1 ? "one has" : `${undated} have`} none. Complete the list, or exclude those losses.`,
    );
  }
  const restate = restater(indexation);
  const own = asIfAmounts(kept, restate);
  const { amounts, areCensored } = own;
  const { reportingThreshold = smallestLoss(losses) } = history;
  return {
    years,
    indexation,
    developed,
    kept,
    places,
    ...own,
    limits: kept.some(({ limit }) => limit) ? kept.map(({ limit = Infinity }) => limit) : undefined,
    ultimate: isLate ? asIfAmounts(kept, restater(indexationOf(history, developed, "development"))) : own,
    aged: isLate ? agedClaims(all, history, developed, indicesOf(history)) : undefined,
    sorted: sortLosses(amounts),
    censored: sortLosses(amounts.filter((_, i) => areCensored[i])),
    excluded: inside.length - kept.length,
    outside: losses.length - inside.length,
    reportingThreshold,
    completeFrom: indexation ? Math.max(...years.map((year) => restate(reportingThreshold, year))) : reportingThreshold,
  };
}

type Restate = (amount: number, year: number) => number;

const restater = (indexation?: Indexation): Restate => (indexation ? asIf(indexation) : (amount) => amount);

/** Index, develop, cap. A loss that was reported at its limit stays censored, also where that takes it under the limit. */
function asIfAmounts(losses: readonly Loss[], restate: Restate): AsIfAmounts {
  const amounts = losses.map(({ amount, year = 0, limit = Infinity }) => Math.min(restate(amount, year), limit));
  return {
    amounts,
    costs: losses.map(({ costs, year = 0 }) => (costs ? restate(costs, year) : 0)),
    areCensored: losses.map(
      ({ amount, censored, limit = Infinity }, i) => censored === true || Math.max(amount, amounts[i]) >= limit,
    ),
  };
}

function smallestLoss(losses: readonly Loss[]): number {
  return losses.reduce((least, { amount }) => Math.min(least, amount), losses[0]?.amount ?? 0);
}

/** In the order of the programme's years. */
function indexationOf(
  history: LossHistory,
  developed: readonly DevelopedYear[],
  factor: "level" | "development",
): Indexation | undefined {
  const { years = [] } = history;
  const indices = indicesOf(history);
  const development = developed.map((year) => year[factor]);
  const isDeveloped = development.some((factor) => factor !== 1);
  const isIndexed = history.inflation !== undefined || indices.index.some((past) => past !== indices.targetIndex);
  if (years.length === 0 || !(isIndexed || isDeveloped)) return undefined;
  return { years: years.map(({ year }) => year), ...indices, ...(isDeveloped && { development }) };
}

export function indicesOf({ years = [], year, index, inflation }: LossHistory) {
  const hasIndices = index !== undefined || years.some((past) => past.index !== undefined);
  if (inflation !== undefined) {
    if (hasIndices) throw new InputError("inflation takes the place of the indices. Give one or the other.");
    if (year === undefined || years.length === 0) throw new InputError("inflation needs years, and the year priced.");
    const first = Math.min(...years.map((past) => past.year));
    const indexOf = (at: number) => Number((100 * (1 + inflation) ** (at - first)).toFixed(INDEX_DECIMALS));
    return { index: years.map((past) => indexOf(past.year)), targetIndex: indexOf(year) };
  }
  if (years.length === 0) return { index: [], targetIndex: 1 };
  if (index === undefined)
    throw new InputError("index is missing: give the cost index of the year priced, or inflation.");
  const indexOf = (past: (typeof years)[number]) => {
    if (past.index === undefined) throw new InputError(`years: index of ${past.year} is missing. Give each year one.`);
    return past.index;
  };
  return { index: years.map(indexOf), targetIndex: index };
}

/** For each year of the period, the as-if amount above which its list is complete. */
export function yearThresholds({ years, indexation, reportingThreshold }: Experience): number[] {
  const restate = restater(indexation);
  return years.map((year) => restate(reportingThreshold, year));
}

/** For each loss that counts, the amount above which its year's list is seen at the ultimate, given a threshold. */
export function ultimateThresholds({ kept, developed }: Experience, threshold: number): number[] {
  const growths = new Map(developed.map(({ year, development, level }) => [year, development / level]));
  return kept.map(({ year = 0 }) => threshold * (growths.get(year) ?? 1));
}

/** The year of each as-if loss above the threshold that has one. */
export function yearsAbove({ kept, amounts }: Experience, threshold: number): number[] {
  return kept.flatMap(({ year }, i) => (year !== undefined && amounts[i] > threshold ? year : []));
}

/** The number of as-if losses above the threshold in each year of the period. */
export function countsAbove(experience: Experience, threshold: number): number[] {
  const counts = new Map<number, number>();
  for (const year of yearsAbove(experience, threshold)) counts.set(year, (counts.get(year) ?? 0) + 1);
  return experience.years.map((year) => counts.get(year) ?? 0);
}
