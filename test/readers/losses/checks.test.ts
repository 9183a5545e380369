import { readLossList } from "../../../src/readers/losses/read-loss-list";
import { CODES, column, DATES, expectLosses, expectQuestion, HEADER, LOSSES, NAMES, ROWS, YEARS, zip } from "./support";

const [a, b, c, d, e] = LOSSES;
const OTHER = [310_500, 902_000, 0, 1_480_250, 77_000];
const BOTH = LOSSES.map((loss, i) => loss + OTHER[i]);

describe("a proposal is asked about if", () => {
  test("it is under the paid", () => {
    expectQuestion([["Claim", "Paid", "Amount open"], ...zip(CODES, LOSSES, OTHER)], "often under those in B (Paid)", {
      "The sum of B and C": BOTH,
    });
  });

  test("its column is mostly empty", () => {
    expectQuestion(
      [["Year", "Repair cost", "Loss"], ...zip(YEARS, ["", "", 9e6, "", ""], LOSSES)],
      "Most rows have nothing",
      {
        "C (Loss)": LOSSES,
      },
    );
  });

  test("its amounts are mostly negative", () => {
    expectQuestion(column("Incurred", -a, -b, 35_000, -c), "mostly negative", {
      "Reverse the signs": [a, b, c],
      "Keep the signs": [35_000],
    });
  });

  test("a column of a like size is unexplained", () => {
    expectQuestion([["Insured", "Building loss", "Stock"], ...zip(NAMES, LOSSES, OTHER)], "like size in C (Stock)", {
      "B (Building loss)": LOSSES,
      "The sum of B and C": BOTH,
    });
  });

  test("its columns may be one loss at two price levels", () => {
    const indexed = LOSSES.map((loss) => loss * 1.3);
    for (const header of [
      ["Year", "Loss", "Loss 2025"],
      ["Year", "Loss 2021", "Loss 2025"],
    ]) {
      expectQuestion([header, ...zip(YEARS, LOSSES, indexed)], "Which", { [`B (${header[1]})`]: LOSSES });
    }
  });

  test("its rows may be yearly totals", () => {
    const years = [2018, 2019, 2020, 2021, 2022];
    expectQuestion([["Year", "Premium", "Losses"], ...zip(years, BOTH, LOSSES)], "a year's total", {
      "C (Losses)": LOSSES,
    });
  });
});

test("a question offers every column of amounts, whatever its heading", () => {
  const cells = [["Loss A", "Loss B", "Premium", "Misc"], ...zip(LOSSES, OTHER, BOTH.toReversed(), OTHER.toReversed())];
  const offered = readLossList(cells).questions[0].answers.map(
    ({ choices }) => `${choices.combine} ${choices.lossColumns}`,
  );
  expect(offered).toEqual(expect.arrayContaining(["sum A", "sum B", "sum C", "sum D", "sum A,B", "sum A,B,D"]));
});

test("small figures, round terms and codes under unknown headings raise no question", () => {
  const [zones, terms] = [
    [4, 2, 2, 7, 3],
    [5e5, 1e6, 5e5, 2.5e6, 1e6],
  ];
  const losses = [68_430.55, 412_085, 247_835.2, 909_310.75, 133_911];
  const codes = [731_482, 298_113, 552_967, 910_356, 446_021];
  expectLosses([["Akt", "Zon", "Tak", "Loss"], ...zip(codes, zones, terms, losses)], losses);
});

describe("rows with figures and no loss", () => {
  test("a mistyped amount", () => {
    expectQuestion([HEADER, ...ROWS.with(1, ROWS[1].with(3, "487,3OO"))], "D3", { "Leave them out": [a, c, d, e] });
  });

  test("a blank incurred beside paid", () => {
    const cells = [["Claim", "Paid", "Reserve", "Incurred"], ...zip(CODES, LOSSES, OTHER, BOTH.with(2, ""))];
    expectQuestion(cells, "D4", { "Paid plus outstanding": BOTH, "Leave them out": BOTH.toSpliced(2, 1) });
  });

  test.each(["\t", ";", ",", "   ", " "])("fields that share one cell, parted by %j", (separator) => {
    const cells = [["Date", "Loss"], ...zip(DATES, LOSSES), [`2022-05-06${separator}990100`]];
    expectQuestion(cells, "A7", { "Split them into their columns": [...LOSSES, 990_100], "Leave them out": LOSSES });
    expect(readLossList(cells, { splitRows: true }).years).toEqual([...YEARS, 2022]);
  });
});

test.each([",", ";"])("a CSV file in one column, parted by %j, is not read as decimals", (separator) => {
  const lines = [["Year", "Loss"], ...zip(YEARS, LOSSES)].map((row) => [row.join(separator)]);
  expectQuestion(lines, "several fields", { "Split them into their columns": LOSSES });
});

test("sums without a label are asked about unless they take in every loss", () => {
  const bare = (amount) => ["", "", "", amount];
  const more = ["C-1900", 44_300, "Fir Glass", 510_000];
  const cells = [HEADER, ...ROWS.slice(0, 2), bare(a + b), ...ROWS.slice(2), bare(c + d + e), more];
  expectQuestion(cells, "D4 and D8", { "Leave them out": [...LOSSES, 510_000] });
});
