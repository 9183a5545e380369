import { useMemo } from "react";
import { fitAt, type Fit } from "./fit/fit";
import { backdropOf, type Backdrop } from "./fit/plots";
import { suggestThreshold, type Suggestion } from "./fit/suggest-threshold";
import type { LossList } from "./losses/loss-list";
import { attempt, type Outcome } from "./outcome";
import type { Settings } from "./settings/settings";
import { experienceOf, scalingOf, type Scaling } from "./years/experience";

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
