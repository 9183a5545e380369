import { checkLosses } from "../checks";
import { NoAnswerError, show } from "../errors";
import { countUpTo } from "../numerics/arrays";
import { LogExcess } from "./log-excess";

/** Amounts in any order, or the result of `sortLosses` for a list that is used more than once. */
export type Losses = ArrayLike<number> | SortedLosses;

/** Sorts once, so that a Pareto fit at any threshold then takes no pass over the list. */
export function sortLosses(losses: Losses): SortedLosses {
  if (losses instanceof SortedLosses) return losses;
  checkLosses(losses);
  return new SortedLosses(new Float64Array(losses).sort());
}

export function noLossAbove(threshold: number): NoAnswerError {
  return new NoAnswerError(`No loss is above threshold (${show(threshold)}). Lower the threshold.`);
}

export class SortedLosses {
  private sums?: LogExcess;

  /** `amounts` ascend. */
  constructor(readonly amounts: Float64Array) {}

  /** The losses strictly above the threshold, ascending: a view, not a copy. */
  above(threshold: number): Float64Array {
    return this.amounts.subarray(countUpTo(this.amounts, threshold));
  }

  countAbove(threshold: number): number {
    return this.amounts.length - countUpTo(this.amounts, threshold);
  }

  /** T = Σ ln(loss/threshold) over the losses above the threshold. */
  logExcess(threshold: number): number {
    return (this.sums ??= new LogExcess(this.above(0))).total(threshold);
  }

  /** The largest loss at rank 1; 0 if there are too few. */
  largest(rank: number): number {
    return this.amounts[this.amounts.length - rank] ?? 0;
  }

  /** What the layer pays for all the losses together. */
  layerTotal(cover: number, deductible: number): number {
    const { amounts } = this;
    let total = 0;
    let i = countUpTo(amounts, deductible);
    for (; i < amounts.length && amounts[i] - deductible < cover; i++) total += amounts[i] - deductible;
    return i === amounts.length ? total : total + (amounts.length - i) * cover;
  }
}
