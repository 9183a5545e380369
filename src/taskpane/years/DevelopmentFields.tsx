import type { Experience } from "../../programme/as-if";
import { DEVELOPMENTS } from "../../programme/draft/draft";
import type { Period } from "../../programme/draft/period";
import { draftFields } from "../settings/draft-fields";
import { ChoiceField } from "../ui/fields";
import { Columns, Hint } from "../ui/layout";
import { YearGrid, type YearsProps } from "./YearGrid";

/** `experience` is missing while the past is at fault. */
export function DevelopmentFields(props: YearsProps & { readonly period: Period; readonly experience?: Experience }) {
  const { list, draft, update, period, experience } = props;
  const { development = "none" } = draft;
  const field = draftFields(props);
  const found = (year: number) => experience?.developed.find((past) => past.year === year);
  return (
    <>
      <Columns widths={development === "none" ? undefined : "2fr 1fr"}>
        <ChoiceField
          label="Develop losses"
          value={development}
          options={DEVELOPMENTS}
          onChange={(next) => update({ development: next })}
        />
        {development !== "none" && field("tail")}
      </Columns>
      {development === "valuations" && (
        <>
          {(!experience || draft.zeros) && list.valuations && field("zeros")}
          {field("lateClaims")}
        </>
      )}
      {development !== "none" && (
        <>
          <YearGrid
            {...props}
            label="Development by year"
            years={period.years}
            columns={[
              { member: "developments", fallback: (year) => found(year)?.found ?? 1 },
              { member: "reported", fallback: (year) => found(year)?.elapsed ?? 1 },
            ]}
          />
          <Hint>
            The factor, times the tail, takes known claims to their ultimate. Reported is the share of a whole year's
            claims that is known, so the as-at date does not cut a typed one again. A share from a layer's amounts holds
            both: leave the factor at 1 with it.
          </Hint>
        </>
      )}
    </>
  );
}
