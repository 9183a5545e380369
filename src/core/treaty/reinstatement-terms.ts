import { check } from "../checks";
import { InputError } from "../errors";

/** No treaty charges ten premiums for a reinstatement, but 100 typed for 100% would be priced as if it did. */
const HIGHEST_RATE = 10;

/**
 * `rates` holds one rate for all reinstatements or one for each. Zeros past the last are allowed, so that the layers
 * of a tower can share one block of rates.
 */
export function checkReinstatements(cover: number, reinstatements: number, rates: readonly number[]): void {
  check(cover < Infinity, "cover", cover, "limited: an unlimited cover has nothing to reinstate");
  const isCount = reinstatements === Infinity || (Number.isInteger(reinstatements) && reinstatements >= 0);
  check(isCount, "reinstatements", reinstatements, 'a whole number from 0, or "unlimited"');
  rates.forEach(checkRate);
  if (rates.length !== 1) checkColumns(reinstatements, rates);
}

function checkRate(rate: number): void {
  check(rate >= 0 && rate <= HIGHEST_RATE, "rates", rate, "from 0 to 10 (1000%): enter 100% as 1");
}

function checkColumns(reinstatements: number, rates: readonly number[]): void {
  if (rates.length === 0 || rates.length < reinstatements || rates.some((rate, i) => i >= reinstatements && rate > 0)) {
    throw new InputError(
      `rates has ${rates.length} columns, but reinstatements is ${reinstatements === Infinity ? "unlimited" : reinstatements}. ` +
        "Give one rate for all, or one column for each.",
    );
  }
}
