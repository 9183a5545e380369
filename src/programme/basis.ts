// What all layers of a programme are priced on.
import { InputError } from "../core/errors";
import type { Work } from "../core/work";
import { fitAt, type Fit } from "./alphas";
import { experienceOf, type Experience } from "./as-if";
import { checkProgramme } from "./check";
import { defaultMethod } from "./defaults";
import { exposureModelOf, type ExposureModel } from "./exposure";
import { payoutOf, type Payout } from "./payout";
import { hasPast, type Programme } from "./programme";
import { scalingOf, type Scaling } from "./scaling";
import { fittedDeductibles, thresholdFor } from "./threshold";

export interface Basis {
  readonly programme: Programme;
  /** Missing where no years were observed. */
  readonly past?: Past;
  readonly exposure?: ExposureModel;
  readonly payout: Payout;
}

export interface Past {
  readonly experience: Experience;
  readonly scaling: Scaling;
  /** Missing where the years had no loss, and no threshold is stated. */
  readonly fit?: Fit;
}

export function* basisOf(programme: Programme): Work<Basis> {
  checkProgramme(programme);
  const { exposure, volume } = programme;
  const payout = payoutOf(programme);
  return {
    programme,
    past: hasPast(programme) ? pastOf(programme, payout) : undefined,
    exposure: exposure && (yield* exposureModelOf(exposure, volume)),
    payout,
  };
}

function pastOf(programme: Programme, { indexFactor }: Payout): Past {
  const experience = experienceOf(programme);
  const deductibles = fittedDeductibles(programme.layers, defaultMethod(programme), indexFactor);
  const threshold = programme.threshold ?? (experience.completeFrom && thresholdFor(experience, deductibles).threshold);
  const fit = threshold > 0 ? fitAt(experience, threshold, programme) : undefined;
  if (programme.alpha === "bounded" && fit?.alpha instanceof InputError) throw fit.alpha;
  return { experience, scaling: scalingOf(programme, experience), fit };
}
