import fc from "fast-check";
import { fitAlpha } from "../../../src/core/fitting/alpha";
import { RE } from "../../support/addin";
import { expectClose, expectError } from "../../support/expectations";
import { draw, LOSSES, SEEDED, total } from "./support";

const _ = undefined;
const paretoLosses = (count, alpha, seed = 1) => draw(count, (u) => 1000 / (1 - u) ** (1 / alpha), seed);

describe("FIT_ALPHA", () => {
  test("a list so long that its sums are kept only at intervals gives the plain sums' alpha, also with weights", async () => {
    const losses = paretoLosses(140_001, 1.5).map(Math.round);
    const weights = losses.map((_loss, i) => i % 4);
    const thresholds = [900, 1500, ...losses.toSorted((a, b) => b - a).slice(8, 15)];
    for (const given of [_, weights]) {
      const expected = thresholds.map((t) => {
        const above = losses.map((loss, i) => (loss > t ? (given?.[i] ?? 1) : 0));
        return [total(above) / total(above.map((weight, i) => weight * Math.log(losses[i] / t)))];
      });
      expectClose(await RE.FIT_ALPHA(losses, thresholds, _, _, _, given), expected, 1e-10);
    }
  });

  test("is n/Σ ln(loss/threshold) over the losses strictly above each threshold, in any unit", async () => {
    const amounts = fc.array(fc.integer({ min: 1, max: 60 }), { minLength: 1 });
    const property = fc.asyncProperty(amounts, fc.constantFrom(1e-290, 1e-3, 1, 1e290), async (losses, unit) => {
      const thresholds = [0.5, ...losses.filter((loss) => loss < Math.max(...losses)), 0.25];
      const expected = thresholds.map((t) => {
        const above = losses.filter((loss) => loss > t);
        return [above.length / total(above.map((loss) => Math.log(loss / t)))];
      });
      const scaled = (list) => list.map((amount) => amount * unit);
      expectClose(await RE.FIT_ALPHA(scaled(losses), scaled(thresholds)), expected, 1e-12);
    });
    await fc.assert(property, SEEDED);
  });

  test("keeps its accuracy for losses next to the threshold", async () => {
    expectClose(await RE.FIT_ALPHA([1e12 + 1, 1e12 + 3], 1e12), 2 / (Math.log1p(1e-12) + Math.log1p(3e-12)), 1e-14);
  });

  test("unbiased is (n − 1)/n of it, and needs two losses", async () => {
    expectClose(await RE.FIT_ALPHA([2000, 4000], 1000, " Unbiased "), 1 / Math.log(8), 1e-14);
    expectError(await RE.FIT_ALPHA([2000], 1000, "unbiased"), "#N/A", "two losses");
  });

  test("a threshold without losses, or of 0, fails in its own cell", async () => {
    const [[fitted], [empty], [blank]] = await RE.FIT_ALPHA([2000], [1000, 2000, null]);
    expectClose(fitted, 1 / Math.LN2, 1e-14);
    expectError(empty, "#N/A", "threshold");
    expectError(blank, "#VALUE!", "threshold");
  });

  test("with every detail, it is where the likelihood as defined is highest", async () => {
    const record = fc.tuple(fc.integer({ min: 50, max: 400 }), fc.nat(150), fc.boolean(), fc.nat(3));
    const property = fc.asyncProperty(fc.array(record), fc.constantFrom(2000, 1e6, _), async (more, truncation) => {
      const records = [[101, 0, false, 40], [104, 0, false, 40], ...more];
      const logLikelihood = (alpha) => {
        const survival = (x) => (x / 100) ** -alpha - ((truncation ?? Infinity) / 100) ** -alpha;
        const terms = records.map(([x, reported, censored, weight]) => {
          const from = Math.max(100, reported);
          const chance = censored ? survival(x) : (alpha / x) * (x / 100) ** -alpha;
          return x > from ? weight * Math.log(chance / survival(from)) : 0;
        });
        return total(terms);
      };
      const [losses, ...details] = [0, 1, 2, 3].map((field) => records.map((each) => each[field]));
      const alpha = await RE.FIT_ALPHA(losses, 100, "ml", ...details, truncation);
      const [below, at, above] = [1 - 1e-4, 1, 1 + 1e-4].map((factor) => logLikelihood(alpha * factor));
      // The parabola through three points has its top within 1e-7 of alpha.
      expect(Math.abs((1e-4 * (above - below)) / (2 * (2 * at - above - below)))).toBeLessThan(1e-7);
    });
    await fc.assert(property, SEEDED);
  });

  test("recovers alpha from losses that are truncated and capped", async () => {
    const kept = paretoLosses(20_000, 0.7).filter((loss) => loss <= 20_000);
    const capped = kept.map((loss) => Math.min(loss, 8000));
    const censored = kept.map((loss) => loss >= 8000);
    expectClose(await RE.FIT_ALPHA(capped, 1000, _, _, censored, _, 20_000), 0.7, 0.04);
  });

  test("details are matched by position, past headings and rows without a loss", async () => {
    const losses = ["Loss", 2000, null, 4000, "-", 8000];
    const flags = ["At limit", "no", "?", " YES", null, null];
    expectClose(await RE.FIT_ALPHA(losses, 1000, _, _, flags), 2 / Math.log(64), 1e-14);
    expectClose(await RE.FIT_ALPHA(losses, 1000, "unbiased", _, flags.slice(1)), 1 / Math.log(64), 1e-14);
    expectClose(await RE.FIT_ALPHA(losses, 1000, _, 2000), 2 / Math.log(8), 1e-14);
    expectError(await RE.FIT_ALPHA([2000, 3000], 1000, _, _, [0, 2]), "#VALUE!", "censored", "row 2");
    expectError(await RE.FIT_ALPHA([2000, 3000], 1000, _, _, _, [1, -1]), "#VALUE!", "weights");
  });

  test("says when no alpha fits", async () => {
    expectError(await RE.FIT_ALPHA([2000, 3000], 1000, _, _, [1, 1]), "#N/A", "censored");
    expectError(await RE.FIT_ALPHA([2800, 2900], 1000, _, _, _, _, 3000), "#N/A", "truncation");
    expectError(await RE.FIT_ALPHA([2800, 3100], 1000, _, _, _, _, 3000), "#VALUE!", "truncation", "3,100");
  });

  test("the core refuses what is no loss, and more than a column of them", () => {
    expect(() => fitAlpha([2000, NaN], 1000)).toThrow("losses");
    expect(() => fitAlpha(new Float64Array(1_048_577), 1000)).toThrow("limit");
  });
});

describe("ALPHA_INTERVAL", () => {
  test("for one loss, alpha·T is exponential", async () => {
    const expected = [[-Math.log(0.95), -Math.log(0.05)]];
    expectClose(await RE.ALPHA_INTERVAL([1000 * Math.E], 1000, 0.9), expected, 1e-12);
  });

  test("holds the true alpha as often as its level says", async () => {
    let held = 0;
    for (let seed = 1; seed <= 2000; seed++) {
      const [[low, high]] = await RE.ALPHA_INTERVAL(paretoLosses(5, 1.7, seed), 1000, 0.8);
      held += Number(low < 1.7 && 1.7 < high);
    }
    // Three standard errors.
    expectClose(held / 2000, 0.8, 0, 0.027);
  });

  test("refuses a level of 95", async () => {
    expectError(await RE.ALPHA_INTERVAL(LOSSES, 1000, 95), "#VALUE!", "level");
  });
});

test("ALPHA_BAYES runs from the prior to the fit as the prior widens", async () => {
  const fitted = await RE.FIT_ALPHA(LOSSES, 1000);
  // Antal's prior has shape 36 and rate 20.
  const expected = [[1.8], [46 / (20 + 10 / fitted)], [fitted]];
  expectClose(await RE.ALPHA_BAYES(LOSSES, 1000, 1.8, [1e-300, 0.3, 1e300]), expected, 1e-14);
  expect(await RE.ALPHA_BAYES([null, null], 1000, 1.8, 0.3)).toBe(1.8);
  expectError(await RE.ALPHA_BAYES(LOSSES, 1000, 1.8, null), "#VALUE!", "priorSd");
});

describe("FIT_PIECEWISE", () => {
  const alphasOf = async (losses, thresholds) => RE.PARAM(await RE.FIT_PIECEWISE(losses, thresholds), "alphas");

  test("recovers the alphas", async () => {
    const losses = draw(20_000, (u) => (u < 0.75 ? 1000 / (1 - u) : 4000 / (4 * (1 - u)) ** (1 / 2.5)));
    expectClose(await alphasOf(losses, [1000, 4000]), [[1], [2.5]], 0.04);
  });

  test("a loss on a threshold ends in the piece below, and an empty piece has alpha 0", async () => {
    expectClose(await alphasOf([2, 8], [1, 2, 4]), [[1 / Math.log(4)], [0], [1 / Math.LN2]], 1e-14);
  });

  test("refuses thresholds out of order, or above all losses", async () => {
    expectError(await RE.FIT_PIECEWISE(LOSSES, [2000, 1000]), "#VALUE!", "thresholds");
    expectError(await RE.FIT_PIECEWISE(LOSSES, [1000, 9500]), "#N/A", "9,500");
  });
});
