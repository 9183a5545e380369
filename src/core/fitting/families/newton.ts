import type { Work } from "../../work";

/** A smooth function of a few variables at one point. */
export interface Surface {
  readonly value: number;
  readonly gradient: readonly number[];
  readonly hessian: readonly (readonly number[])[];
}

/** Where a climb ended. Unless it `settled` on a maximum, it left the region or ran out of steps. */
export interface Summit {
  readonly at: readonly number[];
  readonly value: number;
  readonly settled: boolean;
}

const MOST_STEPS = 200;
const LONGEST_STEP = 2;
/** Convergence is quadratic, so a step this short leaves an error near rounding. */
const LAST_STEP = 1e-6;
/** The rounding of a value of order 1 that is summed over many losses. */
const NOISE = 1e-12;

/** Newton's method uphill, damped where the surface is not concave and halved where a step overshoots. */
export function* climb(
  surface: (at: readonly number[]) => Surface,
  start: readonly number[],
  isInside: (at: readonly number[]) => boolean,
): Work<Summit> {
  let at = start;
  let here = surface(at);
  for (let steps = 0; steps < MOST_STEPS && isInside(at); steps++) {
    let damping = 0;
    let step = solveDamped(here, damping);
    while (!step && damping < 1e30) step = solveDamped(here, (damping = 4 * damping + 1e-13));
    if (!step) break;
    const [from, direction, length] = [at, step, Math.hypot(...step)];
    const moved = (share: number) => from.map((x, i) => x + share * direction[i]);
    if (length < LAST_STEP) return { at: moved(1), value: here.value, settled: damping === 0 };
    const floor = here.value - NOISE * (1 + Math.abs(here.value));
    for (let share = Math.min(1, LONGEST_STEP / length); ; share /= 2) {
      yield 0;
      here = surface((at = moved(share)));
      if (here.value >= floor || share === 0) break;
    }
  }
  return { at, value: here.value, settled: false };
}

/** Solves (damping·I − hessian)·step = gradient by elimination; undefined unless that matrix is positive definite. */
function solveDamped({ gradient, hessian }: Surface, damping: number): number[] | undefined {
  const rows = hessian.map((row, i) => [...row.map((entry, j) => (i === j ? damping : 0) - entry), gradient[i]]);
  for (const [i, pivot] of rows.entries()) {
    if (!(pivot[i] > 0)) return undefined;
    for (const row of rows) {
      if (row === pivot) continue;
      const factor = row[i] / pivot[i];
      pivot.forEach((entry, j) => (row[j] -= factor * entry));
    }
  }
  const step = rows.map((row, i) => row[rows.length] / row[i]);
  return step.every(Number.isFinite) ? step : undefined;
}
