import type { Work } from "../../core/work";
import type { ReadOptions } from "../../cells/workbook";

const SLICE_MS = 30;

/** Runs work in slices, between which the page can draw and the user can cancel. */
export async function inSlices<T>(work: Work<T>, { signal, onProgress }: ReadOptions): Promise<T> {
  for (let since = performance.now(); ;) {
    signal?.throwIfAborted();
    const step = work.next();
    if (step.done) return step.value;
    if (performance.now() - since < SLICE_MS) continue;
    onProgress?.(step.value);
    await new Promise((resolve) => setTimeout(resolve));
    since = performance.now();
  }
}
