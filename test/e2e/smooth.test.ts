// A renewal on the smooth Pareto, with a change of mind halfway.
import { rateProgramme } from "../../src/index";
import { english } from "../programme/support";
import { expectClose } from "../support/expectations";
import { PricingSheets } from "../support/pricing-sheets";
import {
  AGREE,
  answer,
  choose,
  CLAIMS,
  click,
  enter,
  expectTidy,
  figures,
  openTab,
  readAndFit,
  savedSettings,
  sees,
} from "./pane-steps";
import { describeInBrowser, openSandbox } from "./support/sandbox";

const YEARS = [2019, 2020, 2021, 2022, 2023];

describeInBrowser("the smooth Pareto", () => {
  test("is where a new programme starts, says how sure it is, and is not moved by filing", async () => {
    const sandbox = await openSandbox();
    await sandbox.addSheet("Claims", CLAIMS);
    await sandbox.select("A1:B61");
    await readAndFit(sandbox);
    await click(sandbox, "Indexation and volumes");
    await choose(sandbox, "Indexation", "Yearly inflation");
    await enter(sandbox, "Inflation a year", "5");
    await enter(sandbox, "Reporting threshold, before indexation", "1m");
    await sees(sandbox, "It rests on 60 losses above 1.05m");
    await sandbox.pane.getByRole("img", { name: "local alpha" }).waitFor();
    await expectTidy(sandbox);

    await click(sandbox, "Price a tower");
    await enter(sandbox, "Layer 3 deductible", "60m");
    await sees(sandbox, "rests mostly on the prior");
    const { tower, method } = await savedSettings(sandbox, (draft) => draft.tower?.[2].deductible === 6e7);
    expect(method).toBe("smooth-pareto");
    const programme = {
      year: 2024,
      inflation: 0.05,
      indexVolumes: false,
      targetVolume: 1,
      reportingThreshold: 1e6,
      years: YEARS.map((year) => ({ year, volume: 1 })),
      losses: CLAIMS.slice(1).map(([year, amount]) => ({ year, amount })),
      layers: tower.map((layer) => ({ ...layer, method })),
    };
    const expectShown = async (changes) => {
      const { layers } = rateProgramme({ ...programme, ...changes });
      await sees(sandbox, english.amount(layers[0].selectedHigh));
      const shown = await figures(sandbox, "Expected loss");
      expect([shown.Selected, shown["Selected, low"], shown["Selected, high"]]).toEqual(
        ["selected", "selectedLow", "selectedHigh"].map((name) => layers.map((layer) => english.amount(layer[name]))),
      );
      return layers;
    };
    const layers = await expectShown({});

    await click(sandbox, "Check on these losses");
    await sees(sandbox, "too little to tell the methods apart");
    const check = await figures(sandbox, "Actual against expected");
    expect(check.Actual[0]).toBe(english.short(layers[0].history.reduce((total, { loss }) => total + loss, 0)));
    await expectTidy(sandbox);

    await click(sandbox, "Write pricing sheet");
    await sees(sandbox, AGREE);
    await savedSettings(sandbox, ({ threshold }) => threshold);
    await expectShown({});
    const sheets = new PricingSheets(sandbox);
    const highs = layers.map(({ selectedHigh }) => selectedHigh);
    expectClose((await sheets.column("Quote", "Selected, high")).slice(0, 3), highs, 1e-9);
    expect(await sheets.openChecks()).toContain("rests-on-prior");

    await openTab(sandbox, "Fit");
    await answer(sandbox, "Market");
    await enter(sandbox, "Threshold", "1.3m");
    await choose(sandbox, "Smooth Pareto starts", "At the threshold");
    await sees(sandbox, "above 1.3m. The prior is centred on alpha 2.00");
    await openTab(sandbox, "Price");
    await expectShown({ threshold: 1.3e6, alpha: "market" });
    await sees(sandbox, "The sheets differ from the pane");
  }, 400_000);
});
