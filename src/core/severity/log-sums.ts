// Sums of probabilities that are given as logs, since they may be too small for a number.

/** ln(eˣ + eʸ). */
export function logAdd(x: number, y: number): number {
  const larger = Math.max(x, y);
  return Number.isFinite(larger) ? larger + Math.log1p(Math.exp(-Math.abs(x - y))) : larger;
}

/** ln Σ exp(log(item)). */
export function logSum<T>(items: readonly T[], log: (item: T) => number): number {
  let total = -Infinity;
  for (const item of items) total = logAdd(total, log(item));
  return total;
}
