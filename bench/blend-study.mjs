// How well seven methods price a tower for simulated cedants: node bench/blend-study.mjs [RUNS], after npm run build.
// It prints the tables of docs/credibility.md. Everything here is synthetic.
import { createRequire } from "node:module";
import { uniformStream } from "./random.mjs";

const xl = createRequire(import.meta.url)(`${process.env.XL_DIST ?? "../dist"}/node/index.js`);

const RUNS = Number(process.argv[2] ?? 2000);
const THRESHOLD = 500_000;
const VOLUMES = { pastVolume: 6 };
const LAYERS = [
  [0.5, 0.5],
  [1, 1],
  [3, 2],
  [5, 5],
  [10, 10],
].map(([cover, deductible]) => ({ cover: 1e6 * cover, deductible: 1e6 * deductible }));
const PROFILE = {
  sumsInsured: [0.7e6, 1.5e6, 3e6, 6e6, 12e6, 25e6],
  premiums: [6e6, 5e6, 3.5e6, 2.2e6, 1.3e6, 0.7e6],
  lossRatios: [0.6, 0.6, 0.6, 0.6, 0.6, 0.6],
  curves: [3, 3, 3.5, 3.5, 4, 4],
};

/** Each world starts it again from the same seed. */
let uniform;
/** A gamma factor of mean 1. */
const scatter = (cv) => xl.quantile(xl.gamma(1 / cv ** 2, cv ** 2), uniform());

/** The losses of a profile above the threshold. */
function above({ frequency, severity }) {
  return { mean: frequency.mean * xl.survival(severity, THRESHOLD), severity: xl.truncate(severity, THRESHOLD) };
}

const EXPOSURE = xl.exposureModel(PROFILE);
const TAIL = above(EXPOSURE);
const scattered = (level) => () => ({
  mean: level * TAIL.mean * scatter(0.3),
  severity: xl.tilt(TAIL.severity, scatter(0.2)),
});

/** Each draws a cedant's true model. */
const WORLDS = {
  "Level and tail scatter as the priors say": scattered(1),
  "The exposure model is twice too high": scattered(0.5),
  "The exposure model is half of what it should be": scattered(2),
  "Each band has its own level and curve": () =>
    above(
      xl.exposureModel({
        ...PROFILE,
        lossRatios: PROFILE.lossRatios.map((ratio) => ratio * scatter(0.5)),
        curves: PROFILE.curves.map((c) => c * scatter(0.2)),
      }),
    ),
  "The exposure model is exactly right": () => TAIL,
};

function lossesOf({ mean, severity }) {
  const losses = [];
  for (let time = -Math.log(uniform()); time < mean * VOLUMES.pastVolume; time -= Math.log(uniform())) {
    losses.push(xl.quantile(severity, uniform()));
  }
  return losses;
}

const priced = (mean, severity) => LAYERS.map((layer) => mean * xl.layerMean(severity, layer.cover, layer.deductible));
const EXPOSURE_RATES = priced(TAIL.mean, TAIL.severity);
const WEIGHTS = LAYERS.map((layer) => xl.credibility(EXPOSURE, layer, VOLUMES));
const burningCosts = (losses) => LAYERS.map((layer) => xl.burningCost(losses, layer, VOLUMES));
const EXPOSURE_ESTIMATES = LAYERS.map((layer) => xl.exposureInterval(EXPOSURE, layer, { threshold: THRESHOLD }));

function smoothEstimates(losses) {
  const model = xl.smoothPareto(losses, { threshold: THRESHOLD, volumes: [VOLUMES.pastVolume] });
  return LAYERS.map((layer) => model.interval(layer));
}

const METHODS = {
  "Burning cost": burningCosts,
  "Poisson/Pareto": (losses) =>
    losses.length === 0
      ? LAYERS.map(() => 0)
      : priced(losses.length / VOLUMES.pastVolume, xl.pareto(THRESHOLD, xl.fitAlpha(losses, THRESHOLD))),
  Exposure: () => EXPOSURE_RATES,
  "`CREDIBILITY`": (losses) =>
    burningCosts(losses).map((cost, i) => WEIGHTS[i] * cost + (1 - WEIGHTS[i]) * EXPOSURE_RATES[i]),
  "Smooth Pareto": (losses) => smoothEstimates(losses).map(({ expected }) => expected),
  "`SMOOTH_WEIGHT`": (losses) =>
    smoothEstimates(losses).map((own, i) => {
      const weight = xl.smoothWeight(own, EXPOSURE_ESTIMATES[i]);
      return weight * own.expected + (1 - weight) * EXPOSURE_RATES[i];
    }),
  "`BLEND_MODEL`"(losses) {
    const { frequency, severity } = xl.blendModel(EXPOSURE, losses, THRESHOLD, VOLUMES);
    return priced(frequency.mean, severity);
  },
};

const average = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
function standardError(values) {
  const mean = average(values);
  return Math.sqrt(average(values.map((value) => (value - mean) ** 2)) / (values.length - 1));
}

/** Bias and RMSE with their standard errors, in percent of the mean true loss. That of the RMSE is by the delta method. */
function score(estimates, truths) {
  const unit = average(truths) / 100;
  const errors = estimates.map((estimate, run) => (estimate - truths[run]) / unit);
  const squares = errors.map((error) => error ** 2);
  const rmse = Math.sqrt(average(squares));
  return {
    bias: average(errors),
    rmse,
    biasError: standardError(errors),
    rmseError: standardError(squares) / (2 * rmse) || 0,
  };
}

const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const signed = (value) => (Math.round(value) === 0 ? "0" : `${value < 0 ? "−" : "+"}${Math.abs(value).toFixed(0)}`);
const tenths = (scores, name) => Math.max(...scores.map((each) => each[name])).toFixed(1);
const names = LAYERS.map(({ cover, deductible }) => `${cover / 1e6}m xs ${deductible / 1e6}m`);

console.log(
  `${RUNS} cedants a world, ${(TAIL.mean * VOLUMES.pastVolume).toFixed(1)} losses expected by the exposure model.`,
);
console.log(`Weights of the burning cost: ${WEIGHTS.map((weight) => weight.toFixed(2)).join(", ")}.`);
for (const [title, draw] of Object.entries(WORLDS)) {
  uniform = uniformStream(20_260_101);
  const runs = Array.from({ length: RUNS }, () => {
    const cedant = draw();
    const losses = lossesOf(cedant);
    return {
      truth: priced(cedant.mean, cedant.severity),
      estimates: Object.values(METHODS).map((method) => method(losses)),
    };
  });
  const byLayer = LAYERS.map((_, i) =>
    Object.keys(METHODS).map((_, method) =>
      score(
        runs.map(({ estimates }) => estimates[method][i]),
        runs.map(({ truth }) => truth[i]),
      ),
    ),
  );
  console.log(`\n### ${title}\n`);
  row("Bias / RMSE, %", ...names);
  console.log(`|---|${"--:|".repeat(LAYERS.length)}`);
  Object.keys(METHODS).forEach((name, method) =>
    row(name, ...byLayer.map((scores) => `${signed(scores[method].bias)} / ${scores[method].rmse.toFixed(0)}`)),
  );
  row(
    "Largest standard error",
    ...byLayer.map((scores) => `${tenths(scores, "biasError")} / ${tenths(scores, "rmseError")}`),
  );
}
