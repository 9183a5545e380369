// A broker's property renewal through its changes. The programme is also written out here from the file's cells, so
// that the pane and the sheets are held to the library without passing through any reader.
import { explainChange, rateProgramme, towerRisk, whatIf } from "../../src/index";
import { english } from "../programme/support";
import { expectClose } from "../support/expectations";
import { PricingSheets } from "../support/pricing-sheets";
import {
  AGREE,
  answer,
  choose,
  click,
  enter,
  expectTidy,
  field,
  figures,
  openFile,
  openTab,
  sees,
  use,
} from "./pane-steps";
import { expectAll, expectPane, expectSheets, rowsOf, withLayer } from "./quote-steps";
import { describeInBrowser, openSandbox } from "./support/sandbox";

const rename = (sandbox, from, to) =>
  sandbox.page.evaluate(([from, to]) => void window.sandbox.workbook.book.getSheetByName(from).setName(to), [from, to]);
const changes = (sandbox) =>
  sandbox.pane.getByRole("list", { name: "Changes" }).getByRole("listitem").allTextContents();
const isGone = (sandbox, text) => sandbox.pane.getByText(text).waitFor({ state: "hidden" });

/** Gross of facultative cover, which is not the column that the reader proposes. */
async function lossesOn(sandbox, sheet) {
  const rows = (await rowsOf(sandbox, sheet, 5)).filter(([year]) => typeof year === "number");
  return rows.map((row) => ({ claim: row[1], date: row[3], amount: row[10], excluded: row[1] === EXCLUDED }));
}
const EXCLUDED = "PC23/1462";

/** Each row has its year, volume, rate change and index. The last is the year priced. */
function pastOf(rows) {
  const [year, volume, , index] = rows.at(-1);
  return {
    ...{ year, volume, index },
    years: rows.slice(0, -1).map(([year, volume, , index]) => ({ year, volume, index })),
    rateChanges: rows.flatMap(([year, , change]) => (change ? { date: `${year}-01-01`, change } : [])),
  };
}

async function programmeOn(sandbox) {
  const bands = await rowsOf(sandbox, "Risk Profiles", 0);
  const part = (from, lossRatio, curve) => {
    const rows = bands.slice(from, from + 6);
    const table = {
      kind: "profile",
      sumsInsured: rows.map((row) => row[3] / row[2]),
      premiums: rows.map((row) => row[4]),
    };
    return { table, lossRatio, curve };
  };
  const years = (await rowsOf(sandbox, "EPI", 3)).map(([year, estimate, final, ...rest]) => [
    parseInt(year),
    1000 * (final ?? estimate),
    ...rest,
  ]);
  return {
    ...pastOf(years),
    indexVolumes: true,
    asAt: "2026-09-30",
    losses: await lossesOn(sandbox, "Risk Losses"),
    reportingThreshold: 4e5,
    exposure: { parts: [part(4, 0.55, 3), part(15, 0.6, 4)], volume: 64.3e6 },
    layers: (await rowsOf(sandbox, "Risk Slip", 3, 7)).map(
      ([, cover, deductible, aad, , offeredRate, minimumPremium, , brokerage, share], i) => ({
        ...{ cover, deductible, aad: aad ?? 0, offeredRate, minimumPremium, brokerage, share },
        reinstatements: [4, 3, 2, 1][i],
        rates: [[0], [0, 1, 1], [1], [1]][i],
        method: ["burning-cost", "poisson-pareto", "poisson-gpd", "poisson-pareto"][i],
        weight: i === 1 ? 0.7 : undefined,
      }),
    ),
  };
}

describeInBrowser("property.xlsx", () => {
  test("goes through a new income, an edited slip, the revised list and next year", async () => {
    const sandbox = await openSandbox({ asOpened: true });
    await openFile(sandbox, "property.xlsx");
    await click(sandbox, "Programmes");
    await enter(sandbox, "Name", "Risk 2027");
    await click(sandbox, "Programmes");
    await use(sandbox, "Risk Losses!B7", "Read selection");
    await click(sandbox, "K (Cedant share (GBP) Gross Incurred)");
    await click(sandbox, "Fit these losses");
    await click(sandbox, "Indexation and volumes");
    await enter(sandbox, "Reporting threshold, before indexation", "400k");
    await use(sandbox, "EPI!A5", "Use selected years");
    await sandbox.pane.getByRole("button", { name: /For each year the actual figure/ }).click();
    await answer(sandbox, "Yes: they are in each year's money");
    await click(sandbox, "Period and single losses");
    await enter(sandbox, "As at", "2026-09-30");
    await sandbox.pane.getByRole("checkbox", { name: new RegExp(`^Exclude .*${EXCLUDED}`) }).check();

    await openTab(sandbox, "Exposure");
    await use(sandbox, "Risk Profiles!A4:E11", "Read exposure");
    await enter(sandbox, "Loss ratio", "55");
    await enter(sandbox, "Curve", "3");
    await use(sandbox, "Risk Profiles!A15:E22", "Add as another part");
    const second = { pane: sandbox.pane.getByRole("group", { name: "Part 2: risk profile" }) };
    await enter(second, "Loss ratio", "60");
    await enter(second, "Curve", "4");
    await answer(sandbox, "Yes: the table stands for the whole book");
    await expectTidy(sandbox);
    await click(sandbox, "Price a tower");
    await use(sandbox, "Risk Slip!A3:J7", "Use selected tower");
    await field(sandbox, "Layer 4 cover").waitFor();
    await choose(sandbox, "Method", "Poisson/Pareto");
    await choose(sandbox, "Layer 1 method", "Burning cost");
    await choose(sandbox, "Layer 3 method", "GPD");
    await enter(sandbox, "Layer 2 weight", "70");
    let programme = await programmeOn(sandbox);
    let sheets = new PricingSheets(sandbox, "Risk 2027");
    await expectAll(sandbox, sheets, programme, "Write pricing sheet");
    await expectTidy(sandbox);
    // From here on the threshold is the one on file.
    programme = { ...programme, threshold: rateProgramme(programme).threshold };

    // A new income, typed on the sheet and then in the pane. Each of its three uses follows.
    await sheets.type("Inputs", "Premium income", 72e6);
    await expectSheets(sheets, { ...programme, volume: 72e6 });
    await click(sandbox, "Update sheets");
    await click(sandbox, "Take inputs into the pane");
    await expectPane(sandbox, { ...programme, volume: 72e6 });
    await click(sandbox, "Update sheets");
    await sees(sandbox, AGREE);
    await enter(sandbox, "Premium income", "75m");
    const [before, now] = [rateProgramme(programme), rateProgramme((programme = { ...programme, volume: 75e6 }))];
    for (const member of ["selected", "offered"])
      expectClose(now.layers[0][member], (before.layers[0][member] * 75) / 68, 1e-12);
    await expectAll(sandbox, sheets, programme);

    // The same slip again changes nothing, and an edit to it is noticed. So is one to the years.
    await use(sandbox, "Risk Slip!A3:J7", "Use selected tower");
    await sandbox.put("Risk Slip!F5", 0.035);
    await sees(sandbox, "The cells of the slip have changed");
    await isGone(sandbox, AGREE);
    expect(await changes(sandbox)).toEqual([expect.stringMatching(/offered rate 3.2% → 3.5%.*keeps your weight/)]);
    await expectTidy(sandbox);
    await click(sandbox, "Update sheets");
    await sees(sandbox, "Settle that first");
    await click(sandbox, "Take the changes");
    await sandbox.put("EPI!C13", 66_000);
    await sees(sandbox, "Volume of 2026: 64,300,000 → 66,000,000");
    await click(sandbox, "Take the changes");
    programme = withLayer(programme, 1, { offeredRate: 0.035 });
    programme = { ...programme, years: programme.years.with(9, { ...programme.years[9], volume: 66e6 }) };
    await expectAll(sandbox, sheets, programme);

    // The revised list, with its rows in another order, keeps the column and the mark. The tabs are renamed meanwhile.
    await rename(sandbox, "Risk Losses", "First list");
    await rename(sandbox, "Risk Slip", "Terms");
    await click(sandbox, "Update sheets");
    await sees(sandbox, AGREE);
    await openFile(sandbox, "property-revised.xlsx");
    await openTab(sandbox, "Losses");
    await use(sandbox, "Risk Losses!B7", "Read selection");
    await sees(sandbox, "2 new: ");
    await openTab(sandbox, "Price");
    programme = { ...programme, losses: await lossesOn(sandbox, "Risk Losses") };
    await expectAll(sandbox, sheets, programme);

    // Next year asks about all that is old, and each question goes when its table is read.
    await openFile(sandbox, "property-next-year.xlsx");
    await click(sandbox, "Programmes");
    await click(sandbox, "Next year");
    await click(sandbox, "Programmes");
    for (const thing of ["The losses are", "2026-09-30, is", "The exposure is", "The layers are", "Some offers are"])
      await sees(sandbox, `${thing} last year's`);
    await expectTidy(sandbox);
    await openTab(sandbox, "Losses");
    await use(sandbox, "Losses 28!B7", "Read selection");
    await click(sandbox, "Fit these losses");
    await use(sandbox, "EPI 28!A3", "Use selected years");
    await enter(sandbox, "As at", "2027-09-30");
    await openTab(sandbox, "Price");
    for (const label of ["Keep the exposure", "Keep the layers", "Keep the threshold"]) await click(sandbox, label);
    const last = programme;
    programme = {
      ...last,
      ...pastOf(await rowsOf(sandbox, "EPI 28", 1)),
      asAt: "2027-09-30",
      losses: await lossesOn(sandbox, "Losses 28"),
    };
    sheets = new PricingSheets(sandbox, "Risk 2028");
    await expectAll(sandbox, sheets, programme, "Write pricing sheet");
    expect(await sheets.value("Quote", ["Finding", "Open question"])).toBe("Some offers are last year's.");
    await expectSheets(new PricingSheets(sandbox, "Risk 2027"), last);

    await click(sandbox, "Keep the offers");
    await click(sandbox, "Copy as JSON");
    const copied = rateProgramme(JSON.parse(await field(sandbox, "The programme as JSON").inputValue()));
    expectClose(copied.premium, rateProgramme(programme).premium, 1e-9);
    expect(copied.warnings.map(({ code }) => code)).not.toContain("open-question");

    // The underwriter's page, held to the library. Reasons are typed on both sides, and outlast two updates.
    await openTab(sandbox, "Decision");
    await enter(sandbox, "Target loss ratio", "70");
    programme = { ...programme, targetLossRatio: 0.7 };
    for (const button of ["Explain the change", "Try the cases", "Work out the risk"]) await click(sandbox, button);
    const { layers } = explainChange(last, programme);
    expect(Object.values(await figures(sandbox, "Each layer against last year")).slice(1)).toEqual(
      layers.map(({ before, after, rateChange }) => [
        english.amount(before),
        english.amount(after),
        english.percent(rateChange),
      ]),
    );
    const [{ label, premium }] = whatIf(programme).cases;
    expect((await figures(sandbox, "The premium if"))[label][0]).toBe(english.amount(premium));
    const { capital } = towerRisk(programme);
    expect((await figures(sandbox, "Risk of our line"))["Capital, 1 in 200"]).toEqual([english.amount(capital)]);
    await click(sandbox, "Reasons");
    await enter(sandbox, "Reason for the method", "The first layer burns every year");
    await click(sandbox, "Accept a check");
    await enter(sandbox, "Accept “Losses left out” because", "That risk is no longer written");
    await enter(sandbox, "Reviewed by", "Second actuary");
    await expectTidy(sandbox);
    await sheets.type("Decision", "Reason for the loading", "As agreed for this cedant");
    const update = async () => {
      await click(sandbox, "Update sheets");
      await sees(sandbox, "Updated the sheet");
      await sees(sandbox, AGREE);
    };
    const onFile = async () => [
      ...(await Promise.all(["method", "loading"].map((topic) => sheets.value("Decision", `Reason for the ${topic}`)))),
      await sheets.value("Quote", ["State", "Losses left out"]),
      await sheets.value("Decision", "Review"),
      (await sheets.read("Decision")).across("Risk: as of", 2)[1].value,
    ];
    const reasons = ["The first layer burns every year", "As agreed for this cedant"];
    await update();
    expect(await field(sandbox, "Reason for the loading").inputValue()).toBe(reasons[1]);
    expect(await onFile()).toEqual([...reasons, "accepted", "holds", "current"]);
    await openTab(sandbox, "Quote");
    await enter(sandbox, "Premium income", "80m");
    await expectPane(sandbox, { ...programme, volume: 80e6 });
    await openTab(sandbox, "Decision");
    await sees(sandbox, "The review has lapsed");
    await sees(sandbox, "the quote has moved since");
    await update();
    expect(await onFile()).toEqual([
      ...reasons,
      "accepted",
      expect.stringMatching("LAPSED"),
      expect.stringMatching("STALE"),
    ]);
  }, 900_000);
});
