// The exports of the npm package. Each is a promise: add to them, and never rename, reorder or remove.
// A function is declared in library/exports, so that it goes through the boundary.
export * from "./library/exports/aggregate";
export * from "./library/exports/capital";
export * from "./library/exports/development";
export * from "./library/exports/distributions";
export * from "./library/exports/estimates";
export * from "./library/exports/experience";
export * from "./library/exports/exposure";
export * from "./library/exports/fitting";
export * from "./library/exports/pareto";
export * from "./library/exports/programme";
export * from "./library/exports/readers";
export * from "./library/exports/treaties";

export { InputError, NoAnswerError } from "./core/errors";
export { MARKET_ALPHAS } from "./core/pareto/market-alphas";

import type { Treaty } from "./core/treaty/treaty";
import type { Day } from "./programme/given";
import type { Loss as ProgrammeLoss } from "./programme/programme";

/** A treaty that states its reinstatements. */
export type ReinstatementTerms = Treaty & Required<Pick<Treaty, "reinstatements" | "rates">>;
export type Loss = ProgrammeLoss<Day>;
export type { Slide } from "./core/aggregate/slides";
export type { CollectiveModel } from "./core/collective-model";
export type { BlendPriors } from "./core/credibility/blend";
export type { ChainLadderYear, LadderChoices } from "./core/development/chain-ladder";
export type { ValuedClaims } from "./core/development/claims";
export type { ClauseTerms } from "./core/development/index-clause";
export type { RateChanges } from "./core/development/on-level";
export type { Volumes } from "./core/experience/burning-cost";
export type { ExperienceBasis } from "./core/experience/methods";
export type { SmoothBasis } from "./core/experience/smooth-pareto";
export type { LiabilityProfile } from "./core/exposure/liability";
export type { Policies } from "./core/exposure/policies";
export type { PropertyProfile } from "./core/exposure/property";
export type { AlphaMethod } from "./core/fitting/alpha";
export type { Estimate } from "./core/fitting/doubt";
export type { LossDetails } from "./core/fitting/loss-details";
export type { Frequency } from "./core/frequency/frequency";
export type { ParetoModel } from "./core/pareto/layers";
export type { EventTable } from "./core/severity/elt";
export type { Severity } from "./core/severity/severity";
export type { AsIfYear } from "./core/treaty/as-if-years";
export type { Layer, Treaty, Treaty as Terms } from "./core/treaty/treaty";
export type { Given } from "./library/given";
export type { LayerChange } from "./programme/decision/change";
export type { TowerRisk } from "./programme/decision/tower-risk";
export type { WhatIf } from "./programme/decision/what-if";
export type { DatedProgramme as Programme, GivenProgramme } from "./programme/given";
export type { ExperienceYear, ProgrammeLayer } from "./programme/programme";
export type { LayerRating, Rating, Warning, YearRating } from "./programme/rating";
export type { FactorsReading } from "./readers/development/read-factors";
export type { LeftOut, ListCell, ListOptions, LossReading, Remark } from "./readers/losses/read-loss-list";
export type { NilClaim, Valuations } from "./readers/losses/reading";
export type { ExposureReading } from "./readers/profile/read-exposure";
export type { SeverityReading } from "./readers/severity/read-severity-table";
export type { TowerReading } from "./readers/tower/read-tower";
export type { YearsReading } from "./readers/years/read-years";
