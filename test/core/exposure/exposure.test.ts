import fc from "fast-check";
import { RE } from "../../support/addin";
import { expectClose, expectError } from "../../support/expectations";
import { between, share } from "../severity/arbitraries";
import { columnsOf, expectedLoss, steps } from "./support";

describe("a property profile", () => {
  // Antal's profile. The layer's loss is from Bernegger's formula for the curve, in reference.py.
  const sums = [2.8e6, 7e6, 17e6, 54e6, 220e6];
  const premiums = [303_421_440, 84_889_000, 95_744_000, 53_406_000, 55e6];
  const LOSS = 29771053.21414;

  test.each([null, 0, ""])("may have headings, empty bands (%j) and numbers as text", async (blank) => {
    const profile = [
      ["Average SI", "2.8m", blank, "7,000,000", 17e6, "-", 54e6, 220e6, blank],
      ["Premium (EUR)", premiums[0], blank, ...premiums.slice(1, 3), "-", ...premiums.slice(3), blank],
      ["Loss ratio", "70%", blank, "70 %", 0.7, "n/a", "70,0%", 0.7, blank],
      ["Curve (c)", 3, blank, "3", "swiss_re(c=3)", blank, 3, 3, blank],
    ];
    expectClose(await RE.EXPOSURE_RATE(...profile, 20e6, 10e6), LOSS, 1e-11);
    expectClose(await RE.EXPOSURE_RATE(...profile.map((column) => [column]), 20e6, 10e6), LOSS, 1e-11);
    expectClose(await expectedLoss(await RE.EXPOSURE_MODEL(...profile), 20e6, 10e6), LOSS, 1e-11);
  });

  test("EXPOSURE_RATE equals the model's layer mean, and the whole of it is premium times loss ratio", async () => {
    const curve = fc.oneof(
      between(0.1, 10),
      fc.constantFrom("mbbefd(b=0.05, g=20)", "cap(severity=lognormal(mu=-3, sigma=2), limit=1)"),
    );
    const bands = fc.array(fc.tuple(between(1e5, 1e9), between(1e3, 1e7), share, curve), {
      minLength: 1,
      maxLength: 12,
    });
    const property = fc.asyncProperty(bands, between(1e3, 1e9), between(1e3, 1e8), async (rows, cover, deductible) => {
      const profile = steps(4, (column) => rows.map((row) => row[column]));
      const rate = await RE.EXPOSURE_RATE(...profile, cover, deductible);
      expectClose(await expectedLoss(await RE.EXPOSURE_MODEL(...profile), cover, deductible), rate, 1e-10);
      const whole = rows.reduce((total, row) => total + row[1] * row[2], 0);
      expectClose(await RE.EXPOSURE_RATE(...profile, "unlimited", 0), whole, 1e-12);
    });
    await fc.assert(property, { seed: 5, numRuns: 100 });
  });

  test("of 1,000 bands runs over several cells, and prices a layer", async () => {
    const profile = [
      steps(1000, (i) => 1e5 * 1.008 ** i),
      steps(1000, (i) => 1e5 + i),
      0.6,
      steps(1000, (i) => 1.5 + i / 300),
    ];
    const model = await RE.EXPOSURE_MODEL(...profile);
    expect(model.length).toBeGreaterThan(2);
    const rate = await RE.EXPOSURE_RATE(...profile, 20e6, 10e6);
    expectClose(await RE.PANJER_AGG(...columnsOf(model), 20e6, 10e6), rate, 1e-10);
    // With unlimited reinstatements at 100%, the premium P solves P·(1 + E[S]/cover) = E[S].
    expectClose(
      await RE.REINST_PREMIUM(...columnsOf(model), 20e6, 10e6, "unlimited", 1),
      rate / (1 + rate / 20e6),
      1e-6,
    );
  });

  test("may list every policy, though a model of them is past its limits", async () => {
    const policies = [steps(30_000, () => 1e6), steps(30_000, () => 10), 1];
    expectClose(await RE.EXPOSURE_RATE(...policies, 3, "unlimited", 5e5), 3e5 * (1 - 0.7768809053735), 1e-10);
    expectError(await RE.EXPOSURE_MODEL(...policies, 3), "#VALUE!", "sumsInsured", "limit");
    expectError(
      await RE.EXPOSURE_RATE(
        ...policies,
        steps(30_000, (i) => 1 + i / 1e4),
        1,
        1,
      ),
      "#VALUE!",
      "curves",
      "limit",
    );
    const curve = await RE.DISCRETE(steps(1000, (i) => i / 1000));
    expectError(
      await RE.EXPOSURE_MODEL(
        steps(1001, () => 1),
        steps(1001, () => 1),
        1,
        curve,
      ),
      "#VALUE!",
      "1,000,000 amounts",
    );
  });

  test("takes a curve whose text runs over several cells", async () => {
    const curve = (await RE.DISCRETE(steps(5000, (i) => (i + 0.5) / 5000))).flat();
    expect(curve.length).toBeGreaterThan(1);
    // Uniform damage: the top half of the sum insured has a quarter of the loss.
    expectClose(await RE.EXPOSURE_RATE([1e6, 1e6], [400, 800], 1, curve, "unlimited", 5e5), 300, 1e-12);
    const each = [...curve, "mbbefd(b=0, g=1)"];
    expectClose(await RE.EXPOSURE_RATE([1e6, 1e6], [400, 800], 1, each, "unlimited", 5e5), 500, 1e-12);
  });

  test.each([
    [[[...sums, "Total"], [...premiums, 1], 0.7, 3], '"Total" in row 6'],
    [[["1-5 Mio", 7e6], [1, 1], 0.7, 3], "1-5 Mio"],
    [[["unlimited", 7e6], [1, 1], 0.7, 3], "sumsInsured"],
    [[[-1e6, 7e6], [1, 1], 0.7, 3], "sumsInsured"],
    [[[null, null], [1, 1], 0.7, 3], "no band"],
    [[sums, premiums.slice(1), 0.7, 3], "premiums"],
    [[sums, premiums, [0.7, 0.7], 3], "lossRatios"],
    [[sums, premiums, 70, 3], "lossRatios"],
    [[[...sums, 5e6], [...premiums, 592_460_440], 0.7, 3], "total"],
    [[sums, premiums, 0.7, null], "curves"],
    [[sums, premiums, 0.7, "Y3"], "curves"],
    [[sums, premiums, 0.7, "lognormal(mu=-3, sigma=1)"], "cap it at 1"],
  ])("%j is refused: %s", async (profile, words) => {
    expectError(await RE.EXPOSURE_MODEL(...profile), "#VALUE!", words);
  });
});

describe("Mack and Fackler", () => {
  // Each has mean 1. The paper's table 1 gives α_F at u = 0.01, 0.1, 1, 3, 10, 30 and 100.
  const TABLE_1 = [
    ["gamma(shape=1, scale=1)", ["0.005", "0.049", "0.418", "0.842", "0.9996"]],
    ["gamma(shape=0.1, scale=10)", ["0.092", "0.151", "0.294", "0.442", "0.709", "0.952", "0.9999"]],
    ["lognormal(mu=-1.62, sigma=1.8)", ["0.028", "0.185", "0.500", "0.663", "0.815", "0.914", "0.972"]],
    [`gpd(threshold=0, xi=${2 / 3}, sigma=${1 / 3})`, ["0.0147", "0.127", "0.545", "0.740", "0.867", "0.928", "0.962"]],
  ];

  test.each(TABLE_1)("table 1, to its last printed digit: %s", async (severity, printed) => {
    for (const [i, digits] of printed.entries()) {
      const u = [0.01, 0.1, 1, 3, 10, 30, 100][i];
      const alpha = 1 - (u * (await RE.SURVIVAL(severity, u))) / (await RE.LAYER_MEAN(severity, u, 0));
      expectClose(alpha, Number(digits), 0, 10 ** (2 - digits.length));
      expectClose(await RE.RIEBESELL_THRESHOLD(severity, 2 ** (1 - alpha) - 1), u, 1e-9);
    }
  });

  const z = between(0.02, 0.8);

  test("theorem 1: the constructed severity has the base mean and follows the rule from its threshold up", async () => {
    const property = fc.asyncProperty(
      z,
      between(0.01, 1),
      fc.option(share),
      between(1, 1e3),
      async (rise, size, place, times) => {
        const lowest = 1e6 * size ** (1 / (await RE.RIEBESELL_ALPHA(rise)));
        const u = lowest * (1e6 / lowest) ** (place ?? 0);
        const severity = await RE.RIEBESELL_SEVERITY(rise, 1e6, size * 1e6, place && u);
        for (const limit of [u, times * u, 1e6]) {
          const factor = await RE.RIEBESELL_ILF(limit, 1e6, rise);
          expectClose(await RE.LAYER_MEAN(severity, limit, 0), size * 1e6 * factor, 1e-11);
        }
      },
    );
    await fc.assert(property, { seed: 5, numRuns: 100 });
    expectError(await RE.RIEBESELL_SEVERITY(0.2, 1e6, 5e4, 1000), "#VALUE!", "threshold", "17,1");
    expectError(await RE.RIEBESELL_SEVERITY(0.2, 1e6, 2e6), "#VALUE!", "baseMean");
  });

  test("theorem 2: with a Pareto tail from the threshold, each doubling adds z", async () => {
    const others = [
      "weibull(shape=8, scale=1e9)",
      "gpd(threshold=5, xi=-0.5, sigma=1)",
      "pareto(threshold=1e-3, alpha=1.2)",
    ];
    const body = fc.constantFrom(...TABLE_1.map(([text]) => text), ...others);
    const property = fc.asyncProperty(body, z, between(1, 1e3), async (severity, rise, times) => {
      const u = await RE.RIEBESELL_THRESHOLD(severity, rise);
      const spliced = await RE.SPLICE(severity, u, await RE.PARETO(u, await RE.RIEBESELL_ALPHA(rise)));
      expectClose(await RE.ILF(spliced, 2 * times * u, times * u), 1 + rise, 1e-10);
    });
    await fc.assert(property, { seed: 5, numRuns: 100 });
    expectError(await RE.RIEBESELL_THRESHOLD("pareto(threshold=1, alpha=0.5)", 0.2), "#N/A", "never reaches");
    expectError(await RE.RIEBESELL_THRESHOLD("cap(severity=gamma(shape=1, scale=1), limit=1)", 0.2), "#N/A", "jumps");
  });

  test("section 8: limits with a Pareto beta of 1.3 give the portfolio an alpha near 0.737 + 1.3", async () => {
    const severity = await RE.RIEBESELL_SEVERITY(0.2, 1e6, 5e4);
    const limits = steps(400, (i) => 1e6 * 1.03 ** i);
    // Claim counts follow the Pareto, and the premium for one claim follows the rule.
    const premiums = limits.map((limit) => (limit / 1e6) ** (Math.log2(1.2) - 1.3));
    const [, portfolio] = columnsOf(await RE.LIABILITY_MODEL(limits, premiums, 1, severity));
    const [[low], [high]] = await RE.SURVIVAL(portfolio, [limits[20], limits[100]]);
    expectClose(await RE.ALPHA_FROM_FREQS(low, limits[20], high, limits[100]), 0.737 + 1.3, 1e-4);
  });

  test("RIEBESELL_RATE equals the model on a severity that follows the rule, in thin layers too", async () => {
    const profile = [["Limit", 1e6, 5e6, null, 5e6, 20e6], ["Premium", 4e6, 3e6, null, 2e6, 1e6], "65%"];
    const model = await RE.LIABILITY_MODEL(...profile, await RE.RIEBESELL_SEVERITY(0.2, 1e6, 5e4));
    for (const terms of [
      [3e6, 1.5e6],
      [0.1, 2e6],
      ["unlimited", 0],
      [1e6, 20e6],
    ]) {
      expectClose(await RE.RIEBESELL_RATE(...profile, "20%", ...terms), await expectedLoss(model, ...terms), 1e-11);
    }
  });
});

describe("LIABILITY_MODEL", () => {
  test.each([["lognormal(mu=9, sigma=2)"], [steps(3000, (i) => 500 * (i + 1))]])(
    "shares each band's loss by limited means (%#)",
    async (severity) => {
      const [limits, premiums] = [
        ["unlimited", 1e5, 1e6],
        [1000, 2000, 4000],
      ];
      const model = await RE.LIABILITY_MODEL(limits, premiums, 0.5, severity);
      const under = (await RE.ILF(severity, [2e5, 1e5, 2e5], limits)).flat();
      const expected = premiums.reduce((total, premium, i) => total + 0.5 * premium * (1 - under[i]), 0);
      expectClose(await expectedLoss(model, "unlimited", 2e5), expected, 1e-11);
      expectClose(await expectedLoss(model, "unlimited", 0), 3500, 1e-11);
    },
  );

  test("an unlimited band needs a finite mean", async () => {
    expectError(await RE.LIABILITY_MODEL("unlimited", 1, 1, "pareto(threshold=1, alpha=0.7)"), "#N/A", "infinite");
    expectError(await RE.RIEBESELL_RATE(["unlimited", 1e6], [1, 1], 1, 0.2, 1e5, 1e5), "#VALUE!", "limits");
  });
});

describe("CAT_MODEL and COMBINE", () => {
  const table = [
    [0.01, "2%"],
    [0.25, null],
  ];
  const model = [[0.125, "discrete(amounts=[60, 1000], probabilities=[0.1, 0.025])"]];

  test("an event table may have headings, blanks and empty rows", async () => {
    const headed = [["North", "South"], ...table, [null, null]];
    expect(await RE.CAT_MODEL(["Rate", 0.1, 0.025, null], headed, [[4000, 1000]])).toEqual(model);
    expect(await RE.CAT_MODEL([0.1, 0.025, null], headed, ["Sum insured", 4000, 1000])).toEqual(model);
    expect(await RE.CAT_MODEL([0.1, 0.025], [0.06, 1], 1000)).toEqual(model);
  });

  test("a table that does not fit is refused", async () => {
    expectError(await RE.CAT_MODEL([0.1, 0.025], table, [1, 2, 3]), "#VALUE!", "2 columns");
    expectError(await RE.CAT_MODEL([0.1, 0.025, 0.1], table, [1, 2]), "#VALUE!", "2 rows");
    expectError(await RE.CAT_MODEL([0.1, 0.025], [5, 25], 1000), "#VALUE!", "damageRatios");
  });

  test("20,000 events run over many cells, price a layer, and combine with another model", async () => {
    const rates = steps(20_000, (i) => 1e-5 * (1 + (i % 7)));
    const ratios = steps(20_000, (i) => [(i / 20_000) ** 9, Math.sin(i) ** 2 / 100]);
    const events = await RE.CAT_MODEL(rates, ratios, [4e8, 1e9]);
    expect(events.length).toBeGreaterThan(10);
    const paid = ratios.map(([a, b]) => Math.min(Math.max(4e8 * a + 1e9 * b - 1e8, 0), 2e8));
    const mean = paid.reduce((total, loss, i) => total + loss * rates[i], 0);
    expectClose(await RE.REINST_PREMIUM(...columnsOf(events), 2e8, 1e8, 12, 0), mean, 1e-6);

    const stacked = [...events, [2, "pareto(threshold=1e8, alpha=2)"]];
    const both = await RE.COMBINE(...steps(2, (column) => stacked.map((row) => row[column])));
    expectClose(await expectedLoss(both, 2e8, 1e8), mean + (2 * 2e8) / 3, 1e-11);
  });

  test("only Poisson models combine", async () => {
    const severities = [model[0][1], model[0][1]];
    expectError(await RE.COMBINE([1, "negbin(mean=2, dispersion=2)"], severities), "#VALUE!", "frequencies", "AMMETER");
    expect((await RE.COMBINE([null, 0], severities))[0][0]).toBe(0);
  });
});
