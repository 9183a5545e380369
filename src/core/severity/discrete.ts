import { checkNonNegative, checkSameLength } from "../checks";
import { InputError } from "../errors";
import { sum } from "../numerics/arrays";
import { mergeAtoms } from "./atoms";
import { fromParts } from "./composite";
import type { Severity } from "./severity";

/** Losses that take the given amounts. Probabilities are normalised; without them this is the empirical distribution. */
export function discrete(amounts: readonly number[], probabilities?: readonly number[]): Severity {
  if (amounts.length === 0) throw new InputError("amounts is empty: give at least one.");
  for (const amount of amounts) checkNonNegative("amounts", amount);
  if (probabilities) checkWeights("probabilities", probabilities, "amounts", amounts);
  const shape = mergeAtoms(amounts, probabilities);
  return fromParts({ name: "discrete", parameters: { amounts, probabilities } }, [{ logWeight: 0, shape }]);
}

/** One weight of 0 or more for each item, and not all 0. */
export function checkWeights(name: string, weights: readonly number[], itemsName: string, items: readonly unknown[]) {
  checkSameLength(name, weights, itemsName, items);
  for (const weight of weights) checkNonNegative(name, weight);
  const total = sum(weights);
  if (!(total > 0 && total < Infinity)) throw new InputError(`${name} must have a finite sum above 0.`);
}
