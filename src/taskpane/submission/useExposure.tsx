import { useCallback, useEffect, useMemo, useState, type ReactNode } from "react";
import { WorkbookError, type ReadOptions, type Workbook } from "../../cells/workbook";
import { attempt, type Outcome } from "../../core/outcome";
import { finish } from "../../core/work";
import type { TableSource } from "../../programme/draft/draft";
import { exposureOf, type Tables } from "../../programme/draft/exposure";
import { isSame } from "../../programme/fingerprint";
import { tableChanges } from "../../programme/draft/revisions/exposure";
import { exposureModelOf, type ExposureModel } from "../../programme/exposure";
import type { Exposure } from "../../programme/programme";
import { readExposure, type ExposureChoices, type ExposureReading } from "../../readers/profile/read-exposure";
import { loadTable, type ReadTable } from "../../sheets/source/tables";
import type { DraftProps } from "../settings/draft-fields";
import { useNumbers } from "../ui/locale";
import { messageOf, TaskStatus, useTask } from "../ui/task";
import { MOST_ROWS_WATCHED, useWatch, type Watch } from "./watch";

export type ReadExposure = ReadTable<ExposureChoices, ExposureReading>;

export interface KeptExposure {
  /** Of each part that has a table, once that is read. */
  readonly read: readonly (ReadExposure | undefined)[];
  readonly tables: Tables;
  /** Missing if the draft has none. */
  readonly exposure?: Outcome<{ readonly exposure: Exposure; readonly model: ExposureModel }>;
  /** Hands over a table that has just been read, before its source goes into the draft. */
  readonly hold: (table: ReadExposure) => void;
  readonly watch: Watch;
  readonly notice: ReactNode;
}

/** The draft's exposure. A table is read whenever its source is new. */
export function useExposure(
  workbook: Workbook,
  { draft, update }: DraftProps,
  income: number | undefined,
): KeptExposure {
  const given = draft.exposure;
  const numbers = useNumbers();
  const [held, setHeld] = useState({ bySource: new WeakMap<TableSource, ReadExposure>() });
  const holdAs = useCallback(
    (source: TableSource, table: ReadExposure) =>
      setHeld(({ bySource }) => ({ bySource: bySource.set(source, table) })),
    [],
  );
  const read = useList((given?.parts ?? []).map(({ source }) => source && held.bySource.get(source)));
  const unread = given?.parts.find(({ source }, i) => source && !read[i])?.source;
  const task = useTask();
  const { run, cancel } = task;
  useEffect(() => {
    if (!unread) return cancel();
    run("Reading the exposure", async (options) => {
      const table = await loadTable(workbook, unread, readExposure, options).catch((error: unknown) => {
        throw new WorkbookError(`The exposure could not be read. ${messageOf(error)}`);
      });
      options.signal.throwIfAborted();
      holdAs(unread, table);
    });
  }, [workbook, unread, run, cancel, holdAs]);

  const hold = useCallback((table: ReadExposure) => holdAs(table.source, table), [holdAs]);
  const tables = useMemo(() => read.map((each) => each?.reading.table), [read]);
  const watch = useWatch({
    look: useMemo(() => {
      if (!read.some(Boolean)) return undefined;
      return async (options: ReadOptions) => {
        const now: (ReadExposure | undefined)[] = [];
        for (const each of read) now.push(each && (await loadTable(workbook, each.source, readExposure, options)));
        return now.every((each, i) => isSame(figuresOf(each), figuresOf(read[i]))) ? undefined : now;
      };
    }, [workbook, read]),
    isLarge: read.some((each) => each && each.source.block.rows > MOST_ROWS_WATCHED),
    isFresh: true,
    name: "the exposure",
    text: "The exposure's cells have changed since the pane read them.",
    changes: (now) =>
      now.flatMap((each, i) => {
        const [before, table] = [tables[i], each?.reading.table];
        return before && table ? tableChanges(before, table, numbers) : [];
      }),
    actions: (now): Record<string, () => void> => {
      if (!now || !given) return {};
      const take = () => {
        for (const table of now) if (table) hold(table);
        update({
          exposure: {
            ...given,
            parts: given.parts.map((part, i) =>
              now[i] ? { ...part, source: now[i].source, model: now[i].reading.model } : part,
            ),
          },
        });
      };
      return { "Read them again": take };
    },
  });
  const exposure = useMemo(
    () =>
      given &&
      attempt(() => {
        const exposure = exposureOf(given, tables, income);
        return { exposure, model: finish(exposureModelOf(exposure, income)) };
      }),
    [given, tables, income],
  );
  return { read, tables, exposure, hold, watch, notice: <TaskStatus task={task} /> };
}

const figuresOf = (table: ReadExposure | undefined) => table?.reading.table ?? table?.reading.curve;

/** The same list for as long as its entries are the same. */
function useList<T>(entries: readonly T[]): readonly T[] {
  const [held, setHeld] = useState(entries);
  if (held.length === entries.length && held.every((entry, i) => entry === entries[i])) return held;
  setHeld(entries);
  return entries;
}
