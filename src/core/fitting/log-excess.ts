import { countUpTo } from "../numerics/arrays";
import { logRatio } from "../numerics/elementary";

/** Up to so many amounts, the sums are kept for each. A longer list has them at intervals, and so in 1 MB. */
const MOST_KEPT = 65_536;

/** The two sums that a Pareto fit needs, for any threshold, in logarithmic time. */
export class LogExcess {
  private readonly interval: number;
  /** For i = k·interval, at k: the weight of the amounts from i on, and their Σ weight·ln(amount/amounts[i]). */
  private readonly keptWeights: Float64Array;
  private readonly keptTotals: Float64Array;

  /** Amounts ascend; weights default to 1. */
  constructor(
    private readonly amounts: ArrayLike<number>,
    private readonly weights?: ArrayLike<number>,
  ) {
    this.interval = Math.ceil(amounts.length / MOST_KEPT) || 1;
    const count = Math.ceil(amounts.length / this.interval);
    this.keptWeights = new Float64Array(count + 1);
    this.keptTotals = new Float64Array(count + 1);
    for (let k = count - 1; k >= 0; k--) {
      const first = k * this.interval;
      this.keptTotals[k] = this.totalFrom(first, amounts[first], k + 1);
      this.keptWeights[k] = this.weightFrom(first, k + 1);
    }
  }

  weightAbove(threshold: number): number {
    return this.weightFrom(countUpTo(this.amounts, threshold));
  }

  /** Σ weight·ln(amount/threshold) over the amounts above the threshold. */
  total(threshold: number): number {
    return this.totalFrom(countUpTo(this.amounts, threshold), threshold);
  }

  /** `kept` is the nearest place above with known sums. */
  private weightFrom(first: number, kept = Math.ceil(first / this.interval)): number {
    let weight = this.keptWeights[kept];
    for (let i = Math.min(kept * this.interval, this.amounts.length) - 1; i >= first; i--)
      weight += this.weights?.[i] ?? 1;
    return weight;
  }

  /** Summing gap by gap from the top subtracts nothing. */
  private totalFrom(first: number, threshold: number, kept = Math.ceil(first / this.interval)): number {
    const { amounts, weights } = this;
    let [weight, total] = [this.keptWeights[kept], this.keptTotals[kept]];
    for (let i = Math.min(kept * this.interval, amounts.length) - 1; i >= first; i--) {
      if (weight > 0) total += weight * logRatio(amounts[i + 1], amounts[i]);
      weight += weights?.[i] ?? 1;
    }
    return weight > 0 && amounts[first] !== threshold ? total + weight * logRatio(amounts[first], threshold) : total;
  }
}
