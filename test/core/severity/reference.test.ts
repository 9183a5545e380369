// Hard cases (singular points, far tails, thin layers, far truncations) against mpmath; see the two scripts.
import { readSeverity } from "../../../src/core/model-text/read";
import { gammaCdf, gammaQuantile, gammaSurvival, gammaUpperQuantile } from "../../../src/core/numerics/special";
import { layerMean, layerSd } from "../../../src/core/severity/layer-moments";
import { expectClose } from "../../support/expectations";
import sums from "./reference-sums.json";
import reference from "./reference.json";

const TOLERANCE = 1e-10;
const UNDERFLOW = 1e-290;

test.each([...reference, ...sums])("$text", ({ text, points, layers }) => {
  const severity = readSeverity(text);
  for (const [amount, survival, cdf, density] of points) {
    const values = [severity.survival(amount), severity.cdf(amount), severity.density(amount)];
    expectClose(values, [survival, cdf, density], TOLERANCE, UNDERFLOW);
    if (density > 0 && Math.min(survival, cdf) > UNDERFLOW) {
      expectClose(survival < cdf ? severity.upperQuantile(survival) : severity.quantile(cdf), amount, 1e-9);
    }
  }
  for (const [cover, deductible, mean, sd] of layers) {
    for (const [moment, expected] of [
      [layerMean, mean],
      [layerSd, sd],
    ]) {
      const compute = () => moment(severity, cover ?? Infinity, deductible);
      if (expected === null) expect(compute).toThrow("infinite");
      // A deviation under 1e-20 of the mean is stored as 0.
      else expectClose(compute(), expected, TOLERANCE, expected === 0 ? 1e-20 * mean + UNDERFLOW : 0);
    }
  }
});

// From mpmath. @stdlib's incomplete gamma misses these by 0.04% to 1.7%.
test.each([
  [1000, 1031.6227766016839, 0.15861581157127913],
  [1000, 1790.5694150420948, 7.127288947581485e-93],
  [10_000, 10_100, 0.15865124955282037],
  [10_000, 10_000, 0.4986701916600448],
])("the incomplete gamma function at shape %d and %d", (shape, x, upper) => {
  expectClose([gammaSurvival(shape, x), gammaCdf(shape, x)], [upper, 1 - upper], 1e-12);
  expectClose(gammaUpperQuantile(shape, upper), x, 1e-13);
  if (upper > 0.1) expectClose(gammaQuantile(shape, 1 - upper), x, 1e-13);
});
