import { useEffect, useMemo, useState, type ReactNode } from "react";
import { WorkbookError, type Workbook } from "../../cells/workbook";
import { attempt, type Outcome } from "../../core/outcome";
import type { Draft, ExposureSource } from "../../programme/draft/draft";
import { exposureOf, type Exposure } from "../../programme/draft/exposure";
import { isSame } from "../../programme/stored/store";
import type { ExposureReading } from "../../readers/profile/read-exposure";
import { loadExposure } from "../../sheets/source/tables";
import { messageOf, TaskStatus, useTask } from "../ui/task";
import { MOST_ROWS_WATCHED, useWatch } from "./watch";

export interface KeptExposure {
  readonly reading?: ExposureReading;
  /** Missing if the draft has none. */
  readonly exposure?: Outcome<Exposure>;
  readonly notice: ReactNode;
}

/** The draft's exposure. Its table is read whenever its source changes. */
export function useExposure(workbook: Workbook, { exposure: draft }: Draft, income: number | undefined): KeptExposure {
  const source = draft?.source;
  const [held, setHeld] = useState<{ source: ExposureSource; reading: ExposureReading }>();
  const task = useTask();
  const { run, cancel } = task;
  useEffect(() => {
    if (!source) return cancel();
    run("Reading the exposure", async (options) => {
      const reading = await loadExposure(workbook, source, options).catch((error: unknown) => {
        throw new WorkbookError(`The exposure could not be read. ${messageOf(error)}`);
      });
      options.signal.throwIfAborted();
      setHeld({ source, reading });
    });
  }, [workbook, source, run, cancel]);

  const reading = held?.source === source ? held?.reading : undefined;
  const look = useMemo(() => {
    if (!source || !reading || source.block.rows > MOST_ROWS_WATCHED) return undefined;
    return () =>
      loadExposure(workbook, source).then((now) =>
        isSame(now.table, reading.table) ? undefined : { source, reading: now },
      );
  }, [workbook, source, reading]);
  const changed = useWatch(look, "The exposure's cells have changed since the pane read them.", setHeld);
  const exposure = useMemo(
    () => draft && attempt(() => exposureOf(draft, reading?.table, income)),
    [draft, reading, income],
  );
  const notice = (
    <>
      <TaskStatus task={task} />
      {changed}
    </>
  );
  return { reading, exposure, notice };
}
