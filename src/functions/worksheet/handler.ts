// The one way in and out of every worksheet function.
import { InputError, NoAnswerError } from "../../core/errors";
import type { Work } from "../../core/work";
import { broadcast, isSpread, isWork, Spread } from "./broadcast";
import { Cells } from "./cells";
import type { Definition, Once, Result } from "./define";
import { refuseLostYears } from "./models";
import { toCellError, toOutput, type Output } from "./results";
import { isList, type Range } from "./sent-range";
import { inSlices, oneSlice, pause } from "./slices";

/** Excel passes the ranges, `null` for an omitted one, and then the invocation. */
export type Handler = (...given: unknown[]) => Output | Promise<Output>;

export function handlerFor(definition: Definition): Handler {
  const names = Object.keys(definition.args);
  // One layout for all arguments keeps the loop below fast.
  const parameters = Object.values(definition.args).map(
    ({ help, broadcast, omitted, read, readInSteps, fromNumber }) => ({
      help,
      broadcast,
      omitted,
      read,
      readInSteps,
      fromNumber,
    }),
  );
  // Copying a template gives every call's values one layout, which is faster than adding them by name.
  const template = Object.fromEntries(names.map((name) => [name, undefined]));

  /** The arguments that are ranges are read in steps, and then the function runs. */
  function* withRanges(
    values: Record<string, unknown>,
    given: readonly unknown[],
    places: readonly number[],
  ): Work<Output> {
    const spreads: Spread[] = [];
    for (const i of places) {
      const [argument, range] = [parameters[i], given[i] as Range];
      const cells = isList(range) ? yield* Cells.readInSteps(names[i], range) : Cells.of(names[i], range);
      if (isSpread(argument, cells)) spreads.push(new Spread(argument, cells));
      else values[names[i]] = argument.readInSteps ? yield* argument.readInSteps(cells) : argument.read(cells);
      yield 0;
    }
    const once = remembering();
    const run = () => {
      refuseLostYears(values);
      return definition.run(values, once);
    };
    return yield* spreads.length > 0 ? broadcast(spreads, values, run) : outputOf(run());
  }

  return (...given) => {
    try {
      const values: Record<string, unknown> = { ...template };
      // From the first range on, all arguments wait, so that errors come in the order of the formula.
      let waiting: number[] | undefined;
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
        } else if (waiting || value === SEVERAL) (waiting ??= []).push(i);
        else values[names[i]] = argument.read(Cells.of(names[i], given[i] as Range));
      }
      const invocation = given[names.length] as Invocation | undefined;
      if (waiting) return answer(withRanges(values, given, waiting), invocation);
      const outcome = definition.run(values, justCompute);
      return isWork(outcome) ? answer(outputOf(outcome), invocation) : toOutput(outcome);
    } catch (error) {
      return fail(error);
    }
  };

  /** Short work is answered at once. Longer work gives the thread back between slices, and stops when cancelled. */
  function answer(work: Work<Output>, invocation: Invocation | undefined): Output | Promise<Output> {
    const first = oneSlice(work);
    if (first.done) return first.value;
    // Excel previews a formula at every key that is typed into it.
    if (invocation?.isInValuePreview) throw new NoAnswerError("This takes too long for a preview. Enter the formula.");
    let cancelled = false;
    if (invocation && definition.cancelable) invocation.onCanceled = () => (cancelled = true);
    const throwIfAborted = () => {
      if (cancelled) throw new InputError("The calculation was cancelled.");
    };
    return pause()
      .then(() => inSlices(work, { signal: { throwIfAborted } }))
      .catch(fail);
  }
}

type Invocation = CustomFunctions.CancelableInvocation & { readonly isInValuePreview?: unknown };

function fail(error: unknown): never {
  // Excel's error class is no `Error` by its type, but is the one to throw.
  throw toCellError(error) as unknown as Error;
}

const SEVERAL = Symbol("several cells");

function onlyValue(range: unknown): unknown {
  return isList(range) && range.length === 1 && isList(range[0]) && range[0].length === 1 ? range[0][0] : SEVERAL;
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

function* outputOf(outcome: Result | Work<Result>): Work<Output> {
  return toOutput(isWork(outcome) ? yield* outcome : outcome);
}
