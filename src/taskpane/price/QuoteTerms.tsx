// The terms that all layers of a quote share.
import { Link } from "@fluentui/react-components";
import { DEFAULT_FACTORS, DEFAULT_PRINCIPLE } from "../../programme/defaults";
import { incomeOf } from "../../programme/draft/volumes";
import { PRINCIPLES, type IndexClause } from "../../programme/programme";
import type { LossList } from "../../readers/losses/loss-list";
import { draftFields, type DraftProps } from "../settings/draft-fields";
import { ChoiceField, NumberField } from "../ui/fields";
import { Columns, Hint } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { AMOUNT, LABEL, NON_NEGATIVE, POSITIVE } from "../ui/notations";
import { CHANGE, FRACTION, PAYOUT, PERCENTAGE } from "../ui/percentages";

export function LoadingFields(props: DraftProps) {
  const { principle = DEFAULT_PRINCIPLE } = props.draft;
  return (
    <Columns widths="2fr 1fr">
      <ChoiceField
        label="Loading on"
        value={principle}
        options={PRINCIPLES}
        onChange={(next) => props.update({ principle: next, loadingFactor: undefined })}
      />
      {draftFields(props)(
        "loadingFactor",
        "Factor",
        principle === "variance" ? POSITIVE : PERCENTAGE,
        DEFAULT_FACTORS[principle],
      )}
    </Columns>
  );
}

export function CostFields({ list, ...props }: DraftProps & { readonly list?: LossList }) {
  const { draft, update } = props;
  const field = draftFields(props);
  return (
    <>
      <Columns widths="2fr 1fr 1fr">
        {field("income", "Premium income", AMOUNT, incomeOf({ ...draft, income: undefined }, list))}
        <NumberField
          label="Currency"
          notation={LABEL}
          value={draft.currency}
          fallback={list?.currency}
          onChange={(currency) => update({ currency })}
        />
        {field("unit", "Unit", POSITIVE, list?.unit ?? 1)}
      </Columns>
      <Columns>
        {field("brokerage", "Brokerage", FRACTION, 0)}
        {field("reinstatementBrokerage", "On reinst.", FRACTION, 0)}
        {field("expenses", "Expenses", FRACTION, 0)}
      </Columns>
      <Hint>
        Brokerage is a share of the up-front premium and of reinstatement premiums; expenses are a share of both.
        Currency and unit label the quote, and convert nothing.
      </Hint>
    </>
  );
}

const CLAUSES = { none: "None", full: "Full", franchise: "Franchise", severe: "Severe inflation" };
const BASES = { european: "European", london: "London" };

export function PayoutFields(props: DraftProps) {
  const { draft, update } = props;
  const given = draft.indexClause;
  const clause = given ? (given.clause ?? "full") : "none";
  const set = (change: Partial<IndexClause>) => update({ indexClause: { rate: 0, ...given, ...change } });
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
        {draftFields(props)("riskFree", "Interest", CHANGE, 0)}
        <ChoiceField
          label="Index clause"
          value={clause}
          options={CLAUSES}
          onChange={(next) =>
            next === "none"
              ? update({ indexClause: undefined })
              : set({ clause: next, ...(next === "full" && { margin: undefined }) })
          }
        />
      </Columns>
      {given && (
        <Columns>
          <NumberField
            label="Index a year"
            notation={CHANGE}
            value={given.rate}
            required
            onChange={(rate) => set({ rate })}
          />
          {clause !== "full" && (
            <NumberField
              label="Margin"
              notation={PERCENTAGE}
              value={given.margin}
              onChange={(margin) => set({ margin })}
            />
          )}
          <ChoiceField
            label="Basis"
            value={given.basis ?? "european"}
            options={BASES}
            onChange={(basis) => set({ basis })}
          />
        </Columns>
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
      <Columns widths="1fr 2fr">{draftFields(props)("contagion", "Contagion", NON_NEGATIVE, 0)}</Columns>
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
