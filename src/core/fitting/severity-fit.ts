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

const FITS = { gpd: fitGpd, benktander: fitBenktander, lognormal: fitLognormal, weibull: fitWeibull };

/** Losses that differ by less than this share differ by rounding. */
const LEAST_SPREAD = 1e-12;
const WIDEST_RATIO = 1e100;

/** The maximum-likelihood severity of the losses above the threshold. Without a maximum it throws `NoAnswerError`. */
export function fitSeverity(losses: Losses, threshold: number, family: SeverityFamily): Severity {
  return finish(fitFamily(losses, threshold, family)).severity;
}

/** As `fitSeverity`, with the log-likelihood, as work that can be paused. */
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
  try {
    return family === "aebischer" ? yield* fitAebischer(tail, threshold) : FITS[family](tail, threshold);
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
  if (largest / (threshold || least) > WIDEST_RATIO) {
    throw new InputError("losses and threshold span more than a factor of 1e100, which is the limit. Check them.");
  }
}
