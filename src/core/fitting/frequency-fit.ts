import { checkNonNegative, checkPositive, checkSameLength } from "../checks";
import { InputError } from "../errors";
import { negativeBinomial, poisson, type Frequency } from "../frequency/frequency";
import { indicesWhere, sum } from "../numerics/arrays";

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
  const volumeOf = (i: number) => volumes?.[i] ?? 1;
  const years = indicesWhere(0, counts.length, (i) => volumeOf(i) !== 0);
  if (years.length === 0) throw new InputError("counts has no year with a volume above 0. Give at least one.");
  years.forEach((i) => {
    checkNonNegative("counts", counts[i]);
    checkPositive("volumes", volumeOf(i));
  });
  const terms = new Float64Array(years.length);
  const overYears = (termOf: (i: number) => number) => {
    for (let year = 0; year < years.length; year++) terms[year] = termOf(years[year]);
    return sum(terms);
  };
  const rate = overYears((i) => counts[i]) / overYears(volumeOf);
  const mean = rate * (targetVolume ?? 1);
  if (rate === 0 || years.length === 1) return poisson(mean);
  const chiSquare = overYears((i) => (counts[i] - rate * volumeOf(i)) ** 2 / (rate * volumeOf(i)));
  const dispersion = chiSquare / (years.length - 1);
  return dispersion > 1 + ROUNDING ? negativeBinomial(mean, dispersion) : poisson(mean);
}
