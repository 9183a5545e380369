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

/** Thrown through a computation that needs a costly value. It is no `Error`, whose stack would be dear to record. */
class Wanted {
  constructor(readonly at: number) {}
}

/**
 * Makes work of a search that calls a costly function, such as a root finder. The search runs again from its start for
 * each new value, on those already known, so it must be cheap in itself and have no side effects.
 */
export function* searching<Value, T>(
  costly: (at: number) => Value,
  search: (known: (at: number) => Value) => T,
): Work<T> {
  const values = new Map<number, Value>();
  const known = (at: number) => {
    if (values.has(at)) return values.get(at) as Value;
    throw new Wanted(at) as unknown as Error;
  };
  for (;;) {
    try {
      return search(known);
    } catch (thrown) {
      if (!(thrown instanceof Wanted)) throw thrown;
      values.set(thrown.at, costly(thrown.at));
    }
    yield 0;
  }
}
