import { checkLosses, checkNonNegative, checkSameLength } from "../checks";
import { NoAnswerError, show } from "../errors";
import type { Work } from "../work";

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

/** The lists of `LossDetails`, looked up by the place of a loss, so that columns of cells need no copy. */
export interface DetailLookups {
  readonly reportingThresholdOf?: (place: number) => number;
  readonly isCensored?: (place: number) => boolean;
  readonly weightOf?: (place: number) => number;
}

export function lookupsOf(losses: ArrayLike<number>, details: LossDetails): DetailLookups {
  const lookup = <T>(name: string, list?: readonly T[]) => {
    if (list) checkSameLength(name, list, "losses", losses);
    return list && ((place: number) => list[place]);
  };
  return {
    reportingThresholdOf: lookup("reportingThresholds", details.reportingThresholds),
    isCensored: lookup("censored", details.censored),
    weightOf: lookup("weights", details.weights),
  };
}

/** How a loss enters a fit. */
export const [LEFT_OUT, COMPLETE, CENSORED] = [0, 1, 2];

/** A few milliseconds' work, also where the details are read from text. */
const LOSSES_PER_STEP = 8192;

/** Checks the losses and their details, and tells how each enters a fit. */
export function* kindsOf(losses: ArrayLike<number>, lookups: DetailLookups): Work<Uint8Array> {
  checkLosses(losses);
  const kinds = new Uint8Array(losses.length);
  for (let i = 0; i < losses.length; i++) {
    const start = lookups.reportingThresholdOf ? lookups.reportingThresholdOf(i) : 0;
    const kind = lookups.isCensored?.(i) ? CENSORED : COMPLETE;
    const weight = lookups.weightOf ? lookups.weightOf(i) : 1;
    checkNonNegative("reportingThresholds", start);
    checkNonNegative("weights", weight);
    kinds[i] = losses[i] > start && weight > 0 ? kind : LEFT_OUT;
    if ((i + 1) % LOSSES_PER_STEP === 0) yield i / losses.length;
  }
  return kinds;
}

export function allCensored(threshold: number): NoAnswerError {
  return new NoAnswerError(`Every loss above threshold (${show(threshold)}) is censored, so nothing fits. Lower it.`);
}
