// Models from prices and from PML curves.
import { matchTower } from "../../core/tower/match";
import { fitPml, PML_BASES } from "../../core/tower/pml";
import { fullList, limit, list, number, option, optional } from "../worksheet/arguments";
import { define } from "../worksheet/define";
import { collectiveCells } from "../worksheet/model-results";

const MATCH_TOWER = define({
  name: "MATCH_TOWER",
  summary: "A frequency and a piecewise Pareto severity, side by side, that reprice every layer of a tower.",
  notes:
    "Each layer runs to the next deductible, and rates on line must not rise. Many models match a tower: this one " +
    "has at most two pieces in a layer, with alphas that vary little, and is a single Pareto if one matches. It is " +
    "checked by repricing to 1e-9. It has no losses below the lowest deductible. At most 100 layers.",
  args: {
    deductibles: fullList("The deductible of each layer, from the lowest up."),
    expectedLosses: list("The expected loss of each layer, before aggregate terms."),
    topCover: optional(limit('The cover of the top layer. Default: "unlimited".'), Infinity),
  },
  example: { args: [1000, 500], result: [[0.5, "piecewise_pareto(thresholds=[1000], alphas=[2])"]] },
  run({ deductibles, expectedLosses, topCover }) {
    const layers = deductibles.all();
    return collectiveCells(matchTower(layers.numbers, layers.match(expectedLosses), topCover));
  },
});

const FIT_PML = define({
  name: "FIT_PML",
  summary: "A frequency and a piecewise Pareto severity, side by side, through the points of a PML curve.",
  notes:
    "The expected number of losses above an amount is 1/period on the frequency basis, and −ln(1 − 1/period) on the " +
    "occurrence basis of an OEP curve. The model has no losses below the lowest amount.",
  args: {
    returnPeriods: list("The return periods in years, in any order."),
    amounts: list("The loss at each return period. A point whose amount is blank or 0 is left out."),
    tailAlpha: optional(number("The alpha above the highest amount. Default: 2."), 2),
    basis: optional(option("What a period is 1 over. Default: frequency.", PML_BASES), "frequency"),
  },
  example: {
    args: [[10, 20, 40], [50, 100, 200], 1.5],
    result: [[0.1, "piecewise_pareto(thresholds=[50, 100, 200], alphas=[1, 1, 1.5])"]],
  },
  run({ returnPeriods, amounts, tailAlpha, basis }) {
    const points = returnPeriods.all();
    return collectiveCells(fitPml(points.numbers, points.match(amounts), tailAlpha, basis));
  },
});

export const TOWERS = [MATCH_TOWER, FIT_PML];
