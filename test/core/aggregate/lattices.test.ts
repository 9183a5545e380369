// AGG_TABLE, DISCRETIZE, AMMETER and STOP_LOSS_BOUND.
import { call, RE } from "../../support/addin";
import { expectClose, expectError } from "../../support/expectations";
import { countTable, gammaSums } from "./gamma-sums";

const PARETO = "pareto(threshold=10, alpha=1.5)";
const rowsOf = async (...args) => (await call("AGG_TABLE", args)).slice(1);
const total = (rows, f) => rows.reduce((sum, row) => sum + f(row), 0);

describe("AGG_TABLE", () => {
  test("with a step, is Panjer's recursion, as worked on paper", async () => {
    // Losses of 1 or 2 at frequency 2: g(k) = (g(k − 1) + 2·g(k − 2))/k.
    const masses = (await rowsOf(2, [1, 2], 2, 0, 0, 0, 1)).slice(0, 4).map((row) => row[1] * Math.exp(2));
    expectClose(masses, [1, 1, 1.5, 7 / 6], 1e-12);
  });

  test.each([
    [0, 0],
    [7.3, 41.1],
    [10, 40],
  ])("with a step, aad %d and aal %d, prices the dispersed severity exactly", async (aad, aal) => {
    const rows = await rowsOf("negbin(mean=3, dispersion=2)", PARETO, 20, 10, aad, aal, 2.5);
    const dispersed = await RE.DISCRETIZE(await RE.LAYER(PARETO, 20, 10), 2.5, 20);
    const mean = await RE.PANJER_AGG("negbin(mean=3, dispersion=2)", dispersed, 20, 0, aad, aal);
    expectClose([rows[0][3], total(rows, ([amount, chance]) => amount * chance)], [mean, mean], 1e-8);
    expectClose(
      total(rows, (row) => row[1]),
      1,
      2e-10,
    );
    if (aal) expect(rows.at(-1)).toEqual([aal, expect.any(Number), 1, 0]);
  });

  test.each([4, 3000])("without a step, at frequency %d, has the true law at each amount", async (mean) => {
    const truth = gammaSums(countTable({ mean }), 1);
    const rows = await rowsOf(mean, "gamma(shape=1, scale=1)", "unlimited", 0, 1.5);
    expect(rows.length).toBeLessThan(400);
    expectClose(
      total(rows, (row) => row[1]),
      1,
      2e-10,
    );
    for (const [amount, , cumulative, stopLoss] of rows.filter((_, i) => i % 9 === 0)) {
      expectClose(cumulative, truth.below(amount + 1.5), 1e-4, 1e-10);
      expectClose(stopLoss, truth.mean(amount + 1.5, Infinity), 1e-6, 1e-10 * mean);
    }
  });

  test("refuses a step that would give too many rows", async () => {
    expectError(await RE.AGG_TABLE(3, PARETO, 20, 10, 0, 0, 1e-5), "#VALUE!", "step");
  });
});

describe("DISCRETIZE", () => {
  const stopLosses = async (method) =>
    (await RE.LAYER_MEAN(await RE.DISCRETIZE(PARETO, 4, 49, method), "unlimited", [0, 11, 16, 29.5, 48.5])).flat();

  test("dispersion and concentration keep the mean and bracket every stop loss; Antal, lemma 4", async () => {
    const exact = (await RE.LAYER_MEAN(await RE.CAP(PARETO, 49), "unlimited", [0, 11, 16, 29.5, 48.5])).flat();
    const [lower, upper] = [await stopLosses("concentration"), await stopLosses("dispersion")];
    for (const onNode of [0, 2]) expectClose([lower[onNode], upper[onNode]], [exact[onNode], exact[onNode]], 1e-12);
    for (const inCell of [1, 3, 4])
      expect([lower[inCell] < exact[inCell], exact[inCell] < upper[inCell]]).toEqual([true, true]);
  });

  test("rounding cuts at the midpoints", async () => {
    const rounded = await RE.DISCRETIZE(PARETO, 0.1, 50, "rounding");
    expectClose(await RE.SURVIVAL(rounded, [22, 49.9]), [[(10 / 22.05) ** 1.5], [(10 / 49.95) ** 1.5]], 1e-11);
  });

  test("an amount on a node stays there", async () => {
    for (const method of ["dispersion", "concentration", "rounding"]) {
      expectClose(
        await RE.SURVIVAL(await RE.DISCRETIZE([0.3, 0.7], 0.1, 1, method), [0.29, 0.31, 0.71]),
        [[1], [0.5], [0]],
        1e-12,
        1e-14,
      );
    }
  });
});

describe("AMMETER", () => {
  test.each(["negbin(mean=3, dispersion=2)", "negbin(mean=40, dispersion=9)"])(
    "has the total of %s",
    async (frequency) => {
      const model = await call("AMMETER", [frequency, PARETO, 20, 15]);
      const [mean, severity] = [model[0][0], model.map((row) => row[1])];
      expect(mean).toBe(await RE.PARAM(frequency, "mean"));
      for (const statistic of ["mean", "sd"]) {
        const direct = await RE.PANJER_AGG(frequency, PARETO, 20, 15, 5 * mean, 13 * mean, statistic);
        expectClose(await RE.PANJER_AGG(mean, severity, "unlimited", 0, 5 * mean, 13 * mean, statistic), direct, 1e-5);
      }
    },
  );

  test("refuses a binomial and an unlimited cover", async () => {
    expectError(await RE.AMMETER("binomial(trials=3, probability=0.5)", PARETO, 20, 10), "#VALUE!", "frequency");
    expectError(await RE.AMMETER("negbin(mean=3, dispersion=2)", PARETO, "unlimited", 10), "#VALUE!", "cover");
  });
});

describe("STOP_LOSS_BOUND", () => {
  test.each([40, 1e5, "negbin(mean=40, dispersion=30)", "binomial(trials=50, probability=0.8)"])(
    "at frequency %s, is reached by total losses and by no other severity",
    async (frequency) => {
      const aad = frequency === 1e5 ? 1_003_333 : 455;
      const bound = await RE.STOP_LOSS_BOUND(frequency, 10, 100, aad);
      const price = (severity) => RE.PANJER_AGG(frequency, severity, "unlimited", 0, aad);
      expectClose(await price("discrete(amounts=[0, 100], probabilities=[0.9, 0.1])"), bound, 1e-6);
      expect(await price("discrete(amounts=[5, 55], probabilities=[0.9, 0.1])")).toBeLessThan(bound);
    },
  );

  test("keeps its relative accuracy far out", async () => {
    const truth = countTable({ mean: 0.5 }).reduce((sum, [n, chance]) => sum + chance * Math.max(n - 30.5, 0), 0);
    expectClose(await RE.STOP_LOSS_BOUND(1, 0.5, 1, 30.5), truth, 1e-10);
  });
});
