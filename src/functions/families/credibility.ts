import { blendModelInSteps } from "../../core/credibility/blend";
import { credibility } from "../../core/credibility/credibility";
import { DEFAULT_PRIOR_CV, DEFAULT_TAIL_CV } from "../../core/credibility/priors";
import { whenPrepared } from "../../core/severity/prepare";
import { each, lossList, number, optionalKeepingZero } from "../worksheet/arguments";
import { define, type Family } from "../worksheet/define";
import { collectiveCells } from "../worksheet/model-results";
import { frequency, pricedSeverity, severity } from "../worksheet/models";
import { cover, deductible } from "./terms";
import { pastVolume, targetVolume, threshold, volumesOf } from "./volumes";

const PARETO = "pareto(threshold=500000, alpha=1.5)";

/** A blank would mean certainty, which is no default: the core refuses the 0 that it counts as. */
const cv = (about: string, value: number) =>
  optionalKeepingZero(number(`The coefficient of variation of ${about}, above 0. Default: ${value}.`), value);

const LAYER_CREDIBILITY = define({
  name: "CREDIBILITY",
  summary: "The weight of a layer's burning cost against its exposure rate, by Bühlmann.",
  notes:
    "τ²/(τ² + σ²), with τ = priorCv·E[S] and σ² = Var S·targetVolume/pastVolume, for the layer's yearly loss S in " +
    "the exposure model, before aggregate terms. A pastVolume above 1,000 needs a targetVolume.",
  args: {
    frequency: frequency("The exposure model's yearly number of losses, for the volume to price."),
    severity: pricedSeverity,
    cover: each(cover),
    deductible: each(deductible),
    pastVolume,
    targetVolume,
    priorCv: each(cv("the true expected loss around the exposure rate", DEFAULT_PRIOR_CV)),
  },
  example: { args: [5, PARETO, 1e6, 1e6, 5], result: 0.36 },
  cancelable: true,
  run: (v) =>
    whenPrepared(v.severity, v.deductible, v.deductible + v.cover, () => credibility(v, v, volumesOf(v), v.priorCv)),
});

const BLEND_MODEL = define({
  name: "BLEND_MODEL",
  summary: "An exposure model updated by the losses above a threshold: a frequency and a severity, side by side.",
  notes:
    "One Poisson model for the whole tower, with no losses below the threshold. With a = 1/frequencyCv², n losses " +
    "and m expected ones, the frequency above the threshold is multiplied by (a + n)/(a + m). With b = 1/tailCv², " +
    "the survival is raised to the power (b + n)/(b + Σz), where z is −ln of the model's chance of exceeding the " +
    "loss, given the threshold. A pastVolume above 1,000 needs a targetVolume.",
  args: {
    frequency: frequency("The exposure model's Poisson mean, for the volume to price."),
    severity: severity("The exposure model's severity: model text, or a range of losses."),
    losses: lossList("The losses, at the cost level of the year to price."),
    threshold,
    pastVolume,
    targetVolume,
    frequencyCv: cv("the true frequency around the model's", DEFAULT_PRIOR_CV),
    tailCv: cv("the true alphas around the model's", DEFAULT_TAIL_CV),
  },
  example: {
    args: [1, PARETO, 400_000, 500_000, 4, null, 0.5],
    result: [[0.5, `tilt(severity=truncate(severity=${PARETO}, lower=500000), power=1)`]],
  },
  cancelable: true,
  run: (v) => collectiveCells(blendModelInSteps(v, v.losses.losses().numbers, v.threshold, volumesOf(v), v)),
});

export const CREDIBILITY: Family = {
  title: "Experience against exposure",
  functions: [LAYER_CREDIBILITY, BLEND_MODEL],
};
