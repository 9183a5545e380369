import { useMemo } from "react";
import { InputError } from "../../core/errors";
import type { Suggestion } from "../../core/fitting/suggest-threshold";
import { attempt, orNothing, type Outcome } from "../../core/outcome";
import { fitAt, type Fit } from "../../programme/alphas";
import { experienceOf, type LossHistory } from "../../programme/as-if";
import { defaultMethod } from "../../programme/defaults";
import { backdropOf, type Backdrop } from "../../programme/diagnostics/tail";
import type { Draft } from "../../programme/draft/draft";
import { HISTORY_CHOICES, historyOf } from "../../programme/draft/history";
import { layersOf } from "../../programme/draft/layers";
import { withVolumes, type PastOfDraft } from "../../programme/draft/volumes";
import { thresholdByLosses, thresholdFor } from "../../programme/threshold";
import type { LossList } from "../../readers/losses/loss-list";
import { useMembers } from "../ui/shallow";

/** The slower fits wait this long, so that they do not run during a drag. */
export const REST_MS = 250;

/** The fit of a draft's losses, which needs no volumes and no tower. */
export interface Analysis {
  readonly history: LossHistory;
  readonly suggestion: Suggestion;
  readonly backdrop: Backdrop;
  readonly fit: Fit;
  readonly past: Outcome<PastOfDraft>;
}

/** The list is restated and sorted only when it or its history changes, never for a new threshold. */
export function useAnalysis(list: LossList | undefined, draft: Draft): Outcome<Analysis> | undefined {
  const choices = useMembers(draft, HISTORY_CHOICES);
  const prepared = useMemo(
    () =>
      list &&
      attempt(() => {
        const history = historyOf(list, choices);
        const experience = experienceOf(history);
        if (experience.kept.length === 0) throw new InputError("No loss is left. Widen the period, or exclude fewer.");
        return { list, history, experience, backdrop: backdropOf(experience, thresholdByLosses(experience).threshold) };
      }),
    [list, choices],
  );
  return useMemo(() => {
    if (!prepared || prepared instanceof Error) return prepared;
    const { list, history, experience, backdrop } = prepared;
    // The Price tab says what is wrong with an index clause.
    const terms = { ...draft, layers: layersOf(draft, draft.tower ?? []) };
    const usual = draft.method ?? defaultMethod(history);
    const suggestion =
      orNothing(attempt(() => thresholdFor(experience, terms, usual))) ?? thresholdByLosses(experience);
    const fit = fitAt(experience, draft.threshold ?? suggestion.threshold, draft);
    return { history, suggestion, backdrop, fit, past: attempt(() => withVolumes(history, list, draft)) };
  }, [prepared, draft]);
}
