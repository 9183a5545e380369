// The intervals of exposure rates, blends and weighted prices, and the weight that comes from them.
import fc from "fast-check";
import { uniformStream } from "../../../src/core/numerics/random";
import { gammaQuantile } from "../../../src/core/numerics/special";
import { RE } from "../../support/addin";
import { expectClose, expectError } from "../../support/expectations";
import { columnsOf } from "../exposure/support";
import { between, share } from "../severity/arbitraries";

const PARETO = "pareto(threshold=1000, alpha=1.5)";
const CERTAIN = 1e-9;

/** The 5% and 95% points of frequency·level·∫(x/1000)^(−alpha·power) over 5,000 xs 5,000, from draws of both factors. */
function drawnEnds(frequency, alpha, levelShape, powerShape) {
  const uniform = uniformStream(2);
  const factor = (shape) => gammaQuantile(shape, uniform()) / shape;
  const prices = Float64Array.from({ length: 20_000 }, () => {
    const own = alpha * factor(powerShape);
    return (frequency * factor(levelShape) * 1000 * (5 ** (1 - own) - 10 ** (1 - own))) / (own - 1);
  }).sort();
  return [prices[1000], prices[19_000]];
}

describe("EXPOSURE_INTERVAL", () => {
  test("is that of the two gamma factors", async () => {
    const [[, ...ends]] = await RE.EXPOSURE_INTERVAL(4, PARETO, 5000, 5000);
    expectClose(ends, drawnEnds(4, 1.5, 1 / 0.09, 25), 0.03);
  });

  test.each([
    [2e6, 2e6],
    [1e6, 2e5],
    ["unlimited", 4e6],
  ])("of a profile with a certain level has the prices of TILT at its ends: %s xs %s", async (...layer) => {
    const [frequency, severity] = columnsOf(await RE.EXPOSURE_MODEL([1e6, 3e6, 8e6], [1e7, 5e6, 2e6], 0.6, 3));
    const [[expected, ...ends]] = await RE.EXPOSURE_INTERVAL(frequency, severity, ...layer, 5e5, CERTAIN);
    expectClose(expected, await RE.PANJER_AGG(frequency, severity, ...layer), 1e-9);
    const above = frequency * (await RE.SURVIVAL(severity, 5e5));
    const under = Math.max(5e5 - layer[1], 0);
    const unmoved = under && (await RE.PANJER_AGG(frequency, severity, under, layer[1]));
    for (const [i, point] of [0.95, 0.05].entries()) {
      const tilted = await RE.TILT(await RE.TRUNCATE(severity, 5e5), gammaQuantile(25, point) / 25);
      const moved = await RE.PANJER_AGG(above, tilted, under ? layer[0] - under : layer[0], layer[1] + under);
      expectClose(ends[i], unmoved + moved, 0.01);
    }
  });

  test("of an unlimited Pareto layer has the closed form, or no upper end", async () => {
    const [[, ...ends]] = await RE.EXPOSURE_INTERVAL(1, "pareto(threshold=1, alpha=2)", "unlimited", 3, 0, CERTAIN);
    const alphas = [0.95, 0.05].map((point) => (2 * gammaQuantile(25, point)) / 25);
    expectClose(ends, alphas.map((alpha) => 3 ** (1 - alpha) / (alpha - 1)), 0.01); // prettier-ignore
    expect((await RE.EXPOSURE_INTERVAL(1, "pareto(threshold=1, alpha=1.2)", "unlimited", 3))[0][2]).toBe("unlimited");
  });

  test("does not grow with the small losses that a model describes", async () => {
    const from = (threshold) => RE.EXPOSURE_INTERVAL(1e7 / threshold ** 2, `pareto(threshold=${threshold}, alpha=2)`, 5000, 5000); // prettier-ignore
    expectClose(await from(1), await from(1000), 1e-9);
  });

  test("is 0 where the model does not reach", async () => {
    expect(await RE.EXPOSURE_INTERVAL(5, "swiss_re(c=3, sumInsured=1e6)", 1e6, 1e6)).toEqual([[0, 0, 0]]);
  });
});

describe("the blend", () => {
  const losses = [1500, 2000, 3000, 3000];
  const censored = [false, false, true, true];
  const rate = 25 + 1.5 * Math.log(1.5 * 2 * 3 * 3);

  test("counts a censored loss in the frequency and in Σz, but not as a loss that ended", async () => {
    const [[frequency, severity]] = await RE.BLEND_MODEL(2, PARETO, losses, 1000, 3, 1, 0.5, 0.2, censored);
    expectClose([frequency, await RE.PARAM(severity, "power")], [(2 * 8) / 10, 27 / rate], 1e-12);
  });

  test("has the interval of its two posteriors", async () => {
    const [[, ...ends]] = await RE.BLEND_INTERVAL(2, PARETO, losses, 5000, 5000, 1000, 3, 1, 0.5, 0.2, censored);
    expectClose(ends, drawnEnds(1.6, (1.5 * 27) / rate, 8, 27), 0.03);
  });

  test("refuses a loss above the threshold that is under the model's smallest, and no other", async () => {
    expectError(await RE.BLEND_MODEL(2, PARETO, [900, ...losses], 500, 3), "#N/A", "900", "starts at 1,000");
    expect(await RE.BLEND_MODEL(2, PARETO, [400, 1000], 500, 3)).toHaveLength(1);
    expect(await RE.BLEND_MODEL(2, "discrete(amounts=[400, 2000])", 900, 500, 3)).toHaveLength(1);
  });
});

describe("the selection", () => {
  const estimate = fc
    .tuple(between(1, 1e6), between(1.01, 50), between(1.01, 50))
    .map(([expected, down, up]) => [[expected, expected / down, expected * up]]);

  test("is each side's own at a weight of 1 or 0, and between them holds the weighted price", async () => {
    const property = fc.asyncProperty(estimate, estimate, share, async (experience, exposure, weight) => {
      expectClose(await RE.SELECTED_INTERVAL(1, experience, exposure), experience, 1e-12);
      expectClose(await RE.SELECTED_INTERVAL(0, experience, exposure), exposure, 1e-12);
      const [[selected, low, high]] = await RE.SELECTED_INTERVAL(weight, experience, exposure);
      expect(0 < low && low < selected && selected < high).toBe(true);
    });
    await fc.assert(property, { seed: 1, numRuns: 50 });
  });

  test("weighs equal doubts to the geometric mean where experience is lower, and the plain one where it is higher", async () => {
    const [lower, higher] = [[[100, 50, 200]], [[400, 200, 800]]];
    const weight = await RE.SMOOTH_WEIGHT(lower, higher);
    expectClose(weight * 100 + (1 - weight) * 400, 200, 1e-12);
    expectClose(await RE.SMOOTH_WEIGHT(higher, lower), 0.5, 1e-12);
  });

  test("gives exposure no weight where it is 0, and compares lows where a high is unlimited", async () => {
    expect(await RE.SMOOTH_WEIGHT([[100, 50, 200]], [[0, 0, 0]])).toBe(1);
    expectClose(await RE.SMOOTH_WEIGHT([[100, 25, "unlimited"]], [[100, 50, 150]]), 0.2, 1e-12);
    expect(await RE.SELECTED_INTERVAL(0, [[100, 25, "unlimited"]], [[100, 50, 150]])).toEqual([[100, 50, 150]]);
  });

  test("refuses cells in another order", async () => {
    expectError(await RE.SMOOTH_WEIGHT([[50, 100, 200]], [[100, 50, 200]]), "#VALUE!", "experience", "then the low");
  });
});
