import { check, checkNonNegative, checkPositive } from "../checks";
import { show } from "../errors";
import { thin, type Frequency } from "../frequency/frequency";
import { walkFromMode } from "../frequency/mode-weights";

/** About a fifth of a second. */
const MOST_TERMS = 20_000_000;
/** Even over all the terms, such shares add up to less than rounding. */
const NEGLIGIBLE = 1e-22;
const UNDERFLOW = 1e-305;

/**
 * The largest E[(S − deductible)⁺] of any severity with this mean and maximum. The most dangerous one has total
 * losses only (Antal 2.4.1), so this is a sum over their number.
 */
export function stopLossBound(frequency: Frequency, meanLoss: number, maxLoss: number, deductible: number): number {
  checkPositive("meanLoss", meanLoss);
  checkPositive("maxLoss", maxLoss);
  check(meanLoss <= maxLoss, "meanLoss", meanLoss, `at most maxLoss (${show(maxLoss)})`);
  checkNonNegative("deductible", deductible);
  const totalLosses = thin(frequency, meanLoss / maxLoss);
  const { mean, overdispersion } = totalLosses;
  const priority = deductible / maxLoss;
  if (overdispersion === -1 || mean === 0) return maxLoss * Math.max(mean - priority, 0);
  // The weights underflow within 40 deviations on either side, or 800 steps of a geometric tail.
  const terms = 80 * Math.sqrt(mean * (1 + overdispersion)) + 800 * overdispersion;
  check(terms < MOST_TERMS, "frequency", frequency.mean, "smaller, or less dispersed, for this bound");

  let total = 0;
  let excess = 0;
  walkFromMode(totalLosses, (count, weight, isUpward) => {
    total += weight;
    excess += weight * Math.max(count - priority, 0);
    // A deductible far out has its whole premium in weights that the total does not feel.
    return isUpward
      ? weight > UNDERFLOW && (count <= priority || weight * count >= NEGLIGIBLE * excess)
      : weight > NEGLIGIBLE;
  });
  return (maxLoss * excess) / total;
}
