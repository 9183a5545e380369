import fc from "fast-check";
import { readSeverity } from "../../../src/core/model-text/read";
import { RE } from "../../support/addin";
import { expectClose, expectError } from "../../support/expectations";
import { between, share } from "../severity/arbitraries";

const coversOf = (deductibles, top) =>
  deductibles.map((d, i) => (i + 1 < deductibles.length ? deductibles[i + 1] - d : top));

/** Matches the tower, reprices it from the text, and gives the alphas. */
async function match(deductibles, losses, top = Infinity) {
  const [[frequency, text]] = await RE.MATCH_TOWER(deductibles, losses, top < Infinity ? top : undefined);
  const severity = readSeverity(text);
  const repriced = coversOf(deductibles, top).map((cover, i) => frequency * severity.layerMean(cover, deductibles[i]));
  expectClose(repriced, losses, 1e-9);
  return { frequency, ...severity.description.parameters };
}

describe("MATCH_TOWER", () => {
  const deductibles = [1e6, 2e6, 5e6, 7.5e6, 20e6, 50e6];
  const lossesOf = (text, top) =>
    coversOf(deductibles, top).map((cover, i) => 3 * readSeverity(text).layerMean(cover, deductibles[i]));

  test.each([
    [1.6, Infinity],
    [2, Infinity],
    [1, 5e7],
    [0.4, 1e6],
  ])("gives back a Pareto of alpha %d", async (alpha, top) => {
    const { frequency, alphas } = await match(deductibles, lossesOf(`pareto(threshold=1e6, alpha=${alpha})`, top), top);
    expectClose([frequency, alphas], [3, deductibles.map(() => alpha)], 1e-9);
  });

  test("follows the local alpha of a smooth severity", async () => {
    const truth = "lognormal(mu=11, sigma=2)";
    const { thresholds, alphas } = await match(deductibles, lossesOf(truth, 5e7), 5e7);
    const middles = thresholds.map((threshold, i) => Math.sqrt(threshold * (thresholds[i + 1] ?? 1e8)));
    expectClose(alphas, (await RE.LOCAL_ALPHA(truth, middles)).flat(), 0.1);
  });

  test("reprices up to 30 layers that are thin, steep, nearly level or level, under a tiny top layer too", async () => {
    const fall = fc.oneof(
      share,
      between(1e-14, 0.01).map((gap) => 1 - gap),
      fc.constant(1),
      between(1e-6, 1),
    );
    const layers = fc.array(fc.tuple(between(1e-5, 20), fall), { minLength: 1, maxLength: 30, size: "max" });
    const property = fc.asyncProperty(layers, between(1, 1e7), fc.boolean(), async (steps, first, isLimited) => {
      const [edges, losses] = [[first], []];
      let rate = 0.8;
      steps.forEach(([growth, factor], i) => {
        edges.push(edges[i] * (1 + growth));
        losses.push((rate *= factor) * (edges[i + 1] - edges[i]));
      });
      const top = edges.pop() - edges.at(-1);
      await match(edges, losses, isLimited ? top : Infinity);
    });
    await fc.assert(property, { seed: 4, numRuns: 80 });
  });

  test("refuses what no severity gives", async () => {
    expectError(
      await RE.MATCH_TOWER([1000, 2000, 3000], [500, 700, 100]),
      "#VALUE!",
      "deductible 2,000",
      "rate on line",
    );
    expectError(await RE.MATCH_TOWER([1000, 2000], [500, 100], 100), "#VALUE!", "deductible 2,000");
    expectError(await RE.MATCH_TOWER([2000, 1000], [500, 100]), "#VALUE!", "deductibles");
    expectError(await RE.MATCH_TOWER([1000, 2000], [500, null]), "#VALUE!", "expectedLosses");
  });
});

describe("FIT_PML", () => {
  const [periods, amounts] = [
    [250, 100, 20, 5],
    [130, 90, 40, 10],
  ];

  test("on the occurrence basis, the year's largest loss passes each amount once in its period", async () => {
    const [[frequency, severity]] = await RE.FIT_PML(["Years", ...periods], ["OEP", ...amounts], 3, "Occurrence");
    const chances = (await RE.SURVIVAL(severity, amounts)).map(([survival]) => -Math.expm1(-frequency * survival));
    expectClose(
      chances,
      periods.map((period) => 1 / period),
      1e-13,
    );
    expectClose(await RE.LOCAL_ALPHA(severity, 200), 3, 1e-13);
  });

  test("refuses a curve that does not rise", async () => {
    expectError(await RE.FIT_PML(periods, [90, 90, 40, 10]), "#VALUE!", "amounts", "250 years");
    expectError(await RE.FIT_PML([5, 5], [10, 20]), "#VALUE!", "returnPeriods");
    expectError(await RE.FIT_PML([1, 5], [10, 20], null, "occurrence"), "#VALUE!", "returnPeriods");
  });
});
