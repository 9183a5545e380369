import { vector } from "./vector";

const ORDER = 13;
const ANGLES = Array.from({ length: ORDER }, (_, i) => (Math.PI * i) / (ORDER - 1));
const COSINES = ANGLES.map((_, k) => ANGLES.map((angle) => Math.cos(k * angle)));
/** Shorter runs are cheaper to evaluate than to interpolate. */
const SHORTEST_RUN = 48;

/**
 * f(0), …, f(count − 1) for a falling f ≥ 0 that is smooth but for the ascending indices in `rough`. Long smooth runs
 * are filled from a Chebyshev interpolant, checked to 1e-12 of their smallest value, so that a million cells of a
 * costly severity take some hundreds of evaluations.
 */
export function tabulateFalling(f: (index: number) => number, count: number, rough: () => number[]): Float64Array {
  const values = vector(count);
  let start = 0;
  if (count >= SHORTEST_RUN) {
    for (const index of rough()) {
      if (index < start || index >= count) continue;
      fill(f, values, start, index - 1);
      values[index] = f(index);
      start = index + 1;
    }
  }
  fill(f, values, start, count - 1);
  return values;
}

function fill(f: (index: number) => number, values: Float64Array, first: number, last: number): void {
  if (last - first < SHORTEST_RUN) {
    for (let i = first; i <= last; i++) values[i] = f(i);
    return;
  }
  const highest = f(first);
  const lowest = f(last);
  if (highest === lowest) {
    values.fill(lowest, first, last + 1);
  } else if (highest > 16 * lowest || !interpolate(f, values, first, last, 1e-12 * lowest)) {
    const middle = (first + last) >>> 1;
    fill(f, values, first, middle);
    fill(f, values, middle + 1, last);
  }
}

function interpolate(
  f: (index: number) => number,
  values: Float64Array,
  first: number,
  last: number,
  tolerance: number,
): boolean {
  const radius = (last - first) / 2;
  const ends = (i: number) => (i === 0 || i === ORDER - 1 ? 0.5 : 1);
  const samples = COSINES[1].map((cos, i) => ends(i) * f(first + radius * (1 + cos)));
  const series = COSINES.map(
    (cosines, k) => (2 * ends(k) * cosines.reduce((total, cos, i) => total + cos * samples[i], 0)) / (ORDER - 1),
  );
  if (!(Math.abs(series[ORDER - 1]) + Math.abs(series[ORDER - 2]) <= tolerance)) return false;
  let degree = ORDER - 1;
  while (degree > 1 && Math.abs(series[degree]) < 1e-3 * tolerance) degree--;
  for (let i = first; i <= last; i++) {
    // Clenshaw's recurrence.
    const u = (i - first) / radius - 1;
    let next = 0;
    let afterNext = 0;
    for (let k = degree; k > 0; k--) {
      const current = series[k] - afterNext + 2 * u * next;
      afterNext = next;
      next = current;
    }
    values[i] = series[0] - afterNext + u * next;
  }
  return true;
}
