import { parameterOf } from "../../core/model-text/parameter";
import type { Described, Parameter } from "../../core/description";
import { readModel } from "../../core/model-text/read";
import { layerMean, layerSd } from "../../core/severity/layer-moments";
import { whenPrepared } from "../../core/severity/prepare";
import { density, exposureCurve, localAlpha, quantile, survival } from "../../core/severity/values";
import type { Work } from "../../core/work";
import { each, limit, number, type Argument } from "../worksheet/arguments";
import { define, type Family, type Value } from "../worksheet/define";
import { cover, deductible } from "./terms";
import { modelCells } from "../worksheet/model-results";
import { pricedSeverity, readFrequencyAt, readOnlyModel, severity } from "../worksheet/models";
import { isModelText } from "../worksheet/headings";

const PARETO = "pareto(threshold=1000, alpha=2)";
const atAmount = { severity: severity(), amount: each(number("A loss amount, 0 or more.")) };
const inLayer = { severity: pricedSeverity, cover: each(cover), deductible: each(deductible) };

const SURVIVAL = define({
  name: "SURVIVAL",
  summary: "The probability that a loss is above an amount.",
  args: atAmount,
  example: { args: [PARETO, 2000], result: 0.25 },
  run: ({ severity, amount }) => survival(severity, amount),
});

const DENSITY = define({
  name: "DENSITY",
  summary: "The density of a severity's continuous part.",
  notes: "Where it jumps, the value from the right. An amount with a probability of its own adds nothing.",
  args: atAmount,
  example: { args: [PARETO, 2000], result: 0.00025 },
  run: ({ severity, amount }) => density(severity, amount),
});

const QUANTILE = define({
  name: "QUANTILE",
  summary: "The least amount that a loss stays at or under with a given probability.",
  args: { severity: severity(), probability: each(number("From 0 (the lowest loss) to 1 (the largest).")) },
  example: { args: [PARETO, 0.99], result: 10_000 },
  run: ({ severity, probability }) => whenPrepared(severity, 0, Infinity, () => quantile(severity, probability)),
});

const LAYER_MEAN = define({
  name: "LAYER_MEAN",
  summary: "The expected part of one loss that falls in a layer.",
  args: inLayer,
  example: { args: [PARETO, 1000, 1000], result: 500 },
  cancelable: true,
  run: ({ severity, cover, deductible }) =>
    whenPrepared(severity, deductible, deductible + cover, () => layerMean(severity, cover, deductible)),
});

const LAYER_SD = define({
  name: "LAYER_SD",
  summary: "The standard deviation of the part of one loss that falls in a layer.",
  notes: "A loss under the deductible counts as 0.",
  args: inLayer,
  example: { args: [PARETO, 8000, 2000], result: 1207.839320799 },
  cancelable: true,
  run: ({ severity, cover, deductible }) =>
    whenPrepared(severity, deductible, deductible + cover, () => layerSd(severity, cover, deductible)),
});

const LOCAL_ALPHA = define({
  name: "LOCAL_ALPHA",
  summary: "The Pareto alpha that a severity has at an amount: x·f(x)/P(X > x).",
  args: atAmount,
  example: { args: ["weibull(shape=0.5, scale=10000)", 90_000], result: 1.5 },
  run: ({ severity, amount }) => localAlpha(severity, amount),
});

const EXPOSURE_CURVE = define({
  name: "EXPOSURE_CURVE",
  summary: "The share of the expected loss that stays under an amount: E[min(X, amount)]/E[X].",
  notes:
    "It is not the distribution function. For a severity of damage ratios, the amount is a share of the sum insured.",
  args: { severity: severity(), amount: each(limit('A deductible or limit, 0 or more, or "unlimited".')) },
  example: { args: ["swiss_re(c=3)", 0.5], result: 0.7768809053735 },
  cancelable: true,
  run: ({ severity, amount }, once) =>
    whenPrepared(severity, 0, Infinity, () => once(() => exposureCurve(severity))(amount)),
});

const model: Argument<Described> = {
  help: "The text of a severity or a frequency, or a Poisson mean.",
  read: (cells) =>
    cells.length === 1 && !isModelText(cells.at(0)) ? readFrequencyAt(cells, 0) : readOnlyModel(cells, readModel),
};

const name: Argument<string> = {
  help: 'The name in the text, such as "alpha". A frequency also has "mean" and "dispersion".',
  read(cells) {
    const value = cells.single();
    return typeof value === "string" ? value : cells.refuse(0, 'is not the name of a parameter, such as "alpha"');
  },
};

const PARAM = define({
  name: "PARAM",
  summary: "One parameter of a model. A list comes back as a column.",
  notes:
    "A name that the outer model lacks is looked for in the models inside it, such as mu in a truncated lognormal, " +
    "and must be in only one of them. A nested model comes back as its text.",
  args: { model, name },
  example: { args: [PARETO, "alpha"], result: 2 },
  run: ({ model, name }) => parameterCells(parameterOf(model, name)),
});

function* parameterCells(value: Parameter): Work<Value[][]> {
  if (typeof value !== "number" && "description" in value) return yield* modelCells(value);
  const cells: Value[][] = [];
  for (const item of typeof value === "number" ? [value] : value) {
    if (typeof item === "number") cells.push([item === Infinity ? "unlimited" : item]);
    else cells.push(...(yield* modelCells(item)));
  }
  return cells;
}

export const DISTRIBUTION_VALUES: Family = {
  title: "Values of a distribution",
  functions: [SURVIVAL, DENSITY, QUANTILE, LAYER_MEAN, LAYER_SD, LOCAL_ALPHA, EXPOSURE_CURVE, PARAM],
};
