import { countUpTo, sum } from "../numerics/arrays";
import { finish, type Work } from "../work";
import type { Atoms } from "./severity";

/** Up to this many steps are added one by one; more are a difference of two running sums. */
const FEW_STEPS = 64;

/** The atoms of a severity, with the running sums that give their share of its values. */
export class AtomTable implements Atoms {
  /** At index i: ∫ survival from the first amount to amount i, and from there on. Only a wide layer needs them. */
  private areas?: { areaBelow: Float64Array; areaAbove: Float64Array };

  private constructor(
    readonly amounts: ArrayLike<number>,
    readonly probabilities: Float64Array,
    /** At index i: the probability of the first i amounts, and of the rest. */
    private readonly below: Float64Array,
    private readonly above: Float64Array,
  ) {}

  /** Takes weights in any unit, and gives them the total probability `share`. */
  static *of({ amounts, probabilities: weights }: Atoms, share: number): Work<AtomTable> {
    const count = amounts.length;
    const total = sum(weights);
    const probabilities = toProbabilities(new Float64Array(weights), total, share);
    yield 0;
    const below = new Float64Array(count + 1);
    below.set(weights, 1);
    toProbabilities(accumulate(below, 1), total, share);
    yield 0;
    const above = new Float64Array(count + 1);
    above.set(weights);
    toProbabilities(accumulate(above, -1), total, share);
    below[count] = above[0] = share;
    return new AtomTable(amounts, probabilities, below, above);
  }

  /** Does, in steps, the work that a layer between two amounts would do at once. */
  *prepare(from: number, to: number): Work<void> {
    if (countUpTo(this.amounts, to) - countUpTo(this.amounts, from) > FEW_STEPS)
      this.areas ??= yield* this.runningAreas();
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

  private *runningAreas(): Work<{ areaBelow: Float64Array; areaAbove: Float64Array }> {
    const count = this.amounts.length;
    const steps = new Float64Array(count + 1);
    for (let i = 0; i + 1 < count; i++) steps[i + 1] = this.stepArea(i);
    yield 0;
    const areaAbove = accumulate(steps.slice(1), -1);
    yield 0;
    return { areaBelow: accumulate(steps, 1), areaAbove };
  }

  private areaBetween(first: number, last: number): number {
    if (last - first > FEW_STEPS) {
      const { areaBelow, areaAbove } = (this.areas ??= finish(this.runningAreas()));
      return areaBelow[last] < areaAbove[first]
        ? areaBelow[last] - areaBelow[first]
        : areaAbove[first] - areaAbove[last];
    }
    let area = 0;
    for (let i = first; i < last; i++) area += this.stepArea(i);
    return area;
  }
}

/** Turns terms into their running sums, from the first (1) or from the last (−1), with Kahan's compensation. */
function accumulate(terms: Float64Array, direction: 1 | -1): Float64Array {
  let total = 0;
  let lost = 0;
  for (let i = direction > 0 ? 0 : terms.length - 1; i >= 0 && i < terms.length; i += direction) {
    const corrected = terms[i] - lost;
    terms[i] = total + corrected;
    lost = terms[i] - total - corrected;
    total = terms[i];
  }
  return terms;
}

function toProbabilities(weights: Float64Array, total: number, share: number): Float64Array {
  for (let i = 0; i < weights.length; i++) weights[i] = Math.min(weights[i] / total, 1) * share;
  return weights;
}
