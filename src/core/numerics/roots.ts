/**
 * The root of f between two points where it has opposite signs, by Chandrupatla's method (inverse quadratic
 * interpolation where that is safe, else bisection). It runs to machine precision unless given an absolute
 * tolerance, and at a jump it returns the place of the jump. Callers make sure of the bracket.
 */
export function findRoot(f: (x: number) => number, low: number, high: number, tolerance = 0): number {
  let [a, fa, b, fb] = [low, f(low), high, f(high)];
  if (fa === 0) return a;
  if (fb === 0) return b;
  if (!(Math.sign(fa) * Math.sign(fb) < 0)) throw new RangeError(`no sign change from ${low} to ${high}`);
  let share = 0.5;
  // Bisection alone crosses the whole range of doubles in about 2,100 steps.
  for (let step = 0; step < 5000; step++) {
    const x = a + share * (b - a);
    const fx = f(x);
    if (Number.isNaN(fx)) throw new RangeError(`no value at ${x}`);
    let [c, fc] = [a, fa];
    if (Math.sign(fx) !== Math.sign(fa)) [c, fc, b, fb] = [b, fb, a, fa];
    [a, fa] = [x, fx];
    const best = Math.abs(fa) < Math.abs(fb) ? a : b;
    const least = (Number.EPSILON * Math.abs(best) + tolerance / 2 + Number.MIN_VALUE) / Math.abs(b - a);
    if (fa === 0 || least >= 0.5) return best;
    const xi = (a - b) / (c - b);
    const phi = (fa - fb) / (fc - fb);
    share =
      phi * phi < xi && (1 - phi) ** 2 < 1 - xi
        ? (fa / (fb - fa)) * (fc / (fb - fc)) + ((c - a) / (b - a)) * (fa / (fc - fa)) * (fb / (fc - fb))
        : 0.5;
    share = Math.min(Math.max(share, least), 1 - least);
  }
  throw new RangeError(`no convergence from ${low} to ${high}`);
}
