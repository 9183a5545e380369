import { Button } from "@fluentui/react-components";
import { Fragment } from "react";
import type { Workbook } from "../../cells/workbook";
import { withoutOld } from "../../programme/draft/next-year";
import { withTreaty } from "../../programme/draft/revisions/treaty";
import { inLowerCase, type Field } from "../../programme/fields/field";
import { LAYER_FIELDS } from "../../programme/fields/fields";
import type { Limit, ProgrammeLayer } from "../../programme/programme";
import { layerAbove } from "../../programme/tower";
import type { LossList } from "../../readers/losses/loss-list";
import { MOST_LAYERS, readTower } from "../../readers/tower/read-tower";
import type { DraftProps } from "../settings/draft-fields";
import { useTell } from "../submission/report";
import { useConfirm } from "../ui/confirm";
import { GridInput, InputGrid, RemoveButton } from "../ui/InputGrid";
import { Buttons, Hint, Section } from "../ui/layout";
import { useTableReader } from "../ui/table-reader";
import { useNumbers } from "../ui/locale";
import { notationOf, RATES, spelledOut } from "../ui/notations";

export interface TowerProps {
  readonly tower: readonly ProgrammeLayer[];
  readonly onChange: (tower: readonly ProgrammeLayer[]) => void;
}

/** Makes the boxes of the layers' terms. */
export function layerBoxes({ tower, onChange }: TowerProps) {
  /** `others` is what else a typed value changes in its layer. */
  return function box(
    i: number,
    key: Exclude<keyof typeof LAYER_FIELDS, "method">,
    here: Partial<Field> = {},
    others = {},
  ) {
    const field: Field = { ...LAYER_FIELDS[key], ...here };
    return (
      <GridInput
        label={`Layer ${i + 1} ${inLowerCase(field.label)}`}
        notation={spelledOut(notationOf(field, "narrow"))}
        value={tower[i][key]}
        fallback={field.default as Limit | undefined}
        required={field.isRequired}
        onChange={(value) => onChange(tower.with(i, { ...tower[i], ...(value !== undefined && others), [key]: value }))}
      />
    );
  };
}

export function TowerEditor(
  props: TowerProps & DraftProps & { readonly workbook: Workbook; readonly list?: LossList },
) {
  const { workbook, list, tower, draft, update, onChange } = props;
  const suggested = !draft.tower;
  const numbers = useNumbers();
  const confirm = useConfirm();
  const tell = useTell();
  const box = layerBoxes(props);
  const reset = async () => {
    const text = "Your layers will be replaced by a suggested tower.";
    if (await confirm({ title: "Reset the tower?", text, action: "Reset" }))
      update({ tower: undefined, slip: undefined });
  };
  const reader = useTableReader(workbook, "Reading the tower", readTower, draft.slip?.source, (table) => {
    const { members, changes } = withTreaty(draft, list, table, "selected", numbers);
    update({ ...members, ...withoutOld(draft, "layers") });
    tell({ text: "From the slip:", changes });
  });

  return (
    <Section title="Tower">
      <InputGrid
        label="Tower"
        headings={["Cover", "xs", "AAD", "Reinst.", "at", ""]}
        columns="minmax(0, 6fr) minmax(0, 6fr) minmax(0, 5fr) minmax(0, 4.6fr) minmax(0, 5.4fr) 24px"
      >
        {tower.map((layer, i) => (
          <Fragment key={`${i} of ${tower.length}`}>
            {box(i, "cover")}
            {box(i, "deductible")}
            {box(i, "aad")}
            {box(i, "reinstatements")}
            <GridInput
              label={`Layer ${i + 1} reinstatement rates`}
              notation={RATES}
              value={layer.rates}
              fallback={typeof layer.reinstatements === "number" ? undefined : [0]}
              onChange={(rates) => onChange(tower.with(i, { ...layer, rates }))}
            />
            <RemoveButton
              label={`Remove layer ${i + 1}`}
              disabled={tower.length === 1}
              onClick={() => onChange(tower.toSpliced(i, 1))}
            />
          </Fragment>
        ))}
      </InputGrid>
      <Hint>
        {suggested && "A tower to start from: type over it. "}
        Cover and reinstatements may be “unlimited”. For a rate for each reinstatement, type 0%; 100%.
      </Hint>
      <Buttons>
        <Button
          size="small"
          disabled={tower.length >= MOST_LAYERS}
          onClick={() => onChange([...tower, layerAbove(tower[tower.length - 1])])}
        >
          Add layer
        </Button>
        <Button size="small" onClick={() => reader.start({})}>
          Use selected tower
        </Button>
        {!suggested && (
          <Button size="small" onClick={() => void reset()}>
            Reset
          </Button>
        )}
      </Buttons>
      {reader.status}
    </Section>
  );
}
