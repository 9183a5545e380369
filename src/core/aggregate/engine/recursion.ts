import { vector } from "../../numerics/vector";
import type { Count } from "./counts";
import type { Lattice } from "./lattice";
import type { Work } from "../../work";

/** Of P(S = 0). It leaves 47 powers of ten above underflow for the probabilities that are built from it. */
const LEAST_LOG_START = -600;

/**
 * Whether Panjer's recursion is safe. For a binomial count its terms change sign and its errors can grow without
 * bound; and it starts from P(S = 0), which underflows at about 745 losses.
 */
export function canRecurse(count: Count, tails: Lattice): boolean {
  return (
    count.overdispersion !== undefined && count.overdispersion >= 0 && count.realLogPgf(-tails[0]) > LEAST_LOG_START
  );
}

/** P(S = k) for k up to `last`; Antal (2.32). All terms are positive, so each result keeps its relative accuracy. */
export function recurse(count: Count, tails: Lattice, last: number): Float64Array {
  const { mean, overdispersion = 0 } = count;
  const length = tails.length - 1;
  const scale = 1 / (1 + overdispersion * tails[0]);
  const start = Math.exp(count.realLogPgf(-tails[0]));
  // k·g(k) = Σ (mean·j + overdispersion·(k − j))·f(j)·g(k − j), scaled.
  if (overdispersion === 0) return recursePoisson(mean, tails, start, last);

  const bySize = vector(length + 1);
  for (let j = 1; j <= length; j++) bySize[j] = scale * mean * j * (tails[j - 1] - tails[j]);
  const masses = vector(last + 1);
  masses[0] = start;
  const byRest = vector(length + 1);
  for (let j = 1; j <= length; j++) byRest[j] = scale * overdispersion * (tails[j - 1] - tails[j]);
  const moments = vector(last + 1);
  for (let k = 1; k <= last; k++) {
    moments[k] = convolveAt(bySize, masses, k) + convolveAt(byRest, moments, k);
    masses[k] = moments[k] / k;
  }
  return masses;
}

/** The room in which short recursions work, one after the other. A new array for each would cost as much as its sums. */
const [SHARED_WEIGHTS, SHARED_MASSES] = [new Float64Array(4096), new Float64Array(4096)];

/** Four nodes at a time, which share their loads: the loop that an ordinary price spends most of its time in. */
function recursePoisson(mean: number, tails: Lattice, start: number, last: number): Float64Array {
  const length = Math.max(tails.length - 1, 3);
  const weights = length < SHARED_WEIGHTS.length ? SHARED_WEIGHTS : new Float64Array(length + 1);
  for (let j = 1; j <= length; j++) weights[j] = j < tails.length ? mean * j * (tails[j - 1] - tails[j]) : 0;
  // g(k) is at k + 3, with zeros before it and room for a last block after it.
  const padded = last + 8 <= SHARED_MASSES.length ? SHARED_MASSES : new Float64Array(last + 8);
  padded[3] = start;
  const w1 = weights[1];
  const w2 = weights[2];
  const w3 = weights[3];
  for (let k = 1; k <= last; k += 4) {
    let j = Math.min(length, k + 3);
    let x = padded[k - j + 3];
    let y = padded[k - j + 4];
    let z = padded[k - j + 5];
    let first = 0;
    let second = 0;
    let third = 0;
    let fourth = 0;
    for (; j > 3; j--) {
      const weight = weights[j];
      first += weight * x;
      second += weight * y;
      third += weight * z;
      x = y;
      y = z;
      z = padded[k - j + 6];
      fourth += weight * z;
    }
    // Each node waits for the one before, but the reciprocals need not.
    padded[k + 3] = first = (first + w3 * x + w2 * y + w1 * z) * (1 / k);
    padded[k + 4] = second = (second + w3 * y + w2 * z + w1 * first) * (1 / (k + 1));
    padded[k + 5] = third = (third + w3 * z + w2 * first + w1 * second) * (1 / (k + 2));
    padded[k + 6] = (fourth + w3 * first + w2 * second + w1 * third) * (1 / (k + 3));
  }
  const masses = vector(last + 1);
  for (let k = 0; k <= last; k++) masses[k] = padded[k + 3];
  return masses;
}

/** P(S = k) for a binomial count, as a convolution power by repeated squaring: slower, but with positive terms only. */
export function convolveTrials(trials: number, chance: number, tails: Lattice, last: number): Float64Array {
  const times = (a: Float64Array, b: Float64Array) => {
    const product = new Float64Array(Math.min(a.length + b.length - 1, last + 1));
    a.forEach((mass, i) => {
      if (mass < 1e-300) return;
      for (let j = Math.min(b.length - 1, last - i); j >= 0; j--) product[i + j] += mass * b[j];
    });
    return product;
  };
  const one = tails.map((tail, j) => (j === 0 ? 1 - chance * tail : chance * (tails[j - 1] - tail)));
  const power = (n: number): Float64Array => {
    if (n <= 1) return one;
    const half = power(Math.floor(n / 2));
    return n % 2 === 0 ? times(half, half) : times(times(half, half), one);
  };
  return power(trials);
}

/** Σ weights[j]·values[k − j] over j ≥ 1. */
function convolveAt(weights: Float64Array, values: Float64Array, k: number): number {
  let total = 0;
  for (let j = Math.min(k, weights.length - 1); j >= 1; j--) total += weights[j] * values[k - j];
  return total;
}

/** Between two pauses. */
const NODES_PER_STEP = 1 << 13;

/** `recurse` for a few amounts on a long lattice, at a cost of their number for each node; none if that passes the budget. */
export function* recurseSparsely(
  count: Count,
  tails: Lattice,
  last: number,
  budget: number,
): Work<Float64Array | undefined> {
  const { mean, overdispersion = 0 } = count;
  const sizes: number[] = [];
  for (let j = 1; j < tails.length; j++) if (tails[j - 1] > tails[j]) sizes.push(j);
  if (sizes.length * last > budget) return undefined;
  const scale = 1 / (1 + overdispersion * tails[0]);
  const chances = Float64Array.from(sizes, (size) => scale * (tails[size - 1] - tails[size]));
  const masses = new Float64Array(last + 1);
  masses[0] = Math.exp(count.realLogPgf(-tails[0]));
  // Each node, once known, adds to those that one more loss reaches. Most early nodes have no mass, and cost nothing.
  for (let k = 0; k <= last; k++) {
    const mass = k === 0 ? masses[0] : (masses[k] /= k);
    for (let i = 0; mass > 0 && i < sizes.length && k + sizes[i] <= last; i++) {
      masses[k + sizes[i]] += (mean * sizes[i] + overdispersion * k) * chances[i] * mass;
    }
    if (k % NODES_PER_STEP === 0) yield k / last;
  }
  return masses;
}
