/** Neumaier's compensated sum: a million terms lose no more accuracy than two. */
export function sum(values: ArrayLike<number>): number {
  let total = 0;
  let lost = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    const next = total + value;
    lost += Math.abs(total) >= Math.abs(value) ? total - next + value : value - next + total;
    total = next;
  }
  return Number.isFinite(total) ? total + lost : total;
}

/** The first index below `length` that passes a test which, once passed, stays passed; `length` if there is none. */
export function firstIndex(length: number, passes: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** How many entries of an ascending list are at most `value`. */
export function countUpTo(sorted: ArrayLike<number>, value: number): number {
  if (sorted.length === 0 || sorted[sorted.length - 1] <= value) return sorted.length;
  return firstIndex(sorted.length, (index) => sorted[index] > value);
}

/** A list in 8 bytes a number. `map` and `Array.from` take three or four times that on the way. */
export function numbersOf(length: number, numberAt: (index: number) => number): number[] {
  // An array that starts with a fraction is laid out for fractions, and need not be copied at the first.
  const numbers = [0.5];
  numbers.length = length;
  for (let i = 0; i < length; i++) numbers[i] = numberAt(i);
  return numbers;
}

/** The indices from `start` up to `end` that pass a test. */
export function indicesWhere(start: number, end: number, passes: (index: number) => boolean): Int32Array {
  const indices = new Int32Array(end - start);
  let count = 0;
  for (let i = start; i < end; i++) if (passes(i)) indices[count++] = i;
  return indices.subarray(0, count);
}
