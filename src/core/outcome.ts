import { InputError, NoAnswerError } from "./errors";
import type { Work } from "./work";

/** A result, or the error that tells the user why there is none. */
export type Outcome<T> = T | Error;

export function attempt<T>(compute: () => T): Outcome<T> {
  try {
    return compute();
  } catch (error) {
    return expected(error);
  }
}

export function* attemptWork<T>(work: Work<T>): Work<Outcome<T>> {
  try {
    return yield* work;
  } catch (error) {
    return expected(error);
  }
}

/** The result, for use inside another attempt, which then fails for the same reason. */
export function need<T>(outcome: Outcome<T>): T {
  if (outcome instanceof Error) throw outcome;
  return outcome;
}

/** Work whose outcome serves all who ask for it, one after the other. The first does it. */
export function shared<T>(work: Work<T>): () => Work<T> {
  let done: { outcome: Outcome<T> } | undefined;
  return function* () {
    return need((done ??= { outcome: yield* attemptWork(work) }).outcome);
  };
}

export function orNothing<T>(outcome: Outcome<T>): T | undefined {
  return outcome instanceof Error ? undefined : outcome;
}

function expected(error: unknown): Error {
  if (error instanceof InputError || error instanceof NoAnswerError) return error;
  throw error;
}
