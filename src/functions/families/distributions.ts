import { pareto } from "../../core/severity/pareto";
import { number } from "../worksheet/arguments";
import { define, type Family } from "../worksheet/define";
import { modelCells } from "../worksheet/models";

const PARETO = define({
  name: "PARETO",
  summary: "A Pareto severity: P(X > x) = (threshold/x)^alpha.",
  args: {
    threshold: number("The lowest loss, above 0."),
    alpha: number("The Pareto alpha, above 0. The lower it is, the heavier the tail."),
  },
  example: { args: [100_000, 1.6], result: "pareto(threshold=100000, alpha=1.6)" },
  run: ({ threshold, alpha }) => modelCells(pareto(threshold, alpha)),
});

export const DISTRIBUTIONS: Family = { title: "Distributions", functions: [PARETO] };
