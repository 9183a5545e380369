import fc from "fast-check";
import { EXPERIENCE_METHODS, fitExperience } from "../../../src/core/experience/methods";
import { RE } from "../../support/addin";
import { expectClose, expectError } from "../../support/expectations";
import { LOSSES, reference, SEEDED } from "../fitting/support";

const _ = undefined;

describe("BURNING_COST", () => {
  test("prices a tower, an unlimited cover and a layer that no loss has reached", async () => {
    const prices = await RE.BURNING_COST(
      ["Loss", 1500, 2600, -40, 900],
      [1000, "unlimited", 10],
      [1000, 0, 2600],
      4,
      2,
    );
    expect(prices).toEqual([[750], [2500], [0]]);
  });

  test.each([[[2021, 2022, 2023]], [["Year", 2023, 2022, null]], [[2021, 2021, 2022]], [["2021", "2022"]]])(
    "takes %j for years, not volumes",
    async (years) => expectError(await RE.BURNING_COST(LOSSES, 1, 1, years, 1), "#VALUE!", "pastVolume", "years"),
  );

  test("sums volumes that merely lie near 2,000", async () => {
    expect(await RE.BURNING_COST([9], 6, 0, ["Risks", 1950, 2000, 2050, null], 1000)).toBe(1);
    expect(await RE.BURNING_COST([9], 6, 0, [2000, 2000, 2000], 1000)).toBe(1);
  });

  test("refuses a blank or negative volume, and a range without a target", async () => {
    expectError(await RE.BURNING_COST(LOSSES, 1, 1, null), "#VALUE!", "pastVolume");
    expectError(await RE.BURNING_COST(LOSSES, 1, 1, [5, -1], 1), "#VALUE!", "pastVolume");
    expectError(await RE.BURNING_COST(LOSSES, [1, 2], 1, [5, 6], null), "#VALUE!", "targetVolume");
  });
});

describe("EXPERIENCE_RATE", () => {
  // With alpha 2, a loss above 1,000 costs 1e6·(1/from − 1/to) between two amounts. The third largest loss is 3,400.
  const pareto = (from, to) => 1e6 * (1 / from - 1 / to);
  const burnt = { "1000-3400": 11_800, "2000-3000": 3700, "3000-3400": 1200 };
  const extrapolated = burnt["1000-3400"] / pareto(1000, 3400);

  test.each([
    ["poisson-pareto", [10 * pareto(2000, 3000), 10 * pareto(3000, 5000), 10 * pareto(5000, Infinity)]],
    ["bc-pareto", [burnt["2000-3000"], burnt["3000-3400"] + 10 * pareto(3400, 5000), 10 * pareto(5000, Infinity)]],
    [
      "extrapolation",
      [
        burnt["2000-3000"],
        burnt["3000-3400"] + extrapolated * pareto(3400, 5000),
        extrapolated * pareto(5000, Infinity),
      ],
    ],
  ])("%s below, across and above the split", async (method, expected) => {
    const prices = await RE.EXPERIENCE_RATE(
      LOSSES,
      [1000, 2000, "unlimited"],
      [2000, 3000, 5000],
      method,
      1000,
      3,
      3,
      2,
    );
    expectClose(prices.flat(), expected, 1e-13);
  });

  test("poisson-gpd is the frequency times the fit's layer mean, at each threshold", async () => {
    const prices = await RE.EXPERIENCE_RATE(LOSSES, 5000, 5000, "poisson-gpd", [1000, 1200, 1000], 5);
    const price = async (t, count) =>
      (count / 5) * (await RE.LAYER_MEAN(await RE.FIT_SEVERITY(LOSSES, t, "gpd"), 5000, 5000));
    expectClose(prices.flat(), [await price(1000, 10), await price(1200, 9), await price(1000, 10)], 1e-13);
  });

  test("extrapolation tends to poisson-pareto as the split nears the threshold, as with fewer than three losses", async () => {
    const rate = (method, threshold, split) =>
      RE.EXPERIENCE_RATE(LOSSES, 5000, 5000, method, threshold, 5, _, _, split);
    const limit = await rate("poisson-pareto", 1000);
    expectClose(await rate("extrapolation", 1000, [1000, 1000 + 1e-9]), [[limit], [limit]], 1e-11);
    expect(await rate("extrapolation", 4000)).toBe(await rate("poisson-pareto", 4000));
  });

  test.each([
    [[1000, 900, "bc-pareto", 1000, 5], "#VALUE!", "below threshold"],
    [[1000, 2000, "bc-pareto", 1000, 5, _, _, 900], "#VALUE!", "split"],
    [[1000, 2000, "poisson-gpd", 1000, 5, _, 2], "#VALUE!", "alpha"],
    [[1000, 2000, "burning", 1000, 5], "#VALUE!", "bc-pareto"],
    [[1000, 1e4, "poisson-pareto", 1e4, 5, _, 2], "#N/A", "No loss"],
    [["unlimited", 2000, "extrapolation", 1000, 5, _, 1], "#N/A", "infinite"],
  ])("refuses %j", async (args, code, word) => {
    expectError(await RE.EXPERIENCE_RATE(LOSSES, ...args), code, word);
  });

  test("layers add up, and each method's model gives a layer its price", () => {
    const amount = (min, max) => fc.integer({ min, max }).map((hundreds) => 100 * hundreds);
    const alpha = fc.constantFrom(_, 0.3, 1, 4);
    const cases = [fc.constantFrom(...EXPERIENCE_METHODS), alpha, fc.option(amount(10, 120), { nil: _ })] as const;
    const property = fc.property(
      ...cases,
      amount(10, 110),
      amount(1, 50),
      (method, alpha, split, deductible, cover) => {
        const basis = { method, threshold: 1000, pastVolume: 7, split, alpha: method === "poisson-gpd" ? _ : alpha };
        const fit = fitExperience(LOSSES, basis);
        const price = fit.price({ cover, deductible });
        const halves = [0, cover / 2].map((up) => fit.price({ cover: cover / 2, deductible: deductible + up }));
        expectClose(halves[0] + halves[1], price, 1e-12);
        const { frequency, severity } = fit.model({ cover, deductible });
        expectClose(frequency.mean * severity.layerMean(cover, deductible), price, 1e-12);
      },
    );
    fc.assert(property, { ...SEEDED, numRuns: 400 });
  });

  test("EXPERIENCE_MODEL keeps the past frequency where the top fits on the past losses", async () => {
    const [[frequency, severity]] = await RE.EXPERIENCE_MODEL(LOSSES, 2000, 3000, "bc-pareto", 1000, 5, _, 2);
    expectClose(frequency, 2, 1e-13);
    expectClose((await RE.SURVIVAL(severity, [3000, 5000])).flat(), [0.3, 0.04], 1e-13);
  });
});

describe("PRICE_INTERVAL", () => {
  test.each(reference.intervals)("agrees with mpmath for $count losses", async (known) => {
    const losses = Array(known.count).fill(1000 * Math.exp(1 / known.alpha));
    const prices = await RE.PRICE_INTERVAL(losses, 1000, known.cover, known.deductible, 4, 4, known.level);
    expectClose(prices, [known.prices], 1e-9);
  });

  test("for a thin layer at the threshold, only the frequency is uncertain", async () => {
    const exponential = [0.05, 0.5, 0.95].map((p) => -1e-9 * Math.log1p(-p));
    expectClose(await RE.PRICE_INTERVAL([2000], 1000, 1e-9, 1000, 1), [exponential], 1e-9);
  });

  test("for 100,000 losses it is the normal interval of the delta method", async () => {
    const [[low, median, high]] = await RE.PRICE_INTERVAL(Array(1e5).fill(Math.exp(0.5)), 1, "unlimited", 1, 1);
    // The price is frequency/(alpha − 1), whose log has the variance (1 + 2²)/n.
    expectClose([median, Math.log(high / low)], [1e5, 2 * 1.644853627 * Math.sqrt(5e-5)], 1e-4);
  });

  test("refuses an interval without an upper end, and a deductible under the threshold", async () => {
    expectError(await RE.PRICE_INTERVAL(LOSSES, 1000, "unlimited", 5000, 5), "#N/A", "alpha");
    expectError(await RE.PRICE_INTERVAL(LOSSES, 1000, 5000, 500, 5), "#VALUE!", "threshold");
  });
});

describe("AS_IF", () => {
  const table = [["Year", 2021, 2022, 2023, null], ["Index", 100, 125, 200, null], 200];

  test("takes years and dates, and gives nothing for a heading or a blank row", async () => {
    const losses = ["Large losses", null, "Incurred", 100, null, "1.5k", 10, "-"];
    const years = [null, null, "Date", "2021", null, "04/03/2022", 45_291, 2021];
    expect((await RE.AS_IF(losses, years, ...table)).flat()).toEqual(["", "", "", 200, "", 2400, 10, ""]);
  });

  test("the same holds when it is filled down, a row at a time", async () => {
    const rows = [
      ["Loss", "Year"],
      [null, null],
      [100, 2021],
    ];
    expect(await Promise.all(rows.map((row) => RE.AS_IF(...row, ...table)))).toEqual(["", "", 200]);
    expectError(await RE.AS_IF("tbc", 2021, ...table), "#VALUE!", "tbc");
  });

  test("one threshold against all years shows where the list is complete", async () => {
    expect((await RE.AS_IF(500, table[0], ...table)).flat()).toEqual(["", 1000, 800, 500, ""]);
  });

  test("a loss that cannot be restated is an error in its own cell, never a blank", async () => {
    const cells = (
      await RE.AS_IF([100, "tbc", "open", 100, 100, 100], [2021, 2021, null, null, "n/a", 2019], ...table)
    ).flat();
    expect(cells[0]).toBe(200);
    ["tbc", "open", "row 4", "n/a", "2019"].forEach((word, i) => expectError(cells[i + 1], "#VALUE!", word));
  });

  test.each([
    [[[2021, 2021], [1, 2], 2], "twice"],
    [[[2021, 2022], [null, 2], 2], "index of 2021"],
    [[[2021, 2022], [1, 2], 2, [0, 1]], "development of 2021"],
    [[[2021, 2022], [1, 2], 2, _, [5, 6]], "targetVolume"],
    [[[2021, 2022], [1, 2], 2, _, _, 7], "catVolumes"],
  ])("refuses the table %j", async (args, word) => {
    expectError(await RE.AS_IF(100, 2021, ...args), "#VALUE!", word);
  });
});
