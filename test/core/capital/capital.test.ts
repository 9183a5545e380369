import fc from "fast-check";
import { RE } from "../../support/addin";
import { expectClose, expectError } from "../../support/expectations";
import { draw, SEEDED, total } from "../fitting/support";

const _ = undefined;
const MEASURES = ["quantile", "tvar", "sd", "centred-quantile", "centred-tvar"];
const PRINCIPLES = ["euler", "covariance", "with-without", "marginal"];
/** Few distinct values, so that totals tie. */
const tied = fc.array(fc.array(fc.integer({ min: -2, max: 4 }), { minLength: 3, maxLength: 3 }), {
  minLength: 2,
  maxLength: 60,
  size: "max",
});
const percent = fc.integer({ min: 1, max: 99 });

describe("RISK_MEASURE", () => {
  test("follows Antal's definitions, also among ties", async () => {
    const property = fc.asyncProperty(tied, percent, async (scenarios, percent) => {
      // With each scenario taken 100 times, every whole percentage falls between two of them.
      const totals = scenarios.flatMap((row) => Array(100).fill(total(row))).sort((a, b) => a - b);
      const meanOf = (values) => total(values) / values.length;
      const [mean, rank] = [meanOf(totals), percent * scenarios.length];
      const [quantile, tvar] = [totals[rank - 1], meanOf(totals.slice(rank))];
      const expected = [
        quantile,
        tvar,
        Math.sqrt(meanOf(totals.map((x) => (x - mean) ** 2))),
        quantile - mean,
        tvar - mean,
      ];
      const actual = await Promise.all(MEASURES.map((measure) => RE.RISK_MEASURE(scenarios, measure, percent / 100)));
      expectClose(actual, expected, 1e-11, 1e-12);
    });
    await fc.assert(property, SEEDED);
  });

  test("every level picks its own scenario, whatever the rounding", async () => {
    const ranks = Array.from({ length: 99 }, (_, i) => ((37 * i) % 99) + 1);
    const quantiles = await RE.RISK_MEASURE(
      [100, ...ranks],
      "quantile",
      ranks.map((rank) => rank / 100),
    );
    expect(quantiles.flat()).toEqual(ranks);
    expect(await RE.RISK_MEASURE([100, ...ranks], "tvar")).toBe(100);
  });

  test("the quantile of two independent Pareto(1, ½) risks is not subadditive, and the shortfall is (Antal, lemma 6)", async () => {
    const single = Array.from({ length: 200 }, (_, i) => (1 - (i + 0.5) / 200) ** -2);
    const pairs = single.flatMap((x) => single.map((y) => [x, y]));
    const [alone, together] = await Promise.all([single, pairs].map((each) => RE.RISK_MEASURE(each, "quantile", 0.8)));
    // The lemma's P(X + Y ≤ s) = 1 − 2√(s − 1)/s.
    expectClose(1 - (2 * Math.sqrt(together - 1)) / together, 0.8, 0.01);
    expect(together).toBeGreaterThan(2 * alone);
    expect(await RE.RISK_MEASURE(pairs, "tvar", 0.8)).toBeLessThan(2 * (await RE.RISK_MEASURE(single, "tvar", 0.8)));
  });

  test("gives the capital relief of a treaty, from gross and retained results", async () => {
    const [years, severity] = [20_000, "cap(severity=pareto(threshold=10, alpha=1.5), limit=200)"];
    const rows = (await RE.SIMULATE(3, severity, years)).slice(1);
    const recoveries = await RE.XL_RECOVERY(
      rows.map(([, loss]) => loss),
      160,
      40,
    );
    const results = Array.from({ length: years }, () => [0, 0]);
    rows.forEach(([year, loss], i) => {
      results[year - 1][0] += loss;
      results[year - 1][1] -= recoveries[i][0];
    });
    const gross = await RE.RISK_MEASURE(
      results.map(([loss]) => loss),
      "centred-tvar",
    );
    const retained = await RE.RISK_MEASURE(results, "centred-tvar");
    // The aggregate engine has the same two figures without sampling.
    const exact = async (model) =>
      (await RE.PANJER_AGG(3, model, "unlimited", 0, _, _, "tvar", 0.99)) -
      (await RE.PANJER_AGG(3, model, "unlimited", 0));
    expectClose(gross - retained, (await exact(severity)) - (await exact(await RE.RETAINED(severity, 160, 40))), 0.08);
  });

  test("skips heading rows, reads text, and counts blank rows", async () => {
    const scenarios = [
      ["Model run", null],
      ["Fire", "Motor"],
      ["1.5k", 500],
      [null, null],
    ];
    expect(await RE.RISK_MEASURE(scenarios, "sd")).toBe(1000);
    expect(await RE.RISK_MEASURE([1e-300, 3e-300], "sd")).toBeGreaterThan(0.99e-300);
  });

  test.each([
    [
      [
        [
          ["Fire", 2021],
          [1, 2],
        ],
        "sd",
      ],
      "Fire",
    ],
    [
      [
        [
          [1, 2],
          [3, "tbc"],
        ],
        "sd",
      ],
      "row 2, column 2",
    ],
    [[[["Fire", "Motor"]], "sd"], "no numbers"],
    [[[1, 2], "var"], "centred-tvar"],
    [[[1, 2], "tvar", 99], "level"],
  ])("refuses %j", async (args, word) => {
    expectError(await RE.RISK_MEASURE(...args), "#VALUE!", word);
  });
});

describe("ALLOCATE_CAPITAL", () => {
  test.each(PRINCIPLES)("%s adds up to the measure or the total, in any order of the scenarios", async (principle) => {
    let answered = 0;
    const options = [fc.constantFrom(...MEASURES), percent, fc.constantFrom(_, 1000)] as const;
    const property = fc.asyncProperty(tied, ...options, async (scenarios, measure, percent, amount) => {
      const allocate = (rows) => RE.ALLOCATE_CAPITAL(rows, principle, measure, percent / 100, amount);
      const shares = await allocate(scenarios);
      if (!Array.isArray(shares)) return expectError(shares, "#N/A", "add up to 0");
      answered++;
      expectClose(total(shares[0]), amount ?? (await RE.RISK_MEASURE(scenarios, measure, percent / 100)), 1e-10, 1e-11);
      expectClose(await allocate(scenarios.toReversed()), shares, 1e-9, 1e-9);
    });
    await fc.assert(property, SEEDED);
    expect(answered).toBeGreaterThan(85);
  });

  test.each(MEASURES)("euler is the derivative of %s by each unit's volume", async (measure) => {
    const values = draw(150, (u) => 10 / Math.sqrt(1 - u));
    const scenarios = Array.from({ length: 50 }, (_, i) => values.slice(3 * i, 3 * i + 3));
    const grown = (unit, by) =>
      RE.RISK_MEASURE(
        scenarios.map((row) => row.with(unit, row[unit] * by)),
        measure,
        0.85,
      );
    const slopes = [0, 1, 2].map(
      async (unit) => ((await grown(unit, 1 + 1e-5)) - (await grown(unit, 1 - 1e-5))) / 2e-5,
    );
    expectClose(await RE.ALLOCATE_CAPITAL(scenarios, "euler", measure, 0.85), [await Promise.all(slopes)], 1e-7);
  });

  test("scenarios tied at the quantile share its weight, though their sums round apart", async () => {
    const scenarios = [
      [0, 0],
      [0.1, 0.2],
      [0.3, 0],
      [0, 1],
    ];
    expectClose(await RE.ALLOCATE_CAPITAL(scenarios, "euler", "quantile", 0.5), [[0.2, 0.1]], 1e-14);
    expectClose(await RE.ALLOCATE_CAPITAL(scenarios, "euler", "tvar", 0.5), [[0.1, 0.55]], 1e-14);
  });

  test.each(PRINCIPLES)(
    "%s gives a riskless unit nothing, and units that move together their proportion",
    async (principle) => {
      const scenarios = [1, 5, 2, 9].map((loss) => [loss, 3 * loss, 100]);
      expectClose(await RE.ALLOCATE_CAPITAL(scenarios, principle, _, 0.6, 80), [[20, 60, 0]], 1e-10, 1e-10);
    },
  );

  test.each(PRINCIPLES)("%s has no capital and no key where nothing varies", async (principle) => {
    const scenarios = Array(3).fill([0.1, 0.7]);
    expect(await RE.ALLOCATE_CAPITAL(scenarios, principle)).toEqual([[0, 0]]);
    expectError(await RE.ALLOCATE_CAPITAL(scenarios, principle, _, _, 100), "#N/A", "principle");
  });
});

describe("SST_CAPITAL", () => {
  // The worst 1% of 150 scenarios is the lowest and half of the next.
  const later = ["Capital", 0, 330, ...Array(148).fill(1200)];

  test("is the shortfall of the discounted loss of capital, plus the margin", async () => {
    expectClose(await RE.SST_CAPITAL(1000, later, [110, 242], 0.1), 900 + 0.06 * 300, 1e-12);
    expectClose(await RE.SST_CAPITAL(1000, later, [110, 242], 0.1, null), 900, 1e-12);
    expectClose(await RE.SST_CAPITAL(1000, later, null), 890, 1e-12);
  });

  test("does not take trailing blanks for ruin", async () => {
    expectError(await RE.SST_CAPITAL(1000, [...later, null], 0), "#VALUE!", "capitalInOneYear", "row 152");
  });
});

describe("TECHNICAL_PREMIUM", () => {
  test("its rows add up to the premium, and each follows its definition", async () => {
    const rate = (max) => fc.nat(max).map((percent) => percent / 100);
    const inputs = fc.tuple(fc.nat(1e4), rate(40), fc.nat(90), fc.nat(90), rate(50), rate(3), fc.nat(90));
    const property = fc.asyncProperty(
      fc.integer({ min: -1, max: 9 }),
      rate(15),
      inputs,
      async (percent, cost, inputs) => {
        const [capital, ...others] = inputs;
        const [commissionRate, acquisitionCost, runoffCost, taxRate, feeRate, profit] = others;
        const r = percent / 100;
        const rows = await RE.TECHNICAL_PREMIUM(1000, [0.5, 0, "50%", null], r, capital, cost, ...others);
        const [premium, ...parts] = rows.map(([, value]) => value);
        const held = capital * (1 / (1 + r) + 0.5 / (1 + r) ** 2 + 0.5 / (1 + r) ** 3);
        const deducted = [commissionRate * premium, 500 / (1 + r) + 500 / (1 + r) ** 3, acquisitionCost, runoffCost];
        const tax = taxRate * (premium - total(deducted) - feeRate * held + r * held);
        expectClose(parts, [...deducted, cost * held, tax, feeRate * held, profit], 1e-12, 1e-10);
        expectClose(total(parts), premium, 1e-13);
      },
    );
    await fc.assert(property, SEEDED);
  });

  test.each([
    [[[0.5, 0.8, 1], 0.03, 800, 0.08], "payout"],
    [[1, 3, 800, 0.08], "riskFree"],
    [[1, 0.03, 800, 8], "costOfCapital"],
    [[1, 0.03, 800, 0.08, 1], "commissionRate"],
  ])("refuses %j", async (args, word) => {
    expectError(await RE.TECHNICAL_PREMIUM(1000, ...args), "#VALUE!", word);
  });
});

describe("CAT_LOADING", () => {
  test("follows Antal's (4.22) for an exponential event loss", async () => {
    const expected = [0.001, 0.1, 1].map((p) => [(50 * 10 * p * (1 - Math.log(p))) / 200]);
    expectClose(await RE.CAT_LOADING([0, 0.002, 0.2, 2], 50, 2, await RE.GPD(0, 0, 10)), [[0], ...expected], 1e-10);
  });

  test.each([3, "negbin(mean=3, dispersion=4)"])(
    "with frequency %s, the portfolio's own layers earn its margin",
    async (frequency) => {
      // Events of 100, 200 or 400 make up the layers 100 xs 0, 100 xs 100 and 200 xs 200.
      const [[first], [second], [third]] = await RE.CAT_LOADING([3, 2, 1], 50, frequency, [100, 200, 400]);
      expectClose(100 * first + 100 * second + 200 * third, 50, 1e-12);
    },
  );

  test("refuses more hits than events, and an infinite variance", async () => {
    expectError(await RE.CAT_LOADING(0.5, 50, 0.4, [1, 2]), "#VALUE!", "lossOnLine");
    expectError(await RE.CAT_LOADING(0.1, 50, 0.4, await RE.PARETO(1, 2)), "#N/A", "variance");
  });
});

describe("OPTIMAL_SHARE", () => {
  test.each([
    ["no costs", [4e6, 0.00025, 0], [0, 0.5]],
    ["no loading", [4e6, 0, 50], [0.1, 1]],
    ["a margin that only just pays", [1e6, 0.00125, 50], [0.2, 0.2]],
    ["tiny costs", [1000, 1, 5e-10], [1e-12 + 2e-24, 0.5 - 1e-12]],
  ])("with %s", async (_, inputs, shares) => {
    expectClose(await RE.OPTIMAL_SHARE(1500, 1000, ...inputs), [shares], 1e-13);
  });

  test("has no answer where the premium is too low, or only more than 100% would pay", async () => {
    expectError(await RE.OPTIMAL_SHARE(900, 1000, 1, 1, 0), "#N/A", "No share");
    expectError(await RE.OPTIMAL_SHARE(1500, 1000, 1, 1, 600), "#N/A", "No share");
  });
});
