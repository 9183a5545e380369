import { countUpTo } from "../../numerics/arrays";
import { isLarge } from "../../severity/prepare";
import type { Severity } from "../../severity/severity";
import type { Work } from "../../work";

const NONE = new Float64Array(0);

/** The layer's part Y of a loss, given that the loss reaches the layer (Antal, proposition 4). */
export class LayerLoss {
  /** The share of all losses that reach the layer. */
  readonly reach: number;
  /** The largest Y; `Infinity` if there is none. */
  readonly top: number;
  /** Whether a few hundred layer means can take long enough to need a pause. */
  readonly isCostly: boolean;
  private ownAtoms?: ReturnType<LayerLoss["atoms"]>;
  private ownBreakpoints?: Float64Array;

  constructor(
    private readonly severity: Severity,
    cover: number,
    private readonly deductible: number,
  ) {
    this.reach = severity.survival(deductible);
    this.isCostly = isLarge(severity);
    this.top = Math.min(cover, severity.maximum - deductible);
  }

  /** Shifts a long list of losses to the layer in steps of their own, before a grid asks for them. */
  *prepare(): Work<void> {
    yield 0;
    if (this.breakpoints(Infinity).length === 0) return;
    yield 0;
    this.atoms(Infinity);
    yield 0;
  }

  /** Amounts this close to y are y: sums and differences of amounts carry rounding. */
  fuzz(y: number): number {
    return 1e-13 * y + 4 * Number.EPSILON * this.deductible;
  }

  survival(y: number): number {
    return y >= this.top ? 0 : this.severity.survival(this.deductible + y) / this.reach;
  }

  /** The least amount that Y exceeds with at most this probability. */
  upperQuantile(probability: number): number {
    const amount = this.severity.upperQuantile(Math.max(probability * this.reach, 1e-300));
    return Math.min(Math.max(amount - this.deductible, 0), this.top);
  }

  /** ∫ survival from `from` over `width`. */
  area(from: number, width: number): number {
    const used = Math.min(width, this.top - from);
    return used > 0 ? this.severity.layerMean(used, this.deductible + from) / this.reach : 0;
  }

  /** E[min(width, (Y − from)⁺)²]. */
  secondMoment(from: number, width: number): number {
    const used = Math.min(width, this.top - from);
    return used > 0 ? this.severity.layerSecondMoment(used, this.deductible + from) / this.reach : 0;
  }

  /** P(Y = top). */
  topProbability(): number {
    if (this.top === Infinity) return 0;
    const { amounts, probabilities } = this.severity.atoms();
    const end = this.deductible + this.top + this.fuzz(this.top);
    let total = this.severity.survival(end);
    for (let i = this.countBelow(amounts, this.top); amounts[i] <= end; i++) total += probabilities[i];
    return Math.min(total / this.reach, 1);
  }

  /** The atoms of Y under both `end` and the top. A long list is shifted once, and then only viewed. */
  atoms(end: number): { amounts: Float64Array; probabilities: Float64Array } {
    const { amounts, probabilities } = this.severity.atoms();
    const first = countUpTo(amounts, this.deductible);
    const all = (this.ownAtoms ??= {
      amounts: this.inLayer(amounts, first, (i) => amounts[i] - this.deductible),
      probabilities: this.inLayer(amounts, first, (i) => probabilities[i] / this.reach),
    });
    const count = Math.max(this.countBelow(amounts, end) - first, 0);
    return { amounts: all.amounts.subarray(0, count), probabilities: all.probabilities.subarray(0, count) };
  }

  /** Where `survival` is not smooth, under both `end` and the top. */
  breakpoints(end: number): Float64Array {
    const amounts = this.severity.breakpoints();
    const first = countUpTo(amounts, this.deductible);
    const count = this.countBelow(amounts, end) - first;
    if (count <= 0) return NONE;
    return (this.ownBreakpoints ??= this.inLayer(amounts, first, (i) => amounts[i] - this.deductible)).subarray(
      0,
      count,
    );
  }

  private inLayer(amounts: ArrayLike<number>, first: number, valueAt: (index: number) => number): Float64Array {
    const values = new Float64Array(Math.max(this.countBelow(amounts, Infinity) - first, 0));
    for (let i = 0; i < values.length; i++) values[i] = valueAt(first + i);
    return values;
  }

  /** Whether Y has no continuous part under `end`. */
  isDiscrete(end: number): boolean {
    const upTo = Math.min(end, this.top);
    let total = this.survival(upTo - this.fuzz(upTo));
    if (this.severity.atoms().amounts.length === 0) return total > 1 - 1e-13;
    const { probabilities } = this.atoms(upTo);
    for (let i = 0; i < probabilities.length; i++) total += probabilities[i];
    return Math.abs(total - 1) < 1e-15 * (100 + probabilities.length);
  }

  private countBelow(amounts: ArrayLike<number>, end: number): number {
    const upTo = Math.min(end, this.top);
    return upTo === Infinity ? amounts.length : countUpTo(amounts, this.deductible + upTo - this.fuzz(upTo));
  }
}
