/**
 * The mean of the density ∝ exp(−rate·u) on [0, length]: 1/rate − length/(exp(rate·length) − 1), exact as the rate
 * passes 0. It is the score of every fit here that is log-linear over a bounded range.
 */
export function truncatedExponentialMean(rate: number, length: number): number {
  if (length === Infinity) return 1 / rate;
  const x = rate * length;
  if (Math.abs(x) > 0.1) return 1 / rate - length / Math.expm1(x);
  const square = x * x;
  return length * (0.5 - (x / 12) * (1 - (square / 60) * (1 - (square / 42) * (1 - square / 40))));
}
