// The loss that a model gives at a return period.
import { aggregateQuantile } from "../aggregate/statistics";
import { check, checkOption, checkPositive } from "../checks";
import type { CollectiveModel } from "../collective-model";
import { show } from "../errors";
import { expm1OverX } from "../numerics/elementary";
import { prepare } from "../severity/prepare";
import type { Work } from "../work";

/**
 * What a period is 1 over: the expected number of losses above the amount, or the chance that the year's largest loss
 * (OEP) or its total (AEP) is above it.
 */
export const RETURN_PERIOD_BASES = ["frequency", "occurrence", "aggregate"] as const;
export type ReturnPeriodBasis = (typeof RETURN_PERIOD_BASES)[number];

/** A frequency that is 1/period but for rounding counts as at most that. */
const ROUNDING = 1e-14;
/** The probabilities of a year's total are good to 1e-10. */
const LONGEST_AGGREGATE_PERIOD = 1e10;
/** From here to 1 lie the levels of quantiles, such as 99.5%, and no period that anyone asks for. */
const LOWEST_LEVEL = 0.9;

/** The least amount, 0 or more, that is exceeded at most once in the period. */
export function* pml(
  model: CollectiveModel,
  returnPeriod: number,
  basis: ReturnPeriodBasis = "frequency",
): Work<number> {
  checkOption("basis", basis, RETURN_PERIOD_BASES);
  checkPositive("returnPeriod", returnPeriod);
  check(
    returnPeriod < LOWEST_LEVEL || returnPeriod >= 1,
    "returnPeriod",
    returnPeriod,
    "in years, not a probability: 99.5% is 200 years",
  );
  if (basis !== "frequency") {
    check(returnPeriod >= 1, "returnPeriod", returnPeriod, `1 year or more on the ${basis} basis: 1% is 100 years`);
    if (returnPeriod === 1) return 0;
  }
  if (basis === "aggregate" && returnPeriod > LONGEST_AGGREGATE_PERIOD) {
    check(false, "returnPeriod", returnPeriod, `at most ${show(LONGEST_AGGREGATE_PERIOD)} on the aggregate basis`);
  }
  const { frequency, severity } = model;
  if (frequency.mean === 0) return 0;
  yield* prepare(severity);
  if (basis === "aggregate")
    return yield* aggregateQuantile(model, { cover: Infinity, deductible: 0 }, 1 - 1 / returnPeriod);
  // No loss is above x with the probability (1 + overdispersion·S(x))^(−mean/overdispersion); solve that for S(x).
  const poissonShare = (basis === "frequency" ? 1 / returnPeriod : -Math.log1p(-1 / returnPeriod)) / frequency.mean;
  const share = poissonShare * (basis === "frequency" ? 1 : expm1OverX(frequency.overdispersion * poissonShare));
  return share < severity.survival(0) * (1 - ROUNDING) ? severity.upperQuantile(share) : 0;
}
