// The smooth Pareto: each prior updated by the losses, and all averaged by how well they foresaw them.
import { check } from "../../checks";
import { countUpTo, sum } from "../../numerics/arrays";
import { vector } from "../../numerics/vector";
import { logSum } from "../../severity/log-sums";
import { piecewisePareto } from "../../severity/piecewise-pareto";
import type { Severity } from "../../severity/severity";
import type { Work } from "../../work";
import { DEVIATIONS, estimateOf, intervalOf, type Estimate } from "../doubt";
import type { DetailLookups } from "../loss-details";
import { bandsOf, type Bands } from "./bands";
import { Posterior } from "./posterior";
import { TAIL_PRIORS } from "./priors";

export interface SmoothFit {
  readonly bands: Bands;
  readonly posteriors: readonly Posterior[];
  /** Of each posterior. They add up to 1. */
  readonly chances: readonly number[];
  /** The piecewise Pareto whose survival is the posteriors' mean at the start of every band. */
  readonly severity: Severity;
  readonly thresholds: readonly number[];
  readonly alphas: readonly number[];
  /** Its alpha at an amount from the threshold up, with the interval of the true one. */
  localAlpha(amount: number): Estimate;
}

/** Market alphas run from under 1 to about 4. Far outside that, the number is something else. */
const [LEAST_MARKET_ALPHA, MOST_MARKET_ALPHA] = [0.1, 20];
/** A prior with less chance than this changes no price, and is dropped. */
const NEGLIGIBLE = 1e-9;

/** `marketAlpha` takes the place of every prior's alpha at the typical loss. */
export function* fitSmooth(
  losses: ArrayLike<number>,
  threshold: number,
  lookups: DetailLookups = {},
  marketAlpha?: number,
): Work<SmoothFit> {
  if (marketAlpha !== undefined) {
    const isAlpha = marketAlpha >= LEAST_MARKET_ALPHA && marketAlpha <= MOST_MARKET_ALPHA;
    check(isAlpha, "marketAlpha", marketAlpha, `from ${LEAST_MARKET_ALPHA} to ${MOST_MARKET_ALPHA}`);
  }
  const bands = yield* bandsOf(losses, threshold, lookups);
  const all = TAIL_PRIORS.map((prior) => new Posterior(bands, { ...prior, alpha: marketAlpha ?? prior.alpha }));
  const best = Math.max(...all.map(({ logEvidence }) => logEvidence));
  const posteriors = all.filter(({ logEvidence }) => logEvidence - best > Math.log(NEGLIGIBLE));
  const chances = sharesOf(posteriors.map(({ logEvidence }) => logEvidence));
  const thresholds = bands.starts.map((u) => threshold * Math.exp(u)).filter((amount) => amount < Infinity);
  const alphas = meanAlphas(bands, posteriors, chances).slice(0, thresholds.length);
  return {
    bands,
    posteriors,
    chances,
    severity: piecewisePareto(thresholds, alphas),
    thresholds,
    alphas,
    localAlpha(amount) {
      check(amount >= threshold && amount < Infinity, "amounts", amount, "at least the threshold of the fit");
      const band = countUpTo(thresholds, amount) - 1;
      const unit = vector(bands.starts.length);
      unit[band] = 1;
      const doubts = posteriors.map((posterior) => {
        const reach = DEVIATIONS * Math.sqrt(posterior.covariances(unit)[band]);
        return { middle: Math.log(posterior.alphas[band]), under: reach, over: reach };
      });
      return estimateOf(alphas[band], intervalOf(doubts, chances));
    },
  };
}

/**
 * Going up, the heavier posteriors hold more and more of the losses that are left. The last band, which has no end, takes
 * the plain mean, or the heaviest would decide by itself whether an unlimited cover has a mean and a variance.
 */
function meanAlphas({ starts }: Bands, posteriors: readonly Posterior[], chances: readonly number[]): number[] {
  const logsLeft = chances.map(Math.log);
  return starts.map((start, band) => {
    const alphas = posteriors.map((posterior) => posterior.alphas[band]);
    if (band === starts.length - 1) return sum(alphas.map((alpha, i) => chances[i] * alpha));
    const width = starts[band + 1] - start;
    const before = logTotal(logsLeft);
    alphas.forEach((alpha, i) => (logsLeft[i] -= alpha * width));
    return Math.max((before - logTotal(logsLeft)) / width, Math.min(...alphas));
  });
}

const logTotal = (logs: readonly number[]) => logSum(logs, (log) => log);

function sharesOf(logs: readonly number[]): number[] {
  const total = logTotal(logs);
  return logs.map((log) => Math.exp(log - total));
}
