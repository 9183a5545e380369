// Integrals over the year's total that feel small probabilities: variances, far shortfalls and distortions.
import { clamp } from "../../numerics/elementary";
import type { AnnualTotal } from "./annual-total";
import type { PanjerCount } from "./counts";
import type { Grid } from "./grid";
import { refine, unreachable } from "./refine";

export interface TailIntegrand {
  /** The integral over a range in which P(S > x) is `above` and P(S ≤ x) is `below`. It is not negative. */
  over(from: number, to: number, above: number, below: number): number;
  /** The integral over a range in which P(S > x) is the expected number of losses with Y > x − shift. */
  remote(from: number, to: number, shift: number): number;
  /** The absolute error allowed in the whole. */
  tolerance(value: number): number;
  /** Tails count down to this share of the tail at the start, or to `floor` if that is more. */
  readonly share: number;
  readonly floor: number;
}

/** Each segment ends this many times further out than the last, and has grids of its own scale. */
const GROWTH = 8;
/** This many usual totals out, a year is large only through one loss, to a relative 1e-10 with a finite variance. */
const REMOTE = 1e5;

export function integrateTail(total: AnnualTotal<PanjerCount>, from: number, to: number, integrand: TailIntegrand) {
  const { loss, count } = total;
  const { share, floor } = integrand;
  const usual = total.usualTotal();
  const lastKink = loss.top < Infinity ? Infinity : (loss.breakpoints(Infinity).at(-1) ?? 0);
  let sum = 0;
  for (let start = from, edge = GROWTH * Math.max(from, usual); start < to; edge *= GROWTH) {
    const end = edge >= loss.top ? to : Math.min(edge, to);
    const tolerance = (value: number) => integrand.tolerance(sum + value);
    let blind = 0;
    const part = refine(total.ladder(end, { depth: { from: start, share, floor } }), {
      measure(grid) {
        const { noise, last } = grid.law;
        blind = integrand.over(start, Math.max(Math.min(end, (last + 1) * grid.step), start), noise, 0);
        return sumCells(grid, start, end, integrand);
      },
      tolerance,
      isRough: true,
    });
    if (blind > tolerance(part)) throw unreachable();
    sum += Math.max(part, 0);
    start = end;
    if (start < to && start > REMOTE * usual && start > 2 * lastKink && count.mean * loss.survival(start) < 1e-5) {
      return sum + integrand.remote(start, to, count.others().mean * loss.area(0, start));
    }
  }
  return sum;
}

function sumCells({ law, step }: Grid, from: number, to: number, integrand: TailIntegrand): number {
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
