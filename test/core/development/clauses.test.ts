import fc from "fast-check";
import { RE } from "../../support/addin";
import { expectClose, expectError } from "../../support/expectations";
import { SEEDED, total } from "../fitting/support";
import { inLayer, run } from "./support";

const _ = undefined;

describe("pricing under an index clause agrees with applying the wording loss by loss", () => {
  const [cover, deductible] = [3000, 2000];
  const [payout, ratios] = [
    [0.1, 0.25, 0, 0.4, 0.25],
    [1.03, 1.08, 1.12, 1.2, 1.31],
  ];
  // The quantiles of the Pareto at the midpoints of 100,000 equal steps. The midpoint rule is then good to 1e-6.
  const losses = run(0.5, 100_000).map((i) => 1000 * (i / 100_000) ** (-1 / 1.8));
  const severity = "pareto(threshold=1000, alpha=1.8)";
  const DEFLATORS = {
    full: (ratio) => ratio,
    franchise: (ratio) => (ratio >= 1.1 ? ratio : 1),
    severe: (ratio) => Math.max(ratio / 1.1, 1),
  };

  /** The payments so far are taken back to the base date, go through the layer, and are taken forward again. */
  function recovered(loss, year, clause, basis) {
    let [paid, deflated] = [0, 0];
    for (let t = 0; t <= year; t++) {
      paid += loss * payout[t];
      deflated += (loss * payout[t]) / DEFLATORS[clause](basis === "london" ? ratios[4] : ratios[t]);
    }
    return (inLayer(deflated, cover, deductible) * paid) / deflated;
  }

  const cases = Object.keys(DEFLATORS).flatMap((clause) => ["european", "london"].map((basis) => [clause, basis]));
  test.each(cases)("%s, %s: the expected loss and the share of each year", async (clause, basis) => {
    const terms = [clause, clause === "full" ? _ : 0.1, basis];
    const means = payout.map((_, year) => total(losses.map((loss) => recovered(loss, year, clause, basis))) / 100_000);
    const factor = await RE.INDEX_CLAUSE(payout, ratios, ...terms);
    expectClose(await RE.LAYER_MEAN(severity, cover * factor, deductible * factor), means[4], 1e-6);
    expectClose(
      (await RE.LAYER_PAYOUT(severity, cover, deductible, payout, ratios, ...terms)).flat(),
      means.map((mean, year) => (mean - (means[year - 1] ?? 0)) / means[4]),
      0,
      1e-6,
    );
  });
});

describe("LAYER_PAYOUT", () => {
  test("under a Pareto, a share p of every loss gives the layer p^alpha of its loss, by scaling", async () => {
    const shares = await RE.LAYER_PAYOUT("pareto(threshold=100, alpha=1.5)", 900, 400, [0, 0.25, 0.39, 0.36]);
    expectClose(shares.flat(), [0, 0.125, 0.512 - 0.125, 1 - 0.512], 1e-10);
  });

  test("a layer that takes every loss whole pays as the cedant does", async () => {
    const shares = await RE.LAYER_PAYOUT("lognormal(mu=5, sigma=1)", "unlimited", 0, [0.2, 0.5, 0.3]);
    expectClose(shares.flat(), [0.2, 0.5, 0.3], 1e-10);
  });
});

describe("ON_LEVEL", () => {
  test("a rise of 10% in mid-year is earned on an eighth of that year and seven eighths of the next", async () => {
    const factors = await RE.ON_LEVEL(run(2021, 4), 2022.5, 0.1, "earned");
    expectClose(factors.flat(), [1.1, 1.1 / (1 + 0.1 / 8), 1.1 / (1 + 0.7 / 8), 1], 1e-12);
  });

  test("a date is its year plus the share of the days before it", async () => {
    // 1 July 2024 has 182 of 366 days before it.
    expectClose(await RE.ON_LEVEL(2024, "2024-07-01", 0.2), 1.2 / (1 + (0.2 * 184) / 366), 1e-12);
  });

  test("years that start in any month agree with adding up the premium of each day", async () => {
    const change = fc.tuple(
      fc.integer({ min: 44_700, max: 45_800 }),
      fc.integer({ min: -30, max: 30 }).filter(Boolean),
    );
    const months = fc.integer({ min: 1, max: 12 });
    const property = fc.asyncProperty(
      fc.array(change, { minLength: 1, maxLength: 5 }),
      months,
      async (steps, month) => {
        const [start, end] = [2023, 2024].map((year) => Date.UTC(year, month - 1, 1) / 86_400_000 + 25_569);
        const level = (day) => steps.reduce((so, [from, rise]) => (from <= day ? so * (1 + rise / 100) : so), 1);
        const expected = (level(Infinity) * (end - start)) / total(run(start, end - start).map(level));
        const [dates, changes] = [steps.map(([day]) => day), steps.map(([, rise]) => rise / 100)];
        const names = [2023, "2023/24", start, end - 1, `${month}/2023`, "Dec 2023"];
        const factors = await RE.ON_LEVEL(names, dates, changes, _, _, month);
        expectClose(factors.flat(), Array(names.length).fill(expected), 1e-10);
      },
    );
    await fc.assert(property, SEEDED);
  });

  test("a date or month before startMonth lies in the year before", async () => {
    const factors = await RE.ON_LEVEL(
      ["2017-03-31", "March 2017", "2017-03", "April 2017"],
      "2017-04-01",
      0.1,
      _,
      _,
      4,
    );
    expectClose(factors.flat(), [1.1, 1.1, 1.1, 1], 1e-12);
  });

  test.each(["2016/17", "16/17", "2016-17", "UY 2016/2017"])("%s needs startMonth only beside dates", async (year) => {
    for (const date of ["2016-10-01", 42_644]) expectError(await RE.ON_LEVEL(year, date, 0.1), "#VALUE!", "startMonth");
    for (const month of [_, 4]) expectClose(await RE.ON_LEVEL(year, 2016.5, 0.1, _, _, month), 1.1 / 1.05, 1e-12);
  });

  test("a date whose day looks like the next year is a date", async () => {
    expectClose(await RE.ON_LEVEL("2016-03-17", "2017-01-01", 0.1), 1.1, 1e-12);
    expectClose(await RE.ON_LEVEL("2016-03-17", "2016-04-01", 0.1, _, _, 4), 1.1, 1e-12);
  });

  test("refuses a month that is none, and a change outside the years 1800 to 2200", async () => {
    for (const month of [13, 4.5, -1])
      expectError(await RE.ON_LEVEL(2021, 2021, 0.1, _, _, month), "#VALUE!", "startMonth");
    for (const date of [202_107, 21, 1799.9, 2201, 9000, "9999-12-31"])
      expectError(await RE.ON_LEVEL(2021, date, 0.1), "#VALUE!", "changeDates", "1800 to 2200");
    expectClose(await RE.ON_LEVEL(2021, [1800, "1920-01-01", 2200.5], [0.3, 0.2, 0.1]), 1.1, 1e-12);
  });

  test("agrees with adding up the policies of each month", async () => {
    const change = fc.tuple(fc.nat(60), fc.integer({ min: -30, max: 30 }).filter(Boolean));
    const terms = fc.constantFrom(0, 3, 6, 12, 18, 36);
    const property = fc.asyncProperty(fc.array(change, { minLength: 1, maxLength: 5 }), terms, async (steps, term) => {
      // Months count from January 2020. All kinks lie between months, so a month's midpoint is exact.
      const level = (month) => steps.reduce((so, [from, rise]) => (from < month ? so * (1 + rise / 100) : so), 1);
      const share = (month) =>
        term ? inLayer(month + term, 12, 36) / term - inLayer(month, 12, 36) / term : Number(month > 36 && month < 48);
      const average = total(run(0.5, 48).map((month) => level(month) * share(month))) / 12;
      const [dates, changes] = [steps.map(([month]) => 2020 + month / 12), steps.map(([, rise]) => rise / 100)];
      expectClose(await RE.ON_LEVEL(2023, dates, changes, term ? "earned" : _, term), level(99) / average, 1e-10);
    });
    await fc.assert(property, SEEDED);
  });
});
