import { METHODS } from "../../src/programme/settings";
import { english, layerOf } from "../programme/support";
import { expectClose } from "../support/expectations";
import { choose, CLAIMS, click, enter, figures, openTab, readAndFit, savedSettings, sees } from "./pane-steps";
import { describeInBrowser, openSandbox } from "./support/sandbox";

const TOWER = [
  layerOf(1e6, 2e6, { aad: 5e5, reinstatements: 2, rates: [0, 1] }),
  layerOf(27e6, 3e6, { reinstatements: 1, rates: [1] }),
];
const byYear = (...values) => Object.fromEntries(values.map((value, i) => [2019 + i, value]));

describeInBrowser("the pricing sheet", () => {
  let sandbox;
  let saved;
  beforeAll(async () => {
    sandbox = await openSandbox();
    await sandbox.addSheet("Bob's claims", CLAIMS.with(0, ["Year", { value: "=Incurred" }]));
    await sandbox.select("A1:B61");
    await readAndFit(sandbox);
    saved = await savedSettings(sandbox, (settings) => settings.source);
  });

  async function priceWith(changes) {
    const settings = { ...saved, threshold: 1.5e6, tower: TOWER, ...changes };
    await sandbox.call(
      "saveSettings",
      JSON.stringify(settings, (_, value) => (value === Infinity ? "unlimited" : value)),
    );
    await sandbox.reopenPane();
    await sees(sandbox, "losses above");
    await openTab(sandbox, "Price");
  }

  /** Clicks, and gives the new sheet with a way to read the figures under a heading. */
  async function write(button, message = "Its formulas give the pane's figures") {
    await figures(sandbox, "Premium");
    await click(sandbox, button);
    await sees(sandbox, message);
    const { sheet } = await sandbox.call("activeCell");
    const read = async () => {
      const { values, formulas } = await sandbox.readSheet(sheet);
      const under = (heading, count = TOWER.length) => {
        const row = values.findIndex((cells) => cells[0] === "Layer" && cells.includes(heading));
        return values.slice(row + 1, row + 1 + count).map((cells) => cells[values[row].indexOf(heading)]);
      };
      return { sheet, values, formulas: formulas.flat().filter(Boolean), under, read };
    };
    return read();
  }

  async function expectPaneFigures({ under }) {
    const shown = { ...(await figures(sandbox, "Expected loss")), ...(await figures(sandbox, "Premium")) };
    for (const label of [...Object.values(METHODS), "Loss after terms", "Base premium", "Loading", "Premium"]) {
      const cells = under(label, shown[label].length).map((cell) =>
        typeof cell === "number" ? english.amount(cell) : "–",
      );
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
      volumeBasis: "yearly",
      volumes: byYear(70, 75, 80, 90, 95, 100),
    },
    { method: "poisson-gpd", alpha: "market", line: "industrial fire", principle: "root-rol" },
  ])("equals the pane by $method with the $alpha alpha", async (changes) => {
    await priceWith(changes);
    const written = await write("Write pricing sheet");
    await expectPaneFigures(written);
    expect(await sandbox.errorCells(written.sheet)).toEqual([]);
    expect(written.formulas.join()).toContain("'Bob''s claims'!$B$");
  });

  test("recalculates without the pane, and gives no price that is too low when the threshold passes a deductible", async () => {
    await priceWith({ tower: [TOWER[0], layerOf(Infinity, 3e6)], principle: "mean" });
    const before = await write("Write pricing sheet");
    await expectPaneFigures(before);
    const cell = (label) => `'${before.sheet}'!B${before.values.findIndex(([first]) => first === label) + 1}`;
    await sandbox.put(cell("Years observed"), 10);
    expectClose((await before.read()).under("Premium")[1], before.under("Premium")[1] / 2, 1e-6);
    await sandbox.put(cell("Threshold"), 2.5e6);
    const after = await before.read();
    expect(after.under("Premium")).toEqual([{ error: "#VALUE!" }, expect.any(Number)]);
    expect(after.under("Flag")[0]).toBe("Deductible under the threshold");
  });

  test("as values has the same figures and no formula", async () => {
    await priceWith({ tower: [layerOf(1e6, 1.2e6), TOWER[1]] });
    const written = await write("Copy as values", "needs no add-in");
    await expectPaneFigures(written);
    expect(written.formulas).toEqual([]);
    expect(written.values.flat().join()).toContain("the deductible is under the threshold");
  });

  test("takes the tower from cells, and a cleaned list where a formula would see a subtotal and a hidden row", async () => {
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
    const written = await write("Write pricing sheet", "a cleaned copy of the losses");
    await expectPaneFigures(written);
    expect(written.values.find(([label]) => label === "Losses in the list")[1]).toBe(59);
    expect(written.formulas.join()).not.toContain("Broker");
  });

  test.each([
    ["one loss", [["Loss"], [3e6]], "give the pane's figures"],
    ["an amount stored as text", CLAIMS.with(3, [2021, "2,500,000.50"]), "stored as text"],
  ])("equals the pane's burning cost on %s", async (name, rows, message) => {
    await sandbox.addSheet(name, rows);
    await sandbox.select("A2");
    await readAndFit(sandbox);
    await openTab(sandbox, "Price");
    await enter(sandbox, "Years observed", "4");
    await choose(sandbox, "Method", "Burning cost");
    await expectPaneFigures(await write("Write pricing sheet", message));
  });
});
