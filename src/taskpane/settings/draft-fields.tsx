import type { Notation } from "../ui/notations";
import type { Draft } from "../../programme/draft/draft";
import { NumberField } from "../ui/fields";

export type Update = (change: Partial<Draft>) => void;

export interface DraftProps {
  readonly draft: Draft;
  readonly update: Update;
}

type NumberKey = { [Key in keyof Draft]-?: NonNullable<Draft[Key]> extends number ? Key : never }[keyof Draft];

/** Makes the fields of a draft's numbers. */
export function draftFields({ draft, update }: DraftProps) {
  return (key: NumberKey, label: string, notation: Notation<number>, fallback?: number) => (
    <NumberField
      key={key}
      {...{ label, notation, fallback }}
      value={draft[key]}
      onChange={(value) => update({ [key]: value })}
    />
  );
}
