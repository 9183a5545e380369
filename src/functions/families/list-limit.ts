import { InputError, show } from "../../core/errors";
import type { Argument } from "../worksheet/arguments";
import type { Cells } from "../worksheet/cells";

/** Refuses a range of more cells before any work is spent on it. The help gains the limit. */
export function atMost<T>(most: number, argument: Argument<T>): Argument<T> {
  const { read, readInSteps } = argument;
  const checked = (cells: Cells) => {
    if (cells.length <= most) return cells;
    throw new InputError(`${cells.name} has more than ${show(most)} cells, which is the limit. Select fewer.`);
  };
  return {
    ...argument,
    help: `${argument.help} At most ${show(most)} cells.`,
    read: (cells) => read(checked(cells)),
    readInSteps: readInSteps && ((cells) => readInSteps(checked(cells))),
  };
}
