import { checkNonNegative } from "../checks";
import { InputError, NoAnswerError } from "../errors";
import type { Severity } from "../severity/severity";
import type { Work } from "../work";
import type { Fit } from "./families/sample";
import { fitFamily, PARAMETER_COUNTS, SEVERITY_FAMILIES, type SeverityFamily } from "./severity-fit";
import { noLossAbove, sortLosses, type Losses } from "./sorted-losses";

export interface ComparedFit extends Fit {
  readonly family: SeverityFamily;
  readonly aic: number;
  readonly kolmogorovSmirnov: number;
  readonly andersonDarling: number;
}

export interface FitComparison {
  /** Best AIC first. */
  readonly fits: readonly ComparedFit[];
  readonly failures: readonly { readonly family: SeverityFamily; readonly reason: string }[];
}

const LOSSES_PER_STEP = 5000;

/** Fits every family to the losses above the threshold. */
export function* compareFits(losses: Losses, threshold: number): Work<FitComparison> {
  checkNonNegative("threshold", threshold);
  const sorted = sortLosses(losses);
  const tail = sorted.above(threshold);
  if (tail.length === 0) throw noLossAbove(threshold);
  function* compare(family: SeverityFamily): Work<ComparedFit> {
    const fit = yield* fitFamily(sorted, threshold, family);
    const aic = 2 * (PARAMETER_COUNTS[family] - fit.logLikelihood);
    return { family, ...fit, aic, ...(yield* distances(fit.severity, tail)) };
  }

  const fits: ComparedFit[] = [];
  const failures: FitComparison["failures"][number][] = [];
  for (const [done, family] of SEVERITY_FAMILIES.entries()) {
    try {
      const work = compare(family);
      let step = work.next();
      for (; !step.done; step = work.next()) yield (done + step.value) / SEVERITY_FAMILIES.length;
      fits.push(step.value);
    } catch (error) {
      if (!(error instanceof NoAnswerError || error instanceof InputError)) throw error;
      failures.push({ family, reason: error.message });
    }
  }
  return { fits: fits.sort((a, b) => a.aic - b.aic), failures };
}

/** Kolmogorov and Smirnov's D and Anderson and Darling's A², of ascending losses. */
export function* distances(severity: Severity, losses: Float64Array) {
  const count = losses.length;
  // A probability that underflows counts as the least double, which keeps A² finite.
  const log = (probability: number) => Math.log(Math.max(probability, Number.MIN_VALUE));
  let [kolmogorovSmirnov, andersonDarling] = [0, 0];
  for (let i = 0; i < count; i++) {
    if (i % LOSSES_PER_STEP === 0) yield i / count;
    const above = severity.survival(losses[i]);
    const below = above < 0.99 ? 1 - above : severity.cdf(losses[i]);
    kolmogorovSmirnov = Math.max(kolmogorovSmirnov, (i + 1) / count - below, below - i / count);
    andersonDarling -= 1 + ((2 * i + 1) * log(below) + (2 * (count - i) - 1) * log(above)) / count;
  }
  return { kolmogorovSmirnov, andersonDarling };
}
