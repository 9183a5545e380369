import { Button } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import { WorkbookError, type Area, type ReadOptions, type Workbook } from "../../cells/workbook";
import type { TableSource } from "../../programme/draft/draft";
import { isSame } from "../../programme/draft/fingerprint";
import type { Remarked, TableChoices } from "../../readers/table/named-table";
import { readSelected, readTable, type Reader, type ReadTable } from "../../sheets/source/tables";
import { Buttons, Hint } from "./layout";
import { Remarks } from "./Remarks";
import { TaskStatus, useTask } from "./task";

/** The selected block, or the table around the selected cell. */
export async function selectedTable(workbook: Workbook, options: ReadOptions): Promise<Area> {
  const areas = await workbook.readSelection({ ...options, widen: true });
  if (areas.length === 0) throw new WorkbookError("The selection is empty. Select the table first.");
  if (areas.length > 1) throw new WorkbookError("Select the table as one block of cells.");
  return areas[0];
}

/** Says that the answers given for the table before hold for this one, and lets the user take them back. */
export function KeptAnswers({ onAsk }: { readonly onAsk: () => void }) {
  return (
    <Buttons>
      <Hint>Your earlier answers are kept.</Hint>
      <Button size="small" onClick={onAsk}>
        Ask again
      </Button>
    </Buttons>
  );
}

/**
 * Reads the selection with a reader, puts its questions to the user, and hands over each reading that has none. The
 * answers for the `earlier` table hold where they can.
 */
export function useTableReader<Choices extends TableChoices, Reading extends Remarked<Choices>>(
  workbook: Workbook,
  label: string,
  read: Reader<Choices, Reading>,
  earlier: TableSource<Choices> | undefined,
  onRead: (table: ReadTable<Choices, Reading>) => void,
): { start: (choices: Choices) => void; status: ReactNode } {
  const task = useTask();
  const [last, setLast] = useState<{ table: ReadTable<Choices, Reading>; unanswered?: Choices }>();
  const take = (table: ReadTable<Choices, Reading>, unanswered?: Choices) => {
    setLast({ table, unanswered });
    if (table.reading.questions.length === 0) onRead(table);
  };
  const start = (choices: Choices) =>
    task.run(label, async (options) => {
      setLast(undefined);
      const table = await readSelected(
        workbook,
        await selectedTable(workbook, options),
        read,
        { choices, earlier },
        options,
      );
      options.signal.throwIfAborted();
      take(table, isSame(table.source.choices, choices) ? undefined : choices);
    });
  const status = () => {
    if (!last) return null;
    const { table, unanswered } = last;
    const { area, source, reading } = table;
    const again = (choices: Choices) =>
      task.run(label, async () => take(readTable(area, { ...source, choices }, read)));
    return (
      <>
        {unanswered && <KeptAnswers onAsk={() => again(unanswered)} />}
        {reading.questions.length + reading.notes.length > 0 && (
          <Remarks {...reading} onChoose={(more) => again({ ...source.choices, ...more })} />
        )}
      </>
    );
  };
  return {
    start,
    status: (
      <>
        <TaskStatus task={task} />
        {status()}
      </>
    ),
  };
}
