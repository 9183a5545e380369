import type { ProgrammeLayer } from "../programme";
import type { Appraisal } from "../rate-programme";
import { smoothFromOf } from "../smooth";
import type { Draft } from "./draft";

/** What the pane had suggested or found, as the user's own choice: once on file, it no longer moves with the data. */
export function pinned(draft: Draft, tower: readonly ProgrammeLayer[], { basis, rating }: Appraisal): Partial<Draft> {
  const { years = [], year, exposure } = basis.programme;
  const isWhole = draft.wholeList ?? (draft.firstYear === undefined && draft.lastYear === undefined);
  return {
    tower,
    threshold: draft.threshold ?? rating.threshold,
    // A threshold that was only suggested must not move the smooth Pareto once it is the user's own.
    smoothFrom: rating.threshold === undefined ? draft.smoothFrom : smoothFromOf(draft),
    treatyYear: year,
    // The period can still grow, for the losses of a new year. But a year whose only loss falls away stays observed.
    ...(years.length > 0 &&
      isWhole && { firstYear: years[0].year, lastYear: years[years.length - 1].year, wholeList: true }),
    // Premiums that were the income have needed no question, and the sheets scale them.
    ...(draft.exposure &&
      exposure?.volume &&
      !draft.exposure.volume && { exposure: { ...draft.exposure, scaled: true } }),
  };
}
