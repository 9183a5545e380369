// Experience against exposure. Figures with many digits are from ../exposure/reference.py.
import fc from "fast-check";
import { RE } from "../../support/addin";
import { expectClose, expectError } from "../../support/expectations";
import { columnsOf, expectedLoss } from "../exposure/support";
import { between, share } from "../severity/arbitraries";

const PARETO = "pareto(threshold=500000, alpha=1.5)";
const LOSSES = [520e3, 610e3, 780e3, 940e3, 1150e3, 1620e3, 2380e3, 3900e3, 430e3];
const profile = async () => columnsOf(await RE.EXPOSURE_MODEL([1e6, 3e6, 8e6], [2e7, 9e6, 4e6], 0.6, 3));

describe("CREDIBILITY", () => {
  test.each([
    [4, 1],
    ["negbin(mean=4, dispersion=3)", 3],
    ["binomial(trials=8, probability=0.5)", 0.5],
  ])("of a layer that every loss exhausts is that of a count: %s", async (frequency, dispersion) => {
    // 40 losses are expected in the period, and k = dispersion/priorCv².
    const weights = await RE.CREDIBILITY(frequency, PARETO, 1e5, 1e5, [30, 30, 40], 10, [0.1, 0.5]);
    expectClose(weights.flat(), [40 / (40 + dispersion / 0.01), 40 / (40 + dispersion / 0.25)], 1e-13);
  });

  test("is τ²/(τ² + σ²) by the aggregate's own mean and deviation, and falls up the tower", async () => {
    const model = await profile();
    const weights = [];
    for (const layer of [
      [5e5, 5e5],
      [2e6, 2e6],
      ["unlimited", 4e6],
    ]) {
      const [mean, sd] = [await RE.PANJER_AGG(...model, ...layer), await RE.PANJER_AGG(...model, ...layer, 0, 0, "sd")];
      weights.push(await RE.CREDIBILITY(...model, ...layer, 7));
      expectClose(weights.at(-1), (0.3 * mean) ** 2 / ((0.3 * mean) ** 2 + sd ** 2 / 7), 1e-11);
    }
    expect(weights).toEqual(weights.toSorted((a, b) => b - a));
  });

  test.each([
    [[5, "swiss_re(c=3, sumInsured=1e6)", 1e6, 1e6, 5], "#N/A", "deductible"],
    [[0, PARETO, 1e6, 1e6, 5], "#N/A", "no loss"],
    [[5, PARETO, "unlimited", 1e6, 5], "#N/A", "infinite"],
    [[5, PARETO, 1e6, 1e6, 1001], "#VALUE!", "targetVolume"],
    [[5, PARETO, 1e6, 1e6, 5, 1, null], "#VALUE!", "priorCv"],
  ])("refuses %j", async (args, code, words) => {
    expectError(await RE.CREDIBILITY(...args), code, words);
  });
});

describe("BLEND_MODEL", () => {
  const lossList = fc.array(between(3e5, 7.9e6), { minLength: 5, maxLength: 30 }).map((losses) => [6e5, ...losses]);

  test("on a profile prices a layer, with and without a reinstatement", async () => {
    const model = await RE.BLEND_MODEL(...(await profile()), LOSSES, 5e5, [40, 45, 50], 55);
    expectClose(await expectedLoss(model, 2e6, 2e6), 786281.22616849, 1e-10);
    expectClose(await RE.REINST_PREMIUM(...columnsOf(model), 5e6, 2e6, 1, 1), 918105.3426, 1e-6);
  });

  test("tends to the exposure model as both cvs shrink", async () => {
    const exposure = await profile();
    const property = fc.asyncProperty(lossList, between(1e4, 1e7), between(5e5, 7e6), async (losses, ...layer) => {
      const expected = await RE.PANJER_AGG(...exposure, ...layer);
      for (const cv of [1e-3, 1e-6, 1e-200]) {
        const model = await RE.BLEND_MODEL(...exposure, losses, 5e5, 5, 1, cv, cv);
        // Each factor is off by cv² times a count or a sum of hazards, which is under 500.
        expectClose(await expectedLoss(model, ...layer), expected, 500 * cv ** 2 + 1e-11);
      }
    });
    await fc.assert(property, { seed: 13, numRuns: 30 });
  });

  test("on a Pareto has the Bayes alpha, and tends to the fit as both cvs grow", async () => {
    const property = fc.asyncProperty(lossList, between(0.8, 3), share, async (losses, alpha, cv) => {
      const exposure = [12, `pareto(threshold=200000, alpha=${alpha})`];
      const [, severity] = columnsOf(await RE.BLEND_MODEL(...exposure, losses, 5e5, 4, 1, 0.3, cv));
      expectClose(await RE.LOCAL_ALPHA(severity, 2e6), await RE.ALPHA_BAYES(losses, 5e5, alpha, cv * alpha), 1e-11);
      const fitted = await RE.EXPERIENCE_RATE(losses, 3e6, 1e6, "poisson-pareto", 5e5, 4);
      for (const large of [1e6, 1e200]) {
        const model = await RE.BLEND_MODEL(...exposure, losses, 5e5, 4, 1, large, large);
        expectClose(await expectedLoss(model, 3e6, 1e6), fitted, 1e-10);
      }
    });
    await fc.assert(property, { seed: 13, numRuns: 50 });
  });

  const powerOf = async (...args) => RE.PARAM(columnsOf(await RE.BLEND_MODEL(...args))[1], "power");

  test("counts half of an atom as exceeded, also where the sum insured times the ratio is rounded", async () => {
    // The top amount is 3,300,000.0000000005, and has the probability 1/4.
    const severity = "scale(severity=discrete(amounts=[0.5, 0.5, 0.5, 1.1]), factor=3000000)";
    expectClose(
      await powerOf(1, severity, [3.3e6, 1.5e6], 1e6, 5),
      27 / (25 - Math.log(1 / 8) - Math.log(5 / 8)),
      1e-13,
    );
  });

  test("weighs a loss whose chance is too small for a number", async () => {
    expectClose(await powerOf(1, "gamma(shape=1, scale=1)", 2001, 1, 5), 26 / 2025, 1e-12);
  });

  test("without losses lowers the frequency and keeps the tail", async () => {
    const [[frequency, severity]] = await RE.BLEND_MODEL(2, PARETO, [null, 5e5], 5e5, 10, 1, 0.5);
    expectClose([frequency, await RE.PARAM(severity, "power")], [(2 * 4) / (4 + 20), 1], 1e-14);
  });

  test.each([
    [[3, "swiss_re(c=2, sumInsured=4e6)", [6e5, 4.5e6], 5e5, 10], "#N/A", "4,500,000"],
    [[3, "truncate(severity=pareto(threshold=1, alpha=1), upper=4e6)", 4e6, 5e5, 10], "#N/A", "4,000,000"],
    [[3, "swiss_re(c=2, sumInsured=4e5)", 6e5, 5e5, 10], "#N/A", "600,000"],
    [[3, "swiss_re(c=2, sumInsured=4e5)", 1e5, 5e5, 10], "#N/A", "threshold"],
    [["negbin(mean=3, dispersion=2)", PARETO, LOSSES, 5e5, 10], "#VALUE!", "Poisson"],
    [[3, PARETO, LOSSES, 5e5, 4e8], "#VALUE!", "targetVolume"],
    [[3, PARETO, LOSSES, 5e5, 10, 1, null], "#VALUE!", "frequencyCv"],
    [[3, PARETO, LOSSES, 5e5, 10, 1, 0.3, 0], "#VALUE!", "tailCv"],
  ])("refuses %j", async (args, code, words) => {
    expectError(await RE.BLEND_MODEL(...args), code, words);
  });
});
