import { layerMean } from "../../core/severity/layer-moments";
import { each } from "../worksheet/arguments";
import { define, type Family } from "../worksheet/define";
import { pricedSeverity } from "../worksheet/models";
import { cover, deductible } from "./terms";

const LAYER_MEAN = define({
  name: "LAYER_MEAN",
  summary: "The expected part of one loss that falls in a layer.",
  args: { severity: pricedSeverity, cover: each(cover), deductible: each(deductible) },
  example: { args: ["pareto(threshold=1000, alpha=2)", 1000, 1000], result: 500 },
  run: ({ severity, cover, deductible }) => layerMean(severity, cover, deductible),
});

export const DISTRIBUTION_VALUES: Family = { title: "Values of a distribution", functions: [LAYER_MEAN] };
