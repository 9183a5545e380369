import { blendModelInSteps, type Blend } from "../../core/credibility/blend";
import { credibility } from "../../core/credibility/credibility";
import { exposureEstimate } from "../../core/credibility/model-estimate";
import { DEFAULT_PRIOR_CV, DEFAULT_TAIL_CV } from "../../core/credibility/priors";
import { selectedEstimate, weightByDoubt } from "../../core/credibility/selection";
import { whenPrepared } from "../../core/severity/prepare";
import type { Work } from "../../core/work";
import { each, lossList, number, optional, optionalKeepingZero } from "../worksheet/arguments";
import { define, type Family } from "../worksheet/define";
import { collectiveCells } from "../worksheet/model-results";
import { frequency, pricedSeverity, severity } from "../worksheet/models";
import { estimate, estimateCells, estimateRows, tower, type ValuesOf } from "./estimates";
import { incompleteness, incompletenessOf } from "./loss-details";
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

const blended = {
  frequency: frequency("The exposure model's Poisson mean, for the volume to price."),
  severity: severity("The exposure model's severity: model text, or a range of losses."),
  losses: lossList("The losses, at the cost level of the year to price."),
};

const tailCv = cv("the true alphas around the model's", DEFAULT_TAIL_CV);
const frequencyCv = cv("the true frequency around the model's", DEFAULT_PRIOR_CV);
const blendBasis = { threshold, pastVolume, targetVolume, frequencyCv, tailCv, censored: incompleteness.censored };

function blendOf(v: ValuesOf<typeof blended & typeof blendBasis>): Work<Blend> {
  const entries = v.losses.losses();
  const { isCensored } = incompletenessOf(entries, v);
  const censored = isCensored && entries.each(isCensored);
  return blendModelInSteps(v, entries.numbers, v.threshold, volumesOf(v), { ...v, censored });
}

const BLEND_MODEL = define({
  name: "BLEND_MODEL",
  summary: "An exposure model updated by the losses above a threshold: a frequency and a severity, side by side.",
  notes:
    "One Poisson model for the whole tower, with no losses below the threshold. With a = 1/frequencyCv², n losses " +
    "and m expected ones, the frequency above the threshold is multiplied by (a + n)/(a + m). With b = 1/tailCv², " +
    "the survival is raised to the power (b + n − c)/(b + Σz), where c losses are censored and z is −ln of the " +
    "model's chance of exceeding the loss, given the threshold. A loss above the threshold that is under the model's " +
    "smallest, or over its largest, gives #N/A. A pastVolume above 1,000 needs a targetVolume.",
  args: { ...blended, ...blendBasis },
  example: {
    args: [1, PARETO, 400_000, 500_000, 4, null, 0.5],
    result: [[0.5, `tilt(severity=truncate(severity=${PARETO}, lower=500000), power=1)`]],
  },
  cancelable: true,
  *run(v) {
    return yield* collectiveCells((yield* blendOf(v)).model);
  },
});

const EXPOSURE_INTERVAL = define({
  name: "EXPOSURE_INTERVAL",
  summary: "Each layer's exposure rate with the 90% interval of the true one, as rows: expected, low, high.",
  notes:
    "The true frequency, and the power of the true survival above the threshold, are the model's times gamma factors " +
    "of mean 1, as in RE.BLEND_MODEL. Losses that come over ten times a year count as part of the frequency. An " +
    'interval without an upper end has the high "unlimited".',
  args: {
    frequency: frequency("The exposure model's yearly number of losses, for the volume to price."),
    severity: pricedSeverity,
    ...tower,
    threshold: optional(number("Where the doubt about the tail starts: the threshold of the experience. Default: 0.")),
    priorCv: frequencyCv,
    tailCv,
  },
  // Every loss exhausts this layer, so the ends are the 5% and 95% points of an exponential law of mean 500,000.
  example: { args: [5, PARETO, 1e5, 1e5, null, 1], result: [[500_000, 25646.64719378, 1497866.136777]] },
  cancelable: true,
  run: (v) => estimateRows(v, (layer) => exposureEstimate(v, layer, v)),
});

const BLEND_INTERVAL = define({
  name: "BLEND_INTERVAL",
  summary: "Each layer's price by RE.BLEND_MODEL with the 90% interval of the true one, as rows: expected, low, high.",
  notes:
    "With n losses, c of them censored, the gamma factor on the level has the shape 1/frequencyCv² + n left, and " +
    "that on the power 1/tailCv² + n − c. A deductible under the threshold is an error.",
  args: { ...blended, ...tower, ...blendBasis },
  // As above: a year without a loss halves the frequency, and leaves it exponential.
  example: {
    args: [1, PARETO, 1000, 1e5, 1e5, 1e5, 1, null, 1],
    result: [[50_000, 2564.664719378, 149786.6136777]],
  },
  cancelable: true,
  *run(v) {
    return yield* estimateRows(v, (yield* blendOf(v)).estimate);
  },
});

const estimates = {
  experience: estimate("Its expected loss by experience, low and high, as from RE.EXPERIENCE_INTERVAL."),
  exposure: estimate("Its expected loss by exposure, low and high, as from RE.EXPOSURE_INTERVAL."),
};

const SMOOTH_WEIGHT = define({
  name: "SMOOTH_WEIGHT",
  summary: "The weight of a layer's experience against its exposure rate, from the doubt in each.",
  notes:
    "Each side counts by 1/ln(high/expected)², or with low for high where a high is unlimited. If experience is the " +
    "lower price, its weight is raised until the weighted price is the geometric mean by those counts. Where the " +
    "exposure rate is 0, the weight is 1. It is a programme's default weight for smooth-pareto.",
  args: estimates,
  example: { args: [[[200, 50, 800]], [[100, 50, 200]]], result: 0.2 },
  run: (v) => weightByDoubt(v.experience, v.exposure),
});

const SELECTED_INTERVAL = define({
  name: "SELECTED_INTERVAL",
  summary: "A layer's weighted price with the 90% interval of the true one, as a row: selected, low, high.",
  notes:
    "The weighted distances from the two expected losses to their lows add in squares, and so do those to their highs.",
  args: { weight: number("The weight of experience, from 0 to 1."), ...estimates },
  example: { args: [0.5, [[200, 120, 440]], [[100, 40, 200]]], result: [[150, 100, 280]] },
  run: (v) => [estimateCells(selectedEstimate(v.weight, v.experience, v.exposure))],
});

export const CREDIBILITY: Family = {
  title: "Experience against exposure",
  functions: [LAYER_CREDIBILITY, BLEND_MODEL, EXPOSURE_INTERVAL, BLEND_INTERVAL, SMOOTH_WEIGHT, SELECTED_INTERVAL],
};
