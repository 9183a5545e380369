import { DRAFT_FIELDS, type Draft } from "../../programme/draft/draft";
import { incomeOf, withIncome } from "../../programme/draft/volumes";
import type { Field } from "../../programme/fields/field";
import type { LossList } from "../../readers/losses/loss-list";
import { FieldInput } from "../ui/fields";

export type Update = (change: Partial<Draft>) => void;
/** Work that ends later gives a function, which sees the draft as it then is. */
export type LateUpdate = (change: Partial<Draft> | ((draft: Draft) => Partial<Draft>)) => void;

export interface DraftProps {
  readonly draft: Draft;
  readonly update: Update;
}

/** Makes the inputs of a draft's members. `here` is what differs from the table of fields in this place, such as a default. */
export function draftFields({ draft, update }: DraftProps) {
  return (key: keyof typeof DRAFT_FIELDS & keyof Draft, here: Partial<Field> = {}) => (
    <FieldInput
      key={key}
      field={{ ...DRAFT_FIELDS[key], ...here }}
      value={draft[key]}
      onChange={(value) => update({ [key]: value })}
    />
  );
}

/** The range of a year that has to lie between others. */
export function yearsWithin(from?: number, upTo?: number): Pick<Field, "allowed"> {
  const { allowed } = DRAFT_FIELDS.firstYear;
  return { allowed: { from: from ?? allowed.from, upTo: upTo ?? allowed.upTo } };
}

/** Wherever it is typed, it is the one premium income. */
export function IncomeField({ draft, update, list }: DraftProps & { readonly list?: LossList }) {
  return (
    <FieldInput
      field={DRAFT_FIELDS.volume}
      value={incomeOf(draft, list)}
      onChange={(income) => update(withIncome(draft, list, income))}
    />
  );
}
