import { useCallback, useEffect, useMemo, useRef, useState, type ReactNode } from "react";
import { WorkbookError, type Workbook } from "../../cells/workbook";
import { FOR_ANOTHER_LIST } from "../../programme/draft/draft";
import { isSame } from "../../programme/stored/store";
import type { LossList, LossSource } from "../../readers/losses/loss-list";
import { sameLosses } from "../../sheets/pricing/loss-cells";
import { loadLossList } from "../../sheets/source/load";
import type { Update } from "../settings/draft-fields";
import { messageOf, TaskStatus, useTask } from "../ui/task";
import { MOST_ROWS_WATCHED, useWatch } from "./watch";
import { Warnings } from "../ui/Notice";

interface Kept {
  readonly list?: LossList;
  readonly choose: (list: LossList | undefined) => void;
  /** The progress of reading the saved list, or word that the sheet no longer holds the list. */
  readonly notice: ReactNode;
}

/** The list in use. A source that the user did not choose here is read, and `onRestored` is called once it is there. */
export function useLossList(
  workbook: Workbook,
  source: LossSource | undefined,
  update: Update,
  onRestored: () => void,
): Kept {
  const [held, setHeld] = useState<{ source: LossSource; list: LossList }>();
  const previous = useRef<typeof held>(undefined);
  const task = useTask();
  const { run, cancel } = task;

  const choose = useCallback(
    (list: LossList | undefined) => {
      cancel();
      const next = list && { list, source: list.source };
      setHeld(next);
      if (!next) return;
      update({
        source: next.source,
        ...(previous.current && !overlap(previous.current.list, next.list) && FOR_ANOTHER_LIST),
      });
      previous.current = next;
    },
    [cancel, update],
  );

  useEffect(() => {
    if (!source) cancel();
    if (!source || isSame(source, previous.current?.source)) return;
    run("Reading the losses", async (options) => {
      const list = await loadLossList(workbook, source, options).catch((error: unknown) => {
        throw new WorkbookError(`The losses of the saved pricing could not be read. ${messageOf(error)}`);
      });
      options.signal.throwIfAborted();
      setHeld((previous.current = { source, list }));
      onRestored();
    });
  }, [workbook, source, run, cancel, onRestored]);

  const list = source && isSame(source, held?.source) ? held?.list : undefined;
  const look = useMemo(() => {
    if (!list || list.losses.length > MOST_ROWS_WATCHED) return undefined;
    return () => loadLossList(workbook, list.source).then((now) => (sameLosses(list, now) ? undefined : now));
  }, [workbook, list]);
  const changed = useWatch(look, "The losses in the sheet have changed since the pane read them.", choose);
  const notice = (
    <>
      <TaskStatus task={task} />
      {changed}
      <Warnings texts={list?.warnings ?? []} />
    </>
  );
  return { list, choose, notice };
}

/** Whether one list is an update of the other: most losses of the shorter are in the longer, or most of its claims. */
function overlap(a: LossList, b: LossList): boolean {
  const share = (of: (list: LossList) => readonly unknown[]) => {
    const [shorter, longer] = [of(a), of(b)].sort((x, y) => x.length - y.length);
    const known = new Set(longer);
    return shorter.filter((each) => known.has(each)).length / shorter.length;
  };
  // Claim numbers alone would match two lists that both count from 1.
  const claims = ({ claims = [], dates = [] }: LossList) =>
    claims.flatMap((claim, i) => (claim && dates[i] ? `${claim} ${dates[i]}` : []));
  return share(({ losses }) => losses) > 0.5 || share(claims) > 0.5;
}
