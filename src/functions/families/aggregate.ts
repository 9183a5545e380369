import { ammeter } from "../../core/aggregate/ammeter";
import { aggregateBounds } from "../../core/aggregate/bounds";
import { DISCRETIZATIONS, discretize } from "../../core/aggregate/discretize";
import {
  aggregateCdf,
  aggregateMean,
  aggregateQuantile,
  aggregateSd,
  aggregateTvar,
  attachmentProbability,
  exhaustionProbability,
} from "../../core/aggregate/statistics";
import { stopLossBound } from "../../core/aggregate/stop-loss-bound";
import { aggregateTable } from "../../core/aggregate/table";
import { each, number, option, optional } from "../worksheet/arguments";
import { define, type Family } from "../worksheet/define";
import { aad, aal, cover, deductible, pricedLayer } from "./terms";
import type { CollectiveModel } from "../../core/collective-model";
import type { Treaty } from "../../core/treaty/treaty";
import type { Work } from "../../core/work";
import { frequency, pricedSeverity, severity } from "../worksheet/models";
import { collectiveCells, modelCells } from "../worksheet/model-results";

const STATISTICS = {
  mean: aggregateMean,
  sd: aggregateSd,
  cdf: aggregateCdf,
  quantile: aggregateQuantile,
  tvar: aggregateTvar,
  attach: attachmentProbability,
  exhaust: exhaustionProbability,
  lower: function* (model, treaty) {
    return (yield* aggregateBounds(model, treaty)).lower;
  },
  upper: function* (model, treaty) {
    return (yield* aggregateBounds(model, treaty)).upper;
  },
} satisfies Record<string, (model: CollectiveModel, terms: Treaty, at: number) => Work<number>>;

type Statistic = keyof typeof STATISTICS;

const PANJER_AGG = define({
  name: "PANJER_AGG",
  summary: "The mean, or another statistic, of the year's loss S to a layer after its aggregate deductible and limit.",
  notes:
    "cdf is P(S ≤ at); quantile and tvar take a probability; attach is P(S > 0) and exhaust is P(S = aal); lower and " +
    "upper are proven bounds on the mean, within 1e-4 of it. The function chooses and refines its own grid: mean and " +
    "sd hold to 1e-6, the rest to 1e-4, or it says that it could not. Up to 1,000,000 losses a year in the layer.",
  args: {
    ...pricedLayer,
    aad: each(aad),
    aal: each(aal),
    statistic: optional(option("Default: mean.", Object.keys(STATISTICS) as Statistic[]), "mean"),
    at: each(optional(number("The amount for cdf (default 0), or the probability for quantile and tvar."), 0)),
  },
  example: {
    args: [4.5, "pareto(threshold=100000, alpha=1.6)", 500_000, 500_000, 250_000, 1_000_000],
    result: 42180.70922218,
    tolerance: 1e-6,
  },
  cancelable: true,
  run: (values) => STATISTICS[values.statistic](values, values, values.at),
});

const AGG_TABLE = define({
  name: "AGG_TABLE",
  summary: "The distribution of the year's loss to a layer: amount, probability, cumulative, stop-loss premium.",
  notes:
    "Without a step, the rows are the true distribution at round amounts, and a row's probability is that of a loss " +
    "above the previous amount, up to its own: take means from the stop-loss column, not from amount times " +
    "probability. With a step, each loss is dispersed onto its multiples, and the rows are the exact result of " +
    "Panjer's recursion on them. The table ends at aal, or where under 1e-10 is left; it has at most 200,000 rows.",
  args: {
    frequency: frequency(),
    severity: pricedSeverity,
    cover,
    deductible,
    aad,
    aal,
    step: optional(number("The step of a lattice to put the losses on. Default: none, for the true distribution.")),
  },
  example: {
    args: ["binomial(trials=2, probability=0.5)", "discrete(amounts=[100])", 100, 0],
    result: [
      ["amount", "probability", "cumulative", "stop-loss premium"],
      [0, 0.25, 0.25, 100],
      [100, 0.5, 0.75, 25],
      [200, 0.25, 1, 0],
    ],
  },
  cancelable: true,
  *run(values) {
    const rows = yield* aggregateTable(values, values, values.step);
    return [
      ["amount", "probability", "cumulative", "stop-loss premium"],
      ...rows.map((row) => [row.amount, row.probability, row.cumulative, row.stopLoss]),
    ];
  },
});

const DISCRETIZE = define({
  name: "DISCRETIZE",
  summary: "A severity, capped at a limit, as a discrete one on cells of a given step.",
  notes:
    "dispersion moves each cell's probability to its two ends and concentration to its mean; both keep the mean, and " +
    "they bound every stop-loss premium from above and below (Antal 2.4.1). rounding moves it to the nearer end. At " +
    "most 200,000 cells. The pricing functions need none of this: they choose their own grid.",
  args: {
    severity: severity(),
    step: number("The width of a cell."),
    limit: number("Losses are capped at this amount."),
    method: optional(option("Default: dispersion.", DISCRETIZATIONS), "dispersion"),
  },
  example: {
    args: ["discrete(amounts=[125])", 100, 200],
    result: "discrete(amounts=[100, 200], probabilities=[0.75, 0.25])",
  },
  cancelable: true,
  run: ({ severity, step, limit, method }) => modelCells(discretize(severity, step, limit, method)),
});

const AMMETER = define({
  name: "AMMETER",
  summary: "The Poisson model whose ground-up total equals a negative binomial layer's: frequency and severity.",
  notes:
    "Antal, theorem 2. RE.COMBINE can take it beside the RE.LAYER severities of other bands. Price it as " +
    '"unlimited" xs 0. The default step is the losses\' own lattice, or else one that adds under 1e-6 to their ' +
    "second moment (under 1e-4 where that would pass the limit of 200,000 amounts). Unless the lattice is the " +
    "losses' own, the smallest are partly moved to 0: means hold, but attach comes out up to 0.2% too low. Take attach " +
    "from the negative binomial model itself.",
  args: {
    frequency: frequency("A negative binomial frequency, as from RE.NEGBIN."),
    severity: pricedSeverity,
    cover,
    deductible,
    step: optional(number("The step of the lattice that the layer's losses are dispersed onto. Default: chosen.")),
  },
  example: {
    args: ["negbin(mean=3, dispersion=1)", "discrete(amounts=[50])", 20, 10],
    result: [[3, "discrete(amounts=[20])"]],
  },
  cancelable: true,
  run: (values) => collectiveCells(ammeter(values, values, values.step)),
});

const STOP_LOSS_BOUND = define({
  name: "STOP_LOSS_BOUND",
  summary: "The largest premium of an unlimited stop loss that any severity with a given mean and maximum can give.",
  notes: "The most dangerous such severity has total losses only; Antal 2.4.1.",
  args: {
    frequency: each(
      frequency("The yearly number of losses: a Poisson mean, or the text from RE.NEGBIN or RE.BINOMIAL."),
    ),
    meanLoss: each(number("The mean loss.")),
    maxLoss: each(number("The largest possible loss, such as the policy limit.")),
    deductible: each(number("The deductible on the year's total.")),
  },
  example: { args: [100, 5000, 1e6, 1.5e6], result: 61428.65449711 },
  run: ({ frequency, meanLoss, maxLoss, deductible }) => stopLossBound(frequency, meanLoss, maxLoss, deductible),
});

export const AGGREGATE: Family = {
  title: "Aggregate losses",
  functions: [PANJER_AGG, AGG_TABLE, DISCRETIZE, AMMETER, STOP_LOSS_BOUND],
};
