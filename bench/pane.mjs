// Times the task pane in the sandbox, on synthetic losses: npm run bench:pane
import { cpus } from "node:os";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { findBrowser, NO_BROWSER } from "../tools/find-browser.js";
import { DIST, median } from "./addin.mjs";

const DRAG_STEPS = 100;
const CHANGES = 9;

const executablePath = findBrowser();
if (!executablePath) throw new Error(NO_BROWSER);
const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
try {
  console.log(`${cpus()[0].model}, Chromium ${browser.version()}`);
  await measure("A programme of 5,000 losses, a profile of 50 bands and eight layers", 5000, wholeProgramme);
  await measure("A list of 100,000 losses", 100_000, longList);
} finally {
  await browser.close();
}

async function measure(title, count, steps) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, locale: "en-US" });
  page.setDefaultTimeout(120_000);
  await page.route("**", (route) => route.fulfill({ path: join(DIST, new URL(route.request().url()).pathname) }));
  await page.goto("http://localhost/sandbox/index.html");
  await page.waitForFunction(() => globalThis.sandbox);
  await page.evaluate(addLosses, count);
  await page.evaluate(() => {
    globalThis.freezes = [];
    const note = (list) => globalThis.freezes.push(...list.getEntries().map(({ duration }) => duration));
    new PerformanceObserver(note).observe({ type: "longtask" });
  });
  const pane = page.mainFrame().childFrames()[0];
  const longestFreeze = () => page.evaluate(() => Math.max(0, ...globalThis.freezes.splice(0)));
  console.log(`\n${title}\n\n| Step | Time (ms) | Longest freeze (ms) |\n|---|--:|--:|`);
  await steps({
    page,
    pane,
    click: (name) => pane.getByRole("button", { name, exact: true }).click(),
    filled: (name) => pane.locator(`table[aria-label="${name}"]`).filter({ hasNotText: "…" }).waitFor(),
    /** `act` may give its own time. A freeze under 50 ms shows as 0. */
    async step(name, act) {
      await longestFreeze();
      const start = Date.now();
      const time = (await act()) ?? Date.now() - start;
      console.log(`| ${name} | ${Math.round(time)} | ${Math.round(await longestFreeze())} |`);
    },
  });
  await page.close();
}

/** Adds a sheet of Pareto losses, and notes when the pane has the cells. */
async function addLosses(count) {
  const { workbook } = globalThis.sandbox;
  let state = 1;
  const uniform = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const rows = Array.from({ length: count }, (_, i) => [2005 + (i % 20), Math.round(99_990 * uniform() ** (-1 / 1.6))]);
  await workbook.addSheet({ name: "Many", cells: [["Year", "Incurred"], ...rows] });
  await workbook.select({ sheet: "Many", row: 0, column: 0, rows: count + 1, columns: 2 });
  const read = workbook.readSelection.bind(workbook);
  workbook.readSelection = (options) => read(options).finally(() => (globalThis.readAt = Date.now()));
}

/** Adds a sheet with a table, and selects it. */
async function addTable([name, cells]) {
  const { workbook } = globalThis.sandbox;
  await workbook.addSheet({ name, cells });
  await workbook.select({ sheet: name, row: 0, column: 0, rows: cells.length, columns: cells[0].length });
}

/** From the key press to the frame that shows the new quote. It runs in the pane. */
function timeNextChange() {
  const { document, requestAnimationFrame } = globalThis;
  const quote = () => document.querySelector("table[aria-label=Quote]").textContent;
  const before = quote();
  globalThis.shown = new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error("The quote did not change.")), 10_000);
    const watch = (start) =>
      requestAnimationFrame(() =>
        quote() === before || quote().includes("…") ? watch(start) : resolve(performance.now() - start),
      );
    document.addEventListener("input", () => watch(performance.now()), { once: true, capture: true });
  });
}

async function wholeProgramme({ page, pane, click, filled, step }) {
  await click("Read selection");
  await click("Fit these losses");
  await pane.getByRole("textbox", { name: "Threshold" }).fill("100k");
  await pane.getByText("above 100k").waitFor();
  const bands = Array.from({ length: 50 }, (_, i) => [Math.round(2e5 * 1.14 ** i), 6e6 * 0.96 ** i, 0.6, 3 + i / 50]);
  await page.evaluate(addTable, ["Profile", [["Mean sum insured", "Premium", "Loss ratio", "Curve"], ...bands]]);
  await pane.getByRole("tab", { name: "Exposure" }).click();
  await click("Read exposure");
  await click("Price a tower");
  const layers = Array.from({ length: 8 }, (_, i) => [5e5 * 2 ** i, 5e5 * 2 ** i, `${Math.max(9 - 2 * i, 1)} @ 100%`]);
  await page.evaluate(addTable, ["Tower", [["Cover", "Deductible", "Reinstatements"], ...layers]]);
  await click("Use selected tower");
  await pane.getByRole("textbox", { name: "Layer 8 cover" }).waitFor();
  await filled("Quote");
  const change = (name, textAt) => async () => {
    const times = [];
    for (let i = 1; i <= CHANGES; i++) {
      // The plots of the last change are then under way, as they would be for a user.
      await page.waitForTimeout(500);
      await pane.evaluate(timeNextChange);
      const field = pane.getByRole("textbox", { name, exact: true });
      await field.fill(textAt(i));
      await field.press("Enter");
      times.push(await pane.evaluate(() => globalThis.shown));
    }
    return median(times);
  };
  await step(
    "A layer's AAD, median",
    change("Layer 1 AAD", (i) => `${137 * i}k`),
  );
  await step(
    "The loading factor, median",
    change("Factor", (i) => `${15 + i}%`),
  );
  await step(
    "The years observed, median",
    change("Years observed", (i) => `${20 + i}`),
  );
}

async function longList({ page, pane, click, filled, step }) {
  const plot = pane.locator("canvas[aria-label^=Log-log]");

  await step("First fit, from the read", async () => {
    await click("Read selection");
    await click("Fit these losses");
    await plot.waitFor();
    return page.evaluate(() => Date.now() - globalThis.readAt);
  });

  await step("One frame of a drag, median", async () => {
    const { x, y } = await plot.boundingBox();
    await page.mouse.move(x + 200, y + 60);
    await page.mouse.down();
    const times = [];
    for (let i = 1; i <= DRAG_STEPS; i++) {
      const start = performance.now();
      await page.mouse.move(x + 200 - 1.5 * i, y + 60);
      times.push(performance.now() - start);
    }
    await page.mouse.up();
    return median(times);
  });
  await step("Six families on all the losses", async () => {
    await pane.getByRole("textbox", { name: "Threshold" }).fill("100k");
    await pane.getByText("above 100k").waitFor();
    await filled("Families");
  });
  await step("A tower of three layers on all the losses", () => click("Price a tower").then(() => filled("Premium")));
  await step("Its plots", () => pane.locator("canvas").nth(3).waitFor());
}
