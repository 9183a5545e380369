import { Button } from "@fluentui/react-components";
import { Fragment } from "react";
import type { Period } from "../../programme/draft/period";
import { takesRateChanges } from "../../programme/draft/volumes";
import { RATE_CHANGE_FIELDS } from "../../programme/fields/fields";
import { draftFields, type DraftProps } from "../settings/draft-fields";
import { GridInput, InputGrid, RemoveButton } from "../ui/InputGrid";
import { Buttons, Hint } from "../ui/layout";
import { notationOf } from "../ui/notations";

export function RateChanges({ draft, update, period }: DraftProps & { readonly period: Period }) {
  const { rateChanges = [] } = draft;
  const set = (next: typeof rateChanges) => update({ rateChanges: next.length > 0 ? next : undefined });
  return (
    <>
      <Hint>The cedant's changes of tariff bring each year's premium to the latest rates.</Hint>
      {rateChanges.length > 0 && (
        <InputGrid label="Rate changes" headings={["From", "Change", ""]} columns="minmax(0, 1fr) minmax(0, 1fr) 24px">
          {rateChanges.map((each, i) => (
            <Fragment key={`${i} of ${rateChanges.length}`}>
              <GridInput
                label={`Rate change ${i + 1} from`}
                notation={notationOf(RATE_CHANGE_FIELDS.date)}
                value={each.date}
                required
                onChange={(date = each.date) => set(rateChanges.with(i, { ...each, date }))}
              />
              <GridInput
                label={`Rate change ${i + 1}`}
                notation={notationOf(RATE_CHANGE_FIELDS.change)}
                value={each.change}
                onChange={(change = 0) => set(rateChanges.with(i, { ...each, change }))}
              />
              <RemoveButton label={`Remove rate change ${i + 1}`} onClick={() => set(rateChanges.toSpliced(i, 1))} />
            </Fragment>
          ))}
        </InputGrid>
      )}
      <Buttons>
        <Button size="small" onClick={() => set([...rateChanges, { date: period.treaty, change: 0 }])}>
          Add rate change
        </Button>
      </Buttons>
      {rateChanges.length > 0 && draftFields({ draft, update })("premiumBasis")}
      {rateChanges.length > 0 && !takesRateChanges(draft) && (
        <Hint>They apply only to volumes by year that are premiums.</Hint>
      )}
    </>
  );
}
