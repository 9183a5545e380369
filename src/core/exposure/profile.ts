import { check, checkNonNegative, checkSameLength } from "../checks";
import { InputError, show } from "../errors";
import { sum } from "../numerics/arrays";
import { checkPartCount } from "../severity/parts";
import type { Severity } from "../severity/severity";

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

const MOST_AMOUNTS = 1_000_000;

/** Refuses a model that would be too large, before it is built. Each band holds a copy of one of these severities. */
export function checkModelSize(name: string, bands: readonly Severity[], addedParts = 0): void {
  checkPartCount(
    name,
    bands.reduce((count, { parts }) => count + parts.length + addedParts, 0),
  );
  const amounts = bands.flatMap(({ parts }) =>
    parts.map(({ shape }) => ("amounts" in shape ? shape.amounts.length : 0)),
  );
  if (sum(amounts) <= MOST_AMOUNTS) return;
  throw new InputError(
    `${name}: the bands would repeat a list of losses to more than ${show(MOST_AMOUNTS)} amounts, which is the ` +
      "limit. Group the bands, or fit a distribution to the losses.",
  );
}
