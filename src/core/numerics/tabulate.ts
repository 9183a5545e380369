import type { Work } from "../work";
import { misfitOf, POINTS, Polynomial } from "./chebyshev";

/** Shorter runs are cheaper to evaluate than to interpolate. */
export const SHORTEST_RUN = 48;
/** An interpolant is checked to this share of the run's smallest value. */
const TOLERANCE = 1e-12;
/** Over a run that falls by more, the rounding of its largest values would pass that share of the smallest. */
const MOST_FALL = 16;
/** Between two pauses. One evaluation of a large model can take a millisecond. */
const EVALUATIONS_PER_STEP = 128;

/**
 * f(0), …, f(count − 1) for a falling f ≥ 0 that is smooth but for the indices that `nextRough` gives, each the first
 * from an index on. Long smooth runs are filled from a Chebyshev interpolant, so that a million cells of a costly
 * severity take some hundreds of evaluations.
 */
export function* tabulateFalling(
  f: (index: number) => number,
  values: Float64Array,
  nextRough: (from: number) => number,
): Work<Float64Array> {
  let evaluations = 0;
  const counted = (index: number) => (evaluations++, f(index));
  for (let start = 0; start < values.length;) {
    const rough = Math.min(nextRough(start), values.length);
    const runs = [[start, rough - 1]];
    if (rough < values.length) values[rough] = counted(rough);
    for (let run = runs.pop(); run; run = runs.pop()) {
      const [first, last] = run;
      const middle = (first + last) >>> 1;
      if (!fill(counted, values, first, last)) runs.push([middle + 1, last], [first, middle]);
      if (evaluations < EVALUATIONS_PER_STEP) continue;
      evaluations = 0;
      yield 0;
    }
    start = rough + 1;
  }
  return values;
}

/** False if the run has to be halved first. */
function fill(f: (index: number) => number, values: Float64Array, first: number, last: number): boolean {
  const width = last - first;
  if (width < SHORTEST_RUN) {
    for (let i = first; i <= last; i++) values[i] = f(i);
    return true;
  }
  const [highest, lowest] = [f(first), f(last)];
  if (highest === lowest) {
    values.fill(lowest, first, last + 1);
    return true;
  }
  if (highest > MOST_FALL * lowest) return false;
  const samples = POINTS.map((point) => f(first + width * point));
  if (!(misfitOf(samples) <= TOLERANCE * lowest)) return false;
  const polynomial = new Polynomial(samples);
  for (let i = first; i <= last; i++) values[i] = polynomial.at((i - first) / width);
  return true;
}
