import { Button } from "@fluentui/react-components";
import { Fragment } from "react";
import type { TowerLayer } from "../../programme/settings";
import { useConfirm } from "../ui/confirm";
import { GridInput, InputGrid } from "../ui/InputGrid";
import { Buttons, Hint, Section } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { COVER, RATES, REINSTATEMENTS, RETENTION, type Notation } from "../../cells/notations";
import { TaskStatus, useTask } from "../ui/task";
import type { Workbook } from "../../cells/workbook";
import { MOST_LAYERS, PLAIN_TERMS, readTower } from "../../readers/tower/read-tower";
import { layerAbove } from "../../programme/tower";

interface TowerEditorProps {
  readonly workbook: Workbook;
  readonly tower: readonly TowerLayer[];
  readonly suggested: boolean;
  /** `undefined` asks for the suggested tower again. */
  readonly onChange: (tower: readonly TowerLayer[] | undefined) => void;
}

export function TowerEditor({ workbook, tower, suggested, onChange }: TowerEditorProps) {
  const numbers = useNumbers();
  const task = useTask();
  const confirm = useConfirm();
  const reset = async () => {
    const text = "Your layers will be replaced by a suggested tower.";
    if (await confirm({ title: "Reset the tower?", text, action: "Reset" })) onChange(undefined);
  };
  const read = () =>
    task.run("Reading the tower", async (options) => {
      const found = readTower(await workbook.readSelection({ ...options, widen: true }), numbers);
      onChange(found.tower);
      return found.ignored.length > 0 ? `Read the tower, without the columns ${found.ignored.join(", ")}.` : undefined;
    });

  const box = <Key extends keyof TowerLayer>(
    i: number,
    key: Key,
    name: string,
    notation: Notation<TowerLayer[Key]>,
  ) => {
    const plain = (PLAIN_TERMS as Partial<TowerLayer>)[key];
    return (
      <GridInput
        label={`Layer ${i + 1} ${name}`}
        notation={notation}
        value={tower[i][key]}
        required={plain === undefined}
        onChange={(value) => onChange(tower.with(i, { ...tower[i], [key]: value ?? plain }))}
      />
    );
  };

  return (
    <Section title="Tower">
      <InputGrid
        label="Tower"
        headings={["Cover", "xs", "AAD", "Reinst.", "at", ""]}
        columns="minmax(0, 6fr) minmax(0, 6fr) minmax(0, 5fr) minmax(0, 4.6fr) minmax(0, 5.4fr) 24px"
      >
        {tower.map((_, i) => (
          <Fragment key={`${i} of ${tower.length}`}>
            {box(i, "cover", "cover", COVER)}
            {box(i, "deductible", "deductible", RETENTION)}
            {box(i, "aad", "AAD", RETENTION)}
            {box(i, "reinstatements", "reinstatements", REINSTATEMENTS)}
            {box(i, "rates", "reinstatement rates", RATES)}
            <Button
              size="small"
              appearance="subtle"
              icon="×"
              aria-label={`Remove layer ${i + 1}`}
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
        <Button size="small" onClick={read}>
          Use selected tower
        </Button>
        {!suggested && (
          <Button size="small" onClick={reset}>
            Reset
          </Button>
        )}
      </Buttons>
      <TaskStatus task={task} />
    </Section>
  );
}
