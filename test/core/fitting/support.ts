import { readFileSync } from "node:fs";
import { join } from "node:path";
import { uniformStream } from "../../../src/core/numerics/random";

/** Synthetic. reference.py has the same list. */
export const LOSSES = [1100, 1250, 1300, 1500, 1750, 2100, 2600, 3400, 5200, 9500];

/** From mpmath, by reference.py. */
export const reference = JSON.parse(readFileSync(join(__dirname, "reference.json"), "utf8"));

/** Seeded draws through a quantile function. */
export function draw(count, quantile, seed = 1) {
  const uniform = uniformStream(seed);
  return Array.from({ length: count }, () => quantile(uniform()));
}

export const total = (values) => values.reduce((a, b) => a + b, 0);

/** The numbers of a model's text, by name. */
export function parametersOf(text) {
  return Object.fromEntries([...text.matchAll(/(\w+)=(-?\d[\d.e+-]*)/g)].map(([, name, value]) => [name, +value]));
}

export const SEEDED = { seed: 1, numRuns: 100 };
