import { call, RE } from "../../support/addin";
import { expectClose, expectError } from "../../support/expectations";
import { readText } from "../../support/text";

const _ = undefined;
const PARETO = "pareto(threshold=1000, alpha=2)";
const DEDUCTIBLES = [1000, 2000, 3000, 4000];

/** For each method, its bias and RMSE in the four layers of Kherraz and Riegel. */
async function study(frequency, severity = PARETO, ...settings) {
  const [, ...rows] = await RE.METHOD_STUDY(frequency, severity, 1000, 1000, DEDUCTIBLES, 50_000, 1, ...settings);
  const results = {};
  for (const [method, , , trueLoss, bias, rmse] of rows) (results[method] ??= []).push({ trueLoss, bias, rmse });
  return results;
}

/** In each of these layers, the first method has the smaller RMSE. */
function expectBetter(first, second, layers = [0, 1, 2, 3]) {
  for (const i of layers) expect(first[i].rmse).toBeLessThan(second[i].rmse);
}

describe("Kherraz and Riegel's observations", () => {
  const at = {};
  beforeAll(async () => {
    for (const frequency of [5, 15, 50]) at[frequency] = await study(frequency);
  });

  test.each([5, 15, 50])("the burning cost of %i losses is unbiased, with its exact variance", (frequency) => {
    at[frequency]["burning-cost"].forEach(({ trueLoss, bias, rmse }, i) => {
      const [from, to] = [DEDUCTIBLES[i], DEDUCTIBLES[i] + 1000];
      const sd = Math.sqrt(frequency * 2e6 * (Math.log(to / from) - 1000 / to));
      expectClose(trueLoss, frequency * 1e6 * (1 / from - 1 / to), 1e-12);
      expectClose(bias, 0, 0, (3.5 * sd) / Math.sqrt(50_000));
      expectClose(rmse, sd, 0.02);
    });
  });

  test.each([5, 15, 50])("1: with %i Pareto losses, the Pareto fit beats the burning cost", (frequency) => {
    expectBetter(at[frequency]["pareto-ml"], at[frequency]["burning-cost"]);
  });

  test.each([5, 15, 50])(
    "2: with %i losses, the unbiased alpha overprices, and does worse above the first layer",
    (frequency) => {
      const { "pareto-ml": ml, "pareto-unbiased": unbiased } = at[frequency];
      expectBetter(ml, unbiased, [1, 2, 3]);
      for (const { bias } of unbiased) expect(bias).toBeGreaterThan(0);
      expect(ml[0].bias).toBeLessThan(0);
    },
  );

  test("3: the split methods lie between the two, and nearer the Pareto fit at a higher rank", async () => {
    const tenth = await study(15, PARETO, _, _, 10);
    for (const method of ["extrapolation", "bc-pareto"]) {
      expectBetter(at[15]["pareto-ml"], at[15][method]);
      expectBetter(at[15][method], at[15]["burning-cost"]);
      expectBetter(tenth[method], at[15][method], [1, 2, 3]);
    }
  });

  test("4: with few losses, bounds or a market alpha lower the RMSE, but a wrong alpha is biased", async () => {
    const market = (await study(5, PARETO, 3, 3))["pareto-bounded"];
    expectBetter(at[5]["pareto-bounded"], at[5]["pareto-ml"]);
    expectBetter(market, at[5]["pareto-ml"]);
    // Alpha 3 gives 5·1e9·(1/4,000² − 1/5,000²)/2 = 56.25 for a true loss of 250.
    expectClose(market[3].bias, 56.25 - 250, 0.01);
  });

  test("5: near a Pareto, the fit keeps its RMSE but is biased in the first layer, where a split is not", async () => {
    const near = await study(15, "gpd(threshold=1000, xi=0.3, sigma=700)");
    const [{ trueLoss, bias }] = near["pareto-ml"];
    expectBetter(near["pareto-ml"], near["burning-cost"]);
    expect(bias / trueLoss).toBeLessThan(-0.06);
    expect(Math.abs(near["bc-pareto"][0].bias / trueLoss)).toBeLessThan(0.01);
  });

  test("5: far from a Pareto, the burning cost wins in high layers", async () => {
    const far = await study(15, "gpd(threshold=1000, xi=-0.5, sigma=1500)");
    for (const method of ["pareto-ml", "extrapolation", "bc-pareto"]) {
      expectBetter(far["burning-cost"], far[method], [2, 3]);
      expect(far[method][2].bias).toBeGreaterThan(2 * far[method][2].trueLoss);
    }
  });
});

test("the tables in the manual are what the function gives", async () => {
  const page = readText(__dirname, "../../../docs/experience-rating.md");
  const printed = page
    .split("\n")
    .filter((line) => /^\| (5|15|50) +\|/.test(line))
    .map((line) => line.replace(/[ `,]/g, "").replaceAll("−", "-"));
  const expected = [];
  for (const frequency of [5, 15, 50]) {
    const [, ...rows] = await RE.METHOD_STUDY(frequency, PARETO, 1000, 1000, DEDUCTIBLES, 200_000);
    const line = (label, start, cell) =>
      `|${frequency}|${label}|${rows
        .slice(start, start + 4)
        .map(cell)
        .join("|")}|`;
    expected.push(line("trueloss", 0, (row) => Math.round(row[3])));
    for (let i = 0; i < rows.length; i += 4) {
      expected.push(line(rows[i][0], i, (row) => `${Math.round(row[5])}(${Math.round(row[4])})`));
    }
  }
  expect(printed).toEqual(expected);
});

test("one run prices its losses as the other functions do", async () => {
  const [covers, deductibles] = [
    [500, 3000, 9000],
    [1000, 1500, 6000],
  ];
  for (let seed = 1; seed <= 12; seed++) {
    const losses = (await RE.SIMULATE(8, PARETO, 1, seed)).slice(1).map(([, loss]) => loss);
    const rate = (method, alpha?) => RE.EXPERIENCE_RATE(losses, covers, deductibles, method, 1000, 1, 1, alpha);
    const expected = await Promise.all([
      RE.BURNING_COST(losses, covers, deductibles, 1),
      rate("poisson-pareto"),
      rate("poisson-pareto", await RE.FIT_ALPHA(losses, 1000, "unbiased")),
      rate("poisson-pareto", Math.min(Math.max(await RE.FIT_ALPHA(losses, 1000), 1.5), 3)),
      rate("extrapolation"),
      rate("bc-pareto"),
    ]);
    const [, ...rows] = await RE.METHOD_STUDY(8, PARETO, 1000, covers, deductibles, 1, seed);
    expectClose(
      rows.map((row) => row[3] + row[4]),
      expected.flat(2),
      1e-7,
      1e-9,
    );
  }
});

test("a single loss has an unbiased alpha of 0, and losses under the threshold are not seen", async () => {
  const estimates = async (frequency, severity) => {
    const [, ...rows] = await RE.METHOD_STUDY(frequency, severity, 1000, 1000, 3000, 20_000);
    return rows.map((row) => row[3] + row[4]);
  };
  const ml = await RE.PARETO_LAYER(1000, 3000, 1 / Math.LN2, 1000);
  const single = [0, ml, 1000, await RE.PARETO_LAYER(1000, 3000, 1.5, 1000), ml, ml];
  const one = await RE.BINOMIAL(1, 1);
  expectClose(await estimates(one, [2000, 2000]), single, 1e-10);
  expectClose(
    await estimates(one, [1000, 2000]),
    single.map((estimate) => estimate / 2),
    0.025,
  );
});

test("a long study gives the thread back, and stops when cancelled", async () => {
  const invocation = { onCanceled: undefined };
  const result = call("METHOD_STUDY", [200, PARETO, 1000, 1000, 1000, 1e7], invocation);
  invocation.onCanceled();
  expectError((await result)[0][0], "#VALUE!", "cancelled");
});

test.each([
  [[5, PARETO, 1000, 1000, 500], "#VALUE!", "threshold"],
  [[5, PARETO, 1000, [1, 2], [1000, 2000, 3000]], "#VALUE!", "same size"],
  [[5, PARETO, 1000, 1000, 1000, 2.5], "#VALUE!", "runs"],
  [[5e4, PARETO, 1000, 1000, 1000, 1e7], "#VALUE!", "runs"],
  [[5, PARETO, 1000, 1000, 1000, _, _, 4], "#VALUE!", "alphaMax"],
  [[5, PARETO, 1000, ["unlimited", 1000], [2000, 1000]], "#N/A", "unlimited"],
  [[5, [10, 20], 1000, 1000, 1000], "#N/A", "no loss"],
])("refuses %j", async (args, code, word) => {
  expectError(await RE.METHOD_STUDY(...args), code, word);
});
