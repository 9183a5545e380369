import fc from "fast-check";
import { yearlyCounts } from "../../src/programme/diagnostics/counts";
import { backdropOf } from "../../src/programme/diagnostics/tail";
import {
  alphaPlot,
  countsPlot,
  curvesOf,
  exceedancePlot,
  meanExcessPlot,
  quantilePlot,
} from "../../src/taskpane/fit/plots";
import { suggestThreshold } from "../../src/core/fitting/suggest-threshold";
import { english, fitOf, listOf, paretoLosses, SMALL } from "../programme/support";
import { expectClose } from "../support/expectations";

describe("plots", () => {
  const plotsOf = (losses, threshold) => {
    const fit = fitOf(listOf(losses), threshold);
    const backdrop = backdropOf(fit.experience, suggestThreshold(fit.experience).threshold);
    const curves = curvesOf(fit, undefined, english);
    return [
      exceedancePlot(fit, backdrop, curves),
      alphaPlot(fit, backdrop),
      meanExcessPlot(fit, backdrop, curves),
      quantilePlot(fit, curves),
    ];
  };

  test("show the data and the fit, worked by hand", () => {
    const [tail, alpha, excess, quantiles] = plotsOf(SMALL, 2000);
    const fitted = 4 / Math.log((2100 * 2600 * 3900 * 7000) / 2000 ** 4);
    expect(tail.series[0].points).toEqual([7000, 3900, 2600, 2100].map((x, i) => ({ x, y: i + 1 })));
    for (const { x, y } of tail.series[2].points) expectClose(y, 4 * (2000 / x) ** fitted, 1e-12);
    expectClose(alpha.series[0].points[0].y, 7 / SMALL.reduce((total, x) => total + Math.log(x / 1100), 0), 1e-12);
    expect(excess.series[1].points[0]).toEqual({ x: 1100, y: 20050 / 7 - 1100 });
    expectClose(Object.values(quantiles.series[0].points[0]), [2000 * 5 ** (1 / fitted), 7000], 1e-12);
  });

  test("have few points, all finite, for any list and threshold", () => {
    const amount = fc.oneof(fc.double({ min: 1e-6, max: 1e15, noNaN: true }), fc.constantFrom(1000, 2000));
    const holds = (losses, threshold) => {
      for (const { series } of plotsOf(losses, threshold)) {
        const points = series.flatMap((each) => each.points);
        expect(points.length).toBeLessThan(500);
        expect(points.filter(({ x, y }) => !Number.isFinite(x + y))).toEqual([]);
      }
    };
    fc.assert(fc.property(fc.array(amount, { minLength: 1, maxLength: 40 }), amount, holds), { seed: 6, numRuns: 60 });
    holds(paretoLosses(20_000, 1, 2), 1.5);
  });

  test("counts that double each year have a trend of 100%", () => {
    const years = [2020, 2021, 2021, 2022, 2022, 2022, 2022];
    const counts = yearlyCounts(fitOf(listOf([...years.map(() => 9), 1], [...years, 2020]), 5), undefined);
    expectClose(counts.trend.growth, 1, 1e-9);
    for (const { points } of countsPlot(counts).series)
      expectClose(
        points.map(({ y }) => y),
        [1, 2, 4],
        1e-9,
      );
  });
});
