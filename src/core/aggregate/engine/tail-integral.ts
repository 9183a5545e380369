// Integrals over the year's total that feel small probabilities: variances, far shortfalls and distortions.
import { clamp } from "../../numerics/elementary";
import type { AnnualTotal } from "./annual-total";
import type { PanjerCount } from "./counts";
import type { Rung } from "./rung";
import { refine, unreachable } from "./refine";
import type { Work } from "../../work";

export interface TailIntegrand {
  /** The integral over a range in which P(S > x) is `above` and P(S ≤ x) is `below`. It is not negative. */
  over(from: number, to: number, above: number, below: number): number;
  /** The integral over a range in which P(S > x) is the expected number of losses with Y > x − shift. */
  remote(from: number, to: number, shift: number): number | Work<number>;
  /** The absolute error allowed in the whole. */
  tolerance(value: number): number;
  /** Tails count down to this share of the tail at the start, or to `floor` if that is more. */
  readonly share: number;
  readonly floor: number;
}

/** Each segment ends this many times further out than the last, and has grids of its own scale. */
const GROWTH = 8;
/** This many spreads out, a year is large only through one loss, to a relative 1e-10 with a finite variance. */
const REMOTE = 1e5;

export function* integrateTail(
  total: AnnualTotal<PanjerCount>,
  from: number,
  limit: number,
  integrand: TailIntegrand,
): Work<number> {
  const { loss, count } = total;
  const to = Math.min(limit, count.maximum * loss.top);
  const { centre, spread } = total.bulk();
  const lastKink = loss.top < Infinity ? Infinity : (loss.breakpoints(Infinity).at(-1) ?? 0);
  let sum = 0;
  for (let start = from, gap = GROWTH * Math.max(from - centre, spread); start < to; gap *= GROWTH) {
    const end = gap >= loss.top ? to : Math.min(centre + gap, to);
    const allowed = (value: number) => integrand.tolerance(sum + value);
    sum += Math.max(yield* integrateSegment(total, start, end, integrand, allowed), 0);
    start = end;
    if (
      start < to &&
      start > centre + REMOTE * spread &&
      start > 2 * lastKink &&
      count.mean * loss.survival(start) < 1e-5
    ) {
      const rest = integrand.remote(start, to, count.others().mean * loss.area(0, start));
      return sum + (typeof rest === "number" ? rest : yield* rest);
    }
  }
  return sum;
}

function* integrateSegment(
  total: AnnualTotal,
  from: number,
  to: number,
  integrand: TailIntegrand,
  tolerance: (value: number) => number,
): Work<number> {
  const measure = (rung: Rung) => sumCells(rung, from, to, integrand);
  /** What tails of this size could add, from a node on. */
  const unseen = ({ law, step }: Rung, node: number, noise: number) => {
    const [low, high] = [Math.max(from, node * step), Math.min(to, (law.last + 1) * step)];
    return high > low ? integrand.over(low, high, noise, noise) : 0;
  };

  // Plain grids will do, and are much faster, where their rounding cannot matter.
  let rounding = 0;
  const plain = yield* refine(total.ladder(to), {
    measure(rung) {
      rounding = unseen(rung, 0, 1e-14 * rung.law.above(0) * (1 + Math.sqrt(total.count.mean) / 10));
      return measure(rung);
    },
    tolerance: (value) => (rounding > tolerance(value) / 2 ? Infinity : tolerance(value)),
    isRough: true,
  });
  if (rounding <= tolerance(plain) / 2) return plain;

  const { share, floor } = integrand;
  return yield* refine(total.ladder(to, { depth: { from, share, floor } }), {
    measure,
    tolerance,
    doubt(rung, _coarser, value) {
      // A finer grid would see no further into the tail.
      const { blind } = rung.law;
      if (blind && unseen(rung, blind.from, blind.noise) > tolerance(value)) throw unreachable();
      return 0;
    },
    isRough: true,
  });
}

function sumCells({ law, step }: Rung, from: number, to: number, integrand: TailIntegrand): number {
  const over = (start: number, end: number, node: number) => {
    const low = Math.max(start, from);
    const high = Math.min(end, to);
    const above = clamp(law.above(node), 0, 1);
    if (high <= low || (high === Infinity && above === 0)) return 0;
    return integrand.over(low, high, above, Math.max(law.below(node), 0));
  };
  let sum = over(0, law.first * step, -1) + over(law.last * step, Infinity, law.last);
  const last = Math.min(Math.ceil(to / step), law.last);
  for (let node = Math.max(Math.floor(from / step), law.first); node < last; node++) {
    sum += over(node * step, (node + 1) * step, node);
  }
  return sum;
}
