import { METHODS } from "../../src/programme/programme";
import { newDraft } from "../../src/programme/draft/draft";
import { Contents } from "../../src/sheets/filing/contents";
import { english } from "../programme/support";
import { expectClose } from "../support/expectations";
import { PricingSheets } from "../support/pricing-sheets";
import { choose, CLAIMS, click, enter, figures, openTab, readAndFit, savedSettings, sees } from "./pane-steps";
import { accessibilityViolations, describeInBrowser, openSandbox } from "./support/sandbox";

const TOWER = [
  { cover: 1e6, deductible: 2e6, aad: 5e5, reinstatements: 2, rates: [0, 1] },
  { cover: 27e6, deductible: 3e6, reinstatements: 1, rates: [1] },
];
const AGREE = "The sheets give the pane's figures";
const storeOf = (draft) => ({ version: 2, current: draft.id, programmes: [draft] });
const byYear = (...values) => Object.fromEntries(values.map((value, i) => [2019 + i, value]));

describeInBrowser("the pricing sheets", () => {
  let sandbox;
  let sheets;
  let saved;
  beforeAll(async () => {
    sandbox = await openSandbox();
    sheets = new PricingSheets(sandbox);
    await sandbox.call("saveSettings", JSON.stringify(storeOf(newDraft("test", "Fire"))));
    await sandbox.reopenPane();
    await sandbox.addSheet("Bob's claims", CLAIMS.with(0, ["Year", { value: "=Incurred" }]));
    await sandbox.select("A1:B61");
    await readAndFit(sandbox);
    saved = await savedSettings(sandbox, (settings) => settings.source);
  });
  afterEach(() =>
    sandbox.page.evaluate(() => {
      const { book } = window.sandbox.workbook;
      for (const sheet of book.getSheets()) if (sheet.getSheetName().startsWith("Fire")) book.deleteSheet(sheet);
    }),
  );

  async function priceWith(changes) {
    await sandbox.call(
      "saveSettings",
      JSON.stringify(storeOf({ ...saved, threshold: 1.5e6, tower: TOWER, ...changes })),
    );
    await sandbox.reopenPane();
    await sees(sandbox, "losses above");
    await openTab(sandbox, "Price");
  }

  async function write(message = "Added the sheet") {
    await figures(sandbox, "Premium");
    await click(sandbox, "Write pricing sheet");
    await sees(sandbox, message);
    await sees(sandbox, AGREE);
  }

  const formulasOn = async (role) => (await sheets.read(role)).area.formulas.flat().join();

  async function expectPaneFigures(name?) {
    const workings = name ? new Contents(await sandbox.readSheet(name)) : await sheets.read("Workings");
    const shown = { ...(await figures(sandbox, "Expected loss")), ...(await figures(sandbox, "Premium")) };
    const methods = Object.values(METHODS).slice(0, 6);
    for (const label of [...methods, "Loss after terms", "Base premium", "Loading", "Premium"]) {
      const cells = workings
        .column(label)
        .map(({ value }) => (typeof value === "number" ? english.amount(value) : "–"));
      expect({ [label]: cells }).toEqual({ [label]: shown[label] });
    }
  }

  test.each([
    { method: "burning-cost", alpha: "ml", principle: "mean", volumeBasis: "count", lossesPerYear: 15 },
    {
      method: "poisson-pareto",
      alpha: "unbiased",
      principle: "wang",
      indexation: "rate",
      inflation: 0.04,
      treatyYear: 2025,
    },
    {
      method: "extrapolation",
      alpha: "bounded",
      alphaMin: 1.9,
      principle: "ph",
      volumeBasis: "total",
      pastVolume: 400,
      targetVolume: 95,
    },
    {
      method: "bc-pareto",
      alpha: "bayes",
      split: 4e6,
      indexation: "yearly",
      indices: byYear(100, 102, 107, 115, 120, 124),
      indexVolumes: false,
      volumeBasis: "yearly",
      volumes: byYear(70, 75, 80, 90, 95, 100),
    },
    { method: "poisson-gpd", alpha: "market", line: "industrial fire", principle: "root-rol" },
  ])("equal the pane by $method with the $alpha alpha", async (changes) => {
    await priceWith(changes);
    await write();
    await expectPaneFigures();
    for (const role of ["Quote", "Workings"]) expect(await sandbox.errorCells(await sheets.name(role))).toEqual([]);
    expect(await formulasOn("As-if losses")).toContain("'Bob''s claims'!$B$");
  });

  test("recalculate without the pane, and give no price that is too low when the threshold passes a deductible", async () => {
    await priceWith({
      tower: [TOWER[0], { cover: "unlimited", deductible: 3e6 }],
      principle: "mean",
      yearsObserved: 5,
    });
    await write();
    await expectPaneFigures();
    const [, before] = await sheets.column("Quote", "Premium");
    await sheets.type("Inputs", "Past volume", 10);
    expectClose((await sheets.column("Quote", "Premium"))[1], before / 2, 1e-6);
    await sheets.type("Inputs", "Threshold", 2.5e6);
    expect(await sheets.column("Workings", "Premium")).toEqual([{ error: "#N/A" }, expect.any(Number)]);
    expect(await sheets.value("Quote", ["Finding", "Under the threshold"])).toMatch(
      /^Layer 1: the deductible is under/,
    );
  });

  test("stop agreeing when either side changes, and an update first offers the edited inputs to the pane", async () => {
    await priceWith({});
    await write();
    await sheets.type("Inputs", "Brokerage", 0.1);
    await sheets.type("Quote", ["AAD", "Layer 2"], "ask Bob");
    await sees(sandbox, "The sheets differ from the pane in Total premium");
    expect(await sandbox.pane.getByText(AGREE).count()).toBe(0);
    await click(sandbox, "Update sheets");
    const listed = sandbox.pane.getByRole("list", { name: "Edited cells" }).getByRole("listitem");
    await listed.first().waitFor();
    expect(await listed.allTextContents()).toEqual([
      expect.stringMatching(/^Brokerage: 0.1 \(Fire inputs!B\d+\)$/),
      expect.stringMatching(/^Fire quote!D\d+, which the pane cannot take$/),
    ]);
    expect(await accessibilityViolations(sandbox.pane)).toEqual([]);
    await click(sandbox, "Take inputs into the pane");
    await savedSettings(sandbox, ({ brokerage }) => brokerage === 0.1);
    await sees(sandbox, AGREE);

    await choose(sandbox, "Loading on", "Expected loss");
    await sees(sandbox, "The sheets differ from the pane");
    await click(sandbox, "Update sheets");
    await sandbox.pane.getByRole("list", { name: "Edited cells" }).waitFor();
    await click(sandbox, "Cancel");
    expect(await sheets.value("Quote", ["AAD", "Layer 2"])).toBe("ask Bob");
    await click(sandbox, "Update sheets");
    await click(sandbox, "Overwrite");
    await sees(sandbox, "Updated the sheet “Fire quote”");
    await sees(sandbox, AGREE);
    await expectPaneFigures();
  });

  test("as values have the same figures and no formula", async () => {
    await priceWith({ tower: [{ cover: 1e6, deductible: 1.2e6 }, TOWER[1]] });
    await write();
    await click(sandbox, "Copy as values");
    await sees(sandbox, "need no add-in");
    await expectPaneFigures("Fire workings values");
    const { values, formulas } = await sandbox.readSheet("Fire quote values");
    expect(formulas.flat().filter(Boolean)).toEqual([]);
    expect(values.flat().join()).toContain("the deductible is under the threshold");
  });

  test("take the tower from cells, and a cleaned list where a formula would see a subtotal and a hidden row", async () => {
    await sandbox.addSheet("Broker", [...CLAIMS.slice(0, 31), ["Subtotal", "=SUM(B2:B31)"], ...CLAIMS.slice(31)]);
    await sandbox.put("E1", [
      ["Layer", "Reinstatements"],
      ["2m xs 2m", "2 @ 100%"],
    ]);
    await sandbox.hideRows("A10");
    await sandbox.select("A1:B62");
    await priceWith({ indexation: "rate", inflation: 0.02 });
    await readAndFit(sandbox);
    await openTab(sandbox, "Price");
    await sandbox.select("E1");
    await click(sandbox, "Use selected tower");
    await sees(sandbox, "2m xs 2m");
    await write("a cleaned copy of the losses");
    await expectPaneFigures();
    expect(await sheets.value("Workings", "Losses that count")).toBe(59);
    expect(await formulasOn("As-if losses")).not.toContain("Broker");
  });

  test.each([
    ["one loss", [["Loss"], [3e6]], "Added the sheet"],
    ["an amount stored as text", CLAIMS.with(3, [2021, "2,500,000.50"]), "stored as text"],
  ])("equal the pane's burning cost on %s", async (name, rows, message) => {
    await priceWith({ method: "burning-cost" });
    await sandbox.addSheet(name, rows);
    await sandbox.select("A2");
    await readAndFit(sandbox);
    await openTab(sandbox, "Price");
    await enter(sandbox, "Years observed", "4");
    await write(message);
    await expectPaneFigures();
  });
});
