import { Button } from "@fluentui/react-components";
import { Fragment } from "react";
import type { Workbook } from "../../cells/workbook";
import { towerOf } from "../../programme/draft/tables";
import type { ProgrammeLayer } from "../../programme/programme";
import { layerAbove } from "../../programme/tower";
import { MOST_LAYERS, readTower } from "../../readers/tower/read-tower";
import { useConfirm } from "../ui/confirm";
import type { Typing } from "../ui/fields";
import { GridInput, InputGrid, RemoveButton } from "../ui/InputGrid";
import { Buttons, Hint, Section } from "../ui/layout";
import { useTableReader } from "../ui/table-reader";
import { COVER, REINSTATEMENTS, RETENTION, spelledOut, type Notation } from "../ui/notations";
import { RATES } from "../ui/percentages";

export interface TowerProps {
  readonly tower: readonly ProgrammeLayer[];
  /** `undefined` asks for the suggested tower again. */
  readonly onChange: (tower: readonly ProgrammeLayer[] | undefined) => void;
}

/** Makes the boxes of the layers' terms. */
export function layerBoxes({ tower, onChange }: TowerProps) {
  return function box<Key extends keyof ProgrammeLayer>(
    i: number,
    key: Key,
    name: string,
    notation: Notation<NonNullable<ProgrammeLayer[Key]>>,
    more: Pick<Typing<NonNullable<ProgrammeLayer[Key]>>, "fallback" | "required"> = {},
  ) {
    const set = (value: ProgrammeLayer[Key] | undefined) => onChange(tower.with(i, { ...tower[i], [key]: value }));
    return (
      <GridInput
        label={`Layer ${i + 1} ${name}`}
        notation={notation}
        value={tower[i][key] ?? undefined}
        onChange={set}
        {...more}
      />
    );
  };
}

interface TowerEditorProps extends TowerProps {
  readonly workbook: Workbook;
  readonly suggested: boolean;
  readonly income: number | undefined;
}

export function TowerEditor(props: TowerEditorProps) {
  const { workbook, tower, suggested, income, onChange } = props;
  const confirm = useConfirm();
  const box = layerBoxes(props);
  const reset = async () => {
    const text = "Your layers will be replaced by a suggested tower.";
    if (await confirm({ title: "Reset the tower?", text, action: "Reset" })) onChange(undefined);
  };
  const reader = useTableReader(workbook, "Reading the tower", readTower, ({ layers }) => {
    const read = towerOf(layers, income);
    onChange(read);
    const isOfferLost = layers.some(({ offeredRate }, i) => offeredRate && !read[i].offered);
    return isOfferLost
      ? "Read the tower, but not its rates on income. Enter the premium income, and read it again."
      : undefined;
  });

  return (
    <Section title="Tower">
      <InputGrid
        label="Tower"
        headings={["Cover", "xs", "AAD", "Reinst.", "at", ""]}
        columns="minmax(0, 6fr) minmax(0, 6fr) minmax(0, 5fr) minmax(0, 4.6fr) minmax(0, 5.4fr) 24px"
      >
        {tower.map(({ reinstatements }, i) => (
          <Fragment key={`${i} of ${tower.length}`}>
            {box(i, "cover", "cover", spelledOut(COVER), { required: true })}
            {box(i, "deductible", "deductible", RETENTION, { required: true })}
            {box(i, "aad", "AAD", RETENTION, { fallback: 0 })}
            {box(i, "reinstatements", "reinstatements", spelledOut(REINSTATEMENTS), { fallback: "unlimited" })}
            {box(i, "rates", "reinstatement rates", RATES, {
              fallback: typeof reinstatements === "number" ? undefined : [0],
            })}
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
