// The terms that all layers of a quote share.
import { Link } from "@fluentui/react-components";
import { areCostsCovered } from "../../programme/costs";
import { indexGrowthOf } from "../../programme/draft/layers";
import { DEFAULT_FACTORS, DEFAULT_PRINCIPLE } from "../../programme/defaults";
import { CLAUSE_FIELDS, TERM_FIELDS } from "../../programme/fields/fields";
import type { IndexClause } from "../../programme/programme";
import type { LossList } from "../../readers/losses/loss-list";
import { draftFields, IncomeField, type DraftProps } from "../settings/draft-fields";
import { ChoiceField, FieldInput, NumberField } from "../ui/fields";
import { Columns, Hint } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { PAYOUT } from "../ui/notations";

export function LoadingFields(props: DraftProps) {
  const { principle = DEFAULT_PRINCIPLE } = props.draft;
  return (
    <Columns widths="2fr 1fr">
      <FieldInput
        field={TERM_FIELDS.principle}
        value={principle}
        onChange={(next) => props.update({ principle: next, loadingFactor: undefined })}
      />
      {/* The factor on a variance is no share of anything. */}
      {draftFields(props)("loadingFactor", {
        default: DEFAULT_FACTORS[principle],
        ...(principle === "variance" && { kind: "number" }),
      })}
    </Columns>
  );
}

export function CostFields(props: DraftProps & { readonly list?: LossList }) {
  const { list } = props;
  const field = draftFields(props);
  return (
    <>
      <Columns widths="2fr 1fr 1fr">
        <IncomeField {...props} />
        {field("currency", { default: list?.currency })}
        {field("unit", list?.unit ? { default: list.unit } : {})}
      </Columns>
      <Columns>
        {field("brokerage")}
        {field("reinstatementBrokerage")}
        {field("expenses")}
      </Columns>
      <Hint>
        Brokerage is a share of the up-front premium and of reinstatement premiums; expenses are a share of both.
        Currency and unit label the quote, and convert nothing.
      </Hint>
    </>
  );
}

export function SharingFields({ found, ...props }: DraftProps & { readonly found?: number }) {
  const field = draftFields(props);
  return (
    <>
      {field("costs")}
      <Columns>
        {(areCostsCovered(props.draft) || props.draft.costRatio !== undefined) &&
          field("costRatio", { default: found && Number(found.toPrecision(3)) })}
        {field("netShare")}
      </Columns>
      <Hint>
        The burning cost takes each claim's own costs, and all other methods this ratio. The net share is what the
        cedant keeps after a quota share that inures: give losses, thresholds and exposure gross, and all premiums on
        the basis of the offered rate.
      </Hint>
    </>
  );
}

export function PayoutFields(props: DraftProps) {
  const { draft, update } = props;
  const given = draft.indexClause;
  const clause = given ? (given.clause ?? "full") : "none";
  const set = (change: Partial<IndexClause>) =>
    update({ indexClause: { rate: indexGrowthOf(draft) ?? 0, ...given, ...change }, indexGrowth: undefined });
  const hasOwnClauses = draft.tower?.some(({ indexClause }) => typeof indexClause === "object");
  const ofClause = (member: keyof IndexClause) => (
    <FieldInput field={CLAUSE_FIELDS[member]} value={given?.[member]} onChange={(value) => set({ [member]: value })} />
  );
  return (
    <>
      <NumberField
        label="Paid in years 1, 2, …"
        notation={PAYOUT}
        value={draft.payout}
        onChange={(payout) => update({ payout })}
      />
      <Hint>The share of a loss paid at each year's end, such as 20%; 50%; 30%. A row or column can be pasted.</Hint>
      <Columns widths="1fr 2fr">
        {draftFields(props)("riskFree")}
        <ChoiceField
          label="Index clause"
          value={clause}
          options={{ none: "None", ...CLAUSE_FIELDS.clause.words }}
          onChange={(next) =>
            next === "none"
              ? update({ indexClause: undefined, indexGrowth: given?.rate })
              : set({ clause: next, ...(next === "full" && { margin: undefined }) })
          }
        />
      </Columns>
      {given && (
        <Columns>
          {ofClause("rate")}
          {clause !== "full" && ofClause("margin")}
        </Columns>
      )}
      {given && (
        <Columns>
          {ofClause("basis")}
          {ofClause("aggregates")}
        </Columns>
      )}
      {!given && hasOwnClauses && (
        <FieldInput
          field={{ ...CLAUSE_FIELDS.rate, isRequired: false }}
          value={draft.indexGrowth}
          onChange={(indexGrowth) => update({ indexGrowth })}
        />
      )}
      {hasOwnClauses && (
        <Hint>Some layers have a clause of their own, under Further terms. It takes this index growth.</Hint>
      )}
    </>
  );
}

/** `suggested` is missing where there are no yearly counts. */
export function ContagionField({ suggested, ...props }: DraftProps & { readonly suggested?: number }) {
  const numbers = useNumbers();
  const rounded = suggested && Number(suggested.toPrecision(2));
  return (
    <>
      <Columns widths="1fr 2fr">{draftFields(props)("contagion")}</Columns>
      <Hint>
        The squared cv of a factor on all of a year's frequencies. At 0 the counts are Poisson.{" "}
        {rounded === 0 && "The yearly counts above the threshold vary no more than that."}
        {Boolean(rounded) && (
          <>
            The yearly counts above the threshold suggest{" "}
            <Link
              inline
              style={{ fontSize: "inherit" }}
              aria-label="Use the suggested contagion"
              onClick={() => props.update({ contagion: rounded })}
            >
              {numbers.exact(rounded ?? 0)}
            </Link>
            , which is rough with few years.
          </>
        )}
      </Hint>
    </>
  );
}
