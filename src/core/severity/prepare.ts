// A large model builds its tables when it is first asked, which can take seconds. Work that may be paused asks first.
import type { Work } from "../work";
import type { Severity } from "./severity";

/** Whether `prepare` has anything to do. */
export function isLarge(severity: Severity): boolean {
  return severity.prepare !== undefined;
}

/** Does, in short steps, the work that questions between two amounts would do at once. It changes no answer. */
export function* prepare(severity: Severity, from = 0, to = Infinity): Work<void> {
  if (severity.prepare) yield* severity.prepare(from, to);
}
