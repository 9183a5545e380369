import { NumberField } from "../ui/fields";
import type { Notation } from "../../cells/notations";
import type { Settings, Update } from "../../programme/settings";

export interface SettingsProps {
  readonly settings: Settings;
  readonly update: Update;
}

type NumberKey = { [Key in keyof Settings]-?: NonNullable<Settings[Key]> extends number ? Key : never }[keyof Settings];

/** Makes the fields of settings that are numbers. */
export function settingFields({ settings, update }: SettingsProps) {
  return (key: NumberKey, label: string, notation: Notation<number>, fallback?: number) => (
    <NumberField
      key={key}
      {...{ label, notation, fallback }}
      value={settings[key]}
      onChange={(value) => update({ [key]: value })}
    />
  );
}
