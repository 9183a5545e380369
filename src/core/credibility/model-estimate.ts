// The interval of a price from an exposure model, or from a blend: both doubt a level, and the power of a survival.
import { checkLayer, checkNonNegative, checkPositive } from "../checks";
import type { CollectiveModel } from "../collective-model";
import { doubtBetween, estimateOf, gammaDoubt, intervalOf, product, type Estimate } from "../fitting/doubt";
import { sum } from "../numerics/arrays";
import { clamp } from "../numerics/elementary";
import { layerMean } from "../severity/layer-moments";
import { prepare } from "../severity/prepare";
import type { Severity } from "../severity/severity";
import type { Layer } from "../treaty/treaty";
import type { Work } from "../work";
import { DEFAULT_PRIOR_CV, DEFAULT_TAIL_CV } from "./priors";

/** The shapes, 1/cv², of two gamma factors of mean 1: on the frequency at `from`, and on every alpha above it. */
interface ModelDoubt {
  readonly from: number;
  readonly levelShape: number;
  readonly powerShape: number;
}

export interface ExposurePriors {
  /** Where the experience starts, if there is any. */
  readonly threshold?: number;
  readonly priorCv?: number;
  readonly tailCv?: number;
}

/**
 * Losses that come more often than this in a year are attritional: their number is part of the level. Counted from the
 * ground up, the doubt about the tail would grow with the number of small losses that a profile happens to describe.
 */
const ATTRITIONAL = 10;

export function* exposureEstimate(
  model: CollectiveModel,
  layer: Layer,
  { threshold = 0, priorCv = DEFAULT_PRIOR_CV, tailCv = DEFAULT_TAIL_CV }: ExposurePriors = {},
): Work<Estimate> {
  checkNonNegative("threshold", threshold);
  checkPositive("priorCv", priorCv);
  checkPositive("tailCv", tailCv);
  const { frequency, severity } = model;
  yield* prepare(severity, threshold);
  const isAttritional = frequency.mean * severity.survival(threshold) > ATTRITIONAL;
  const from = isAttritional ? severity.upperQuantile(ATTRITIONAL / frequency.mean) : threshold;
  return yield* modelEstimate(model, layer, { from, levelShape: priorCv ** -2, powerShape: tailCv ** -2 });
}

export function* modelEstimate(
  { frequency, severity }: CollectiveModel,
  { cover, deductible }: Layer,
  { from, levelShape, powerShape }: ModelDoubt,
): Work<Estimate> {
  checkLayer(cover, deductible);
  yield* prepare(severity, Math.min(from, deductible), deductible + cover);
  const mean = layerMean(severity, cover, deductible);
  const expected = frequency.mean * mean;
  if (!(expected > 0 && expected < Infinity)) return { expected, low: expected, high: expected };
  const tilted = yield* tiltedMean(severity, { cover, deductible }, from);
  const logPrice = (logPower: number) => Math.log(expected) + Math.log(tilted(Math.exp(logPower)) / tilted(1));
  const { middle, under, over } = gammaDoubt(powerShape);
  const tail = doubtBetween(logPrice(middle + over), logPrice(middle), logPrice(middle - under));
  return estimateOf(expected, intervalOf([product(tail, gammaDoubt(levelShape))], [1]));
}

/** In ln(amount). Taking the survival as level over each slice moves an end by under 1%, even at a sum insured. */
const WIDEST_SLICE = 0.2;
const [LEAST_SLICES, MOST_SLICES] = [16, 60];
/** An unlimited cover is sliced up to this multiple of its start. Beyond, the tail is taken as a Pareto. */
const FARTHEST = 1e4;

/** The layer's mean as a function of the power, from slices of it: `tilt` would build a large model anew each time. */
function* tiltedMean(severity: Severity, { cover, deductible }: Layer, from: number): Work<(power: number) => number> {
  const reaching = severity.survival(from);
  const end = Math.min(deductible + cover, severity.maximum);
  const start = Math.max(from, deductible) || Math.min(end / FARTHEST, severity.quantile(0.5)) || 1;
  if (!(start < end && reaching > 0)) return () => 1;
  const top = end < Infinity ? end : start * FARTHEST;
  const span = Math.log(top) - Math.log(start);
  const count = clamp(Math.ceil(span / WIDEST_SLICE), LEAST_SLICES, MOST_SLICES);
  const slices: { mean: number; survival: number }[] = [];
  for (let i = 0; i < count && top < Infinity; i++) {
    const low = start * Math.exp((span * i) / count);
    const width = low * Math.expm1(span / count);
    const mean = width > 0 && width < Infinity ? severity.layerMean(width, low) : 0;
    if (mean > 0) slices.push({ mean, survival: mean / width / reaching });
    yield i / count;
  }
  const under = start > deductible ? severity.layerMean(start - deductible, deductible) : 0;
  const beyond = top < end ? severity.layerMean(Infinity, top) : 0;
  const atTop = beyond > 0 ? severity.survival(top) / reaching : 0;
  const { tailIndex } = severity;
  return (power) => {
    if (end === Infinity && !(tailIndex * power > 1)) return Infinity;
    const stretch = tailIndex < Infinity ? (tailIndex - 1) / (tailIndex * power - 1) : 1 / power;
    const far = atTop > 0 ? beyond * atTop ** (power - 1) * stretch : 0;
    return under + sum(slices.map(({ mean, survival }) => mean * survival ** (power - 1))) + far || 1;
  };
}
