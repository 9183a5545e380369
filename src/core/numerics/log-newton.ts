/** A value of a rising function, and its elasticity there: d ln value / d ln x. */
export interface Growth {
  readonly value: number;
  readonly elasticity: number;
}

const NEWTON_STEPS = 40;

/**
 * The x > 0 at which a rising, positive function reaches the target: Newton's method on logarithmic axes, where tails
 * are nearly straight, inside a bracket. It gives 0 or `Infinity` for a root beyond the range of numbers.
 */
export function invertGrowth(at: (x: number) => Growth, target: number, guess: number): number {
  let [low, high, leap] = [0, Infinity, 4];
  let x = guess > 0 && guess < Infinity ? guess : 1;
  for (let count = 0; ; count++) {
    const { value, elasticity } = at(x);
    if (value < target) low = x;
    else high = x;
    const miss = Math.log(target / value);
    const step = miss / elasticity;
    let next = x * Math.exp(step);
    if (Math.abs(miss) < 1e-8 && Math.abs(step) < 1e-8) return next;
    if (high - low <= 4 * Number.EPSILON * low) return high;
    if (high <= 1e-307) return 0;
    if (low >= 1e307) return Infinity;
    if (!(next > low && next < high && next > 1e-307 && next < 1e307) || count > NEWTON_STEPS) {
      if (low === 0) next = Math.max(high / leap, 1e-307);
      else if (high === Infinity) next = Math.min(low * leap, 1e307);
      else next = Math.sqrt(low) * Math.sqrt(high);
      leap *= leap;
      if (!(next > low && next < high)) return high;
    }
    x = next;
  }
}
