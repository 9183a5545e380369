// Loadings and capital.
import * as allocation from "../../core/capital/allocation";
import * as costs from "../../core/capital/cost-of-capital";
import * as margins from "../../core/capital/margins";
import { MEASURES, riskMeasure as measureOf } from "../../core/capital/risk-measure";
import { loading as margin, PRINCIPLES } from "../../core/loading/principles";
import { checked } from "../boundary";
import { list, number, numbers, oneOf, optional, orNone } from "../kinds";
import { model } from "../models";
import { record } from "../record";
import { treaty } from "../terms";

const units = list(numbers);
const measure = oneOf(MEASURES);
const level = optional(number);
const options = optional(
  record<allocation.AllocationOptions>({ measure: optional(measure), level, total: optional(number) }),
);
const solvency = record<costs.SolvencyInputs>({
  capitalNow: number,
  capitalInOneYear: numbers,
  futureCapital: numbers,
  riskFree: orNone(number),
  costOfCapital: optional(number),
});
const premiumInputs = record<costs.PremiumInputs>({
  expectedLoss: number,
  payout: numbers,
  riskFree: number,
  capital: number,
  costOfCapital: number,
  commissionRate: orNone(number),
  acquisitionCost: orNone(number),
  runoffCost: orNone(number),
  taxRate: orNone(number),
  assetFeeRate: orNone(number),
  profit: orNone(number),
});
const shareInputs = record<margins.ShareInputs>({
  premium: number,
  expectedLoss: number,
  variance: number,
  factor: number,
  costs: number,
});

export const loading = checked(
  margin,
  { principle: oneOf(PRINCIPLES) },
  { factor: number },
  { model },
  { treaty },
  { share: optional(number) },
);
export const catLoading = checked(margins.catLoading, { lossOnLine: number }, { margin: number }, { model });
export const acceptableShares = checked(margins.acceptableShares, { inputs: shareInputs });
export const riskMeasure = checked(measureOf, { units }, { measure }, { level });
export const allocateCapital = checked(
  allocation.allocateCapital,
  { units },
  { principle: oneOf(allocation.ALLOCATION_PRINCIPLES) },
  { options },
);
export const sstCapital = checked(costs.sstCapitalInSteps, { inputs: solvency });
export const technicalPremium = checked(costs.technicalPremium, { inputs: premiumInputs });
