// The excess frequency at each deductible of a tower. It must lie between the rates on line of the two layers that
// meet there; within that bracket it is free, and is chosen so that the alphas vary little.
import { logRatio } from "../numerics/elementary";
import { findRoot } from "../numerics/roots";
import { powerIntegral, truncatedPowerIntegral } from "../pareto/power-law";
import { logLayerLoss } from "../pareto/layers";
import type { Layer } from "../treaty/treaty";

export interface PricedLayer extends Layer {
  readonly top: number;
  readonly loss: number;
  /** Loss over cover. It falls strictly from layer to layer, and is 0 for an unlimited one. */
  readonly rate: number;
}

/** A single layer says nothing about alpha. */
const DEFAULT_ALPHA = 2;
const SWEEPS_PER_STEP = 12;

/** One frequency for each deductible, and one for the top of the tower. */
export function excessFrequencies(layers: readonly PricedLayer[]): number[] {
  const count = layers.length;
  // Each frequency moves by its log odds within its bracket, which has no ceiling for the lowest.
  const frequencyAt = (i: number, logOdds: number) => {
    const floor = layers[i]?.rate ?? 0;
    return i === 0 ? floor * (1 + Math.exp(logOdds)) : floor + (layers[i - 1].rate - floor) / (1 + Math.exp(-logOdds));
  };
  const start = paretoFrequencies(layers);
  if (count === 1) return start;
  const positions = start.map((frequency, i) => {
    const floor = layers[i]?.rate ?? 0;
    const logOdds = Math.log((frequency - floor) / (i === 0 ? floor : layers[i - 1].rate - frequency));
    return Number.isFinite(logOdds) ? logOdds : 0;
  });
  const frequencies = positions.map((position, i) => frequencyAt(i, position));

  /** The squared changes in ln alpha, within and between layers, that the frequency at i has a part in. */
  const roughness = (i: number) => {
    const first = Math.max(i - 2, 0);
    const ends = layers
      .slice(first, i + 2)
      .flatMap((layer, k) => logAlphas(layer, frequencies[first + k], frequencies[first + k + 1]));
    return ends.reduce((total, end, k) => total + (k === 0 ? 0 : (end - ends[k - 1]) ** 2), 0);
  };
  const improves = (i: number, step: number) => {
    const before = roughness(i);
    frequencies[i] = frequencyAt(i, positions[i] + step);
    const isBetter = roughness(i) < before - 1e-9;
    if (isBetter) positions[i] += step;
    else frequencies[i] = frequencyAt(i, positions[i]);
    return isBetter;
  };
  for (let step = 4; step > 0.01; step /= 2) {
    for (let sweep = 0, moved = true; moved && sweep < SWEEPS_PER_STEP; sweep++) {
      moved = positions.filter((_, i) => improves(i, step) || improves(i, -step)).length > 0;
    }
  }
  return frequencies;
}

/** The start: at each deductible, the one Pareto law through the layers on both sides. A Pareto tower is kept. */
function paretoFrequencies(layers: readonly PricedLayer[]): number[] {
  const alphas = layers.slice(1).map((layer, i) => alphaBetween(layers[i], layer));
  const alphaAt = (i: number) => alphas[Math.max(i - 1, 0)] ?? DEFAULT_ALPHA;
  const frequencies = layers.map(
    ({ loss, cover, deductible }, i) => loss / powerIntegral(deductible, cover, alphaAt(i)),
  );
  const last = layers.length - 1;
  return [...frequencies, frequencies[last] * (layers[last].deductible / layers[last].top) ** alphaAt(last)];
}

function alphaBetween(lower: PricedLayer, upper: PricedLayer): number {
  const alphaOf = (exponent: number) => (upper.cover === Infinity ? 1 : 0) + Math.exp(exponent);
  const logLoss = (layer: Layer, exponent: number) =>
    logLayerLoss(layer, lower.deductible, alphaOf(exponent), Infinity);
  const miss = (exponent: number) =>
    logLoss(upper, exponent) - logLoss(lower, exponent) - logRatio(upper.loss, lower.loss);
  return alphaOf(closestRoot(miss, -35, 45));
}

/** The root of a monotone function; where rounding leaves none in the range, the nearer end. */
export function closestRoot(f: (x: number) => number, low: number, high: number): number {
  const [atLow, atHigh] = [f(low), f(high)];
  if (Number.isFinite(atLow - atHigh) && Math.sign(atLow) !== Math.sign(atHigh)) return findRoot(f, low, high);
  return Math.abs(atLow) < Math.abs(atHigh) ? low : high;
}

/**
 * About the ln alpha that a layer needs at its bottom and at its top. They are the same when one Pareto piece between
 * the two frequencies gives the loss, and part as the rate on line lies nearer either frequency than that piece has it.
 */
function logAlphas({ deductible, cover, top, loss, rate }: PricedLayer, bottom: number, atTop: number): number[] {
  if (cover === Infinity) {
    // The second entry keeps the tail's alpha away from 1, where its digits could not carry the loss.
    const overOne = (bottom * deductible) / loss;
    return [Math.log1p(overOne), Math.log1p(overOne) + 10 * Math.max(Math.log(1e-4 / overOne), 0)];
  }
  const hazard = logRatio(bottom, atTop);
  const alpha = hazard / logRatio(top, deductible);
  const share = truncatedPowerIntegral(deductible, cover, alpha, top) / cover / -Math.expm1(-hazard);
  const bend = Math.log((rate - atTop) / (bottom - rate)) - Math.log(share / (1 - share));
  return [Math.log(alpha) - bend, Math.log(alpha) + bend];
}
