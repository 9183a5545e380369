import type { Choices, Combine } from "../../readers/losses/choices";
import type { LossReading } from "../../readers/losses/reading";
import { LOSS_ROLES } from "../../readers/losses/roles";
import { ChoiceField } from "../ui/fields";
import { RoleTable } from "../ui/RoleTable";

interface ColumnFieldsProps {
  readonly reading: LossReading;
  readonly choices: Choices;
  readonly onChange: (choices: Choices) => void;
}

const COMBINED: Record<Combine, string> = {
  sum: "Add up to one loss",
  each: "Each hold a loss",
  last: "Are valuations: the latest counts",
  "last sum": "Are valuations of paid and outstanding",
};

/** The roles of a list's columns, for the user to change. */
export function ColumnFields({ reading: { columns, lossColumns, combine }, choices, onChange }: ColumnFieldsProps) {
  // The way in which the proposed columns give a loss stays when one of them is added or taken away.
  const change = (next: Choices) => onChange(next.lossColumns && !next.combine ? { ...next, combine } : next);
  return (
    <>
      {lossColumns.length > 1 && (
        <ChoiceField
          label="The columns of the loss"
          value={combine}
          options={COMBINED}
          onChange={(next) => onChange({ ...choices, lossColumns, combine: next })}
        />
      )}
      <RoleTable {...{ columns, choices }} roles={LOSS_ROLES} onChange={change} />
    </>
  );
}
