// The layers, treaties and other arguments that many exports take.
import type { BlendPriors } from "../core/credibility/blend";
import type { Volumes } from "../core/experience/burning-cost";
import type { Incompleteness } from "../core/fitting/severity-fit";
import { TIMINGS, type Layer, type Treaty } from "../core/treaty/treaty";
import {
  asGiven,
  blankAs,
  flag,
  isList,
  limit,
  list,
  number,
  numbers,
  oneOf,
  optional,
  orNone,
  type Kind,
} from "./kinds";
import { record, unhonoured, type Members } from "./record";

export const losses = numbers;
export const threshold = number;
export const censored = orNone(list(blankAs(false, flag)));
export const incomplete = { reportingThresholds: orNone(list(blankAs(0, number))), censored };
export const incompleteness = record<Incompleteness>(incomplete, {
  weights: unhonoured("Only fitAlpha takes weights.", number, 1),
  truncation: unhonoured("Only fitAlpha takes a truncation.", limit, Infinity),
});
export const blendPriors = optional(
  record<BlendPriors>({ frequencyCv: optional(number), tailCv: optional(number), censored }),
);

const LEAVE_OUT = "Leave it out, and allow for it yourself.";
/** Terms of a slip that change a layer's loss, and that no function of one layer takes. */
export const slipTerms = {
  indexClause: unhonoured(
    "Multiply the layer's amounts by the factor from indexClause(), or use rateProgramme.",
    asGiven(),
    "none",
  ),
  franchise: unhonoured(LEAVE_OUT, number, 0),
  eventLimit: unhonoured(LEAVE_OUT, limit, Infinity),
};

const BEFORE_AGGREGATES =
  "It works before aggregate terms. Give just cover and deductible, or use aggregateMean or asIfYears, which apply them.";
export const treatyTerms = {
  ...slipTerms,
  aad: unhonoured(BEFORE_AGGREGATES, number, 0),
  aal: unhonoured(BEFORE_AGGREGATES, limit, Infinity),
  reinstatements: unhonoured(BEFORE_AGGREGATES, limit, Infinity),
};

export const layerMembers: Members<Layer> = { cover: limit, deductible: number };
const plainLayer = record<Layer>(layerMembers, treatyTerms);
/** An unlimited cover is never used up, so its reinstatements are no limit. */
const unlimitedLayer = record<Layer>(layerMembers, { ...treatyTerms, reinstatements: orNone(limit) });
const coverOnly = record<Layer>(layerMembers);

export const layer: typeof plainLayer = (given, name) =>
  (coverOnly(given, name).cover === Infinity ? unlimitedLayer : plainLayer)(given, name);

const lossMembers: Members<Omit<Treaty, "rates">> = {
  ...layerMembers,
  aad: orNone(number),
  aal: optional(limit),
  reinstatements: optional(limit),
  timing: optional(oneOf(TIMINGS)),
};

/** For the loss to a treaty, on which the price of its reinstatements has no bearing. */
export const treaty = record(lossMembers, slipTerms) as Kind<Treaty>;

const rates: Kind<readonly number[]> = (given, name) => (isList(given) ? numbers(given, name) : [number(given, name)]);

export const chargedMembers: Members<Treaty> = { ...lossMembers, rates: optional(rates) };
/** For a function that charges for reinstatements. */
export const chargedTreaty = record<Treaty>(chargedMembers, slipTerms);

export const volumeMembers: Members<Volumes> = { pastVolume: number, targetVolume: optional(number) };
export const volumes = record<Volumes>(volumeMembers);
