// Experience rating, and its blend with exposure.
import { blendModel as blend } from "../../core/credibility/blend";
import { credibility as weightOfExperience } from "../../core/credibility/credibility";
import { asIf as indexed, type Indexation } from "../../core/experience/as-if";
import { burningCost as burn, type Volumes } from "../../core/experience/burning-cost";
import { methodStudy as study, type StudySettings } from "../../core/experience/method-study";
import * as methods from "../../core/experience/methods";
import { priceInterval as interval } from "../../core/experience/price-interval";
import { checked } from "../boundary";
import { blankAs, flag, limit, list, number, numbers, oneOf, optional, orNone, text } from "../kinds";
import { model } from "../models";
import { record, unhonoured } from "../record";
import { blendPriors, layer, losses, threshold, treaty, volumeMembers, volumes } from "../terms";

/** A year without a figure does no harm until a loss falls in it, and the core then refuses its 0. */
const byYear = list(blankAs(0, number));
const indexation = record<Indexation>({
  years: numbers,
  index: byYear,
  targetIndex: number,
  development: orNone(list(blankAs(1, number))),
  catVolumes: orNone(byYear),
  targetVolume: optional(number),
});

const FIT_FIRST = "Fit with fitAlpha, which takes it, and price with that alpha.";
const lossDetails = {
  censored: unhonoured(FIT_FIRST, flag, false),
  truncation: unhonoured(FIT_FIRST, limit, Infinity),
};
const basis = record<methods.ExperienceBasis>(
  {
    method: oneOf(methods.EXPERIENCE_METHODS),
    threshold,
    ...volumeMembers,
    alpha: optional(number),
    split: optional(number),
    limits: orNone(list(blankAs(Infinity, limit))),
  },
  lossDetails,
);

const ONLY_PARETO = "The interval is that of poisson-pareto, with its alpha fitted to the losses. Leave it out.";
const intervalBasis = record<Volumes & { readonly threshold: number }>(
  { threshold, ...volumeMembers },
  { ...lossDetails, alpha: unhonoured(ONLY_PARETO), method: unhonoured(ONLY_PARETO, text, "poisson-pareto") },
);

const settings = record<StudySettings>({
  threshold,
  runs: optional(number),
  seed: optional(number),
  alphaMin: optional(number),
  alphaMax: optional(number),
  rank: optional(number),
});

/** Gives a past loss as if it happened in the year to price. Only the years that are used must be sound. */
function checkedAsIf(indexation: Indexation) {
  return checked(indexed(indexation), { loss: number }, { lossYear: number });
}

/** A method fitted once, for any layer from the threshold up. */
function checkedFit(losses: readonly number[], basis: methods.ExperienceBasis) {
  const fit = methods.fitExperience(losses, basis);
  return {
    /** The layer's expected loss, before aggregate terms. */
    price: checked(fit.price, { layer }),
    /** A model that gives this layer that expected loss, for pricing aggregate terms and reinstatements. */
    model: checked(fit.model, { layer: treaty }),
  };
}

export const asIf = checked(checkedAsIf, { indexation });
export const burningCost = checked(burn, { losses }, { layer }, { volumes });
export const experienceRate = checked(methods.experienceRate, { losses }, { layer }, { basis });
export const fitExperience = checked(checkedFit, { losses }, { basis });
export const priceInterval = checked(
  interval,
  { losses },
  { layer },
  { basis: intervalBasis },
  { level: optional(number) },
);
export const methodStudy = checked(study, { truth: model }, { layers: list(layer) }, { settings });
export const credibility = checked(
  weightOfExperience,
  { model },
  { layer },
  { volumes },
  { priorCv: optional(number) },
);
export const blendModel = checked(blend, { model }, { losses }, { threshold }, { volumes }, { priors: blendPriors });
