import { Button } from "@fluentui/react-components";
import type { Workbook } from "../../cells/workbook";
import { sum } from "../../core/numerics/arrays";
import type { PartDraft } from "../../programme/draft/draft";
import { needsCurve } from "../../programme/exposure";
import { EXPOSURE_FIELDS } from "../../programme/fields/fields";
import type { ExposureTable } from "../../readers/profile/read-exposure";
import { severityIn } from "../../sheets/source/models";
import { FieldInput, NumberField } from "../ui/fields";
import { Buttons, Hint } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { CURVE } from "../ui/notations";
import { TaskStatus, useTask } from "../ui/task";

export const TITLES = { profile: "Risk profile", policies: "Policies", events: "Event table" };

interface TableProps {
  readonly workbook: Workbook;
  readonly part: PartDraft;
  readonly origin: string;
  readonly table: ExposureTable;
  readonly set: (change: PartDraft) => void;
}

/** What was read, and the fields for what the table lacks. */
export function TableFields({ workbook, part, origin, table, set }: TableProps) {
  const numbers = useNumbers();
  const task = useTask();
  if (table.kind === "events") {
    const { rates, means, sds } = table;
    return (
      <Hint>
        {origin}: {numbers.amount(rates.length)} events, {sds ? "with" : "without"} secondary uncertainty. Average
        annual loss {numbers.amount(sum(rates.map((rate, i) => rate * means[i])))}.
      </Hint>
    );
  }
  const name = needsCurve(table) ? "Curve" : "Severity";
  const pick = () =>
    task.run("Reading the cells", async (options) => set({ curve: severityIn(await workbook.readSelection(options)) }));
  return (
    <>
      <Hint>
        {origin}: {numbers.amount(table.premiums.length)} rows, with a premium of {numbers.amount(sum(table.premiums))}.
      </Hint>
      {!table.lossRatios && (
        <FieldInput
          field={EXPOSURE_FIELDS.lossRatio}
          value={part.lossRatio}
          onChange={(lossRatio) => set({ lossRatio })}
        />
      )}
      {!table.curves && (
        <>
          <NumberField label={name} notation={CURVE} value={part.curve} onChange={(curve) => set({ curve })} />
          <Buttons>
            <Button size="small" onClick={pick}>
              Use selected {name.toLowerCase()}
            </Button>
          </Buttons>
          <TaskStatus task={task} />
          <Hint>
            {needsCurve(table)
              ? "A Swiss Re c, such as 3, or the text of a damage ratio's model, as from RE.CURVE_TABLE."
              : "The text of the ground-up loss's model, as from RE.LOGNORMAL or RE.CURVE_TABLE."}
          </Hint>
        </>
      )}
    </>
  );
}
