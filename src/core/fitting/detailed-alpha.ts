import { check, checkLosses, checkNonNegative, checkSameLength } from "../checks";
import { NoAnswerError, show } from "../errors";
import { countUpTo } from "../numerics/arrays";
import { logRatio } from "../numerics/elementary";
import { findRoot } from "../numerics/roots";
import { checkBelowTruncation } from "../pareto/layers";
import { compact, weightsInOrder } from "../severity/atoms";
import type { Work } from "../work";
import { biasCorrection, fitAlpha, type AlphaMethod } from "./alpha";
import { LogExcess } from "./log-excess";
import { truncatedExponentialMean } from "./truncated-exponential";
import { noLossAbove, sortLosses } from "./sorted-losses";

/** What else is known about the losses. Each list has one entry for each loss. */
export interface LossDetails {
  /** A loss counts only above its own reporting threshold, and is measured from there. */
  readonly reportingThresholds?: readonly number[];
  /** Whether the loss hit a policy limit, so that the true amount is at least this. */
  readonly censored?: readonly boolean[];
  readonly weights?: readonly number[];
  /** Losses are conditioned on being at most this amount. */
  readonly truncation?: number;
}

/** Ascending amounts. Without weights, each has 1. */
interface Weighted {
  readonly amounts: Float64Array;
  readonly weights?: Float64Array;
}

export type AlphaFitter = (threshold: number, method?: AlphaMethod) => number;

/** Prepares a loss list once, and gives its alpha at any threshold. The n of `unbiased` counts uncensored losses. */
export function* alphaFitter(losses: readonly number[], details: LossDetails = {}): Work<AlphaFitter> {
  const { reportingThresholds, censored, weights, truncation = Infinity } = details;
  if (!reportingThresholds && !censored && !weights && truncation === Infinity) {
    const sorted = sortLosses(losses);
    return (threshold, method) => fitAlpha(sorted, threshold, method);
  }
  checkDetails(losses, details);
  const heaviest = weights?.reduce((most, weight) => Math.max(most, weight), 0) ?? 1;
  const weightOf = (i: number) => (weights?.[i] ?? 1) / heaviest;
  const counts = (i: number) => losses[i] > (reportingThresholds?.[i] ?? 0) && weightOf(i) > 0;
  /** Those of the amounts whose losses count and are kept, in order, with their weights if there are any. */
  function* gather(amounts: readonly number[], keeps: (i: number) => boolean): Work<Weighted> {
    const isKept = (i: number) => counts(i) && keeps(i);
    const sorted = valuesWhere(amounts, isKept).sort();
    yield 0;
    if (!weights) return { amounts: sorted };
    return { amounts: sorted, weights: yield* weightsInOrder(sorted, amounts, (i) => (isKept(i) ? weightOf(i) : 0)) };
  }
  const isLimited = (i: number) => censored?.[i] ?? false;
  const complete = yield* gather(losses, (i) => !isLimited(i));
  const limited = yield* gather(censored ? losses : [], isLimited);
  const starts = merged(yield* gather(reportingThresholds ?? [], (i) => (reportingThresholds?.[i] ?? 0) > 0));
  const [completeSums, limitedSums, startSums] = [complete, limited, starts].map(
    (each) => new LogExcess(each.amounts, each.weights),
  );

  return (threshold, method = "ml") => {
    checkBelowTruncation("threshold", threshold, truncation);
    const weight = completeSums.weightAbove(threshold) + limitedSums.weightAbove(threshold);
    if (weight === 0) throw noLossAbove(threshold);
    const count = complete.amounts.length - countUpTo(complete.amounts, threshold);
    if (count === 0) throw allCensored(threshold);
    const logExcess = completeSums.total(threshold) + limitedSums.total(threshold) - startSums.total(threshold);
    let alpha = completeSums.weightAbove(threshold) / logExcess;
    if (truncation < Infinity) {
      const fromThreshold = weight - startSums.weightAbove(threshold);
      const reach = logRatio(truncation, threshold);
      const [startMeans, limitMeans] = [starts, limited].map((each) => meansUpTo(truncation, each, threshold));
      const score = (a: number) =>
        fromThreshold * truncatedExponentialMean(a, reach) + startMeans(a) - limitMeans(a) - logExcess;
      alpha = positiveRoot(score, alpha, truncation);
    }
    return alpha * biasCorrection(method, count, threshold);
  };
}

/** As filter, in one array of just the length needed: a list may have a million losses. */
function valuesWhere(values: readonly number[], keeps: (i: number) => boolean): Float64Array {
  let count = 0;
  for (let i = 0; i < values.length; i++) if (keeps(i)) count++;
  const kept = new Float64Array(count);
  for (let i = 0, at = 0; i < values.length; i++) if (keeps(i)) kept[at++] = values[i];
  return kept;
}

/** Each amount once, in place. A million losses share a few reporting thresholds. */
function merged({ amounts, weights }: Weighted): Weighted {
  const atoms = compact(amounts, weights);
  return { amounts: atoms.amounts, weights: atoms.probabilities };
}

/** Σ weight·E[ln(X/amount) | amount < X ≤ truncation] over the amounts above the threshold, as a function of alpha. */
function meansUpTo(truncation: number, { amounts, weights }: Weighted, threshold: number) {
  const first = countUpTo(amounts, threshold);
  const reaches = new Float64Array(amounts.length - first).map((_, i) => logRatio(truncation, amounts[first + i]));
  return (alpha: number) =>
    reaches.reduce(
      (total, reach, i) => total + (weights?.[first + i] ?? 1) * truncatedExponentialMean(alpha, reach),
      0,
    );
}

/** The likelihood under a truncation is concave in alpha, so its score falls through at most one root. */
function positiveRoot(score: (alpha: number) => number, guess: number, truncation: number): number {
  if (score(0) > 0) {
    for (let high = 2 * guess; high > 0 && high < Infinity; high *= 4) {
      if (score(high) < 0) return findRoot(score, 0, high);
    }
  }
  throw new NoAnswerError(
    `No alpha above 0 fits: the losses lie too close to truncation (${show(truncation)}). Raise it or omit it.`,
  );
}

export function allCensored(threshold: number): NoAnswerError {
  return new NoAnswerError(`Every loss above threshold (${show(threshold)}) is censored, so nothing fits. Lower it.`);
}

export function checkDetails(losses: ArrayLike<number>, details: LossDetails): void {
  const { reportingThresholds, censored, weights, truncation = Infinity } = details;
  checkLosses(losses);
  for (const [name, list] of Object.entries({ reportingThresholds, censored, weights })) {
    if (list) checkSameLength(name, list, "losses", losses);
  }
  reportingThresholds?.forEach((amount) => checkNonNegative("reportingThresholds", amount));
  weights?.forEach((weight) => checkNonNegative("weights", weight));
  let largest = 0;
  for (let i = 0; i < losses.length; i++) largest = Math.max(largest, losses[i]);
  check(truncation >= largest, "truncation", truncation, `at least the largest loss (${show(largest)})`);
}
