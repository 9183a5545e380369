// Models as results. Their text may be long, so it is written in steps: a function's `run` returns the work.
import type { CollectiveModel } from "../../core/collective-model";
import type { Described } from "../../core/description";
import { writeModelInSteps } from "../../core/model-text/write";
import type { Work } from "../../core/work";
import { CONTINUATION, frequencyCell } from "./models";

/** A cell holds 32,767 characters. */
export const CHARACTERS_PER_CELL = 32_000;

/** A model's text as a column of as many cells as it needs. The model may still have to be built. */
export function* modelCells(model: Described | Work<Described>): Work<string[][]> {
  const text = yield* writeModelInSteps("description" in model ? model : yield* model);
  const cells: string[][] = [];
  for (let start = 0; start < text.length;) {
    const room = start + CHARACTERS_PER_CELL;
    const end = room >= text.length ? text.length : text.lastIndexOf(",", room) + 1;
    cells.push([(start === 0 ? "" : CONTINUATION) + text.slice(start, end)]);
    start = end;
  }
  return cells;
}

/** Frequency and severity, side by side. */
export function* collectiveCells(model: CollectiveModel | Work<CollectiveModel>): Work<(number | string)[][]> {
  const { frequency, severity } = "severity" in model ? model : yield* model;
  return (yield* modelCells(severity)).map(([text], row) => [row === 0 ? frequencyCell(frequency) : "", text]);
}
