// The Pareto alphas at one threshold. Nothing here passes over the list, so it can follow a drag.
import { InputError, NoAnswerError } from "../core/errors";
import { alphaInterval, bayesAlpha, biasCorrection, fitAlpha } from "../core/fitting/alpha";
import { clamp } from "../core/numerics/elementary";
import { attempt, need, type Outcome } from "../core/outcome";
import { MARKET_ALPHAS } from "../core/pareto/market-alphas";
import type { Experience } from "./as-if";
import { ALPHA_LEVEL, DEFAULT_LINE, priorsOf, type Priors } from "./defaults";
import type { AlphaChoice, Programme } from "./programme";

export interface Fit {
  readonly experience: Experience;
  readonly threshold: number;
  /** Of the losses above the threshold. */
  readonly count: number;
  /** How many of them are censored. */
  readonly censored: number;
  readonly priors: Priors;
  readonly alphas: Readonly<Record<AlphaChoice, Outcome<number>>>;
  /** The chosen one. */
  readonly alpha: Outcome<number>;
  readonly interval: Outcome<{ readonly low: number; readonly high: number }>;
}

export type AlphaBasis = Pick<Programme, "alpha" | "line" | keyof Priors>;

export const NO_INTERVAL = new NoAnswerError("The interval is exact only without censored losses or policy limits.");

/** A censored loss adds to Σ ln(loss/threshold) like any other, but not to the count that is divided by it. */
export function fitAt(experience: Experience, threshold: number, basis: AlphaBasis): Fit {
  const { alpha = "ml", line = DEFAULT_LINE } = basis;
  const { sorted } = experience;
  const priors = priorsOf(basis);
  const count = sorted.countAbove(threshold);
  const censored = experience.censored.countAbove(threshold);
  const ml =
    count > censored
      ? fitAlpha(sorted, threshold) * (1 - censored / count)
      : new NoAnswerError(`No loss is above the threshold${censored > 0 ? ", but censored ones" : ""}. Lower it.`);
  const priorCount = (priors.priorMean / priors.priorSd) ** 2;
  const alphas = {
    ml,
    unbiased: attempt(() => need<number>(ml) * biasCorrection("unbiased", count - censored, threshold)),
    bounded:
      priors.alphaMin > priors.alphaMax
        ? new InputError("The lowest alpha is above the highest. Change one of them.")
        : attempt(() => clamp(need<number>(ml), priors.alphaMin, priors.alphaMax)),
    bayes: attempt(
      () => bayesAlpha(sorted, threshold, priors.priorMean, priors.priorSd) * (1 - censored / (priorCount + count)),
    ),
    market: MARKET_ALPHAS[line],
  };
  return {
    experience,
    threshold,
    count,
    censored,
    priors,
    alphas,
    alpha: typeof alpha === "number" ? alpha : alphas[alpha],
    interval: censored > 0 ? NO_INTERVAL : attempt(() => alphaInterval(sorted, threshold, ALPHA_LEVEL)),
  };
}
