// The methods that give a layer its expected loss, each fitted once for the whole tower.
import type { CollectiveModel } from "../core/collective-model";
import { blendModelInSteps, type Blend } from "../core/credibility/blend";
import { NoAnswerError } from "../core/errors";
import { burningCost, volumeFactor } from "../core/experience/burning-cost";
import { checkLayerAbove, fitExperience, fitOfModel } from "../core/experience/methods";
import { capAtLimits } from "../core/experience/policy-limits";
import type { SmoothPareto } from "../core/experience/smooth-pareto";
import { fitSeverity } from "../core/fitting/severity-fit";
import { sortLosses, type SortedLosses } from "../core/fitting/sorted-losses";
import { poisson } from "../core/frequency/frequency";
import { clamp } from "../core/numerics/elementary";
import { attempt, need, type Outcome } from "../core/outcome";
import { discrete } from "../core/severity/discrete";
import type { Severity } from "../core/severity/severity";
import type { Layer } from "../core/treaty/treaty";
import { finish } from "../core/work";
import type { Fit } from "./alphas";
import { ultimateThresholds, type Experience } from "./as-if";
import type { Basis, Past } from "./basis";
import { ownCostsOnTop, withOwnCosts } from "./costs";
import { isSpliced, type Method, type ProgrammeLayer } from "./programme";
import { scalingBy } from "./scaling";

export interface MethodFit {
  /** These three take a layer's terms as the losses see them, and its selected links. */
  price(layer: SeenLayer): number;
  model(layer: SeenLayer): CollectiveModel;
  /** What the recovery is multiplied by for costs pro rata, if that is not by the cost ratio. */
  onTop?(layer: SeenLayer): number;
  /** Where the method has an interval of its own. */
  readonly estimate?: Blend["estimate"];
}

export type SeenLayer = Layer & Pick<ProgrammeLayer, "links">;

export const NO_DATA = new NoAnswerError("The programme lacks the data for this method.");
export const NO_THRESHOLD = new NoAnswerError("The years had no loss, so no threshold is suggested. Give one.");

/** Nothing where the programme lacks the method's data. */
export function fitMethod(basis: Basis, method: Method): Outcome<MethodFit> | undefined {
  const { programme, past, exposure } = basis;
  if (method === "exposure") return exposure && fitOfModel(exposure.frequency.mean, exposure.severity, 0);
  if (!past) return undefined;
  if (method === "burning-cost") return burningCostOf(basis, past);
  const { experience, scaling, fit } = past;
  if (!fit) return NO_THRESHOLD;
  if (method === "smooth-pareto") return attempt(() => smoothFit(need<SmoothPareto>(basis.smooth ?? NO_DATA)));
  const { threshold } = fit;
  const { amounts, areCensored, limits } = experience;
  if (method === "blend") {
    return (
      exposure &&
      attempt(() => {
        const priors = { frequencyCv: programme.priorCv, tailCv: programme.tailCv, censored: areCensored };
        const { model, estimate } = finish(blendModelInSteps(exposure, amounts, threshold, scaling, priors));
        return { ...fitOfModel(model.frequency.mean, model.severity, threshold), estimate };
      })
    );
  }
  return attempt(() => {
    if (method === "poisson-gpd") {
      const tail = gpdOf(fit);
      const severity = limits ? capAtLimits(tail, amounts, limits, threshold) : tail;
      return fitOfModel(fit.count * volumeFactor(scaling), severity, threshold);
    }
    const split = isSpliced(method) ? programme.split : undefined;
    const given = { ...scaling, method, threshold, alpha: need(fit.alpha), split, limits };
    return fitExperience(limits ? amounts : experience.sorted, given);
  });
}

function smoothFit(smooth: SmoothPareto): MethodFit {
  return {
    price: smooth.price,
    model(layer) {
      checkLayerAbove(layer, smooth.threshold);
      return { frequency: smooth.frequency, severity: smooth.severity };
    },
  };
}

/** A Pareto looks the same at any age of its claims. A GPD does not, so it is fitted to them at their ultimate. */
function gpdOf({ experience, threshold, censored }: Fit): Severity {
  const { aged, ultimate, sorted } = experience;
  if (!aged && censored === 0) return fitSeverity(sorted, threshold, "gpd");
  const reportingThresholds = aged && ultimateThresholds(experience, threshold);
  return fitSeverity(ultimate.amounts, threshold, "gpd", { censored: ultimate.areCensored, reportingThresholds });
}

/** The past losses with their own costs where those are included, in the unit of the layers as they are seen. */
export function burntLosses({ programme, sharing }: Basis, { amounts, costs, sorted }: Experience): SortedLosses {
  const withCosts = withOwnCosts(programme, sharing);
  return programme.costs === "included" ? sortLosses(amounts.map((amount, i) => withCosts(amount, costs[i]))) : sorted;
}

/** What a layer's burning cost is scaled by, and with late claims the layer's own triangle. */
export function layerScaling({ programme, sharing }: Basis, { experience }: Past, layer: SeenLayer) {
  const withCosts = withOwnCosts(programme, sharing);
  const recovery = (amount: number, costs: number) =>
    sharing.unit * clamp(withCosts(amount, costs) - layer.deductible, 0, layer.cover);
  return scalingBy(programme, experience, recovery, layer.links);
}

/** As a model, the past losses come again at their past frequency. */
function burningCostOf(basis: Basis, past: Past): MethodFit {
  const { experience } = past;
  const sorted = burntLosses(basis, experience);
  const { length } = sorted.amounts;
  const volumes = (layer: SeenLayer) => (experience.aged ? layerScaling(basis, past, layer) : past.scaling);
  let severity: Severity | undefined;
  return {
    price: (layer) => burningCost(sorted, layer, volumes(layer)),
    model: (layer) => ({
      frequency: poisson(length * volumeFactor(volumes(layer))),
      severity: (severity ??= discrete(length > 0 ? Array.from(sorted.amounts) : [0])),
    }),
    onTop: (layer) => (basis.programme.costs === "pro-rata" ? ownCostsOnTop(experience, layer) : 1),
  };
}
