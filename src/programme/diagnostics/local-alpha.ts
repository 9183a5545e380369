// The smooth Pareto's alpha at each amount. Like the other figures of a fit, it needs no volumes.
import type { Estimate } from "../../core/fitting/doubt";
import { logSpaced } from "../../core/numerics/round-amounts";
import { need } from "../../core/outcome";
import type { Work } from "../../core/work";
import type { Fit } from "../alphas";
import { smoothOf, type SmoothTerms } from "../smooth";

export interface LocalAlphas {
  /** Where the model starts. */
  readonly threshold: number;
  readonly count: number;
  /** The largest loss, or the threshold if none is above it. */
  readonly largest: number;
  readonly points: readonly (Estimate & { readonly amount: number })[];
}

/** Few towers reach further above the largest loss than this multiple. */
const BEYOND = 5;
const POINTS = 60;

export function* localAlphas(terms: SmoothTerms, fit: Fit): Work<LocalAlphas> {
  const { years, ultimate } = fit.experience;
  const anyVolumes = { years: [], byYear: years.map(() => 1), pastVolume: 1, targetVolume: 1 };
  const { threshold, count, localAlpha } = need(yield* smoothOf(terms, fit, anyVolumes));
  const largest = ultimate.amounts.reduce((most, amount) => Math.max(most, amount), threshold);
  const amounts = logSpaced(threshold, BEYOND * largest, POINTS).map((amount) => Math.max(amount, threshold));
  return { threshold, count, largest, points: amounts.map((amount) => ({ amount, ...localAlpha(amount) })) };
}
