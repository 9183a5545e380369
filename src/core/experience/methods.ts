import { check, checkLayer, checkOption } from "../checks";
import { InputError, NoAnswerError, show } from "../errors";
import { paretoStatistics } from "../fitting/alpha";
import { allCensored } from "../fitting/loss-details";
import { fitSeverity } from "../fitting/severity-fit";
import { sortLosses, type Losses, type SortedLosses } from "../fitting/sorted-losses";
import { poisson } from "../frequency/frequency";
import { logRatio } from "../numerics/elementary";
import { powerIntegral } from "../pareto/power-law";
import { discrete } from "../severity/discrete";
import { layerMean } from "../severity/layer-moments";
import { mixture } from "../severity/mixture";
import { pareto } from "../severity/pareto";
import type { Severity } from "../severity/severity";
import { volumeFactor, type Volumes } from "./burning-cost";
import { capAtLimits, withinLimits } from "./policy-limits";
import type { CollectiveModel } from "../collective-model";
import type { Layer } from "../treaty/treaty";

export const EXPERIENCE_METHODS = ["poisson-pareto", "poisson-gpd", "extrapolation", "bc-pareto"] as const;
export type ExperienceMethod = (typeof EXPERIENCE_METHODS)[number];

export interface ExperienceBasis extends Volumes {
  readonly method: ExperienceMethod;
  readonly threshold: number;
  /** Overrides the maximum-likelihood alpha. `poisson-gpd` has none, and refuses it. */
  readonly alpha?: number;
  /** Where `extrapolation` and `bc-pareto` leave the burning cost; by default the third largest loss. */
  readonly split?: number;
  /**
   * Each loss's policy limit, or `Infinity`. A loss at its limit is censored, and the fitted tail is capped again. The
   * losses must then be in their own order.
   */
  readonly limits?: readonly number[];
}

/** A method fitted to the losses, for any layer from the threshold up. */
export interface ExperienceFit {
  /** The layer's expected loss, before aggregate terms. */
  price(layer: Layer): number;
  /** A model that gives this layer that expected loss, for pricing aggregate terms and reinstatements. */
  model(layer: Layer): CollectiveModel;
}

/** Kherraz and Riegel leave the burning cost at the third largest loss: above it, too few losses are left to count on. */
export const SPLIT_RANK = 3;

export function defaultSplit(sorted: SortedLosses, threshold: number): number {
  return Math.max(sorted.largest(SPLIT_RANK), threshold);
}

/** The expected loss of one layer. `fitExperience` fits once for several. */
export function experienceRate(losses: Losses, layer: Layer, basis: ExperienceBasis): number {
  checkLayerAbove(layer, basis.threshold);
  return fitExperience(losses, basis).price(layer);
}

/** Kherraz and Riegel's approaches 1 and 2 and variant 2, and Charpentier's Poisson/GPD. */
export function fitExperience(losses: Losses, basis: ExperienceBasis): ExperienceFit {
  const { method, threshold, limits } = basis;
  checkOption("method", method, EXPERIENCE_METHODS);
  const factor = volumeFactor(basis);
  const amounts = limits && withinLimits(losses as ArrayLike<number>, limits);
  const sorted = sortLosses(amounts ?? losses);
  const censored = amounts && limits.map((limit, i) => amounts[i] === limit);
  const capped = (tail: Severity, from: number) => (amounts ? capAtLimits(tail, amounts, limits, from) : tail);
  if (basis.alpha !== undefined) {
    check(basis.alpha > 0 && basis.alpha <= 1e6, "alpha", basis.alpha, "above 0 and at most 1,000,000");
  }
  if (method === "poisson-gpd") {
    if (basis.alpha !== undefined) throw new InputError("alpha does not apply to poisson-gpd. Omit it.");
    const tail = fitSeverity(amounts ?? sorted, threshold, "gpd", { censored });
    return fitOfModel(factor * sorted.countAbove(threshold), capped(tail, threshold), threshold);
  }
  const { count, logExcess } = paretoStatistics(sorted, threshold);
  const ended = count - (censored?.filter((isCensored, i) => isCensored && (limits?.[i] ?? 0) > threshold).length ?? 0);
  if (ended === 0 && basis.alpha === undefined) throw allCensored(threshold);
  const { alpha = ended / logExcess, split = defaultSplit(sorted, threshold) } = basis;
  if (method === "poisson-pareto" || split === threshold) {
    return fitOfModel(factor * count, capped(pareto(threshold, alpha), threshold), threshold);
  }
  check(split > threshold && split < Infinity, "split", split, `at least threshold (${show(threshold)})`);
  const base = split - threshold;
  const atThreshold =
    method === "bc-pareto" ? count : sorted.layerTotal(base, threshold) / powerIntegral(threshold, base, alpha);
  const atSplit = atThreshold * Math.exp(-alpha * logRatio(split, threshold));
  return burningCostWithTop(sorted, threshold, factor, {
    split,
    top: capped(pareto(split, alpha), split),
    count: atSplit,
  });
}

export function checkLayerAbove({ cover, deductible }: Layer, threshold: number): void {
  checkLayer(cover, deductible);
  if (deductible < threshold) {
    throw new InputError(
      `deductible (${show(deductible)}) is below threshold (${show(threshold)}): losses under the threshold are ` +
        "missing, so the price would be too low. Lower the threshold.",
    );
  }
}

/** A Poisson model that has no losses under the threshold, as a method. */
export function fitOfModel(mean: number, severity: Severity, threshold: number): ExperienceFit {
  return {
    price(layer) {
      checkLayerAbove(layer, threshold);
      return mean * layerMean(severity, layer.cover, layer.deductible);
    },
    model(layer) {
      checkLayerAbove(layer, threshold);
      return { frequency: poisson(mean), severity };
    },
  };
}

/** The past losses up to the split, and from there a Pareto top with `count` losses in the past volume. */
function burningCostWithTop(
  sorted: SortedLosses,
  threshold: number,
  factor: number,
  { split, top, count }: { split: number; top: Severity; count: number },
): ExperienceFit {
  const price = (layer: Layer) => {
    checkLayerAbove(layer, threshold);
    const { cover, deductible } = layer;
    const lower = Math.min(Math.max(split - deductible, 0), cover);
    const upper = lower < cover ? count * layerMean(top, cover - lower, Math.max(split, deductible)) : 0;
    return factor * (sorted.layerTotal(lower, deductible) + upper);
  };
  return {
    price,
    model(layer) {
      const expected = price(layer);
      if (layer.deductible >= split) return { frequency: poisson(factor * count), severity: top };
      // The top takes the place of the largest losses, and what it leaves of those beyond the split stays at the
      // split. It may take more than lie there, as the method's curve can step up at the split: no distribution does
      // that, so the frequency is set to give the layer its price.
      const past = sorted.above(threshold);
      const taken = layer.deductible + layer.cover > split ? Math.min(count, past.length) : 0;
      const left = past.length - taken;
      const amounts = Array.from(past.subarray(0, Math.ceil(left)), (loss) => Math.min(loss, split));
      const weights = taken > 0 ? amounts.map((_, i) => Math.min(left - i, 1)) : undefined;
      const body = left > 0 ? discrete(amounts, weights) : top;
      const severity = left > 0 && taken > 0 ? mixture([body, top], [left, taken]) : body;
      const mean = expected > 0 ? expected / layerMean(severity, layer.cover, layer.deductible) : factor * past.length;
      if (!Number.isFinite(mean)) throw new NoAnswerError("No model gives this price. Check for extreme values.");
      return { frequency: poisson(mean), severity };
    },
  };
}
