/**
 * A long computation that can be paused or dropped. It yields the share done so far, from 0 to 1, at least every
 * few tens of milliseconds, and returns its result.
 */
export type Work<T> = Generator<number, T, void>;

/** Runs the work to its end without pausing. */
export function finish<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
