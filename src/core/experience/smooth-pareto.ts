// The smooth Pareto as a method: its frequency, and what the losses say about the true price of a layer.
import { checkLayer, checkNonNegative, checkPositive, checkSameLength } from "../checks";
import type { CollectiveModel } from "../collective-model";
import { InputError, NoAnswerError, show } from "../errors";
import { DEVIATIONS, doubtBetween, estimateOf, gammaDoubt, intervalOf, product } from "../fitting/doubt";
import type { Doubt, Estimate } from "../fitting/doubt";
import type { DetailLookups } from "../fitting/loss-details";
import { dot, type Posterior } from "../fitting/smooth/posterior";
import { fitSmooth, type SmoothFit } from "../fitting/smooth/smooth-fit";
import { layerTerms, logOfTerms, pointTerm, type Term } from "../fitting/smooth/survival-sum";
import { poisson } from "../frequency/frequency";
import { sum } from "../numerics/arrays";
import { vector } from "../numerics/vector";
import { requireMoment } from "../severity/layer-moments";
import type { Severity } from "../severity/severity";
import type { Layer } from "../treaty/treaty";
import type { Work } from "../work";
import { volumeFactor } from "./burning-cost";
import { cappedPieces } from "./capped-pieces";
import { checkLayerAbove } from "./methods";
import { limitShares, withinLimits } from "./policy-limits";

export interface SmoothBasis {
  /** No loss up to it counts, whatever its year's threshold. */
  readonly threshold: number;
  /** The volume of each past year, or their sum as a list of one. */
  readonly volumes: readonly number[];
  readonly targetVolume?: number;
  /** For each of `volumes`, the amount above which that year's list is complete. Each loss then needs its own too. */
  readonly yearThresholds?: readonly number[];
  readonly marketAlpha?: number;
  /** The policy limit of each loss. A loss stops at its own and is then censored, and the model is capped again. */
  readonly limits?: readonly number[];
  /** The yearly number of losses above `threshold`, where it is known apart, as from a triangle of counts. */
  readonly frequency?: number;
  /** As in a programme. It widens the intervals, and changes no price. */
  readonly contagion?: number;
}

export interface ExperienceEstimate extends Estimate {
  /** The share of the doubt about the log of the price that is the prior's, and not chance in the losses. */
  readonly priorShare: number;
}

export interface SmoothPareto extends CollectiveModel, Pick<SmoothFit, "localAlpha"> {
  /** Where the model starts: the lowest amount above which some year counts. */
  readonly threshold: number;
  /** Of the losses that count. */
  readonly count: number;
  /** The layer's expected loss. */
  price(layer: Layer): number;
  /**
   * The interval of a layer's true expected loss. `price` is what another method makes of the layer. That method and
   * this one then have an even chance of being the right centre, so the interval holds both its price and its bias.
   */
  estimate(layer: Layer, price?: number): ExperienceEstimate;
}

/** Jeffreys's prior adds half a loss to a Poisson count. Years without a loss are priced on it, and so are not free. */
export const HALF_A_LOSS = 0.5;

export function* smoothPareto(
  given: ArrayLike<number>,
  basis: SmoothBasis,
  details: DetailLookups = {},
): Work<SmoothPareto> {
  const { volumes, targetVolume = 1, limits, contagion = 0 } = basis;
  for (const volume of volumes) checkNonNegative("pastVolume", volume);
  const pastVolume = sum(volumes);
  const factor = volumeFactor({ pastVolume, targetVolume });
  checkNonNegative("contagion", contagion);
  const losses = limits ? withinLimits(given, limits) : given;
  const isCensored = (i: number) => Boolean(details.isCensored?.(i)) || given[i] >= (limits?.[i] ?? Infinity);
  const years = yearStarts(losses, basis, details).flatMap((start, i) =>
    volumes[i] > 0 ? { start, share: volumes[i] / pastVolume } : [],
  );
  const threshold = years.reduce((least, { start }) => Math.min(least, start), Infinity);
  const fit = yield* fitSmooth(losses, threshold, { ...details, isCensored }, basis.marketAlpha);
  const { bands, severity, posteriors, chances } = fit;
  const { count } = bands;

  const listed = years.map(({ start, share }) => pointTerm(bands, start, share));
  const listedShare = sum(years.map(({ start, share }) => share * severity.survival(start)));
  const counted = Math.max(count, HALF_A_LOSS);
  const mean = basis.frequency ?? (factor * counted) / listedShare;
  if (!(mean < Infinity)) throw new NoAnswerError("The frequency is beyond the range of numbers. Check the volumes.");
  // Each year's contagion factor is its own, so they average out over the years.
  const concentration = years.length > 1 ? sum(years.map(({ share }) => share * share)) : Math.min(factor, 1);
  const countVariance = 1 / (count + HALF_A_LOSS) + contagion * concentration;
  const countDoubt = times(
    gammaDoubt(1 / countVariance),
    Math.log((mean * listedShare * (count + HALF_A_LOSS)) / counted),
  );

  const caps = limits ? limitShares(losses, limits, threshold) : [{ limit: Infinity, share: 1 }];
  /** The layer as the policies of each limit reach it. */
  const partsOf = ({ cover, deductible }: Layer) =>
    caps.flatMap(({ limit, share }) =>
      limit > deductible ? { cover: Math.min(cover, limit - deductible), share } : [],
    );
  const priceOf = (layer: Layer) =>
    mean * sum(partsOf(layer).map(({ cover, share }) => share * severity.layerMean(cover, layer.deductible)));
  const price = (layer: Layer) => {
    checkLayerAbove(layer, threshold);
    if (partsOf(layer).some(({ cover }) => cover === Infinity)) requireMoment(severity, 1);
    return priceOf(layer);
  };
  let capped: Severity | undefined;

  return {
    frequency: poisson(mean),
    // Thousands of limits make a large model, which a price does not need.
    get severity() {
      return (capped ??= caps[0].limit < Infinity ? cappedPieces(fit.thresholds, fit.alphas, caps) : severity);
    },
    threshold,
    count,
    localAlpha: fit.localAlpha,
    price,
    estimate(layer, other) {
      const { cover, deductible } = layer;
      checkLayer(cover, deductible);
      checkNonNegative("prices", other ?? 0);
      const own = other === undefined ? price(layer) : priceOf(layer);
      const terms = partsOf(layer).flatMap((part) => layerTerms(bands, part.cover, deductible, part.share));
      const shapes = posteriors.map((posterior) => shapeDoubt(fit, posterior, terms, listed));
      const doubts = shapes.map((shape) => product(shape, countDoubt));
      const canMove = other !== undefined && other !== own && own > 0 && own < Infinity;
      const moved = canMove ? doubts.map((doubt) => times(doubt, Math.log(other) - Math.log(own))) : [];
      // Under its threshold the fit has no price of its own, but still shows how sure such a price can be.
      const all = canMove && deductible < threshold ? moved : [...doubts, ...moved];
      const evenly = all.map((_, i) => chances[i % chances.length]);
      return {
        ...estimateOf(other ?? own, intervalOf(all, evenly)),
        priorShare: count > 0 ? priorShareOf(shapes, chances, countVariance) : 1,
      };
    },
  };
}

/** The amount above which each year's losses count. Without it, losses with thresholds of their own have no frequency. */
function yearStarts(
  losses: ArrayLike<number>,
  { threshold, volumes, yearThresholds, frequency }: SmoothBasis,
  { reportingThresholdOf }: DetailLookups,
): number[] {
  checkPositive("threshold", threshold);
  if (frequency !== undefined) {
    checkPositive("frequency", frequency);
    if (yearThresholds) throw new InputError("yearThresholds serve to find the frequency. Give them, or frequency.");
    return volumes.map(() => threshold);
  }
  if (yearThresholds) checkSameLength("yearThresholds", yearThresholds, "pastVolume", volumes);
  const starts = volumes.map((_, i) => {
    checkNonNegative("yearThresholds", yearThresholds?.[i] ?? 0);
    return Math.max(yearThresholds?.[i] ?? 0, threshold);
  });
  const highest = starts.reduce((most, start) => Math.max(most, start));
  if (!reportingThresholdOf && starts.some((start) => start < highest)) {
    throw new InputError("reportingThresholds is missing: yearThresholds differ, so give each loss that of its year.");
  }
  for (let i = 0; reportingThresholdOf && i < losses.length; i++) {
    if (!(reportingThresholdOf(i) > highest * (1 + ROUNDING))) continue;
    throw new InputError(
      `reportingThresholds: ${show(reportingThresholdOf(i))} is above the threshold of every year, so the frequency ` +
        "would be too low. Give yearThresholds beside a range of pastVolume, or raise threshold.",
    );
  }
  return starts;
}

/** A threshold that was indexed for a loss and for its year may differ in its last digits. */
const ROUNDING = 1e-9;

const times = (doubt: Doubt, logFactor: number): Doubt =>
  logFactor === -Infinity ? { middle: logFactor, under: 0, over: 0 } : { ...doubt, middle: doubt.middle + logFactor };

interface ShapeDoubt extends Doubt {
  /** Of the log, to first order. */
  readonly variance: number;
  /** The part of `variance` that is chance in the losses. */
  readonly noise: number;
}

/**
 * The doubt in one posterior about the layer's loss for each listed loss. The ends are priced exactly, at the alphas
 * that lie 1.645 deviations along the line on which the price changes fastest, since a price is far from linear in them.
 */
function shapeDoubt(
  { bands }: SmoothFit,
  posterior: Posterior,
  layer: readonly Term[],
  listed: readonly Term[],
): ShapeDoubt {
  const logPrice = (alphas: Float64Array, gradient?: Float64Array) =>
    logOfTerms(bands, alphas, layer, gradient) - logOfTerms(bands, alphas, listed, gradient, -1);
  const gradient = vector(bands.starts.length);
  const middle = logPrice(posterior.alphas, gradient);
  const covariances = posterior.covariances(gradient);
  const variance = dot(covariances, gradient);
  if (!(variance > 0 && Number.isFinite(middle))) return { middle, under: 0, over: 0, variance: 0, noise: 0 };
  const end = (deviations: number) =>
    logPrice(
      posterior.alphas.map((alpha, band) => alpha * Math.exp((deviations * covariances[band]) / Math.sqrt(variance))),
    );
  return { ...doubtBetween(end(-DEVIATIONS), middle, end(DEVIATIONS)), variance, noise: posterior.noise(covariances) };
}

/** What the priors disagree on is the prior's doubt too. */
function priorShareOf(shapes: readonly ShapeDoubt[], chances: readonly number[], countVariance: number): number {
  const mean = (value: (shape: ShapeDoubt) => number) => sum(shapes.map((shape, i) => chances[i] * value(shape)));
  const centre = mean(({ middle }) => middle);
  // Policy limits may leave the layer nothing, and then no doubt. An infinite mean is all the prior's.
  if (!Number.isFinite(centre)) return centre === -Infinity ? 0 : 1;
  const total = countVariance + mean(({ middle, variance }) => variance + (middle - centre) ** 2);
  return Math.max(1 - (countVariance + mean(({ noise }) => noise)) / total, 0);
}
