// A large model builds its tables when it is first asked, which can take seconds. Work that may be paused asks first.
import type { Work } from "../work";
import type { Severity } from "./severity";
import { Stretch } from "./stretch";

/** Whether `prepare` has anything to do. */
export function isLarge(severity: Severity): boolean {
  return severity.prepare !== undefined;
}

/** Does, in short steps, the work that questions between two amounts would do at once. It changes no answer. */
export function* prepare(severity: Severity, from = 0, to = Infinity): Work<void> {
  if (severity.prepare) yield* severity.prepare(from, to);
}

/** The answer to a question about a range of amounts: at once for a small model, as work for a large one. */
export function whenPrepared<T>(severity: Severity, from: number, to: number, answer: () => T): T | Work<T> {
  return isLarge(severity) ? after([prepare(severity, from, to)], answer) : answer();
}

/** The same for a wrapper that cuts the severity at some amounts, which only an event table has to work for. */
export function whenCuttable<T>(severity: Severity, cuts: readonly number[], wrap: () => T): T | Work<T> {
  if (!isLarge(severity)) return wrap();
  const works = severity.parts.flatMap(({ shape }) =>
    shape instanceof Stretch && shape.law.size ? cuts.map((cut) => shape.prepare(cut, cut)) : [],
  );
  return after(works, wrap);
}

function* after<T>(works: readonly Work<void>[], answer: () => T): Work<T> {
  for (const work of works) yield* work;
  return answer();
}
