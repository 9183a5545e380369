// The rules that hold for every function. Expected values follow from the rules themselves.
import { runInThisContext } from "node:vm";
import { call, RE } from "../support/addin";
import { expectClose, expectError } from "../support/expectations";

/** The sum of the losses that a list holds. */
const sumOf = (losses) => RE.BURNING_COST(losses, "unlimited", 0, 1);

describe.each([null, 0, "", "  "])("a blank sent as %j", (blank) => {
  test("is 0 where a value is needed, the default where it is optional, and 0 as a frequency", async () => {
    expectError(await RE.PARETO_LAYER(blank, 1000, 2), "#VALUE!", "cover");
    expectClose(await RE.PARETO_LAYER(1000, 1000, 2, blank, 1, blank), 500, 1e-14);
    expect(await RE.PARETO_LAYER(1000, 1000, 2, 1000, blank)).toBe(0);
    expect(await RE.MARKET_ALPHA(blank)).toHaveLength(7);
  });

  test("is no loss, and no end of a heading", async () => {
    expect(await sumOf(["Fire", blank, "Incurred (EUR)", 5, blank, "-", -2, 7, blank])).toBe(12);
  });
});

describe("numbers stored as text", () => {
  test.each([
    ["1,500,000.50", 1_500_000.5],
    ["1.500.000,50", 1_500_000.5],
    ["1 500 000", 1.5e6],
    ["1\u202f500\u00a0000,5", 1_500_000.5],
    ["1'500’000", 1.5e6],
    ["１５００", 1500],
    ["15,00,000", 1.5e6],
    ["€1,500,000", 1.5e6],
    ["EUR 1500000", 1.5e6],
    ["CHF 1'500.-", 1500],
    ["2,5 Mio. €", 2.5e6],
    ["1.1m", 1.1e6],
    ["500K", 5e5],
    ["20 %", 0.2],
    ["0.125", 0.125],
    ["1234,567", 1234.567],
    ["1.5E+06", 1.5e6],
    ["(300)", 0],
    ["300-", 0],
    ["−€300", 0],
  ])("%s", async (text, value) => expect(await sumOf([1, text])).toBe(1 + value));

  test("1.500 is read only when other cells settle what it means", async () => {
    expect(await sumOf(["1.500", "2.000.000"])).toBe(2_001_500);
    expect(await sumOf(["1.500", "0.5"])).toBe(2);
    expectError(await sumOf(["1.500", 7]), "#VALUE!", '"1.500" in row 1', "1.5 or 1500");
    expectError(await sumOf(["1.500", "0.5", "0,5"]), "#VALUE!", "1.500");
    expectClose(await RE.PARETO_LAYER(["1,000", "1,000.0"], 1000, 2), [[500], [500]], 1e-14);
  });

  test.each([
    "tbc",
    "12,34,5",
    "1 2",
    "CLM 1042",
    "1.5 Mrd",
    "2020-01-02",
    "--5",
    "1e999",
    "0x10",
    true,
    { type: "Entity" },
  ])("%j among the numbers is an error that gives its position", async (text) =>
    expectError(
      await sumOf([
        [1, 2],
        [3, text],
      ]),
      "#VALUE!",
      "losses",
      "row 2, column 2",
    ),
  );

  test("a heading may not start like a number", async () => {
    expectError(await sumOf(["2020 losses", 5]), "#VALUE!", "2020 losses");
    expectError(await sumOf(["€ 5 or so", 5]), "#VALUE!", "5 or so");
  });

  test.each(["XOF 1,500.00", "> 500,000", "Over 500,000", "ca. 1500", "~1500", "'1500", "#N/A", "#REF!"])(
    "a first loss of %s is not dropped as a heading",
    async (text) => expectError(await sumOf(["Incurred", text, 5]), "#VALUE!", text, "row 2"),
  );

  test.each(["FY 2020", "Q1 2024", "Top 100", "Losses > 500,000", "xs 1m", "£'000", "# of claim"])(
    "%s is a heading",
    async (text) => expect(await sumOf([text, 5])).toBe(5),
  );

  test("a formatted number is its value", async () => {
    expect(await sumOf([{ type: "FormattedNumber", basicValue: 5, numberFormat: "0" }, 1])).toBe(6);
  });
});

describe("lists that belong together", () => {
  const alpha = 3 / Math.log(2 * 3 * 3);

  test("are matched by position, with or without their headings", async () => {
    expectClose(await RE.FIT_ALPHA(["Loss", 2, null, 3], 1, "ml", 0, 0, ["Weight", 1, "n/a", 2]), alpha, 1e-14);
    expectClose(await RE.FIT_ALPHA(["Loss", 2, 3], 1, "ml", 0, 0, [[1, 2]]), alpha, 1e-14);
  });

  test("must be of one size", async () => {
    expectError(await RE.FIT_ALPHA([2, 3, 4], 1, "ml", 0, 0, [1, 2]), "#VALUE!", "weights has 2", "losses has 3");
  });
});

describe("broadcasting", () => {
  test("a column against a row gives a grid, and a bad element fails alone", async () => {
    const grid = await RE.PARETO_LAYER([1000, "much", "∞"], 1000, [[2, 1]]);
    expectClose([grid[0], grid[2][0]], [[500, 1000 * Math.LN2], 1000], 1e-14);
    expectError(grid[1][1], "#VALUE!", 'cover: "much" in row 2');
    expectError(grid[2][1], "#N/A", "infinite");
  });

  test("shapes that do not fit, and a range for a single value, give one error", async () => {
    expectError(await RE.PARETO_LAYER([1, 2, 3], [1, 2], 2), "#VALUE!", "cover has 3 rows", "deductible has 2");
    expectError(await RE.PARETO([1, 2], 2), "#VALUE!", "threshold takes one value");
    expectError(await RE.PARETO_LAYER(Array(3000).fill(1), [Array(3000).fill(1)], 2), "#VALUE!", "limit");
  });

  test("long work gives the thread back, and stops when cancelled", async () => {
    // A clock that runs fast makes the work long, whatever the machine.
    let now = 0;
    const clock = jest.spyOn(runInThisContext("Date"), "now").mockImplementation(() => (now += 30));
    const args = [3, "pareto(threshold=1, alpha=2)", Array(40).fill(1), 1];
    const invocation = { onCanceled: undefined };
    const [finished, cancelled] = [call("PANJER_AGG", args), call("PANJER_AGG", args, invocation)];
    invocation.onCanceled();
    expectClose(await finished, Array(40).fill([1.5]), 1e-14);
    expectError((await cancelled)[0][0], "#VALUE!", "cancelled");
    clock.mockRestore();
  });
});

describe("a severity", () => {
  test("too long for a cell continues down the column, and is read back from there", async () => {
    const amounts = Array.from({ length: 5000 }, (_, i) => (i + 1) / 7);
    const cells = await RE.DISCRETE(amounts);
    expect(cells.slice(1).map(([text]) => text.slice(0, 3))).toEqual(["...", "..."]);
    expectClose(await RE.LAYER_MEAN([...cells, [null]], "unlimited", 0), 5001 / 14, 1e-13);
    expectError(await RE.LAYER_MEAN(cells.slice(0, 2), 1, 0), "#VALUE!", "severity", "select them all");
    expectError(await RE.LAYER_MEAN(cells.slice(1), 1, 0), "#VALUE!", "severity");
  });

  test("is not one number, two models, or a frequency beside a model", async () => {
    const model = await RE.PARETO(1, 2);
    for (const range of [1.6, [model, model], [[3, model]], ["Losses", null]]) {
      expectError(await RE.LAYER_MEAN(range, 1, 0), "#VALUE!", "severity");
    }
  });
});
