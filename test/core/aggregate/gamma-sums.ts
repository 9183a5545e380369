// A reference that needs no grid. With gamma losses and no per-loss terms, the total of n losses is gamma too, so the
// year's total is a series over n.
import { gammaCdf, gammaSurvival, logGamma } from "../../../src/core/numerics/special";

/** [n, P(N = n)] wherever that matters, from the textbook formulas. */
export function countTable({ mean = 0, dispersion = 1, trials = 0, probability = 0 }) {
  const logChoose = (a, b) => logGamma(a + 1) - logGamma(b + 1) - logGamma(a - b + 1);
  const shape = mean / (dispersion - 1);
  const logChance = trials
    ? (n) =>
        logChoose(trials, n) + n * Math.log(probability) + (n < trials ? (trials - n) * Math.log1p(-probability) : 0)
    : dispersion > 1
      ? (n) => logChoose(shape + n - 1, n) - shape * Math.log(dispersion) + n * Math.log(1 - 1 / dispersion)
      : (n) => n * Math.log(mean) - mean - logGamma(n + 1);
  const middle = trials ? trials * probability : mean;
  const reach = 25 * Math.sqrt(middle * dispersion) + 150 * dispersion;
  const table = [];
  for (let n = Math.max(Math.floor(middle - reach), 0); n <= Math.min(middle + reach, trials || Infinity); n++) {
    table.push([n, Math.exp(logChance(n))]);
  }
  const total = table.reduce((sum, [, chance]) => sum + chance, 0);
  return table.filter(([, chance]) => chance > 1e-120).map(([n, chance]) => [n, chance / total]);
}

/** The law of the total of gamma(shape, scale 1) losses. */
export function gammaSums(counts, shape) {
  const over = (term) => counts.reduce((sum, [n, chance]) => sum + (n === 0 ? 0 : chance * term(n * shape)), 0);
  const exceeds = (x) => over((a) => gammaSurvival(a, x));
  const stopLoss = (x) => (x === Infinity ? 0 : over((a) => a * gammaSurvival(a + 1, x) - x * gammaSurvival(a, x)));
  return {
    exceeds,
    mean: (aad, aal) => stopLoss(aad) - stopLoss(aad + aal),
    below: (x) => over((a) => gammaCdf(a, x)) + (counts[0][0] === 0 ? counts[0][1] : 0),
  };
}

/** Simpson's rule, for integrands that are smooth on the whole range. */
export function simpson(f, from, to, panels = 400) {
  const step = (to - from) / panels;
  let sum = f(from) + f(to);
  for (let i = 1; i < panels; i++) sum += (i % 2 ? 4 : 2) * f(from + i * step);
  return (sum * step) / 3;
}
