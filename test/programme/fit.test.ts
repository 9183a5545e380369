import { suggestThreshold } from "../../src/core/fitting/suggest-threshold";
import { fitWarnings } from "../../src/programme/warnings/fit";
import { expectClose } from "../support/expectations";
import { english, experienceWith, fitOf, listOf, paretoLosses, scalingWith, SMALL, SMALL_YEARS } from "./support";

const dated = listOf(SMALL, SMALL_YEARS);
const suggest = (losses, changes = {}) => suggestThreshold(experienceWith(listOf(losses), changes));
const warnings = (...args) =>
  fitWarnings(fitOf(...args), english)
    .map(({ text }) => text)
    .join("\n");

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
    const changes = { indexation: "rate", inflation: 0.1, treatyYear: 2025, reportingThreshold: 1000 };
    const { amounts: losses, completeFrom } = experienceWith(dated, changes);
    expectClose([losses[0], losses[7], completeFrom], [1100 * 1.1 ** 5, 7000 * 1.21, 1610.51], 1e-12);
  });

  test("a loss without a year, or a year without an index, is refused", () => {
    const gap = listOf(SMALL, SMALL_YEARS.with(2, null));
    expect(() => experienceWith(gap, { indexation: "rate" })).toThrow("one has none");
    const indices = { 2020: 1, 2021: 1, 2023: 1 };
    expect(() => experienceWith(dated, { indexation: "yearly", indices })).toThrow("index of 2022, 2024.");
  });

  const volumes = { 2019: 5, 2020: 10, 2021: 20, 2022: 30, 2023: 40, 2024: 50, 2025: 60 };
  test.each([
    [{}, 4, 1],
    [{ yearsObserved: 3.5 }, 3.5, 1],
    [{ volumeBasis: "count", lossesPerYear: 3 }, 8, 3],
    [{ volumeBasis: "total", pastVolume: 70, targetVolume: 20 }, 70, 20],
    [{ volumeBasis: "yearly", volumes, treatyYear: 2025 }, 100, 60],
    [{ volumeBasis: "yearly", volumes, firstYear: 2019, lastYear: 2021, wholeList: true }, 105, 50],
    [{ volumeBasis: "yearly", volumes, firstYear: 2019, lastYear: 2021 }, 35, 50],
  ])("%j scales from %d to %d", (changes, pastVolume, targetVolume) => {
    expect(scalingWith(dated, changes)).toMatchObject({ pastVolume, targetVolume });
  });

  test("a list without years is never taken for one year", () => {
    expect(() => scalingWith(listOf(SMALL))).toThrow("years observed");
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
