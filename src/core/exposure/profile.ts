import { check, checkNonNegative, checkSameLength } from "../checks";
import { InputError } from "../errors";
import { checkPartCount } from "../severity/parts";

/** What every risk profile has: one entry for each band. */
export interface Profile {
  readonly premiums: readonly number[];
  readonly lossRatios: readonly number[];
}

/** The expected loss of each band. `sizes` are its sums insured or limits, under that name. */
export function bandLosses({ premiums, lossRatios }: Profile, name: string, sizes: readonly number[]): number[] {
  if (sizes.length === 0) throw new InputError(`${name} has no band: give at least one amount above 0.`);
  checkSameLength("premiums", premiums, name, sizes);
  checkSameLength("lossRatios", lossRatios, name, sizes);
  return sizes.map((size, i) => {
    check(size > 0, name, size, "above 0");
    checkNonNegative("premiums", premiums[i]);
    checkNonNegative("lossRatios", lossRatios[i]);
    checkNonNegative("premiums times lossRatios", premiums[i] * lossRatios[i]);
    return premiums[i] * lossRatios[i];
  });
}

/** Each band of a model has a smooth part and a total loss. */
export function checkBandCount(name: string, sizes: readonly number[]): void {
  checkPartCount(name, 2 * sizes.length);
}
