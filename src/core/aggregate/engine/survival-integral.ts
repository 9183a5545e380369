import { integrate } from "../../numerics/quadrature";
import type { LayerLoss } from "./layer-loss";
import type { Work } from "../../work";

/** Past these, survival functions underflow and amounts overflow. */
const SMALLEST_SURVIVAL = 1e-250;
const LARGEST_AMOUNT = 1e250;

/** ∫ weigh(P(Y > y)) dy for a rising `weigh` with weigh(0) = 0. The caller has checked that it is finite. */
export function* integrateSurvival(
  loss: LayerLoss,
  weigh: (survival: number) => number,
  from: number,
  to: number,
): Work<number> {
  const end = Math.min(to, loss.top);
  const f = (y: number) => weigh(loss.survival(y));
  let total = 0;
  let start = from;
  for (const stop of [...loss.breakpoints(end).filter((kink) => kink > from), end]) {
    const first = loss.survival(start + loss.fuzz(start));
    if (stop < Infinity && first === loss.survival(stop - loss.fuzz(stop))) {
      total += (stop - start) * weigh(first);
    } else {
      // Panels grow from the width in which the survival halves, so that none is too wide to see it fall.
      const wide = stop === Infinity || loss.survival(stop - loss.fuzz(stop)) < first / 2;
      let width = wide ? Math.max(loss.upperQuantile(first / 2) - start, loss.fuzz(start), 1e-200) : stop - start;
      for (let y = start; y < stop; y += width, width *= 4) {
        const next = Math.min(y + width, stop);
        if (next === stop || (loss.survival(next) > SMALLEST_SURVIVAL && next < LARGEST_AMOUNT)) {
          const most = f(y) * (next - y);
          if (most > 1e-17 * total) total += integrate(f, y, next, Math.min(1e-11 * (1 + total / most), 1e-3));
        } else if (stop === Infinity && y > 4 * start && f(y) * y < 1e-15 * total) {
          return total;
        } else if (stop === Infinity && loss.survival(next) > 0) {
          // Only a power tail still matters out here, and its rest has a closed form.
          return total + (f(y) * y) / (Math.log(f(y) / f(next)) / Math.log(next / y) - 1);
        } else {
          total += integrate(f, y, next, 1e-11);
          if (loss.survival(next) === 0) return total;
        }
      }
    }
    start = stop;
    yield 0;
  }
  return total;
}
