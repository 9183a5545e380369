// What all layers of a programme are priced on.
import type { CollectiveModel } from "../core/collective-model";
import { InputError } from "../core/errors";
import { suggestThreshold } from "../core/fitting/suggest-threshold";
import { poisson } from "../core/frequency/frequency";
import { readSeverity } from "../core/model-text/read";
import { fitAt, type Fit } from "./alphas";
import { experienceOf, scalingOf, type Experience, type Scaling } from "./as-if";
import { checkProgramme } from "./check";
import { payoutOf, type Payout } from "./payout";
import type { Programme } from "./programme";
import { attempt } from "../core/outcome";

export interface Basis {
  readonly programme: Programme;
  /** Missing where no years were observed. */
  readonly past?: Past;
  readonly exposure?: CollectiveModel;
  readonly payout: Payout;
}

export interface Past {
  readonly experience: Experience;
  readonly scaling: Scaling;
  /** Missing where the years had no loss, and no threshold is stated. */
  readonly fit?: Fit;
}

export function basisOf(programme: Programme): Basis {
  checkProgramme(programme);
  const { years, pastVolume, exposure } = programme;
  return {
    programme,
    past: years?.length || pastVolume ? pastOf(programme) : undefined,
    exposure: exposure && exposureModelOf(exposure),
    payout: payoutOf(programme),
  };
}

function pastOf(programme: Programme): Past {
  const experience = experienceOf(programme);
  const threshold = programme.threshold ?? (experience.completeFrom && suggestThreshold(experience).threshold);
  const fit = threshold > 0 ? fitAt(experience, threshold, programme) : undefined;
  if (programme.alpha === "bounded" && fit?.alpha instanceof InputError) throw fit.alpha;
  return { experience, scaling: scalingOf(programme), fit };
}

/** An event table takes long to read, and stays the same while the rest of its programme is edited. */
const models = new WeakMap<object, { readonly frequency: number; readonly text: string; model: CollectiveModel }>();

export function exposureModelOf(exposure: NonNullable<Programme["exposure"]>): CollectiveModel {
  const { frequency, severity: text } = exposure;
  const known = models.get(exposure);
  if (known?.frequency === frequency && known.text === text) return known.model;
  const severity = attempt(() => readSeverity(text));
  if (severity instanceof Error) throw new InputError(`exposure.severity: ${severity.message}`);
  const model = { frequency: poisson(frequency), severity };
  models.set(exposure, { frequency, text, model });
  return model;
}
