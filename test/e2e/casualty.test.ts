// Two brokers' casualty submissions, from their files to the sheets. Each programme is also written out here from the
// file's cells, so that the pane and the sheets are held to the library without passing through any reader.
import { rateProgramme } from "../../src/index";
import { PricingSheets } from "../support/pricing-sheets";
import { readText } from "../support/text";
import { answer, choose, click, enter, expectTidy, field, figures, openFile, openTab, sees, use } from "./pane-steps";
import { expectAll, expectPane, expectSheets, rowsOf } from "./quote-steps";
import { describeInBrowser, openSandbox } from "./support/sandbox";

async function motorOn(sandbox) {
  const rows = (await rowsOf(sandbox, "MTPL claims", 6)).filter(([, date]) => typeof date === "number");
  const valuationDates = Array.from({ length: 12 }, (_, i) => `${2014 + i}-12-31`);
  const losses = rows.map(([claim, date, , , ...pairs]) => {
    const valuations = valuationDates.map((_, i) => (pairs[2 * i] ?? 0) + (pairs[2 * i + 1] ?? 0) || null);
    return { claim, date, amount: valuations.at(-1) ?? 0, valuations };
  });
  const years = (await rowsOf(sandbox, "GNPI", 3)).map(([year, volume, , index]) => ({
    year: parseInt(year),
    volume,
    index,
  }));
  const severe = { clause: "severe", margin: 0.1, rate: 0.035 };
  return {
    ...{ inception: "2026-07-01", asAt: "2025-12-31", years, indexVolumes: true, reportingThreshold: 5e5 },
    ...{ valuationDates, losses, zeros: "nil", payout: [0.1, 0.1, 0.2, 0.2, 0.2, 0.2] },
    layers: [
      {
        cover: 1.5e6,
        deductible: 1.5e6,
        aad: 2e6,
        offeredRate: 0.005,
        indexClause: { ...severe, aggregates: "fixed" },
      },
      { cover: 2e6, deductible: 3e6, offeredRate: 0.0033, indexClause: severe },
      { cover: "unlimited", deductible: 5e6, offeredRate: 0.005, indexClause: { rate: 0.035 } },
    ].map((layer) => ({ ...layer, brokerage: 0.1, method: "poisson-pareto" })),
  };
}

async function liabilityOn(sandbox) {
  const losses = (await rowsOf(sandbox, "Large losses", 4)).map((row) => ({
    ...{ claim: row[0], policyDate: row[1], date: row[3] },
    ...{ limit: row[6], amount: row[11], costs: row[14] },
  }));
  const premiums = await rowsOf(sandbox, "Premium", 3);
  const factors = await rowsOf(sandbox, "LDF", 1);
  return {
    ...{ inception: "2026-01-01", basis: "risks-attaching", asAt: "2025-12-31", volume: 7e7, inflation: 0.06 },
    ...{ losses, reportingThreshold: 2.5e5, costs: "pro-rata", indexVolumes: true },
    years: factors.map(([year, , factor], i) => ({ year, volume: premiums[i][1], reported: 1 / factor })),
    rateChanges: premiums.flatMap(([year, , change]) => (change ? { date: parseInt(year), change } : [])),
    layers: [
      { cover: 5e5, deductible: 5e5, swing: { minimum: 0.07, maximum: 0.18, factor: 1.1 } },
      { cover: 1e6, deductible: 1e6, offeredRate: 0.1, commission: 0.25 },
      { cover: 3e6, deductible: 2e6, offeredRate: 0.075, commission: 0.25 },
    ].map((layer) => ({ ...layer, method: "smooth-pareto" })),
  };
}

describeInBrowser("casualty submissions", () => {
  test("motor.xlsx: July years valued at 31 December, late claims, and an index clause for each layer", async () => {
    const sandbox = await openSandbox({ asOpened: true });
    await openFile(sandbox, "motor.xlsx");
    await use(sandbox, "MTPL claims!A8", "Read selection");
    await click(sandbox, "By C (Treaty year)");
    await click(sandbox, "Fit these losses");
    await click(sandbox, "Indexation and volumes");
    await enter(sandbox, "Reporting threshold, before indexation", "500k");
    await use(sandbox, "GNPI!A5", "Use selected years");
    await click(sandbox, '"GNPI (EUR)" (column B)');
    await answer(sandbox, "Yes: they are in each year's money");
    await click(sandbox, "Period and single losses");
    await enter(sandbox, "As at", "2025-12-31");
    await openTab(sandbox, "Price");
    await click(sandbox, "Develop them, with late claims");
    await use(sandbox, "Structure!A5", "Use selected tower");
    await sees(sandbox, "The slip has an index clause, which is left out");
    await choose(sandbox, "Method", "Poisson/Pareto");
    await enter(sandbox, "Paid in years 1, 2, …", "10; 10; 20; 20; 20; 20");
    await enter(sandbox, "Index a year", "3.5");
    let programme = await motorOn(sandbox);
    const sheets = new PricingSheets(sandbox);
    await expectAll(sandbox, sheets, programme, "Write pricing sheet");
    expect(await sheets.openChecks()).not.toContain("open-question");
    const { counts, threshold } = rateProgramme(programme);
    expect((await figures(sandbox, "Triangle"))["2024"].slice(1, 3)).toEqual(counts.rows.at(-2).map(String));

    // A link and a tail in the pane, and then a link on the sheet.
    await enter(sandbox, "Selected link from age 2", "1.9");
    await sandbox.pane.getByRole("textbox", { name: "Tail factor" }).last().fill("1.02");
    programme = { ...programme, threshold, countLinks: [null, 1.9], tail: 1.02 };
    await expectAll(sandbox, sheets, programme);
    await sheets.type("Triangles", "Selected links of the counts", 5);
    programme = { ...programme, countLinks: [5, 1.9] };
    await expectSheets(sheets, programme);
    await click(sandbox, "Update sheets");
    await click(sandbox, "Take inputs into the pane");
    await expectPane(sandbox, programme);
  }, 900_000);

  test("liability.xlsx: policy limits, costs pro rata, industry factors, a swing and commissions", async () => {
    const sandbox = await openSandbox({ asOpened: true });
    await openFile(sandbox, "liability.xlsx");
    await use(sandbox, "Large losses!A6", "Read selection");
    await click(sandbox, "L (Incurred Indemnity), with the costs beside it");
    await click(sandbox, "By C (Policy Year)");
    await click(sandbox, "Fit these losses");
    await click(sandbox, "Indexation and volumes");
    await enter(sandbox, "Reporting threshold, before indexation", "250k");
    await choose(sandbox, "Indexation", "Yearly inflation");
    await enter(sandbox, "Inflation a year", "6");
    await use(sandbox, "Premium!A5", "Use selected years");
    await answer(sandbox, "Yes: they are in each year's money");
    await click(sandbox, "Period and single losses");
    await enter(sandbox, "As at", "2025-12-31");
    await click(sandbox, "Development");
    await use(sandbox, "LDF!A3", "Use selected factors");
    await sees(sandbox, "Factors for the layers");
    await openTab(sandbox, "Price");
    await sees(sandbox, "How does the treaty cover them?");
    await use(sandbox, "Terms!A5", "Use selected tower");
    await field(sandbox, "Layer 3 cover").waitFor();
    let programme = await liabilityOn(sandbox);
    const sheets = new PricingSheets(sandbox);
    await expectAll(sandbox, sheets, programme, "Write pricing sheet");
    await expectTidy(sandbox);
    const shown = { ...(await figures(sandbox, "Expected loss")), ...(await figures(sandbox, "Premium")) };
    const printed = [...readText(__dirname, "../../docs/casualty.md").matchAll(/^\| ([^|]+) \| ([\d, |]+) \|$/gm)];
    expect(printed.map(([, label]) => shown[label].join(" | "))).toEqual(printed.map((row) => row[2]));
    expect(printed).toHaveLength(4);

    // A change of mind on the costs, a revised factor, and a clause that is added to the slip.
    await choose(sandbox, "Costs (ALAE)", "Not covered");
    await sandbox.put("LDF!C11", 10);
    await sees(sandbox, "Factor of 2025: 12 → 10");
    await click(sandbox, "Take the changes");
    await sandbox.put(
      "Terms!A9",
      "First Excess is swing rated at 110% of losses between min and max. Subject to a sunset clause of 7 years.",
    );
    await sees(sandbox, "The cells of the slip have changed");
    await click(sandbox, "Take the changes");
    await sees(sandbox, "sunset clause of 7 years");
    const years = programme.years.with(-1, { ...programme.years.at(-1), reported: 0.1 });
    programme = { ...programme, costs: "excluded", years };
    await expectAll(sandbox, sheets, programme);
    expect(await sheets.openChecks()).toContain("term-not-priced");
  }, 900_000);
});
