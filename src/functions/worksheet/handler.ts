// The one way in and out of every worksheet function.
import { InputError } from "../../core/errors";
import type { Work } from "../../core/work";
import { broadcast, isSpread, isWork, Spread } from "./broadcast";
import { Cells, type Range } from "./cells";
import type { Definition, Once, Result } from "./define";
import { toCellError, toOutput, type Output } from "./results";

/** Excel passes the ranges, `null` for an omitted one, and then the invocation. */
export type Handler = (...given: unknown[]) => Output | Promise<Output>;

/** Excel restarts an add-in that holds the thread for five seconds, and the pane shares that thread. */
const MILLISECONDS_PER_SLICE = 100;

export function handlerFor(definition: Definition): Handler {
  const names = Object.keys(definition.args);
  // One layout for all arguments keeps the loop below fast.
  const parameters = Object.values(definition.args).map(({ help, broadcast, omitted, read, fromNumber }) => ({
    help,
    broadcast,
    omitted,
    read,
    fromNumber,
  }));
  // Copying a template gives every call's values one layout, which is faster than adding them by name.
  const template = Object.fromEntries(names.map((name) => [name, undefined]));

  return (...given) => {
    try {
      const values: Record<string, unknown> = { ...template };
      const spreads: Spread[] = [];
      for (let i = 0; i < names.length; i++) {
        const argument = parameters[i];
        if (given[i] === null || given[i] === undefined) {
          if (!argument.omitted) throw new InputError(`${names[i]} is missing. ${argument.help}`);
          values[names[i]] = argument.omitted.value;
          continue;
        }
        const value = onlyValue(given[i]);
        if (argument.fromNumber && typeof value === "number" && value > 0 && value < Infinity) {
          values[names[i]] = argument.fromNumber(value);
          continue;
        }
        const cells = Cells.of(names[i], given[i] as Range);
        if (isSpread(argument, cells)) spreads.push(new Spread(argument, cells));
        else values[names[i]] = argument.read(cells);
      }
      const invocation = given[names.length] as CustomFunctions.CancelableInvocation | undefined;
      const cancelable = definition.cancelable ? invocation : undefined;
      if (spreads.length > 0) {
        const once = remembering();
        return inSlices(
          broadcast(spreads, values, () => definition.run(values, once)),
          cancelable,
        );
      }
      const outcome = definition.run(values, justCompute);
      return isWork(outcome) ? inSlices(outputOf(outcome), cancelable) : toOutput(outcome);
    } catch (error) {
      throw toCellError(error);
    }
  };
}

function onlyValue(range: unknown): unknown {
  return Array.isArray(range) && range.length === 1 && range[0]?.length === 1 ? range[0][0] : undefined;
}

const justCompute: Once = (compute) => compute();

/** Remembers a failure too, so that a bad list is not read again for every element. */
function remembering(): Once {
  let recall: (() => unknown) | undefined;
  return <T>(compute: () => T) => {
    try {
      if (!recall) {
        const value = compute();
        recall = () => value;
      }
    } catch (error) {
      recall = () => {
        throw error;
      };
    }
    return recall() as T;
  };
}

function* outputOf(work: Work<Result>): Work<Output> {
  return toOutput(yield* work);
}

/** Short work is answered at once. Longer work gives the thread back between slices, and stops when cancelled. */
function inSlices(work: Work<Output>, invocation?: CustomFunctions.CancelableInvocation): Output | Promise<Output> {
  const slice = () => {
    const end = Date.now() + MILLISECONDS_PER_SLICE;
    let step = work.next();
    while (!step.done && Date.now() < end) step = work.next();
    return step.done ? step.value : undefined;
  };
  const rest = async () => {
    let cancelled = false;
    if (invocation) invocation.onCanceled = () => (cancelled = true);
    for (;;) {
      await new Promise((resume) => setTimeout(resume, 0));
      if (cancelled) throw new InputError("The calculation was cancelled.");
      const output = slice();
      if (output) return output;
    }
  };
  return slice() ?? rest().catch((error: unknown) => Promise.reject(toCellError(error)));
}
