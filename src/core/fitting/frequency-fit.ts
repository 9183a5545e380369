import { checkNonNegative, checkPositive, checkSameLength } from "../checks";
import { InputError } from "../errors";
import { negativeBinomial, poisson, type Frequency } from "../frequency/frequency";
import { sum } from "../numerics/arrays";

/** A dispersion of exactly 1, which whole counts often give, must not turn negative binomial by rounding. */
const ROUNDING = 1e-12;

/**
 * The frequency of a year of the target volume, from yearly counts: Poisson unless Pearson's χ² over its degrees of
 * freedom is above 1. Years of volume 0 are left out.
 */
export function fitFrequency(counts: readonly number[], volumes?: readonly number[], targetVolume?: number): Frequency {
  if (volumes && targetVolume === undefined) {
    throw new InputError("targetVolume is missing: with volumes, give the volume of the year to price.");
  }
  if (!volumes && targetVolume !== undefined) {
    throw new InputError("targetVolume needs volumes, one for each count. Give them, or omit targetVolume.");
  }
  if (volumes) checkSameLength("volumes", volumes, "counts", counts);
  checkPositive("targetVolume", targetVolume ?? 1);
  const years = counts.map((count, i) => ({ count, volume: volumes?.[i] ?? 1 })).filter(({ volume }) => volume !== 0);
  if (years.length === 0) throw new InputError("counts has no year with a volume above 0. Give at least one.");
  for (const { count, volume } of years) {
    checkNonNegative("counts", count);
    checkPositive("volumes", volume);
  }
  const rate = sum(years.map(({ count }) => count)) / sum(years.map(({ volume }) => volume));
  const mean = rate * (targetVolume ?? 1);
  if (rate === 0 || years.length === 1) return poisson(mean);
  const chiSquare = sum(years.map(({ count, volume }) => (count - rate * volume) ** 2 / (rate * volume)));
  const dispersion = chiSquare / (years.length - 1);
  return dispersion > 1 + ROUNDING ? negativeBinomial(mean, dispersion) : poisson(mean);
}
