import { Checkbox } from "@fluentui/react-components";
import { attempt, orNothing } from "../../core/outcome";
import { developmentOf } from "../../programme/draft/development";
import { DEVELOPMENTS } from "../../programme/draft/draft";
import type { Period } from "../../programme/draft/period";
import { draftFields } from "../settings/draft-fields";
import { ChoiceField } from "../ui/fields";
import { Columns, Hint } from "../ui/layout";
import { YearGrid, type YearsProps } from "./YearGrid";
import { POSITIVE } from "../ui/notations";
import { REPORTED } from "../ui/percentages";

const ZEROS = { unsaid: "Not said", settled: "Settled: the last amount stands", nil: "Nil: the claim fell away" };

export function DevelopmentFields(props: YearsProps & { readonly period: Period }) {
  const { list, draft, update, period } = props;
  const { development = "none" } = draft;
  const field = draftFields(props);
  const found = development === "valuations" ? orNothing(attempt(() => developmentOf(list, period, draft))) : undefined;
  return (
    <>
      <Columns widths={development === "valuations" ? "2fr 1fr" : undefined}>
        <ChoiceField
          label="Develop losses"
          value={development}
          options={DEVELOPMENTS}
          onChange={(next) => update({ development: next })}
        />
        {development === "valuations" && field("tail", "Tail factor", POSITIVE, 1)}
      </Columns>
      {development === "valuations" && (
        <>
          {(!found || draft.zeros) && list.valuations && (
            <ChoiceField
              label="A blank or 0 after an amount"
              value={draft.zeros ?? "unsaid"}
              options={ZEROS}
              onChange={(zeros) => update({ zeros: zeros === "unsaid" ? undefined : zeros })}
            />
          )}
          <Checkbox
            label="Allow for claims not yet reported"
            checked={draft.lateClaims ?? false}
            onChange={(_, { checked }) => update({ lateClaims: checked === true })}
          />
        </>
      )}
      {development !== "none" && (
        <>
          <YearGrid
            {...props}
            label="Development by year"
            years={period.years}
            columns={[
              {
                member: "developments",
                heading: "Factor",
                notation: POSITIVE,
                fallback: (year) => found?.developments[year] ?? 1,
              },
              {
                member: "reported",
                heading: "Reported",
                notation: REPORTED,
                fallback: (year) => found?.reported[year] ?? 1,
              },
            ]}
          />
          <Hint>
            The factor takes known claims to their ultimate. Reported is the share of a year's claims that is known. A
            share from a layer's amounts holds both: leave the factor at 1 with it.
          </Hint>
        </>
      )}
    </>
  );
}
