import type { Atoms } from "./severity";

/** Sorts amounts, adds up the weights of equal ones and drops those of weight 0. Weights default to 1 each. */
export function mergeAtoms(amounts: ArrayLike<number>, weights?: ArrayLike<number>): Atoms {
  const sorted = Float64Array.from(amounts);
  const isSorted = sorted.every((amount, i) => i === 0 || amount >= sorted[i - 1]);
  const order =
    weights && !isSorted
      ? new Uint32Array(sorted.length).map((_, i) => i).sort((i, j) => amounts[i] - amounts[j])
      : undefined;
  if (!isSorted) sorted.sort();
  const probabilities = new Float64Array(sorted.length);
  let count = 0;
  for (let i = 0; i < sorted.length; i++) {
    const weight = weights ? weights[order ? order[i] : i] : 1;
    if (weight === 0) continue;
    if (count === 0 || sorted[count - 1] !== sorted[i]) sorted[count++] = sorted[i];
    probabilities[count - 1] += weight;
  }
  return { amounts: sorted.subarray(0, count), probabilities: probabilities.subarray(0, count) };
}

/** The amounts of all the lists, ascending and distinct. */
export function unionOf(lists: readonly ArrayLike<number>[]): Float64Array {
  const all = new Float64Array(lists.reduce((count, list) => count + list.length, 0));
  let filled = 0;
  for (const list of lists) {
    all.set(list, filled);
    filled += list.length;
  }
  all.sort();
  let count = 0;
  for (const amount of all) if (count === 0 || amount > all[count - 1]) all[count++] = amount;
  return all.subarray(0, count);
}
