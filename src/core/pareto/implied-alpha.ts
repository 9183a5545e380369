import { checkPositive } from "../checks";
import { NoAnswerError, show } from "../errors";
import { logRatio } from "../numerics/elementary";
import { findRoot } from "../numerics/roots";
import { shareBelow } from "./power-law";
import { checkBelowTruncation, checkParetoLayer, logLayerLoss } from "./layers";
import type { Layer } from "../treaty/treaty";

export interface LayerLoss extends Layer {
  /** The layer's expected loss. */
  readonly loss: number;
}

export interface ExcessFrequency {
  /** The expected number of losses above `amount`. */
  readonly frequency: number;
  readonly amount: number;
}

/** The alpha at which one Pareto law gives both layers their losses. */
export function alphaFromLayers(first: LayerLoss, second: LayerLoss, truncation = Infinity): number {
  checkLayerLoss(first, "1", truncation);
  checkLayerLoss(second, "2", truncation);
  const logLoss = (layer: Layer, alpha: number) => logLayerLoss(layer, first.deductible, alpha, truncation);
  return solveAlpha(
    (alpha) => logLoss(second, alpha) - logLoss(first, alpha) - logRatio(second.loss, first.loss),
    lowestAlpha(Math.max(first.cover, second.cover), truncation),
    "loss1 and loss2: the higher layer must have the lower rate on line",
  );
}

/** The alpha at which one Pareto law gives both excess frequencies. */
export function alphaFromFrequencies(first: ExcessFrequency, second: ExcessFrequency, truncation = Infinity): number {
  checkExcessFrequency(first, "1", truncation);
  checkExcessFrequency(second, "2", truncation);
  const slope = logRatio(second.amount, first.amount);
  const kept = (alpha: number) =>
    shareBelow(truncation, second.amount, alpha) / shareBelow(truncation, first.amount, alpha);
  return solveAlpha(
    (alpha) => Math.log(kept(alpha)) - alpha * slope - logRatio(second.frequency, first.frequency),
    0,
    "frequency1 and frequency2: the higher amount must have the lower frequency",
  );
}

/** The alpha at which one Pareto law gives both the excess frequency and the layer's loss. */
export function alphaFromFrequencyAndLayer(point: ExcessFrequency, layer: LayerLoss, truncation = Infinity): number {
  checkExcessFrequency(point, "", truncation);
  checkLayerLoss(layer, "", truncation);
  const target = logRatio(layer.loss / point.amount, point.frequency);
  return solveAlpha(
    (alpha) =>
      logLayerLoss(layer, point.amount, alpha, truncation) -
      Math.log(shareBelow(truncation, point.amount, alpha)) -
      target,
    lowestAlpha(layer.cover, truncation),
    "frequency and loss: the rate on line must be under the frequency at a lower amount, and over it at a higher one",
  );
}

function checkLayerLoss(layer: LayerLoss, suffix: string, truncation: number): void {
  checkPositive(`loss${suffix}`, layer.loss);
  checkParetoLayer(layer, `cover${suffix}`, `deductible${suffix}`, truncation);
}

function checkExcessFrequency(point: ExcessFrequency, suffix: string, truncation: number): void {
  checkPositive(`frequency${suffix}`, point.frequency);
  checkBelowTruncation(`amount${suffix}`, point.amount, truncation);
}

/** An unlimited cover has a finite loss only above alpha 1. */
function lowestAlpha(cover: number, truncation: number): number {
  return cover === Infinity && truncation === Infinity ? 1 : 0;
}

/** A mismatch this small is rounding, and says nothing about the side of the root. */
const NOISE = 1e-14;

/**
 * The one root above `lowest`. When one layer lies inside the other, the mismatch can turn and have two roots, so
 * the whole range is scanned rather than bracketed from one side.
 */
function solveAlpha(mismatch: (alpha: number) => number, lowest: number, subject: string): number {
  const roots: number[] = [];
  let last = { alpha: NaN, sign: 0 };
  for (let offset = 1e-13; offset < 1e9; offset *= 1.5) {
    const alpha = lowest + offset;
    const value = mismatch(alpha);
    if (!(Math.abs(value) > NOISE && Number.isFinite(value))) continue;
    if (Math.sign(value) === -last.sign) roots.push(findRoot(mismatch, last.alpha, alpha));
    last = { alpha, sign: Math.sign(value) };
  }
  if (roots.length === 1) return roots[0];
  if (roots.length === 0) throw new NoAnswerError(`No alpha above ${lowest} fits ${subject}.`);
  throw new NoAnswerError(
    `Both alpha ${show(roots[0])} and ${show(roots[1])} fit, since one input lies inside the other's layer. ` +
      "Use inputs that lie one above the other.",
  );
}
