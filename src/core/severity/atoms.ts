import type { Atoms } from "./severity";

/** Sorts amounts, adds up the weights of equal ones and drops those of weight 0. Weights default to 1 each. */
export function mergeAtoms(amounts: ArrayLike<number>, weights?: ArrayLike<number>): Atoms {
  const order = weights && Uint32Array.from(amounts, (_, i) => i).sort((i, j) => amounts[i] - amounts[j]);
  const sorted = order ? Float64Array.from(order, (i) => amounts[i]) : Float64Array.from(amounts).sort();
  const merged = { amounts: [] as number[], probabilities: [] as number[] };
  sorted.forEach((amount, i) => {
    const weight = order ? weights[order[i]] : 1;
    if (weight === 0) return;
    const last = merged.amounts.length - 1;
    if (last >= 0 && merged.amounts[last] === amount) {
      merged.probabilities[last] += weight;
    } else {
      merged.amounts.push(amount);
      merged.probabilities.push(weight);
    }
  });
  return merged;
}
