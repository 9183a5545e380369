// A programme's smooth Pareto. Whatever a layer's method, it also says how sure the experience is.
import { volumeFactor } from "../core/experience/burning-cost";
import { HALF_A_LOSS, smoothPareto, type SmoothPareto } from "../core/experience/smooth-pareto";
import { attemptWork, orNothing, type Outcome } from "../core/outcome";
import type { Work } from "../core/work";
import type { Fit } from "./alphas";
import { ultimateThresholds, yearThresholds } from "./as-if";
import type { Programme } from "./programme";
import type { Scaling } from "./scaling";

export type SmoothTerms = Pick<
  Programme,
  "threshold" | "reportingThreshold" | "smoothFrom" | "alpha" | "pastVolume" | "contagion"
>;

export function smoothFromOf({ threshold, smoothFrom }: SmoothTerms): NonNullable<Programme["smoothFrom"]> {
  return smoothFrom ?? (threshold === undefined ? "complete" : "threshold");
}

/** An alpha that was chosen for what is known beyond these losses centres the prior. One that is fitted to them does not. */
export function marketAlphaOf({ alpha }: SmoothTerms, fit: Fit): number | undefined {
  if (alpha === "bayes") return fit.priors.priorMean;
  return typeof alpha === "number" || alpha === "market" ? orNothing(fit.alpha) : undefined;
}

export function smoothOf(terms: SmoothTerms, fit: Fit, scaling: Scaling): Work<Outcome<SmoothPareto>> {
  const { experience, threshold } = fit;
  const { kept, years, limits, completeFrom, ultimate } = experience;
  const { pastVolume, targetVolume, byYear } = scaling;
  const isByYear = years.length > 0 && terms.pastVolume === undefined;
  const volumes = isByYear ? byYear : [pastVolume];
  const basis = { volumes, targetVolume, limits, marketAlpha: marketAlphaOf(terms, fit), contagion: terms.contagion };
  const isCensored = (place: number) => ultimate.areCensored[place];

  if (experience.aged) {
    // The triangle of the counts gives the frequency, and has one threshold. The shape is that of the claims at their ultimate.
    const starts = ultimateThresholds(experience, threshold);
    const frequency = Math.max(fit.count, HALF_A_LOSS) * volumeFactor(scaling);
    const lookups = { isCensored, reportingThresholdOf: (place: number) => starts[place] };
    return attemptWork(smoothPareto(ultimate.amounts, { ...basis, threshold, frequency }, lookups));
  }
  const complete = isByYear ? yearThresholds(experience) : [completeFrom];
  const lowest = Math.min(...complete);
  const from = smoothFromOf(terms) === "threshold" || lowest === 0 ? threshold : lowest;
  // The smallest loss only stands in for a reporting threshold, so a threshold under it is taken at its word.
  const isGuess = terms.reportingThreshold === undefined;
  const starts = complete.map((start) => (isGuess && start === lowest ? from : Math.max(start, from)));
  const ofYear = new Map(isByYear ? years.map((year, i) => [year, starts[i]]) : []);
  const reportingThresholdOf = (place: number) => ofYear.get(kept[place].year ?? 0) ?? starts[0];
  const lookups = { isCensored, reportingThresholdOf };
  return attemptWork(smoothPareto(ultimate.amounts, { ...basis, threshold: from, yearThresholds: starts }, lookups));
}
