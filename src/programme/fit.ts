// The Pareto alphas at one threshold. Nothing here passes over the list, so it can follow a drag.
import { InputError, NoAnswerError } from "../core/errors";
import { alphaInterval, bayesAlpha, fitAlpha } from "../core/fitting/alpha";
import { clamp } from "../core/numerics/elementary";
import { MARKET_ALPHAS } from "../core/pareto/market-alphas";
import { attempt, need, type Outcome } from "../core/outcome";
import { toDigits } from "../core/numerics/round-amounts";
import type { AlphaChoice, Settings } from "./settings";
import type { Experience } from "./experience";

export const ALPHA_LEVEL = 0.95;

type Priors = Required<Pick<Settings, "alphaMin" | "alphaMax" | "priorMean" | "priorSd">>;

export interface Fit {
  readonly experience: Experience;
  readonly threshold: number;
  /** Of the losses above the threshold. */
  readonly count: number;
  readonly priors: Priors;
  readonly alphas: Readonly<Record<AlphaChoice, Outcome<number>>>;
  /** The chosen one. */
  readonly alpha: Outcome<number>;
  readonly interval: Outcome<{ readonly low: number; readonly high: number }>;
}

/** In proportion to the market alpha. At alpha 2 the bounds are Kherraz and Riegel's, 1.5 and 3. */
export function defaultPriors(line: Settings["line"]): Priors {
  const times = (factor: number) => toDigits(factor * MARKET_ALPHAS[line], 4);
  return { alphaMin: times(0.75), alphaMax: times(1.5), priorMean: times(1), priorSd: times(0.25) };
}

export function fitAt(experience: Experience, threshold: number, settings: Settings): Fit {
  const { sorted } = experience;
  const defaults = defaultPriors(settings.line);
  const priors = {
    alphaMin: settings.alphaMin ?? defaults.alphaMin,
    alphaMax: settings.alphaMax ?? defaults.alphaMax,
    priorMean: settings.priorMean ?? defaults.priorMean,
    priorSd: settings.priorSd ?? defaults.priorSd,
  };
  const count = sorted.countAbove(threshold);
  const ml = count > 0 ? fitAlpha(sorted, threshold) : new NoAnswerError("No loss is above the threshold. Lower it.");
  const alphas = {
    ml,
    unbiased: attempt(() => fitAlpha(sorted, threshold, "unbiased")),
    bounded:
      priors.alphaMin > priors.alphaMax
        ? new InputError("The lowest alpha is above the highest. Change one of them.")
        : attempt(() => clamp(need<number>(ml), priors.alphaMin, priors.alphaMax)),
    bayes: attempt(() => bayesAlpha(sorted, threshold, priors.priorMean, priors.priorSd)),
    market: MARKET_ALPHAS[settings.line],
  };
  const interval = attempt(() => alphaInterval(sorted, threshold, ALPHA_LEVEL));
  return { experience, threshold, count, priors, alphas, alpha: alphas[settings.alpha], interval };
}
