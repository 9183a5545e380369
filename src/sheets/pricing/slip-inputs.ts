// The inputs of the terms that few slips have. Each table is there only if a layer has one of its terms.
import type { Field } from "../../programme/fields/field";
import { LAYER_FIELDS, OWN_CLAUSE_FIELDS, SWING_FIELDS } from "../../programme/fields/fields";
import { keysOf, type IndexClause, type ProgrammeLayer } from "../../programme/programme";
import { FURTHER_TERMS } from "../../programme/tower";
import type { Ref } from "../builder/ref";
import type { Draft } from "./draft";
import { inputColumn, layerTable, noteOf } from "./input-cells";

export interface SlipInputs {
  readonly further?: Readonly<Record<(typeof FURTHER_TERMS)[number], Ref>>;
  readonly swing?: Readonly<Record<keyof typeof SWING_FIELDS, Ref>>;
  readonly clause?: Readonly<Record<keyof IndexClause, Ref>>;
}

type Values<Key extends string> = Partial<Record<Key, number | string>> | undefined;

export function addSlipInputs(draft: Draft): SlipInputs {
  const { layers, payout } = draft.programme;
  function table<Key extends string>(
    [title, ...notes]: readonly string[],
    fields: Readonly<Record<Key, Field>>,
    valuesOf: (layer: ProgrammeLayer) => Values<NoInfer<Key>>,
  ): Record<Key, Ref> | undefined {
    const [members, rows] = [keysOf(fields), layers.map(valuesOf)];
    if (!rows.some((row) => members.some((member) => row?.[member] !== undefined))) return undefined;
    const cells = layerTable(draft, title, notes);
    const column = (member: Key) =>
      inputColumn(
        draft,
        cells,
        fields[member],
        rows.map((row) => row?.[member]),
      );
    return Object.fromEntries(members.map((member) => [member, column(member)])) as Record<Key, Ref>;
  }
  const further = Object.fromEntries(FURTHER_TERMS.map((member) => [member, LAYER_FIELDS[member]]));
  const blank = (field: Field): Field => ({ ...field, default: undefined, blank: "none" });
  const { minimum, maximum, factor, loading } = SWING_FIELDS;
  return {
    further: table(
      ["Further terms", `Own brokerage. Blank: that of the programme. Reinstatements. ${noteOf(LAYER_FIELDS.timing)}`],
      further as Record<(typeof FURTHER_TERMS)[number], Field>,
      (layer) => layer,
    ),
    swing: table(
      [
        "Swing",
        "An offer of factor × recovery + loading, between two rates. Rates and loading are on the premium income.",
      ],
      { minimum: blank(minimum), maximum: blank(maximum), factor: blank(factor), loading: blank(loading) },
      ({ swing }) => swing,
    ),
    clause:
      payout &&
      table(
        ["Index clause of each layer", `Own clause. ${noteOf(OWN_CLAUSE_FIELDS.clause)}`],
        OWN_CLAUSE_FIELDS,
        ({ indexClause }) =>
          indexClause === "none"
            ? { clause: "none" }
            : indexClause && { ...indexClause, clause: indexClause.clause ?? "full" },
      ),
  };
}
