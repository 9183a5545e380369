// How sure a layer's price is. The estimates are in the unit of the losses, before the `Sharing`.
import type { Blend } from "../core/credibility/blend";
import { exposureEstimate } from "../core/credibility/model-estimate";
import { selectedEstimate } from "../core/credibility/selection";
import { NoAnswerError } from "../core/errors";
import { priceQuantiles } from "../core/experience/price-interval";
import type { ExperienceEstimate, SmoothPareto } from "../core/experience/smooth-pareto";
import type { Estimate } from "../core/fitting/doubt";
import { attempt, attemptWork, need, type Outcome } from "../core/outcome";
import type { Layer } from "../core/treaty/treaty";
import type { Work } from "../core/work";
import { NO_INTERVAL } from "./alphas";
import type { Basis } from "./basis";
import { PRICE_LEVEL } from "./defaults";
import { NO_DATA, NO_THRESHOLD } from "./methods";
import type { Figures } from "./premium";

export interface Estimates {
  /** By the layer's own method. */
  readonly own: Outcome<Estimate & Partial<ExperienceEstimate>>;
  readonly exposure: Outcome<Estimate>;
}

/** `price` is the expected loss by the layer's method. Only a blend has an interval of its own. */
export function* estimatesOf(
  { programme, past, smooth, exposure, sharing }: Basis,
  seen: Layer,
  price: Outcome<number>,
  ownEstimate?: Blend["estimate"],
): Work<Estimates> {
  const priors = { threshold: past?.experience.completeFrom, priorCv: programme.priorCv, tailCv: programme.tailCv };
  const byLosses = () =>
    need<SmoothPareto>(smooth ?? NO_THRESHOLD).estimate(seen, need(price) / (sharing.unit * sharing.onTop));
  return {
    own: ownEstimate && !(price instanceof Error) ? yield* attemptWork(ownEstimate(seen)) : attempt(byLosses),
    exposure: exposure ? yield* attemptWork(exposureEstimate(exposure, seen, priors)) : NO_DATA,
  };
}

const NO_UPPER_END = new NoAnswerError(
  "The interval has no upper end: alpha may be 1 or less, where an unlimited cover has an infinite mean.",
);

/** `share` is that of the layer's own method. A side without weight need have no estimate. */
export function selectedInterval({ sharing }: Basis, { own, exposure }: Estimates, share: Outcome<number>): Figures {
  const ends = attempt(() =>
    share === 1 || share === 0
      ? need<Estimate>(share ? own : exposure)
      : selectedEstimate(need(share), need<Estimate>(own), need(exposure)),
  );
  if (ends instanceof Error) return { selectedLow: ends, selectedHigh: ends };
  const gross = sharing.unit * sharing.onTop;
  return { selectedLow: gross * ends.low, selectedHigh: ends.high < Infinity ? gross * ends.high : NO_UPPER_END };
}

/** It takes the Pareto law as true. */
export function paretoInterval({ past, sharing }: Basis, seen: Layer): Figures {
  if (!past?.fit) return {};
  const { experience, scaling, fit } = past;
  const gross = sharing.unit * sharing.onTop;
  const ends = attempt(() => {
    if (fit.censored > 0 || experience.limits) throw NO_INTERVAL;
    const { low, high } = priceQuantiles(
      experience.sorted,
      seen,
      { ...scaling, threshold: fit.threshold },
      PRICE_LEVEL,
    );
    return { low: gross * low(), high: gross * high() };
  });
  return ends instanceof Error ? { low: ends, high: ends } : ends;
}
