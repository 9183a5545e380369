import { DRAFT_FIELDS } from "../../programme/draft/draft";
import { hasOnlyOneDate } from "../../programme/draft/history";
import { inceptionOf, periodOf, withInception } from "../../programme/draft/period";
import type { LossList } from "../../readers/losses/loss-list";
import { draftFields, yearsWithin, type DraftProps } from "../settings/draft-fields";
import { FieldInput, YesOrNo } from "../ui/fields";
import { Columns, Hint } from "../ui/layout";

/** When the treaty years run, and which of them the list has seen. */
export function PeriodFields({ draft, update, list }: DraftProps & { readonly list: LossList }) {
  const period = periodOf(list, draft);
  if (!period) return null;
  // What the user types is the period exactly, so the ends that the list had set are fixed with it.
  const exact = draft.wholeList
    ? { ...draft, firstYear: draft.firstYear && period.first, lastYear: draft.lastYear && period.last }
    : draft;
  const { firstYear, lastYear } = exact;
  const end = draftFields({
    draft: exact,
    update: (change) => update({ firstYear, lastYear, wholeList: undefined, ...change }),
  });
  const field = draftFields({ draft, update });
  const dateColumn = list.examined?.reading.columns.find(({ name }) => name === list.examined?.reading.dateColumn);
  return (
    <>
      <Columns widths="2fr 3fr">
        <InceptionField {...{ draft, update, list }} />
        {field("basis")}
      </Columns>
      {draft.basis === "risks-attaching" && hasOnlyOneDate(list) && (
        <YesOrNo
          label={`Are the dates${dateColumn?.heading ? ` under “${dateColumn.heading}”` : ""} those on which the policies started?`}
          yes="Yes: they are policy dates"
          no="No: I will choose another column"
          value={draft.datesArePolicies}
          onChange={(datesArePolicies) => update({ datesArePolicies })}
        />
      )}
      <Columns widths="3fr 3fr 4fr">
        {end("firstYear", { ...yearsWithin(undefined, period.last), default: period.first })}
        {end("lastYear", { ...yearsWithin(period.first), default: period.last })}
        {field("asAt")}
      </Columns>
      <Hint>
        Treaty years start on the anniversaries of the inception. Take in the loss-free ones too. The year of the as-at
        date counts only up to that day: give its volume for the whole year.
      </Hint>
    </>
  );
}

export function InceptionField({ draft, update, list }: DraftProps & { readonly list?: LossList }) {
  return (
    <FieldInput
      field={DRAFT_FIELDS.inception}
      value={inceptionOf(draft, list)}
      onChange={(inception) => update(withInception(inception))}
    />
  );
}
