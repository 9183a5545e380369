import { InputError, show } from "../../core/errors";
import type { Work } from "../../core/work";
import type { Argument } from "./arguments";
import type { Cells } from "./cells";
import type { Result } from "./define";
import { toCellError, toOutput, type Output } from "./results";
import { MOST_CELLS } from "./sent-range";

/** A broadcast argument that was given more than one element. */
export class Spread {
  readonly rows: number;
  readonly columns: number;
  private readonly elements: unknown[] = [];

  constructor(
    private readonly argument: Argument<unknown>,
    readonly cells: Cells,
  ) {
    this.rows = cells.rows;
    this.columns = argument.broadcast === "rows" ? 1 : cells.columns;
  }

  /** The element that serves a cell of the result. It is kept only if the result has more cells, which need it again. */
  at(row: number, column: number, resultCells: number): unknown {
    const index = (row % this.rows) * this.columns + (column % this.columns);
    const width = this.cells.columns / this.columns;
    const element = this.elements[index] ?? this.argument.read(this.cells.slice(index * width, width));
    if (resultCells > this.rows * this.columns) this.elements[index] = element;
    return element;
  }
}

export function isSpread({ broadcast }: Argument<unknown>, cells: Cells): boolean {
  return broadcast === "rows" ? cells.rows > 1 : broadcast === "cells" && cells.length > 1;
}

export function isWork(outcome: Result | Work<Result>): outcome is Work<Result> {
  return typeof outcome === "object" && !Array.isArray(outcome);
}

/** Runs once for each cell of the grid that the spread arguments span. A bad element fails in its own cell. */
export function* broadcast(
  spreads: readonly Spread[],
  values: Record<string, unknown>,
  run: () => Result | Work<Result>,
): Work<Output> {
  const rows = extent(spreads, "rows");
  const columns = extent(spreads, "columns");
  if (rows * columns > MOST_CELLS) {
    const names = spreads.map(({ cells }) => cells.name).join(" and ");
    throw new InputError(`${names} span more than ${show(MOST_CELLS)} results, which is the limit. Select fewer.`);
  }
  const output: Output = [];
  for (let row = 0; row < rows; row++) {
    // At its length from the start: a row that grows takes room for 17 cells.
    output.push(new Array<Output[0][0]>(columns));
    for (let column = 0; column < columns; column++) {
      try {
        for (const spread of spreads) values[spread.cells.name] = spread.at(row, column, rows * columns);
        const outcome = run();
        output[row][column] = toOutput(isWork(outcome) ? yield* outcome : outcome)[0][0];
      } catch (error) {
        output[row][column] = toCellError(error);
      }
      yield (row * columns + column + 1) / (rows * columns);
    }
  }
  return sharedFault(output, spreads) ?? output;
}

/** An input error that every element has, and that names none of the spread arguments, belongs to the whole call. */
function sharedFault(output: Output, spreads: readonly Spread[]): Output | undefined {
  const first = output[0][0];
  if (typeof first !== "object" || first.code !== CustomFunctions.ErrorCode.invalidValue) return undefined;
  const words = first.message?.split(/\W/);
  if (spreads.some(({ cells }) => words?.includes(cells.name))) return undefined;
  const same = output.every((row) => row.every((cell) => typeof cell === "object" && cell.message === first.message));
  return same ? [[first]] : undefined;
}

function extent(spreads: readonly Spread[], side: "rows" | "columns"): number {
  const [first, ...others] = spreads.filter((spread) => spread[side] > 1);
  const misfit = others.find((spread) => spread[side] !== first[side]);
  if (misfit) {
    throw new InputError(
      `${first.cells.name} has ${first[side]} ${side} and ${misfit.cells.name} has ${misfit[side]}. ` +
        "Give ranges of the same size, single values, or a column against a row.",
    );
  }
  return first?.[side] ?? 1;
}
