import { InputError, show } from "../errors";
import type { Described } from "../description";
import { finish, type Work } from "../work";
import { DEEPEST_NESTING, LONGEST_MODEL_TEXT, MOST_CALLS } from "./parse";

const ITEMS_PER_STEP = 8192;

/**
 * The stored text of a model, such as `pareto(threshold=100000, alpha=1.6)`. Its numbers read back exactly, and a text
 * that could not be read back is refused.
 */
export function writeModel(model: Described): string {
  return finish(writeModelInSteps(model));
}

export function* writeModelInSteps(model: Described): Work<string> {
  const pieces: string[] = [];
  let [length, calls] = [0, 0];
  const add = (piece: string) => {
    pieces.push(piece);
    if ((length += piece.length) > LONGEST_MODEL_TEXT) refuse(LONGEST_MODEL_TEXT, "characters");
  };
  function* writeCall({ description: { name, parameters } }: Described, depth: number): Work<void> {
    if (depth > DEEPEST_NESTING) refuse(DEEPEST_NESTING, "levels of nesting");
    if (++calls > MOST_CALLS) refuse(MOST_CALLS, "nested models");
    if (calls % ITEMS_PER_STEP === 0) yield 0;
    let separator = "";
    add(`${name}(`);
    for (const [key, value] of Object.entries(parameters)) {
      if (value === undefined) continue;
      add(`${separator}${key}=`);
      if (typeof value === "number") add(numberText(value));
      else yield* "description" in value ? writeCall(value, depth + 1) : writeList(value, depth + 1);
      separator = ", ";
    }
    add(")");
  }
  function* writeList(items: readonly (number | Described)[], depth: number): Work<void> {
    add("[");
    if (items.every((item) => typeof item === "number")) {
      for (let start = 0; start < items.length; start += ITEMS_PER_STEP) {
        if (start > 0) yield start / items.length;
        add(
          (start > 0 ? ", " : "") +
            items
              .slice(start, start + ITEMS_PER_STEP)
              .map(numberText)
              .join(", "),
        );
      }
    } else {
      for (const [i, item] of (items as readonly Described[]).entries()) {
        if (i > 0) add(", ");
        yield* writeCall(item, depth);
      }
    }
    add("]");
  }
  yield* writeCall(model, 1);
  return pieces.join("");
}

function numberText(value: number): string {
  return value === Infinity ? "unlimited" : String(value);
}

function refuse(limit: number, unit: string): never {
  throw new InputError(`The model's text would pass the limit of ${show(limit)} ${unit}. Use a simpler severity.`);
}
