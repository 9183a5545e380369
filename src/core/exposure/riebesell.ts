// Riebesell's rule, that each doubling of the limit raises the premium by the share z; Mack and Fackler.
import { check, checkLayer, checkPositive, checkSameLength } from "../checks";
import { NoAnswerError, show } from "../errors";
import { numbersOf, sum } from "../numerics/arrays";
import { logRatio } from "../numerics/elementary";
import { findRoot } from "../numerics/roots";
import { discrete } from "../severity/discrete";
import { logGrowth } from "../severity/law";
import { mixture } from "../severity/mixture";
import { pareto } from "../severity/pareto";
import type { Severity } from "../severity/severity";
import type { Work } from "../work";
import type { LiabilityProfile } from "./liability";
import { bandLosses, BANDS_PER_STEP } from "./profile";

/** Their (1): (limit/baseLimit)^log₂(1 + z). */
export function riebesellFactor(limit: number, baseLimit: number, z: number): number {
  checkPositive("limit", limit);
  checkPositive("baseLimit", baseLimit);
  return Math.exp(powerOf(z) * logRatio(limit, baseLimit));
}

/** 1 − log₂(1 + z): the alpha of the Pareto tail behind the rule. */
export function riebesellAlpha(z: number): number {
  checkZ(z);
  return -Math.log1p((z - 1) / 2) / Math.LN2;
}

/** The expected loss of any layer over the profile, by their (3). */
export function riebesellRate(
  profile: LiabilityProfile & { readonly z: readonly number[] },
): (cover: number, deductible: number) => Work<number> {
  const { limits, z } = profile;
  const losses = bandLosses(profile, "limits", limits);
  for (const limit of limits) check(limit < Infinity, "limits", limit, "finite: the rule has no price for it");
  checkSameLength("z", z, "limits", limits);
  const powers = numbersOf(z.length, (i) => powerOf(z[i]));
  return function* (cover, deductible) {
    checkLayer(cover, deductible);
    const inLayer = new Float64Array(limits.length);
    for (let i = 0; i < limits.length; i++) {
      if ((i + 1) % BANDS_PER_STEP === 0) yield i / limits.length;
      const used = Math.min(cover, limits[i] - deductible);
      if (used <= 0) continue;
      const underTop = ((deductible + used) / limits[i]) ** powers[i];
      inLayer[i] = losses[i] * underTop * -Math.expm1(-powers[i] * logGrowth(deductible, used));
    }
    return sum(inLayer);
  };
}

/** The search goes up in small steps over the first 25 decades, and then in ever larger ones. */
const SMALL_STEPS = 300;

/** The lowest u above which a Pareto tail makes the severity follow the rule: their theorem 2. */
export function riebesellThreshold(severity: Severity, z: number): number {
  const [alpha, power] = [riebesellAlpha(z), powerOf(z)];
  // Their α_F(u) = 1 − u·S(u)/E[min(X, u)] is at most the share of the losses above 0 that stay under u.
  let low = Math.max(severity.upperQuantile(power * severity.survival(0)) / 2, 1e-300);
  let mean = severity.layerMean(low, 0);
  const miss = (u: number) =>
    (u * severity.survival(u)) / (u > low ? mean + severity.layerMean(u - low, low) : mean) / power - 1;
  for (let step = 0, factor = 1.2; low < 1e300 && miss(low) > 0; step++) {
    // The ratio falls to 0 at the largest loss, so the last step stops just short of it first.
    const edge = severity.maximum * (1 - Number.EPSILON);
    const high = Math.min(low * factor, low < edge ? edge : severity.maximum, 1e300);
    if (miss(high) <= 0) {
      const u = findRoot(miss, low, high);
      if (Math.abs(miss(u)) < 1e-9) return u;
      throw new NoAnswerError(
        `No threshold fits: the severity's α_F jumps past ${show(alpha)} at ${show(u)}, an amount with a probability ` +
          "of its own. The theorem needs a severity that is continuous there.",
      );
    }
    mean += severity.layerMean(high - low, low);
    low = high;
    if (step > SMALL_STEPS) factor *= factor;
  }
  throw new NoAnswerError(
    `No threshold fits: the severity's α_F never reaches ${show(alpha)}. The theorem needs a mean above 0 and finite.`,
  );
}

/**
 * Their theorem 1: a severity whose mean under `baseLimit` is `baseMean`, and which follows the rule for every limit
 * from `threshold` up. Its losses are 0, the threshold itself, or Pareto above it.
 */
export function riebesellSeverity(z: number, baseLimit: number, baseMean: number, threshold?: number): Severity {
  const [alpha, power] = [riebesellAlpha(z), powerOf(z)];
  checkPositive("baseLimit", baseLimit);
  checkPositive("baseMean", baseMean);
  check(
    baseMean <= baseLimit,
    "baseMean",
    baseMean,
    `at most baseLimit (${show(baseLimit)}): it is a mean loss under it`,
  );
  const logLowest = logRatio(baseMean, baseLimit) / alpha;
  const lowest = baseLimit * Math.exp(logLowest);
  if (threshold === undefined && lowest < 1e-300) {
    throw new NoAnswerError("The lowest threshold is too small for a number at this z and baseMean. Give threshold.");
  }
  const u = threshold ?? lowest;
  checkPositive("threshold", u);
  check(
    u >= lowest * (1 - 1e-12) && u <= baseLimit,
    "threshold",
    u,
    `from ${show(lowest)} to baseLimit (${show(baseLimit)})`,
  );
  const logShare = threshold === undefined ? 0 : Math.min(alpha * (logLowest - logRatio(u, baseLimit)), 0);
  const share = Math.exp(logShare);
  const above = [discrete([u]), pareto(u, alpha)];
  if (logShare === 0) return mixture(above, [alpha, power]);
  return mixture([discrete([0]), ...above], [-Math.expm1(logShare), share * alpha, share * power]);
}

function powerOf(z: number): number {
  checkZ(z);
  return Math.log1p(z) / Math.LN2;
}

function checkZ(z: number): void {
  check(z > 0 && z < 1, "z", z, "above 0 and below 1 (100%): it is the rise in premium for twice the limit, as in 20%");
}
