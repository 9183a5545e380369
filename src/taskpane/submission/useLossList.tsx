import { useCallback, useEffect, useMemo, useRef, useState, type ReactNode } from "react";
import { WorkbookError, type ReadOptions, type Workbook } from "../../cells/workbook";
import { FOR_ANOTHER_LIST, type Draft } from "../../programme/draft/draft";
import { isSame } from "../../programme/fingerprint";
import { isUpdate, lossChanges, sameLosses } from "../../programme/draft/revisions/losses";
import { keysOf } from "../../programme/programme";
import type { LossList } from "../../readers/losses/loss-list";
import { loadLossList } from "../../sheets/source/load";
import type { DraftProps } from "../settings/draft-fields";
import { useNumbers } from "../ui/locale";
import { Warnings } from "../ui/Notice";
import { messageOf, TaskStatus, useTask } from "../ui/task";
import type { Tell } from "./report";
import { MOST_ROWS_WATCHED, useWatch, type Watch } from "./watch";

interface Kept {
  readonly list?: LossList;
  readonly choose: (list: LossList | undefined) => void;
  readonly watch: Watch;
  /** The progress of reading the saved list, or word that the sheet no longer holds the list. */
  readonly notice: ReactNode;
}

/** The list in use. A source that the user did not choose here is read, and `onRestored` is called once it is first there. */
export function useLossList(
  workbook: Workbook,
  { draft, update }: DraftProps,
  tell: Tell,
  onRestored: () => void,
): Kept {
  const { source } = draft;
  const numbers = useNumbers();
  const [held, setHeld] = useState<{ source: Draft["source"]; list: LossList }>();
  const previous = useRef<typeof held>(undefined);
  const latest = useRef(draft);
  useEffect(() => void (latest.current = draft));
  const task = useTask();
  const { run, cancel } = task;

  const choose = useCallback(
    (list: LossList | undefined) => {
      cancel();
      const next = list && { list, source: list.source };
      setHeld(next);
      if (!next) return;
      const before = previous.current?.list;
      previous.current = next;
      const cleared = before && !isUpdate(before, next.list) ? clearedOf(latest.current) : {};
      update({ source: next.source, ...(before && !isUpdate(before, next.list) && FOR_ANOTHER_LIST) });
      if (Object.keys(cleared).length > 0) {
        const changes = ["Its threshold, period, marks, indexation, scaling and development start afresh."];
        tell({
          text: "This looks like another list.",
          changes,
          undo: { label: "Keep my choices", act: () => update(cleared) },
        });
      } else if (before && before.examined?.areas !== next.list.examined?.areas) {
        tell({
          text: "Against the list before, these losses differ:",
          changes: lossChanges(before, next.list, numbers),
        });
      }
    },
    [cancel, update, tell, numbers],
  );

  useEffect(() => {
    if (!source) cancel();
    if (!source || isSame(source, previous.current?.source)) return;
    run("Reading the losses", async (options) => {
      const list = await loadLossList(workbook, source, options).catch((error: unknown) => {
        throw new WorkbookError(`The losses of the saved pricing could not be read. ${messageOf(error)}`);
      });
      options.signal.throwIfAborted();
      if (!previous.current) onRestored();
      setHeld((previous.current = { source, list }));
    });
  }, [workbook, source, run, cancel, onRestored]);

  const list = source && isSame(source, held?.source) ? held?.list : undefined;
  const watch = useWatch({
    look: useMemo(
      () =>
        list &&
        ((options: ReadOptions) =>
          loadLossList(workbook, list.source, options).then((now) => (sameLosses(list, now) ? undefined : now))),
      [workbook, list],
    ),
    isLarge: (list?.losses.length ?? 0) > MOST_ROWS_WATCHED,
    isFresh: true,
    name: "the losses",
    text: "The losses in the sheet have changed since the pane read them.",
    changes: (now) => (list ? lossChanges(list, now, numbers) : []),
    actions: (now): Record<string, () => void> => (now ? { "Read them again": () => choose(now) } : {}),
  });
  const notice = (
    <>
      <TaskStatus task={task} />
      <Warnings texts={list?.warnings ?? []} />
    </>
  );
  return { list, choose, watch, notice };
}

/** The choices that another list would clear. */
function clearedOf(draft: Draft): Partial<Draft> {
  const members = keysOf(FOR_ANOTHER_LIST as Required<Draft>).filter(
    (member) => draft[member] !== FOR_ANOTHER_LIST[member],
  );
  return Object.fromEntries(members.map((member) => [member, draft[member]]));
}
