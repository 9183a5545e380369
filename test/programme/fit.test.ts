import fc from "fast-check";
import { yearlyCounts } from "../../src/taskpane/fit/counts";
import {
  alphaPlot,
  backdropOf,
  curvesOf,
  exceedancePlot,
  meanExcessPlot,
  quantilePlot,
} from "../../src/taskpane/fit/plots";
import { suggestThreshold } from "../../src/core/fitting/suggest-threshold";
import { fitWarnings } from "../../src/programme/fit-warnings";
import { experienceOf, scalingOf } from "../../src/programme/experience";
import { expectClose } from "../support/expectations";
import { english, fitOf, listOf, paretoLosses, settingsWith, SMALL, SMALL_YEARS } from "./support";

const dated = listOf(SMALL, SMALL_YEARS);
const suggest = (losses, changes = {}) => suggestThreshold(experienceOf(listOf(losses), settingsWith(changes)));
const warnings = (...args) => fitWarnings(fitOf(...args), english).join("\n");

test("the five alphas and the interval agree with scipy", () => {
  const { alphas, interval } = fitOf(dated, 1000);
  expectClose(Object.values(alphas), [1.2806048297451793, 1.1205292260270319, 1.5, 1.6845594813831901, 2], 1e-12);
  expectClose([interval.low, interval.high], [0.55287427, 2.30871847], 1e-8);
});

test("an alpha that cannot be had says why, and leaves the others", () => {
  const { alphas } = fitOf(dated, 9000);
  expect([alphas.ml.message, alphas.bayes, alphas.market]).toEqual([expect.stringContaining("No loss"), 2, 2]);
  expect(fitOf(dated, 1000, { alphaMin: 4, alpha: "bounded" }).alpha.message).toContain("lowest alpha");
});

describe("indexation and volumes", () => {
  test("inflation runs to the year priced, and lifts the lowest complete threshold with the oldest year", () => {
    const settings = settingsWith({ indexation: "rate", inflation: 0.1, treatyYear: 2025, reportingThreshold: 1000 });
    const { losses, completeFrom } = experienceOf(dated, settings);
    expectClose([losses[0], losses[7], completeFrom], [1100 * 1.1 ** 5, 7000 * 1.21, 1610.51], 1e-12);
  });

  test("a loss without a year, or a year without an index, is refused", () => {
    const gap = listOf(SMALL, SMALL_YEARS.with(2, null));
    expect(() => experienceOf(gap, settingsWith({ indexation: "rate" }))).toThrow("one has none");
    const indices = { 2020: 1, 2021: 1, 2023: 1 };
    expect(() => experienceOf(dated, settingsWith({ indexation: "yearly", indices }))).toThrow("index of 2022, 2024.");
  });

  const volumes = { 2019: 5, 2020: 10, 2021: 20, 2022: 30, 2023: 40, 2024: 50, 2025: 60 };
  test.each([
    [{}, 4, 1],
    [{ yearsObserved: 3.5 }, 3.5, 1],
    [{ volumeBasis: "count", lossesPerYear: 3 }, 8, 3],
    [{ volumeBasis: "total", pastVolume: 70, targetVolume: 20 }, 70, 20],
    [{ volumeBasis: "yearly", volumes, treatyYear: 2025 }, 100, 60],
    [{ volumeBasis: "yearly", volumes, firstYear: 2019, lastYear: 2021 }, 105, 50],
  ])("%j scales from %d to %d", (changes, pastVolume, targetVolume) => {
    const settings = settingsWith(changes);
    expect(scalingOf(experienceOf(dated, settings), settings)).toMatchObject({ pastVolume, targetVolume });
  });

  test("a list without years is never taken for one year", () => {
    expect(() => scalingOf(experienceOf(listOf(SMALL), settingsWith()), settingsWith())).toThrow("years observed");
  });
});

describe("the suggested threshold", () => {
  const withBody = (seed) => [
    ...Array.from({ length: 2000 }, (_, i) => 100 + 0.45 * i),
    ...paretoLosses(80, 1000, 1.5, seed),
  ];

  test("finds where a Pareto tail starts, in any unit", () => {
    const found = [1, 2, 3, 4, 5, 6, 7, 8, 9].map((seed) => suggest(withBody(seed)).threshold).sort((a, b) => a - b);
    expect([found[0], found[4]]).toEqual([1000, 1000]);
    expect(suggest(withBody(1).map((loss) => loss / 1e6)).threshold).toBeCloseTo(
      suggest(withBody(1)).threshold / 1e6,
      15,
    );
  });

  test("keeps to the top of a long list", () => {
    const losses = paretoLosses(10_000, 1000, 1.5);
    const { threshold, reason } = suggest(losses);
    expect(losses.filter((loss) => loss > threshold).length).toBeLessThanOrEqual(200);
    expect(reason).toContain("top of the list");
  });

  test("is never under the reporting threshold", () => {
    expect(suggest(withBody(1), { reportingThreshold: 1700 }).threshold).toBeGreaterThanOrEqual(1700);
  });

  test("owns up to too few losses, and to a list that is nowhere Pareto", () => {
    expect(suggest(SMALL)).toEqual({ threshold: 1100, reason: expect.stringContaining("too few") });
    expect(suggest([10, ...new Array(50).fill(100)]).reason).toContain("no range of thresholds passes");
  });
});

describe("warnings", () => {
  const sound = paretoLosses(300, 1000, 1.8);
  test("a sound fit has none, also on losses rounded to hundreds", () => {
    expect(warnings(listOf(sound), 1200)).toBe("");
    expect(warnings(listOf(sound.map((loss) => 100 * Math.round(loss / 100))), 1200)).toBe("");
  });
  test("few losses", () => expect(warnings(dated, 2000)).toContain("Only 4 losses"));
  test("under the reporting threshold", () => {
    expect(warnings(listOf(sound), 1200, { reportingThreshold: 1500 })).toContain("reporting threshold (1,500)");
    expect(warnings(dated, 1200, { indexation: "rate", inflation: 0.1 })).toContain(
      "indexed reporting threshold (1,610.51)",
    );
  });
  test("a policy limit, also with larger losses above it and after indexation", () => {
    const capped = [...sound.map((loss) => Math.min(loss, 5000)), 8000, 9000];
    expect(warnings(listOf(capped), 1200)).toContain("exactly 5,000");
    const years = capped.map((_, i) => 2000 + (i % 10));
    expect(warnings(listOf(capped, years), 1500, { indexation: "rate", inflation: 0.03 })).toContain("exactly 5,000");
    expect(warnings(listOf(capped), 6000)).not.toContain("policy limit");
  });
  test("alpha at or under 1", () => {
    expect(warnings(listOf(paretoLosses(300, 1000, 0.7)), 1200)).toContain("at or under 1");
    expect(warnings(listOf(sound), 1200, { alpha: "market", line: "storm" })).toContain("at or under 1");
  });
});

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
    const { growth, plot } = yearlyCounts(fitOf(listOf([...years.map(() => 9), 1], [...years, 2020]), 5), undefined);
    expectClose(growth, 1, 1e-9);
    for (const { points } of plot.series)
      expectClose(
        points.map(({ y }) => y),
        [1, 2, 4],
        1e-9,
      );
  });
});
