// The one way from a script into the core. It reads each argument by its kind, and runs long work to its end.
import { InputError, NoAnswerError } from "../core/errors";
import { finish, type Work } from "../core/work";
import type { Kind, KindOf } from "./kinds";

/** For each argument, in order, an object of one member: its name and its kind. */
type Declared<Values> = { [Place in keyof Values]-?: Readonly<Record<string, KindOf<Values[Place]>>> };
type Taken<Argument> = Argument[keyof Argument] extends Kind<unknown, infer Takes> ? Takes : never;
type Arguments<Values, Kinds> = { [Place in keyof Values]: Place extends keyof Kinds ? Taken<Kinds[Place]> : never };
type Finished<Result> = Result extends Work<infer T> ? T : Result;

const declarations = new WeakMap<object, readonly string[]>();

/** The names of a function's arguments; nothing if it does not go through the boundary. */
export const argumentsOf = (exported: object) => declarations.get(exported);

/** A function of the core as a script calls it: `checked(pareto, { threshold: number }, { alpha: number })`. */
export function checked<Values extends unknown[], Result, Kinds extends Declared<Values> & unknown[]>(
  run: (...values: Values) => Result,
  ...declared: Kinds
): (...args: Arguments<Values, Kinds>) => Finished<Result> {
  const kinds = (declared as Record<string, Kind<unknown>>[]).flatMap((argument) => Object.entries(argument));
  const names = kinds.map(([name]) => name);
  const exported = (...args: unknown[]) => {
    refuseSurplus(args, names);
    const started = run(...(kinds.map(([name, kind], place) => kind(args[place], name)) as Values));
    // A script has no thread to share.
    const result = isWork(started) ? finish(started) : started;
    if (Number.isNaN(result)) throw new NoAnswerError("The result is no number. Check for extreme values.");
    return result as Finished<Result>;
  };
  declarations.set(exported, names);
  return exported;
}

/** An AAD after the layer, where a worksheet function has it, would be ignored. */
function refuseSurplus(args: readonly unknown[], names: readonly string[]): void {
  const isMapping = names.length === 1 && Number.isInteger(args[1]);
  // `texts.map(readSeverity)` passes each one's place too.
  if (isMapping || args.findLastIndex((each) => each !== undefined && each !== null) < names.length) return;
  throw new InputError(`There are ${args.length} arguments, but this function takes only: ${names.join(", ")}.`);
}

function isWork(result: unknown): result is Work<unknown> {
  return (result as Partial<Record<symbol, unknown>> | undefined)?.[Symbol.toStringTag] === "Generator";
}
