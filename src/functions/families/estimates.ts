// Expected losses with their intervals, as rows of cells: expected, low, high.
import { checkLimit, checkNonNegative } from "../../core/checks";
import { InputError, NoAnswerError } from "../../core/errors";
import type { Estimate } from "../../core/fitting/doubt";
import { attemptWork } from "../../core/outcome";
import type { Layer } from "../../core/treaty/treaty";
import type { Work } from "../../core/work";
import { fullList, limitList, readLimit, type Argument } from "../worksheet/arguments";
import type { Value } from "../worksheet/define";
import { layersIn } from "./terms";

export type ValuesOf<Arguments> = {
  [Name in keyof Arguments]: Arguments[Name] extends Argument<infer T> ? T : never;
};

export const tower = {
  covers: limitList('The cover of each layer, or "unlimited", or one for all.'),
  deductibles: fullList("The deductible of each layer, or one for all."),
};

/** Each takes about a millisecond, and no tower has nearly so many. */
const MOST_LAYERS = 10_000;

/** A row for each layer, with any `more` cells. Among several layers, one without an answer spoils only its row. */
export function* estimateRows<Result extends Estimate>(
  lists: ValuesOf<typeof tower>,
  estimateOf: (layer: Layer, index: number) => Result | Work<Result>,
  more: readonly ((estimate: Result) => Value)[] = [],
): Work<(Value | Error)[][]> {
  const { layers } = layersIn(lists);
  if (layers.length > MOST_LAYERS) throw new InputError("deductibles has over 10,000 layers, which is the limit.");
  function* rowOf(index: number): Work<Value[]> {
    checkLimit("covers", layers[index].cover);
    checkNonNegative("deductibles", layers[index].deductible);
    const found = estimateOf(layers[index], index);
    const estimate = "next" in found ? yield* found : found;
    return [...estimateCells(estimate), ...more.map((cell) => cell(estimate))];
  }
  if (layers.length === 1) return [yield* rowOf(0)];
  const rows = [];
  for (let index = 0; index < layers.length; index++) {
    const row = yield* attemptWork(rowOf(index));
    rows.push(row instanceof Error ? new Array<Error>(3 + more.length).fill(row) : row);
    yield index / layers.length;
  }
  return rows;
}

export function estimateCells({ expected, low, high }: Estimate): Value[] {
  if (!(expected < Infinity))
    throw new NoAnswerError("The expected loss is beyond the range of numbers. Limit the cover.");
  return [expected, low, high === Infinity ? "unlimited" : high];
}

/** One such row, or a column. It may go on, as a row of RE.EXPERIENCE_INTERVAL does, by one cell. */
export function estimate(help: string): Argument<Estimate> {
  return {
    help,
    read(cells) {
      if (cells.length < 3 || cells.length > 4 || (cells.rows > 1 && cells.columns > 1)) {
        throw new InputError(`${cells.name} must be three cells of one layer: its expected loss, low and high.`);
      }
      return { expected: cells.number(0), low: cells.number(1), high: readLimit(cells, 2) };
    },
  };
}
