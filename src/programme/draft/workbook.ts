// The tables of a whole workbook, taken into a draft at once and in the same way as when each is selected.
import type { Numbers } from "../../cells/numbers";
import type { FactorChoices, FactorsReading } from "../../readers/development/read-factors";
import type { LossList } from "../../readers/losses/loss-list";
import type { ExposureReading } from "../../readers/profile/read-exposure";
import type { TowerChoices, TowerReading } from "../../readers/tower/read-tower";
import type { Stated } from "../../readers/workbook/find-tables";
import { needsCurve } from "../exposure";
import { FOR_ANOTHER_LIST, type Draft, type PartDraft, type TableSource } from "./draft";
import { isSame } from "../fingerprint";
import { withoutOld } from "./next-year";
import { inceptionOf } from "./period";
import { incomeOf } from "./volumes";
import { withFactors } from "./revisions/factors";
import { isUpdate } from "./revisions/losses";
import type { Revision } from "./revisions/revision";
import { withTreaty } from "./revisions/treaty";
import { withYears, type YearsRead } from "./revisions/years";

/** One programme's tables, none of which has a question. */
export interface Gathered {
  readonly losses?: { readonly list: LossList; readonly stated: Stated };
  readonly years: readonly YearsRead[];
  readonly slip?: { readonly source: TableSource<TowerChoices>; readonly reading: TowerReading };
  readonly exposures: readonly { readonly source: PartDraft["source"]; readonly reading: ExposureReading }[];
  /** Model text, for the tables of policies whose losses are amounts. */
  readonly severity?: string;
  readonly factors?: { readonly source: TableSource<FactorChoices>; readonly reading: FactorsReading };
}

/** `before` is the draft's list. What the workbook does not hold stays as the draft has it. */
export function withWorkbook(
  draft: Draft,
  before: LossList | undefined,
  gathered: Gathered,
  numbers: Numbers,
): Revision {
  const { losses, years, slip, exposures, factors } = gathered;
  const list = losses?.list ?? before;
  const changes: string[] = [];
  let next = draft;
  const take = (members: Partial<Draft>, more: readonly string[] = []) => {
    next = { ...next, ...members };
    changes.push(...more);
  };

  if (losses) {
    const isNew = !before || !isUpdate(before, losses.list);
    if (before && isNew)
      take(FOR_ANOTHER_LIST, ["This is another list, so its threshold, period and marks start afresh."]);
    const { threshold, asAt = losses.list.valuations?.dates?.at(-1) } = losses.stated;
    take({
      source: losses.list.source,
      // A title gives its threshold in full, whatever unit the losses are in.
      reportingThreshold: threshold ? threshold / (losses.list.unit ?? 1) : next.reportingThreshold,
      asAt: asAt ?? next.asAt,
      ...(isNew && losses.list.valuations && { development: "valuations" }),
    });
  }
  if (slip) {
    const { members, changes } = withTreaty(next, list, slip, "selected", numbers);
    take({ ...members, ...withoutOld(next, "layers") }, draft.tower ? changes : []);
  }
  take({ basis: next.basis ?? losses?.stated.basis });
  for (const table of years) {
    const { members, changes } = withYears(next, list, table, "selected", numbers);
    // A plan may run on beyond the year of the slip.
    const isFixed = slip?.reading.inception !== undefined && slip.reading.inception === inceptionOf(next, list);
    take({ ...members, ...withoutOld(next, "years"), ...(isFixed && { treatyYear: next.treatyYear }) }, changes);
  }
  // A list's own valuations come before a market's factors.
  if (factors && list && next.development !== "valuations") {
    const { members, changes } = withFactors(next, factors, "selected", numbers);
    take(members, changes);
  }
  if (exposures.length > 0) take({ exposure: withExposures(next.exposure, gathered, incomeOf(next, list)) });
  const kept = {
    "list of losses": !losses && before,
    exposure: exposures.length === 0 && draft.exposure,
    tower: !slip && draft.tower,
  };
  for (const [what, stays] of Object.entries(kept))
    if (stays) changes.push(`No ${what} was among the tables, so the programme keeps its own.`);
  const members = Object.entries(next).filter(([member, value]) => draft[member as keyof Draft] !== value);
  return { members: Object.fromEntries(members), changes };
}

/** A loss ratio and a curve stay with their table, or go to the one in its place if all tables are new. */
function withExposures(before: Draft["exposure"], { exposures, severity }: Gathered, income: number | undefined) {
  const earlier = before?.parts ?? [];
  const same = exposures.map(({ source }) => earlier.find((part) => isSame(part.source?.block, source?.block)));
  const isAlike = earlier.length === exposures.length;
  const parts = exposures.map(({ source, reading: { table, model } }, i): PartDraft => {
    const own = same[i] ?? (isAlike && !same.some(Boolean) ? earlier[i] : undefined);
    const takesSeverity = severity && table?.kind === "policies" && !needsCurve(table);
    return { ...own, source, model, ...(takesSeverity && { curve: severity }) };
  });
  // What was said to stand for an earlier income was the tables before.
  const volume = isAlike && same.every(Boolean) ? before?.volume : before?.volume && income;
  return isAlike ? { scaled: before?.scaled, volume, parts } : { parts };
}
