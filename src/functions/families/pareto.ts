import { alphaFromFrequencies, alphaFromFrequencyAndLayer, alphaFromLayers } from "../../core/pareto/implied-alpha";
import { extrapolateLayer, paretoFrequency, paretoLayer } from "../../core/pareto/layers";
import { LINES_OF_BUSINESS, MARKET_ALPHAS } from "../../core/pareto/market-alphas";
import { each, limit, number, option, optional, optionalKeepingZero } from "../worksheet/arguments";
import { define, type Family } from "../worksheet/define";
import { cover, deductible } from "./terms";

const alpha = each(number("The Pareto alpha, above 0. The lower it is, the heavier the tail."));
const frequency = each(
  optionalKeepingZero(number("The expected number of losses above the threshold. Default: 1. A blank is 0."), 1),
);
const truncation = each(optional(limit("Conditions losses on being at most this amount. Default: none."), Infinity));
const coverOf = (layer: string) => each(limit(`The cover of ${layer}, or "unlimited".`));
const deductibleOf = (layer: string) => each(number(`The deductible of ${layer}, above 0.`));
const ONE_LAW = "One Pareto law is taken to hold from the lowest amount given.";

const PARETO_LAYER = define({
  name: "PARETO_LAYER",
  summary: "The expected loss of a layer under a Pareto severity.",
  notes:
    "frequency·∫(threshold/x)^alpha dx over the layer; Antal (2.8). A frequency other than 1 needs a threshold, " +
    "since a tower would otherwise get that frequency at every deductible.",
  args: {
    cover: each(cover),
    deductible: each(deductible),
    alpha,
    threshold: each(
      optional(
        number("The model has no losses below it, so a deductible under it misses them. Default: the deductible."),
      ),
    ),
    frequency,
    truncation,
  },
  example: { args: [500_000, 500_000, 1.6, 100_000, 4.5], result: 97156.60844416 },
  run: (values) => paretoLayer(values, values),
});

const PARETO_FREQ = define({
  name: "PARETO_FREQ",
  summary: "The expected number of losses above an amount under a Pareto severity.",
  args: {
    amount: each(number("The amount to be exceeded.")),
    alpha,
    threshold: each(number("The model has no losses below it, so an amount under it misses them.")),
    frequency,
    truncation,
  },
  example: { args: [500_000, 1.6, 100_000, 4.5], result: 0.3426577089689 },
  run: (values) => paretoFrequency(values.amount, values),
});

const XL_EXTRAPOLATE = define({
  name: "XL_EXTRAPOLATE",
  summary: "The expected loss of one layer from another's, upward or downward, by Pareto extrapolation.",
  notes: `${ONE_LAW} A deductible under the threshold where the Pareto tail really starts misses the losses there.`,
  args: {
    knownLoss: each(number("The expected loss of the known layer.")),
    fromCover: coverOf("the known layer"),
    fromDeductible: deductibleOf("the known layer"),
    toCover: coverOf("the layer to price"),
    toDeductible: deductibleOf("the layer to price"),
    alpha,
    truncation,
  },
  example: { args: [250_000, 1e6, 1e6, 2e6, 2e6, 2], result: 125_000 },
  run: (v) =>
    extrapolateLayer(
      v.knownLoss,
      { cover: v.fromCover, deductible: v.fromDeductible },
      { cover: v.toCover, deductible: v.toDeductible },
      v.alpha,
      v.truncation,
    ),
});

const ALPHA_FROM_LAYERS = define({
  name: "ALPHA_FROM_LAYERS",
  summary: "The Pareto alpha between the expected losses of two layers.",
  notes: `${ONE_LAW} If one layer lies inside the other, two alphas may fit; the #N/A then gives both.`,
  args: {
    loss1: each(number("The expected loss of the first layer.")),
    cover1: coverOf("the first layer"),
    deductible1: deductibleOf("the first layer"),
    loss2: each(number("The expected loss of the second layer.")),
    cover2: coverOf("the second layer"),
    deductible2: deductibleOf("the second layer"),
    truncation,
  },
  example: { args: [26.66, 30, 10, 15.95, 60, 40], result: 1.086263184772 },
  run: (v) =>
    alphaFromLayers(
      { loss: v.loss1, cover: v.cover1, deductible: v.deductible1 },
      { loss: v.loss2, cover: v.cover2, deductible: v.deductible2 },
      v.truncation,
    ),
});

const ALPHA_FROM_FREQS = define({
  name: "ALPHA_FROM_FREQS",
  summary: "The Pareto alpha between two excess frequencies.",
  args: {
    frequency1: each(number("The expected number of losses above amount1.")),
    amount1: each(number("The first amount.")),
    frequency2: each(number("The expected number of losses above amount2.")),
    amount2: each(number("The second amount.")),
    truncation,
  },
  example: { args: [1, 1e6, 0.25, 2e6], result: 2 },
  run: (v) =>
    alphaFromFrequencies(
      { frequency: v.frequency1, amount: v.amount1 },
      { frequency: v.frequency2, amount: v.amount2 },
      v.truncation,
    ),
});

const ALPHA_FROM_FREQ_LAYER = define({
  name: "ALPHA_FROM_FREQ_LAYER",
  summary: "The Pareto alpha between an excess frequency and the expected loss of a layer.",
  notes: ONE_LAW,
  args: {
    frequency: each(number("The expected number of losses above amount.")),
    amount: each(number("The amount that they exceed.")),
    loss: each(number("The expected loss of the layer.")),
    cover: coverOf("the layer"),
    deductible: deductibleOf("the layer"),
    truncation,
  },
  example: { args: [1, 1000, 100, 2000, 2000], result: 2.933004213925 },
  run: (values) => alphaFromFrequencyAndLayer(values, values, values.truncation),
});

const MARKET_ALPHA = define({
  name: "MARKET_ALPHA",
  summary: "The rule-of-thumb Pareto alpha of a line of business, or the whole table.",
  notes: "Antal 2.1.2.",
  args: { line: optional(option("The line of business. Omit it for the table.", LINES_OF_BUSINESS)) },
  example: { args: ["motor liability"], result: 2.5 },
  run: ({ line }) => (line ? MARKET_ALPHAS[line] : Object.entries(MARKET_ALPHAS)),
});

export const PARETO: Family = {
  title: "Pareto",
  functions: [
    PARETO_LAYER,
    PARETO_FREQ,
    XL_EXTRAPOLATE,
    ALPHA_FROM_LAYERS,
    ALPHA_FROM_FREQS,
    ALPHA_FROM_FREQ_LAYER,
    MARKET_ALPHA,
  ],
};
