import { InputError, show } from "../../core/errors";
import type { Argument } from "../worksheet/arguments";

/** Refuses a range of more cells before any work is spent on it. The help gains the limit. */
export function atMost<T>(most: number, argument: Argument<T>): Argument<T> {
  return {
    ...argument,
    help: `${argument.help} At most ${show(most)} cells.`,
    read(cells) {
      if (cells.length > most) {
        throw new InputError(`${cells.name} has more than ${show(most)} cells, which is the limit. Select fewer.`);
      }
      return argument.read(cells);
    },
  };
}
