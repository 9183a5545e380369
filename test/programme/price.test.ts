import fc from "fast-check";
import { finish } from "../../src/core/work";
import { DEFAULT_FACTORS } from "../../src/programme/defaults";
import { isExperienceMethod, METHODS } from "../../src/programme/programme";
import { suggestTower } from "../../src/programme/tower";
import { pricesByThreshold, yearOfLayer } from "../../src/programme/diagnostics/layers";
import { expectClose } from "../support/expectations";
import { layerOf, listOf, paretoLosses, pricingOf, SMALL, SMALL_YEARS, textsOf } from "./support";

const dated = listOf(SMALL, SMALL_YEARS);
const layerFlags = ({ rating }) =>
  textsOf(rating, "under-threshold", "incomplete-threshold", "top-unreached", "unreached");
const TERMS = layerOf(2000, 2000, { aad: 500, reinstatements: 1, rates: [1] });

test("a layer with an AAD and a paid reinstatement agrees with a transform on two million points in numpy", () => {
  const [price] = pricingOf(dated, 1000, [TERMS]).prices;
  expect(price.expected["burning-cost"]).toBe((100 + 600 + 1900 + 2000) / 4);
  const { ceded, base, premium, rateOnLine, payback } = price.figures;
  expectClose(
    [price.expected["poisson-pareto"], ceded, base, premium],
    [1037.132155, 761.439802, 578.810032, 701.507015],
    1e-6,
  );
  expectClose([rateOnLine, payback], [premium / 2000, 2000 / premium], 1e-15);
  expectClose(finish(yearOfLayer(price)).attaches, 0.46564, 1e-4);
});

test("without aggregate terms, every method's premium is its own expected loss plus the loading", () => {
  const list = listOf(paretoLosses(60, 1000, 1.6));
  const amount = fc.integer({ min: 1000, max: 20_000 });
  const holds = (method, alpha, cover, deductible) => {
    const changes = { method, alpha, yearsObserved: 10, principle: "mean", loadingFactor: 0.25 };
    const [price] = pricingOf(list, 1000, [layerOf(cover, deductible)], changes).rating.layers;
    expectClose(price.premium, 1.25 * price.expected[method], 1e-6);
  };
  const choices = [
    fc.constantFrom(...Object.keys(METHODS).filter(isExperienceMethod)),
    fc.constantFrom("ml", "bayes", "market"),
  ];
  fc.assert(fc.property(...choices, amount, amount, holds), { seed: 6, numRuns: 40 });
});

test.each(Object.keys(DEFAULT_FACTORS))("the default %s loading is a fair part of the premium", (principle) => {
  const [{ loading, premium }] = pricingOf(dated, 1000, [TERMS], { principle }).rating.layers;
  expect(loading / premium).toBeGreaterThan(0.05);
  expect(loading / premium).toBeLessThan(0.4);
});

test("a deductible under the threshold is flagged, and gets only a burning cost", () => {
  const pricing = pricingOf(dated, 1500, [layerOf(1000, 1200)]);
  const [
    {
      expected,
      figures: { premium },
    },
  ] = pricing.prices;
  expect(Object.keys(expected).filter((method) => typeof expected[method] === "number")).toEqual(["burning-cost"]);
  expect(premium).toBeInstanceOf(Error);
  expect(layerFlags(pricing)).toEqual([expect.stringContaining("1,000 xs 1,200: the deductible is under")]);
  expect(pricing.rating.layers[0].missing.premium).toContain("Lower the threshold");
});

test("cover that no loss has reached is flagged, and has no payback at a burning cost of 0", () => {
  const tower = [layerOf(5000, 2000), layerOf(5000, 5000), layerOf(10_000, 10_000)];
  const pricing = pricingOf(dated, 1100, tower, { method: "burning-cost" });
  expect(layerFlags(pricing)).toEqual([
    expect.stringMatching(/^5,000 xs 5,000: no loss has reached the top; the largest is 7,000/),
    expect.stringMatching(/^10k xs 10k: no loss has reached this cover/),
  ]);
  const { premium, rateOnLine, payback } = pricing.rating.layers[2];
  expect({ premium, rateOnLine, payback }).toEqual({ premium: 0, rateOnLine: 0, payback: undefined });
});

test("a missing figure has its reason", () => {
  const reasons = (layer, changes) =>
    Object.values(pricingOf(dated, 1000, [layer], changes).rating.layers[0].missing).join();
  expect(reasons(layerOf(Infinity, 2000), { alpha: "market", line: "storm" })).toContain("infinite");
  expect(() => reasons({ ...TERMS, rates: [1, 0.5] })).toThrow("as many rates");
});

test("years observed are questioned when the dates cover less, or a year has no loss", () => {
  const warning = (years, dates, changes = {}) =>
    textsOf(
      pricingOf(
        listOf(
          years.map(() => 5),
          years,
          dates,
        ),
        1,
        [TERMS],
        changes,
      ).rating,
      "period",
    )[0];
  // Weekly losses from 1 July 2020 for three years.
  const dates = Array.from({ length: 157 }, (_, week) => 44013 + 7 * week);
  const years = dates.map((date) => new Date((date - 25569) * 864e5).getUTCFullYear());
  expect(warning(years, dates)).toContain("only 3.0 of these 4");
  expect(warning(years, dates, { yearsObserved: 3 })).toBeUndefined();
  expect(warning(years.with(0, 2010))).toContain("9 of the 14 years");
  expect(warning(SMALL_YEARS)).toBeUndefined();
});

test("a clear trend in the counts is pointed out, unless volumes allow for it", () => {
  const warning = (counts, changes = {}) => {
    const years = counts.flatMap((count, i) => new Array(count).fill(2020 + i));
    return textsOf(
      pricingOf(
        listOf(
          years.map(() => 5),
          years,
        ),
        1,
        [TERMS],
        changes,
      ).rating,
      "trend",
    )[0];
  };
  expect(warning([10, 20, 40])).toContain("rises by 100% a year");
  expect(
    warning([10, 20, 40], { volumeBasis: "yearly", volumes: { 2020: 10, 2021: 20, 2022: 40, 2023: 50 } }),
  ).toBeUndefined();
  expect(warning([1, 2, 4])).toBeUndefined();
  expect(warning([2000, 2100, 2205])).toBeUndefined();
});

test("the plot against the threshold passes through the price, and stops at the deductible", () => {
  const pricing = pricingOf(listOf(paretoLosses(200, 1000, 1.6)), 1500, [layerOf(3000, 3000)], { yearsObserved: 10 });
  const points = finish(pricesByThreshold(pricing, pricing.prices[0])).byMethod["poisson-pareto"];
  expect(points).toContainEqual({ x: 1500, y: pricing.prices[0].expected["poisson-pareto"] });
  expect(points.at(-1).x).toBe(3000);
});

test("the suggested tower is gapless, round and above the threshold, in any unit", () => {
  expect(suggestTower(12e6, 168e6).map(({ deductible }) => deductible)).toEqual([20e6, 50e6, 100e6]);
  const pairs = (tower) => tower.map(({ cover, deductible }) => `${cover} xs ${deductible}`);
  expect(pairs(suggestTower(0.012, 0.7))).toEqual(["0.1 xs 0.1", "0.3 xs 0.2", "0.5 xs 0.5"]);
  expect(pairs(suggestTower(237, 790))).toEqual(["250 xs 250", "500 xs 500"]);
  expect(pairs(suggestTower(1000, 790))).toEqual(["1000 xs 1000"]);
});
