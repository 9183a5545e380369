import { check, checkFinite, checkFraction, checkNonNegative, checkPayout } from "../checks";
import { InputError, NoAnswerError, show } from "../errors";
import { numbersOf, sum } from "../numerics/arrays";
import type { Work } from "../work";
import { Outcomes, scenarioTotals } from "./risk-measure";

/** The present value of amounts at the ends of years 1, 2, …. */
function presentValue(amounts: readonly number[], riskFree: number): number {
  return sum(amounts.map((amount, i) => amount && amount / (1 + riskFree) ** (i + 1)));
}

function checkRiskFree(riskFree: number): void {
  check(riskFree > -1 && riskFree <= 1, "riskFree", riskFree, "above -1 and at most 1: enter 3% as 0.03");
}

export interface SolvencyInputs {
  readonly capitalNow: number;
  /** Equally likely scenarios. */
  readonly capitalInOneYear: readonly number[];
  /** What the run-off needs in years 1, 2, …. */
  readonly futureCapital: readonly number[];
  readonly riskFree?: number;
  readonly costOfCapital?: number;
}

/** The target capital of the Swiss Solvency Test, Antal (3.2) and (3.3), with the plain expected shortfall. */
export function* sstCapitalInSteps(inputs: SolvencyInputs): Work<number> {
  const { capitalNow, capitalInOneYear, futureCapital, riskFree = 0, costOfCapital = 0.06 } = inputs;
  checkFinite("capitalNow", capitalNow);
  if (capitalInOneYear.length === 0) throw new InputError("capitalInOneYear is empty: give one amount a scenario.");
  for (let i = 0; i < capitalInOneYear.length; i++) checkFinite("capitalInOneYear", capitalInOneYear[i]);
  for (const capital of futureCapital) checkNonNegative("futureCapital", capital);
  checkRiskFree(riskFree);
  checkFraction("costOfCapital", costOfCapital);
  const losses = numbersOf(capitalInOneYear.length, (i) => capitalNow - capitalInOneYear[i] / (1 + riskFree));
  yield 0;
  const totals = scenarioTotals([losses]);
  yield 0;
  return new Outcomes(totals).measure("tvar", 0.99) + costOfCapital * presentValue(futureCapital, riskFree);
}

export interface PremiumInputs {
  /** Undiscounted. */
  readonly expectedLoss: number;
  /** The shares of the loss that are paid at the ends of years 1, 2, …. */
  readonly payout: readonly number[];
  readonly riskFree: number;
  /** Held in the first year, and released as the loss is paid. */
  readonly capital: number;
  readonly costOfCapital: number;
  readonly commissionRate?: number;
  readonly acquisitionCost?: number;
  readonly runoffCost?: number;
  readonly taxRate?: number;
  readonly assetFeeRate?: number;
  /** The economic profit wanted, after tax and the cost of capital. */
  readonly profit?: number;
}

/** Present values. The premium is the sum of the others. */
export type PremiumParts = Readonly<
  Record<
    "premium" | "commission" | "claims" | "acquisition" | "runoff" | "capitalCost" | "tax" | "assetFees" | "profit",
    number
  >
>;

/** The premium that pays for all the cash flows of Antal's chapter 4, and leaves the profit. */
export function technicalPremium(inputs: PremiumInputs): PremiumParts {
  const { expectedLoss, payout, riskFree, capital, costOfCapital, commissionRate = 0, taxRate = 0 } = inputs;
  const { acquisitionCost = 0, runoffCost = 0, assetFeeRate = 0, profit = 0 } = inputs;
  for (const [name, amount] of Object.entries({ expectedLoss, capital, acquisitionCost, runoffCost })) {
    checkNonNegative(name, amount);
  }
  for (const [name, rate] of Object.entries({ commissionRate, taxRate })) {
    check(rate >= 0 && rate < 1, name, rate, "from 0 to below 1 (100%)");
  }
  checkFraction("costOfCapital", costOfCapital);
  checkFraction("assetFeeRate", assetFeeRate);
  checkRiskFree(riskFree);
  checkFinite("profit", profit);
  checkPayout(payout);
  const paid = sum(payout);

  let later = 0;
  const unpaid = payout
    .toReversed()
    .map((share) => (later += share / paid))
    .reverse();
  const capitalYears = capital * presentValue(unpaid, riskFree);
  const claims = (expectedLoss * presentValue(payout, riskFree)) / paid;
  const [capitalCost, assetFees] = [costOfCapital * capitalYears, assetFeeRate * capitalYears];
  // The underwriting result and the interest on the capital are both taxed; the result must leave these two after it.
  const taxable = (capitalCost + profit + riskFree * capitalYears) / (1 - taxRate);
  const tax = taxRate * taxable;
  const premium =
    (claims + acquisitionCost + runoffCost + capitalCost + tax + assetFees + profit) / (1 - commissionRate);
  if (premium < 0) {
    throw new NoAnswerError(`profit (${show(profit)}) is so low that the premium would be negative. Raise it.`);
  }
  const commission = commissionRate * premium;
  return {
    premium,
    commission,
    claims,
    acquisition: acquisitionCost,
    runoff: runoffCost,
    capitalCost,
    tax,
    assetFees,
    profit,
  };
}
