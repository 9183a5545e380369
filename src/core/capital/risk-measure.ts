import { checkFinite, checkLevel, checkOption } from "../checks";
import { InputError, NoAnswerError } from "../errors";
import { numbersOf, sum } from "../numerics/arrays";

export const MEASURES = ["quantile", "tvar", "sd", "centred-quantile", "centred-tvar"] as const;
export type Measure = (typeof MEASURES)[number];

export const DEFAULT_LEVEL = 0.99;

/** Equally likely losses: one list for each unit, with one entry for each scenario. */
export type Units = readonly ArrayLike<number>[];

/** The loss of all units together, in each scenario. */
export function scenarioTotals(units: Units): Float64Array {
  const totals = new Float64Array(units[0]?.length ?? 0);
  if (totals.length === 0) throw new InputError("scenarios is empty: give one row of losses for each scenario.");
  for (const unit of units) {
    if (unit.length !== totals.length) throw new InputError("scenarios must give each unit the same number of losses.");
    for (let i = 0; i < totals.length; i++) {
      checkFinite("scenarios", unit[i]);
      totals[i] += unit[i];
    }
  }
  if (!Number.isFinite(totals.reduce((size, total) => size + Math.abs(total), 0))) {
    throw new NoAnswerError("The sum of scenarios is beyond the range of numbers. Check them for extreme values.");
  }
  return totals;
}

/** The distribution of equally likely outcomes. */
export class Outcomes {
  readonly mean: number;
  /** Reordered by each search for a quantile. */
  private readonly ranked: Float64Array;

  constructor(private readonly values: Float64Array) {
    this.ranked = values.slice();
    // Measured from one of them, outcomes that are all equal have exactly that mean.
    this.mean = values[0] + sum(numbersOf(values.length, (i) => values[i] - values[0])) / values.length;
  }

  /** The centred measures subtract the mean; Antal 3.2.1. */
  measure(measure: Measure, level = DEFAULT_LEVEL): number {
    checkOption("measure", measure, MEASURES);
    checkLevel("level", level);
    if (measure === "sd") return this.sd();
    const { quantile, size } = this.tail(level);
    let excess = 0;
    if (measure.endsWith("tvar")) {
      const worst = this.ranked.subarray(this.values.length - Math.floor(size));
      excess = sum(worst.map((value) => value - quantile)) / size;
    }
    return (measure.startsWith("centred") ? quantile - this.mean : quantile) + excess;
  }

  /** The least outcome whose distribution function reaches the level, and how many outcomes' worth lies above that. */
  tail(level: number): { quantile: number; size: number } {
    const count = this.values.length;
    // 0.07·100 is 7.000000000000001, and must still pick the seventh outcome.
    const nearest = Math.round(level * count);
    const isWhole = nearest < count && Math.abs(level * count - nearest) <= 4 * Number.EPSILON * nearest;
    const rank = isWhole ? nearest : Math.ceil(level * count);
    return { quantile: select(this.ranked, rank - 1), size: isWhole ? count - rank : (1 - level) * count };
  }

  private sd(): number {
    const { values, mean } = this;
    const widest = values.reduce((most, value) => Math.max(most, Math.abs(value - mean)), 0);
    return widest && widest * Math.sqrt(sum(values.map((value) => ((value - mean) / widest) ** 2)) / values.length);
  }
}

/** A risk measure of the units' total. */
export function riskMeasure(units: Units, measure: Measure, level?: number): number {
  return new Outcomes(scenarioTotals(units)).measure(measure, level);
}

/**
 * Hoare's selection: moves the value of a rank to its index, with the larger ones after it. An allocation takes a
 * quantile for each unit, and a sort for each took most of its time.
 */
function select(values: Float64Array, index: number): number {
  // Pivots are taken at golden-ratio steps, so that no usual order of the scenarios makes the search quadratic.
  for (let low = 0, high = values.length - 1, share = 0.5; low < high; share = (share + 0.618033988749895) % 1) {
    const pivot = values[low + Math.floor(share * (high - low))];
    let [i, j] = [low, high];
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (values[j] > pivot) j--;
      if (i > j) break;
      const moved = values[i];
      values[i++] = values[j];
      values[j--] = moved;
    }
    if (j < index) low = i;
    if (index < i) high = j;
  }
  return values[index];
}
