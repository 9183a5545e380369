import { check, checkNonNegative, checkSameLength } from "../checks";
import { InputError, show } from "../errors";
import { numbersOf } from "../numerics/arrays";
import { checkPartCount } from "../severity/parts";
import type { Severity } from "../severity/severity";

/** What every risk profile has: one entry for each band. */
export interface Profile {
  readonly premiums: readonly number[];
  readonly lossRatios: readonly number[];
}

/** A few milliseconds' work, also where each band takes an integral. */
export const BANDS_PER_STEP = 256;

/** No book is written to lose more: a larger number is a percentage without its sign, or another column. */
export const LARGEST_LOSS_RATIO = 10;

/** The expected loss of each band. `sizes` are its sums insured or limits, under that name. */
export function bandLosses({ premiums, lossRatios }: Profile, name: string, sizes: readonly number[]): number[] {
  if (sizes.length === 0) throw new InputError(`${name} has no band: give at least one amount above 0.`);
  checkSameLength("premiums", premiums, name, sizes);
  checkSameLength("lossRatios", lossRatios, name, sizes);
  return numbersOf(sizes.length, (i) => {
    check(sizes[i] > 0, name, sizes[i], "above 0");
    checkNonNegative("premiums", premiums[i]);
    checkNonNegative("lossRatios", lossRatios[i]);
    check(
      lossRatios[i] <= LARGEST_LOSS_RATIO,
      "lossRatios",
      lossRatios[i],
      "at most 10 (1000%): type 65% or 0.65, not 65",
    );
    checkNonNegative("premiums times lossRatios", premiums[i] * lossRatios[i]);
    return premiums[i] * lossRatios[i];
  });
}

const MOST_AMOUNTS = 1_000_000;

/**
 * Counts the bands of a model one by one, and refuses it as soon as it would be too large. Each band holds a copy of a
 * severity, and perhaps some more parts.
 */
export function modelSize(name: string): (band: Severity, addedParts?: number) => void {
  let [partCount, amountCount] = [0, 0];
  return ({ parts }, addedParts = 0) => {
    partCount += parts.length + addedParts;
    checkPartCount(name, partCount);
    for (const { shape } of parts) amountCount += "amounts" in shape ? shape.amounts.length : 0;
    if (amountCount <= MOST_AMOUNTS) return;
    throw new InputError(
      `${name}: the bands would repeat a list of losses to more than ${show(MOST_AMOUNTS)} amounts, which is the ` +
        "limit. Group the bands, or fit a distribution to the losses.",
    );
  };
}
