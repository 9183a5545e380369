// Times the task pane on 100,000 synthetic losses in the sandbox: npm run bench:pane
// It needs Chrome, or another Chromium named in XL_BROWSER.
import { cpus } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

const COUNT = 100_000;
const DRAG_STEPS = 100;

const dist = process.env.XL_DIST ?? fileURLToPath(new URL("../dist", import.meta.url));
const executablePath = process.env.XL_BROWSER;
const browser = await chromium.launch(executablePath ? { executablePath } : { channel: "chrome" });
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, locale: "en-US" });
  page.setDefaultTimeout(300_000);
  await page.route("**", (route) => route.fulfill({ path: join(dist, new URL(route.request().url()).pathname) }));
  await page.goto("http://localhost/sandbox/index.html");
  await page.waitForFunction(() => globalThis.sandbox);
  await page.evaluate(addLosses, COUNT);
  const rows = await measure(page, page.mainFrame().childFrames()[0]);
  console.log(`${cpus()[0].model}, Chromium ${browser.version()}, ${COUNT.toLocaleString("en-US")} losses\n`);
  console.log("| Step | Time (ms) | Longest freeze (ms) |\n|---|--:|--:|");
  for (const [name, ...figures] of rows) console.log(`| ${name} | ${figures.map(Math.round).join(" | ")} |`);
} finally {
  await browser.close();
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

async function measure(page, pane) {
  await page.evaluate(() => {
    globalThis.freezes = [];
    const note = (list) => globalThis.freezes.push(...list.getEntries().map(({ duration }) => duration));
    new PerformanceObserver(note).observe({ type: "longtask" });
  });
  const rows = [];
  /** `act` may give its own time. A freeze under 50 ms shows as 0. */
  const step = async (name, act) => {
    const start = Date.now();
    const time = (await act()) ?? Date.now() - start;
    rows.push([name, time, await page.evaluate(() => Math.max(0, ...globalThis.freezes.splice(0)))]);
  };
  const click = (name) => pane.getByRole("button", { name, exact: true }).click();
  const filled = (name) => pane.locator(`table[aria-label="${name}"]`).filter({ hasNotText: "…" }).waitFor();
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
    return times.sort((a, b) => a - b)[DRAG_STEPS / 2];
  });
  await step("Six families on all the losses", async () => {
    await pane.getByRole("textbox", { name: "Threshold" }).fill("100k");
    await pane.getByText("above 100k").waitFor();
    await filled("Families");
  });
  await step("A tower of three layers on all the losses", () => click("Price a tower").then(() => filled("Premium")));
  await step("Its two plots", () => pane.locator("canvas").nth(1).waitFor());
  return rows;
}
