// What a user does in the pane, and what they see there.
import { join } from "node:path";
import { paretoLosses } from "../programme/support";
import { accessibilityViolations } from "./support/browser";

export const click = (sandbox, name) => sandbox.pane.getByRole("button", { name, exact: true }).click();
export const openTab = (sandbox, name) => sandbox.pane.getByRole("tab", { name, exact: true }).click();
export const field = (sandbox, name) => sandbox.pane.getByRole("textbox", { name, exact: true });
export const sees = (sandbox, text) => sandbox.pane.getByText(text).filter({ visible: true }).first().waitFor();

export const answer = (sandbox, name) => sandbox.pane.getByRole("radio", { name }).check();

export const AGREE = "The sheets give the pane's figures";

/** Selects some cells, and presses the button that reads them. */
export async function use(sandbox, address, button) {
  await sandbox.select(address);
  await click(sandbox, button);
}

/** Opens one of the synthetic brokers' workbooks in files/. */
export async function openFile(sandbox, name) {
  await sandbox.page.locator("#file").setInputFiles(join(__dirname, "files", name));
  await sandbox.page.getByText(`Opened ${name}`).waitFor();
}

export function choose(sandbox, name, label) {
  return sandbox.pane.getByRole("combobox", { name, exact: true }).selectOption({ label });
}

export async function enter(sandbox, name, text) {
  await field(sandbox, name).fill(text);
  await field(sandbox, name).press("Enter");
}

/** Reads the selection under Losses, and goes on to the fit. */
export async function readAndFit(sandbox) {
  await openTab(sandbox, "Losses");
  await click(sandbox, "Read selection");
  await click(sandbox, "Fit these losses");
  await field(sandbox, "Threshold").waitFor();
}

/** The figures of a table by the label of their row, once they are worked out. */
export async function figures(sandbox, name) {
  await sandbox.pane.getByRole("table", { name, exact: true }).filter({ hasNotText: "…" }).waitFor();
  // A wide tower goes on in further tables. The number of a note is no part of a figure.
  const rows = await sandbox.pane
    .locator(`table[aria-label="${name}"] tr, table[aria-label^="${name}, from layer"] tr`)
    .evaluateAll((all) => all.map((row) => [...row.cells].map((cell) => cell.textContent.replace(/^–\d+$/, "–"))));
  const found = {};
  for (const [label, ...cells] of rows) (found[label] ??= []).push(...cells);
  return found;
}

/** Waits for the pane to have saved a current programme that passes a test, and gives it. */
export async function savedSettings(sandbox, passes) {
  for (let tries = 0; tries < 600; tries++) {
    const { current, programmes } = JSON.parse((await sandbox.call("loadSettings")) ?? "{}");
    const draft = programmes?.find(({ id }) => id === current);
    if (draft && passes(draft)) return draft;
    await sandbox.page.waitForTimeout(100);
  }
  throw new Error("The pane did not save the settings.");
}

/** 60 synthetic losses over 2019 to 2023, under their headings. */
export const CLAIMS = [
  ["Year", "Incurred"],
  ...paretoLosses(60, 1e6, 1.6, 7).map((loss, i) => [2019 + (i % 5), Math.round(loss)]),
];

/** The maximum-likelihood alpha, from its definition. */
export function alphaOf(losses, threshold) {
  const logs = losses.filter((loss) => loss > threshold).map((loss) => Math.log(loss / threshold));
  return logs.length / logs.reduce((a, b) => a + b);
}

/** Nothing in the open view is cut off or has to be scrolled sideways, but for the ages of a triangle, and axe finds no fault. */
export async function expectTidy(sandbox) {
  const wide = await sandbox.pane
    .locator("main > div:visible, main [role=group]:not([aria-label=Triangle]):visible")
    .evaluateAll((parts) =>
      parts.filter((part) => part.scrollWidth > part.clientWidth).map((part) => part.ariaLabel ?? "the view"),
    );
  expect([...wide, ...(await accessibilityViolations(sandbox.pane))]).toEqual([]);
}
