// Several programmes in one workbook, and what is optional in each.
import {
  alphaOf,
  choose,
  CLAIMS,
  click,
  enter,
  expectTidy,
  field,
  figures,
  openTab,
  readAndFit,
  savedSettings,
  sees,
} from "./pane-steps";
import { describeInBrowser, openSandbox } from "./support/sandbox";

const names = (sandbox) =>
  sandbox.pane.getByRole("combobox", { name: "Programme" }).locator("option").allTextContents();

async function fit(claims = CLAIMS) {
  const sandbox = await openSandbox();
  await sandbox.addSheet("Claims", claims);
  await sandbox.select("A1:B61");
  await readAndFit(sandbox);
  await enter(sandbox, "Threshold", "1.2m");
  return sandbox;
}

describeInBrowser("programmes", () => {
  test("are added empty, copied whole, renamed, deleted on a question, and all there on reopening", async () => {
    const sandbox = await fit();
    await click(sandbox, "Programmes");
    await enter(sandbox, "Name", "<b>Fire</b>");
    await click(sandbox, "Copy");
    await enter(sandbox, "Threshold", "2m");
    await enter(sandbox, "Name", "<B>FIRE</B>");
    await sees(sandbox, "no other programme has");
    await click(sandbox, "Add");
    await openTab(sandbox, "Price");
    await sees(sandbox, "Read a list of losses first");
    expect(Object.keys(await savedSettings(sandbox, ({ name }) => name === "Programme 3")).sort()).toEqual([
      "id",
      "indexation",
      "indices",
      "method",
      "name",
      "volumeBasis",
      "volumes",
    ]);

    await sandbox.reopenPane();
    await click(sandbox, "Programmes");
    expect(await names(sandbox)).toEqual(["<b>Fire</b>", "<b>Fire</b>, option 2", "Programme 3"]);
    await click(sandbox, "Delete");
    await click(sandbox, "Cancel");
    await click(sandbox, "Delete");
    await sandbox.pane
      .getByRole("dialog")
      .or(sandbox.pane.getByRole("alertdialog"))
      .getByRole("button", { name: "Delete" })
      .click();
    await sees(sandbox, "above 1.2m");
    await choose(sandbox, "Programme", "<b>Fire</b>, option 2");
    await sees(sandbox, "above 2m");
    expect(await names(sandbox)).toHaveLength(2);
  });

  test("a co-author's change to the same programme is not overwritten unasked", async () => {
    const sandbox = await fit();
    const draft = await savedSettings(sandbox, ({ threshold }) => threshold === 1.2e6);
    const theirs = JSON.stringify({ version: 3, current: draft.id, programmes: [{ ...draft, threshold: 3e6 }] });
    await sandbox.call("saveSettings", theirs);
    await enter(sandbox, "Threshold", "1.5m");
    await sees(sandbox, "Someone else has changed");
    expect(await sandbox.call("loadSettings")).toBe(theirs);
    await click(sandbox, "Use theirs");
    await sees(sandbox, "above 3m");
  });

  test("the period, an excluded loss and censored ones each move the alpha as defined", async () => {
    const rows = CLAIMS.slice(1).map(([year, loss]) => [year, Math.min(loss, 4e6)]);
    const sandbox = await fit([CLAIMS[0], ...rows]);
    const seesAlpha = (kept, censored = 0) => {
      const above = kept.map(([, loss]) => loss).filter((loss) => loss > 1.2e6);
      return sees(sandbox, `Alpha ${(alphaOf(above, 1.2e6) * (1 - censored / above.length)).toFixed(3)}`);
    };
    const capped = (kept) => kept.filter(([, loss]) => loss === 4e6).length;
    await click(sandbox, "Censor the losses of 4m");
    await seesAlpha(rows, capped(rows));
    await enter(sandbox, "First year", "2020");
    const later = rows.filter(([year]) => year >= 2020);
    await seesAlpha(later, capped(later));
    await sandbox.pane.getByRole("checkbox", { name: "Exclude 4,000,000 of 2021" }).first().check();
    await seesAlpha(
      later.toSpliced(
        later.findIndex(([year, loss]) => year === 2021 && loss === 4e6),
        1,
      ),
      capped(later) - 1,
    );
    await expectTidy(sandbox);
    await click(sandbox, "Price a tower");
    await sees(sandbox, "1 loss is excluded and 12 losses are outside the period");
  });

  test("eight layers are all in view at 320 px, and a missing figure says why", async () => {
    const sandbox = await fit();
    await sandbox.pane.getByRole("radio", { name: "Your own" }).check();
    await enter(sandbox, "Alpha", "1.6");
    await click(sandbox, "Price a tower");
    await choose(sandbox, "Method", "Poisson/Pareto");
    while (!(await field(sandbox, "Layer 8 cover").count())) await click(sandbox, "Add layer");
    await enter(sandbox, "Layer 8 cover", "unlimited");
    await sees(sandbox, "there is no premium");
    const { Premium } = await figures(sandbox, "Premium");
    expect(Premium.map((text) => /^[\d,]+$/.test(text))).toEqual([...new Array(7).fill(true), false]);
    await sees(sandbox, "The variance of an unlimited cover is infinite");
    await expectTidy(sandbox);
  });
});
