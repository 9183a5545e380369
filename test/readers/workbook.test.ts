// The workbooks are synthetic. Each table is expected where the test put it.
import { readWorkbook } from "../../src/readers/workbook/read-workbook";

const LOSSES = [
  ["Claim no", "Date of loss", "Paid", "O/S"],
  ["A-101", "2021-03-04", 500_100, 0],
  ["A-145", "2023-05-06", 610_200, 90_000],
];
const YEARS = [
  ["Year", "GNPI"],
  [2022, 30e6],
  [2023, 33e6],
];
const PROFILE = [
  ["From", "To", "Risks", "Premium"],
  [0, 1000, 900, 4100],
  [1000, 5000, 70, 2900],
];
const SLIP = [
  ["Layer", "Limit", "Priority", "Reinstatements"],
  [1, 4e6, 1e6, "2 @ 100%"],
];
const CURVE = [
  ["Return period", "OEP"],
  [10, 3e6],
  [100, 2e7],
];

const read = (sheets, choices?) =>
  readWorkbook(
    Object.entries(sheets).map(([name, cells]) => ({ name, cells })),
    choices,
  );
const places = (tables) => tables.map((table) => `${table.kind} ${table.address}`);
const beside = (left, right) =>
  Array.from({ length: Math.max(left.length, right.length) }, (_, i) => [
    ...(left[i] ?? left[0].map(() => null)),
    null,
    ...(right[i] ?? []),
  ]);

test("tables on one sheet are parted with their titles and footnotes", () => {
  const { tables, questions, programme } = read({
    All: [
      ["Premium income"],
      ...YEARS,
      [],
      ["Terms"],
      ...SLIP,
      [],
      ["Brokerage 10%"],
      [],
      ["Large losses"],
      [],
      ...LOSSES,
    ],
  });
  expect(places(tables)).toEqual(["years All!A1:D4", "slip All!A6:D10", "losses All!A12:D16"]);
  expect([questions, programme.length]).toEqual([[], 3]);
});

test("tables without a blank row between them, and side by side", () => {
  expect(places(read({ S: [...PROFILE, ["Industrial"], ...PROFILE] }).tables)).toEqual([
    "exposure S!A1:D3",
    "exposure S!A4:D7",
  ]);
  expect(places(read({ S: beside(PROFILE, YEARS) }).tables)).toEqual(["exposure S!A1:D3", "years S!F1:G3"]);
});

test("a list goes on over blank rows and repeated headers", () => {
  const cells = [
    ["Year 2021"],
    ...LOSSES,
    [],
    ...LOSSES.slice(1),
    [],
    ["Year 2022"],
    ...LOSSES,
    [],
    ["Total", null, 1, 2],
  ];
  expect(places(read({ S: cells }).tables)).toEqual(["losses S!A1:D14"]);
});

test.each([1, 2])("a blank row after row %i parts no table", (at) => {
  for (const [kind, cells] of Object.entries({ losses: LOSSES, years: YEARS, exposure: PROFILE }))
    expect(read({ S: cells.toSpliced(at, 0, []) }).tables).toMatchObject([{ kind, block: { row: 0, rows: 4 } }]);
});

test("the unit at the top of a sheet holds for its second profile", () => {
  const { tables } = read({
    S: [["Profiles in EUR '000"], [], ["Commercial"], ...PROFILE, [], ["Industrial"], ...PROFILE],
  });
  expect(tables.map(({ name, choices }) => [name, choices])).toEqual([
    ["S: Commercial", {}],
    ["S: Industrial", { titleUnit: 1000 }],
  ]);
});

test.each([
  ["Losses exceeding GBP 400,000 net of fac, as at 30/09/2026", { threshold: 4e5, asAt: 46_295, currency: "GBP" }],
  ["Claims of $250,000 or more, evaluated 12/31/2025", { threshold: 25e4, asAt: 46_022, currency: "USD" }],
  ["Großschäden ab 1 Mio. EUR, Stand 30.09.2026", { threshold: 1e6, asAt: 46_295, currency: "EUR" }],
  ["Losses > 2m, risks attaching", { threshold: 2e6, basis: "risks-attaching" }],
  ["Losses above 500, in thousands", { unit: 1000 }],
  ["Losses over 10 years as at 01/07/2026", {}],
])("%s", (title, stated) => {
  expect(read({ S: [[title], [], ...LOSSES] }).tables[0].stated).toEqual(stated);
});

test("what no reader knows is left, and said", () => {
  const { tables, left } = read({
    Cover: [["Alder Mutual"], [], ["Renewal information"]],
    Summary: [
      ["Year", "No. of claims", "Incurred"],
      [2022, 14, 9e6],
      [2023, 9, 7e6],
    ],
    Triangle: [
      ["AY", 12, 24, 36],
      [2021, 4100, 8900, 9900],
      [2022, 3800, 9100],
      [2023, 4500],
    ],
    Empty: [],
  });
  expect([tables, left.map(({ address }) => address)]).toEqual([
    [],
    ["Cover!A1:A3", "Summary!A1:C3", "Triangle!A1:D4"],
  ]);
});

test("two programmes are a question, whose answers group the tables by their names", () => {
  const sheets = {
    "Risk losses": LOSSES,
    Income: YEARS,
    Profile: PROFILE,
    "Risk XL": SLIP,
    Storms: LOSSES,
    Model: [["OEP curve"], ...CURVE],
    "Cat XL": SLIP,
  };
  const { questions, programme } = read(sheets);
  expect(programme).toEqual([]);
  expect(questions[0].answers.map(({ label }) => label)).toEqual([
    "Risk XL, Risk losses, Income, Profile",
    "Cat XL, Income, Storms, Model",
  ]);
  expect(read(sheets, questions[0].answers[1].choices).programme).toHaveLength(4);
});

test("two lists for one slip are a question", () => {
  expect(read({ Gross: LOSSES, Net: LOSSES, Slip: SLIP }).questions[0].answers.map(({ label }) => label)).toEqual([
    "Slip, Gross",
    "Slip, Net",
  ]);
});
