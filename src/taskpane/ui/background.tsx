import { Button } from "@fluentui/react-components";
import { useEffect, useState, type ReactNode } from "react";
import type { Work } from "../../core/work";
import { Notice } from "./Notice";
import { inSlices } from "../../functions/worksheet/slices";
import { messageOf, Progress } from "./task";

export interface Background<T> {
  /** The result for the present inputs, once it is there. */
  readonly result?: T;
  /** The latest result, which may be for earlier inputs. */
  readonly latest?: T;
  /** The progress with its Cancel button, or what went wrong. */
  readonly status: ReactNode;
}

/**
 * Runs work between the user's actions, afresh whenever `start` (which must be memoised) changes and has then stayed
 * the same for `restMs`.
 */
export function useBackground<T>(label: string, start: (() => Work<T>) | undefined, restMs = 0): Background<T> {
  const [done, setDone] = useState<{ start: typeof start; result: T }>();
  const [state, setState] = useState<{ start: typeof start; share?: number; stopped?: string }>();
  const { share, stopped } = (state?.start === start && state) || {};
  const finished = done?.start === start;
  const idle = !start || finished || stopped !== undefined;

  useEffect(() => {
    if (idle) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    const timer = setTimeout(() => {
      inSlices(start(), { signal, onProgress: (next) => setState({ start, share: next }) }).then(
        (result) => setDone({ start, result }),
        (error: unknown) => signal.aborted || setState({ start, stopped: messageOf(error) }),
      );
    }, restMs);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [start, idle, restMs]);

  const again = (
    <Button size="small" onClick={() => setState(undefined)}>
      Calculate
    </Button>
  );
  const cancel = () => setState({ start, stopped: "Cancelled." });
  return {
    result: finished ? done?.result : undefined,
    latest: done?.result,
    status: stopped ? (
      <Notice intent="warning" actions={again}>
        {stopped}
      </Notice>
    ) : (
      !idle && <Progress label={label} share={share} onCancel={cancel} />
    ),
  };
}
