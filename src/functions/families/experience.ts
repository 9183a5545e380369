import { burningCost } from "../../core/experience/burning-cost";
import { methodStudy } from "../../core/experience/method-study";
import {
  checkLayerAbove,
  EXPERIENCE_METHODS,
  fitExperience,
  type ExperienceBasis,
  type ExperienceFit,
} from "../../core/experience/methods";
import { capAtLimits } from "../../core/experience/policy-limits";
import { whenCuttable } from "../../core/severity/prepare";
import { each, fullList, limitList, number, option, optional } from "../worksheet/arguments";
import { define, type Family } from "../worksheet/define";
import { AS_IF } from "./as-if";
import type { ValuesOf } from "./estimates";
import { limitsOf, policyLimits } from "./loss-details";
import { cover, deductible, layersIn } from "./terms";
import { listedLosses, pastVolume, sortedLosses, targetVolume, threshold, volumesOf } from "./volumes";
import { frequency, severity } from "../worksheet/models";
import { collectiveCells, modelCells } from "../worksheet/model-results";

const method = option("The method.", EXPERIENCE_METHODS);
const alpha = optional(number("A market, bounded, unbiased or Bayes alpha in place of the fit. Not for poisson-gpd."));
const split = optional(
  number(
    "Where extrapolation and bc-pareto leave the burning cost. Default: the third largest loss, or the threshold.",
  ),
);

const limits = optional(policyLimits);

/** With limits, the losses stay in the order of their list. */
function fitOf(values: Omit<ExperienceBasis, "limits" | "pastVolume"> & ValuesOf<typeof past>): ExperienceFit {
  const { entries, sorted } = values.losses;
  const limits = values.limits && limitsOf(entries, values.limits);
  return fitExperience(limits ? entries.numbers : sorted, { ...values, ...volumesOf(values), limits });
}
const past = { losses: listedLosses, pastVolume, limits };

const BURNING_COST = define({
  name: "BURNING_COST",
  summary: "The expected loss of a layer from its own past losses, scaled to the volume to price.",
  notes:
    "targetVolume·Σ min(cover, (loss − deductible)⁺)/pastVolume. Cover that no loss has reached comes out free. " +
    "Allow for late reporting by scaling each year's volume by the share of its losses reported so far.",
  args: { losses: sortedLosses, cover: each(cover), deductible: each(deductible), pastVolume, targetVolume },
  example: { args: [[1500, 2600, 900], 1000, 1000, [80, 100, 120], 150], result: 750 },
  cancelable: true,
  run: (values) => burningCost(values.losses, values, volumesOf(values)),
});

const EXPERIENCE_RATE = define({
  name: "EXPERIENCE_RATE",
  summary: "The expected loss of a layer from past losses, with a fitted tail.",
  notes:
    "poisson-pareto and poisson-gpd price the whole layer from the fit. The other two take the burning cost up to " +
    "the split; above it, bc-pareto takes the Poisson/Pareto price, and extrapolation extends the burning cost of " +
    "the layer from threshold to split (Kherraz and Riegel). A deductible under the threshold is an error. " +
    "With limits, a loss stops at its own and is then censored, and the fitted tail is capped as by RE.CAP_AT_LIMITS: " +
    "at the limits of the losses above the threshold, or above the split.",
  args: {
    losses: past.losses,
    cover: each(cover),
    deductible: each(deductible),
    method,
    threshold: each(threshold),
    pastVolume,
    targetVolume,
    alpha: each(alpha),
    split: each(split),
    limits,
  },
  // Alpha 2 gives 1,000·(1/2 − 1/4) for each of the 3 losses, in 5 years.
  example: { args: [[1500, 2600, 900, 4100], 2000, 2000, "poisson-pareto", 1000, 5, 1, 2], result: 150 },
  cancelable: true,
  run(values, once) {
    checkLayerAbove(values, values.threshold);
    const fit = () => fitOf(values);
    if (values.method !== "poisson-gpd" || values.alpha) return fit().price(values);
    // Only a GPD takes long enough to fit that the layers of a tower should share it.
    const fits = once(() => new Map<number, ExperienceFit>());
    const shared = fits.get(values.threshold) ?? fit();
    fits.set(values.threshold, shared);
    return shared.price(values);
  },
});

const EXPERIENCE_MODEL = define({
  name: "EXPERIENCE_MODEL",
  summary: "The frequency and severity behind RE.EXPERIENCE_RATE, for pricing aggregate terms and reinstatements.",
  notes:
    "The model gives this layer the expected loss of RE.EXPERIENCE_RATE. For extrapolation and bc-pareto it holds " +
    "the past losses up to the split and a Pareto above it, and serves this layer only.",
  args: { losses: past.losses, cover, deductible, method, threshold, pastVolume, targetVolume, alpha, split, limits },
  example: {
    args: [[1500, 2600, 900, 4100], 2000, 2000, "poisson-pareto", 1000, 5, 1, 2],
    result: [[0.6, "pareto(threshold=1000, alpha=2)"]],
  },
  run(values) {
    checkLayerAbove(values, values.threshold);
    return collectiveCells(fitOf(values).model(values));
  },
});

const CAP_AT_LIMITS = define({
  name: "CAP_AT_LIMITS",
  summary: "A severity that was fitted to censored losses, capped again at their policy limits.",
  notes:
    "Such a fit describes losses without limits. Each loss above the threshold gives its limit an equal share, and a " +
    "loss without a limit leaves its share uncapped. If no loss is above the threshold, the largest stands in.",
  args: {
    severity: severity("The fitted severity."),
    losses: listedLosses,
    limits: policyLimits,
    threshold: optional(number("The limits of the losses above it count. Default: 0."), 0),
  },
  example: {
    args: ["pareto(threshold=1000, alpha=2)", [1500, 2000, 900, 4100], [5000, 2000, 2000, 5000], 1600],
    result:
      "mixture(severities=[cap(severity=pareto(threshold=1000, alpha=2), limit=2000), " +
      "cap(severity=pareto(threshold=1000, alpha=2), limit=5000)], weights=[0.5, 0.5])",
  },
  run({ severity, losses: { entries }, limits, threshold }) {
    const each = limitsOf(entries, limits);
    return modelCells(
      whenCuttable(severity, [...new Set(each)], () => capAtLimits(severity, entries.numbers, each, threshold)),
    );
  },
});

const covers = limitList("The cover of each layer, or one for all. Trailing blanks count as 0.");

const STUDY_HEADER = ["method", "cover", "deductible", "true loss", "bias", "RMSE"];

const METHOD_STUDY = define({
  name: "METHOD_STUDY",
  summary: "The bias and root mean squared error of six experience rating methods, by simulation from a known truth.",
  notes:
    "Kherraz and Riegel's study. Each run draws the losses of one observation period and prices the layers for a " +
    "period of the same volume. Methods: burning-cost, pareto-ml, pareto-unbiased, pareto-bounded, extrapolation, " +
    "bc-pareto. A run without losses estimates 0; with one loss the unbiased alpha is 0.",
  args: {
    frequency: frequency("The number of losses in the whole observation period: a Poisson mean, or model text."),
    severity: severity("The true severity: model text, as from RE.PARETO, or a range of losses."),
    threshold: number("The methods see the losses above it. No deductible may lie under it."),
    covers,
    deductibles: fullList("The deductible of each layer, or one for all."),
    runs: optional(number("The number of observation periods to simulate. Default: 10,000.")),
    seed: optional(number("A whole number. The same seed gives the same table. Default: 1.")),
    alphaMin: optional(number("The lowest alpha of pareto-bounded. Default: 1.5.")),
    alphaMax: optional(number("Its highest alpha. Default: 3. Equal bounds make a market alpha.")),
    rank: optional(number("The split is the loss of this rank from the top, or else the threshold. Default: 3.")),
  },
  example: {
    args: [5, "pareto(threshold=1000, alpha=2)", 1000, 1000, 2000],
    result: [
      STUDY_HEADER,
      ["burning-cost", 1000, 2000, 833.3333333, -2.358215425, 842.0060827],
      ["pareto-ml", 1000, 2000, 833.3333333, -18.22677665, 669.5747725],
      ["pareto-unbiased", 1000, 2000, 833.3333333, 308.2457345, 790.4252943],
      ["pareto-bounded", 1000, 2000, 833.3333333, -49.05099783, 536.6490878],
      ["extrapolation", 1000, 2000, 833.3333333, 105.1330096, 819.5602918],
      ["bc-pareto", 1000, 2000, 833.3333333, 29.89703857, 774.0974906],
    ],
    tolerance: 1e-7,
  },
  cancelable: true,
  *run(values) {
    const results = yield* methodStudy(values, layersIn(values).layers, values);
    return [
      STUDY_HEADER,
      ...results.map((row) => [row.method, row.cover, row.deductible, row.trueLoss, row.bias, row.rmse]),
    ];
  },
});

export const EXPERIENCE: Family = {
  title: "Experience rating",
  functions: [AS_IF, BURNING_COST, EXPERIENCE_RATE, EXPERIENCE_MODEL, CAP_AT_LIMITS, METHOD_STUDY],
};
