// Workbooks as release 0.1.0 saved them, with the figures that its Price tab showed. Their losses are synthetic.
import { expectClose } from "../support/expectations";
import { openTab } from "./pane-steps";
import WORKBOOKS from "./released-workbooks.json";
import { describeInBrowser, openSandbox } from "./support/sandbox";

/** The spilled cells of a formula are saved as values, and must be left free for it. */
function entered({ values, formulas }) {
  return values.map((row, i) => row.map((value, j) => (formulas?.[i][j] ? { formula: formulas[i][j] } : value)));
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
    await sandbox.call(
      "addSheets",
      Object.entries(sheets).map(([name, sheet]) => ({ name, cells: entered(sheet) })),
    );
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
