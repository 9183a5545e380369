import { excelWorkbook } from "../../src/hosts/excel/workbook";
import { WorkbookError } from "../../src/cells/workbook";
import { LAST_ROW } from "./support/fake-excel";
import { openExcel } from "./support/office";

const day = (value) => ({ value, format: "dd/mm/yyyy" });
/** At B3:D6, under a title in A1. */
const LIST = [
  ["Claim", "Date", "Incurred"],
  ["A-1", day(45000), 1200],
  ["A-2", day(45100), 3400],
  ["Total", null, { formula: "=SUM(D4:D5)", value: 4600 }],
];
const VALUES = [LIST[0], ["A-1", 45000, 1200], ["A-2", 45100, 3400], ["Total", null, 4600]];

let excel, sheet, workbook;
beforeEach(async () => {
  excel = openExcel();
  sheet = excel.addSheet("Broker's list", LIST, 2, 1);
  sheet.cell(0, 0).value = "Fire losses";
  workbook = await excelWorkbook();
});

const extents = (areas) => areas.map(({ row, column, values }) => [row, column, values.length, values[0].length]);
const block = (name, rows, columns) => ({ sheet: name, row: 0, column: 0, rows, columns });

test("the proxy layer fails a missing load, a missing sync and a call above the manifest's requirement set", async () => {
  const cell = (context) => context.workbook.getActiveCell();
  const unloaded = Excel.run(async (context) => (await context.sync(cell(context))).values);
  await expect(unloaded).rejects.toMatchObject({ code: "PropertyNotLoaded" });
  const unsynced = Excel.run(async (context) => cell(context).load("values").values);
  await expect(unsynced).rejects.toMatchObject({ code: "PropertyNotLoaded" });
  const tooNew = Excel.run(async (context) => cell(context).getRangeEdge("Down"));
  await expect(tooNew).rejects.toMatchObject({ code: "ApiNotFound" });
});

describe("readSelection", () => {
  test("a block", async () => {
    excel.select([2, 1, 4, 3]);
    const none = [null, null, null];
    expect(await workbook.readSelection()).toEqual([
      {
        sheet: "Broker's list",
        row: 2,
        column: 1,
        values: VALUES,
        formulas: [none, none, none, [null, null, "=SUM(D4:D5)"]],
        dateColumns: [false, true, false],
        hiddenRows: [],
      },
    ]);
  });

  test("a whole column or sheet is narrowed to the cells in use, whatever is formatted below", async () => {
    sheet.cell(5000, 3).format = "0.00";
    excel.select([0, 3, LAST_ROW, 1]);
    expect((await workbook.readSelection())[0].values.flat()).toEqual([null, null, "Incurred", 1200, 3400, 4600]);
    excel.select([0, 0, LAST_ROW, 16_384]);
    expect(extents(await workbook.readSelection())).toEqual([[0, 0, 6, 4]]);
  });

  test("several areas keep their order, and one outside the used range is left out", async () => {
    excel.select([3, 3, 2, 1], [40, 0, 2, 2], [3, 2, 2, 1]);
    const areas = await workbook.readSelection({ widen: true });
    expect(areas.map(({ values }) => values.flat())).toEqual([
      [1200, 3400],
      [45000, 45100],
    ]);
  });

  test("one cell stands for its region only with widen", async () => {
    excel.select([4, 2, 1, 1]);
    expect(extents(await workbook.readSelection())).toEqual([[4, 2, 1, 1]]);
    expect((await workbook.readSelection({ widen: true }))[0].values).toEqual(VALUES);
  });

  test("one cell of an Excel table stands for the table, across its blank rows", async () => {
    sheet.cell(7, 3).value = 900;
    sheet.tables.push([2, 1, 6, 3]);
    excel.select([4, 2, 1, 1]);
    expect(extents(await workbook.readSelection({ widen: true }))).toEqual([[2, 1, 6, 3]]);
  });

  test("an empty sheet gives no area", async () => {
    excel.addSheet("Empty").Activate();
    expect(await workbook.readSelection({ widen: true })).toEqual([]);
  });

  test.each([[[3]], [[2, 3, 4, 5]]])("hidden rows %j count from the area's first", async (hidden) => {
    sheet.hiddenRows = new Set(hidden);
    excel.select([2, 1, 4, 3]);
    const [{ values, hiddenRows }] = await workbook.readSelection();
    expect([values, hiddenRows]).toEqual([VALUES, hidden.map((row) => row - 2)]);
  });

  test("a selected chart, edit mode and too many cells are refused in plain words", async () => {
    excel.select();
    await expect(workbook.readSelection()).rejects.toThrow("Select some cells");
    sheet.cell(999, 9999).value = 1;
    excel.select([0, 0, LAST_ROW, 16_384]);
    await expect(workbook.readSelection()).rejects.toThrow("five million cells");
    excel.editing = true;
    await expect(workbook.readSelection()).rejects.toThrow("A cell is being edited");
    await expect(workbook.readSelection()).rejects.toBeInstanceOf(WorkbookError);
  });
});

describe("read", () => {
  test("tells errors and formulas from text that looks like them", async () => {
    excel.addSheet("Odd", [
      [{ error: "#N/A", formula: "=NA()" }, "#N/A", "=A1", { formula: '=""', value: "" }, 0, false],
    ]);
    const { values, formulas } = await workbook.read(block("Odd", 1, 6));
    expect(values).toEqual([[{ error: "#N/A" }, "#N/A", "=A1", null, 0, false]]);
    expect(formulas).toEqual([["=NA()", null, null, '=""', null, null]]);
  });

  describe("a long list", () => {
    const rows = Array.from({ length: 100_000 }, (_, i) => [`Claim ${i}`, 1e6 + i / 7]);
    beforeEach(() => void (excel.addSheet("Long", rows).hiddenRows = new Set([0, 10_000, 99_999])));

    test("comes in parts under the web's limit, with progress", async () => {
      const shares = [];
      const area = await workbook.read(block("Long", rows.length, 2), { onProgress: (share) => shares.push(share) });
      expect(JSON.stringify(area.values)).toBe(JSON.stringify(rows));
      expect(area.hiddenRows).toEqual([0, 10_000, 99_999]);
      expect(shares).toEqual([0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]);
    });

    test("stops at once when aborted", async () => {
      const controller = new AbortController();
      const onProgress = jest.fn(() => controller.abort("enough"));
      const reading = workbook.read(block("Long", rows.length, 2), { signal: controller.signal, onProgress });
      await expect(reading).rejects.toBe("enough");
      expect(onProgress).toHaveBeenCalledTimes(1);
    });
  });

  test("long texts come in smaller parts", async () => {
    const rows = Array.from({ length: 150 }, (_, i) => [String(i).padEnd(30_000, "x")]);
    excel.addSheet("Texts", rows);
    expect((await workbook.read(block("Texts", 150, 1))).values).toEqual(rows);
  });

  test("waits for Excel's calculation and for busy custom functions", async () => {
    const cell = excel.addSheet("Slow", [[{ formula: "=RE.X()", value: "stale" }]]).cell(0, 0);
    excel.Application.CalculationState = "Calculating";
    const steps = [
      () => ([excel.Application.CalculationState, cell.error] = ["Done", "#BUSY!"]),
      () => Object.assign(cell, { error: undefined, value: 5 }),
    ];
    let requests = 0;
    excel.onRequest = () => ++requests % 7 === 0 && steps.shift()?.();
    expect((await workbook.read(block("Slow", 1, 1))).values).toEqual([[5]]);
  });

  test.each([
    ["is pending", 8, () => (excel.Application.CalculationState = "Pending")],
    ["shows no sign", 4, () => {}],
    ["is busy in German", 12, (cell) => (cell.error = "#BELEGT!")],
  ])("does not take the old value of a formula whose calculation %s", async (_, lasts, arrange) => {
    const cell = excel.addSheet("Slow", [[{ formula: "=RE.X()", value: "stale" }]]).cell(0, 0);
    arrange(cell);
    let requests = 0;
    excel.onRequest = () => {
      if (++requests <= lasts) return;
      excel.Application.CalculationState = "Done";
      Object.assign(cell, { error: undefined, value: 5 });
    };
    expect((await workbook.read(block("Slow", 1, 1))).values).toEqual([[5]]);
  });

  test.each(["Manual", "Automatic"])("a calculation that stays pending in %s mode is no obstacle", async (mode) => {
    Object.assign(excel.Application, { CalculationState: "Pending", CalculationMode: mode });
    expect((await workbook.read(block("Broker's list", 1, 1))).values).toEqual([["Fire losses"]]);
  });

  test("errors come under their English names, where they have a classic one", async () => {
    excel.addSheet("Fehler", [["#WERT!", "#NV", "#WERT!", "#ÜBERLAUF!"].map((error) => ({ error }))]);
    const [errors] = (await workbook.read(block("Fehler", 1, 4))).values;
    expect(errors.map(({ error }) => error)).toEqual(["#VALUE!", "#N/A", "#VALUE!", "#ÜBERLAUF!"]);
  });

  test("a whole sheet is read from A1, with a spill that comes late", async () => {
    const late = excel.addSheet("Late", [[{ formula: "=RE.X()", error: "#BUSY!" }]], 1, 1);
    let requests = 0;
    excel.onRequest = () => {
      if (++requests !== 8) return;
      Object.assign(late.cell(1, 1), { error: undefined, value: 1 });
      late.cell(2, 1).value = 2;
    };
    expect((await workbook.readSheet("Late")).values.flat()).toEqual([null, null, null, 1, null, 2]);
    excel.addSheet("Empty");
    expect((await workbook.readSheet("Empty")).values).toEqual([[null]]);
  });

  test("a sheet that has gone is named", async () => {
    await expect(workbook.read(block("Old", 1, 1))).rejects.toThrow('There is no sheet "Old"');
  });
});

test("activeCell, select and sheetNames", async () => {
  excel.addSheet("Other");
  await workbook.select({ sheet: "other", row: 7, column: 2, rows: 3, columns: 2 });
  expect(excel.selection[0].extent).toEqual([7, 2, 3, 2]);
  expect(await workbook.activeCell()).toEqual({ sheet: "Other", row: 7, column: 2 });
  expect([...(await workbook.sheetNames())]).toEqual(["Broker's list", "Other"]);
});

test("the locale is the regional format, also when the pane starts while a cell is being edited", async () => {
  expect(workbook.locale).toBe("de-CH");
  excel.editing = true;
  const onWait = jest.fn(() => (excel.editing = false));
  expect((await excelWorkbook(onWait)).locale).toBe("de-CH");
  expect(onWait).toHaveBeenCalledTimes(1);
});

test("a 1904 workbook is told by every area, whose values stay as they are", async () => {
  expect(await workbook.countsFrom1904()).toBe(false);
  excel.countsFrom1904 = true;
  expect(await workbook.countsFrom1904()).toBe(true);
  excel.select([2, 1, 4, 3]);
  expect(await workbook.readSelection()).toMatchObject([{ countsFrom1904: true, values: VALUES }]);
});
