import { useState, type ReactNode } from "react";
import { WorkbookError, type Area, type ReadOptions, type Workbook } from "../../cells/workbook";
import type { Remark } from "../../readers/table/remarks";
import { tableOptions, type PlaceOptions } from "../../sheets/source/tables";
import { Remarks } from "./Remarks";
import { TaskStatus, useTask } from "./task";

interface Reading<Choices> {
  readonly questions: readonly Remark<Choices>[];
  readonly notes: readonly Remark<Choices>[];
}

/** The selected block, or the table around the selected cell. */
export async function selectedTable(workbook: Workbook, options: ReadOptions): Promise<Area> {
  const areas = await workbook.readSelection({ ...options, widen: true });
  if (areas.length === 0) throw new WorkbookError("The selection is empty. Select the table first.");
  if (areas.length > 1) throw new WorkbookError("Select the table as one block of cells.");
  return areas[0];
}

/**
 * Reads the selection with a reader, puts its questions to the user, and hands over each reading that has none. A text
 * that `onRead` returns is shown.
 */
export function useTableReader<Choices extends object, Result extends Reading<Choices>>(
  workbook: Workbook,
  label: string,
  read: (cells: Area["values"], options: PlaceOptions & Choices) => Result,
  onRead: (result: Result) => unknown,
): { start: (choices: Choices) => void; status: ReactNode } {
  const task = useTask();
  const [last, setLast] = useState<{ area: Area; choices: Choices; result: Result }>();
  const examine = (area: Area, choices: Choices) => {
    const result = read(area.values, { ...tableOptions(area), ...choices });
    setLast({ area, choices, result });
    return result.questions.length === 0 && onRead(result);
  };
  return {
    start: (choices) =>
      task.run(label, async (options) => {
        setLast(undefined);
        return examine(await selectedTable(workbook, options), choices);
      }),
    status: (
      <>
        <TaskStatus task={task} />
        {last && last.result.questions.length + last.result.notes.length > 0 && (
          <Remarks
            questions={last.result.questions}
            notes={last.result.notes}
            onChoose={(more) => task.run(label, async () => examine(last.area, { ...last.choices, ...more }))}
          />
        )}
      </>
    ),
  };
}
