import { priceInterval } from "../../core/experience/price-interval";
import { ALPHA_METHODS, alphaInterval, bayesAlpha } from "../../core/fitting/alpha";
import { compareFits } from "../../core/fitting/compare";
import { shared } from "../../core/outcome";
import { alphaFitter } from "../../core/fitting/detailed-alpha";
import { fitFrequency } from "../../core/fitting/frequency-fit";
import { fitPiecewise } from "../../core/fitting/piecewise";
import { fitSeverityInSteps, SEVERITY_FAMILIES } from "../../core/fitting/severity-fit";
import { writeModel } from "../../core/model-text/write";
import { each, fullList, limit, list, lossList, number, option, optional } from "../worksheet/arguments";
import { define, type Family } from "../worksheet/define";
import { readNumber } from "../worksheet/cells";
import { incompleteness, incompletenessOf } from "./loss-details";
import { cover, deductible } from "./terms";
import { FREQ_TREND } from "./trend";
import { pastVolume, sortedLosses, targetVolume, threshold, volumesOf } from "./volumes";
import { refuseCalendarYears } from "../worksheet/blocks";
import { frequencyCell } from "../worksheet/models";
import { modelCells } from "../worksheet/model-results";

/** Synthetic. */
const LOSSES = [1100, 1250, 1300, 1500, 1750, 2100, 2600, 3400, 5200, 9500];

const FIT_ALPHA = define({
  name: "FIT_ALPHA",
  summary: "The Pareto alpha of the losses above a threshold.",
  notes:
    "n/Σ ln(loss/threshold) by maximum likelihood, Antal (4.3); unbiased is (n−1)/n of it, where n counts the " +
    "uncensored losses, whatever their weights. A column of thresholds shows where the alpha settles.",
  args: {
    losses: lossList("The losses, at the cost level of the year to price."),
    threshold: each(threshold),
    method: optional(option("The estimator. Default: ml, maximum likelihood.", ALPHA_METHODS), "ml"),
    ...incompleteness,
    weights: optional(list("For each loss, its weight in the likelihood. A blank or 0 leaves the loss out.")),
    truncation: optional(limit("Conditions losses on being at most this amount. Default: none."), Infinity),
  },
  example: { args: [LOSSES, 1000], result: 1.195161002893 },
  cancelable: true,
  *run({ losses, threshold, method, weights, truncation, ...lists }, once) {
    const fitter = once(() => {
      const entries = losses.losses();
      const lookups = { ...incompletenessOf(entries, lists), weightOf: weights && entries.beside(weights, readNumber) };
      return shared(alphaFitter(entries.numbers, lookups, truncation));
    });
    return yield* (yield* fitter())(threshold, method);
  },
});

const ALPHA_INTERVAL = define({
  name: "ALPHA_INTERVAL",
  summary: "The exact confidence interval of the Pareto alpha, as a row: low, high.",
  notes: "2·alpha·Σ ln(loss/threshold) is chi-squared with 2n degrees of freedom. The two tails are equal.",
  args: { losses: sortedLosses, threshold, level: optional(number("The confidence level. Default: 0.95.")) },
  example: { args: [LOSSES, 1000], result: [[0.573126156333, 2.041909082722]] },
  run({ losses, threshold, level }) {
    const { low, high } = alphaInterval(losses, threshold, level);
    return [[low, high]];
  },
});

const ALPHA_BAYES = define({
  name: "ALPHA_BAYES",
  summary: "The Pareto alpha as a blend of the losses and a market view: the posterior mean under a gamma prior.",
  notes: "Antal 4.1.1. With no loss above the threshold, it is the prior mean.",
  args: {
    losses: sortedLosses,
    threshold: each(threshold),
    priorMean: each(number("The alpha expected before seeing the losses, such as RE.MARKET_ALPHA.")),
    priorSd: each(number("The standard deviation of that view. The smaller it is, the less the losses count.")),
  },
  example: { args: [LOSSES, 1000, 1.8, 0.3], result: 1.621598362611 },
  run: (v) => bayesAlpha(v.losses, v.threshold, v.priorMean, v.priorSd),
});

const PRICE_INTERVAL = define({
  name: "PRICE_INTERVAL",
  summary: "The Poisson/Pareto price of a layer under parameter uncertainty, as a row: low, median, high.",
  notes:
    "alpha ~ Gamma(n, rate Σ ln(loss/threshold)) and frequency ~ Gamma(n, rate pastVolume/targetVolume), " +
    "independent. It is integrated, not sampled. A deductible under the threshold is an error.",
  args: {
    losses: sortedLosses,
    threshold,
    cover,
    deductible,
    pastVolume,
    targetVolume,
    level: optional(number("The probability between low and high. Default: 0.9.")),
  },
  example: { args: [LOSSES, 1000, 5000, 5000, 5], result: [[217.8882258657, 963.0002435503, 2999.722905801]] },
  run(v) {
    const { low, median, high } = priceInterval(v.losses, v, { threshold: v.threshold, ...volumesOf(v) }, v.level);
    return [[low, median, high]];
  },
});

const FIT_SEVERITY = define({
  name: "FIT_SEVERITY",
  summary: "The maximum-likelihood severity of the losses above a threshold, as model text.",
  notes:
    "gpd is the highest local maximum with xi above −1; lognormal and weibull are truncated at the threshold; " +
    "aebischer is the generalized beta with beta = 1/rho for the excess, Antal (2.12). A likelihood without a " +
    "maximum gives #N/A with the reason. A threshold of 0 fits all losses, except for pareto and benktander. " +
    "benktander and aebischer take no censored losses or reporting thresholds.",
  args: {
    losses: lossList("The losses, at the cost level of the year to price."),
    threshold,
    family: option("The family to fit.", SEVERITY_FAMILIES),
    ...incompleteness,
  },
  example: { args: [LOSSES, 1000, "pareto"], result: "pareto(threshold=1000, alpha=1.195161002892722)" },
  cancelable: true,
  *run({ losses, threshold, family, ...lists }) {
    const entries = losses.losses();
    return yield* modelCells(fitSeverityInSteps(entries.numbers, threshold, family, incompletenessOf(entries, lists)));
  },
});

const FIT_PIECEWISE = define({
  name: "FIT_PIECEWISE",
  summary: "The maximum-likelihood piecewise Pareto severity, as model text.",
  notes: "A loss equal to a threshold ends in the piece below it. A piece in which no loss ends has an alpha of 0.",
  args: { losses: sortedLosses, thresholds: fullList("The amounts at which the pieces start, ascending.") },
  example: {
    args: [LOSSES, [1000, 2500]],
    result: "piecewise_pareto(thresholds=[1000, 2500], alphas=[1.0078953204680023, 1.656949779245826])",
  },
  run: ({ losses, thresholds }) => modelCells(fitPiecewise(losses, thresholds.all().numbers)),
});

const COMPARISON_HEADER = ["family", "model", "log-likelihood", "AIC", "Kolmogorov-Smirnov", "Anderson-Darling"];
const NO_FIGURES = ["", "", "", ""];

const FIT_COMPARE = define({
  name: "FIT_COMPARE",
  summary: "Every family of RE.FIT_SEVERITY fitted to the losses, as a table with the best AIC first.",
  notes:
    "Columns: family, model, log-likelihood, AIC, Kolmogorov-Smirnov, Anderson-Darling. For the last three, lower " +
    "is better. A family that cannot be fitted comes last, with the reason in place of its model.",
  args: { losses: sortedLosses, threshold },
  example: {
    args: [[2000, 4000], 1000],
    result: [
      COMPARISON_HEADER,
      [
        "pareto",
        "pareto(threshold=1000, alpha=0.9617966939259757)",
        -17.9728564747,
        37.94571294939,
        0.4865828809674,
        0.4858075967191,
      ],
      ...SEVERITY_FAMILIES.slice(1).map((family) => [
        family,
        `Too few losses: ${family} needs ${family === "aebischer" ? 4 : 3} above threshold (1,000), not 2. Lower the threshold, or fit pareto.`,
        ...NO_FIGURES,
      ]),
    ],
  },
  cancelable: true,
  *run({ losses, threshold }) {
    const { fits, failures } = yield* compareFits(losses, threshold);
    return [
      COMPARISON_HEADER,
      ...fits.map((f) => [
        f.family,
        writeModel(f.severity),
        f.logLikelihood,
        f.aic,
        f.kolmogorovSmirnov,
        f.andersonDarling,
      ]),
      ...failures.map(({ family, reason }) => [family, reason, ...NO_FIGURES]),
    ];
  },
});

const FIT_FREQUENCY = define({
  name: "FIT_FREQUENCY",
  summary: "The frequency fitted to yearly counts: a Poisson mean, or a negative binomial if they vary more than that.",
  notes:
    "The mean is targetVolume·Σcounts/Σvolumes, or the mean count. The dispersion is Pearson's χ² over years − 1; " +
    "the result is Poisson if that is at most 1.",
  args: {
    counts: fullList("The number of losses in each year."),
    volumes: optional(list("The volume of each year. A year of volume 0 is left out. Default: equal volumes.")),
    targetVolume: optional(number("The volume of the year to price. Give it with volumes.")),
  },
  example: { args: [[2, 10, 3, 5]], result: "negbin(mean=5, dispersion=2.533333333333333)" },
  *run({ counts, volumes, targetVolume }) {
    const years = volumes && (yield* volumes.volumes());
    const numbers = years ? years.match(counts) : yield* counts.all().numbersInSteps();
    yield 0;
    refuseCalendarYears(counts.name, numbers, "counts");
    yield 0;
    return frequencyCell(fitFrequency(numbers, years?.numbers, targetVolume));
  },
});

export const FITTING: Family = {
  title: "Fitting",
  functions: [
    FIT_ALPHA,
    ALPHA_INTERVAL,
    ALPHA_BAYES,
    PRICE_INTERVAL,
    FIT_SEVERITY,
    FIT_PIECEWISE,
    FIT_COMPARE,
    FIT_FREQUENCY,
    FREQ_TREND,
  ],
};
