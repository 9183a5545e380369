import { ChoiceField } from "../ui/fields";
import { Columns, Section } from "../ui/layout";
import type { Choices, Combine } from "../../readers/losses/choices";
import type { ListColumn, LossReading } from "../../readers/losses/reading";

interface ColumnFieldsProps {
  readonly reading: LossReading;
  readonly onChoose: (choices: Choices) => void;
}

const NONE = "none";
const SEVERAL: Record<Combine, string> = {
  sum: "Sum of",
  each: "Each of",
  last: "Latest of",
  "last sum": "Latest sum of",
};

/** The proposed columns, for the user to change. */
export function ColumnFields({ reading, onChoose }: ColumnFieldsProps) {
  const { columns, lossColumns, combine, dateColumn, layout } = reading;
  const line = layout === "rows" ? "Row" : "Column";
  // The keys are not bare numbers, which an object would sort first.
  const optionsFor = (some: readonly ListColumn[]) =>
    Object.fromEntries(
      some.map(({ name, heading }) => [keyOf(name), heading ? `${name}: ${heading}` : `${line} ${name}`]),
    );
  const numeric = columns.filter(({ name, holds }) => holds !== "text" || lossColumns.includes(name));
  const [first, second] = lossColumns;
  const isSimple = lossColumns.length === 1 || (lossColumns.length === 2 && combine === "sum");
  const current = first ? `${SEVERAL[combine]} ${lossColumns.join(", ")}` : "Choose…";
  const addable = numeric.filter(({ name, holds }) => (holds === "numbers" && name !== first) || name === second);
  const choose = (...keys: (string | undefined)[]) =>
    onChoose({ lossColumns: keys.flatMap((key) => (key && key !== NONE ? [nameOf(key)] : [])), combine: "sum" });

  return (
    <Section>
      <Columns>
        <ChoiceField
          label="Losses"
          value={isSimple ? keyOf(first) : NONE}
          options={{ ...(!isSimple && { [NONE]: current }), ...optionsFor(numeric) }}
          onChange={(key) => choose(key)}
        />
        {isSimple && addable.length > 0 && (
          <ChoiceField
            label="Plus"
            value={second ? keyOf(second) : NONE}
            options={{ [NONE]: "Nothing", ...optionsFor(addable) }}
            onChange={(key) => choose(keyOf(first), key)}
          />
        )}
      </Columns>
      <Columns>
        <ChoiceField
          label="Dates or years"
          value={dateColumn ? keyOf(dateColumn) : NONE}
          options={{
            [NONE]: reading.years && !dateColumn ? "From headings" : "None",
            ...optionsFor(columns.filter(({ name }) => !lossColumns.includes(name))),
          }}
          onChange={(key) => onChoose({ dateColumn: key === NONE ? null : nameOf(key) })}
        />
        {(layout === "rows" || columns.length > 1) &&
          reading.addresses.length + reading.leftOut.length < MOST_TURNED && (
            <ChoiceField
              label="The list runs"
              value={layout}
              options={{ columns: "Down", rows: "Across" }}
              onChange={(next) =>
                onChoose({ layout: next, lossColumns: undefined, combine: undefined, dateColumn: undefined })
              }
            />
          )}
      </Columns>
    </Section>
  );
}

/** A longer list is plainly the right way round. */
const MOST_TURNED = 200;

const keyOf = (name: string) => `@${name}`;
const nameOf = (key: string) => key.slice(1);
