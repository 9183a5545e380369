import fc from "fast-check";
import { compareFits } from "../../../src/core/fitting/compare";
import { sampleOf, sketch } from "../../../src/core/fitting/families/sample";
import { fitSeverity } from "../../../src/core/fitting/severity-fit";
import { writeModel } from "../../../src/core/model-text/write";
import { readSeverity } from "../../../src/core/model-text/read";
import { finish } from "../../../src/core/work";
import { RE } from "../../support/addin";
import { expectClose, expectError } from "../../support/expectations";
import { draw, LOSSES, parametersOf, reference, SEEDED, total } from "./support";

const SEARCHED = Object.keys(reference.fits);
const fitted = async (losses, threshold, family) => parametersOf(await RE.FIT_SEVERITY(losses, threshold, family));
const evenly = (count, quantile) => Array.from({ length: count }, (_, i) => quantile((i + 0.5) / count));

function expectParameters(actual, expected, tolerance) {
  for (const name of Object.keys(expected)) expectClose(actual[name], expected[name], tolerance);
}

test.each(SEARCHED)("%s reaches the maximum that mpmath finds", async (family) => {
  expectParameters(await fitted(LOSSES, 1000, family), reference.fits[family].parameters, 1e-10);
});

test.each(SEARCHED)("%s gives the same prices in any currency unit", (family) => {
  const price = (unit) => {
    const losses = LOSSES.map((loss) => loss * unit);
    return fitSeverity(losses, 1000 * unit, family).layerMean(2e4 * unit, 5e3 * unit) / unit;
  };
  for (const unit of [1e-100, 1e-6, 1e3, 1e9, 1e100]) expectClose(price(unit), price(1), 1e-9);
});

test.each([
  ["pareto", "pareto(threshold=1000, alpha=1.6)", 1000, 0.03],
  ["gpd", "gpd(threshold=1000, xi=0.6, sigma=800)", 1000, 0.06],
  ["gpd", "gpd(threshold=1000, xi=-0.9, sigma=800)", 1000, 0.03],
  ["gpd", "gpd(threshold=0, xi=4, sigma=800)", 0, 0.06],
  ["benktander", "benktander(threshold=1, a=0.8, b=0.5)", 1, 0.06],
  ["lognormal", "truncate(severity=lognormal(mu=7, sigma=1.2), lower=1000)", 1000, 0.03],
  ["lognormal", "lognormal(mu=7, sigma=1.2)", 0, 0.02],
  ["weibull", "truncate(severity=weibull(shape=0.7, scale=3000), lower=1000)", 1000, 0.06],
  ["weibull", "weibull(shape=3, scale=3000)", 0, 0.02],
  ["aebischer", "shift(severity=gen_beta(alpha=0.8, beta=0.5, omega=1, rho=2), amount=5)", 5, 0.12],
])("%s recovers the parameters of %s from 20,000 losses", async (family, truth, threshold, tolerance) => {
  const severity = readSeverity(truth);
  const losses = draw(20_000, (u) => severity.quantile(u));
  expectParameters(await fitted(losses, threshold, family), parametersOf(truth), tolerance);
});

test("a large GPD fit solves the likelihood equations on all the losses, not on their sketch", async () => {
  const excesses = draw(20_000, (u) => 500 * ((1 - u) ** -0.7 - 1));
  const { xi, sigma } = await fitted(excesses, 0, "gpd");
  const meanOf = (f) => total(excesses.map((y) => f((xi * y) / sigma))) / excesses.length;
  expectClose([meanOf(Math.log1p), meanOf((x) => 1 / (1 + x))], [xi, 1 / (1 + xi)], 1e-12);
});

test("a GPD fit passes through xi = 0", async () => {
  // The mean square is twice the squared mean, which makes the exponential a stationary point.
  const { xi, sigma } = await fitted([1, 1, 4 + 3 * Math.SQRT2], 0, "gpd");
  expectClose([xi, sigma], [0, 2 + Math.SQRT2], 1e-10, 1e-10);
});

test("a sketch keeps the first three moments in a few hundred points", () => {
  const values = Float64Array.from(draw(50_000, (u) => Math.round(100 / (1 - u) ** 0.2))).sort();
  const [whole, rough] = [sampleOf(values), sketch(sampleOf(values))];
  const moments = ({ values, weights }) => [0, 1, 2, 3].map((k) => total(values.map((x, i) => weights[i] * x ** k)));
  expectClose(moments(rough), moments(whole), 1e-10);
  expect(rough.values.length).toBeLessThan(600);
});

test("benktander may end on b = 0 or b = 1, which are a Pareto and an exponential", async () => {
  const heavy = [1010, 1020, 1050, 1100, 4000];
  expectParameters(await fitted(heavy, 1000, "benktander"), { b: 0, a: (await RE.FIT_ALPHA(heavy, 1000)) - 1 }, 1e-12);
  expectParameters(await fitted([1400, 1500, 1600], 1000, "benktander"), { b: 1, a: 1 / 500 }, 1e-12);
});

test("aebischer is written with a scale where omega would overflow", async () => {
  const truth = readSeverity("gen_beta(alpha=0.4, beta=0.125, omega=1, rho=8)");
  const losses = evenly(500, (u) => 1e50 * truth.quantile(u));
  const text = await RE.FIT_SEVERITY(losses, 0, "aebischer");
  expect(text).toMatch(/^scale\(/);
  expectClose(await RE.SURVIVAL(text, 1e50), truth.survival(1), 0.01);
});

describe("a fit without a maximum says so", () => {
  const heavierThanPareto = [1010, 1020, 1050, 1100, 4000];
  test.each([
    ["lognormal", heavierThanPareto, "Pareto limit"],
    ["weibull", heavierThanPareto, "Pareto limit"],
    ["weibull", [1, 1, 4 + 3 * Math.SQRT2 - 0.01].map((z) => 1000 * Math.exp(z / 5)), "so close"],
    ["benktander", [1050, 1100, 1200, 1500, 4e5], "a falls to 0"],
    ["gpd", [1200, 1700, 3000, 3000, 3000], "xi above -1"],
    ["aebischer", evenly(30, (u) => 1000 + u), "rho grows"],
    ["aebischer", evenly(300, (u) => 1000 - Math.log1p(-u)), "alpha grows"],
  ])("%s, case %#", async (family, losses, reason) => {
    expectError(await RE.FIT_SEVERITY(losses, 1000, family), "#N/A", family, reason);
  });

  test.each(SEARCHED)("%s with no, too few or equal losses", async (family) => {
    expectError(await RE.FIT_SEVERITY([900], 1000, family), "#N/A", "No loss");
    expectError(await RE.FIT_SEVERITY([900, 1500, 2500], 1000, family), "#N/A", "Too few");
    expectError(await RE.FIT_SEVERITY([1500, 1500, 1500, 1500 + 1e-12], 1000, family), "#N/A", "equal");
  });
});

describe("FIT_COMPARE", () => {
  test("ranks by AIC, with the likelihoods of mpmath and the models of FIT_SEVERITY", async () => {
    const [, ...rows] = await RE.FIT_COMPARE(LOSSES, 1000);
    expect(rows.map(([family]) => family)).toEqual([
      "pareto",
      "benktander",
      "weibull",
      "lognormal",
      "gpd",
      "aebischer",
    ]);
    for (const [family, model, logLikelihood, aic] of rows.slice(1)) {
      const { parameters, logLikelihood: expected } = reference.fits[family];
      expectClose([logLikelihood, aic], [expected, 2 * (Object.keys(parameters).length - expected)], 1e-13);
      expect(model).toBe(await RE.FIT_SEVERITY(LOSSES, 1000, family));
    }
  });

  test("a family that cannot be fitted comes last, with the reason", async () => {
    const rows = await RE.FIT_COMPARE(LOSSES, 0);
    expect(rows.find(([family]) => family === "pareto")).toEqual([
      "pareto",
      expect.stringContaining("threshold"),
      "",
      "",
      "",
      "",
    ]);
    expect(
      rows
        .slice(1)
        .map((row) => typeof row[3])
        .join(" "),
    ).toMatch(/^(number )+string( string)+$/);
    expectError(await RE.FIT_COMPARE(LOSSES, 1e4), "#N/A", "No loss");
  });

  test("each likelihood is that of the text returned, and no family is beaten by a special case of it", () => {
    const samples = fc.tuple(
      fc.integer({ min: 4, max: 60 }),
      fc.integer({ min: -5, max: 15 }),
      fc.integer({ min: 1, max: 1e6 }),
    );
    const property = fc.property(samples, ([count, tenths, seed]) => {
      const xi = (tenths + 0.5) / 10;
      const losses = draw(count, (u) => 1000 + (700 * ((1 - u) ** -xi - 1)) / xi, seed);
      const { fits } = finish(compareFits(losses, 1000));
      for (const { severity, logLikelihood } of fits) {
        const read = readSeverity(writeModel(severity));
        expectClose(total(losses.map((loss) => Math.log(read.density(loss)))), logLikelihood, 1e-9);
      }
      const best = Object.fromEntries(fits.map((fit) => [fit.family, fit.logLikelihood]));
      for (const family of SEARCHED) expect(best[family] ?? Infinity).toBeGreaterThan(best.pareto - 1e-9);
    });
    fc.assert(property, SEEDED);
  });

  test("its progress rises from 0 to 1", () => {
    const shares = [
      ...compareFits(
        draw(12_000, (u) => 1000 / (1 - u)),
        1000,
      ),
    ];
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect([shares[0], Math.ceil(shares.at(-1))]).toEqual([0, 1]);
  });
});
