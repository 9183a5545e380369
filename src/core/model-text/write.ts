import { InputError, show } from "../errors";
import type { Described, Parameter } from "../description";
import { DEEPEST_NESTING, LONGEST_MODEL_TEXT, MOST_CALLS } from "./parse";

/**
 * The stored text of a model, such as `pareto(threshold=100000, alpha=1.6)`. Its numbers read back exactly, and a text
 * that could not be read back is refused.
 */
export function writeModel(model: Described): string {
  const pieces: string[] = [];
  let [length, calls] = [0, 0];
  const add = (piece: string) => {
    pieces.push(piece);
    if ((length += piece.length) > LONGEST_MODEL_TEXT) refuse(LONGEST_MODEL_TEXT, "characters");
  };
  const write = (value: Parameter, depth: number): void => {
    if (typeof value === "number") return add(value === Infinity ? "unlimited" : String(value));
    if (!("description" in value)) {
      add("[");
      value.forEach((item, i) => {
        if (i > 0) add(", ");
        write(item, depth);
      });
      return add("]");
    }
    if (depth > DEEPEST_NESTING) refuse(DEEPEST_NESTING, "levels of nesting");
    if (++calls > MOST_CALLS) refuse(MOST_CALLS, "nested models");
    const { name, parameters } = value.description;
    let separator = "";
    add(`${name}(`);
    for (const [key, parameter] of Object.entries(parameters)) {
      if (parameter === undefined) continue;
      add(`${separator}${key}=`);
      write(parameter, depth + 1);
      separator = ", ";
    }
    add(")");
  };
  write(model, 1);
  return pieces.join("");
}

function refuse(limit: number, unit: string): never {
  throw new InputError(`The model's text would pass the limit of ${show(limit)} ${unit}. Use a simpler severity.`);
}
