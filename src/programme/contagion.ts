import { sum } from "../core/numerics/arrays";

/**
 * The contagion that yearly counts suggest, by the method of moments; 0 where they vary no more than Poisson counts do.
 * With n losses in k years that have the shares p of the volume, Pearson's χ² has the mean k − 1 + contagion·n·(1 − Σp²).
 */
export function suggestContagion(counts: readonly number[], volumes: readonly number[]): number {
  const [total, volume] = [sum(counts), sum(volumes)];
  if (total === 0 || counts.length < 2) return 0;
  const shares = volumes.map((each) => each / volume);
  const pearson = sum(counts.map((count, i) => (count - total * shares[i]) ** 2 / (total * shares[i])));
  return Math.max((pearson - (counts.length - 1)) / (total * (1 - sum(shares.map((share) => share * share)))), 0);
}
