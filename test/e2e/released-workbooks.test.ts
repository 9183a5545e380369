// Workbooks as releases 0.1.0 and 0.2.0 saved them, with the figures that the Price tab showed. Their losses are synthetic.
import { expectClose } from "../support/expectations";
import { PricingSheets } from "../support/pricing-sheets";
import { AGREE, click, openTab, savedSettings, sees } from "./pane-steps";
import FILED_WORKBOOKS from "./released-workbooks-2.json";
import WORKBOOKS from "./released-workbooks.json";
import { describeInBrowser, openSandbox } from "./support/sandbox";

/** Beyond the saved cells. */
const PROBES = 30;

/**
 * Spilled cells are saved as values, and must be left free for their formula. So the values go in first, with probes
 * that ask for the size of each formula's result.
 */
async function open(sandbox, sheets) {
  const entries = Object.entries(sheets);
  const formulasOf = ({ formulas = [] }) =>
    formulas.flatMap((row, i) => row.flatMap((formula, j) => (formula ? { formula, i, j } : [])));
  await sandbox.call(
    "addSheets",
    entries.map(([name, { values }]) => ({ name, cells: values })),
  );
  const filled = [];
  for (const [name, sheet] of entries) {
    const [found, cells] = [formulasOf(sheet), structuredClone(sheet.values)];
    const probes = found.map(({ formula }) =>
      ["ROWS", "COLUMNS"].map((size) => ({ formula: `=${size}(${formula.slice(1)})` })),
    );
    const block = { sheet: name, row: 0, column: PROBES, rows: found.length, columns: 2 };
    await sandbox.call("write", block, probes);
    const sizes = found.length > 0 ? (await sandbox.call("read", block)).values : [];
    found.forEach(({ formula, i, j }, k) => {
      const [rows, columns] = sizes[k].map((size) => (typeof size === "number" ? size : 1));
      for (const row of cells.slice(i, i + rows)) row.fill(null, j, j + columns);
      cells[i][j] = { formula };
    });
    filled.push({ name, cells });
  }
  await sandbox.call("replaceSheets", filled);
}

/** The settings record which cells are spilled. Gives them with the ids that the sheets have here. */
async function openFiled(sandbox, { settings, sheets }) {
  const [{ filed }] = JSON.parse(settings).programmes;
  const entries = Object.entries(sheets);
  const ids = await sandbox.call(
    "addSheets",
    entries.map(([name, { id, values, formulas }]) => {
      const { spills = [] } = filed.sheets.find((sheet) => sheet.id === id) ?? {};
      const isSpilled = (i, j) => spills.some(([top, column, rows]) => j === column && i >= top && i < top + rows);
      const cellAt = (value, i, j) => (formulas?.[i][j] ? { formula: formulas[i][j] } : isSpilled(i, j) ? null : value);
      return { name, cells: values.map((row, i) => row.map((value, j) => cellAt(value, i, j))) };
    }),
  );
  return entries.reduce((text, [, { id }], i) => text.replace(`"id":"${id}"`, `"id":"${ids[i]}"`), settings);
}

/** The rows of the pane's tables by their labels. A figure that is missing may go on to say why. */
function shownFigures(pane) {
  return pane.evaluate(() => {
    const rows = [...document.querySelectorAll("tr")].filter((row) => row.checkVisibility());
    const texts = rows.map((row) => [...row.cells].map(({ textContent }) => textContent.replace(/^–.*/s, "–")));
    return Object.fromEntries(texts.map(([label, ...cells]) => [label, cells]));
  });
}

async function emptySandbox() {
  const sandbox = await openSandbox();
  // Out of the way of the saved sheets' names.
  await sandbox.page.evaluate(() =>
    window.sandbox.workbook.book.getSheets().forEach((sheet, i) => sheet.setName(`Other ${i}`)),
  );
  return sandbox;
}

/** The sheets calculate to their saved values, and the pane shows its saved figures. */
async function expectAsSaved(sandbox, { settings, pane, sheets }) {
  for (const [name, { values }] of Object.entries(sheets)) {
    const block = { sheet: name, row: 0, column: 0, rows: values.length, columns: values[0].length };
    const cells = (await sandbox.call("read", block)).values;
    expectClose(cells, values, 1e-6);
  }
  await sandbox.call("saveSettings", settings);
  await sandbox.reopenPane();
  await openTab(sandbox, "Price");
  let shown;
  for (const end = Date.now() + 30_000; Date.now() < end; await sandbox.page.waitForTimeout(200)) {
    shown = await shownFigures(sandbox.pane);
    if (Object.entries(pane).every(([label, cells]) => String(shown[label]) === String(cells))) break;
  }
  expect(shown).toMatchObject(pane);
}

describeInBrowser("a released workbook", () => {
  test.each(WORKBOOKS)("$name", async (workbook) => {
    const sandbox = await emptySandbox();
    await open(sandbox, workbook.sheets);
    await expectAsSaved(sandbox, workbook);
  });

  test.each(FILED_WORKBOOKS)(
    "$name, on file, takes an input from its sheets and updates them",
    async (workbook) => {
      const sandbox = await emptySandbox();
      const settings = await openFiled(sandbox, workbook);
      await expectAsSaved(sandbox, { ...workbook, settings });
      expect(await sandbox.call("loadSettings")).toBe(settings);
      const [names, sheets] = [await sandbox.sheetNames(), new PricingSheets(sandbox, workbook.name)];
      const premiums = await sheets.column("Quote", "Premium");
      const place = await sheets.find("Quote", ["Premium", "Total"]);

      await sheets.type("Inputs", ["Share", "Layer 1"], 0.25);
      await click(sandbox, "Update sheets");
      await sees(sandbox, "Share of layer 1: 0.25");
      expect(await sandbox.pane.getByRole("list", { name: "Edited cells" }).getByRole("listitem").count()).toBe(1);
      await click(sandbox, "Take inputs into the pane");
      await savedSettings(sandbox, ({ tower }) => tower[0].share === 0.25);
      await click(sandbox, "Update sheets");
      await sees(sandbox, "Updated the sheet");
      await sees(sandbox, AGREE);
      expect(await sandbox.sheetNames()).toEqual([...names, `${workbook.name} decision`]);
      expectClose(await sheets.column("Quote", "Premium"), premiums, 1e-9);
      expect(await sheets.find("Quote", ["Premium", "Total"])).toMatchObject({ row: place.row, column: place.column });
      expect(JSON.parse(await sandbox.call("loadSettings")).version).toBe(3);
    },
    300_000,
  );

  test("that used late claims shows the earlier price beside the corrected one, once", async () => {
    const workbook = FILED_WORKBOOKS.find(({ name }) => name === "Motor 2026");
    const sandbox = await emptySandbox();
    const settings = JSON.parse(await openFiled(sandbox, workbook));
    Object.assign(settings.programmes[0], { development: "valuations", lateClaims: true });
    await sandbox.call("saveSettings", JSON.stringify(settings));
    await sandbox.reopenPane();
    await openTab(sandbox, "Price");
    await sees(sandbox, /The tower had [\d,]+ that way, and has [\d,]+ now/);
    await click(sandbox, "I have seen it");
    expect(await savedSettings(sandbox, ({ isCorrected }) => !isCorrected)).toMatchObject({ lateClaims: true });
    await sandbox.pane.getByText("This price is corrected").waitFor({ state: "hidden" });
  });
});
