import fc from "fast-check";
import { RE } from "../../support/addin";
import { expectClose, expectError } from "../../support/expectations";
import { SEEDED, total } from "../fitting/support";
import { columnOf, run } from "./support";

const TRIANGLE = [
  [100.4, 150.3, 160.2],
  [110.4, 170.4, 0],
  [120.4, 0, 0],
];
const FACTORS = [1, 160.2 / 150.3, (160.2 / 150.3) * (320.7 / 210.8)];
const factorsOf = async (triangle) => columnOf(await RE.CHAIN_LADDER(triangle), "factor to ultimate");
const refuses = async (triangle, ...words) => expectError(await RE.CHAIN_LADDER(triangle), "#VALUE!", ...words);

/** Years that all grow by one pattern, with blanks as desktop Excel sends them. The youngest has `youngest` ages. */
const patterned = fc
  .tuple(
    fc.array(fc.integer({ min: 100, max: 999 }), { minLength: 3, maxLength: 8 }),
    fc.uniqueArray(fc.integer({ min: 101, max: 300 }), { minLength: 4, maxLength: 8 }),
    fc.integer({ min: 1, max: 2 }),
  )
  .map(([sizes, steps, youngest]) => {
    const pattern = steps.slice(0, sizes.length + youngest - 1).map((step) => step / 97);
    const ages = sizes.map((_, i) => Math.min(sizes.length - i + youngest - 1, pattern.length));
    const triangle = sizes.map((size, i) => pattern.map((share, j) => (j < ages[i] ? size * share : 0)));
    return { triangle, ages, ultimates: sizes.map((size) => size * pattern.at(-1)) };
  });

describe("CHAIN_LADDER", () => {
  test("years that follow one pattern reach the ultimates that they were built from", async () => {
    const property = fc.asyncProperty(patterned, async ({ triangle, ages, ultimates }) => {
      const table = await RE.CHAIN_LADDER(triangle);
      expect(columnOf(table, "age")).toEqual(ages);
      expectClose(columnOf(table, "ultimate"), ultimates, 1e-12);
    });
    await fc.assert(property, SEEDED);
  });

  test("blanks give the same as zeros, on every platform", async () => {
    for (const blank of [0, null, "", "-"]) {
      expectClose(await factorsOf(TRIANGLE.map((row) => row.map((cell) => cell || blank))), FACTORS, 1e-12);
    }
  });

  test("a tail under 0.5 is a percentage typed for a factor, in IBNER too", async () => {
    const ibner = (tail) => RE.IBNER([[1500, 1900]], 2021, [[2021, 2022]], 2021, tail);
    for (const result of [await RE.CHAIN_LADDER(TRIANGLE, 0.05), await ibner(0.49)])
      expectError(result, "#VALUE!", "tail");
    expect(await ibner(0.5)).toBe(0.5);
  });

  test("a link from 0 spoils only the cells that need it", async () => {
    const [, old, young] = await RE.CHAIN_LADDER([
      [0, 5],
      [3, 0],
    ]);
    expect([old, young.slice(0, 2)]).toEqual([
      [2, 5, 1, 1, 5],
      [1, 3],
    ]);
    for (const cell of young.slice(2)) expectError(cell, "#N/A", "RE.SCHNIEPER");
  });
});

describe("headings", () => {
  test.each([
    [["12m", "24m", "36m"]],
    [["3 M", "15 M", "27 M"]],
    [["12m", "24m", "Ultimate"]],
    [["12m", "24m", "36m+"]],
    [["12 months", "24 months", "36 months"]],
    [["1st", "2nd", "3rd"]],
    [["1. Jahr", "2. Jahr", "3. Jahr"]],
    [["0-12", "12-24", "24+"]],
    [["Age 1", "Age 2", "Age 3"]],
  ])("%j is no year, alone or under a title", async (heading) => {
    expectClose(await factorsOf([heading, ...TRIANGLE]), FACTORS, 1e-12);
    expectClose(await factorsOf([["Incurred", "", ""], heading, ...TRIANGLE]), FACTORS, 1e-12);
  });

  test("amounts in millions stay amounts, and what could be either is refused", async () => {
    expectClose(
      await factorsOf([
        ["2m", "3m"],
        ["2.5m", 0],
      ]),
      [1, 1.5],
      1e-12,
    );
    await refuses([["6m", "12m", "18m"], ...TRIANGLE], "months or millions", "row 1, column 1");
    await refuses(
      [
        ["12m", "24m"],
        ["10m", "15m"],
        ["11m", 0],
      ],
      "months or millions",
    );
  });

  test("mistyped amounts are no heading", () => refuses([["100*", "150*", "160*"], ...TRIANGLE.slice(1)], '"100*"'));

  test.each([[["31.12.2023", "31.12.2024"]], [["2023-12-31", "2024-12-31"]], [["31 Dec 2023", "12/2024"]]])(
    "%j heads valuations, whether or not the loss years have a heading",
    async (dates) => {
      for (const lossYears of [
        ["Year", 2023, 2023],
        [2023, 2023],
      ]) {
        expectClose(await RE.IBNER([dates, [100, 150], [60, 50]], lossYears, [dates], 2024), 200 / 160, 1e-12);
      }
    },
  );

  test("dashes directly under one could be units; beside an amount, a dash is 0", async () => {
    const heading = ["Age 1", "Age 2", "Age 3"];
    await refuses([heading, ["-", "-", "-"], ...TRIANGLE], "directly under the heading", "row 2");
    await refuses([["1st", "2nd", "3rd"], ["", "–", "–"], ...TRIANGLE], "directly under the heading");
    expectClose(await factorsOf([heading, ["-", 4, 5], [2, 4, 0], [1, 0, 0]]), [1, 1.25, 5], 1e-12);
  });

  test("a first row of ages is refused, but counts with a gap are none", async () => {
    const under = (row) => [row, [2, 2, 3, 3, 0], [1, 2, 2, 0, 0], [1, 1, 0, 0, 0], [2, 0, 0, 0, 0]];
    for (const ages of [run(1, 5), run(0, 5), [1, 2, 3, 4, 0]]) await refuses(under(ages), "holds the ages");
    expectClose((await factorsOf(under([1, 0, 2, 3, 4]))).slice(0, 3), [1, 4 / 3, (4 / 3) * (6 / 5)], 1e-12);
  });
});

describe("margins that were selected with a triangle", () => {
  test("are refused, whatever they hold", async () => {
    const property = fc.asyncProperty(patterned, async ({ triangle }) => {
      const totals = (rows) => rows[0].map((_, j) => Math.round(total(rows.map((row) => row[j])) / 100) * 100);
      const links = triangle[0].map((cell, j, row) => (row[j + 1] ?? cell) / cell);
      const withLatest = triangle.map((row) => [...row, row.findLast(Boolean)]);
      for (const selected of [
        [...triangle, totals(triangle)],
        [...triangle, links],
        [...triangle, totals(triangle), links.with(-1, 0)],
        withLatest,
        withLatest.map((row) => [...row, row.at(-1) * 1.2]),
        [...withLatest, totals(withLatest)],
        [...withLatest, totals(withLatest).with(-1, 0)],
      ]) {
        await refuses(selected, "triangle");
      }
    });
    await fc.assert(property, SEEDED);
  });

  test("also beside two years, and where only one year has losses", async () => {
    await refuses(
      [
        [100, 150, 150],
        [110, 0, 110],
      ],
      "year 2, age 2",
      "Leave out totals",
    );
    await refuses(
      [
        [10, 20, 30],
        [0, 0, 0],
        [0, 0, 0],
        [10, 20, 30],
      ],
      "total of the others",
    );
    await refuses(
      [
        [10.04, 20.04],
        [0, 0],
        [0, 0],
        [10, 20],
      ],
      "total of the others",
    );
  });

  test("years that are all fully developed are none, nor is one year that falls to nil", async () => {
    expect(
      await factorsOf([
        [5, 6, 7],
        [0, 0, 0],
        [3, 4, 4],
      ]),
    ).toEqual([1, 1, 1]);
    const trapezium = [
      [4, 6, 8, 10],
      [2, 0, 4, 5],
      [2, 3, 3, 0],
      [1, 3, 0, 0],
    ];
    expectClose(await factorsOf(trapezium), [1, 1, 15 / 12, (15 / 12) * (15 / 9)], 1e-12);
  });
});

describe("SCHNIEPER", () => {
  test("gives the ultimate of the rates that its tables were built from", async () => {
    const [arrivals, falls, volumes] = [
      [0.02, 0.03, 0.01, 0.005],
      [0, -0.4, 0.1, 0.25],
      [900, 1000, 1300, 1250],
    ];
    const amounts = arrivals.reduce((so, rate, j) => [...so, so[j] * (1 - falls[j]) + rate], [0]);
    const table = (rate) => volumes.map((volume, i) => arrivals.map((_, j) => (i + j < 4 ? volume * rate(j) : 0)));
    const [added, fallen] = [table((j) => arrivals[j]), table((j) => amounts[j] * falls[j])];
    expectClose(await RE.SCHNIEPER(added, fallen, volumes, 1500), 1500 * amounts[4], 1e-12);
  });

  test("a last year without volume leaves the diagonal where it is", async () => {
    const price = (second) =>
      RE.SCHNIEPER(
        [
          [10, 20],
          [30, second],
          [0, 0],
        ],
        [
          [0, -5],
          [0, 0],
          [0, 0],
        ],
        [100, 100, 0],
        120,
      );
    // Both years are observed at age 2: 40/200 grows by 5/40, and 20/200 or 28/200 arrives.
    expectClose([await price(0), await price(8)], [39, 43.8], 1e-12);
  });

  describe("rounded tables", () => {
    const price = (amount, fall, later = 0) =>
      RE.SCHNIEPER(
        [
          [amount, 0, 0],
          [30, 0, 0],
          [20, 0, 0],
        ],
        [
          [0, fall, later],
          [0, 0, 0],
          [0, 0, 0],
        ],
        [100, 100, 100],
        300,
      );

    test("may lose a unit more than they had, and are priced by the formula", async () => {
      expectClose(await price(10.1, 10.2), 60.1 * (1 - 10.2 / 40.1), 1e-12);
      expectClose(await price(101, 102), 151 * (1 - 102 / 131), 1e-12);
    });

    test("give no negative price", async () => {
      expect(
        await RE.SCHNIEPER(
          [
            [10.1, 0],
            [3, 0],
          ],
          [
            [0, 10.2],
            [0, 0],
          ],
          [100, 100],
          100,
        ),
      ).toBe(0);
    });

    test("do not excuse more than their rounding", async () => {
      for (const entries of [
        [10.1, 10.3],
        [10.11, 10.2],
        [100, 200],
        [10.1, 10.1, -5],
      ]) {
        expectError(await price(...entries), "#VALUE!", "decreases", "year 1");
      }
    });
  });
});
