// Models fitted to losses, counts, towers and PML curves.
import * as alphas from "../../core/fitting/alpha";
import { compareFits as comparison } from "../../core/fitting/compare";
import { alphaFitter } from "../../core/fitting/detailed-alpha";
import { fitFrequency as frequencyFit } from "../../core/fitting/frequency-fit";
import { lookupsOf, type LossDetails } from "../../core/fitting/loss-details";
import { fitPiecewise as piecewiseFit } from "../../core/fitting/piecewise";
import * as severities from "../../core/fitting/severity-fit";
import { fitTrend as trendFit, type FrequencyTrend } from "../../core/fitting/trend";
import { matchTower as towerFit } from "../../core/tower/match";
import { fitPml as pmlFit, PML_BASES } from "../../core/tower/pml";
import { checked } from "../boundary";
import { limit, number, numbers, oneOf, optional, orNone } from "../kinds";
import { record } from "../record";
import { incomplete, incompleteness, losses, threshold } from "../terms";

const lossDetails = record<LossDetails>({ ...incomplete, weights: orNone(numbers), truncation: optional(limit) });

/** The Pareto alpha of the losses above a threshold. */
function* alphaFit(
  losses: readonly number[],
  threshold: number,
  method?: alphas.AlphaMethod,
  details: LossDetails = {},
) {
  const fitter = yield* alphaFitter(losses, lookupsOf(losses, details), details.truncation);
  return yield* fitter(threshold, method);
}

/** Charpentier's Poisson regression of daily counts on the date. Days are whole numbers, such as Excel's serials. */
function checkedTrend(...args: Parameters<typeof trendFit>): FrequencyTrend {
  const trend = trendFit(...args);
  return { ...trend, expectedCount: checked(trend.expectedCount, { from: number }, { to: number }) };
}

export const fitAlpha = checked(
  alphaFit,
  { losses },
  { threshold },
  { method: optional(oneOf(alphas.ALPHA_METHODS)) },
  { details: optional(lossDetails) },
);
export const alphaInterval = checked(alphas.alphaInterval, { losses }, { threshold }, { level: optional(number) });
export const bayesAlpha = checked(
  alphas.bayesAlpha,
  { losses },
  { threshold },
  { priorMean: number },
  { priorSd: number },
);
export const fitSeverity = checked(
  severities.fitSeverity,
  { losses },
  { threshold },
  { family: oneOf(severities.SEVERITY_FAMILIES) },
  { details: optional(incompleteness) },
);
export const fitPiecewise = checked(piecewiseFit, { losses }, { thresholds: numbers });
export const compareFits = checked(comparison, { losses }, { threshold });
export const fitFrequency = checked(
  frequencyFit,
  { counts: numbers },
  { volumes: orNone(numbers) },
  { targetVolume: optional(number) },
);
export const fitTrend = checked(
  checkedTrend,
  { dates: numbers },
  { observedFrom: orNone(number) },
  { observedTo: orNone(number) },
);
export const matchTower = checked(
  towerFit,
  { deductibles: numbers },
  { expectedLosses: numbers },
  { topCover: optional(limit) },
);
export const fitPml = checked(
  pmlFit,
  { returnPeriods: numbers },
  { amounts: numbers },
  { tailAlpha: optional(number) },
  { basis: optional(oneOf(PML_BASES)) },
);
