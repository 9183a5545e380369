import { excelWorkbook } from "../../src/hosts/excel/workbook";
import { WorkbookError } from "../../src/cells/workbook";
import { openExcel } from "./support/office";

let excel, sheet, workbook;
beforeEach(async () => {
  excel = openExcel();
  sheet = excel.addSheet("Q1 '25", [
    ["old", "old", "old"],
    ["old", "old", "old"],
  ]);
  workbook = await excelWorkbook();
});

const A1 = { sheet: "Q1 '25", row: 0, column: 0 };
const names = () => excel.sheets.map(({ Name }) => Name);

describe("write", () => {
  test("numbers, formulas and blanks; a short row leaves the rest alone", async () => {
    await workbook.write(A1, [[1.5, { formula: "=RE.PARETO(1, 2)", format: "0.0" }, null], [true]]);
    expect(sheet.rows).toEqual([
      [{ value: 1.5 }, { formula: "=RE.PARETO(1, 2)", format: "0.0" }, {}],
      [{ value: true }, { value: "old" }, { value: "old" }],
    ]);
  });

  test("text stays text", async () => {
    const texts = ["=1+1", "+41 44", "-x", "@home", "007", "1e3", "TRUE", "#N/A", "'quoted'", "plain"];
    await workbook.write({ ...A1, row: 5 }, [texts, texts.map((value) => ({ value }))]);
    expect(sheet.rows.slice(5)).toEqual([0, 1].map(() => texts.map((value) => ({ value }))));
  });

  test("a formula or number replaces the Text format, and no other", async () => {
    ["@", "@", "0%"].forEach((format, column) => (sheet.cell(0, column).format = format));
    await workbook.write(A1, [[{ formula: "=B2" }, 7, { formula: "=C2" }]]);
    expect(sheet.rows[0]).toEqual([
      { formula: "=B2", format: "General" },
      { value: 7, format: "General" },
      { formula: "=C2", format: "0%" },
    ]);
  });

  test("nothing to write is no error", async () => {
    await workbook.write(A1, [[]]);
    expect(sheet.cell(0, 0)).toEqual({ value: "old" });
  });

  test.each([
    ["a protected sheet", () => (sheet.Protection.Protected = true), `"Q1 '25" is protected`],
    ["edit mode", () => (excel.editing = true), "A cell is being edited"],
    ["a renamed sheet", () => (sheet.Name = "Q2"), `There is no sheet "Q1 '25"`],
  ])("%s is refused in plain words, and nothing changes", async (_, arrange, words) => {
    arrange();
    const error = await workbook.write(A1, [[1]]).catch((error) => error);
    expect(error).toBeInstanceOf(WorkbookError);
    expect(error.message).toContain(words);
    expect(sheet.cell(0, 0)).toEqual({ value: "old" });
  });
});

describe("addSheet", () => {
  test("writes cells, styles and widths, and shows the sheet", async () => {
    const input = (value) => ({ value, style: "input" });
    const cells = [[{ value: "Pricing", style: "title" }], [], ["Cover", input(1)], ["AAD", input(2)], [null, 3]];
    await workbook.addSheet({ name: "Client's tower", cells, columnWidths: [25, 5] });
    const added = excel.active;
    const blueOnYellow = { fontColor: "#0000FF", fillColor: "#FFF9E5" };
    expect(added.Name).toBe("Client's tower");
    expect(added.cell(0, 0)).toMatchObject({ value: "Pricing", fontBold: true, fontSize: 15 });
    expect(added.rows.slice(2)).toEqual([
      [{ value: "Cover" }, { value: 1, ...blueOnYellow }],
      [{ value: "AAD" }, { value: 2, ...blueOnYellow }],
      [{}, { value: 3 }],
    ]);
    // 180 and 40 pixels.
    expect(added.columnWidths).toEqual([135, 30]);
  });

  test("a chart has one series for each column but the first, even when the categories are numbers", async () => {
    const cells = [[], [null, "Layer", "Burning cost", "Pareto"], [null, 1, 10, 12], [null, 2, 4, 5]];
    const data = { row: 1, column: 1, rows: 3, columns: 3 };
    const position = { row: 6, column: 0, rows: 15, columns: 6 };
    await workbook.addSheet({ name: "Chart", cells, chart: { title: "By layer", data, position } });
    const categories = [2, 1, 2, 1];
    expect(excel.active.charts).toMatchObject([
      {
        type: "ColumnClustered",
        Title: { Text: "By layer" },
        from: [6, 0, 1, 1],
        to: [20, 5, 1, 1],
        Series: {
          items: [
            { Name: "Burning cost", values: [2, 2, 2, 1], categories },
            { Name: "Pareto", values: [2, 3, 2, 1], categories },
          ],
        },
      },
    ]);
  });

  test("curves are lines on logarithmic axes, and words have their drop-down list", async () => {
    const word = { value: "sd", choices: ["sd", "mean"] };
    const cells = [
      ["Amount", "Losses", word],
      [1, 10, word],
      [2, 4],
    ];
    const data = { row: 0, column: 0, rows: 3, columns: 2 };
    await workbook.addSheet({
      name: "Curves",
      cells,
      chart: { title: "Curves", kind: "curves", data, position: data },
    });
    const axis = { ScaleType: "Logarithmic" };
    expect(excel.active).toMatchObject({
      charts: [{ type: "XYScatterLinesNoMarkers", Axes: { CategoryAxis: axis, ValueAxis: axis } }],
      validations: [{ extent: [0, 2, 2, 1], Rule: { list: { inCellDropDown: true, source: "sd,mean" } } }],
    });
  });

  test("a styled list of 100,000 rows and long model text go in parts under the web's limit", async () => {
    const list = Array.from({ length: 100_000 }, (_, i) => [{ value: i / 7, format: "#,##0", style: "input" }]);
    const text = Array.from({ length: 200 }, () => ["€".repeat(32_000)]);
    await workbook.addSheet({ name: "Long", cells: [...list, ...text] });
    const { rows } = excel.active;
    const written = ([{ value, format, fontColor }], i) => value === i / 7 && format === "#,##0" && fontColor;
    expect(rows.filter(written)).toHaveLength(100_000);
    expect(rows.slice(100_000).map(([{ value }]) => [value])).toEqual(text);
  });

  test.each([
    ["a name in use", { name: "q1 '25" }, () => {}, "already a sheet"],
    ["a protected structure", {}, () => (excel.Protection.Protected = true), "structure is protected"],
    ["edit mode", {}, () => (excel.editing = true), "A cell is being edited"],
    ["a formula that Excel rejects", { cells: [[1, { formula: "=SUM(" }]] }, () => {}, "InvalidArgument"],
  ])("%s is refused, and leaves the sheets as they were", async (_, change, arrange, words) => {
    arrange();
    const error = await workbook.addSheet({ name: "New", cells: [[1]], ...change }).catch((error) => error);
    expect(error).toBeInstanceOf(WorkbookError);
    expect(error.message).toContain(words);
    expect(names()).toEqual(["Q1 '25"]);
    expect(sheet.cell(0, 0)).toEqual({ value: "old" });
  });
});

test("settings are saved into the file, and a failure says so", async () => {
  expect(await workbook.loadSettings()).toBeUndefined();
  await workbook.saveSettings("first");
  expect(excel.saved).toEqual({ "xl-pricer": "first" });
  expect(await workbook.loadSettings()).toBe("first");
  excel.readOnly = true;
  await expect(workbook.saveSettings("second")).rejects.toThrow("could not be saved in this workbook: The file is");
});

test("settings that a co-author saved are seen, and a failed refresh does not pass for none", async () => {
  await workbook.saveSettings("mine");
  excel.saved["xl-pricer"] = "theirs";
  expect(await workbook.loadSettings()).toBe("theirs");
  excel.offline = true;
  await expect(workbook.loadSettings()).rejects.toThrow("could not be read from this workbook");
});

test("the theme follows Office's background until the watch is stopped", () => {
  jest.useFakeTimers();
  const seen = [];
  const show = (bodyBackgroundColor) => {
    excel.context.officeTheme = { bodyBackgroundColor };
    jest.advanceTimersByTime(5000);
  };
  const stop = workbook.watchTheme((theme) => seen.push(theme));
  ["#E6E6E6", "#666666", "#262626", "#FFFFFF"].forEach(show);
  stop();
  show("#262626");
  jest.useRealTimers();
  expect(seen).toEqual(["light", "dark", "light"]);
});
