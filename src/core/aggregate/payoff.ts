import { check, checkFinite, checkNonNegative, checkSameLength } from "../checks";
import type { CollectiveModel } from "../collective-model";
import { InputError, show } from "../errors";
import { annualLimit, type Treaty } from "../treaty/treaty";
import type { Work } from "../work";
import { cessionOf } from "./cession";

/** Each point costs about as much as a price. No commission scale has more steps. */
const MOST_POINTS = 1000;

/**
 * E[h(S)] for the treaty's loss S and the h that runs linearly through the points, and is constant beyond them. A total
 * that is given twice is a jump, with the first payoff at it and the second above it.
 */
export function* aggregatePayoff(
  model: CollectiveModel,
  treaty: Treaty,
  totals: readonly number[],
  payoffs: readonly number[],
): Work<number> {
  checkPoints(totals, payoffs);
  const { total, from, to } = yield* cessionOf(model, treaty);
  const limit = annualLimit(treaty);
  let expected = payoffs[0];
  // From the top down, so that one ladder serves many points.
  for (let i = totals.length - 1; i > 0; i--) {
    const [low, high, rise] = [totals[i - 1], totals[i], payoffs[i] - payoffs[i - 1]];
    if (rise === 0 || low >= limit) continue;
    expected +=
      rise *
      (high === low
        ? yield* total.exceeds(from + low)
        : (yield* total.area(from + low, Math.min(from + high, to))) / (high - low));
  }
  return expected;
}

function checkPoints(totals: readonly number[], payoffs: readonly number[]): void {
  check(
    totals.length > 0 && totals.length <= MOST_POINTS,
    "The number of totals",
    totals.length,
    `from 1 to ${show(MOST_POINTS)}`,
  );
  checkSameLength("payoffs", payoffs, "totals", totals);
  totals.forEach((amount, i) => {
    checkNonNegative("totals", amount);
    checkFinite("payoffs", payoffs[i]);
    if (amount < totals[i - 1])
      throw new InputError(
        `totals has ${show(amount)} after ${show(totals[i - 1])}. Give them in ascending order, without trailing blanks.`,
      );
    if (amount === totals[i - 2])
      throw new InputError(`totals has ${show(amount)} three times. A jump takes two points.`);
  });
}
