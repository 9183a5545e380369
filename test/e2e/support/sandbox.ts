// Drives the sandbox in a real browser:
//
//   describeInBrowser("the pane", () => {
//     test("reads a list", async () => {
//       const sandbox = await openSandbox();
//       await sandbox.addSheet("Claims", [["Incurred"], [1200], [3400], ["=SUM(A2:A3)"]]);
//       await sandbox.select("Claims!A:A");
//       await sandbox.pane.getByRole("button", { name: "Read selection" }).click();
//       expect(await sandbox.value("Claims!A4")).toBe(4600);
//     });
//   });
//
// The tests run on dist/, or on the folder that XL_DIST names. Build everything into it once, and after that only the
// part that changed, which leaves Univer alone:
//
//   npx webpack --output-path $XL_DIST
//   npx webpack --config-name pane --output-path $XL_DIST      (or functions, or sandbox)
//   npx jest -i test/e2e/sandbox
import { EXAMPLE_LOSSES } from "../../../src/hosts/sandbox/example";
import { openPage } from "./browser";

export { accessibilityViolations, describeInBrowser } from "./browser";

/**
 * Goes to the sheet "Example" and selects its losses, unless `asOpened` leaves it on the submission's. The other options
 * are those of `openPage`.
 */
export async function openSandbox({ path = "/sandbox/", asOpened = false, ...options } = {}) {
  const page = await openPage(path, options);
  await page.waitForFunction(() => window.sandbox || document.getElementById("message").textContent);
  expect(await page.locator("#message").textContent()).toBe("");
  const sandbox = new Sandbox(page);
  if (!asOpened) await sandbox.call("select", EXAMPLE_LOSSES);
  return sandbox;
}

/** In `put` and `addSheet`, a text that starts with "=" is a formula. `{ value: "=text" }` stays text. */
const toNewCells = (rows) =>
  rows.map((row) =>
    [row].flat().map((cell) => (typeof cell === "string" && cell[0] === "=" ? { formula: cell } : cell)),
  );

/** An address is "B2", "A1:C9", "C:C" or "'My sheet'!B2". Without a sheet it is on the active one. */
class Sandbox {
  private clicks = 0;

  constructor(public page) {}

  /** The pane's Playwright frame, 320 px wide. */
  get pane() {
    return this.page.mainFrame().childFrames()[0];
  }

  /** Calls a method of the Workbook that the pane uses. JSON carries a long list far faster than Playwright does. */
  async call(method, ...args) {
    const reply = await this.page.evaluate(
      async ([method, args]) => JSON.stringify([await window.sandbox.workbook[method](...JSON.parse(args))]),
      [method, JSON.stringify(args)],
    );
    return JSON.parse(reply)[0];
  }

  async block(address) {
    const [, name, cells] = /^(?:(.*)!)?([^!]+)$/.exec(address);
    return this.page.evaluate(
      ([name, cells]) => {
        const { book } = window.sandbox.workbook;
        const range = (name ? book.getSheetByName(name) : book.getActiveSheet()).getRange(cells);
        const [row, column, rows, columns] = [range.getRow(), range.getColumn(), range.getHeight(), range.getWidth()];
        return { sheet: range.getSheetName(), row, column, rows, columns };
      },
      [name?.replace(/^'(.*)'$/, "$1").replaceAll("''", "'"), cells],
    );
  }

  /** Adds a sheet and shows it. A flat array is a column. */
  addSheet(name, rows = []) {
    return this.call("addSheet", { name, cells: toNewCells(rows) });
  }

  async put(address, rows) {
    await this.call("write", await this.block(address), toNewCells([rows].flat()));
  }

  /** Pastes text through the clipboard and the keyboard, as a user does; without text, what was last copied. */
  async paste(address, text) {
    await this.focus(address);
    await this.page.evaluate((text) => {
      const { api } = window.sandbox;
      window.pasted = new Promise((resolve) => api.addEvent(api.Event.ClipboardPasted, () => resolve(true)));
      return text && navigator.clipboard.writeText(text);
    }, text);
    await this.page.keyboard.press("ControlOrMeta+V");
    await this.page.evaluate(() => window.pasted);
  }

  /** Types into a cell. Without a closing "\n", the cell stays in edit mode. */
  async type(address, text) {
    await this.focus(address);
    await this.page.keyboard.type(text);
  }

  private async focus(address) {
    const block = await this.block(address);
    // Two clicks on one spot would be a double click, which edits the cell.
    const position = { x: 70, y: 30 + 50 * (this.clicks++ % 2) };
    await this.page.locator("#sheet canvas[id^=univer-sheet-main]").click({ position });
    await this.call("select", block);
  }

  /** Selects one area, or several on one sheet. */
  async select(...addresses) {
    const blocks = [];
    for (const address of addresses) {
      blocks.push(await this.block(address));
      if (blocks.length === 1) await this.call("select", blocks[0]);
    }
    if (blocks.length === 1) return;
    await this.page.evaluate((blocks) => {
      const { api, workbook } = window.sandbox;
      const sheet = workbook.book.getActiveSheet();
      const selections = blocks.map(({ row, column, rows, columns }) => ({
        range: sheet.getRange(row, column, rows, columns).getRange(),
        primary: null,
      }));
      const target = { unitId: workbook.book.getId(), subUnitId: sheet.getSheetId() };
      api.syncExecuteCommand("sheet.operation.set-selections", { ...target, selections });
    }, blocks);
  }

  /** Hides the rows of an address, as a filter would. */
  async hideRows(address) {
    await this.page.evaluate(
      ({ sheet, row, rows }) => void window.sandbox.workbook.book.getSheetByName(sheet).hideRows(row, rows),
      await this.block(address),
    );
  }

  /** Protects a sheet against changes. */
  async protect(sheet) {
    await this.page.evaluate(async (name) => {
      const permission = window.sandbox.workbook.book.getSheetByName(name).getWorksheetPermission();
      await permission.protect();
      await permission.setReadOnly();
    }, sheet);
  }

  /** The Area at an address, once calculated: `values`, `formulas`, …. A blank is null, an error `{ error: "#N/A" }`. */
  async read(address) {
    return this.call("read", await this.block(address));
  }

  async value(address) {
    return (await this.read(address)).values[0][0];
  }

  /** The Area of a whole sheet, from A1 to its last cell in use. */
  readSheet(sheet) {
    return this.call("readSheet", sheet);
  }

  /** The error cells of a sheet, each with its formula and message. */
  async errorCells(sheet) {
    const { values, formulas } = await this.readSheet(sheet);
    const found = values.flatMap((cells, row) =>
      cells.flatMap((cell, column) => (cell?.error ? [{ row, column, ...cell, formula: formulas[row][column] }] : [])),
    );
    for (const cell of found.slice(0, 10)) cell.message = await this.messageAt({ sheet, ...cell });
    return found;
  }

  /** Selects a cell, and reads the message that the page shows for its error. */
  async errorMessage(address) {
    return this.messageAt(await this.block(address));
  }

  private async messageAt({ sheet, row, column }) {
    const block = { sheet, row, column, rows: 1, columns: 1 };
    await this.call("read", block);
    await this.call("select", block);
    await this.page.evaluate(() => new Promise(requestAnimationFrame));
    return this.page.locator("#message").textContent();
  }

  sheetNames() {
    return this.call("sheetNames");
  }

  /** Starts the pane afresh on the same workbook, as when a saved file is opened again. */
  async reopenPane() {
    await this.pane.goto(this.pane.url());
  }
}
