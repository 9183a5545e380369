// The smooth Pareto, and the intervals of prices by any method and weight.
import type { CollectiveModel } from "../../core/collective-model";
import { blendModelInSteps, type BlendPriors } from "../../core/credibility/blend";
import { exposureEstimate, type ExposurePriors } from "../../core/credibility/model-estimate";
import { selectedEstimate, weightByDoubt } from "../../core/credibility/selection";
import type { Volumes } from "../../core/experience/burning-cost";
import { smoothPareto as smooth, type SmoothBasis } from "../../core/experience/smooth-pareto";
import type { Estimate } from "../../core/fitting/doubt";
import { lookupsOf } from "../../core/fitting/loss-details";
import type { Incompleteness } from "../../core/fitting/severity-fit";
import type { Layer } from "../../core/treaty/treaty";
import { checked } from "../boundary";
import { blankAs, limit, list, number, numbers, optional, orNone } from "../kinds";
import { model } from "../models";
import { record, unhonoured } from "../record";
import { blendPriors, incompleteness, layer, losses, threshold, volumes } from "../terms";

const IN_DETAILS = "Give it in details, the next argument.";
const basis = record<SmoothBasis>(
  {
    threshold,
    volumes: numbers,
    targetVolume: optional(number),
    yearThresholds: orNone(numbers),
    marketAlpha: optional(number),
    limits: orNone(list(blankAs(Infinity, limit))),
    frequency: optional(number),
    contagion: optional(number),
  },
  {
    alpha: unhonoured("The smooth Pareto has no one alpha. Give it as marketAlpha, which centres the prior."),
    censored: unhonoured(IN_DETAILS),
    reportingThresholds: unhonoured(IN_DETAILS),
  },
);
const exposurePriors = record<ExposurePriors>(
  { threshold: optional(number), priorCv: optional(number), tailCv: optional(number) },
  { frequencyCv: unhonoured("Here it is called priorCv.") },
);
const estimate = record<Estimate>({ expected: number, low: number, high: limit });

/** A model for any function that takes one, which also says how sure it is. */
function* checkedSmooth(losses: readonly number[], basis: SmoothBasis, details: Incompleteness = {}) {
  const fit = yield* smooth(losses, basis, lookupsOf(losses, details));
  return {
    frequency: fit.frequency,
    severity: fit.severity,
    /** The alpha at an amount, with its 90% interval. */
    localAlpha: checked(fit.localAlpha, { amount: number }),
    /** A layer's expected loss with the 90% interval of the true one. `price` is another method's, to take its place. */
    interval: checked(fit.estimate, { layer }, { price: optional(number) }),
  };
}

function* blendEstimate(
  model: CollectiveModel,
  losses: readonly number[],
  layer: Layer,
  threshold: number,
  volumes: Volumes,
  priors?: BlendPriors,
) {
  return yield* (yield* blendModelInSteps(model, losses, threshold, volumes, priors)).estimate(layer);
}

export const smoothPareto = checked(checkedSmooth, { losses }, { basis }, { details: optional(incompleteness) });
export const exposureInterval = checked(exposureEstimate, { model }, { layer }, { priors: optional(exposurePriors) });
export const blendInterval = checked(
  blendEstimate,
  { model },
  { losses },
  { layer },
  { threshold },
  { volumes },
  { priors: blendPriors },
);
export const smoothWeight = checked(weightByDoubt, { experience: estimate }, { exposure: estimate });
export const selectedInterval = checked(
  selectedEstimate,
  { weight: number },
  { experience: estimate },
  { exposure: estimate },
);
