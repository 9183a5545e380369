import { smoothPareto, type SmoothPareto } from "../../core/experience/smooth-pareto";
import { fitSmooth } from "../../core/fitting/smooth/smooth-fit";
import { attempt } from "../../core/outcome";
import type { Work } from "../../core/work";
import { fullList, list, lossList, number, optional, type Argument } from "../worksheet/arguments";
import { define, type Family } from "../worksheet/define";
import type { List } from "../worksheet/lists";
import { collectiveCells } from "../worksheet/model-results";
import { estimateCells, estimateRows, tower, type ValuesOf } from "./estimates";
import { incompleteness, incompletenessOf, limitsOf, policyLimits } from "./loss-details";
import { layersIn } from "./terms";
import { pastVolume, targetVolume, volumesOf } from "./volumes";

/** Synthetic. The tests check these results against test/core/fitting/smooth-reference.py. */
const LOSSES = [1100, 1250, 1300, 1500, 1750, 2100, 2600, 3400, 5200, 9500];

const losses = lossList("The losses, at the cost level of the year to price.");
const threshold = number("Only losses strictly above it count. Give the lowest from which the list is complete.");
const marketAlpha = optional(
  number("The alpha expected before seeing the losses, such as RE.MARKET_ALPHA. Default: none."),
);

const basis = {
  threshold,
  pastVolume,
  targetVolume,
  yearThresholds: optional(
    list("Beside each year of pastVolume, its as-if reporting threshold. It needs reportingThresholds."),
  ),
  ...incompleteness,
  marketAlpha,
  limits: optional(policyLimits),
  frequency: optional(number("The yearly number of losses above threshold, if it is known apart, as from a triangle.")),
};

function modelOf(v: ValuesOf<typeof basis & { losses: typeof losses }>, contagion?: number): Work<SmoothPareto> {
  const entries = v.losses.losses();
  const { years, total } = v.pastVolume;
  const yearThresholds =
    v.yearThresholds && (years?.matchOneOrEach(v.yearThresholds) ?? v.yearThresholds.all().numbers);
  return smoothPareto(
    entries.numbers,
    {
      ...v,
      ...volumesOf(v),
      volumes: years?.numbers ?? [total],
      yearThresholds,
      limits: v.limits && limitsOf(entries, v.limits),
      contagion,
    },
    incompletenessOf(entries, v),
  );
}

const SMOOTH_PARETO = define({
  name: "SMOOTH_PARETO",
  summary: "A Pareto whose alpha changes smoothly with the amount, fitted to the losses: frequency and severity.",
  notes:
    "The severity is a piecewise Pareto. It follows the losses where there are many, and beyond them the mean of seven " +
    "priors on how tails bend, each weighted by how well it foresaw the losses. With yearThresholds the model starts " +
    "at the lowest of them, or at threshold if that is higher, and the frequency allows for the losses that the " +
    "other years do not list. Years without any loss count as half a loss. With limits, the severity is capped " +
    "as by RE.CAP_AT_LIMITS.",
  args: { losses, ...basis },
  example: {
    args: [LOSSES, 1000, 5],
    result: [
      [
        2,
        "piecewise_pareto(thresholds=[1000, 1207.8, 1458.7, 1761.8, 2127.8, 2569.9, 3103.8, 3748.7, 4527.6, 5468.2, " +
          "6604.4, 7976.5, 9633.8, 11635, 14872, 20460, 30976, 53110, 107047, 266252, 870412, 4059630], " +
          "alphas=[1.0907, 1.1475, 1.2128, 1.285, 1.3666, 1.4414, 1.5034, 1.5507, 1.5882, 1.6087, 1.6166, 1.6114, " +
          "1.5881, 1.5461, 1.4756, 1.3759, 1.2649, 1.17, 1.1019, 1.0545, 1.0228, 3.9972])",
      ],
    ],
    tolerance: 1e-4,
  },
  cancelable: true,
  run: (v) => collectiveCells(modelOf(v)),
});

const SMOOTH_ALPHA = define({
  name: "SMOOTH_ALPHA",
  summary: "The local alpha of RE.SMOOTH_PARETO at each amount, with its 90% interval, as rows: alpha, low, high.",
  notes:
    "The interval widens where the losses end and the prior takes over. Give the threshold at which the model starts.",
  args: { losses, amounts: fullList("The amounts, from the threshold up."), threshold, ...incompleteness, marketAlpha },
  example: { args: [LOSSES, 2000, 1000], result: [[1.28502, 0.857, 1.933]], tolerance: 0.005 },
  cancelable: true,
  *run(v) {
    const entries = v.losses.losses();
    const fit = yield* fitSmooth(entries.numbers, v.threshold, incompletenessOf(entries, v), v.marketAlpha);
    const amounts = yield* v.amounts.all().numbersInSteps();
    const rows = [];
    for (const amount of amounts) {
      const row = attempt(() => estimateCells(fit.localAlpha(amount)));
      rows.push(row instanceof Error ? [row, row, row] : row);
      yield rows.length / amounts.length;
    }
    return rows;
  },
});

/** A burning cost may be 0, so here a blank or 0 is not the same as omitting it. */
const prices: Argument<List | undefined> = {
  ...list("Each layer's expected loss by another method; a blank is 0. Default: that of RE.SMOOTH_PARETO."),
  omitted: { value: undefined },
};

const EXPERIENCE_INTERVAL = define({
  name: "EXPERIENCE_INTERVAL",
  summary:
    "Each layer's price from experience with the 90% interval of the true one: expected, low, high, prior's share.",
  notes:
    "The doubt is that of RE.SMOOTH_PARETO, in the frequency and in the shape of the tail. With prices, half of the " +
    "chance is moved to lie around them, so the interval serves any experience method; a deductible may then be " +
    "under the threshold. The last column is the share of the doubt that is the prior's, and not chance in the " +
    'losses. An interval without an upper end has the high "unlimited".',
  args: {
    losses,
    ...tower,
    ...basis,
    prices,
    contagion: optional(number("The squared cv of a factor on all of a year's frequencies. Default: 0.")),
  },
  example: { args: [LOSSES, 5000, 5000, 1000, 5], result: [[653.94, 146, 1842, 0.5746]], tolerance: 0.005 },
  cancelable: true,
  *run(v) {
    const model = yield* modelOf(v, v.contagion);
    const prices = v.prices && layersIn(v).rows.match(v.prices);
    return yield* estimateRows(v, (layer, index) => model.estimate(layer, prices?.[index]), [
      ({ priorShare }) => priorShare,
    ]);
  },
});

export const SMOOTH: Family = {
  title: "The smooth Pareto",
  functions: [SMOOTH_PARETO, SMOOTH_ALPHA, EXPERIENCE_INTERVAL],
};
