import { readYears } from "../../src/readers/years/read-years";

const under = (heading, options = {}) =>
  readYears(
    [
      ["Year", heading],
      [2023, 41_000],
      [2024, 43_500],
    ],
    options,
  );

test.each([
  ["premium", ["GNPI", "Earned premium (EUR)", "Premium volume", "Income", "Beitragseinnahmen", "Premium, all risks"]],
  [
    "other",
    ["Vehicle years", "Policies", "No. of risks", "Total sum insured", "Payroll", "Turnover", "Jahreseinheiten"],
  ],
  [undefined, ["Volume", "Exposure", "Actual", "Payroll (premium base)"]],
])("volumes are %s under %j", (volumeKind, headings) => {
  for (const heading of headings) {
    const reading = under(heading);
    expect([reading.volumeKind, reading.volumeHeading, reading.years[1].volume]).toEqual([volumeKind, heading, 43_500]);
  }
});

test("a column that the user chose is judged by its heading too", () => {
  expect(under("Employees", { columns: { volume: "B" } }).volumeKind).toBe("other");
});

test("of estimated and actual figures, the heading that tells is given", () => {
  const cells = [
    ["Year", "Estimated premium", "Actual"],
    [2023, 40_000, 41_000],
    [2024, 43_500, null],
  ];
  expect(readYears(cells, { firmest: true })).toMatchObject({
    volumeKind: "premium",
    volumeHeading: "Estimated premium",
  });
});

test("a table without volumes or without headings has neither member", () => {
  const bare = readYears(
    [
      [2023, 41_000],
      [2024, 43_500],
    ],
    { wanted: ["volume"] },
  );
  const indices = readYears([
    ["Year", "Index"],
    [2023, 100],
    [2024, 104],
  ]);
  for (const reading of [bare, indices]) expect(Object.keys(reading).filter((key) => /^volume/.test(key))).toEqual([]);
});
