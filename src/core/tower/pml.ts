import { check, checkOption, checkPositive, checkSameLength } from "../checks";
import { InputError, show } from "../errors";
import { poisson } from "../frequency/frequency";
import { logRatio } from "../numerics/elementary";
import { checkPartCount } from "../severity/parts";
import { piecewisePareto } from "../severity/piecewise-pareto";
import type { CollectiveModel } from "../collective-model";

/** What a return period is 1 over: the expected number of losses above the amount, or the chance of at least one. */
export const PML_BASES = ["frequency", "occurrence"] as const;

/** The Poisson model with a piecewise Pareto severity through the points of a PML curve, given in any order. Points of amount 0 are left out. */
export function fitPml(
  returnPeriods: readonly number[],
  amounts: readonly number[],
  tailAlpha = 2,
  basis: (typeof PML_BASES)[number] = "frequency",
): CollectiveModel {
  checkOption("basis", basis, PML_BASES);
  if (returnPeriods.length === 0) throw new InputError("returnPeriods is empty: give at least one.");
  checkSameLength("amounts", amounts, "returnPeriods", returnPeriods);
  checkPartCount("returnPeriods", returnPeriods.length);
  checkPositive("tailAlpha", tailAlpha);
  const points = returnPeriods.flatMap((period, i) => {
    // A vendor's curve has 0 at the periods in which no event is expected.
    if (amounts[i] === 0) return [];
    checkPositive("returnPeriods", period);
    if (basis === "occurrence") check(period > 1, "returnPeriods", period, "above 1 on the occurrence basis");
    checkPositive("amounts", amounts[i]);
    const frequency = basis === "occurrence" ? -Math.log1p(-1 / period) : 1 / period;
    checkPositive("1 over returnPeriods", frequency);
    return { period, amount: amounts[i], frequency };
  });
  if (points.length === 0)
    throw new InputError("amounts are all 0 or blank. Give the loss at one return period at least.");
  points.sort((a, b) => a.period - b.period);
  const alphas = points.slice(1).map((point, i) => {
    const before = points[i];
    if (point.period === before.period)
      throw new InputError(`returnPeriods has ${show(point.period)} twice. Keep one.`);
    if (point.amount <= before.amount) {
      throw new InputError(
        `amounts must rise with the return period, but ${show(point.period)} years has ${show(point.amount)} and ` +
          `${show(before.period)} years has ${show(before.amount)}. For a largest loss, cap the severity.`,
      );
    }
    return logRatio(before.frequency, point.frequency) / logRatio(point.amount, before.amount);
  });
  const thresholds = points.map(({ amount }) => amount);
  return { frequency: poisson(points[0].frequency), severity: piecewisePareto(thresholds, [...alphas, tailAlpha]) };
}
