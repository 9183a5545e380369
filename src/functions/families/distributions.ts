import { binomial, negativeBinomial, thin } from "../../core/frequency/frequency";
import { benktander } from "../../core/severity/benktander";
import { discreteInSteps } from "../../core/severity/discrete";
import { gamma } from "../../core/severity/gamma";
import { generalizedBeta } from "../../core/severity/generalized-beta";
import { gpd } from "../../core/severity/gpd";
import { lognormal } from "../../core/severity/lognormal";
import { fitMbbefd, mbbefd, swissRe } from "../../core/severity/mbbefd";
import { pareto } from "../../core/severity/pareto";
import { piecewisePareto } from "../../core/severity/piecewise-pareto";
import { weibull } from "../../core/severity/weibull";
import { fullList, list, number, optional } from "../worksheet/arguments";
import { define, type Family } from "../worksheet/define";
import { modelCells } from "../worksheet/model-results";
import { frequency, frequencyCell } from "../worksheet/models";
import { PML } from "./return-periods";
import { TOWERS } from "./towers";
import { WRAPPERS } from "./wrappers";

const threshold = number("The lowest loss, above 0.");
const sumInsured = optional(number("Turns the damage ratio into an amount. Default: 1."), 1);

const PARETO = define({
  name: "PARETO",
  summary: "A Pareto severity: P(X > x) = (threshold/x)^alpha.",
  args: { threshold, alpha: number("The Pareto alpha, above 0. The lower it is, the heavier the tail.") },
  example: { args: [100_000, 1.6], result: "pareto(threshold=100000, alpha=1.6)" },
  run: ({ threshold, alpha }) => modelCells(pareto(threshold, alpha)),
});

const PIECEWISE_PARETO = define({
  name: "PIECEWISE_PARETO",
  summary: "A Pareto severity whose alpha changes at each threshold.",
  notes: "The survival function is continuous. A piece with alpha 0 has no losses; the last alpha must be above 0.",
  args: {
    thresholds: fullList("Where each piece starts, from the lowest up. The first is the lowest loss."),
    alphas: list("The alpha from each threshold to the next."),
  },
  example: {
    args: [
      [1000, 5000],
      [1.2, 2],
    ],
    result: "piecewise_pareto(thresholds=[1000, 5000], alphas=[1.2, 2])",
  },
  run({ thresholds, alphas }) {
    const pieces = thresholds.all();
    return modelCells(piecewisePareto(pieces.numbers, pieces.match(alphas)));
  },
});

const GPD = define({
  name: "GPD",
  summary: "A generalized Pareto severity: P(X > x) = (1 + xi·(x − threshold)/sigma)^(−1/xi).",
  notes: "Above 0, xi is 1 over the tail's alpha. At 0 the excess is exponential. Below 0 it ends at −sigma/xi.",
  args: {
    threshold: number("The lowest loss, 0 or more."),
    xi: number("The shape, of any sign. The higher it is, the heavier the tail."),
    sigma: number("The scale, above 0."),
  },
  example: { args: [1e6, 0.5, 400_000], result: "gpd(threshold=1000000, xi=0.5, sigma=400000)" },
  run: ({ threshold, xi, sigma }) => modelCells(gpd(threshold, xi, sigma)),
});

const BENKTANDER = define({
  name: "BENKTANDER",
  summary: "A Benktander severity, whose tail lies between a Pareto's and an exponential's.",
  notes: "P(X > x) = (x/threshold)^(b − 1)·exp(−(a/b)·(x^b − threshold^b)); Antal (2.11).",
  args: {
    threshold,
    a: number("Above 0. It depends on the currency unit, unless b is 0."),
    b: number("From 0 (a Pareto with alpha a + 1) to 1 (an exponential with rate a)."),
  },
  example: { args: [100_000, 0.004, 0.5], result: "benktander(threshold=100000, a=0.004, b=0.5)" },
  run: ({ threshold, a, b }) => modelCells(benktander(threshold, a, b)),
});

const GEN_BETA = define({
  name: "GEN_BETA",
  summary: "A generalized beta severity: F(x) = I(x^rho/(x^rho + omega); beta, alpha).",
  notes:
    "I is the regularised incomplete beta function. The tail's Pareto alpha is alpha·rho. Special cases: Burr " +
    "(beta = 1), Lomax (beta = rho = 1) and loglogistic (alpha = beta = 1).",
  args: {
    alpha: number("The shape of the upper tail, above 0."),
    beta: number("The shape near 0, above 0."),
    omega: number("The scale raised to the power rho, above 0."),
    rho: number("The power, above 0."),
  },
  example: { args: [2, 0.8, 100_000, 1.25], result: "gen_beta(alpha=2, beta=0.8, omega=100000, rho=1.25)" },
  run: ({ alpha, beta, omega, rho }) => modelCells(generalizedBeta(alpha, beta, omega, rho)),
});

const LOGNORMAL = define({
  name: "LOGNORMAL",
  summary: "A lognormal severity: ln X is normal.",
  args: { mu: number("The mean of ln X."), sigma: number("The standard deviation of ln X, above 0.") },
  example: { args: [9, 1.8], result: "lognormal(mu=9, sigma=1.8)" },
  run: ({ mu, sigma }) => modelCells(lognormal(mu, sigma)),
});

const GAMMA = define({
  name: "GAMMA",
  summary: "A gamma severity, with mean shape·scale.",
  args: { shape: number("Above 0. At 1 the severity is exponential."), scale: number("Above 0: 1 over the rate.") },
  example: { args: [2, 50_000], result: "gamma(shape=2, scale=50000)" },
  run: ({ shape, scale }) => modelCells(gamma(shape, scale)),
});

const WEIBULL = define({
  name: "WEIBULL",
  summary: "A Weibull severity: P(X > x) = exp(−(x/scale)^shape).",
  args: { shape: number("Above 0. Under 1 the tail is heavier than an exponential's."), scale: number("Above 0.") },
  example: { args: [0.5, 10_000], result: "weibull(shape=0.5, scale=10000)" },
  run: ({ shape, scale }) => modelCells(weibull(shape, scale)),
});

const MBBEFD = define({
  name: "MBBEFD",
  summary: "Bernegger's MBBEFD severity: a damage ratio times the sum insured.",
  notes:
    "For a damage ratio x under 1, P(X > x) = (1 − b)/((g − 1)·b^(1 − x) + 1 − g·b), and its limit at b = 1. " +
    "This is the distribution; RE.EXPOSURE_CURVE gives its exposure curve.",
  args: {
    b: number("0 or more. At 0 every loss is total."),
    g: number("1 over the probability that a loss is total, so 1 or more."),
    sumInsured,
  },
  example: { args: [2, 50], result: "mbbefd(b=2, g=50, sumInsured=1)" },
  run: ({ b, g, sumInsured }) => modelCells(mbbefd(b, g, sumInsured)),
});

const SWISS_RE = define({
  name: "SWISS_RE",
  summary: "The MBBEFD severity behind a Swiss Re exposure curve.",
  notes: "b = exp(3.1 − 0.15·c·(1 + c)) and g = exp(c·(0.78 + 0.12·c)).",
  args: {
    c: number("From 0 (total losses only) to 40. The curves Y1 to Y4 are 1.5, 2, 3 and 4; Lloyd's curve is 5."),
    sumInsured,
  },
  example: { args: [3, 1e7], result: "swiss_re(c=3, sumInsured=10000000)" },
  run: ({ c, sumInsured }) => modelCells(swissRe(c, sumInsured)),
});

const FIT_MBBEFD = define({
  name: "FIT_MBBEFD",
  summary: "The MBBEFD severity with a given mean damage ratio and probability of a total loss.",
  notes: "g is 1 over the probability, and b solves Antal (2.10).",
  args: {
    meanDamage: number("The mean loss as a share of the sum insured: above totalLossProbability, and at most 1."),
    totalLossProbability: number("The probability that a loss is total, above 0."),
    sumInsured,
  },
  example: { args: [1, 0.5, 1e6], result: "mbbefd(b=0, g=2, sumInsured=1000000)" },
  run: (v) => modelCells(fitMbbefd(v.meanDamage, v.totalLossProbability, v.sumInsured)),
});

const DISCRETE = define({
  name: "DISCRETE",
  summary: "A severity that takes only the given amounts, such as an event loss table.",
  args: {
    amounts: fullList("The amounts, 0 or more. Here a 0 is a loss of 0."),
    probabilities: optional(list("One for each amount. They are normalised, so event rates serve. Default: equal.")),
  },
  example: {
    args: [
      [100, 500],
      [0.9, 0.1],
    ],
    result: "discrete(amounts=[100, 500], probabilities=[0.9, 0.1])",
  },
  *run({ amounts, probabilities }) {
    const entries = amounts.all();
    if (!probabilities) yield* amounts.nonZero().refuseTotal();
    const numbers = yield* entries.numbersInSteps();
    const weights = probabilities && entries.match(probabilities);
    yield 0;
    return yield* modelCells(discreteInSteps(numbers, weights));
  },
});

const NEGBIN = define({
  name: "NEGBIN",
  summary: "A negative binomial frequency, for counts that vary more than a Poisson's.",
  args: {
    mean: number("The expected number of losses in a year."),
    dispersion: number("Variance over mean, at least 1. At 1 it is Poisson."),
  },
  example: { args: [4.5, 1.5], result: "negbin(mean=4.5, dispersion=1.5)" },
  run: ({ mean, dispersion }) => frequencyCell(negativeBinomial(mean, dispersion)),
});

const BINOMIAL = define({
  name: "BINOMIAL",
  summary: "A binomial frequency: each of a number of risks has one loss or none.",
  args: { trials: number("The number of risks."), probability: number("The probability that a risk has a loss.") },
  example: { args: [20, 0.1], result: "binomial(trials=20, probability=0.1)" },
  run: ({ trials, probability }) => frequencyCell(binomial(trials, probability)),
});

const THIN = define({
  name: "THIN",
  summary: "The frequency of the losses that are each kept with a probability, in the same family.",
  notes: "With the survival at a deductible as the probability, it counts the losses that reach the layer.",
  args: { frequency: frequency(), probability: number("The probability that a loss is kept.") },
  example: { args: ["negbin(mean=10, dispersion=3)", 0.25], result: "negbin(mean=2.5, dispersion=1.5)" },
  run: ({ frequency, probability }) => frequencyCell(thin(frequency, probability)),
});

export const DISTRIBUTIONS: Family = {
  title: "Distributions",
  functions: [
    PARETO,
    PIECEWISE_PARETO,
    GPD,
    BENKTANDER,
    GEN_BETA,
    LOGNORMAL,
    GAMMA,
    WEIBULL,
    MBBEFD,
    SWISS_RE,
    FIT_MBBEFD,
    DISCRETE,
    ...WRAPPERS,
    NEGBIN,
    BINOMIAL,
    THIN,
    ...TOWERS,
    PML,
  ],
};
