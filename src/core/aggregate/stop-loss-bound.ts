import { check, checkNonNegative, checkPositive } from "../checks";
import { show } from "../errors";
import { thin, type Frequency } from "../frequency/frequency";
import { PanjerCount } from "./engine/counts";

const MOST_TERMS = 20_000_000;

/**
 * The largest E[(S − deductible)⁺] of any severity with this mean and maximum. The most dangerous one has total
 * losses only (Antal 2.4.1), so this is a sum over their number.
 */
export function stopLossBound(frequency: Frequency, meanLoss: number, maxLoss: number, deductible: number): number {
  checkPositive("meanLoss", meanLoss);
  checkPositive("maxLoss", maxLoss);
  check(meanLoss <= maxLoss, "meanLoss", meanLoss, `at most maxLoss (${show(maxLoss)})`);
  checkNonNegative("deductible", deductible);
  const { mean, overdispersion } = thin(frequency, meanLoss / maxLoss);
  const priority = deductible / maxLoss;
  if (overdispersion === -1 || mean === 0) return maxLoss * Math.max(mean - priority, 0);
  const terms = 80 * Math.sqrt(mean * (1 + overdispersion)) + 800 * overdispersion;
  check(terms < MOST_TERMS, "frequency", frequency.mean, "smaller, or less dispersed, for this bound");

  // Weights relative to the mode neither underflow nor lose accuracy with a large mean.
  const count = new PanjerCount(mean, overdispersion);
  const mode = Math.min(Math.max(Math.floor(mean - overdispersion), 0), frequency.maximum);
  let total = 0;
  let excess = 0;
  for (let n = mode, weight = 1; weight > 1e-305; weight *= count.ratio(n++)) {
    total += weight;
    excess += weight * Math.max(n - priority, 0);
    if (n > priority && weight * n < 1e-22 * excess) break;
  }
  for (let n = mode - 1, weight = 1; n >= 0 && weight > 1e-22; n--) {
    weight /= count.ratio(n);
    total += weight;
    excess += weight * Math.max(n - priority, 0);
  }
  return (maxLoss * excess) / total;
}
