// What all layers of a programme are priced on.
import { InputError } from "../core/errors";
import { defaultSplit } from "../core/experience/methods";
import type { SmoothPareto } from "../core/experience/smooth-pareto";
import type { Outcome } from "../core/outcome";
import type { Work } from "../core/work";
import { fitAt, type Fit } from "./alphas";
import { experienceOf, type Experience } from "./as-if";
import { checkProgramme } from "./check";
import { pastCostRatio, sharingOf, type Sharing } from "./costs";
import { defaultMethod } from "./defaults";
import { exposureModelOf, type ExposureModel } from "./exposure";
import { hasPast, type Programme } from "./programme";
import { scalingOf, type Scaling } from "./scaling";
import { smoothOf } from "./smooth";
import { thresholdFor } from "./threshold";

export interface Basis {
  readonly programme: Programme;
  /** Missing where no years were observed. */
  readonly past?: Past;
  /** Present where the past has a fit. */
  readonly smooth?: Outcome<SmoothPareto>;
  readonly exposure?: ExposureModel;
  readonly sharing: Sharing;
}

export interface Past {
  readonly experience: Experience;
  readonly scaling: Scaling;
  /** Missing where the years had no loss, and no threshold is stated. */
  readonly fit?: Fit;
  /** Where the spliced methods leave the burning cost. */
  readonly split?: number;
}

export function* basisOf(programme: Programme): Work<Basis> {
  checkProgramme(programme);
  const { exposure, volume } = programme;
  const past = hasPast(programme) ? pastOf(programme) : undefined;
  return {
    programme,
    past,
    smooth: past?.fit && (yield* smoothOf(programme, past.fit, past.scaling)),
    exposure: exposure && (yield* exposureModelOf(exposure, volume)),
    sharing: sharingOf(programme, past?.fit && pastCostRatio(past.experience, past.fit.threshold)),
  };
}

function pastOf(programme: Programme): Past {
  const experience = experienceOf(programme);
  const suggested = () => thresholdFor(experience, programme, defaultMethod(programme)).threshold;
  const past = pastAt(programme, experience, programme.threshold ?? (experience.completeFrom && suggested()));
  if (programme.alpha === "bounded" && past.fit?.alpha instanceof InputError) throw past.fit.alpha;
  return past;
}

/** A threshold of 0 stands for none. */
export function pastAt(programme: Programme, experience: Experience, threshold: number): Past {
  const fit = threshold > 0 ? fitAt(experience, threshold, programme) : undefined;
  const split = programme.split ?? (fit && defaultSplit(experience.sorted, threshold));
  return { experience, scaling: scalingOf(programme, experience, threshold), fit, split };
}
