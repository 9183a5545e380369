// Workbooks as release 0.1.0 saved them, with the figures that its Price tab showed. Their losses are synthetic.
import { expectClose } from "../support/expectations";
import { openTab } from "./pane-steps";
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

/** The rows of the pane's tables by their labels. A figure that is missing may go on to say why. */
function shownFigures(pane) {
  return pane.evaluate(() => {
    const rows = [...document.querySelectorAll("tr")].filter((row) => row.checkVisibility());
    const texts = rows.map((row) => [...row.cells].map(({ textContent }) => textContent.replace(/^–.*/s, "–")));
    return Object.fromEntries(texts.map(([label, ...cells]) => [label, cells]));
  });
}

describeInBrowser("a released workbook", () => {
  test.each(WORKBOOKS)("$name", async ({ settings, pane, sheets }) => {
    const sandbox = await openSandbox();
    // Out of the way of the saved sheets' names.
    await sandbox.page.evaluate(() =>
      window.sandbox.workbook.book.getSheets().forEach((sheet, i) => sheet.setName(`Other ${i}`)),
    );
    await open(sandbox, sheets);
    for (const [name, { values }] of Object.entries(sheets)) {
      const block = { sheet: name, row: 0, column: 0, rows: values.length, columns: values[0].length };
      expectClose((await sandbox.call("read", block)).values, values, 1e-6);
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
  });
});
