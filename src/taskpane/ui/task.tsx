import { Button, Field, ProgressBar } from "@fluentui/react-components";
import { useCallback, useEffect, useRef, useState } from "react";
import { WorkbookError, type ReadOptions } from "../../cells/workbook";
import { Notice } from "./Notice";

/** What a button set going: one piece of work at a time, with its progress and its outcome. */
export interface Task {
  /** Cancels the work under way. A text that `work` resolves to is shown as its success, a rejection as an error. */
  run(label: string, work: (options: Required<ReadOptions>) => Promise<unknown>): void;
  cancel(): void;
  readonly running?: { readonly label: string; readonly share?: number };
  readonly outcome?: { readonly intent: "success" | "error"; readonly message: string };
}

export function useTask(): Task {
  const [state, setState] = useState<Pick<Task, "running" | "outcome">>({});
  const current = useRef<AbortController>(undefined);
  const cancel = useCallback(() => {
    current.current?.abort();
    setState({});
  }, []);
  const run = useCallback<Task["run"]>((label, work) => {
    current.current?.abort();
    const { signal } = (current.current = new AbortController());
    const update = (next: typeof state) => signal.aborted || setState(next);
    update({ running: { label } });
    work({ signal, onProgress: (share) => update({ running: { label, share } }) }).then(
      (message) => update(typeof message === "string" ? { outcome: { intent: "success", message } } : {}),
      (error: unknown) => update({ outcome: { intent: "error", message: messageOf(error) } }),
    );
  }, []);
  useEffect(() => () => current.current?.abort(), []);
  return { ...state, run, cancel };
}

export function messageOf(error: unknown): string {
  // The host's errors come from another frame, where they are no instances of this one's Error.
  return error instanceof Error || error instanceof WorkbookError ? error.message : String(error);
}

export function TaskStatus({ task }: { readonly task: Task }) {
  if (task.running) return <Progress {...task.running} onCancel={task.cancel} />;
  return task.outcome ? <Notice intent={task.outcome.intent}>{task.outcome.message}</Notice> : null;
}

interface ProgressProps {
  readonly label: string;
  /** From 0 to 1, if it is known. */
  readonly share?: number;
  readonly onCancel: () => void;
}

/** It appears after a moment, so that quick work does not flicker. */
export function Progress({ label, share, onCancel }: ProgressProps) {
  const [late, setLate] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setLate(true), 250);
    return () => clearTimeout(timer);
  }, []);
  return (
    <div aria-busy style={{ display: late ? "flex" : "none", gap: 8, alignItems: "end" }}>
      <Field label={label} size="small" style={{ flexGrow: 1 }}>
        <ProgressBar value={share} thickness="large" />
      </Field>
      <Button size="small" onClick={onCancel}>
        Cancel
      </Button>
    </div>
  );
}
