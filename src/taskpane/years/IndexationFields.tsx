import { INDEXATIONS } from "../../programme/draft/draft";
import { periodOf } from "../../programme/draft/period";
import { draftFields, yearsWithin } from "../settings/draft-fields";
import { ChoiceField } from "../ui/fields";
import { Columns, Hint } from "../ui/layout";
import type { YearsProps } from "./YearGrid";

export function IndexationFields(props: YearsProps) {
  const { list, draft, update } = props;
  const field = draftFields(props);
  const period = periodOf(list, draft);
  const smallest = list.losses.reduce((least, loss) => Math.min(least, loss));
  return (
    <>
      {field("reportingThreshold", { default: smallest })}
      {(period || draft.indexation !== "none") && (
        <ChoiceField
          label="Indexation"
          value={draft.indexation}
          options={INDEXATIONS}
          onChange={(indexation) => update({ indexation })}
        />
      )}
      {period && draft.indexation === "rate" && (
        <Columns>
          {field("inflation", { default: 0 })}
          {field("treatyYear", { short: "Up to the year", ...yearsWithin(period.last + 1), default: period.treaty })}
        </Columns>
      )}
      {!period && <Hint>Indexation needs the years or dates of the losses. Choose their column under Losses.</Hint>}
    </>
  );
}
