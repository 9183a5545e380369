// Exposure rating of profiles, policies and event tables.
import { catastropheModelInSteps } from "../../core/exposure/catastrophe";
import { combine as sumOfModels } from "../../core/exposure/combine";
import { curveTable as tabledCurve } from "../../core/exposure/curve-table";
import { eventTableModelInSteps } from "../../core/exposure/event-table";
import * as liability from "../../core/exposure/liability";
import { policyModelInSteps, type Policies } from "../../core/exposure/policies";
import * as property from "../../core/exposure/property";
import { pml as lossAtPeriod, RETURN_PERIOD_BASES } from "../../core/exposure/return-period";
import * as riebesell from "../../core/exposure/riebesell";
import { eltInSteps, type EventTable } from "../../core/severity/elt";
import type { Layer } from "../../core/treaty/treaty";
import { checked } from "../boundary";
import { blankAs, limit, list, number, numbers, oneOf, optional, orNone } from "../kinds";
import { curve, frequency, model, severity } from "../models";
import { record, unhonoured } from "../record";
import { layer } from "../terms";

type RiebesellProfile = liability.LiabilityProfile & { readonly z: readonly number[] };

const z = number;
const bands = { premiums: numbers, lossRatios: numbers };
const limitedBands = { limits: list(limit), ...bands };
const amountsOrBlanks = orNone(list(blankAs(0, number)));
const policyTerms = {
  attachments: unhonoured("Use policyModel.", number, 0),
  shares: unhonoured("Use policyModel.", number, 1),
};
const profile = record<property.PropertyProfile>({ sumsInsured: numbers, ...bands, curves: list(curve) }, policyTerms);
const liabilityProfile = record<liability.LiabilityProfile>(limitedBands, policyTerms);
const riebesellProfile = record<RiebesellProfile>({ ...limitedBands, z: numbers }, policyTerms);
const policies = record<Policies>({
  ...limitedBands,
  severities: list(curve),
  attachments: amountsOrBlanks,
  shares: orNone(list(blankAs(1, number))),
  values: amountsOrBlanks,
});
const table = record<EventTable>({ rates: numbers, means: numbers, sds: amountsOrBlanks, exposures: amountsOrBlanks });

/** The expected layer loss of a property profile. */
const propertyRate = (profile: property.PropertyProfile, layer: Layer) =>
  property.exposureRate(profile)(layer.cover, layer.deductible);
/** The expected layer loss of a liability profile, by Riebesell's rule. */
const liabilityRate = (profile: RiebesellProfile, layer: Layer) =>
  riebesell.riebesellRate(profile)(layer.cover, layer.deductible);

export const exposureRate = checked(propertyRate, { profile }, { layer });
export const exposureModel = checked(property.exposureModel, { profile });
export const curveTable = checked(tabledCurve, { amounts: numbers }, { values: numbers });
/** The Poisson model of the losses that the policies pay: share·min(limit, (X − attachment)⁺), where that is above 0. */
export const policyModel = checked((policies: Policies) => policyModelInSteps(policies), { policies });
export const combine = checked(sumOfModels, { frequencies: list(frequency) }, { severities: list(severity) });

export const increasedLimitFactor = checked(
  liability.increasedLimitFactor,
  { severity },
  { limit },
  { baseLimit: limit },
);
/** The Poisson model in which each band has the severity capped at its limit, as often as its expected loss needs. */
export const liabilityModel = checked(liability.liabilityModelInSteps, { profile: liabilityProfile }, { severity });
export const riebesellRate = checked(liabilityRate, { profile: riebesellProfile }, { layer });
export const riebesellFactor = checked(riebesell.riebesellFactor, { limit: number }, { baseLimit: number }, { z });
export const riebesellAlpha = checked(riebesell.riebesellAlpha, { z });
export const riebesellThreshold = checked(riebesell.riebesellThreshold, { severity }, { z });
export const riebesellSeverity = checked(
  riebesell.riebesellSeverity,
  { z },
  { baseLimit: number },
  { baseMean: number },
  { threshold: orNone(number) },
);

/** The Poisson model of events, each with a yearly rate and a row of damage ratios, one for each of the sums insured. */
export const catastropheModel = checked(
  catastropheModelInSteps,
  { rates: numbers },
  { damageRatios: list(numbers) },
  { sumsInsured: numbers },
);
/** The loss of an event drawn from the table by its rate: its exposure times a beta with its mean and deviation. */
export const elt = checked((table: EventTable) => eltInSteps(table), { table });
/** The Poisson model of an event loss table. */
export const eventTableModel = checked((table: EventTable) => eventTableModelInSteps(table), { table });
export const pml = checked(
  lossAtPeriod,
  { model },
  { returnPeriod: number },
  { basis: optional(oneOf(RETURN_PERIOD_BASES)) },
);
