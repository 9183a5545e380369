import { check, checkLayer, checkLimit, checkNonNegative, checkPositive } from "../checks";
import { InputError, NoAnswerError, show } from "../errors";
import { logRatio } from "../numerics/elementary";
import { shareBelow, truncatedPowerIntegral } from "./power-law";
import type { Layer } from "../treaty/treaty";

export interface ParetoModel {
  readonly alpha: number;
  /** The model has no losses below this amount. */
  readonly threshold?: number;
  /** The expected number of losses above the threshold; 1 by default. */
  readonly frequency?: number;
  /** Losses are conditioned on being at most this amount. */
  readonly truncation?: number;
}

/** The expected loss of a layer; Antal (2.8). Without a threshold, it is per loss above the deductible. */
export function paretoLayer({ cover, deductible }: Layer, model: ParetoModel): number {
  const { alpha, threshold = deductible, frequency = 1, truncation = Infinity } = model;
  checkLayer(cover, deductible);
  if (model.threshold === undefined) {
    if (frequency !== 1) {
      throw new InputError("frequency needs a threshold, the amount above which it counts losses. Give threshold.");
    }
    check(deductible > 0, "deductible", deductible, "above 0 when no threshold is given");
  }
  checkModel(alpha, threshold, frequency, truncation);
  requireFiniteMean(cover, alpha, truncation);
  const certain = Math.min(cover, Math.max(threshold - deductible, 0));
  const from = Math.max(threshold, deductible);
  const reach = Math.exp(-alpha * logRatio(from, threshold)) / shareBelow(truncation, threshold, alpha);
  return frequency * (certain + reach * truncatedPowerIntegral(from, cover - certain, alpha, truncation));
}

/** The expected number of losses above an amount. */
export function paretoFrequency(amount: number, model: ParetoModel & { readonly threshold: number }): number {
  const { alpha, threshold, frequency = 1, truncation = Infinity } = model;
  checkNonNegative("amount", amount);
  checkModel(alpha, threshold, frequency, truncation);
  const from = Math.max(amount, threshold);
  const kept = shareBelow(truncation, from, alpha) / shareBelow(truncation, threshold, alpha);
  return frequency * Math.exp(-alpha * logRatio(from, threshold)) * kept;
}

/** One layer's expected loss from another's, when one Pareto law holds from the lower deductible up. */
export function extrapolateLayer(
  knownLoss: number,
  from: Layer,
  to: Layer,
  alpha: number,
  truncation = Infinity,
): number {
  checkNonNegative("knownLoss", knownLoss);
  checkParetoLayer(from, "fromCover", "fromDeductible", truncation);
  checkParetoLayer(to, "toCover", "toDeductible", Infinity);
  checkPositive("alpha", alpha);
  requireFiniteMean(Math.max(from.cover, to.cover), alpha, truncation);
  const logLoss = (layer: Layer) => logLayerLoss(layer, from.deductible, alpha, truncation);
  return knownLoss * Math.exp(logLoss(to) - logLoss(from));
}

/** The log of a layer's loss, up to a term that all layers with the same `origin` share. Logs cannot underflow. */
export function logLayerLoss({ cover, deductible }: Layer, origin: number, alpha: number, truncation: number): number {
  const integral = truncatedPowerIntegral(deductible, cover, alpha, truncation);
  return Math.log(integral / origin) - alpha * logRatio(deductible, origin);
}

/** A layer that lies on a Pareto law and has losses. */
export function checkParetoLayer(layer: Layer, coverName: string, deductibleName: string, truncation: number): void {
  checkLimit(coverName, layer.cover);
  checkBelowTruncation(deductibleName, layer.deductible, truncation);
}

export function checkBelowTruncation(name: string, amount: number, truncation: number): void {
  checkPositive(name, amount);
  if (!(truncation > amount)) check(false, "truncation", truncation, `above ${name} (${show(amount)})`);
}

function checkModel(alpha: number, threshold: number, frequency: number, truncation: number): void {
  checkPositive("alpha", alpha);
  checkNonNegative("frequency", frequency);
  checkBelowTruncation("threshold", threshold, truncation);
}

function requireFiniteMean(cover: number, alpha: number, truncation: number): void {
  if (cover < Infinity || truncation < Infinity || alpha > 1) return;
  throw new NoAnswerError(
    `An unlimited cover has an infinite mean at alpha ${show(alpha)}. Limit the cover, or give a truncation.`,
  );
}
