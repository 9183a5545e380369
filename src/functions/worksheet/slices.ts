// Long work, run in slices between which Excel and the page have the thread.
import type { Work } from "../../core/work";

/** The pane stays smooth, and the pauses cost about 1% of the work. Excel restarts an add-in after five seconds. */
const SLICE_MS = 40;

interface SliceOptions {
  readonly signal?: Pick<AbortSignal, "throwIfAborted">;
  readonly onProgress?: (share: number) => void;
}

/** Runs until the work ends or a slice is over. */
export function oneSlice<T>(work: Work<T>): IteratorResult<number, T> {
  const end = Date.now() + SLICE_MS;
  let step = work.next();
  while (!step.done && Date.now() < end) step = work.next();
  return step;
}

export async function inSlices<T>(work: Work<T>, { signal, onProgress }: SliceOptions): Promise<T> {
  for (;;) {
    signal?.throwIfAborted();
    const step = oneSlice(work);
    if (step.done) return step.value;
    onProgress?.(step.value);
    await pause();
  }
}

/**
 * A hidden page, as behind a closed pane, gets a timer about once a second, but messages at once. Each pause has a
 * channel of its own: in Node an open port keeps the process alive, and one that posts to itself starves the timers.
 */
export function pause(): Promise<void> {
  return new Promise((resume) => {
    if (typeof MessageChannel === "undefined") return void setTimeout(resume);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resume();
    };
    port2.postMessage(undefined);
  });
}
