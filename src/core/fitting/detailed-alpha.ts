import { check } from "../checks";
import { NoAnswerError, show } from "../errors";
import { countUpTo } from "../numerics/arrays";
import { logRatio } from "../numerics/elementary";
import { findRoot } from "../numerics/roots";
import { checkBelowTruncation } from "../pareto/layers";
import { compact, weightsInOrder } from "../severity/atoms";
import { searching, type Work } from "../work";
import { biasCorrection, fitAlpha, type AlphaMethod } from "./alpha";
import { LogExcess } from "./log-excess";
import { allCensored, CENSORED, COMPLETE, kindsOf, LEFT_OUT, type DetailLookups } from "./loss-details";
import { noLossAbove, sortLosses } from "./sorted-losses";
import { truncatedExponentialMean } from "./truncated-exponential";

/** Ascending amounts. Without weights, each has 1. */
interface Weighted {
  readonly amounts: Float64Array;
  readonly weights?: Float64Array;
}

export type AlphaFitter = (threshold: number, method?: AlphaMethod) => Work<number>;

/** Prepares a loss list once, and gives its alpha at any threshold. The n of `unbiased` counts uncensored losses. */
export function* alphaFitter(
  losses: readonly number[],
  lookups: DetailLookups,
  truncation = Infinity,
): Work<AlphaFitter> {
  const { reportingThresholdOf, isCensored, weightOf } = lookups;
  if (!reportingThresholdOf && !isCensored && !weightOf && truncation === Infinity) {
    const sorted = sortLosses(losses);
    return function* (threshold, method) {
      yield 0;
      return fitAlpha(sorted, threshold, method);
    };
  }
  const kinds = yield* kindsOf(losses, lookups);
  const largest = losses.reduce((most, loss) => Math.max(most, loss), 0);
  check(truncation >= largest, "truncation", truncation, `at least the largest loss (${show(largest)})`);
  const heaviest = weightOf ? losses.reduce((most, _, i) => Math.max(most, weightOf(i)), 0) : 1;
  yield 0;
  /** An amount for each loss that is kept, in order, with the weights if there are any. */
  function* gather(amountOf: (i: number) => number, keeps: (i: number) => boolean): Work<Weighted> {
    const amounts = new Float64Array(losses.length);
    let count = 0;
    for (let i = 0; i < losses.length; i++) if (keeps(i)) amounts[count++] = amountOf(i);
    yield 0;
    const sorted = amounts.subarray(0, count).sort();
    yield 0;
    if (!weightOf) return { amounts: sorted };
    const share = (i: number) => (keeps(i) ? weightOf(i) / heaviest : 0);
    return { amounts: sorted, weights: yield* weightsInOrder(sorted, losses.length, amountOf, share) };
  }
  const lossOf = (i: number) => losses[i];
  const startOf = reportingThresholdOf ?? (() => 0);
  const complete = yield* gather(lossOf, (i) => kinds[i] === COMPLETE);
  const limited = yield* gather(lossOf, (i) => kinds[i] === CENSORED);
  const starts = merged(yield* gather(startOf, (i) => kinds[i] !== LEFT_OUT && startOf(i) > 0));
  yield 0;
  const [completeSums, limitedSums, startSums] = [complete, limited, starts].map(
    (each) => new LogExcess(each.amounts, each.weights),
  );

  return function* (threshold, method = "ml") {
    checkBelowTruncation("threshold", threshold, truncation);
    const weight = completeSums.weightAbove(threshold) + limitedSums.weightAbove(threshold);
    if (weight === 0) throw noLossAbove(threshold);
    const count = complete.amounts.length - countUpTo(complete.amounts, threshold);
    if (count === 0) throw allCensored(threshold);
    const logExcess = completeSums.total(threshold) + limitedSums.total(threshold) - startSums.total(threshold);
    const untruncated = completeSums.weightAbove(threshold) / logExcess;
    if (truncation === Infinity) return untruncated * biasCorrection(method, count, threshold);
    const fromThreshold = weight - startSums.weightAbove(threshold);
    const reach = logRatio(truncation, threshold);
    const means = (list: Weighted, alpha: number) => meansUpTo(truncation, list, threshold, alpha);
    const alpha = yield* searching(
      (a) => fromThreshold * truncatedExponentialMean(a, reach) + means(starts, a) - means(limited, a) - logExcess,
      (score) => positiveRoot(score, untruncated, truncation),
    );
    return alpha * biasCorrection(method, count, threshold);
  };
}

/** Each amount once, in place. A million losses share a few reporting thresholds. */
function merged({ amounts, weights }: Weighted): Weighted {
  const atoms = compact(amounts, weights);
  return { amounts: atoms.amounts, weights: atoms.probabilities };
}

/** Σ weight·E[ln(X/amount) | amount < X ≤ truncation] over the amounts above the threshold. */
function meansUpTo(truncation: number, { amounts, weights }: Weighted, threshold: number, alpha: number): number {
  let total = 0;
  for (let i = countUpTo(amounts, threshold); i < amounts.length; i++)
    total += (weights?.[i] ?? 1) * truncatedExponentialMean(alpha, logRatio(truncation, amounts[i]));
  return total;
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
