import { countUpTo } from "../numerics/arrays";
import { logRatio } from "../numerics/elementary";

/** The two sums that a Pareto fit needs, for any threshold, in logarithmic time. */
export class LogExcess {
  /** At index i: the weight of the amounts from i on, and their Σ weight·ln(amount/amounts[i]). */
  private readonly weights: Float64Array;
  private readonly totals: Float64Array;

  /** Amounts ascend; weights default to 1. Summing gap by gap from the top subtracts nothing. */
  constructor(
    private readonly amounts: ArrayLike<number>,
    weights?: ArrayLike<number>,
  ) {
    const count = amounts.length;
    this.weights = new Float64Array(count + 1);
    this.totals = new Float64Array(count + 1);
    for (let i = count - 1; i >= 0; i--) {
      this.weights[i] = this.weights[i + 1] + (weights ? weights[i] : 1);
      this.totals[i] = this.totalFrom(i + 1, amounts[i]);
    }
  }

  weightAbove(threshold: number): number {
    return this.weights[countUpTo(this.amounts, threshold)];
  }

  /** Σ weight·ln(amount/threshold) over the amounts above the threshold. */
  total(threshold: number): number {
    return this.totalFrom(countUpTo(this.amounts, threshold), threshold);
  }

  private totalFrom(first: number, threshold: number): number {
    if (first === this.amounts.length) return 0;
    return this.totals[first] + this.weights[first] * logRatio(this.amounts[first], threshold);
  }
}
