import { checkNonNegative, checkOption, checkPositive } from "../checks";
import { InputError, NoAnswerError, show } from "../errors";
import { pareto } from "../severity/pareto";
import type { Severity } from "../severity/severity";
import { finish, type Work } from "../work";
import { paretoStatistics } from "./alpha";
import { fitAebischer } from "./families/aebischer";
import { fitBenktander } from "./families/benktander";
import { fitGpd } from "./families/gpd";
import { fitLognormal } from "./families/lognormal";
import type { Fit } from "./families/sample";
import { fitWeibull } from "./families/weibull";
import { noLossAbove, sortLosses, type Losses } from "./sorted-losses";
import { allCensored, CENSORED, kindsOf, lookupsOf, type DetailLookups, type LossDetails } from "./loss-details";
import { INCOMPLETE_FITS } from "./families/incomplete";
import { sum } from "../numerics/arrays";
import { logRatio } from "../numerics/elementary";

export const SEVERITY_FAMILIES = ["pareto", "gpd", "benktander", "lognormal", "weibull", "aebischer"] as const;
export type SeverityFamily = (typeof SEVERITY_FAMILIES)[number];

export const PARAMETER_COUNTS: Readonly<Record<SeverityFamily, number>> = {
  pareto: 1,
  gpd: 2,
  benktander: 2,
  lognormal: 2,
  weibull: 2,
  aebischer: 3,
};

const FITS = {
  gpd: fitGpd,
  benktander: fitBenktander,
  lognormal: fitLognormal,
  weibull: fitWeibull,
  aebischer: fitAebischer,
};

/** Losses that differ by less than this share differ by rounding. */
const LEAST_SPREAD = 1e-12;
const WIDEST_RATIO = 1e100;

/** The maximum-likelihood severity of the losses above the threshold. Without a maximum it throws `NoAnswerError`. */
export function fitSeverity(
  losses: Losses,
  threshold: number,
  family: SeverityFamily,
  details: Incompleteness = {},
): Severity {
  return finish(fitSeverityInSteps(losses, threshold, family, lookupsOf(losses as ArrayLike<number>, details)));
}

/** In the order of the losses, which must then be as they were given, not sorted. */
export type Incompleteness = Pick<LossDetails, "reportingThresholds" | "censored">;

export function* fitSeverityInSteps(
  losses: Losses,
  threshold: number,
  family: SeverityFamily,
  { reportingThresholdOf, isCensored }: DetailLookups,
): Work<Severity> {
  if (!reportingThresholdOf && !isCensored) return (yield* fitFamily(losses, threshold, family)).severity;
  checkOption("family", family, SEVERITY_FAMILIES);
  checkNonNegative("threshold", threshold);
  const amounts = losses as ArrayLike<number>;
  const kinds = yield* kindsOf(amounts, { reportingThresholdOf, isCensored });
  const lists = observedAbove(amounts, kinds, (i) => Math.max(reportingThresholdOf?.(i) ?? 0, threshold));
  yield 0;
  if (lists.censored.length === 0 && lists.starts.every((start) => start === threshold)) {
    return (yield* fitFamily(lists.complete, threshold, family)).severity;
  }
  if (family === "benktander" || family === "aebischer") {
    throw new InputError(
      `${family} takes no censored losses or reportingThresholds. Fit pareto, gpd, lognormal or weibull.`,
    );
  }
  if (lists.complete.length === 0) throw allCensored(threshold);
  if (family === "pareto") {
    checkPositive("threshold", threshold);
    const logExcess = (list: Float64Array) => sum(list.map((amount) => logRatio(amount, threshold)));
    return pareto(
      threshold,
      lists.complete.length / (logExcess(lists.complete) + logExcess(lists.censored) - logExcess(lists.starts)),
    );
  }
  for (const list of Object.values(lists)) {
    list.sort();
    yield 0;
  }
  checkTail(lists.complete, threshold, family);
  checkSpan(lists.censored.at(-1) ?? 0, threshold || lists.complete[0]);
  return yield* usable(family, INCOMPLETE_FITS[family](lists, threshold));
}

/** The losses that count, complete or censored, and the amount from which each would have been seen. */
function observedAbove(amounts: ArrayLike<number>, kinds: Uint8Array, startOf: (i: number) => number) {
  // The complete losses fill it from the front, and the censored ones from the back.
  const [losses, starts] = [new Float64Array(amounts.length), new Float64Array(amounts.length)];
  let [front, back, count] = [0, amounts.length, 0];
  for (let i = 0; i < amounts.length; i++) {
    const start = startOf(i);
    if (amounts[i] <= start) continue;
    losses[kinds[i] === CENSORED ? --back : front++] = amounts[i];
    starts[count++] = start;
  }
  return { complete: losses.subarray(0, front), censored: losses.subarray(back), starts: starts.subarray(0, count) };
}

/** The fit to complete losses, with its log-likelihood. */
export function* fitFamily(losses: Losses, threshold: number, family: SeverityFamily): Work<Fit> {
  checkOption("family", family, SEVERITY_FAMILIES);
  if (family === "pareto") {
    const { count, logExcess } = paretoStatistics(losses, threshold);
    const alpha = count / logExcess;
    const logLikelihood = count * (Math.log(alpha) - Math.log(threshold) - 1) - logExcess;
    return { severity: pareto(threshold, alpha), logLikelihood };
  }
  (family === "benktander" ? checkPositive : checkNonNegative)("threshold", threshold);
  const tail = sortLosses(losses).above(threshold);
  checkTail(tail, threshold, family);
  yield 0;
  return yield* usable(family, FITS[family](tail, threshold));
}

function* usable<T>(family: SeverityFamily, fit: Work<T>): Work<T> {
  try {
    return yield* fit;
  } catch (error) {
    // The user gave no parameters, so one that a constructor refuses is a fit without an answer.
    if (!(error instanceof InputError)) throw error;
    throw new NoAnswerError(`The best ${family} is too extreme to use. Fit another family. Its ${error.message}`);
  }
}

function checkTail(tail: Float64Array, threshold: number, family: SeverityFamily): void {
  if (tail.length === 0) throw noLossAbove(threshold);
  const [least, largest] = [tail[0], tail[tail.length - 1]];
  const needed = PARAMETER_COUNTS[family] + 1;
  if (tail.length < needed) {
    throw new NoAnswerError(
      `Too few losses: ${family} needs ${needed} above threshold (${show(threshold)}), not ${tail.length}. Lower the ` +
        "threshold, or fit pareto.",
    );
  }
  if (largest - least <= LEAST_SPREAD * largest) {
    throw new NoAnswerError(
      `All losses above threshold (${show(threshold)}) are equal, so no ${family} fits. Lower the threshold.`,
    );
  }
  checkSpan(largest, threshold || least);
}

function checkSpan(largest: number, least: number): void {
  if (largest / least > WIDEST_RATIO) {
    throw new InputError("losses and threshold span more than a factor of 1e100, which is the limit. Check them.");
  }
}
