// Ranges selected by mistake, and ranges that only look like them. The right values are sums worked on paper.
import fc from "fast-check";
import { call, CellError, RE } from "../support/addin";
import { expectClose, expectError } from "../support/expectations";

const LOSSES = [1_213_400, 1_507_250, 2_688_000, 1_140_900];
const TOTAL = 6_549_550;
/** With an unlimited cover from 0 and one year, the burning cost is the sum of what was read. */
const sumOf = (losses) => RE.BURNING_COST(losses, "unlimited", 0, 1);
const perVolume = (volumes) => RE.BURNING_COST([600, 400], "unlimited", 0, volumes, 1);
const meanCount = async (counts) => RE.PARAM(await RE.FIT_FREQUENCY(counts), "mean");
const exposure = (sumsInsured, premiums, lossRatio = 0.6) =>
  RE.EXPOSURE_RATE(sumsInsured, premiums, lossRatio, 3, "unlimited", 0);

describe("words for 0", () => {
  test("a dash or nil counts, also in the first place", async () => {
    expectClose(await meanCount(["-", "–", 3, "Nil", 7]), 2, 1e-12);
    expectClose(await RE.LAYER_MEAN(await RE.DISCRETE(["nil", 100], [0.75, 0.25]), "unlimited", 0), 25, 1e-12);
  });

  test("directly under a heading a dash could be a unit, which matters only where zeros count", async () => {
    expectError(await RE.FIT_FREQUENCY(["Count", "-", 3, 2]), "#VALUE!", '"-"', "row 2", "Type 0");
    expect(await sumOf(["Loss", "-", 300, 200])).toBe(500);
  });

  test("free is a rate of 0", async () => {
    const premium = (rates) => RE.REINST_PREMIUM(2, "pareto(threshold=100, alpha=1.5)", 100, 100, 2, [rates]);
    expect(await premium([" Free ", 1])).toBe(await premium([0, 1]));
  });

  test("n/a and none name no event", async () => {
    const recoveries = await RE.XL_RECOVERY([6, 7, 6, 7], 10, 10, null, null, null, ["none", "None", "hail", "hail"]);
    expect(recoveries.flat()).toEqual([0, 0, 0, 3]);
  });
});

describe("text that is no heading", () => {
  test.each([">2m", "est. 2,000,000", "up to 1m", "≥ EUR 5m", "bis 1 Mio", "pareto(threshold=1, alpha=2)"])(
    "%s",
    async (text) => expectError(await sumOf([text, ...LOSSES]), "#VALUE!", text.slice(0, 12), "row 1"),
  );

  test("has a number beside it in a list that belongs with it", async () => {
    expectError(await exposure(["small risks", 5e6, 1e7], [1e6, 2e6, 4e6]), "#VALUE!", "small risks", "premiums");
    expectClose(await exposure(["Sum insured", 5e6, 1e7], ["Premium", 2e6, 4e6]), 3.6e6, 1e-10);
  });

  test("a list of nothing but text is no list without losses", async () => {
    expectError(await sumOf(["open", "tba", "unknown"]), "#VALUE!", "unknown");
    expect(await sumOf(["Incurred", null, null])).toBe(0);
  });

  test.each(["Losses > 500k", "EUR '000", "RM '000", "From 2015"])("but %s is one", async (heading) => {
    expect(await sumOf([heading, ...LOSSES])).toBe(TOTAL);
  });
});

describe("a currency and a year", () => {
  test.each(["TL 2024", "RM2023", "Rs. 2025", "EUR 2024", "€ 2024"])("%s heads plain numbers", async (heading) => {
    expect(await sumOf([heading, ...LOSSES])).toBe(TOTAL);
    expect(await sumOf([[heading, ...LOSSES]])).toBe(TOTAL);
    expect(await sumOf(["Incurred", heading, null, "1200", "-", 300])).toBe(1500);
    expect(
      await sumOf([
        [heading, "TL 2022"],
        [1500, 2600],
        [1200, 900],
      ]),
    ).toBe(6200);
  });

  test("is an amount alone, among others with a currency, or in a row of numbers", async () => {
    expect(await sumOf(["TL 2024", null])).toBe(2024);
    expect(await sumOf(["TL 2024", 500, "TL 1200"])).toBe(3724);
    expect(
      await sumOf([
        ["TL 2024", 900],
        [500, 700],
      ]),
    ).toBe(4124);
    expect([await sumOf(["$2000", 500]), await sumOf(["TL 2500", 500])]).toEqual([2500, 3000]);
  });
});

describe("a range as the severity of one certain loss", () => {
  const ONCE = "binomial(trials=1, probability=1)";
  const mean = (frequency, severity) => RE.PANJER_AGG(frequency, severity, "unlimited", 0);

  test("may not lose a year, in any function", async () => {
    for (const free of [0, null, "", "-", -50]) {
      expectError(await mean(ONCE, ["Total", 300, free, 600]), "#VALUE!", "row 3", "RE.DISCRETE");
      expectError(await RE.PML(ONCE, [300, 600, free], [2, 10]), "#VALUE!", "row 3", "RE.DISCRETE");
      expectError(await RE.SIMULATE(ONCE, [free, 300, 600], 5), "#VALUE!", "row 1", "RE.DISCRETE");
    }
    expectClose(await mean(ONCE, await RE.DISCRETE([300, 0, 600])), 300, 1e-9);
  });

  test("is read without a 0, and under any other frequency a 0 is no loss", async () => {
    expectClose(await mean(ONCE, [null, "Total", 300, 600]), 450, 1e-9);
    const [poisson, half, once] = await mean([1, "binomial(trials=2, probability=0.5)", ONCE], [300, 0, 600]);
    expectClose([poisson, half], [[450], [450]], 1e-9);
    expectError(once[0], "#VALUE!", "RE.DISCRETE");
  });
});

describe("a total", () => {
  test("is refused at either end of losses, volumes and premiums, with its place and the way out", async () => {
    expectError(await sumOf(["Incurred", ...LOSSES, null, TOTAL]), "#VALUE!", "total", "row 7", "move it");
    expectError(await sumOf([TOTAL, ...LOSSES]), "#VALUE!", "total", "row 1");
    expectError(await perVolume([100, 110, 120, 330]), "#VALUE!", "total");
    expectError(await exposure([1e6, 2e6, 3e6, 5e6, 9e6], [...LOSSES, TOTAL]), "#VALUE!", "premiums", "total");
  });

  test("is refused net of recoveries, and at the foot of each column of a block", async () => {
    expectError(await sumOf([...LOSSES, -50_000, TOTAL - 50_000]), "#VALUE!", "total");
    const block = [...LOSSES.map((loss) => [loss, loss + 7]), [TOTAL, TOTAL + 28]];
    expectError(await sumOf(block), "#VALUE!", "total");
  });

  test("is not seen in round amounts, in equal ones, in two others, or away from the ends", async () => {
    expect(await sumOf([100, 200, 300, 600])).toBe(1200);
    expect(await sumOf([1234.5, 1234.5, 1234.5, 3703.5])).toBe(7407);
    expect(await sumOf([1234, 4321, 5555])).toBe(11_110);
    expect(await sumOf(LOSSES.toSpliced(2, 0, TOTAL))).toBe(2 * TOTAL);
  });

  test("among round volumes is at least 2.5 times the largest of the others", async () => {
    expectClose(await perVolume([5, 10, 15, 30]), 1000 / 60, 1e-12);
    expectClose(await perVolume([30, 15, 10, 5]), 1000 / 60, 1e-12);
    expectError(await perVolume([20, 40, 40, 100]), "#VALUE!", "total");
    expectError(await perVolume([5.13, 10.2, 15.04, 30.37]), "#VALUE!", "total");
  });

  test("is not among shares that add up to 1 or 100, but may stand under them", async () => {
    for (const whole of [1, 100]) {
      const shares = [0.5, 0.173, 0.152, 0.175].map((share) => share * whole);
      expectClose(await exposure([1e6, 2e6, 5e6, 1e7], shares), 0.6 * whole, 1e-10);
      expectClose(await perVolume(shares), 1000 / whole, 1e-12);
      expectError(await perVolume([...shares.with(0, 0.499 * whole), 0.001 * whole, whole]), "#VALUE!", "total");
    }
  });

  test("is always found under amounts in cents, and never without one", async () => {
    const cents = fc.uniqueArray(fc.integer({ min: 1e5, max: 2e5 }), { minLength: 4, maxLength: 40 });
    const holds = async (amounts) => {
      const losses = [...amounts, 100_003].map((amount) => amount / 100);
      const total = losses.reduce((sum, loss) => sum + loss);
      expectClose(await sumOf(losses), total, 1e-12);
      expectError(await sumOf([...losses, total]), "#VALUE!", "total");
    };
    await fc.assert(fc.asyncProperty(cents, holds), { seed: 11 });
  });
});

describe("a block", () => {
  const side = (...columns) => columns[0].map((_, row) => columns.map((column) => column[row]));

  test.each([
    ["calendar years", side([2020, 2021, 2022], [1500, 2600, 4100])],
    ["is headed", side(["Limit", 1000, 2000, 5000], ["ILF", 1000, 1500, 2200])],
    ["is headed", side(["Paid", 900, 2000], ["Incurred", 1500, 2600])],
    ["probabilities", side([2, 5, 9], [0.5, 0.3, 0.2])],
    ["a hundred times smaller", side([1e6, 2e6, 5e6], [1, 1.5, 2.2])],
    ["row 1 is calendar years", side([2021, 1500, 2600], [2022, 1200, 1100])],
  ])("with a line that is plainly something else says: %s", async (words, block) => {
    expectError(await sumOf(block), "#VALUE!", words);
    expectError(await RE.LAYER_MEAN(block, 1000, 0), "#VALUE!", words);
  });

  test("of losses by class is one list", async () => {
    expect(await sumOf(side(["Fire", 1500, 2600, 4000], ["Motor", 1200, null, 1900]))).toBe(11_200);
  });

  test("of scenarios may not have their numbers or years", async () => {
    const losses = [310, 0, 1250, 90];
    expectError(await RE.RISK_MEASURE(side([1, 2, 3, 4], losses), "sd"), "#VALUE!", "column 1");
    expectError(await RE.RISK_MEASURE(side(["Year", 7, 2, 9, 4], ["Fire", ...losses]), "sd"), "#VALUE!", "column 1");
    expect(await RE.RISK_MEASURE(side([7, 2, 9, 4], losses), "quantile", 0.9)).toBe(1259);
  });
});

describe("numbers of the wrong kind", () => {
  test("calendar years are no volumes or counts, but amounts near 2,000 are", async () => {
    expectError(await perVolume([2015, 2016, 2018, 2019]), "#VALUE!", "calendar years");
    expectError(await RE.FIT_FREQUENCY([2022, 2021, 2020]), "#VALUE!", "calendar years");
    expectClose(await perVolume([1900, 2100, 1950, 2050]), 1 / 8, 1e-12);
  });

  test("percentages typed as whole numbers, and a date that cannot be", async () => {
    expectError(await exposure([5e6], [1e6], 65), "#VALUE!", "lossRatios");
    expectError(await RE.SLIDE_PREMIUM(2, [1500, 2600], 1000, 1000, 500, 3000, 125), "#VALUE!", "factor");
    expectError(await RE.XL_RECOVERY([30, 18, 30], 15, 10, 5, 25, [44_300, 44_310, 2_958_465]), "#VALUE!", "row 3");
  });

  test("a total among the means of events, of which one is 0", async () => {
    expectError(await RE.ELT_MODEL([0.1, 0.2, 0.3, 0.05], [1234, 0, 5679, 6913]), "#VALUE!", "means", "total");
  });

  test("serial numbers or a total among the rates of events", async () => {
    const frequencyOf = (rates) =>
      RE.ELT_MODEL(
        rates,
        rates.map((_, i) => 1000 + 7 * i),
      );
    for (const rates of [
      [1, 2, 3],
      [70_412, 10_388],
      [1, 2, 4, 5, 8, 9, 11, 15, 16, 20],
    ])
      expectError(await frequencyOf(rates), "#VALUE!", "rates", "serial numbers");
    expectError(await frequencyOf([0.0137, 0.0042, 0.0031, 0.021]), "#VALUE!", "rates", "total");
    for (const [rates, sum] of [
      [[3, 2, 1], 6],
      [[1, 1, 1], 3],
      [[1, 2], 3],
      [[0.01, 0.02, 0.03, 0.06], 0.12],
    ])
      expectClose((await frequencyOf(rates))[0][0], sum, 1e-12);
  });

  test("a premium beside a blank limit, though an empty row is no policy", async () => {
    const policies = (limits, premiums) => RE.POLICY_MODEL(limits, premiums, 0.5, "discrete(amounts=[1000])");
    for (const blank of [0, null, "-"]) {
      expectError(await policies(["Limit", 1000, blank], [4000, 6000]), "#VALUE!", "limits", "row 3", "unlimited");
      expect((await policies([1000, blank, "unlimited"], [4000, blank, 6000]))[0][0]).toBe(5);
    }
  });

  test("a probability as a return period", async () => {
    const pml = (period, basis?) => RE.PML(8, "pareto(threshold=1000, alpha=2)", period, basis);
    for (const basis of ["frequency", "occurrence", "aggregate"])
      for (const level of [0.9, 0.995]) expectError(await pml(level, basis), "#VALUE!", "returnPeriod", "probability");
    expectClose([await pml(0.5), await pml(1)], [2000, 1000 * Math.sqrt(8)], 1e-12);
  });

  test("a PML curve leaves out its points of amount 0", async () => {
    const fit = (periods, amounts) => RE.FIT_PML(periods, amounts, null, "occurrence");
    expect(await fit([1, 2, 10, 100, null], [0, "-", 2e6, 9e6, null])).toEqual(await fit([10, 100], [2e6, 9e6]));
    expectError(await fit([2, 10], [0, 0]), "#VALUE!", "amounts");
  });

  test("a top layer without a loss is named, with the way out", async () => {
    expectError(await RE.MATCH_TOWER([1000, 2000, 5000], [400, 300, 0]), "#VALUE!", "5,000", "topCover");
  });
});

test.each([
  ["RM 1,500,000", 1.5e6],
  ["R 2 500 000", 2.5e6],
  ["Rp 1.500.000.000", 1.5e9],
  ["1.250.000,50 TL", 1_250_000.5],
  ["NT$3,000,000", 3e6],
  ["Rs. 15,00,000", 1.5e6],
  ["Rs 2.5 crore", 2.5e7],
])("%s is an amount", async (text, amount) => {
  expect(await sumOf([text, 1])).toBe(amount + 1);
});

describe("an error in a cell", () => {
  test.each([
    ["#DIV/0!", "#DIV/0!"],
    ["#N/A", "#N/A"],
    ["#REF!", "#VALUE!"],
  ])("%s is passed on as %s, from a list, a value or a rich value", async (code, passed) => {
    for (const cell of [new CellError(code, ""), { type: "Error", basicValue: code }]) {
      expect(await sumOf([1500, cell, 2600])).toMatchObject({ code: passed });
      expect(await RE.PARETO_LAYER(1000, cell, 2)).toMatchObject({ code: passed });
    }
  });

  test("spoils only its own result where the function broadcasts", async () => {
    const results = await RE.PARETO_LAYER([1000, new CellError("#N/A", ""), 3000], 1000, 2);
    expectClose([results[0], results[2]], [[500], [750]], 1e-12);
    expectError(results[1][0], "#N/A", "cover", "row 2");
  });
});

test("a preview skips long work, and answers for short", async () => {
  const preview = { isInValuePreview: true };
  const study = [5, "pareto(threshold=1, alpha=2)", 1, 2, 2, 1_000_000];
  expectError((await call("METHOD_STUDY", study, preview))[0][0], "#N/A", "preview");
  expect(await call("BURNING_COST", [[1500, 2600], 1000, 1000, 1], preview)).toEqual([[1500]]);
});
