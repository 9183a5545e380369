// Fits to losses of which some are censored, or were reported only above a threshold of their own. With h the hazard
// rate and H its integral, the log-likelihood is Σ ln h(complete loss) − Σ H(loss) + Σ H(where its observation starts).
import { expm1OverX, log1pOverX, logRatio } from "../../numerics/elementary";
import { findRoot } from "../../numerics/roots";
import { normalTail } from "../../numerics/special";
import { compact } from "../../severity/atoms";
import { gpd } from "../../severity/gpd";
import { lognormal } from "../../severity/lognormal";
import type { Severity } from "../../severity/severity";
import { truncate } from "../../severity/truncate";
import { weibull } from "../../severity/weibull";
import type { Work } from "../../work";
import { gpdBend, gpdGrid, noGpdMaximum } from "./gpd";
import { HIGHEST_CUT } from "./lognormal";
import { nextToPareto, noMaximumBeforePareto } from "./pareto-limit";
import { evenGrid, peaksOf, sketch, type Profile, type Sample } from "./sample";
import { LEAST_LOG_SCALE } from "./weibull";

/** Each list ascends. `starts` has one entry for each loss, which is at least the threshold. */
export type Observed = Readonly<Record<"complete" | "censored" | "starts", Float64Array>>;

/** The same on a scale that suits a family, with weights that are counts over the number of complete losses. */
type Samples = Readonly<Record<keyof Observed, Sample>>;

/** `profile` also gets the sketch, on which it can find where to start a search of its own. */
function* peaks<P extends Profile>(
  observed: Observed,
  scale: (amount: number) => number,
  profile: (samples: Samples, at: number, rough: Samples) => P,
  grid: number[],
) {
  function* condensed(amounts: Float64Array): Work<Record<"whole" | "rough", Sample>> {
    const values = new Float64Array(amounts.length);
    for (let i = 0; i < values.length; i++) values[i] = scale(amounts[i]);
    yield 0;
    const rough = sketch({ values });
    const weights = rough.weights.map((weight) => (weight * values.length) / observed.complete.length);
    yield 0;
    return { rough: { values: rough.values, weights }, whole: merged(values, 1 / observed.complete.length) };
  }
  const complete = yield* condensed(observed.complete);
  const censored = yield* condensed(observed.censored);
  const starts = yield* condensed(observed.starts);
  const [whole, rough] = (["whole", "rough"] as const).map((kind) => ({
    complete: complete[kind],
    censored: censored[kind],
    starts: starts[kind],
  }));
  return yield* peaksOf((samples, at) => profile(samples, at, rough), whole, rough, grid);
}

/** Most losses share their start, and censored ones their limit. It overwrites the values. */
function merged(values: Float64Array, weight: number): Sample {
  const { amounts, probabilities: weights } = compact(values);
  for (let i = 0; i < weights.length; i++) weights[i] *= weight;
  return { values: amounts, weights };
}

function total({ values, weights }: Sample, f: (value: number) => number): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += weights[i] * f(values[i]);
  return sum;
}

/** Σ f(loss) − f(its start). */
function exposure({ complete, censored, starts }: Samples, f: (value: number) => number): number {
  return total(complete, f) + total(censored, f) - total(starts, f);
}

const largestOf = ({ complete, censored }: Observed) => Math.max(complete[complete.length - 1], censored.at(-1) ?? 0);

/** As for complete losses, the best sigma at a fixed θ = xi/sigma has a closed form. */
function* fitGpd(observed: Observed, threshold: number): Work<Severity> {
  const unit = largestOf(observed) - threshold;
  const profile = (samples: Samples, at: number) => {
    const theta = Math.expm1(at);
    const sigma = exposure(samples, (y) => y * log1pOverX(theta * y));
    const sigmaFall = exposure(samples, (y) => y * y * gpdBend(theta * y));
    const value = -Math.log(sigma) - total(samples.complete, (y) => Math.log1p(theta * y));
    const slope = (1 + theta) * (sigmaFall / sigma - total(samples.complete, (y) => y / (1 + theta * y)));
    return { xi: theta * sigma, sigma, value, slope };
  };
  const grid = gpdGrid(observed.starts.length, logRatio(unit, observed.complete[0] - threshold));
  const found = yield* peaks(observed, (amount) => (amount - threshold) / unit, profile, grid);
  const peak = found.find(({ atEnd, xi }) => !atEnd && xi > -1);
  if (!peak) throw noGpdMaximum();
  return gpd(threshold, peak.xi, peak.sigma * unit);
}

/** Logarithms of the amounts over the largest loss: a start of 0 is −∞. */
function onLogs(observed: Observed, family: string) {
  const largest = largestOf(observed);
  const scale = (amount: number) => (amount > 0 ? logRatio(amount, largest) : -Infinity);
  const mean = (amounts: Float64Array, power: number) =>
    amounts.reduce((sum, amount) => sum + scale(amount) ** power, 0) / observed.complete.length;
  const span = (power: number) =>
    mean(observed.complete, power) + mean(observed.censored, power) - mean(observed.starts, power);
  const centre = mean(observed.complete, 1);
  // Both families tend to the Pareto, and do better than it only if the hazard of the logarithm rises.
  if (observed.starts[0] > 0 && !(centre > span(2) / (2 * span(1)))) throw noMaximumBeforePareto(family);
  return { largest, scale, centre };
}

/** Beyond this many e-folds between the mean loss and the largest, all other losses have no weight. */
const STEEPEST = 40;

function* fitWeibull(observed: Observed, threshold: number): Work<Severity> {
  const { largest, scale, centre } = onLogs(observed, "weibull");
  const profile = (samples: Samples, logShape: number) => {
    const shape = Math.exp(logShape);
    // With e^(shape·u) − 1 in place of the power, nothing cancels on the way to the Pareto.
    const sum = exposure(samples, (u) => (u === -Infinity ? -1 / shape : u * expm1OverX(shape * u)));
    const moment = exposure(samples, (u) => (u === -Infinity ? 1 / shape / shape : u * u * rampMoment(shape * u)));
    return {
      shape,
      logScale: Math.log(shape * sum) / shape,
      value: shape * centre - Math.log(sum),
      slope: centre - moment / sum,
    };
  };
  const [peak] = yield* peaks(observed, scale, profile, evenGrid(-9, Math.log(-STEEPEST / centre), 0.25));
  if (peak.atEnd || peak.logScale < LEAST_LOG_SCALE) throw nextToPareto("weibull");
  return above(weibull(peak.shape, largest * Math.exp(peak.logScale)), threshold);
}

/** ∫ t·e^(x·t) dt from 0 to 1, by its series where that would cancel. */
function rampMoment(x: number): number {
  return Math.abs(x) < 1e-3 ? 1 / 2 + x * (1 / 3 + x * (1 / 8 + x / 30)) : (Math.exp(x) - expm1OverX(x)) / x;
}

type HazardPart = (tail: ReturnType<typeof normalTail>, u: number) => number;

/** A sketch's cut is usually this near to the true one, which spares most passes over a million losses. */
const SKETCH_ERROR = 1e-6;
/** Next to the Pareto limit the likelihood is so flat that any error in the cut is magnified. */
const CUT_TOLERANCE = 1e-15;

/** The root of a rising function, sought ever further from a guess. There may be none that a lognormal can have. */
function rootNear(rising: (cut: number) => number, guess: number, firstReach: number): number | undefined {
  const values = new Map<number, number>();
  const at = (cut: number) => {
    const value = values.get(cut) ?? rising(cut);
    values.set(cut, value);
    return value;
  };
  const side = at(guess) > 0 ? -1 : 1;
  for (let reach = firstReach; reach < 4 * HIGHEST_CUT ** 2; reach *= 4) {
    const end = guess + side * reach;
    if (side * at(end) > 0) return findRoot(at, Math.min(guess, end), Math.max(guess, end), CUT_TOLERANCE);
  }
  return undefined;
}

/** With z = (ln amount − mu)/sigma = precision·u + cut, the likelihood is concave in the cut at a fixed precision. */
function* fitLognormal(observed: Observed, threshold: number): Work<Severity> {
  const { largest, scale, centre } = onLogs(observed, "lognormal");
  const hazardsOf = ({ censored, starts }: Samples, precision: number, cut: number, part: HazardPart) => {
    const at = (u: number) => (u === -Infinity ? 0 : part(normalTail(precision * u + cut), u));
    return total(censored, at) - total(starts, at);
  };
  const fallOf = (samples: Samples, precision: number) => (cut: number) =>
    precision * centre + cut + hazardsOf(samples, precision, cut, ({ slope }) => slope);
  const profile = (samples: Samples, logPrecision: number, rough: Samples) => {
    const precision = Math.exp(logPrecision);
    const guess = rootNear(fallOf(rough, precision), 0, 1);
    const cut = samples === rough ? guess : rootNear(fallOf(samples, precision), guess ?? 0, SKETCH_ERROR);
    if (cut === undefined) return { precision, cut: Infinity, value: -Infinity, slope: 1 };
    const square = total(samples.complete, (u) => u * u);
    const hazards = (part: HazardPart) => hazardsOf(samples, precision, cut, part);
    const squares = precision * precision * square + 2 * precision * cut * centre + cut * cut;
    return {
      precision,
      cut,
      value: logPrecision - squares / 2 - hazards(({ hazard }) => hazard),
      slope: 1 - precision * (precision * square + cut * centre + hazards(({ slope }, u) => slope * u)),
    };
  };
  // From a sigma of 400 times the range of the logarithms, down to a 3,000th of it.
  const middle = -Math.log(logRatio(largest, observed.complete[0]));
  const [peak] = yield* peaks(observed, scale, profile, evenGrid(middle - 6, middle + 8, 0.25));
  if (peak.atEnd || peak.cut > HIGHEST_CUT) throw nextToPareto("lognormal");
  return above(lognormal(Math.log(largest) - peak.cut / peak.precision, 1 / peak.precision), threshold);
}

function above(whole: Severity, threshold: number): Severity {
  return threshold === 0 ? whole : truncate(whole, threshold);
}

export const INCOMPLETE_FITS = { gpd: fitGpd, weibull: fitWeibull, lognormal: fitLognormal };
