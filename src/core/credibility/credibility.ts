import { checkLayer, checkPositive } from "../checks";
import type { CollectiveModel } from "../collective-model";
import { NoAnswerError, show } from "../errors";
import type { Volumes } from "../experience/burning-cost";
import { requireMoment } from "../severity/layer-moments";
import type { Layer } from "../treaty/treaty";
import { DEFAULT_PRIOR_CV, yearsObserved } from "./priors";

/**
 * Bühlmann's weight of a layer's burning cost against the exposure model: τ²/(τ² + σ²), where τ = priorCv·E[S] is the
 * doubt about the model and σ² = Var S·target/past is the noise of the burning cost. S is before aggregate terms.
 */
export function credibility(
  { frequency, severity }: CollectiveModel,
  { cover, deductible }: Layer,
  volumes: Volumes,
  priorCv = DEFAULT_PRIOR_CV,
): number {
  checkLayer(cover, deductible);
  checkPositive("priorCv", priorCv);
  const years = yearsObserved(volumes);
  if (cover === Infinity) requireMoment(severity, 2);
  const mean = severity.layerMean(cover, deductible);
  if (!(frequency.mean > 0 && mean > 0)) {
    throw new NoAnswerError(
      `The exposure model has no loss above deductible (${show(deductible)}), so there is nothing to weigh the ` +
        "experience against. Add the largest risks to the profile, or price the layer from experience.",
    );
  }
  // Var S/E[S]², by Wald's identity.
  const squaredCv =
    (severity.layerSecondMoment(cover, deductible) / mean / mean + frequency.overdispersion) / frequency.mean;
  return 1 / (1 + Math.max(squaredCv, 0) / years / priorCv / priorCv);
}
