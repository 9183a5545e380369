import type { Described } from "../description";
import type { Work } from "../work";
import type { Stretch } from "./stretch";

/**
 * The distribution of one loss X ≥ 0. The methods trust their arguments (amounts are 0 or more, a cover is above 0
 * and may be `Infinity`), and keep their relative accuracy however high or thin the layer is.
 */
export interface Severity extends Described {
  /** The least amount that no loss exceeds; `Infinity` if there is none. */
  readonly maximum: number;
  /** The order from which moments are infinite: a Pareto's alpha; `Infinity` for a light or bounded tail. */
  readonly tailIndex: number;
  /** The atoms and smooth stretches that it is made of, from which the wrappers build theirs. */
  readonly parts: readonly Part[];
  /** P(X > amount). */
  survival(amount: number): number;
  /** P(X ≤ amount), accurate where it is tiny. */
  cdf(amount: number): number;
  /** The density of the continuous part, from the right. */
  density(amount: number): number;
  /** The least amount whose `cdf` reaches the probability; at 0, the lowest loss. */
  quantile(probability: number): number;
  /** The least amount whose `survival` is at most the probability: `quantile(1 − p)`, accurate where p is tiny. */
  upperQuantile(probability: number): number;
  /** E[Y] for the layer's part Y = min(cover, (X − deductible)⁺); `Infinity` if it has none. */
  layerMean(cover: number, deductible: number): number;
  /** E[Y²]; `Infinity` if it has none. */
  layerSecondMoment(cover: number, deductible: number): number;
  /** Every amount that has a probability of its own. */
  atoms(): Atoms;
  /** Every finite amount at which `survival` is not smooth (thresholds, atoms, the maximum), ascending. */
  breakpoints(): ArrayLike<number>;
  /** Only a large model has it; see `prepare`. */
  readonly prepare?: (from: number, to: number) => Work<void>;
}

/** Amounts ascend and are distinct; probabilities are above 0. */
export interface Atoms {
  readonly amounts: ArrayLike<number>;
  readonly probabilities: ArrayLike<number>;
}

/** Atoms or a stretch, with a weight. */
export interface Part {
  /** The log of its weight, which may be too small for a number and yet be all that a truncation leaves. */
  readonly logWeight: number;
  /** The probabilities of atoms are relative here, and their amounts may repeat. */
  readonly shape: Stretch | Atoms;
}
