import { LIT } from "../../src/hosts/cells";
import { submission } from "../../src/hosts/sandbox/submission";
import { SUBMISSION, xlsx } from "../hosts/support/xlsx";
import { describeInBrowser, openSandbox } from "./support/sandbox";

describeInBrowser("whole sheets in the sandbox", () => {
  let sandbox;
  beforeAll(async () => void (sandbox = await openSandbox({ asOpened: true })));

  const values = async (sheet) => (await sandbox.readSheet(sheet)).values;
  /** What a function gives for Univer's model of a sheet. */
  const inModel = (sheet, read) =>
    sandbox.page.evaluate(`(${read})(sandbox.workbook.book.getSheetByName(${JSON.stringify(sheet)}).getSheet())`);
  const fills = (sheet) =>
    inModel(sheet, (model) => [0, 1, 2, 3].map((row) => model.getComposedCellStyle(row, 0).bg?.rgb ?? null));

  async function open(name, content) {
    const chooser = sandbox.page.waitForEvent("filechooser");
    await sandbox.page.getByRole("button", { name: "Open file" }).click();
    await (await chooser).setFiles({ name, mimeType: "", buffer: Buffer.from(content) });
    return sandbox.page.locator("#opened", { hasText: name, hasNotText: "Opening" }).textContent();
  }

  test("it opens with the submission's list selected", async () => {
    const { sheet, row, column } = submission().list;
    expect(await sandbox.call("activeCell")).toEqual({ sheet, row, column });
  });

  test("sheets that refer to each other are replaced in place, and references to them hold", async () => {
    const pair = (count) => [
      { name: "Quote", cells: [[{ formula: "=SUM(Work!A1:A9)" }, count]], frozen: { rows: 1, columns: 0 } },
      { name: "Work", cells: [[{ formula: "=RE.PARETO_FREQ(1, 1, 1, SEQUENCE(Quote!B1))" }]] },
    ];
    const [old, fresh] = [pair(4), pair(2)];
    old[0].cells.push([{ value: "old", style: "input" }]);
    const ids = await sandbox.call("addSheets", old);
    await sandbox.addSheet("Mine", ["=Quote!A1"]);
    expect(await values("Mine")).toEqual([[10]]);
    await sandbox.call("replaceSheets", fresh);
    expect([await values("Mine"), await values("Quote"), await values("Work")]).toEqual([[[3]], [[3, 2]], [[1], [2]]]);
    expect((await sandbox.readSheet("Work")).formulas[1]).toEqual([null]);
    expect(await fills("Quote")).toEqual([null, null, null, null]);
    await sandbox.page.evaluate(() => void window.sandbox.workbook.book.getSheetByName("Quote").setName("Final"));
    expect(await sandbox.call("sheets")).toContainEqual({ id: ids[0], name: "Final" });
  });

  test("a check lights with its value, and a copy as values keeps what was shown", async () => {
    const lit = (formula) => ({ formula, litUnless: ["OK", 0], align: "right", wrap: true });
    const cells = [
      [lit('=IF(B1>1,"OPEN","OK")'), 1],
      [lit("=1/(B1-2)*0")],
      [lit("={0;1}*B1"), "=text"],
      [lit(undefined)],
    ];
    await sandbox.call("addSheet", { name: "Checks", cells, columnWidths: [25], gridlines: false });
    await values("Checks");
    expect(await fills("Checks")).toEqual([null, null, null, LIT.fill]);
    await sandbox.type("Checks!B1", "2\n");
    const shown = await values("Checks");
    await sandbox.call("copyAsValues", [{ sheet: "Checks", name: "Filed" }]);
    await sandbox.put("Checks!B1", 0);
    const filed = await sandbox.readSheet("Filed");
    expect([filed.values, filed.formulas.flat().filter(Boolean)]).toEqual([shown, []]);
    expect(shown.map(([cell]) => cell)).toEqual(["OPEN", { error: "#DIV/0!" }, 0, 2]);
    expect(await fills("Filed")).toEqual([LIT.fill, LIT.fill, null, LIT.fill]);
    expect(await inModel("Filed", (model) => [model.getColumnWidth(0), model.getConfig().showGridlines])).toEqual([
      180, 0,
    ]);
  });

  test("a listener hears of an edit, and not of reading or after it has stopped", async () => {
    await sandbox.addSheet("Watched", [1]);
    await values("Watched");
    await sandbox.page.evaluate(() => {
      window.heard = 0;
      window.stopWatching = window.sandbox.workbook.watchSheets(() => window.heard++);
    });
    const heard = () => sandbox.page.waitForTimeout(500).then(() => sandbox.page.evaluate(() => window.heard));
    await values("Watched");
    expect(await heard()).toBe(0);
    await sandbox.type("A1", "2\n");
    await sandbox.page.waitForFunction(() => window.heard);
    const count = await sandbox.page.evaluate(() => (window.stopWatching(), window.heard));
    await sandbox.put("A1", 3);
    expect(await heard()).toBe(count);
  });

  test("Open file adds every sheet of a large workbook, and overwrites none", async () => {
    const Long = Array.from({ length: 12_000 }, (_, i) => [`Claim ${i}`, i]);
    expect(await open("broker.xlsx", xlsx({ ...SUBMISSION, Long }))).toContain("as “Example 2”");
    const area = await sandbox.readSheet("Example 2");
    expect(area.values.slice(1).flat()).toEqual(["007", 43915, 1200.5, "=1+1", 43916, "#N/A"]);
    expect(area.dateColumns).toEqual([false, true, false]);
    expect(await sandbox.value("Long!B12000")).toBe(11_999);
    expect(await sandbox.value("Example!A2")).toContain("synthetic");
  });

  test("Open file reads a CSV file, and says why it cannot read another", async () => {
    await open("fire [net].csv", "Fire losses\nYear;Loss2012\n2019;1.250,5\n");
    expect((await values("fire  net"))[2]).toEqual([2019, 1250.5]);
    expect(await open("old.xls", [0xd0, 0xcf, 0x11, 0xe0])).toContain("Nothing was opened. old.xls is an old .xls");
  });
});
