import { useMemo } from "react";
import { fitAt, type Fit } from "../programme/fit";
import { backdropOf, type Backdrop } from "./fit/plots";
import { suggestThreshold, type Suggestion } from "../core/fitting/suggest-threshold";
import type { LossList } from "../readers/losses/loss-list";
import { attempt, type Outcome } from "../core/outcome";
import type { Settings } from "../programme/settings";
import { experienceOf, scalingOf, type Scaling } from "../programme/experience";

/** What the Fit and Price tabs share. */
export interface Analysis {
  readonly suggestion: Suggestion;
  readonly backdrop: Backdrop;
  readonly fit: Fit;
  readonly scaling: Outcome<Scaling>;
}

/** The list is indexed and sorted only when it or its indexation changes, never for a new threshold. */
export function useAnalysis(list: LossList | undefined, settings: Settings): Outcome<Analysis> | undefined {
  const { reportingThreshold, firstYear, lastYear, treatyYear, indexation, inflation, indices } = settings;
  const prepared = useMemo(
    () =>
      list &&
      attempt(() => {
        const years = { reportingThreshold, firstYear, lastYear, treatyYear, indexation, inflation, indices };
        const experience = experienceOf(list, years);
        const suggestion = suggestThreshold(experience);
        return { experience, suggestion, backdrop: backdropOf(experience, suggestion.threshold) };
      }),
    [list, reportingThreshold, firstYear, lastYear, treatyYear, indexation, inflation, indices],
  );
  return useMemo(() => {
    if (!prepared || prepared instanceof Error) return prepared;
    const { experience, suggestion, backdrop } = prepared;
    const fit = fitAt(experience, settings.threshold ?? suggestion.threshold, settings);
    return { suggestion, backdrop, fit, scaling: attempt(() => scalingOf(experience, settings)) };
  }, [prepared, settings]);
}
