import { DATE, yearWithin } from "../ui/notations";
import type { Period } from "../../programme/draft/period";
import { draftFields, type DraftProps } from "../settings/draft-fields";
import { Columns, Hint } from "../ui/layout";

export function PeriodFields({ draft, update, period }: DraftProps & { readonly period: Period }) {
  // What the user types is the period exactly, so the ends that the list had set are fixed with it.
  const exact = draft.wholeList
    ? { ...draft, firstYear: draft.firstYear && period.first, lastYear: draft.lastYear && period.last }
    : draft;
  const { firstYear, lastYear } = exact;
  const field = draftFields({
    draft: exact,
    update: (change) => update({ firstYear, lastYear, wholeList: undefined, ...change }),
  });
  return (
    <>
      <Columns widths="3fr 3fr 4fr">
        {field("firstYear", "First year", yearWithin(undefined, period.last), period.first)}
        {field("lastYear", "Last year", yearWithin(period.first), period.last)}
        {field("asAt", "As at", DATE)}
      </Columns>
      <Hint>
        Take in the loss-free years too. The year of the as-at date counts only up to that day: give its volume for the
        whole year.
      </Hint>
    </>
  );
}
