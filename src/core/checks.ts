import { InputError, quote, show } from "./errors";

/** Throws "alpha (-1) must be above 0." unless the condition holds. */
export function check(holds: boolean, name: string, value: number, requirement: string): void {
  if (!holds) throw new InputError(`${name} (${show(value)}) must be ${requirement}.`);
}

export function checkFinite(name: string, value: number): void {
  check(Number.isFinite(value), name, value, "a finite number");
}

export function checkPositive(name: string, value: number): void {
  check(value > 0 && value < Infinity, name, value, value === 0 ? "above 0; a blank cell counts as 0" : "above 0");
}

export function checkNonNegative(name: string, value: number): void {
  check(value >= 0 && value < Infinity, name, value, "0 or more");
}

/** A probability or share, both ends included. */
export function checkFraction(name: string, value: number): void {
  check(value >= 0 && value <= 1, name, value, "from 0 to 1 (100%)");
}

/** A confidence level or the like, both ends excluded. */
export function checkLevel(name: string, value: number): void {
  check(value > 0 && value < 1, name, value, "above 0 and below 1 (100%)");
}

export function checkWhole(name: string, value: number, lowest: number, highest: number): void {
  if (!(Number.isInteger(value) && value >= lowest && value <= highest)) {
    check(false, name, value, `a whole number from ${show(lowest)} to ${show(highest)}`);
  }
}

/** Types do not stop a script in plain JavaScript from passing a wrong word, which must not pick a default. */
export function checkOption(name: string, word: string, words: readonly string[]): void {
  if (!words.includes(word))
    throw new InputError(`${name} (${quote(String(word))}) must be one of: ${words.join(", ")}.`);
}

/** A cover or limit, which is `Infinity` when unlimited. */
export function checkLimit(name: string, value: number): void {
  check(value > 0, name, value, 'above 0, or the text "unlimited"');
}

export function checkLayer(cover: number, deductible: number): void {
  checkLimit("cover", cover);
  checkNonNegative("deductible", deductible);
}

export function checkSameLength(
  name: string,
  list: ArrayLike<unknown>,
  keyName: string,
  key: ArrayLike<unknown>,
): void {
  if (list.length !== key.length) {
    throw new InputError(`${name} has ${list.length} entries and ${keyName} has ${key.length}: give one for each.`);
  }
}

/** A whole column of Excel. */
export const MOST_LOSSES = 1_048_576;

export function checkLosses(losses: ArrayLike<number>): void {
  if (losses.length > MOST_LOSSES) {
    throw new InputError(
      `losses has more than ${show(MOST_LOSSES)} amounts, which is the limit. Leave out small ones.`,
    );
  }
  for (let i = 0; i < losses.length; i++) checkNonNegative("losses", losses[i]);
}

/** Thirds typed to seven decimals add up this closely. A missing 0.01% is a missing entry. */
export const PAYOUT_ROUNDING = 1e-6;

/** The shares of a loss that are paid in each year. */
export function checkPayout(payout: readonly number[]): void {
  for (const share of payout) checkNonNegative("payout", share);
  const paid = payout.reduce((total, share) => total + share, 0);
  if (!(Math.abs(paid - 1) <= PAYOUT_ROUNDING)) {
    throw new InputError(
      `payout adds up to ${show(paid)}, not 1. Give the share paid in each year, not the share paid so far.`,
    );
  }
}
