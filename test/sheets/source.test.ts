import { examine, examineSelection, listOf, loadLossList } from "../../src/sheets/source/load";
import { isLossSource } from "../../src/readers/losses/loss-list";

/** A sheet that can only be read, with some blocks selected: [row, column, rows, columns]. */
function workbookOf(cells, ...selected) {
  const table = ({ row, column, rows, columns }, at) =>
    Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => at(row + i, column + j) ?? null));
  const read = async (block) => ({
    ...block,
    values: table(block, (row, column) => cells[row]?.[column]),
    formulas: table(block, () => null),
    dateColumns: [],
    hiddenRows: [],
  });
  const blocks = selected.map(([row, column, rows, columns]) => ({ sheet: "Claims", row, column, rows, columns }));
  return { read, readSelection: () => Promise.all(blocks.map(read)) };
}

const listIn = async (workbook) => listOf(await examineSelection(workbook, {}));
const years = () => [
  ["Year", "Loss"],
  [2021, 1100],
  [2021, 0],
  [2022, 2300],
  [2023, 4700],
];

test("a formula may point at the user's cells if it sees the same losses there", async () => {
  const { live, origin } = await listIn(workbookOf([...years(), ["Total", 8100]], [0, 0, 6, 2]));
  const block = { sheet: "Claims", row: 1, rows: 4, columns: 1 };
  expect({ live, origin }).toEqual({
    live: { losses: { ...block, column: 1 }, years: { ...block, column: 0 } },
    origin: "Claims!B2:B5",
  });
});

test.each([
  ["total rows", years().with(2, ["Total 2021", 1100]), [[0, 0, 5, 2]]],
  ["error cells", years().with(2, [2021, { error: "#N/A" }]), [[0, 0, 5, 2]]],
  [
    "several areas",
    years(),
    [
      [0, 0, 2, 2],
      [4, 0, 1, 2],
    ],
  ],
  [
    "several columns",
    [
      ["Paid", "Reserve"],
      [100, 50],
      [70, 0],
    ],
    [[0, 0, 3, 2]],
  ],
])("but not with %s", async (words, cells, selected) => {
  expect((await listIn(workbookOf(cells, ...selected))).live).toEqual({ because: expect.stringContaining(words) });
});

test("a saved list takes in added rows, unless only a part of it was selected", async () => {
  const cells = years();
  const [whole, part] = [workbookOf(cells, [0, 0, 5, 2]), workbookOf(cells, [0, 0, 4, 2])];
  const sources = JSON.parse(JSON.stringify([(await listIn(whole)).source, (await listIn(part)).source]));
  expect(sources.every(isLossSource)).toBe(true);
  cells.push([2024, 950], [2024, 6200], [], [2025, 77]);
  expect((await loadLossList(whole, sources[0])).losses).toEqual([1100, 2300, 4700, 950, 6200]);
  expect((await loadLossList(part, sources[1])).losses).toEqual([1100, 2300]);
});

test("a saved list is refused once its column has moved", async () => {
  const cells = years();
  const workbook = workbookOf(cells, [0, 0, 5, 2]);
  const { source } = await listIn(workbook);
  cells.forEach((row, i) => row.splice(1, 0, i === 0 ? "Paid" : 10 * i * i));
  await expect(loadLossList(workbook, source)).rejects.toThrow('They were under "Loss"');
});

test("the dates of a workbook that counts from 1904 are brought to 1900", () => {
  const values = [
    ["Date", "Loss"],
    [42_369, 41_100],
    [42_735, 2300],
  ];
  const area = { sheet: "Claims", row: 0, column: 0, values, formulas: [], dateColumns: [true, false], hiddenRows: [] };
  expect(examine([{ ...area, countsFrom1904: true }], { blocks: [], choices: {} }).list).toMatchObject({
    losses: [41_100, 2300],
    dates: [43_831, 44_197],
    years: [2020, 2021],
    live: { dates: { row: 1, column: 0 } },
  });
});

describe("a list saved with pane settings 1", () => {
  const saved = (cells, heading) => {
    const blocks = [{ sheet: "Claims", row: 0, column: 0, rows: cells.length, columns: cells[0].length }];
    return [workbookOf(cells), { blocks, choices: {}, endsAfter: 1, heading }];
  };
  const TWO_PARTS = [
    ["Year", "Material damage", "Interruption"],
    [2021, 2100, 1350],
    [2022, 870, 0],
    [2023, 1935, 4100],
  ];

  test("keeps its losses if it fails a check, with the question as a warning, until that is answered", async () => {
    const list = await loadLossList(...saved(TWO_PARTS, "Material damage"));
    expect(list).toMatchObject({ losses: [2100, 870, 1935], warnings: [expect.stringContaining("C (Interruption)")] });
    const { areas, source, reading } = list.examined;
    const { choices } = reading.questions[0].answers.find(({ label }) => label === "The sum of B and C");
    expect(examine(areas, { ...source, choices }).list).toMatchObject({
      losses: [3450, 870, 6035],
      warnings: undefined,
      source: { isChecked: true },
    });
  });

  test("unlike one that is selected afresh", async () => {
    expect(await listIn(workbookOf(TWO_PARTS, [0, 0, 4, 3]))).toBeUndefined();
  });

  test("keeps its column where the reader would propose another", async () => {
    const cells = [
      ["Amount paid", "Amount pending"],
      [820, 130],
      [265, 2100],
    ];
    const list = await loadLossList(...saved(cells, "Amount pending"));
    expect(list).toMatchObject({ losses: [130, 2100], warnings: [expect.stringContaining("would not propose")] });
  });

  test("says so where its rows turn out to be valuations", async () => {
    const cells = [
      ["Claim no", "As at", "Incurred"],
      ["K-1", "2021-12-31", 400],
      ["K-1", "2022-12-31", 900],
    ];
    const list = await loadLossList(...saved(cells, "Incurred"));
    expect(list).toMatchObject({ losses: [900], warnings: [expect.stringContaining("read as one loss")] });
  });
});

test.each([
  null,
  {},
  { blocks: [], choices: {} },
  { blocks: [{ sheet: "A", row: -1, column: 0, rows: 1, columns: 1 }], choices: {} },
])("%j is no source", (value) => expect(isLossSource(value)).toBe(false));
