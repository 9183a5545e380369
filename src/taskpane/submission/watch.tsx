// Whether the user's tables still say what the pane has taken from them.
import { Button } from "@fluentui/react-components";
import { useCallback, useContext, useEffect, useState, type ReactNode } from "react";
import { WorkbookError, type ReadOptions } from "../../cells/workbook";
import { Notice } from "../ui/Notice";
import { messageOf } from "../ui/task";
import { ChangeList } from "./report";
import { MomentContext } from "./useSheets";

/** A longer table is read again only on request and before a sheet is written, since reading it takes seconds. */
export const MOST_ROWS_WATCHED = 20_000;

export interface Watch {
  /** `unknown` while it is being looked at. */
  readonly state: "same" | "changed" | "unknown";
  /** Looks now, and resolves to whether it is the same. */
  readonly check: (options: ReadOptions) => Promise<boolean>;
  readonly notice: ReactNode;
}

interface Watched<T> {
  /** Resolves to the table as it now stands, if that differs. It must be memoised, and is missing if there is no table. */
  readonly look: ((options: ReadOptions) => Promise<T | undefined>) | undefined;
  readonly isLarge?: boolean;
  /** Whether it has just been read, and so need not be looked at until the next moment. */
  readonly isFresh?: boolean;
  /** "the slip". */
  readonly name: string;
  readonly text: string;
  changes(now: T): readonly string[];
  /** By the label of its button. `now` is missing if the table cannot be read. */
  actions(now: T | undefined): Readonly<Record<string, () => void>>;
}

export function useWatch<T>({ look, isLarge, isFresh, name, text, changes, actions }: Watched<T>): Watch {
  const moment = useContext(MomentContext);
  const [found, setFound] = useState<{ by: typeof look; moment: number; now?: T; failure?: string }>();
  if (isFresh && found?.by !== look) setFound({ by: look, moment });
  const check = useCallback(
    async (options: ReadOptions) => {
      const outcome = await (look?.(options) ?? Promise.resolve(undefined)).then(
        (now) => ({ now, failure: undefined }),
        (error: unknown) => {
          if (error instanceof WorkbookError && error.isPassing) throw error;
          return { now: undefined, failure: messageOf(error) };
        },
      );
      options.signal?.throwIfAborted();
      setFound({ by: look, moment, ...outcome });
      return outcome.now === undefined && outcome.failure === undefined;
    },
    [look, moment],
  );
  const { now, failure, moment: seen } = (found?.by === look && found) || {};
  const isDue = look !== undefined && !isLarge && seen !== moment;
  useEffect(() => {
    if (!isDue) return undefined;
    const controller = new AbortController();
    // A cell is being edited, say. The end of that is another moment.
    check({ signal: controller.signal }).catch(() => undefined);
    return () => controller.abort();
  }, [check, isDue]);

  if (now === undefined && failure === undefined) return { state: isDue ? "unknown" : "same", check, notice: null };
  const buttons = Object.entries(actions(now)).map(([label, act]) => (
    <Button key={label} size="small" onClick={act}>
      {label}
    </Button>
  ));
  const notice = (
    <Notice intent="warning" actions={buttons.length > 0 ? <>{buttons}</> : undefined}>
      {now === undefined ? `The pane can no longer read ${name}. ${failure}` : text}
      {now !== undefined && <ChangeList changes={changes(now)} />}
    </Notice>
  );
  return { state: "changed", check, notice };
}
