import { RE } from "../../support/addin";
import { expectClose, expectError } from "../../support/expectations";
import { countTable, gammaSums, simpson } from "./gamma-sums";

const PARETO = "pareto(threshold=100, alpha=1.2)";

describe("REINST_PREMIUM", () => {
  const price = (...terms) => RE.REINST_PREMIUM(0.5, PARETO, 100, 100, ...terms);

  test("gives actuar's result on 4,096 steps, and the figure in GEMAct's paper", async () => {
    expectClose(await price(2, 1), 24.5060752048, 1e-6);
    expectClose(await price(2, 1, 100), 4.319350355, 1e-6);
  });

  test("unlimited reinstatements follow Antal's closed form, and cost half as much pro rata temporis", async () => {
    const loss = await RE.PARETO_LAYER(100, 100, 1.2, 100, 0.5);
    expectClose(await price("unlimited", 0.8), loss / (1 + 0.008 * loss), 1e-10);
    expectClose(await price("unlimited", 0.8, 0, "time"), loss / (1 + 0.004 * loss), 1e-10);
  });

  test.each([
    3,
    "negbin(mean=3, dispersion=4)",
    "negbin(mean=2, dispersion=3)",
    "binomial(trials=4, probability=1)",
    900,
  ])("pro rata temporis at frequency %s is the mean over the year of what is reinstated so far", async (frequency) => {
    const aad = frequency === 900 ? 56_000 : 35;
    const sofar = [];
    // With 900 losses, nothing is reinstated in the first three quarters of the year.
    const start = frequency === 900 ? 0.75 : 0;
    for (let i = 0; i <= 200; i++) {
      sofar.push(
        await RE.PANJER_AGG(await RE.THIN(frequency, start + ((1 - start) * i) / 200), PARETO, 100, 100, aad, 200),
      );
    }
    const reinstated = (1 - start) * simpson((u) => sofar[Math.round(200 * u)], 0, 1, 200);
    const loss = await RE.PANJER_AGG(frequency, PARETO, 100, 100, aad, 300);
    expectClose(
      await RE.REINST_PREMIUM(frequency, PARETO, 100, 100, 2, 1, aad, "time"),
      loss / (1 + reinstated / 100),
      2e-6,
    );
  });

  test("the layers of a tower share one block of rates", async () => {
    const rates = [
      [1, 0.5],
      [1, null],
    ];
    expect(await price([2, 1], rates)).toEqual([[await price(2, [[1, 0.5]])], [expect.closeTo(await price(1, 1), 5)]]);
  });

  test("refuses rates that do not fit", async () => {
    expectError(await price(3, [[1, 0.5]]), "#VALUE!", "rates", "reinstatements");
    expectError(await price(1, [[1, 0.5]]), "#VALUE!", "rates");
    expectError(await price(1, 100), "#VALUE!", "rates", "100%");
    expectError(await price(1.5, 1), "#VALUE!", "reinstatements");
  });
});

describe("slides, against the series for gamma losses", () => {
  const truth = gammaSums(countTable({ mean: 5 }), 2);
  const model = [5, "gamma(shape=2, scale=1)", "unlimited", 0];

  test("the premium is the minimum plus an aggregate layer; Antal (4.7) and (4.8)", async () => {
    // 1.25·S + 1 runs from 6 to 21 as S, after an aad of 2, runs from 4 to 16.
    expectClose(await RE.SLIDE_PREMIUM(...model, 6, 21, 1.25, 1, 2), 6 + 1.25 * truth.mean(6, 12), 1e-6);
    expectClose(await RE.SLIDE_PREMIUM(...model, 6, "unlimited", 1.25, 1, 2, 9), 6 + 1.25 * truth.mean(6, 5), 1e-6);
  });

  test("a loading above the minimum takes its place, up to the maximum", async () => {
    expectClose(await RE.SLIDE_PREMIUM(...model, 1, 13, 1, 3), 3 + truth.mean(0, 10), 1e-6);
    expect(await RE.SLIDE_PREMIUM(...model, 1, 2, 1, 3)).toBe(2);
  });

  test("SLIDE_MAXIMUM finds the maximum that gave a premium", async () => {
    expectClose(await RE.SLIDE_MAXIMUM(...model, 6, 6 + 1.25 * truth.mean(6, 12), 1.25, 1, 2), 21, 1e-6);
  });

  test("SLIDE_MAXIMUM says when no maximum will do", async () => {
    expectError(await RE.SLIDE_MAXIMUM(...model, 11), "#N/A", "minimum");
    expectError(await RE.SLIDE_MAXIMUM(...model, 1, 0, 0.5), "#N/A", "No maximum");
    expectError(await RE.SLIDE_PREMIUM(...model, 5, 4), "#VALUE!", "maximum", "minimum");
  });
});

describe("LOADING", () => {
  test.each([
    [{ mean: 3 }, 0.5, 160],
    [{ mean: 3 }, 0.15, 300],
    [{ mean: 2000 }, 0.2, 3400],
    [{ trials: 6, probability: 0.9 }, 0.25, 160],
  ])("ph for %j at factor %d feels tails far under 1e-16, as the series shows", async (count, factor, end) => {
    const { exceeds } = gammaSums(countTable(count), 1);
    const frequency = count.mean ?? (await RE.BINOMIAL(count.trials, count.probability));
    const truth = simpson(
      (x) => exceeds(x) ** factor - exceeds(x),
      count.mean > 100 ? 1500 : 1,
      end,
      count.mean > 100 ? 120 : 1200,
    );
    expectClose(await RE.LOADING("ph", factor, frequency, "gamma(shape=1, scale=1)", "unlimited", 0, 1), truth, 1e-4);
  });

  test("on one unlimited Pareto loss, ph and aggregate-rol are Pareto means again", async () => {
    const model = ["binomial(trials=1, probability=1)", "pareto(threshold=1, alpha=2.1)", "unlimited", 1];
    expectClose(await RE.LOADING("ph", 0.5, ...model), 1 / 0.05 - 1 / 1.1, 1e-4);
    expectClose(await RE.LOADING("aggregate-rol", 0.1, ...model), 0.1 / 0.05, 1e-4);
    expectClose(await RE.LOADING("layer-rol", 0.1, ...model), 0.1 / 0.05, 1e-9);
    expectError(await RE.LOADING("ph", 0.4, ...model), "#N/A", "infinite");
  });

  test("wang shifts the mu of one lognormal loss by factor·sigma", async () => {
    const loading = await RE.LOADING(
      "wang",
      0.3,
      "binomial(trials=1, probability=1)",
      "lognormal(mu=0, sigma=1.5)",
      "unlimited",
      0,
    );
    expectClose(loading, Math.exp(1.125) * Math.expm1(0.45), 1e-4);
  });

  test("layer-rol is additive over a split layer, and variance is not; Antal 4.3.1", async () => {
    const severity = `mixture(severities=[${PARETO}, swiss_re(c=2, sumInsured=333)], weights=[1, 1])`;
    const split = async (principle) =>
      (await RE.LOADING(principle, 0.1, 2, severity, [150, 350, 500], [50, 200, 50])).flat();
    const [low, high, whole] = await split("layer-rol");
    expectClose(low + high, whole, 1e-9);
    // The variances differ by twice the covariance, which is the frequency times the low cover times the high mean.
    const [lowVariance, highVariance, wholeVariance] = await split("variance");
    const covariance = 2 * 150 * (await RE.LAYER_MEAN(severity, 350, 200));
    expectClose(wholeVariance - lowVariance - highVariance, 0.1 * 2 * covariance, 1e-9);
  });

  test("with total losses only, root-rol equals sd; Antal's note to (4.13)", async () => {
    const model = [0.04, PARETO, 50, 10];
    expectClose([await RE.LOADING("root-rol", 1, ...model), await RE.LOADING("sd", 1, ...model)], [10, 10], 1e-10);
  });

  test("refuses what a principle cannot take", async () => {
    expectError(await RE.LOADING("layer-rol", 0.1, 1, PARETO, 100, 100, 50), "#VALUE!", "aad");
    expectError(await RE.LOADING("root-rol", 0.1, 1, PARETO, "unlimited", 100), "#VALUE!", "cover");
    expectError(await RE.LOADING("ph", 1.5, 1, PARETO, 100, 100), "#VALUE!", "factor");
  });
});
