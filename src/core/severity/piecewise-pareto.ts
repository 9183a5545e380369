import { check, checkNonNegative, checkPositive, checkSameLength } from "../checks";
import { InputError, show } from "../errors";
import { logRatio } from "../numerics/elementary";
import { fromParts } from "./composite";
import { PowerLaw } from "./pareto";
import { checkPartCount } from "./parts";
import type { Part, Severity } from "./severity";
import { Stretch } from "./stretch";

/** A Pareto law whose alpha changes at each threshold. An alpha of 0, which the last cannot be, leaves a gap. */
export function piecewisePareto(thresholds: readonly number[], alphas: readonly number[]): Severity {
  checkAscending("thresholds", thresholds);
  checkSameLength("alphas", alphas, "thresholds", thresholds);
  checkPartCount("thresholds", thresholds.length);
  for (const alpha of alphas) checkNonNegative("alphas", alpha);
  checkPositive("the last of alphas", alphas[alphas.length - 1]);
  const parts: Part[] = [];
  let hazard = 0;
  thresholds.forEach((low, i) => {
    const high = thresholds[i + 1] ?? Infinity;
    const shape = new Stretch(new PowerLaw(low, alphas[i]), low, high);
    if (shape.kept > 0 && hazard < Infinity) parts.push({ logWeight: Math.log(shape.kept) - hazard, shape });
    hazard += alphas[i] * logRatio(high, low);
  });
  return fromParts({ name: "piecewise_pareto", parameters: { thresholds, alphas } }, parts);
}

/** At least one amount, each above 0 and above the one before it. */
export function checkAscending(name: string, amounts: readonly number[]): void {
  if (amounts.length === 0) throw new InputError(`${name} is empty: give at least one.`);
  amounts.forEach((amount, i) => {
    checkPositive(name, amount);
    if (i > 0 && amount <= amounts[i - 1]) {
      check(false, name, amount, `above the one before it (${show(amounts[i - 1])}): list them from the lowest up`);
    }
  });
}
