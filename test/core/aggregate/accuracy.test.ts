// The promised accuracy, against results that need no grid.
import { RE } from "../../support/addin";
import { expectClose, expectError } from "../../support/expectations";
import { countTable, gammaSums, simpson } from "./gamma-sums";

const frequencyOf = ({ mean = 0, dispersion = 1, trials = 0, probability = 0 }) =>
  trials ? RE.BINOMIAL(trials, probability) : dispersion > 1 ? RE.NEGBIN(mean, dispersion) : mean;

describe.each([
  ["1e-4 losses a year", { mean: 1e-4 }, 1, 0.7, 3],
  ["a few losses", { mean: 3 }, 2.5, 6.1, 9.7],
  ["a density that is infinite at 0", { mean: 12 }, 0.15, 1.3, 2.9],
  ["the mean at which exp(−mean) underflows", { mean: 746 }, 1, 731, 77],
  ["100,000 losses a year", { mean: 1e5 }, 1, 100_300, 700],
  ["a negative binomial", { mean: 20, dispersion: 6 }, 1.5, 33.3, 41],
  ["a negative binomial next to Poisson", { mean: 8, dispersion: 1.001 }, 1, 7.7, 11],
  ["a binomial with p near 1", { trials: 400, probability: 0.999 }, 2, 790, 45],
  ["a binomial with p = 1", { trials: 3, probability: 1 }, 3, 7.1, 6],
])("gamma losses with %s, against the series over their number", (_, count, shape, aad, aal) => {
  const truth = gammaSums(countTable(count), shape);
  const mean = truth.mean(aad, aal);
  const price = async (statistic, at?, limit: number | string = aal) =>
    RE.PANJER_AGG(await frequencyOf(count), await RE.GAMMA(shape, 1), "unlimited", 0, aad, limit, statistic, at);

  test("mean, with and without a limit", async () => {
    expectClose(await price("mean"), mean, 1e-6);
    expectClose(await price("mean", 0, "unlimited"), truth.mean(aad, Infinity), 1e-6);
  });

  test("the bounds hold the true mean, within 1e-4", async () => {
    const [lower, upper] = [await price("lower"), await price("upper")];
    expect(lower).toBeLessThanOrEqual(mean);
    expect(upper).toBeGreaterThanOrEqual(mean);
    expectClose([lower, upper], [mean, mean], 1e-4);
  });

  test("sd", async () => {
    const second = simpson((x) => 2 * x * truth.exceeds(aad + x), 0, aal, count.mean === 1e5 ? 100 : 400);
    expectClose(await price("sd"), Math.sqrt(second - mean * mean), 1e-6);
  });

  test("probabilities", async () => {
    expectClose(await price("attach"), truth.exceeds(aad), 1e-4, 1e-10);
    expectClose(await price("exhaust"), truth.exceeds(aad + aal), 1e-4, 1e-10);
    expectClose(await price("cdf", aal / 3), truth.below(aad + aal / 3), 1e-4);
  });

  test("quantile and tvar", async () => {
    const amount = 0.37 * aal;
    const tail = truth.exceeds(aad + amount);
    expectClose(await price("quantile", 1 - tail), amount, 1e-4);
    expectClose(await price("tvar", 1 - tail), amount + truth.mean(aad + amount, aal - amount) / tail, 1e-4);
  });
});

describe("far in the tail", () => {
  const truth = gammaSums(countTable({ mean: 2 }), 1);
  const price = (aad, statistic, at?) =>
    RE.PANJER_AGG(2, "gamma(shape=1, scale=1)", "unlimited", 0, aad, 0, statistic, at);

  test("the sd of a stop loss that attaches once in 1e13 years", async () => {
    const second = simpson((x) => 2 * x * truth.exceeds(45 + x), 0, 60, 3000);
    expectClose(await price(45, "sd"), Math.sqrt(second), 1e-6, 2e-10);
  });

  test("the quantile and tvar at 1 − 1e-11", async () => {
    const level = 1 - truth.exceeds(38);
    expectClose(await price(0, "quantile", level), 38, 1e-4);
    expectClose(await price(0, "tvar", level), 38 + truth.mean(38, Infinity) / (1 - level), 1e-4);
  });

  test("the sd of a layer that is all but surely exhausted", async () => {
    const busy = gammaSums(countTable({ mean: 1000 }), 1);
    const shortfall = (power) => simpson((x) => power * (750 - x) ** (power - 1) * busy.below(x), 600, 750, 1000);
    const sd = await RE.PANJER_AGG(1000, "gamma(shape=1, scale=1)", "unlimited", 0, 0, 750, "sd");
    expectClose(sd, Math.sqrt(shortfall(2) - shortfall(1) ** 2), 1e-6, 1e-7);
  });
});

describe("atoms that no lattice holds, against the sum over all years", () => {
  const amounts = [Math.SQRT2, Math.PI, Math.E];
  const rates = [0.9, 0.4, 0.2];
  const severity = `discrete(amounts=[${amounts}], probabilities=[${rates}])`;
  const price = (aad, aal, statistic, at?) => RE.PANJER_AGG(1.5, severity, 10, 0, aad, aal, statistic, at);
  // Each amount comes a Poisson number of times, independently of the others.
  const years = amounts.reduce(
    (some, amount, i) =>
      some.flatMap(([total, chance]) =>
        countTable({ mean: rates[i] })
          .slice(0, 20)
          .map(([n, p]) => [total + n * amount, chance * p]),
      ),
    [[0, 1]],
  );
  const expected = (f) => years.reduce((sum, [total, chance]) => sum + chance * f(total), 0);
  const atom = 2 * Math.SQRT2 + Math.PI;

  test.each([atom, atom - 1e-7, Math.PI, 5])("an aggregate deductible of %d", async (aad) => {
    const paid = (total) => Math.min(Math.max(total - aad, 0), 4);
    expectClose(await price(aad, 4, "mean"), expected(paid), 1e-6);
    expectClose(
      await price(aad, 4, "attach"),
      expected((total) => +(total > aad + 1e-12)),
      1e-4,
    );
    expectClose(
      await price(0, aad, "exhaust"),
      expected((total) => +(total > aad - 1e-12)),
      1e-4,
    );
  });

  test("a quantile inside an atom is that atom", async () => {
    const level = expected((total) => +(total < atom + 1e-12)) - 1e-3;
    expectClose(await price(0, 0, "quantile", level), atom, 1e-4);
  });
});

describe("losses on a lattice", () => {
  test("give exact probabilities, whatever the rounding of their decimals", async () => {
    // Two trials of 0.1 or 0.2: the total is 0.2, 0.3 or 0.4 with chances 1/4, 1/2 and 1/4.
    const price = (statistic, at) =>
      RE.PANJER_AGG("binomial(trials=2, probability=1)", [1.1, 1.2], 5, 1, 0, 0, statistic, at);
    expectClose(await price("cdf", [0.2999, 0.3, 0.4]), [[0.25], [0.75], [1]], 1e-12);
    expectClose(await price("quantile", [0.25, 0.26, 0.75, 0.76]), [[0.2], [0.3], [0.3], [0.4]], 1e-12);
  });

  test("a layer under the threshold has total losses only, so its law is the count's", async () => {
    const upToTwo = Math.exp(-3) * (1 + 3 + 4.5);
    expectClose(await RE.PANJER_AGG(3, "pareto(threshold=100, alpha=2)", 30, 20, 0, 0, "cdf", 60), upToTwo, 1e-12);
  });
});

describe("an infinite mean", () => {
  // Antal, lemma 6: two Pareto(1, 1/2) losses exceed x with probability 2√(x − 1)/x.
  const pair = (aad, aal, statistic) =>
    RE.PANJER_AGG(
      "binomial(trials=2, probability=1)",
      "pareto(threshold=1, alpha=0.5)",
      "unlimited",
      0,
      aad,
      aal,
      statistic,
    );
  const area = (x) => 4 * (Math.sqrt(x - 1) - Math.atan(Math.sqrt(x - 1)));

  test.each([
    [3.3, 7],
    [2.5, 1e9],
    [1e6, 1e3],
  ])("a stop loss with aad %d and aal %d", async (aad, aal) => {
    expectClose(await pair(aad, aal, "mean"), area(aad + aal) - area(aad), 1e-6);
    expectClose(await pair(aad, aal, "attach"), (2 * Math.sqrt(aad - 1)) / aad, 1e-4);
  });

  test("is refused without a limit", async () => {
    for (const statistic of ["mean", "sd", "lower"]) expectError(await pair(3, 0, statistic), "#N/A", "infinite");
  });
});

test("the sd of an unlimited cover with a heavy tail tends to Wald's as the aad vanishes", async () => {
  // Var S = 4·E[X²] = 4·2.2/0.2. An aad under every loss takes itself off each year that has a loss.
  const [aad, none, mean] = [0.5, Math.exp(-4), (4 * 2.2) / 1.2];
  const variance = 44 + aad * aad * none * (1 - none) - 2 * aad * mean * none;
  expectClose(
    await RE.PANJER_AGG(4, "pareto(threshold=1, alpha=2.2)", "unlimited", 0, aad, 0, "sd"),
    Math.sqrt(variance),
    1e-6,
  );
});

test.each([
  [0.002, 3.3, 0.07],
  [0.7, 0.44, 1.55],
  [6.65, 0, 6.285],
  [14, 11.9, 0.95],
])(
  "amounts between the nodes, at frequency %d: estimates that agree by chance do not end the search",
  async (mean, aad, aal) => {
    const truth = gammaSums(countTable({ mean }), 1);
    const aads = Array.from({ length: 150 }, (_, i) => aad * (1 + i / 97) + i / 211);
    const expected = aads.map((each) => [truth.mean(each, aal)]);
    expectClose(
      await RE.PANJER_AGG(mean, "gamma(shape=1, scale=1)", "unlimited", 0, aads, aal),
      expected,
      1e-6,
      1e-10 * mean,
    );
  },
);

test("a cover a thousand times the typical loss", async () => {
  // No exponential loss of mean 1 comes near a cover of 1,000, so the series holds.
  const truth = gammaSums(countTable({ mean: 40 }), 1);
  expectClose(await RE.PANJER_AGG(40, "gamma(shape=1, scale=1)", 1000, 0, 43.21, 2000), truth.mean(43.21, 2000), 1e-6);
});

test("it says so where it cannot reach its accuracy, or the frequency is past the limit", async () => {
  const model = "pareto(threshold=1, alpha=2)";
  expectError(await RE.PANJER_AGG(1e6, model, 9, 1, 900_000, 0.01, "lower"), "#VALUE!", "accuracy");
  expectError(await RE.PANJER_AGG(2e6, model, 9, 1, 1, 5), "#VALUE!", "frequency", "1,000,000");
});
