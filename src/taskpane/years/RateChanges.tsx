import { Button } from "@fluentui/react-components";
import { Fragment } from "react";
import type { Period } from "../../programme/draft/period";
import type { DraftProps } from "../settings/draft-fields";
import { ChoiceField } from "../ui/fields";
import { GridInput, InputGrid, RemoveButton } from "../ui/InputGrid";
import { Buttons, Hint } from "../ui/layout";
import { DATE_OR_YEAR } from "../ui/notations";
import { CHANGE } from "../ui/percentages";

const PREMIUM_BASES = { written: "Written", earned: "Earned, on yearly policies" };

export function RateChanges({ draft, update, period }: DraftProps & { readonly period: Period }) {
  const { rateChanges = [], premiumBasis = "written" } = draft;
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
                notation={DATE_OR_YEAR}
                value={each.from}
                required
                onChange={(from = each.from) => set(rateChanges.with(i, { ...each, from }))}
              />
              <GridInput
                label={`Rate change ${i + 1}`}
                notation={CHANGE}
                value={each.change}
                onChange={(change = 0) => set(rateChanges.with(i, { ...each, change }))}
              />
              <RemoveButton label={`Remove rate change ${i + 1}`} onClick={() => set(rateChanges.toSpliced(i, 1))} />
            </Fragment>
          ))}
        </InputGrid>
      )}
      <Buttons>
        <Button size="small" onClick={() => set([...rateChanges, { from: period.treaty, change: 0 }])}>
          Add rate change
        </Button>
      </Buttons>
      {rateChanges.length > 0 && (
        <ChoiceField
          label="The premiums are"
          value={premiumBasis}
          options={PREMIUM_BASES}
          onChange={(basis) => update({ premiumBasis: basis })}
        />
      )}
      {rateChanges.length > 0 && draft.volumeBasis !== "yearly" && <Hint>They apply only to volumes by year.</Hint>}
    </>
  );
}
