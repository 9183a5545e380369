import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expectClose } from "../support/expectations";
import {
  alphaOf,
  choose,
  CLAIMS,
  click,
  enter,
  field,
  figures,
  openTab,
  readAndFit,
  savedSettings,
  sees,
} from "./pane-steps";
import { accessibilityViolations, describeInBrowser, openSandbox } from "./support/sandbox";

const FRENCH = join(__dirname, "../../../shared/data/french.csv");
const LOSSES = CLAIMS.slice(1).map(([, loss]) => loss);

async function fitClaims(options = {}) {
  const sandbox = await openSandbox(options);
  await sandbox.addSheet("Bob's claims", CLAIMS);
  await sandbox.select("A1:B61");
  await readAndFit(sandbox);
  return sandbox;
}

describeInBrowser("the pane's fit", () => {
  test("select, fit, insert: the cell follows an edited loss, and nothing is overwritten unasked", async () => {
    const sandbox = await fitClaims();
    await enter(sandbox, "Threshold", "1.2m");
    await sees(sandbox, `Alpha ${alphaOf(LOSSES, 1.2e6).toFixed(3)}`);

    await click(sandbox, "Insert formula");
    await sees(sandbox, "A1 is part of the loss list");
    expect(await accessibilityViolations(sandbox.pane)).toEqual([]);
    await click(sandbox, "Insert");
    await sees(sandbox, "Inserted the formula in D1");
    expectClose(await sandbox.value("D1"), alphaOf(LOSSES, 1.2e6), 1e-11);

    await sandbox.put("F2", "Keep me");
    await sandbox.select("F2");
    await click(sandbox, "Insert formula");
    // Work that takes a while shows a Cancel of its own.
    await click({ pane: sandbox.pane.getByRole("alertdialog") }, "Cancel");
    expect(await sandbox.value("F2")).toBe("Keep me");
    await sandbox.pane.getByRole("radio", { name: "Market" }).check();
    await click(sandbox, "Insert formula");
    await click(sandbox, "Overwrite");
    await sees(sandbox, "Inserted the formula in F2");
    expect(await sandbox.value("F2")).toBe(2);

    await sandbox.type("B2", "90000000\n");
    const edited = alphaOf(LOSSES.with(0, 9e7), 1.2e6);
    expectClose(await sandbox.value("D1"), edited, 1e-11);
    await sandbox.pane.getByRole("radio", { name: "Maximum likelihood" }).check();
    await click(sandbox, "Read them again");
    await sees(sandbox, `Alpha ${edited.toFixed(3)}`);

    await choose(sandbox, "Line of business", "Motor liability");
    await click(sandbox, "Indexation and volumes");
    await choose(sandbox, "Indexation", "Yearly inflation");
    await enter(sandbox, "Inflation a year", "5");
    await sees(sandbox, "below the indexed reporting threshold");
    await sandbox.select("F4");
    await click(sandbox, "Insert formula");
    await sees(sandbox, "Inserted the formula in F4");
    const indexed = LOSSES.with(0, 9e7).map((loss, i) => loss * 1.05 ** (5 - (i % 5)));
    expectClose(await sandbox.value("F4"), alphaOf(indexed, 1.2e6), 1e-9);

    await sandbox.protect("Bob's claims");
    await sandbox.select("F6");
    await click(sandbox, "Insert formula");
    await sees(sandbox, "protected");
  });

  test("the threshold follows a drag and the keyboard, in the user's locale, and is there on reopening", async () => {
    const sandbox = await fitClaims({ locale: "de-DE" });
    const { page, pane } = sandbox;
    const threshold = async () => Number((await field(sandbox, "Threshold").inputValue()).replaceAll(".", ""));
    await enter(sandbox, "Threshold", "1,5m");
    expect(await field(sandbox, "Threshold").inputValue()).toBe("1.500.000");
    await sees(sandbox, `Alpha ${alphaOf(LOSSES, 1.5e6).toFixed(3).replace(".", ",")}`);
    await enter(sandbox, "Threshold", "viel");
    await sees(sandbox, "1.500.000 is still in use");

    const { x, y } = await pane.getByRole("img", { name: "Log-log plot" }).boundingBox();
    await page.mouse.move(x + 90, y + 60);
    await page.mouse.down();
    await page.mouse.move(x + 170, y + 60, { steps: 4 });
    await page.mouse.up();
    const dragged = await threshold();
    expect(dragged).toBeGreaterThan(2e6);
    await pane.getByRole("slider").press("PageDown");
    const slid = await threshold();
    expect(slid).toBeLessThan(dragged);

    await savedSettings(sandbox, (settings) => settings.threshold === slid);
    await sandbox.reopenPane();
    expect(await threshold()).toBe(slid);
    await sandbox.pane.getByRole("tab", { name: "Fit" }).press("ArrowRight");
    // Past the choice between quote and decision.
    for (let i = 0; i < 2; i++) await page.keyboard.press("Tab");
    expect(await sandbox.pane.evaluate(() => document.activeElement.ariaLabel)).toBe("Layer 1 cover");

    // What was said of one list must not price another.
    await sandbox.addSheet("Small", ["Loss", 11, 12, 15, 19, 30, 70]);
    await sandbox.select("A1:A7");
    await readAndFit(sandbox);
    expect(await threshold()).toBe(11);
    await openTab(sandbox, "Price");
    await sees(sandbox, "Enter the years observed");

    const newer = '{"version":4}';
    await savedSettings(sandbox, (settings) => settings.threshold === undefined);
    await sandbox.call("saveSettings", newer);
    await enter(sandbox, "Years observed", "3");
    await sees(sandbox, "come from a newer XL Pricer");
    expect(await sandbox.call("loadSettings")).toBe(newer);
    await click(sandbox, "Replace them");
    await savedSettings(sandbox, (settings) => settings.yearsObserved === 3);
  });

  test("every view passes axe and fits 320 px, in light, dark and high contrast", async () => {
    const sandbox = await fitClaims();
    const check = async () => {
      const overflow = await sandbox.pane
        .locator("main > [role=tabpanel]:visible")
        .evaluate((panel) => panel.scrollWidth - panel.clientWidth);
      expect([overflow, ...(await accessibilityViolations(sandbox.pane))]).toEqual([0]);
    };
    const inEachTheme = async () => {
      for (const media of [
        { colorScheme: "dark" },
        { forcedColors: "active" },
        { colorScheme: "light", forcedColors: "none" },
      ]) {
        await sandbox.page.emulateMedia(media);
        await sandbox.pane.evaluate(async () => {
          await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
          await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
        });
        await check();
      }
    };
    for (const plot of ["Alpha", "Excess", "QQ", "Years"]) {
      await openTab(sandbox, plot);
      await sandbox.pane.getByRole("tabpanel", { name: plot }).getByRole("img").waitFor();
    }
    await enter(sandbox, "Threshold", "2.5m");
    await sandbox.pane.getByRole("radio", { name: "Bayes" }).check();
    await click(sandbox, "Indexation and volumes");
    await choose(sandbox, "Scale to one year by", "Volume by year");
    await enter(sandbox, "Volume 2019", "none");
    expect(Object.keys(await figures(sandbox, "Families"))).toContain("Pareto");
    await inEachTheme();
    await choose(sandbox, "Scale to one year by", "Years");
    await click(sandbox, "Price a tower");
    await sees(sandbox, "The layer pays in");
    await inEachTheme();
    for (const tab of ["Losses", "Functions"]) {
      await openTab(sandbox, tab);
      await inEachTheme();
    }
  });

  (existsSync(FRENCH) ? test : test.skip)(
    "pasted French losses give Charpentier's count and burning cost",
    async () => {
      const sandbox = await openSandbox();
      await sandbox.addSheet("French");
      await sandbox.paste("A1", readFileSync(FRENCH, "utf8").replaceAll(",", "\t"));
      await readAndFit(sandbox);
      await enter(sandbox, "Threshold", "12m");
      await sees(sandbox, "63 losses above 12m");
      await click(sandbox, "Price a tower");
      await enter(sandbox, "Layer 1 cover", "35m");
      await enter(sandbox, "Layer 1 deductible", "15m");
      await choose(sandbox, "Scale to one year by", "Number of losses");
      await enter(sandbox, "Losses a year", "160");
      const [burningCost] = (await figures(sandbox, "Expected loss"))["Burning cost"];
      // He gives seven digits.
      expect(Number(burningCost.replaceAll(",", "")).toPrecision(7)).toBe((25_988_670).toPrecision(7));
    },
  );
});
