import { check, checkLimit, checkNonNegative, checkPositive, checkWhole } from "../checks";
import { InputError, NoAnswerError, show } from "../errors";
import { thin, type Frequency } from "../frequency/frequency";
import { clamp, logRatio } from "../numerics/elementary";
import { DEFAULT_SEED, uniformStream } from "../numerics/random";
import { powerIntegral } from "../pareto/power-law";
import { truncate } from "../severity/truncate";
import { countQuantile } from "../simulation/count-quantile";
import { tabulatedQuantile } from "../simulation/tabulated-quantile";
import type { Work } from "../work";
import { checkLayerAbove, SPLIT_RANK } from "./methods";
import type { CollectiveModel } from "../collective-model";
import type { Layer } from "../treaty/treaty";

export const STUDY_METHODS = [
  "burning-cost",
  "pareto-ml",
  "pareto-unbiased",
  "pareto-bounded",
  "extrapolation",
  "bc-pareto",
] as const;

export interface StudySettings {
  readonly threshold: number;
  readonly runs?: number;
  readonly seed?: number;
  /** The bounds of `pareto-bounded`. */
  readonly alphaMin?: number;
  readonly alphaMax?: number;
  /** The last two methods split at the loss of this rank. */
  readonly rank?: number;
}

export interface StudyRow extends Layer {
  readonly method: (typeof STUDY_METHODS)[number];
  readonly trueLoss: number;
  readonly bias: number;
  readonly rmse: number;
}

const MOST_LAYERS = 1000;
/** Runs × losses × layers, with an allowance for the fixed cost of each: some minutes. */
const MOST_EFFORT = 5e10;
const DRAWS_PER_STEP = 256;

/** Kherraz and Riegel's simulation: each run draws one observation period from the truth, and prices it six ways. */
export function* methodStudy(
  truth: CollectiveModel,
  layers: readonly Layer[],
  { threshold, runs = 10_000, seed = DEFAULT_SEED, alphaMin = 1.5, alphaMax = 3, rank = SPLIT_RANK }: StudySettings,
): Work<StudyRow[]> {
  for (const { cover, deductible } of layers) {
    checkLimit("covers", cover);
    checkNonNegative("deductibles", deductible);
  }
  const settings = { threshold, runs, seed, alphaMin, alphaMax, rank };
  checkPositive("threshold", threshold);
  const frequency = thin(truth.frequency, truth.severity.survival(threshold));
  checkStudy(frequency, layers, settings);
  const uniform = uniformStream(seed);
  const countAt = countQuantile(frequency);
  const lossAt = tabulatedQuantile(truncate(truth.severity, threshold));
  const trueLosses = layers.map(
    ({ cover, deductible }) => truth.frequency.mean * truth.severity.layerMean(cover, deductible),
  );
  const period = new Period(layers, trueLosses, settings);

  for (let run = 0, effort = 0; run < runs; run++) {
    const count = countAt(uniform());
    period.start(count);
    for (let drawn = 0; drawn === 0 || drawn < count; drawn += DRAWS_PER_STEP) {
      const batch = Math.min(count - drawn, DRAWS_PER_STEP);
      period.draw(batch, lossAt, uniform);
      if ((effort += batch + layers.length) < DRAWS_PER_STEP) continue;
      effort = 0;
      yield run / runs;
    }
    period.price();
  }
  return STUDY_METHODS.flatMap((method, m) =>
    layers.map(({ cover, deductible }, l) => {
      const i = l * STUDY_METHODS.length + m;
      const [bias, rmse] = [(cover * period.errors[i]) / runs, cover * Math.sqrt(period.squaredErrors[i] / runs)];
      return { method, cover, deductible, trueLoss: trueLosses[l], bias, rmse };
    }),
  );
}

/** One observation period after another. It repeats the formulas of `fitExperience` without its sort and checks. */
class Period {
  /** Sums over the runs, in units of the cover: the methods of the first layer, then of the second, and so on. */
  readonly errors: Float64Array;
  readonly squaredErrors: Float64Array;
  private readonly estimates = new Float64Array(STUDY_METHODS.length);
  /** The largest losses, descending, filled up with the threshold. */
  private readonly top: Float64Array;
  private losses = new Float64Array(0);
  private count = 0;

  constructor(
    private readonly layers: readonly Layer[],
    private readonly trueLosses: readonly number[],
    private readonly settings: Required<StudySettings>,
  ) {
    this.errors = new Float64Array(layers.length * STUDY_METHODS.length);
    this.squaredErrors = new Float64Array(this.errors.length);
    this.top = new Float64Array(settings.rank);
  }

  start(count: number): void {
    if (count > this.losses.length) this.losses = new Float64Array(2 * count);
    this.count = 0;
    this.top.fill(this.settings.threshold);
  }

  draw(count: number, lossAt: (probability: number) => number, uniform: () => number): void {
    const { top, losses } = this;
    for (let n = 0; n < count; n++) {
      const loss = (losses[this.count++] = lossAt(uniform()));
      let place = top.length - 1;
      if (loss <= top[place]) continue;
      for (; place > 0 && top[place - 1] < loss; place--) top[place] = top[place - 1];
      top[place] = loss;
    }
  }

  price(): void {
    const { layers, losses, count, estimates } = this;
    const { threshold, alphaMin, alphaMax, rank } = this.settings;
    const split = this.top[rank - 1];
    let logExcess = 0;
    let baseLoss = 0;
    for (let i = 0; i < count; i++) {
      logExcess += Math.log(losses[i] / threshold);
      baseLoss += Math.min(losses[i], split) - threshold;
    }
    const alpha = count / Math.max(logExcess, Number.EPSILON);
    const unbiased = count > 0 ? (alpha * (count - 1)) / count : 0;
    const extrapolated = split > threshold ? baseLoss / powerIntegral(threshold, split - threshold, alpha) : count;
    for (let l = 0; l < layers.length; l++) {
      const { cover, deductible } = layers[l];
      const lower = clamp(split - deductible, 0, cover);
      let whole = 0;
      let belowSplit = 0;
      for (let i = 0; i < count; i++) {
        // Half of x + |x| is max(x, 0) without a branch that the processor would have to guess.
        const excess = (losses[i] - deductible + Math.abs(losses[i] - deductible)) / 2;
        whole += Math.min(excess, cover);
        belowSplit += Math.min(excess, lower);
      }
      const perLoss = paretoMean(threshold, alpha, cover, deductible);
      const aboveSplit = lower === 0 ? perLoss : paretoMean(threshold, alpha, cover - lower, split);
      estimates[0] = whole;
      estimates[1] = count * perLoss;
      estimates[2] = count * paretoMean(threshold, unbiased, cover, deductible);
      estimates[3] = count * paretoMean(threshold, clamp(alpha, alphaMin, alphaMax), cover, deductible);
      estimates[4] = belowSplit + extrapolated * aboveSplit;
      estimates[5] = belowSplit + count * aboveSplit;
      for (let m = 0; m < estimates.length; m++) {
        const error = (estimates[m] - this.trueLosses[l]) / cover;
        this.errors[l * estimates.length + m] += error;
        this.squaredErrors[l * estimates.length + m] += error * error;
      }
    }
  }
}

function paretoMean(threshold: number, alpha: number, cover: number, deductible: number): number {
  return Math.exp(-alpha * logRatio(deductible, threshold)) * powerIntegral(deductible, cover, alpha);
}

function checkStudy(frequency: Frequency, layers: readonly Layer[], settings: Required<StudySettings>): void {
  const { threshold, runs, alphaMin, alphaMax, rank } = settings;
  checkWhole("the number of covers", layers.length, 1, MOST_LAYERS);
  for (const layer of layers) checkLayerAbove(layer, threshold);
  checkWhole("runs", runs, 1, 10_000_000);
  checkWhole("rank", rank, 1, 1000);
  checkPositive("alphaMin", alphaMin);
  check(alphaMax >= alphaMin && alphaMax < Infinity, "alphaMax", alphaMax, `at least alphaMin (${show(alphaMin)})`);
  check(frequency.mean <= 100_000, "frequency above the threshold", frequency.mean, "at most 100,000");
  if (runs * (frequency.mean + 100) * (layers.length + 10) > MOST_EFFORT) {
    throw new InputError(`runs (${show(runs)}) is past the limit for this frequency and these layers. Lower it.`);
  }
  if (layers.some(({ cover }) => cover === Infinity)) {
    throw new NoAnswerError(
      "covers: a fitted alpha can be 1 or less, so an unlimited cover has an infinite bias. Limit it.",
    );
  }
  if (frequency.mean === 0) {
    throw new NoAnswerError(`frequency and severity give no loss above threshold (${show(threshold)}). Lower it.`);
  }
}
