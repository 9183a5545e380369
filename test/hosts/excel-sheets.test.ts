import { version } from "../../package.json";
import { excelWorkbook } from "../../src/hosts/excel/workbook";
import { openExcel } from "./support/office";

let excel, workbook;
beforeEach(async () => {
  excel = openExcel();
  excel.addSheet("Own", [[{ formula: "=Quote!A1" }]]);
  workbook = await excelWorkbook();
});

const names = () => excel.sheets.map(({ Name }) => Name);
const nameOf = async (id) => (await workbook.sheets()).filter((tab) => tab.id === id).map(({ name }) => name);
const area = { row: 0, column: 0, rows: 2, columns: 2 };
const chart = { title: "Chart", data: area, position: area };
const PAIR = [
  { name: "Quote", cells: [[{ formula: "=Workings!A1", style: "result", litUnless: [0] }], [1, 2]], chart },
  { name: "Workings", cells: [[{ formula: "=Quote!A2" }]], frozen: { rows: 1, columns: 0 } },
];

test("the version is the package's", () => expect(workbook.version).toBe(version));

describe("addSheets", () => {
  test("adds every sheet before the first formula, and shows the first", async () => {
    excel.onRequest = () => excel.sheet("Quote")?.isFilled(0, 0) && expect(names()).toContain("Workings");
    await workbook.addSheets(PAIR);
    expect([names(), excel.active.Name]).toEqual([["Own", "Quote", "Workings"], "Quote"]);
  });

  test.each([
    ["a bad formula", { name: "Last", cells: [[{ formula: "=SUM(" }]] }, "InvalidArgument"],
    ["a bad name", { name: "A/B", cells: [] }, "InvalidArgument"],
    ["a name twice", { name: "QUOTE", cells: [] }, "already a sheet"],
    ["the name of a user's sheet", { name: "own", cells: [] }, "already a sheet"],
  ])("with %s it adds none", async (_, last, words) => {
    await expect(workbook.addSheets([...PAIR, last])).rejects.toThrow(words);
    expect(names()).toEqual(["Own"]);
  });

  test.each([
    ["Automatic", 0],
    ["AutomaticExceptTables", 0],
    ["Manual", 1],
  ])("in %s mode a sheet is calculated %i times", async (mode, times) => {
    excel.Application.CalculationMode = mode;
    await workbook.addSheet(PAIR[0]);
    expect(excel.active.calculations).toBe(times);
  });

  test("sets alignment, wrapping, the highlight, a Table, the view and the page", async () => {
    const check = { formula: "=B1", litUnless: ["OK", 'a "b"', 0] };
    await workbook.addSheet({
      name: "Checks",
      cells: [[{ value: "Check", align: "right", wrap: true }], [check], [check]],
      tables: [area],
      frozen: { rows: 1, columns: 2 },
      gridlines: false,
      page: { landscape: true, titleRows: 2 },
    });
    expect(excel.active.cell(0, 0)).toEqual({ value: "Check", HorizontalAlignment: "Right", WrapText: true });
    const Formula = '=NOT(IFERROR(OR(A2&""="OK",A2&""="a ""b""",A2&""="0"),FALSE))';
    expect(excel.active).toMatchObject({
      rules: [{ type: "Custom", extent: [1, 0, 2, 1], Custom: { Rule: { Formula } } }],
      tables: [[0, 0, 2, 2]],
      frozen: [1, 2],
      Gridlines: false,
      PageLayout: { Orientation: "Landscape", Zoom: { horizontalFitToPages: 1 }, titleRows: "$1:$2" },
    });
  });
});

test("an id finds its sheet after a renaming and a reopening, and never a user's copy", async () => {
  const id = await workbook.addSheet(PAIR[0]);
  const sheet = excel.active;
  const copy = sheet.Copy();
  expect(await nameOf(id)).toEqual(["Quote"]);
  Object.assign(sheet, { Name: "Final quote", Id: "{00000000-0001-0000-0100-000000000000}" });
  expect(await nameOf(id)).toEqual([]);
  copy.Delete();
  expect(await nameOf(id)).toEqual(["Final quote"]);
});

describe("replaceSheets", () => {
  const NEW = PAIR.map(({ name }) => ({ name, cells: [["new"]] }));

  test("keeps the sheets and the user's own chart, and nothing else", async () => {
    const [id] = await workbook.addSheets(PAIR);
    const [, quote, workings] = excel.sheets;
    const own = quote.Charts.Add("Line", quote.GetCell(0, 0));
    quote.hiddenRows.add(0);
    await workbook.replaceSheets(NEW);
    expect(excel.sheet("Quote")).toBe(quote);
    expect([quote.rows, quote.rules, quote.charts]).toEqual([[[{ value: "new" }]], [], [own]]);
    expect([quote.hiddenRows.size, workings.frozen, await nameOf(id)]).toEqual([0, undefined, ["Quote"]]);
  });

  test.each([
    ["protected", (sheet) => (sheet.Protection.Protected = true), "is protected"],
    ["gone", (sheet) => sheet.Delete(), "There is no sheet"],
  ])("changes none if one is %s", async (_, arrange, words) => {
    await workbook.addSheets(PAIR);
    arrange(excel.sheet("Workings"));
    await expect(workbook.replaceSheets(NEW)).rejects.toThrow(words);
    expect(excel.sheet("Quote").cell(1, 0)).toEqual({ value: 1 });
  });
});

test("copyAsValues keeps values, errors, looks and the chart, and leaves the source alone", async () => {
  const [id] = await workbook.addSheets(PAIR);
  excel.sheet("Quote").cell(0, 0).value = "=text";
  excel.sheet("Workings").cell(0, 0).error = "#N/A";
  const [copyId] = await workbook.copyAsValues(PAIR.map(({ name }) => ({ sheet: name, name: `${name} values` })));
  expect(excel.active).toMatchObject({ Name: "Quote values", charts: [{}], rules: [{}] });
  expect(excel.active.cell(0, 0)).toEqual({
    value: "=text",
    fontBold: true,
    fontColor: "#000000",
    fillColor: "#E2EFDA",
  });
  expect(excel.sheet("Workings values").cell(0, 0)).toEqual({ error: "#N/A" });
  expect(excel.sheet("Quote").cell(0, 0).formula).toBe("=Workings!A1");
  expect([await nameOf(id), await nameOf(copyId)]).toEqual([["Quote"], ["Quote values"]]);
});

test("watchSheets tells once of each burst of events, until it is stopped", async () => {
  const [CHANGED, DELETED, CALCULATED] = [10, 15, 16];
  const settle = () => new Promise((resume) => setTimeout(resume, 250));
  const listener = jest.fn();
  const stop = workbook.watchSheets(listener);
  await settle();
  for (const burst of [[CHANGED, CALCULATED], [CALCULATED], [DELETED]]) {
    burst.forEach(excel.raise);
    await settle();
  }
  stop();
  excel.raise(CHANGED);
  await settle();
  expect(listener).toHaveBeenCalledTimes(3);
});
