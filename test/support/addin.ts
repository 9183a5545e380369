// The built bundle, loaded as Excel loads it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compileFunction } from "node:vm";
import { freshBuild } from "./build";

export const DIST = freshBuild("functions");

export class CellError {
  constructor(
    public code,
    public message,
  ) {}
}

export const handlers = new Map();
export const metadata = JSON.parse(readFileSync(join(DIST, "functions.json"), "utf8"));

compileFunction(readFileSync(join(DIST, "functions.js"), "utf8"), ["CustomFunctions"])({
  associate: (id, handler) => handlers.set(id, handler),
  Error: CellError,
  ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
});

/** A value is one cell (null is a blank), a flat array a column, a nested array a block; undefined is omitted. */
function toRange(argument) {
  if (argument === undefined) return null;
  return Array.isArray(argument) ? argument.map((row) => (Array.isArray(row) ? row : [row])) : [[argument]];
}

/** Calls a function and resolves to its rectangle of cells. An error fills one cell. */
export async function call(name, args, invocation = {}) {
  const handler = handlers.get(name);
  try {
    const cells = await handler(...handler.help.parameters.map((_, i) => toRange(args[i])), invocation);
    return Array.from(cells, (row) => Array.from(row));
  } catch (error) {
    if (error instanceof CellError) return [[error]];
    throw error;
  }
}

/** `await RE.PARETO_LAYER(1000, 1000, 2)` is 500. A result of several cells comes as its rows. */
export const RE = Object.fromEntries(
  [...handlers.keys()].map((name) => [
    name,
    async (...args) => {
      const cells = await call(name, args);
      return cells.length === 1 && cells[0].length === 1 ? cells[0][0] : cells;
    },
  ]),
);
