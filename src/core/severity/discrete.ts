import { checkNonNegative, checkSameLength } from "../checks";
import { InputError } from "../errors";
import type { Description } from "../model-text/description";
import { countUpTo, firstIndex, sum } from "../numerics/arrays";
import { mergeAtoms } from "./atoms";
import type { Atoms, Severity } from "./severity";

/** Losses that take the given amounts. Probabilities are normalised; without them this is the empirical distribution. */
export function discrete(amounts: readonly number[], probabilities?: readonly number[]): Severity {
  if (amounts.length === 0) throw new InputError("amounts is empty: give at least one.");
  for (const amount of amounts) checkNonNegative("amounts", amount);
  if (probabilities) {
    checkSameLength("probabilities", probabilities, "amounts", amounts);
    for (const probability of probabilities) checkNonNegative("probabilities", probability);
    const total = sum(probabilities);
    if (!(total > 0 && total < Infinity)) throw new InputError("probabilities must have a finite sum above 0.");
  }
  return new Discrete({ name: "discrete", parameters: { amounts, probabilities } }, mergeAtoms(amounts, probabilities));
}

/** Sums of probabilities carry rounding: 0.1 + 0.7 must still reach a level of 0.8. */
const ROUNDING = 1e-14;
/** Up to this many steps are added one by one; more are a difference of two running sums. */
const FEW_STEPS = 64;

class Discrete implements Severity {
  readonly maximum: number;
  readonly tailIndex = Infinity;
  private readonly amounts: ArrayLike<number>;
  private readonly probabilities: Float64Array;
  /** At index i: the probability of the first i amounts, and of the rest. */
  private readonly below: Float64Array;
  private readonly above: Float64Array;
  /** At index i: ∫ survival from the first amount to amount i, and from there on. */
  private readonly areaBelow: Float64Array;
  private readonly areaAbove: Float64Array;

  constructor(
    readonly description: Description,
    { amounts, probabilities: weights }: Atoms,
  ) {
    const count = amounts.length;
    const total = sum(weights);
    this.amounts = amounts;
    this.maximum = amounts[count - 1];
    this.probabilities = Float64Array.from(weights, (weight) => weight / total);
    this.below = runningSums(count, (i) => weights[i]).map((weight) => Math.min(weight / total, 1));
    this.above = runningSums(count, (i) => weights[count - 1 - i])
      .reverse()
      .map((weight) => Math.min(weight / total, 1));
    this.below[count] = this.above[0] = 1;
    this.areaBelow = runningSums(count - 1, (i) => this.stepArea(i));
    this.areaAbove = runningSums(count - 1, (i) => this.stepArea(count - 2 - i)).reverse();
  }

  survival(amount: number): number {
    return this.above[countUpTo(this.amounts, amount)];
  }

  cdf(amount: number): number {
    return this.below[countUpTo(this.amounts, amount)];
  }

  density(): number {
    return 0;
  }

  quantile(probability: number): number {
    if (probability === 1) return this.maximum;
    return this.amounts[firstIndex(this.amounts.length - 1, (i) => this.below[i + 1] >= probability * (1 - ROUNDING))];
  }

  upperQuantile(probability: number): number {
    if (probability === 1) return this.amounts[0];
    return this.amounts[firstIndex(this.amounts.length - 1, (i) => this.above[i + 1] <= probability * (1 + ROUNDING))];
  }

  layerMean(cover: number, deductible: number): number {
    const { amounts, above } = this;
    const first = countUpTo(amounts, deductible);
    const last = countUpTo(amounts, deductible + cover) - 1;
    if (last < first) return first === amounts.length ? 0 : cover * above[first];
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

  atoms(): Atoms {
    return { amounts: this.amounts, probabilities: this.probabilities };
  }

  breakpoints(): ArrayLike<number> {
    return this.amounts;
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
