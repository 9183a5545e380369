// Saved workbooks rely on the golden values here: a change that moves them is a fault. They come from NumPy's
// RandomState(seed).random_sample() through SciPy's quantile functions.
import { negativeBinomial } from "../../../src/core/frequency/frequency";
import { readSeverity } from "../../../src/core/model-text/read";
import { countQuantile } from "../../../src/core/simulation/count-quantile";
import { tabulatedQuantile } from "../../../src/core/simulation/tabulated-quantile";
import { RE } from "../../support/addin";
import { expectClose, expectError } from "../../support/expectations";
import { draw } from "../fitting/support";

const PARETO = "pareto(threshold=1000, alpha=2)";

test("the generator is pinned", () => {
  const stream = draw(100_000, (u) => u);
  expect([0, 1, 311, 312, 99_999].map((i) => stream[i])).toEqual([
    0.417022004702574, 0.7203244934421581, 0.9096355249515571, 0.2571182937821962, 0.613057425451492,
  ]);
});

test.each([
  {
    args: ["negbin(mean=2, dispersion=3)", "lognormal(mu=9, sigma=1.5)", 4, 42],
    years: [1, 2, 2, 2, 4, 4, 4, 4],
    losses: [
      96541.5720696, 11787.7296776, 1778.57070557, 1778.3018293, 11900.6863004, 18428.3232957, 378.896824849,
      135836.27163,
    ],
  },
  {
    args: ["binomial(trials=4, probability=0.4)", "gamma(shape=2.5, scale=100)", 3, 2 ** 32 - 1],
    years: [2, 2, 2, 3, 3, 3],
    losses: [356.629512487, 350.433436226, 35.8166002364, 253.738034823, 98.2804847006, 475.122445698],
  },
  { args: [1.5, PARETO, 4, null], years: [1, 3], losses: [1890.91838021, 1082.58835369] },
])("the losses of $args are pinned", async ({ args, years, losses }) => {
  expectClose(await RE.SIMULATE(...args), [["year", "loss"], ...losses.map((loss, i) => [years[i], loss])], 1e-10);
});

test.each([
  [2000, [1936, 1998, 2017, 1965]],
  ["negbin(mean=50, dispersion=10)", [22, 50, 62, 29]],
  ["binomial(trials=1000, probability=0.999)", [997, 999, 997, 999]],
  ["binomial(trials=3, probability=1)", [3, 3, 3, 3]],
])("the counts of %s are pinned", async (frequency, counts) => {
  const rows = await RE.SIMULATE(frequency, PARETO, 4, 7);
  expect([1, 2, 3, 4].map((year) => rows.filter((row) => row[0] === year).length)).toEqual(counts);
});

test("counts invert their distribution far into its tail", () => {
  // A geometric count, with P(N > k) = 0.99^(k + 1).
  const countAt = countQuantile(negativeBinomial(99, 100));
  for (const beyond of [1, 0.995, 0.5, 1e-3, 1e-10]) {
    expect(countAt(1 - beyond)).toBe(Math.floor(Math.abs(Math.log(beyond) / Math.log(0.99))));
  }
});

test("more years only add rows, and no losses leave the header", async () => {
  const short = await RE.SIMULATE(3, PARETO, 10, 5);
  expect((await RE.SIMULATE(3, PARETO, 20, 5)).slice(0, short.length)).toEqual(short);
  expect(await RE.SIMULATE(0, PARETO, 10)).toEqual([["year", "loss"]]);
});

test("the burning cost of simulated years is the model's layer loss", async () => {
  const losses = (await RE.SIMULATE(0.5, PARETO, 40_000)).map(([, loss]) => loss);
  expectClose(await RE.BURNING_COST(losses, 1000, 1000, 40_000), 250, 0.025);
});

test.each([
  [[1000, PARETO, 2000], "1,048,575"],
  [["negbin(mean=1, dispersion=1e9)", PARETO, 1], "frequency"],
  [[1, PARETO, null], "years"],
  [[1, PARETO, 5, 1.5], "seed"],
  [[1, PARETO, 5, 2 ** 32], "seed"],
])("SIMULATE refuses %j", async (args, word) => {
  expectError(await RE.SIMULATE(...args), "#VALUE!", word);
});

test.each([
  PARETO,
  "gamma(shape=0.5, scale=100)",
  `mixture(severities=[cap(severity=${PARETO}, limit=1500), discrete(amounts=[1200, 9000])], weights=[2, 1])`,
  `discrete(amounts=[${Array.from({ length: 3 * 4096 }, (_, i) => i + 1)}])`,
])("the tabulated quantile follows the exact one through kinks and jumps, case %#", (text) => {
  const severity = readSeverity(text);
  expectClose(
    draw(10_000, tabulatedQuantile(severity)),
    draw(10_000, (u) => severity.quantile(u)),
    1e-8,
  );
});
