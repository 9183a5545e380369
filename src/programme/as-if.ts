// A programme's losses and volumes, as if they had arisen in the year priced.
import { InputError } from "../core/errors";
import { asIf, type Indexation } from "../core/experience/as-if";
import type { Volumes } from "../core/experience/burning-cost";
import { sortLosses, type SortedLosses } from "../core/fitting/sorted-losses";
import { sum } from "../core/numerics/arrays";
import { INDEX_DECIMALS } from "./defaults";
import type { ExperienceYear, Loss, Programme } from "./programme";

/** What the as-if losses depend on. They need no volumes, so an alpha can be fitted before there are any. */
export interface LossHistory extends Pick<Programme, "year" | "index" | "inflation" | "losses" | "reportingThreshold"> {
  readonly years?: readonly Omit<ExperienceYear, "volume">[];
}

export interface Experience {
  /** The period, ascending. Empty for a list without years. */
  readonly years: readonly number[];
  /** Missing where no year's losses change. */
  readonly indexation?: Indexation;
  /** The losses that count, as reported. */
  readonly kept: readonly Loss[];
  /** Their as-if amounts. */
  readonly amounts: readonly number[];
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
  const losses = (history.losses ?? []).filter(({ amount }) => amount > 0);
  const years = (history.years ?? []).map(({ year }) => year).sort((a, b) => a - b);
  const period = new Set(years);
  const inside = losses.filter(({ year }) => year === undefined || period.size === 0 || period.has(year));
  const kept = inside.filter(({ excluded }) => !excluded);
  const indexation = indexationOf(history);

  const undated = kept.filter(({ year }) => year === undefined).length;
  if (undated > 0 && (indexation || inside.length < losses.length)) {
    throw new InputError(
      `${indexation ? "Indexation and development need" : "Choosing a period needs"} the year of every loss, and ` +
        `${undated === 1 ? "one has" : `${undated} have`} none. Complete the list, or exclude those losses.`,
    );
  }
  const restate = indexation ? asIf(indexation) : (amount: number) => amount;
  const amounts = kept.map(({ amount, year = 0 }) => restate(amount, year));
  const { reportingThreshold = smallestLoss(losses) } = history;
  return {
    years,
    indexation,
    kept,
    amounts,
    sorted: sortLosses(amounts),
    censored: sortLosses(amounts.filter((_, i) => kept[i].censored)),
    excluded: inside.length - kept.length,
    outside: losses.length - inside.length,
    reportingThreshold,
    completeFrom: indexation ? Math.max(...years.map((year) => restate(reportingThreshold, year))) : reportingThreshold,
  };
}

function smallestLoss(losses: readonly Loss[]): number {
  return losses.reduce((least, { amount }) => Math.min(least, amount), losses[0]?.amount ?? 0);
}

/** In the order of the programme's years. */
function indexationOf(history: LossHistory): Indexation | undefined {
  const { years = [] } = history;
  const indices = indicesOf(history);
  const development = years.map((year) => year.development ?? 1);
  const isDeveloped = development.some((factor) => factor !== 1);
  const isIndexed = history.inflation !== undefined || indices.index.some((past) => past !== indices.targetIndex);
  if (years.length === 0 || !(isIndexed || isDeveloped)) return undefined;
  return { years: years.map(({ year }) => year), ...indices, ...(isDeveloped && { development }) };
}

function indicesOf({ years = [], year, index, inflation }: LossHistory) {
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

export interface Scaling extends Required<Volumes> {
  /** The as-if volume of each year of the period, ascending. */
  readonly byYear: readonly number[];
}

export function scalingOf(programme: Omit<Programme, "layers">): Scaling {
  const { years = [], indexVolumes, pastVolume } = programme;
  const { index, targetIndex } = indicesOf(programme);
  if (indexVolumes === undefined && pastVolume === undefined && index.some((past) => past !== targetIndex)) {
    throw new InputError(
      "indexVolumes is missing: say true if past volumes are to be indexed like the losses, or false if they are at " +
        "the cost level of the year priced already, or count risks.",
    );
  }
  const byYear = years
    .map(({ year, volume, onLevel = 1, reported = 1 }, i) => {
      const ratio = indexVolumes ? targetIndex / index[i] : 1;
      return { year, volume: volume * onLevel * reported * ratio };
    })
    .sort((a, b) => a.year - b.year)
    .map(({ volume }) => volume);
  return {
    byYear,
    pastVolume: pastVolume ?? sum(byYear),
    targetVolume: programme.targetVolume ?? programme.volume ?? 1,
  };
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
