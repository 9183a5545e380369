import { Button } from "@fluentui/react-components";
import { attempt, orNothing } from "../../core/outcome";
import type { Experience } from "../../programme/as-if";
import { DEVELOPMENTS } from "../../programme/draft/draft";
import { fromFactors } from "../../programme/draft/factors";
import type { Period } from "../../programme/draft/period";
import { withFactors } from "../../programme/draft/revisions/factors";
import { readFactors } from "../../readers/development/read-factors";
import { originOf } from "../../sheets/source/tables";
import { draftFields } from "../settings/draft-fields";
import { useTell } from "../submission/report";
import { ChoiceField } from "../ui/fields";
import { Buttons, Columns, Hint } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { useTableReader } from "../ui/table-reader";
import { YearGrid, type YearsProps } from "./YearGrid";

/** `experience` is missing while the past is at fault. */
export function DevelopmentFields(props: YearsProps & { readonly period: Period; readonly experience?: Experience }) {
  const { list, draft, update, period, experience } = props;
  const { development = "none" } = draft;
  const field = draftFields(props);
  const found = (year: number) => experience?.developed.find((past) => past.year === year);
  const read = (year: number) =>
    development === "typed" ? orNothing(attempt(() => fromFactors(draft, period, year))) : undefined;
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
          {experience?.aged && (
            <Hint>
              The fit takes the claims indexed, at their present age. The triangles on the Price tab allow for their
              growth and for late claims together. A year whose share you type gets its factor instead.
            </Hint>
          )}
        </>
      )}
      <FactorsTable {...props} />
      {development !== "none" && (
        <>
          <YearGrid
            {...props}
            label="Development by year"
            years={period.years}
            columns={[
              { member: "developments", fallback: (year) => read(year)?.development ?? found(year)?.found ?? 1 },
              {
                member: "reported",
                fallback: (year) =>
                  experience?.aged ? undefined : (read(year)?.reported ?? found(year)?.elapsed ?? 1),
              },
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

function FactorsTable({ workbook, draft, update }: YearsProps) {
  const [numbers, tell] = [useNumbers(), useTell()];
  const table = draft.development === "typed" ? draft.factorsTable : undefined;
  const reader = useTableReader(workbook, "Reading the factors", readFactors, draft.factorsTable?.source, (read) => {
    const { members, changes } = withFactors(draft, read, "selected", numbers);
    update(members);
    tell({ text: "The factors are read.", changes });
  });
  return (
    <>
      <Buttons>
        <Button size="small" onClick={() => reader.start({})}>
          Use selected factors
        </Button>
        {table && (
          <Button size="small" onClick={() => update({ factorsTable: undefined })}>
            Drop the factors
          </Button>
        )}
      </Buttons>
      {reader.status}
      {table && (
        <Hint>
          Factors {table.read.develops === "layer" ? "for the layers" : "for single claims"}, from{" "}
          {originOf(table.source)}.
        </Hint>
      )}
    </>
  );
}
