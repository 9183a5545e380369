// Exposure rating of a liability profile from one ground-up severity; Mack and Fackler, section 4.
import { checkLimit } from "../checks";
import { poisson } from "../frequency/frequency";
import { firstIndex, sum } from "../numerics/arrays";
import { cap } from "../severity/cap";
import { discrete } from "../severity/discrete";
import { requireMoment } from "../severity/layer-moments";
import { checkPartCount } from "../severity/parts";
import type { Severity } from "../severity/severity";
import { Stretch } from "../severity/stretch";
import { positiveMean } from "../severity/values";
import { combineRates } from "./combine";
import { bandLosses, BANDS_PER_STEP, modelSize, type Profile } from "./profile";
import { finish, type Work } from "../work";
import type { CollectiveModel } from "../collective-model";

export interface LiabilityProfile extends Profile {
  /** `Infinity` for unlimited policies. */
  readonly limits: readonly number[];
}

/** The increased limit factor E[min(X, limit)]/E[min(X, baseLimit)]. */
export function increasedLimitFactor(severity: Severity, limit: number, baseLimit: number): number {
  checkLimit("limit", limit);
  checkLimit("baseLimit", baseLimit);
  return limitedMean(severity, limit) / limitedMean(severity, baseLimit);
}

/** The Poisson model in which each band has the severity capped at its limit, as often as its expected loss needs. */
export function liabilityModel(profile: LiabilityProfile, severity: Severity): CollectiveModel {
  return finish(liabilityModelInSteps(profile, severity));
}

export function* liabilityModelInSteps(profile: LiabilityProfile, severity: Severity): Work<CollectiveModel> {
  const losses = bandLosses(profile, "limits", profile.limits);
  // A list of single policies has few distinct limits.
  const lossAt = new Map<number, number>();
  for (let i = 0; i < losses.length; i++) {
    if (i % BANDS_PER_STEP === 0) yield i / losses.length;
    lossAt.set(profile.limits[i], (lossAt.get(profile.limits[i]) ?? 0) + losses[i]);
    checkPartCount("limits", lossAt.size);
  }
  const limits = [...lossAt.keys()].sort((a, b) => a - b);
  const isDiscrete = !severity.parts.some(({ shape }) => shape instanceof Stretch);
  const count = modelSize("limits");
  if (!isDiscrete) limits.forEach(() => count(severity, 1));
  // Each limited mean is the one before plus a thin layer, which costs far less than one more integral from 0.
  let mean = 0;
  const rates = limits.map((limit, i) => {
    const isStep = i > 0 && limit < Infinity;
    mean = isStep ? mean + severity.layerMean(limit - limits[i - 1], limits[i - 1]) : limitedMean(severity, limit);
    return (lossAt.get(limit) ?? 0) / mean;
  });
  if (isDiscrete) {
    const frequency = poisson(sum(rates));
    return { frequency, severity: frequency.mean > 0 ? cappedAtEach(severity, limits, rates) : severity };
  }
  return combineRates(
    rates,
    limits.map((limit) => (limit < Infinity ? cap(severity, limit) : severity)),
  );
}

function limitedMean(severity: Severity, limit: number): number {
  if (limit === Infinity) requireMoment(severity, 1);
  return positiveMean(severity, limit);
}

/** The mixture of caps of a list of losses as one list, whose text does not repeat the losses for every band. */
function cappedAtEach(severity: Severity, limits: readonly number[], rates: readonly number[]): Severity {
  const ratesFrom = [...rates, 0];
  for (let i = rates.length - 1; i >= 0; i--) ratesFrom[i] += ratesFrom[i + 1];
  const { amounts, probabilities } = severity.atoms();
  const uncapped = Array.from(amounts, (amount, i) => ({
    amount,
    rate: probabilities[i] * ratesFrom[firstIndex(limits.length, (band) => limits[band] >= amount)],
  }));
  const capped = limits.map((amount, i) => ({ amount, rate: rates[i] * severity.survival(amount) }));
  const losses = uncapped.concat(capped).filter(({ rate }) => rate > 0);
  return discrete(
    losses.map(({ amount }) => amount),
    losses.map(({ rate }) => rate),
  );
}
