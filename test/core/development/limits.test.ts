import { RE } from "../../support/addin";
import { expectError } from "../../support/expectations";
import { run } from "./support";

const block = (rows, columns = 1) => Array(rows).fill(Array(columns).fill(1));
const claims = (rows, columns) => [block(rows, columns), block(rows), [run(1, columns)]];
const PARETO = "pareto(threshold=1, alpha=2)";

test.each([
  ["IBNER", "valuations", "250,000", () => [...claims(250_001, 1), 1]],
  ["IBNER", "valuations", "1,000", () => [...claims(2, 1001), 1]],
  ["CLAIM_TRIANGLE", "valuations", "2,500,000", () => [...claims(100_001, 25), 1, 5, 5]],
  ["CHAIN_LADDER", "triangle", "1,000", () => [block(1001, 2)]],
  ["SCHNIEPER", "newLosses", "1,000", () => [block(2, 1001), block(2, 1001), [5, 6], 7]],
  ["ON_LEVEL", "changes", "100,000", () => [2020, block(100_001), block(100_001)]],
  ["INDEX_CLAUSE", "payments", "100,000", () => [block(100_001), block(100_001)]],
  ["LAYER_PAYOUT", "payout", "100,000", () => [PARETO, 5, 5, block(100_001)]],
  ["AS_IF_YEARS", "losses", "1,048,576", () => [block(524_289, 2), 1, 1, 5, 5, 1, 1]],
  ["AS_IF_YEARS", "years", "250,000", () => [7, 1, run(1, 250_001), 5, 5, 1, 1]],
  ["TOWER_SCENARIOS", "covers", "1,000", () => [1, PARETO, block(1001), run(1, 1001), 1]],
])("%s refuses %s past %s, and says so", async (name, argument, limit, args) => {
  expectError(await RE[name](...args()), "#VALUE!", argument, limit, "limit");
});

test("the most claims and cells are allowed: amounts that never move have a factor of 1", async () => {
  expect(await RE.IBNER(...claims(250_000, 10), 10)).toBe(1);
});
