import { AS_FIRST_RELEASED } from "../../../src/readers/losses/loss-list";
import { readLossList } from "../../../src/readers/losses/read-loss-list";
import { expectLosses, expectQuestion, notesOf } from "./support";

const CASUALTY = [
  [
    "Claim no",
    "Policy effective",
    "Policy year",
    "Date of loss",
    "Policy limit",
    "Indemnity",
    "ALAE",
    "Total incurred",
  ],
  ["G-101", "2019-11-01", 2019, "2020-02-14", 1e6, 1e6, 210_400, 1_210_400],
  ["G-207", "2021-03-01", 2021, "2021-08-30", "Unlimited", 640_300, 95_100, 735_400],
  ["G-311", "2022-06-01", 2022, "2023-01-09", 5e6, 2_900_700, null, 2_900_700],
];

/** The reading after the first answer to each question. */
function answered(cells, given = {}) {
  const reading = readLossList(cells, given);
  return reading.questions.length > 0
    ? answered(cells, { ...given, ...reading.questions[0].answers[0].choices })
    : reading;
}

test("limits, costs, policy dates and stated years stand beside the losses", () => {
  expect(readLossList(CASUALTY).questions).toHaveLength(2);
  expect(answered(CASUALTY)).toMatchObject({
    losses: [1e6, 640_300, 2_900_700],
    limits: [1e6, null, 5e6],
    costs: [210_400, 95_100, null],
    policyDates: [43_770, 44_256, 44_713],
    statedYears: [2019, 2021, 2022],
    years: [2019, 2021, 2022],
    dates: [43_875, 44_438, 44_935],
  });
});

test("a total that holds the costs has none beside it", () => {
  const reading = expectLosses(CASUALTY, [1_210_400, 735_400, 2_900_700], {
    lossColumns: ["H"],
    statedYearColumn: null,
  });
  expect([reading.costs, reading.years]).toEqual([undefined, [2020, 2021, 2023]]);
});

test("a list that an earlier release saved is read as it was", () => {
  const { years, limits, costs, statedYears } = expectLosses(
    CASUALTY,
    [1_210_400, 735_400, 2_900_700],
    AS_FIRST_RELEASED,
  );
  expect([years, limits, costs, statedYears]).toEqual([[2020, 2021, 2023], undefined, undefined, undefined]);
});

test("paid and outstanding are added for the indemnity and for the costs apart", () => {
  const cells = [
    ["Year", "Paid loss", "Paid ALAE", "O/S loss", "O/S ALAE", "Total incurred"],
    [2020, 400_100, 41_200, 100_000, 9_000, 550_300],
    [2021, 0, 12_700, 910_000, 60_000, 982_700],
  ];
  expect(answered(cells)).toMatchObject({ losses: [500_100, 910_000], costs: [50_200, 72_700] });
});

test("the rows of a claim add their costs and share their limit", () => {
  const cells = [
    ["Claim no", "Policy limit", "Indemnity", "Legal fees"],
    ["A-100", 2e6, 700_100, 30_500],
    ["A-100", 2e6, 450_200, 11_000],
    ["A-230", 1e6, 380_900, 7_300],
  ];
  expect(readLossList(cells, { repeats: "add" })).toMatchObject({ limits: [2e6, 1e6], costs: [41_500, 7_300] });
});

test("limits and costs are in the unit of the losses", () => {
  const cells = [
    ["Policy limit", "Indemnity (000s)", "ALAE"],
    [1e6, 812, 77],
    [2e6, 1_431, 240],
  ];
  expect(readLossList(cells)).toMatchObject({ limits: [1000, 2000], costs: [77, 240] });
  expect(readLossList(cells, { applyUnit: true })).toMatchObject({ limits: [1e6, 2e6], costs: [77e3, 240e3] });
});

test("a limit that most losses exceed is no policy's", () => {
  const reading = readLossList([
    ["Limit", "Incurred"],
    [5e5, 812_300],
    [5e5, 1_431_700],
  ]);
  expect([reading.limits, notesOf(reading)]).toEqual([undefined, expect.stringContaining("many losses exceed")]);
});

test("valuations have their dates only where the list gives them", () => {
  const list = (...headings) => [
    ["Claim no", "Year", ...headings],
    ["A-100", 2020, 500_100, 610_200],
    ["A-230", 2021, null, 720_300],
  ];
  expect(readLossList(list("30.06.2021", "30.06.2022")).valuations.dates).toEqual([44_377, 44_742]);
  expect(readLossList(list("Incurred 2021", "Incurred 2022")).valuations.dates).toBeUndefined();
  const rows = [
    ["Claim no", "Valuation date", "Incurred"],
    ["A-100", "2021-09-30", 500_100],
    ["A-100", "2022-09-30", 610_200],
  ];
  expect(readLossList(rows).valuations.dates).toEqual([44_469, 44_834]);
});

describe("gross beside net", () => {
  const cells = [
    ["Year", "Gross incurred", "Net incurred"],
    [2021, 1_200_300, 1_200_300],
    [2023, 5_400_700, 4_000_000],
  ];
  test("is a note, unless every rival is to be confirmed", () => {
    expect(expectLosses(cells, [1_200_300, 5_400_700]).notes[0].answers[0].choices.lossColumns).toEqual(["C"]);
    expect(readLossList(cells, { rivals: "ask" }).questions).toHaveLength(1);
  });
  test("is a question under a title that says net", () => {
    expectQuestion([["Losses net of facultative"], ...cells], "net of facultative", {
      "C (Net incurred)": [1_200_300, 4e6],
      "B (Gross incurred)": [1_200_300, 5_400_700],
    });
  });
});

test("what was paid before and in the period is added to the reserve", () => {
  const cells = [
    ["Claim no", "Paid this month", "Previously paid", "Reserve"],
    ["B-101", 1_530, 9_960, 10_000],
    ["B-145", 0, 310_200, 45_000],
  ];
  expectLosses(cells, [21_490, 355_200]);
});
