import { submission } from "../../src/hosts/sandbox/submission";
import { expectClose } from "../support/expectations";
import { takeFaults } from "./support/browser";
import { describeInBrowser, openSandbox } from "./support/sandbox";

describeInBrowser("the sandbox", () => {
  let sandbox;
  let sheets = 0;
  beforeAll(async () => void (sandbox = await openSandbox()));

  /** Adds a sheet of these rows, and gives its name. */
  async function newSheet(rows = []) {
    await sandbox.addSheet(`Test ${++sheets}`, rows);
    return `Test ${sheets}`;
  }
  const values = async (address) => (await sandbox.read(address)).values;
  const refusal = (method, ...args) => sandbox.call(method, ...args).catch((error) => error.message);

  test("opens on a worked example that says it is synthetic, has no error cell and follows an edit", async () => {
    expect(await sandbox.sheetNames()).toEqual([
      ...submission().sheets.map(({ name }) => name),
      "Example",
      "Your losses",
    ]);
    expect(await sandbox.errorCells("Example")).toEqual([]);
    expect(await sandbox.value("A2")).toContain("synthetic");
    expect(await sandbox.pane.evaluate(() => innerWidth)).toBe(320);
    const premium = await sandbox.value("H23");
    await sandbox.type("C5", "25000000\n");
    const above = (await values("C5:C124")).flat().filter((loss) => loss > 750_000);
    expect(above[0]).toBe(25e6);
    // The maximum-likelihood alpha, n / Σ ln(x / threshold).
    expectClose(
      await sandbox.value("F8"),
      above.length / above.reduce((sum, x) => sum + Math.log(x / 750_000), 0),
      1e-12,
    );
    expect(await sandbox.value("H23")).toBeGreaterThan(premium);
  });

  test("evaluates the headline functions in cells", async () => {
    await newSheet([
      "=RE.PARETO_LAYER(500000, 500000, 1.6, 100000, 4.5)",
      "=RE.XL_EXTRAPOLATE(500, 1000, 1000, 2000, 2000, 2)",
      "=RE.FIT_ALPHA({200;400;800}, 100)",
      "=RE.PANJER_AGG(2, RE.PARETO(5000, 2), 1000, 1000, 0, 1000)",
      "=RE.REINST_PREMIUM(2, RE.PARETO(5000, 2), 1000, 1000, 1, 100%)",
    ]);
    // Pacáková's example; by hand; and for the last two, every loss is a total loss and their number is Poisson(2).
    const [atLeastOne, atLeastTwo] = [1 - Math.exp(-2), 1 - 3 * Math.exp(-2)];
    const premium = (1000 * (atLeastOne + atLeastTwo)) / (1 + atLeastOne);
    const expected = [97156.60844416, 250, 3 / Math.log(64), 1000 * atLeastOne, premium];
    expectClose((await values("A1:A5")).flat(), expected, 1e-6);
  });

  test("results spill, nest in INDEX and VSTACK, and may come late", async () => {
    await newSheet([
      [
        "=RE.PARETO_FREQ({1;2}, {1,2}, 1)",
        null,
        "=INDEX(RE.PARETO_FREQ({1;2;4}, 1, 1), 3)",
        "=VSTACK(RE.PARETO_FREQ({2;4}, 1, 1), RE.PARETO_FREQ(8, 1, 1))",
        "=SUM(A1:B2)",
        "=SUM(RE.PARETO_FREQ(SEQUENCE(6000), 2, 1, SEQUENCE(1, 40)))",
      ],
    ]);
    const squares = Array.from({ length: 6000 }, (_, i) => (i + 1) ** -2).reduce((sum, x) => sum + x);
    const expected = [
      [1, 1, 0.25, 0.5, 2.75, (squares * 40 * 41) / 2],
      [0.5, 0.25, null, 0.25, null, null],
      [null, null, null, 0.125, null, null],
    ];
    expectClose(await values("A1:F3"), expected, 1e-9);
    await sandbox.select("A2");
    expectClose((await sandbox.call("readSelection", { widen: true }))[0].values, expected, 1e-9);
  });

  test("an omitted frequency is 1, and a blank one is 0", async () => {
    await newSheet(["=RE.PARETO_FREQ(2, 1, 1)", "=RE.PARETO_FREQ(2, 1, 1, , Z1)", "=RE.PARETO_FREQ(2, 1, 1, Z1)"]);
    expectClose((await values("A1:A3")).flat(), [0.5, 0.5, 0], 1e-12);
  });

  test("an array constant keeps the commas, semicolons and quotes of its texts", async () => {
    await newSheet(['={"pareto(threshold=1, alpha=2)",-1.5;"a;""b""","7"}']);
    expect(await values("A1:B2")).toEqual([
      ["pareto(threshold=1, alpha=2)", -1.5],
      ['a;"b"', "7"],
    ]);
  });

  test("an error shows its message: alone, in a spill or passed on, but not once it has gone", async () => {
    await newSheet([
      ["=RE.PARETO_LAYER(1, 1, -2)", "=RE.PARETO_LAYER(1, 1, {2;-3})", '=RE.PARETO_LAYER("unlimited", 1, 1)'],
      ["=RE.PARETO_LAYER(1/0, 1, 2)", null, "=RE.MARKET_ALPHA(1, 2)"],
    ]);
    expect((await values("A1:C2")).flat().map((cell) => cell.error)).toEqual([
      ...["#VALUE!", undefined, "#N/A"],
      ...["#DIV/0!", "#VALUE!", "#VALUE!"],
    ]);
    expect(await sandbox.errorMessage("A1")).toContain("A1: alpha (-2)");
    expect(await sandbox.errorMessage("B2")).toContain("alpha (-3)");
    await sandbox.put("D1", "=RE.PARETO_LAYER(1, NA(), 2)");
    expect(await sandbox.errorMessage("D1")).toContain("deductible: the cell holds #N/A");
    await sandbox.put("A1", '="a"+1');
    expect(await sandbox.errorMessage("A1")).toBe("");
  });

  test("takes a real paste of thousands of rows", async () => {
    const rows = Array.from({ length: 3000 }, (_, i) => `C-${i}\t2020-01-${10 + (i % 19)}\t1,00${i % 10},000.5`);
    await sandbox.paste("'Your losses'!A1", ["Claim\tDate\tIncurred", ...rows].join("\r\n"));
    await sandbox.select("B9");
    const [area] = await sandbox.call("readSelection", { widen: true });
    expect(area.values).toHaveLength(3001);
    // 26 January 2020.
    expect(area.values[3000]).toEqual(["C-2999", 43856, 1_009_000.5]);
    expect(area.dateColumns).toEqual([false, true, false]);
    await sandbox.page.keyboard.press("ControlOrMeta+Z");
    expect(await sandbox.value("C3001")).toBeNull();
  });

  test("copies and pastes its own cells with their formulas", async () => {
    await newSheet([
      [1, "=A1*2"],
      [2, "=A2*2"],
    ]);
    await sandbox.type("A1", "");
    await sandbox.select("A1:B2");
    await sandbox.page.keyboard.press("ControlOrMeta+C");
    await sandbox.page.waitForFunction(async () => (await navigator.clipboard.readText()).startsWith("1\t2"));
    await sandbox.paste("D5");
    expect((await sandbox.read("E5:E6")).formulas).toEqual([["=D5*2"], ["=D6*2"]]);
  });

  test("takes a paste of 100,000 losses", async () => {
    await newSheet();
    await sandbox.paste("A1", "2\n4\n".repeat(50_000));
    await sandbox.put("C1", "=RE.FIT_ALPHA(A1:A100000, 1)");
    expectClose(await sandbox.value("C1"), 1 / (1.5 * Math.LN2), 1e-10);
    await sandbox.select("A:A");
    expect((await sandbox.call("readSelection"))[0].values).toHaveLength(100_000);
  });

  test("its Workbook reads selections, formulas and hidden rows", async () => {
    const sheet = await newSheet([[], [null, "Loss", "Twice"], [null, 1, "=B3*2"], [null, 2, "=NA()"]]);
    await sandbox.hideRows("A3");
    await sandbox.select("C:C", "H20:H30", "B3:B4");
    expect(await sandbox.call("readSelection")).toEqual([
      {
        ...{ sheet, row: 1, column: 2, dateColumns: [false], hiddenRows: [1] },
        values: [["Twice"], [2], [{ error: "#N/A" }]],
        formulas: [[null], ["=B3*2"], ["=NA()"]],
      },
      {
        sheet,
        row: 2,
        column: 1,
        dateColumns: [false],
        hiddenRows: [0],
        values: [[1], [2]],
        formulas: [[null], [null]],
      },
    ]);
    await sandbox.select("B4");
    expect(await sandbox.call("activeCell")).toEqual({ sheet, row: 3, column: 1 });
    expect((await sandbox.call("readSelection"))[0].values).toEqual([[2]]);
  });

  test("its Workbook writes text as text, numbers in full, and blanks over old cells", async () => {
    const sheet = "Client's 2025";
    const cells = ["=1+1", "007", "TRUE", "#N/A", "1,500", "50%", "2020-01-02", "'x", "<b>", true, 0.1 + 0.2, 1e-300];
    await sandbox.call("addSheet", { name: sheet, cells: [cells, [1, { formula: "='Client''s 2025'!K1*10" }, 3]] });
    expect(await values("A1:L1")).toEqual([cells]);
    expectClose(await sandbox.value("B2"), 3, 1e-15);
    await sandbox.call("write", { sheet, row: 1, column: 0 }, [[null, "text"]]);
    expect(await sandbox.read("A2:C2")).toMatchObject({ values: [[null, "text", 3]], formulas: [[null, null, null]] });
  });

  test("its Workbook refuses in plain words", async () => {
    const sheet = await newSheet();
    const place = { sheet, row: 0, column: 0 };
    expect(await refusal("addSheet", { name: sheet.toUpperCase(), cells: [] })).toContain("already a sheet");
    expect(await refusal("write", { ...place, sheet: "Gone" }, [[1]])).toContain('no sheet "Gone"');
    await sandbox.type("B2", "12");
    expect(await refusal("write", place, [[1]])).toContain("WorkbookError: A cell is being edited");
    await sandbox.page.keyboard.press("Escape");
    await sandbox.protect(sheet);
    expect(await refusal("write", place, [[1]])).toContain(`"${sheet}" is protected`);
    expect(await sandbox.value("A1")).toBeNull();
  });

  test("draws a sheet's chart from its cells, and only with that sheet", async () => {
    const data = { row: 0, column: 0, rows: 3, columns: 2 };
    const chart = { title: "By <layer>", data, position: { row: 4, column: 0, rows: 10, columns: 4 } };
    await sandbox.call("addSheet", {
      name: "Chart",
      cells: [
        ["Layer", "Price"],
        ["Low", 5],
        ["High", 2],
      ],
      chart,
    });
    const canvas = sandbox.page.getByRole("img", { name: "By <layer>" });
    const picture = () => canvas.evaluate((element) => element.toDataURL());
    await canvas.waitFor();
    const before = await picture();
    await sandbox.put("B3", 4);
    await sandbox.errorMessage("B3");
    expect(await picture()).not.toBe(before);
    await sandbox.select("Example!A1");
    await canvas.waitFor({ state: "hidden" });
  });

  test("its policy stops a request to another site, and the tests would notice one", async () => {
    for (const frame of [sandbox.page, sandbox.pane]) {
      const otherSite = sandbox.page.url().replace("127.0.0.1", "localhost");
      const reported = sandbox.page.waitForEvent("console", (message) => message.text().startsWith("CSP violation"));
      expect(await frame.evaluate((url) => fetch(url).catch(() => "stopped"), otherSite)).toBe("stopped");
      await reported;
      expect(takeFaults().join()).toContain("CSP violation: connect-src");
    }
  });
});
