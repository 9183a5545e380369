import { checkLayerByYear } from "../../../src/core/experience/year-check";
import { uniformStream } from "../../../src/core/numerics/random";
import { expectClose } from "../../support/expectations";

const LAYER = { cover: 100, deductible: 100 };

test("actual and expected, by hand", () => {
  const years = [
    { losses: [50, 150, 900], expected: { near: 100, far: 900, partial: 1 } },
    { losses: [], expected: { near: 70, far: 900 } },
  ];
  const check = checkLayerByYear(LAYER, years, ["near", "far", "partial"]);
  expect(check).toMatchObject({ byYear: [150, 0], actual: 150, count: 2 });
  expect(check.methods).toMatchObject([
    { method: "near", expected: 170, verdict: "fits" },
    { method: "far", expected: 1800, verdict: "too high" },
  ]);
  expectClose(check.methods[0].miss, Math.sqrt((50 ** 2 + 70 ** 2) / 2), 1e-15);
});

test("a layer without losses cannot tell a small price from none", () => {
  const years = Array(10).fill({ losses: [], expected: { none: 0, small: 5 } });
  expect(checkLayerByYear(LAYER, years, ["none", "small"]).methods).toMatchObject([
    { verdict: "fits" },
    { verdict: "fits" },
  ]);
});

test.each([0.3, 1.2, 3, 30])(
  "the true price is rejected about once in ten, or less, with %s losses expected",
  (mean) => {
    const uniform = uniformStream(1);
    const verdicts = Array.from({ length: 1000 }, () => {
      const losses = [];
      for (let time = -Math.log(uniform()); time < mean; time -= Math.log(uniform()))
        losses.push(100 / Math.sqrt(uniform()));
      // Alpha 2 puts 50 in the layer for each loss.
      return checkLayerByYear(LAYER, [{ losses, expected: { truth: 50 * mean } }], ["truth"]).methods[0].verdict;
    });
    expect(verdicts.filter((verdict) => verdict !== "fits").length).toBeLessThan(130);
  },
);
