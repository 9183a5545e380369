import { checkNonNegative, checkSameLength } from "../checks";
import { InputError } from "../errors";
import { sum } from "../numerics/arrays";
import { finish, type Work } from "../work";
import { mergeAtomsInSteps } from "./atoms";
import { fromParts } from "./composite";
import type { Severity } from "./severity";

/** Losses that take the given amounts. Probabilities are normalised; without them this is the empirical distribution. */
export function discrete(amounts: readonly number[], probabilities?: readonly number[]): Severity {
  return finish(discreteInSteps(amounts, probabilities));
}

export function* discreteInSteps(amounts: readonly number[], probabilities?: readonly number[]): Work<Severity> {
  if (amounts.length === 0) throw new InputError("amounts is empty: give at least one.");
  checkAllNonNegative("amounts", amounts);
  if (probabilities) checkWeights("probabilities", probabilities, "amounts", amounts);
  const shape = yield* mergeAtomsInSteps(amounts, probabilities);
  return fromParts({ name: "discrete", parameters: { amounts, probabilities } }, [{ logWeight: 0, shape }]);
}

/** One weight of 0 or more for each item, and not all 0. */
export function checkWeights(name: string, weights: readonly number[], itemsName: string, items: readonly unknown[]) {
  checkSameLength(name, weights, itemsName, items);
  checkAllNonNegative(name, weights);
  const total = sum(weights);
  if (!(total > 0 && total < Infinity)) throw new InputError(`${name} must have a finite sum above 0.`);
}

function checkAllNonNegative(name: string, values: readonly number[]): void {
  for (let i = 0; i < values.length; i++)
    if (!(values[i] >= 0 && values[i] < Infinity)) checkNonNegative(name, values[i]);
}
