import fc from "fast-check";
import { RE } from "../../support/addin";
import { expectClose, expectError } from "../../support/expectations";

const between = (low, high) => fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((i) => low * (high / low) ** (i / 1e6));
const forAll = (...parts) => fc.assert(fc.asyncProperty(...parts), { seed: 7, numRuns: 200 });
const truncation = fc.oneof(fc.constant(0), between(2.1e4, 1e7));

test("Pacáková's example, computed rather than read off her graphs", async () => {
  expectClose(await RE.PARETO_FREQ(5e5, 1.6, 1e5, 4.5), 4.5 * 0.2 ** 1.6, 1e-14);
  expectClose(await RE.PARETO_LAYER(5e5, 5e5, 1.6, 1e5, 4.5), 97156.61, 1e-7);
});

test("the output of R's Pareto package, with truncation", async () => {
  expectClose(await RE.PARETO_LAYER(2000, 1000, 1e-12, 500, 1, 5000), 835.1652083195545, 1e-10);
  expectClose(await RE.PARETO_LAYER(8000, 2000, 1.5, 1000, 1, 20000), 700.143149622107, 1e-10);
  expectClose(
    await RE.XL_EXTRAPOLATE(100, "unlimited", 1000, "unlimited", 2000, 1e-12, 3000),
    20.975411735345432,
    1e-10,
  );
  expectClose(await RE.ALPHA_FROM_LAYERS(100, 1000, 1000, 50, 2000, 2000, 5000), 1.3871313763147217, 1e-9);
  expectClose(await RE.ALPHA_FROM_FREQ_LAYER(1, 1000, 500, 1000, 1000, 5000), 1.8363401129702193, 1e-9);
});

test.each([0, 1e-15, -1e-15, 1e-9, -1e-7])("alpha 1 + %d follows the series about 1", async (offset) => {
  const log = Math.log(5);
  expectClose(await RE.PARETO_LAYER(4000, 1000, 1 + offset), 1000 * log * (1 - (offset * log) / 2), 1e-13);
});

test("a thin layer under the truncation is a triangle under the density", async () => {
  const density = (2 * 1e6) / 1e18 / (1 - 1e-6);
  expectClose(await RE.PARETO_LAYER(5, 1e6 - 2 ** -16, 2, 1000, 1, 1e6), (density * 2 ** -32) / 2, 1e-10);
});

test("the layer is the integral of the excess frequency, by Simpson's rule", () =>
  forAll(between(1e-6, 6), between(1000, 1e4), truncation, async (alpha, deductible, limit) => {
    const amounts = Array.from({ length: 401 }, (_, i) => deductible * (1 + i / 400));
    const frequencies = (await RE.PARETO_FREQ(amounts, alpha, 800, 3, limit)).flat();
    const weighted = frequencies.reduce((sum, f, i) => sum + f * (i % 400 === 0 ? 1 : i % 2 ? 4 : 2), 0);
    expectClose(
      await RE.PARETO_LAYER(deductible, deductible, alpha, 800, 3, limit),
      (weighted * deductible) / 1200,
      1e-9,
    );
  }));

test("each implied alpha is the one that made its inputs, and extrapolation goes both ways", () =>
  forAll(between(0.01, 20), between(100, 1000), between(2500, 1e4), truncation, async (alpha, cover, high, limit) => {
    const [lowLoss, highLoss] = (await RE.PARETO_LAYER([cover, high], [1000, high], alpha, 900, 2, limit)).flat();
    const frequency = await RE.PARETO_FREQ(high, alpha, 900, 2, limit);
    expectClose(await RE.ALPHA_FROM_LAYERS(lowLoss, cover, 1000, highLoss, high, high, limit), alpha, 1e-9);
    expectClose(await RE.ALPHA_FROM_FREQS(frequency, high, 2, 900, limit), alpha, 1e-9);
    expectClose(await RE.ALPHA_FROM_FREQ_LAYER(2, 900, highLoss, high, high, limit), alpha, 1e-9);
    expectClose(await RE.ALPHA_FROM_FREQ_LAYER(frequency, high, lowLoss, cover, 1000, limit), alpha, 1e-9);
    expectClose(await RE.XL_EXTRAPOLATE(highLoss, high, high, cover, 1000, alpha, limit), lowLoss, 1e-10);
  }));

test("two alphas that fit nested layers are both named, and neither is returned", async () => {
  const [outer, inner] = (await RE.PARETO_LAYER([9000, 100], [1000, 3000], 0.3, 1000)).flat();
  expectError(await RE.ALPHA_FROM_LAYERS(outer, 9000, 1000, inner, 100, 3000), "#N/A", "Both alpha 0.3 and");
});

test("inputs that no alpha fits", async () => {
  expectError(await RE.ALPHA_FROM_LAYERS(100, 1000, 1000, 100, 1000, 1000), "#N/A");
  expectError(await RE.ALPHA_FROM_LAYERS(100, 1000, 1000, 100, 1000, 2000), "#N/A");
  expectError(await RE.ALPHA_FROM_FREQS(1, 1000, 2, 2000), "#N/A", "frequency1");
  expectError(await RE.XL_EXTRAPOLATE(1, 10, 10, "unlimited", 20, 1), "#N/A", "infinite");
});

test("arguments that contradict each other", async () => {
  expectError(await RE.PARETO_LAYER([1000, 2000], [1000, 2000], 2, undefined, 4.5), "#VALUE!", "threshold");
  expectError(await RE.PARETO_LAYER(1000, 0, 2), "#VALUE!", "deductible");
  expectError(await RE.PARETO_LAYER(1000, 1000, 2, 900, 1, 900), "#VALUE!", "truncation");
});

test("MARKET_ALPHA has Antal's table", async () => {
  expect((await RE.MARKET_ALPHA()).map((row) => row[1])).toEqual([1, 1, 2, 1.5, 2.5, 1.8, 2]);
  expectError(await RE.MARKET_ALPHA("marine"), "#VALUE!", "marine", "industrial fire");
});
