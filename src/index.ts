// The exports of the npm package. Each is a promise: add to them, and never rename, reorder or remove.
import { ammeter as ammeterWork } from "./core/aggregate/ammeter";
import { aggregateBounds as aggregateBoundsWork } from "./core/aggregate/bounds";
import { discretize as discretizeWork } from "./core/aggregate/discretize";
import { reinstatementPremium as reinstatementPremiumWork } from "./core/aggregate/reinstatements";
import * as slides from "./core/aggregate/slides";
import * as statistics from "./core/aggregate/statistics";
import { loading as loadingWork } from "./core/loading/principles";
import { aggregateTable as tableWork } from "./core/aggregate/table";
import { allocateCapital as allocationWork } from "./core/capital/allocation";
import { methodStudy as studyWork } from "./core/experience/method-study";
import { exposureRate as propertyRate, type PropertyProfile } from "./core/exposure/property";
import { riebesellRate as liabilityRate } from "./core/exposure/riebesell";
import { compareFits as comparisonWork } from "./core/fitting/compare";
import { alphaFitter } from "./core/fitting/detailed-alpha";
import { lookupsOf, type LossDetails } from "./core/fitting/loss-details";
import type { AlphaMethod } from "./core/fitting/alpha";
import { exposureCurve as curveOf } from "./core/severity/values";
import type { Severity } from "./core/severity/severity";
import { simulate as simulationWork } from "./core/simulation/simulate";
import { finish, type Work } from "./core/work";
import type { Layer, Treaty } from "./core/treaty/treaty";
import { layerPayout as payoutWork } from "./core/development/layer-payout";
import { towerScenarios as scenariosWork } from "./core/simulation/tower-scenarios";
import { pml as pmlWork } from "./core/exposure/return-period";
import { aggregatePayoff as payoffWork } from "./core/aggregate/payoff";

export { InputError, NoAnswerError } from "./core/errors";
export type { AlphaMethod, Layer, LossDetails, PropertyProfile, Severity };

// Pareto
export { alphaFromFrequencies, alphaFromFrequencyAndLayer, alphaFromLayers } from "./core/pareto/implied-alpha";
export { extrapolateLayer, paretoFrequency, paretoLayer, type ParetoModel } from "./core/pareto/layers";
export { MARKET_ALPHAS } from "./core/pareto/market-alphas";

// Models and their text
export { binomial, negativeBinomial, poisson, thin, type Frequency } from "./core/frequency/frequency";
export { parameterOf } from "./core/model-text/parameter";
export { readFrequency, readSeverity } from "./core/model-text/read";
export { writeModel } from "./core/model-text/write";
export { benktander } from "./core/severity/benktander";
export { cap } from "./core/severity/cap";
export { discrete } from "./core/severity/discrete";
export { gamma } from "./core/severity/gamma";
export { generalizedBeta } from "./core/severity/generalized-beta";
export { gpd } from "./core/severity/gpd";
export { layer, retained } from "./core/severity/layer";
export { layerMean, layerSd } from "./core/severity/layer-moments";
export { lognormal } from "./core/severity/lognormal";
export { fitMbbefd, mbbefd, swissRe } from "./core/severity/mbbefd";
export { mixture } from "./core/severity/mixture";
export { pareto } from "./core/severity/pareto";
export { piecewisePareto } from "./core/severity/piecewise-pareto";
export { scale } from "./core/severity/scale";
export { shift } from "./core/severity/shift";
export { splice } from "./core/severity/splice";
export { tilt } from "./core/severity/tilt";
export { truncate } from "./core/severity/truncate";
export { density, localAlpha, quantile, survival } from "./core/severity/values";
export { weibull } from "./core/severity/weibull";
export { matchTower } from "./core/tower/match";
export { fitPml } from "./core/tower/pml";

/** E[min(X, amount)]/E[X]. */
export function exposureCurve(severity: Severity, amount: number): number {
  return curveOf(severity)(amount);
}

// Fitting and experience rating
export { asIf } from "./core/experience/as-if";
export { burningCost, type Volumes } from "./core/experience/burning-cost";
export { experienceRate, fitExperience, type ExperienceBasis } from "./core/experience/methods";
export { priceInterval } from "./core/experience/price-interval";
export { alphaInterval, bayesAlpha } from "./core/fitting/alpha";
export { fitFrequency } from "./core/fitting/frequency-fit";
export { fitPiecewise } from "./core/fitting/piecewise";
export { fitSeverity } from "./core/fitting/severity-fit";
export { fitTrend } from "./core/fitting/trend";
export const compareFits = atOnce(comparisonWork);
export const methodStudy = atOnce(studyWork);

/** The Pareto alpha of the losses above a threshold. */
export function fitAlpha(
  losses: readonly number[],
  threshold: number,
  method?: AlphaMethod,
  details: LossDetails = {},
): number {
  const fitter = finish(alphaFitter(losses, lookupsOf(losses, details), details.truncation));
  return finish(fitter(threshold, method));
}

// Exposure rating
export { catastropheModel } from "./core/exposure/catastrophe";
export { elt } from "./core/severity/elt";
export { blendModel, type BlendPriors } from "./core/credibility/blend";
export { credibility } from "./core/credibility/credibility";
export { curveTable } from "./core/exposure/curve-table";
export { eventTableModel } from "./core/exposure/event-table";
export { policyModel, type Policies } from "./core/exposure/policies";
export type { EventTable } from "./core/severity/elt";
export const pml = atOnce(pmlWork);
export { combine } from "./core/exposure/combine";
export { increasedLimitFactor, liabilityModel, type LiabilityProfile } from "./core/exposure/liability";
export { exposureModel } from "./core/exposure/property";
export { riebesellAlpha, riebesellFactor, riebesellSeverity, riebesellThreshold } from "./core/exposure/riebesell";

/** The expected layer loss of a property profile. */
export function exposureRate(profile: PropertyProfile, { cover, deductible }: Layer): number {
  return finish(propertyRate(profile)(cover, deductible));
}

/** The expected layer loss of a liability profile, by Riebesell's rule. */
export function riebesellRate(profile: Parameters<typeof liabilityRate>[0], { cover, deductible }: Layer): number {
  return finish(liabilityRate(profile)(cover, deductible));
}

// Aggregate losses, premiums and treaties on known losses
export const ammeter = atOnce(ammeterWork);
export const aggregateBounds = atOnce(aggregateBoundsWork);
export const discretize = atOnce(discretizeWork);
export const reinstatementPremium = atOnce(reinstatementPremiumWork);
export const slideMaximum = atOnce(slides.slideMaximum);
export const slidePremium = atOnce(slides.slidePremium);
export type { Slide } from "./core/aggregate/slides";
export const aggregateCdf = atOnce(statistics.aggregateCdf);
export const aggregateMean = atOnce(statistics.aggregateMean);
export const aggregateQuantile = atOnce(statistics.aggregateQuantile);
export const aggregateSd = atOnce(statistics.aggregateSd);
export const aggregateTvar = atOnce(statistics.aggregateTvar);
export const attachmentProbability = atOnce(statistics.attachmentProbability);
export const exhaustionProbability = atOnce(statistics.exhaustionProbability);
export { stopLossBound } from "./core/aggregate/stop-loss-bound";
export type { CollectiveModel } from "./core/collective-model";
export type { Treaty, Treaty as Terms };
/** A treaty that states its reinstatements. */
export type ReinstatementTerms = Treaty & Required<Pick<Treaty, "reinstatements" | "rates">>;
export { quotaShare, surplusShare } from "./core/treaty/proportional";
export { largestClaims, reinstatementLedger, xlRecoveries } from "./core/treaty/recoveries";
export const aggregatePayoff = atOnce(payoffWork);
export const aggregateTable = atOnce(tableWork);
export { asIfYears, type AsIfYear } from "./core/treaty/as-if-years";
export const towerScenarios = atOnce(scenariosWork);
export const simulate = atOnce(simulationWork);

// Loadings and capital
export { sstCapital, technicalPremium } from "./core/capital/cost-of-capital";
export { acceptableShares, catLoading } from "./core/capital/margins";
export { riskMeasure } from "./core/capital/risk-measure";
export const loading = atOnce(loadingWork);
export const allocateCapital = atOnce(allocationWork);

// Development and long tails
export { chainLadder, type ChainLadderYear } from "./core/development/chain-ladder";
export { claimTriangle } from "./core/development/claim-triangle";
export type { ValuedClaims } from "./core/development/claims";
export { ibner } from "./core/development/ibner";
export { indexClause, type ClauseTerms } from "./core/development/index-clause";
export { onLevel, type RateChanges } from "./core/development/on-level";
export { schnieper } from "./core/development/schnieper";
export const layerPayout = atOnce(payoutWork);

// A whole programme, and the readers of its tables
export type { ExperienceYear, Loss, Programme, ProgrammeLayer } from "./programme/programme";
export { rateProgramme } from "./programme/rate-programme";
export type { LayerRating, Rating, Warning } from "./programme/rating";
export {
  readLossList,
  type LeftOut,
  type ListCell,
  type ListOptions,
  type LossReading,
  type Remark,
} from "./readers/losses/read-loss-list";
export type { NilClaim, Valuations } from "./readers/losses/reading";
export { readExposure, type ExposureReading } from "./readers/profile/read-exposure";
export { readTower, type TowerReading } from "./readers/tower/read-tower";
export { readYears, type YearsReading } from "./readers/years/read-years";

/** A script has no thread to share, so long work runs to its end. */
function atOnce<Arguments extends unknown[], T>(start: (...args: Arguments) => Work<T>): (...args: Arguments) => T {
  return (...args) => finish(start(...args));
}
