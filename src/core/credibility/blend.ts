import { checkLosses, checkPositive, checkSameLength } from "../checks";
import type { CollectiveModel } from "../collective-model";
import { InputError, NoAnswerError, show } from "../errors";
import type { Volumes } from "../experience/burning-cost";
import { checkLayerAbove } from "../experience/methods";
import type { Estimate } from "../fitting/doubt";
import { poisson } from "../frequency/frequency";
import { countUpTo, sum } from "../numerics/arrays";
import { logAdd } from "../severity/log-sums";
import { between, logTotal } from "../severity/parts";
import { prepare } from "../severity/prepare";
import type { Severity } from "../severity/severity";
import { tiltInSteps } from "../severity/tilt";
import { truncate } from "../severity/truncate";
import type { Layer } from "../treaty/treaty";
import { finish, type Work } from "../work";
import { modelEstimate } from "./model-estimate";
import { DEFAULT_PRIOR_CV, DEFAULT_TAIL_CV, yearsObserved } from "./priors";

/** The coefficients of variation of the priors on the exposure model's level, and on the power of its survival. */
export interface BlendPriors {
  readonly frequencyCv?: number;
  readonly tailCv?: number;
  /** For each loss, whether it hit a policy limit, so that the true amount is at least that. */
  readonly censored?: readonly boolean[];
}

export interface Blend {
  readonly model: CollectiveModel;
  /** A layer's price, with the interval from the doubt that is left about the level and the power. */
  estimate(layer: Layer): Work<Estimate>;
}

/** A loss this near an atom, as a share of it, is that atom: a sum insured times a ratio is rounded. */
const ROUNDING = 1e-14;
/** Under this, a survival is taken from the logs of the parts, since it may underflow without being 0. */
const UNDERFLOW = 1e-280;

/**
 * The Poisson model above a threshold that the exposure model becomes, given the losses above it. Its level and the
 * power of its survival have gamma priors of mean 1, and each takes its posterior mean.
 */
export function blendModel(
  model: CollectiveModel,
  losses: readonly number[],
  threshold: number,
  volumes: Volumes,
  priors?: BlendPriors,
): CollectiveModel {
  return finish(blendModelInSteps(model, losses, threshold, volumes, priors)).model;
}

export function* blendModelInSteps(
  { frequency, severity }: CollectiveModel,
  losses: readonly number[],
  threshold: number,
  volumes: Volumes,
  { frequencyCv = DEFAULT_PRIOR_CV, tailCv = DEFAULT_TAIL_CV, censored }: BlendPriors = {},
): Work<Blend> {
  if (frequency.overdispersion !== 0) {
    throw new InputError("frequency must be a Poisson mean: the doubt about its level is frequencyCv. Give its mean.");
  }
  checkLosses(losses);
  if (censored) checkSameLength("censored", censored, "losses", losses);
  checkPositive("threshold", threshold);
  checkPositive("frequencyCv", frequencyCv);
  checkPositive("tailCv", tailCv);
  const years = yearsObserved(volumes);
  const large = losses.filter((loss) => loss > threshold);
  if (!(severity.maximum > threshold)) {
    if (large.length > 0) throw outOfReach(large[0], severity);
    throw new NoAnswerError(
      `The exposure model has no loss above threshold (${show(threshold)}). Lower the threshold.`,
    );
  }
  const tail = truncate(severity, threshold);
  yield* prepare(
    tail,
    threshold,
    large.reduce((most, loss) => Math.max(most, loss), threshold),
  );
  yield* prepare(severity, threshold, threshold);
  const smallest = severity.cdf(threshold) > 0 ? threshold : severity.quantile(0);
  const tooSmall = large.find((loss) => loss < smallest * (1 - ROUNDING));
  if (tooSmall !== undefined) throw underSmallest(tooSmall, smallest);
  const hazards = new Float64Array(large.length);
  for (let i = 0; i < large.length; i++) {
    hazards[i] = -logMidSurvival(tail, large[i]);
    if (hazards[i] === Infinity) throw outOfReach(large[i], severity);
    yield i / large.length;
  }
  const expected = frequency.mean * severity.survival(threshold);
  const ended = censored ? losses.filter((loss, i) => loss > threshold && !censored[i]).length : large.length;
  const [a, b] = [shapeOf(frequencyCv), shapeOf(tailCv)];
  const model = {
    frequency: poisson(expected * ((a + large.length) / (a + expected * years))),
    severity: yield* tiltInSteps(tail, (b + ended) / (b + sum(hazards))),
  };
  return {
    model,
    estimate(layer) {
      checkLayerAbove(layer, threshold);
      return modelEstimate(model, layer, { from: threshold, levelShape: a + large.length, powerShape: b + ended });
    },
  };
}

/** 1/cv², held where it is as good as 0 or infinite, but is neither. */
function shapeOf(cv: number): number {
  return Math.min(Math.max(1 / (cv * cv), 1e-90), 1e90);
}

/** The log of the mean of P(X > loss) and P(X ≥ loss), which is above 0 for a total loss too. */
function logMidSurvival(severity: Severity, loss: number): number {
  const { amounts } = severity.atoms();
  const [first, end] = [countUpTo(amounts, loss * (1 - ROUNDING)), countUpTo(amounts, loss * (1 + ROUNDING))];
  if (first === end) return logSurvival(severity, loss);
  return (
    logAdd(logSurvival(severity, amounts[first] * (1 - Number.EPSILON)), logSurvival(severity, amounts[end - 1])) -
    Math.LN2
  );
}

function logSurvival(severity: Severity, amount: number): number {
  if (amount >= severity.maximum) return -Infinity;
  const survival = severity.survival(amount);
  return survival > UNDERFLOW ? Math.log(survival) : logTotal(between(severity.parts, amount, Infinity));
}

function outOfReach(loss: number, { maximum }: Severity): NoAnswerError {
  return new NoAnswerError(
    `losses: the exposure model cannot give a loss of ${show(loss)}; it ends at ${show(maximum)}. The profile lacks ` +
      "that risk: add it, or leave out the loss if such risks are no longer written.",
  );
}

function underSmallest(loss: number, smallest: number): NoAnswerError {
  return new NoAnswerError(
    `losses: the exposure model cannot give a loss of ${show(loss)}; it starts at ${show(smallest)}, so it would ` +
      "count smaller losses as its own. Raise the threshold to there.",
  );
}
