import { Button } from "@fluentui/react-components";
import { useCallback, useEffect, useRef, useState, type ReactNode } from "react";
import { loadLossList } from "../sheets/source/load";
import type { LossList } from "../readers/losses/loss-list";
import { FOR_ANOTHER_LIST, type Settings, type Update } from "../programme/settings";
import { sameLosses } from "../sheets/pricing/loss-cells";
import { Notice } from "./ui/Notice";
import { messageOf, TaskStatus, useTask } from "./ui/task";
import { WorkbookError, type Workbook } from "../cells/workbook";

/** A longer list is read again only on request and before a sheet is written, since reading it takes seconds. */
const MOST_LOSSES_WATCHED = 20_000;

interface Kept {
  readonly list?: LossList;
  readonly choose: (list: LossList | undefined) => void;
  /** The progress of reading the saved list, or word that the sheet no longer holds the list. */
  readonly notice: ReactNode;
}

/** The list in use. It is read from the saved settings at the start, and `onRestored` is called once it is there. */
export function useLossList(
  workbook: Workbook,
  opened: Settings | undefined,
  update: Update,
  onRestored: () => void,
): Kept {
  const [list, setList] = useState<LossList>();
  const [changed, setChanged] = useState<{ from: LossList; to: LossList }>();
  const previous = useRef<LossList>(undefined);
  const task = useTask();

  const { run, cancel } = task;

  const choose = useCallback(
    (next: LossList | undefined) => {
      cancel();
      setList(next);
      if (!next) return;
      update({ source: next.source, ...(previous.current && !overlap(previous.current, next) && FOR_ANOTHER_LIST) });
      previous.current = next;
    },
    [cancel, update],
  );

  useEffect(() => {
    const source = opened?.source;
    if (!source) return;
    run("Reading the losses", async (options) => {
      const saved = await loadLossList(workbook, source, options).catch((error: unknown) => {
        throw new WorkbookError(`The losses of the saved pricing could not be read. ${messageOf(error)}`);
      });
      options.signal.throwIfAborted();
      setList((previous.current = saved));
      onRestored();
    });
  }, [workbook, opened, run, onRestored]);

  // The workbook sends no word of edits, so the pane looks when the user comes back to it.
  useEffect(() => {
    if (!list || list.losses.length > MOST_LOSSES_WATCHED) return undefined;
    const look = () =>
      loadLossList(workbook, list.source).then(
        (now) => setChanged(sameLosses(list, now) ? undefined : { from: list, to: now }),
        // A cell in edit mode, say. Writing a sheet looks again, and reports it.
        () => undefined,
      );
    addEventListener("focus", look);
    return () => removeEventListener("focus", look);
  }, [workbook, list]);

  const notice = (
    <>
      <TaskStatus task={task} />
      {changed && changed.from === list && (
        <Notice
          intent="warning"
          actions={
            <Button size="small" onClick={() => choose(changed.to)}>
              Read them again
            </Button>
          }
        >
          The losses in the sheet have changed since the pane read them.
        </Notice>
      )}
    </>
  );
  return { list, choose, notice };
}

/** Whether one list is an update of the other: most losses of the shorter are in the longer. */
function overlap(a: LossList, b: LossList): boolean {
  const [shorter, longer] = [a.losses, b.losses].sort((x, y) => x.length - y.length);
  const amounts = new Set(longer);
  return 2 * shorter.filter((loss) => amounts.has(loss)).length > shorter.length;
}
