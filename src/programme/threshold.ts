// The threshold of a programme that states none.
import { suggestThreshold, type Suggestion } from "../core/fitting/suggest-threshold";
import type { Experience } from "./as-if";
import { isFitted, type Method, type ProgrammeLayer } from "./programme";
import { isUnder } from "./rounding";

/** The deductibles that a fit has to reach down to, each after the index clause. `usual` serves the layers that name no method. */
export function fittedDeductibles(layers: readonly ProgrammeLayer[], usual: Method, indexFactor: number): number[] {
  return layers.flatMap(({ deductible, method = usual, weight }) =>
    isFitted(method) && weight !== 0 ? indexFactor * deductible : [],
  );
}

const byLosses = new WeakMap<Experience, Suggestion>();

/** A fit gives no price under its threshold, so the suggestion comes down to the layers where the list allows it. */
export function thresholdFor(experience: Experience, deductibles: readonly number[]): Suggestion {
  const suggestion = byLosses.get(experience) ?? suggestThreshold(experience);
  byLosses.set(experience, suggestion);
  const lowest = Math.min(...deductibles.filter((deductible) => !isUnder(deductible, experience.completeFrom)));
  return lowest < suggestion.threshold
    ? { threshold: lowest, reason: "the lowest deductible that is priced from the fit" }
    : suggestion;
}
