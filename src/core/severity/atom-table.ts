import { countUpTo, sum } from "../numerics/arrays";
import type { Atoms } from "./severity";

/** Up to this many steps are added one by one; more are a difference of two running sums. */
const FEW_STEPS = 64;

/** The atoms of a severity, with the running sums that give their share of its values. */
export class AtomTable implements Atoms {
  readonly amounts: ArrayLike<number>;
  readonly probabilities: Float64Array;
  /** At index i: the probability of the first i amounts, and of the rest. */
  private readonly below: Float64Array;
  private readonly above: Float64Array;
  /** At index i: ∫ survival from the first amount to amount i, and from there on. */
  private readonly areaBelow: Float64Array;
  private readonly areaAbove: Float64Array;

  /** Takes weights in any unit, and gives them the total probability `share`. */
  constructor({ amounts, probabilities: weights }: Atoms, share: number) {
    const count = amounts.length;
    const total = sum(weights);
    const toProbability = (weight: number) => Math.min(weight / total, 1) * share;
    this.amounts = amounts;
    this.probabilities = Float64Array.from(weights).map(toProbability);
    this.below = runningSums(count, (i) => weights[i]).map(toProbability);
    this.above = runningSums(count, (i) => weights[count - 1 - i])
      .reverse()
      .map(toProbability);
    this.below[count] = this.above[0] = share;
    this.areaBelow = runningSums(count - 1, (i) => this.stepArea(i));
    this.areaAbove = runningSums(count - 1, (i) => this.stepArea(count - 2 - i)).reverse();
  }

  survival(amount: number): number {
    return this.above[countUpTo(this.amounts, amount)];
  }

  cdf(amount: number): number {
    return this.below[countUpTo(this.amounts, amount)];
  }

  probabilityAt(amount: number): number {
    const index = countUpTo(this.amounts, amount) - 1;
    return index >= 0 && this.amounts[index] === amount ? this.probabilities[index] : 0;
  }

  layerMean(cover: number, deductible: number): number {
    const { amounts, above } = this;
    const first = countUpTo(amounts, deductible);
    if (first === amounts.length) return 0;
    if (amounts[first] - deductible >= cover) return cover * above[first];
    const last = Math.max(countUpTo(amounts, deductible + cover) - 1, first);
    const top = last + 1 === amounts.length ? 0 : (cover - (amounts[last] - deductible)) * above[last + 1];
    return (amounts[first] - deductible) * above[first] + this.areaBetween(first, last) + top;
  }

  layerSecondMoment(cover: number, deductible: number): number {
    const { amounts, probabilities } = this;
    let total = 0;
    let i = countUpTo(amounts, deductible);
    for (; i < amounts.length && amounts[i] - deductible < cover; i++) {
      total += probabilities[i] * (amounts[i] - deductible) ** 2;
    }
    return i === amounts.length ? total : total + this.above[i] * cover * cover;
  }

  private stepArea(i: number): number {
    return (this.amounts[i + 1] - this.amounts[i]) * this.above[i + 1];
  }

  private areaBetween(first: number, last: number): number {
    const { areaBelow, areaAbove } = this;
    if (last - first > FEW_STEPS) {
      return areaBelow[last] < areaAbove[first]
        ? areaBelow[last] - areaBelow[first]
        : areaAbove[first] - areaAbove[last];
    }
    let area = 0;
    for (let i = first; i < last; i++) area += this.stepArea(i);
    return area;
  }
}

/** 0 and the partial sums of `count` terms, with Kahan's compensation. */
function runningSums(count: number, term: (index: number) => number): Float64Array {
  const sums = new Float64Array(count + 1);
  for (let i = 0, lost = 0; i < count; i++) {
    const corrected = term(i) - lost;
    sums[i + 1] = sums[i] + corrected;
    lost = sums[i + 1] - sums[i] - corrected;
  }
  return sums;
}
