// The methods that give a layer its expected loss, each fitted once for the whole tower.
import { blendModel } from "../core/credibility/blend";
import { NoAnswerError } from "../core/errors";
import { burningCost, volumeFactor } from "../core/experience/burning-cost";
import { fitExperience, fitOfModel, type ExperienceFit } from "../core/experience/methods";
import { fitSeverity } from "../core/fitting/severity-fit";
import { poisson } from "../core/frequency/frequency";
import { attempt, need, type Outcome } from "../core/outcome";
import { discrete } from "../core/severity/discrete";
import type { Basis, Past } from "./basis";
import { isSpliced, type Method } from "./programme";

/** Nothing where the programme lacks the method's data. */
export function fitMethod(basis: Basis, method: Method): Outcome<ExperienceFit> | undefined {
  const { programme, past, exposure } = basis;
  if (method === "exposure") return exposure && fitOfModel(exposure.frequency.mean, exposure.severity, 0);
  if (!past) return undefined;
  if (method === "burning-cost") return burningCostOf(past);
  const { experience, scaling, fit } = past;
  if (!fit) return new NoAnswerError("The years had no loss, so no threshold is suggested. Give one.");
  const { threshold } = fit;
  if (method === "blend") {
    return (
      exposure &&
      attempt(() => {
        const priors = { frequencyCv: programme.priorCv, tailCv: programme.tailCv };
        const blend = blendModel(exposure, experience.amounts, threshold, scaling, priors);
        return fitOfModel(blend.frequency.mean, blend.severity, threshold);
      })
    );
  }
  return attempt(() => {
    if (method === "poisson-gpd") {
      const censored = fit.censored > 0 ? experience.kept.map((loss) => loss.censored ?? false) : undefined;
      const severity = fitSeverity(censored ? experience.amounts : experience.sorted, threshold, "gpd", { censored });
      return fitOfModel(fit.count * volumeFactor(scaling), severity, threshold);
    }
    const split = isSpliced(method) ? programme.split : undefined;
    return fitExperience(experience.sorted, { ...scaling, method, threshold, alpha: need(fit.alpha), split });
  });
}

/** As a model, the past losses come again at their past frequency. */
function burningCostOf({ experience: { sorted, amounts }, scaling }: Past): ExperienceFit {
  let model: ReturnType<ExperienceFit["model"]> | undefined;
  return {
    price: (layer) => burningCost(sorted, layer, scaling),
    model: () =>
      (model ??= {
        frequency: poisson(amounts.length * volumeFactor(scaling)),
        severity: discrete(amounts.length > 0 ? amounts : [0]),
      }),
  };
}
