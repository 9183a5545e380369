import { RE } from "../../support/addin";
import { expectClose, expectError } from "../../support/expectations";
import reference from "./incomplete-reference.json";
import { draw, parametersOf } from "./support";

const _ = undefined;
const { threshold, losses, reportingThresholds, censored, fits } = reference;

function expectParameters(model, expected, tolerance, floor = 0) {
  for (const name in expected) expectClose(parametersOf(model)[name], expected[name], tolerance, floor);
}

// By incomplete-reference.py, whose slopes are differences: they place a maximum to about 1e-11.
test.each(fits)("$family with $given is SciPy's maximum", async ({ family, given, parameters }) => {
  const details = [given === "censored" ? _ : reportingThresholds, given === "reportingThresholds" ? _ : censored];
  expectParameters(await RE.FIT_SEVERITY(losses, threshold, family, ...details), parameters, 1e-8);
});

test.each(fits.filter(({ given }) => given === "both"))(
  "$family: fifty copies of each loss, which are searched on a sketch, have the same maximum",
  async ({ family, parameters }) => {
    const [amounts, ...details] = [losses, reportingThresholds, censored].map((list) => Array(50).fill(list).flat());
    expectParameters(await RE.FIT_SEVERITY(amounts, threshold, family, ...details), parameters, 1e-8);
  },
);

test.each(["lognormal", "weibull"])("%s: one reporting threshold for all is the plain fit above it", async (family) => {
  const plain = parametersOf(await RE.FIT_SEVERITY(losses, 1300, family));
  expectParameters(await RE.FIT_SEVERITY(losses, threshold, family, 1300), { ...plain, lower: threshold }, 1e-9);
});

test("the fit finds the gpd that the losses were drawn from, which ignoring their limit does not", async () => {
  const drawn = draw(20_000, (u) => 1000 + (800 * (u ** -0.4 - 1)) / 0.4);
  const [capped, hit] = [drawn.map((loss) => Math.min(loss, 9000)), drawn.map((loss) => loss > 9000)];
  // The standard error of xi is a little over (1 + xi)/√n, which is 0.01.
  expectParameters(await RE.FIT_SEVERITY(capped, 1000, "gpd", _, hit), { xi: 0.4 }, 0, 0.04);
  expect(parametersOf(await RE.FIT_SEVERITY(capped, 1000, "gpd")).xi).toBeLessThan(0.4 - 0.04);
});

test("what cannot be fitted says why", async () => {
  for (const family of ["benktander", "aebischer"]) {
    expectError(await RE.FIT_SEVERITY(losses, threshold, family, _, censored), "#VALUE!", family, "censored");
  }
  expectError(await RE.FIT_SEVERITY(losses, threshold, "gpd", _, losses.map(Boolean)), "#N/A", "censored");
});
