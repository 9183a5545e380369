/** (eˣ − 1)/x, exact as x passes 0. */
export function expm1OverX(x: number): number {
  return x === 0 ? 1 : Math.expm1(x) / x;
}

/** ln(1 + x)/x, exact as x passes 0. */
export function log1pOverX(x: number): number {
  return x === 0 ? 1 : Math.log1p(x) / x;
}

/** ln(a/b), with its relative accuracy kept when a is next to b, and without overflow when it is far away. */
export function logRatio(a: number, b: number): number {
  const growth = (a - b) / b;
  return growth > -0.5 && growth < 1e300 ? Math.log1p(growth) : Math.log(a) - Math.log(b);
}

/**
 * The second divided difference of exp at 0, x and y: (expm1OverX(y) − expm1OverX(x))/(y − x), exact as any of the
 * three points meet. Second moments of power laws take this form, which carries them through their singular points.
 */
export function expSecondDifference(x: number, y: number): number {
  const low = Math.min(0, x, y);
  const high = Math.max(0, x, y);
  const middle = Math.max(Math.min(x, y), Math.min(Math.max(x, y), 0));
  if (high - low > 1) {
    return (Math.exp(high) * expm1OverX(middle - high) - Math.exp(middle) * expm1OverX(low - middle)) / (high - low);
  }
  // Taylor series about the lowest point; `symmetric` is the sum of all products of k of the two distances.
  let sum = 0.5;
  for (let k = 1, symmetric = 1, power = 1, factorial = 2; k <= 20; k++) {
    power *= middle - low;
    symmetric = symmetric * (high - low) + power;
    factorial *= k + 2;
    sum += symmetric / factorial;
  }
  return Math.exp(low) * sum;
}

export function clamp(value: number, lowest: number, highest: number): number {
  return Math.min(Math.max(value, lowest), highest);
}
