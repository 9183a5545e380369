import { countUpTo } from "../numerics/arrays";
import type { Work } from "../work";
import type { Atoms } from "./severity";

/** So many amounts are sorted, merged or looked up in a few hundredths of a second. */
const AMOUNTS_PER_STEP = 1 << 17;

/** Sorts amounts, adds up the weights of equal ones and drops those of weight 0. Weights default to 1 each. */
export function* mergeAtomsInSteps(amounts: ArrayLike<number>, weights?: ArrayLike<number>): Work<Atoms> {
  const isSorted = ascends(amounts);
  if (isSorted && weights && isMerged(amounts, weights)) return { amounts, probabilities: weights };
  const sorted = isSorted ? new Float64Array(amounts) : yield* sort(new Float64Array(amounts));
  if (!weights) return compact(sorted);
  if (isSorted) return compact(sorted, new Float64Array(weights));
  const [amountOf, weightOf] = [amounts, weights].map((list) => (i: number) => list[i]);
  return compact(sorted, yield* weightsInOrder(sorted, amounts.length, amountOf, weightOf));
}

/** Each amount's weight at its place in `sorted`, which may lack those of weight 0. The last of equal ones takes all. */
export function* weightsInOrder(
  sorted: Float64Array,
  count: number,
  amountOf: (i: number) => number,
  weightOf: (i: number) => number,
): Work<Float64Array> {
  const weights = new Float64Array(sorted.length);
  for (let i = 0; i < count; i++) {
    const weight = weightOf(i);
    if (weight !== 0) weights[countUpTo(sorted, amountOf(i)) - 1] += weight;
    if ((i + 1) % AMOUNTS_PER_STEP === 0) yield i / count;
  }
  return weights;
}

/** The amounts of all the lists, ascending and distinct. */
export function* unionOf(lists: readonly ArrayLike<number>[]): Work<ArrayLike<number>> {
  return (yield* mergeAtomsInSteps(joined(lists))).amounts;
}

export function joined(lists: readonly ArrayLike<number>[]): Float64Array {
  const all = new Float64Array(lists.reduce((count, list) => count + list.length, 0));
  let filled = 0;
  for (const list of lists) {
    all.set(list, filled);
    filled += list.length;
  }
  return all;
}

/** Whether no amount is under the one before it. */
function ascends(amounts: ArrayLike<number>): boolean {
  for (let i = 1; i < amounts.length; i++) if (amounts[i] < amounts[i - 1]) return false;
  return true;
}

/** Then a list of a million losses need not be copied again. Only typed arrays qualify, since no caller changes them. */
function isMerged(sorted: ArrayLike<number>, weights: ArrayLike<number>): boolean {
  if (!(sorted instanceof Float64Array && weights instanceof Float64Array)) return false;
  for (let i = 0; i < sorted.length; i++) if (weights[i] === 0 || (i > 0 && sorted[i] === sorted[i - 1])) return false;
  return true;
}

/** Adds up the weights of equal amounts, which ascend, and drops those of weight 0. In place. Weights default to 1 each. */
export function compact(amounts: Float64Array, probabilities: Float64Array = new Float64Array(amounts.length).fill(1)) {
  let count = 0;
  for (let i = 0; i < amounts.length; i++) {
    if (probabilities[i] === 0) continue;
    if (count > 0 && amounts[count - 1] === amounts[i]) {
      probabilities[count - 1] += probabilities[i];
    } else {
      amounts[count] = amounts[i];
      probabilities[count++] = probabilities[i];
    }
  }
  return { amounts: amounts.subarray(0, count), probabilities: probabilities.subarray(0, count) };
}

/** A merge sort over runs that the built-in sort, which cannot be paused, puts in order. It uses up its argument. */
function* sort(values: Float64Array): Work<Float64Array> {
  const { length } = values;
  if (length <= AMOUNTS_PER_STEP) return values.sort();
  for (let start = 0; start < length; start += AMOUNTS_PER_STEP) {
    values.subarray(start, start + AMOUNTS_PER_STEP).sort();
    yield start / length;
  }
  let [from, to]: Float64Array[] = [values, new Float64Array(length)];
  for (let run = AMOUNTS_PER_STEP; run < length; run *= 2, [from, to] = [to, from]) {
    for (let start = 0; start < length; start += 2 * run) {
      mergeRuns(from, to, start, Math.min(start + run, length), Math.min(start + 2 * run, length));
      yield start / length;
    }
  }
  return from;
}

function mergeRuns(from: Float64Array, to: Float64Array, start: number, middle: number, end: number): void {
  for (let at = start, left = start, right = middle; at < end; at++) {
    to[at] = right === end || (left < middle && from[left] <= from[right]) ? from[left++] : from[right++];
  }
}
