// The built functions, loaded as Excel loads them.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { runInThisContext } from "node:vm";

export const DIST = process.env.XL_DIST ?? fileURLToPath(new URL("../dist", import.meta.url));

export class CellError {
  constructor(code, message) {
    this.message = `${code} ${message}`;
  }
}

export function loadHandlers() {
  const handlers = new Map();
  globalThis.CustomFunctions = {
    associate: (id, handler) => handlers.set(id, handler),
    Error: CellError,
    ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
  };
  runInThisContext(readFileSync(join(DIST, "functions.js"), "utf8"));
  return handlers;
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
