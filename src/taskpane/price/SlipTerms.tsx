// The terms that few slips have, for one layer at a time.
import { Button } from "@fluentui/react-components";
import { Fragment, useState } from "react";
import { LAYER_FIELDS, OWN_CLAUSE_FIELDS, SWING_FIELDS } from "../../programme/fields/fields";
import { keysOf, type IndexClause, type ProgrammeLayer, type Swing } from "../../programme/programme";
import { FURTHER_TERMS, layerName, OFFERS } from "../../programme/tower";
import { ChoiceField, FieldInput, NumberField } from "../ui/fields";
import { InputGrid, RemoveButton } from "../ui/InputGrid";
import { Buttons, Columns, Hint } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { LABEL } from "../ui/notations";
import type { TowerProps } from "./TowerEditor";

const NAMES = {
  indexClause: "index clause",
  swing: "swing",
  brokerage: "brokerage",
  commission: "commission",
  noClaimsBonus: "no-claims bonus",
  timing: "pro rata to time",
  otherTerms: "terms not priced",
} satisfies Partial<Record<keyof ProgrammeLayer, string>>;

export function slipTermsOf(layer: ProgrammeLayer): string[] {
  return keysOf(NAMES).flatMap((term) =>
    layer[term] === "none" ? "no index clause" : layer[term] && layer[term] !== "amount" ? NAMES[term] : [],
  );
}

interface LayerProps {
  readonly layer: ProgrammeLayer;
  readonly set: (terms: Partial<ProgrammeLayer>) => void;
}

export function SlipTerms({ tower, onChange }: TowerProps) {
  const numbers = useNumbers();
  const [chosen, choose] = useState("0");
  const place = Math.min(Number(chosen), tower.length - 1);
  const layer = tower[place];
  const props: LayerProps = { layer, set: (terms) => onChange(tower.with(place, { ...layer, ...terms })) };
  const field = (term: (typeof FURTHER_TERMS)[number]) => (
    <FieldInput field={LAYER_FIELDS[term]} value={layer[term]} onChange={(value) => props.set({ [term]: value })} />
  );
  return (
    <>
      {tower.map(
        (each, i) =>
          slipTermsOf(each).length > 0 && (
            <Hint key={i}>{`${layerName(each, numbers)}: ${slipTermsOf(each).join(", ")}.`}</Hint>
          ),
      )}
      <ChoiceField
        label="Terms of"
        value={`${place}`}
        options={Object.fromEntries(tower.map((each, i) => [i, layerName(each, numbers)]))}
        onChange={choose}
      />
      <Fragment key={place}>
        <OwnClause {...props} />
        <Columns>
          {field("brokerage")}
          {field("commission")}
        </Columns>
        <Columns>
          {field("noClaimsBonus")}
          {field("timing")}
        </Columns>
        <SwingFields {...props} />
        <OtherTerms {...props} />
      </Fragment>
    </>
  );
}

function OwnClause({ layer: { indexClause }, set }: LayerProps) {
  const own = typeof indexClause === "object" ? indexClause : undefined;
  const clause = own ? (own.clause ?? "full") : indexClause === "none" ? "none" : "common";
  const change = (terms: Partial<IndexClause>) => set({ indexClause: { ...own, ...terms } });
  const field = (term: keyof IndexClause, fallback?: string) => (
    <FieldInput
      field={{ ...OWN_CLAUSE_FIELDS[term], short: undefined, default: fallback }}
      value={own?.[term]}
      onChange={(value) => change({ [term]: value })}
    />
  );
  return (
    <>
      <ChoiceField
        label={OWN_CLAUSE_FIELDS.clause.label}
        value={clause}
        options={{ common: "That of the programme", ...OWN_CLAUSE_FIELDS.clause.words }}
        onChange={(next) =>
          next === "common" || next === "none"
            ? set({ indexClause: next === "none" ? next : undefined })
            : change({ clause: next, ...(next === "full" && { margin: undefined }) })
        }
      />
      {own && (
        <>
          <Columns>
            {clause !== "full" && field("margin")}
            {field("rate")}
          </Columns>
          <Columns>
            {field("basis", "european")}
            {field("aggregates", "indexed")}
          </Columns>
        </>
      )}
    </>
  );
}

const NO_OFFER = Object.fromEntries(OFFERS.map((member) => [member, undefined]));

/** It replaces the layer's offer once it has both its rates. */
function SwingFields({ layer, set }: LayerProps) {
  const [begun, begin] = useState<Partial<Swing>>();
  const swing = layer.swing ?? begun;
  if (!swing)
    return (
      <Buttons>
        <Button size="small" onClick={() => begin({})}>
          Add a swing
        </Button>
      </Buttons>
    );
  const change = (next: Partial<Swing> | undefined) => {
    const { minimum, maximum } = next ?? {};
    const isWhole = minimum !== undefined && maximum !== undefined;
    begin(isWhole ? undefined : next);
    set(isWhole ? { ...NO_OFFER, swing: { ...next, minimum, maximum } } : { swing: undefined });
  };
  return (
    <>
      <Columns>
        {keysOf(SWING_FIELDS).map((term) => (
          <FieldInput
            key={term}
            field={SWING_FIELDS[term]}
            value={swing[term]}
            onChange={(value) => change({ ...swing, [term]: value })}
          />
        ))}
      </Columns>
      <Hint>
        The swing is the offer: factor × recovery + loading, between two rates. Rates and loading are on the premium
        income.
      </Hint>
      <Buttons>
        <Button size="small" onClick={() => change(undefined)}>
          Remove the swing
        </Button>
      </Buttons>
    </>
  );
}

function OtherTerms({ layer: { otherTerms = [] }, set }: LayerProps) {
  const [typed, setTyped] = useState<string>();
  const change = (terms: readonly string[]) => set({ otherTerms: terms.length > 0 ? terms : undefined });
  return (
    <>
      {otherTerms.length > 0 && (
        <InputGrid label="Terms that are not priced" headings={["Not priced", ""]} columns="minmax(0, 1fr) 24px">
          {otherTerms.map((words, i) => (
            <Fragment key={i}>
              <span style={{ overflowWrap: "anywhere" }}>{words}</span>
              <RemoveButton label={`Remove the term ${words}`} onClick={() => change(otherTerms.toSpliced(i, 1))} />
            </Fragment>
          ))}
        </InputGrid>
      )}
      <NumberField label="Another term that is not priced" notation={LABEL} value={typed} onChange={setTyped} />
      {typed && (
        <Buttons>
          <Button
            size="small"
            onClick={() => {
              change([...otherTerms, typed]);
              setTyped(undefined);
            }}
          >
            Add the term
          </Button>
        </Buttons>
      )}
      <Hint>Each is an open check on the quote. Remove one once you have allowed for it, or found it harmless.</Hint>
    </>
  );
}
