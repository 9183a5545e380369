import { AMOUNT, FACTOR, FINE_FACTOR, FINE_RATE, RATE } from "../builder/formats";
import type { Ref } from "../builder/ref";
import type { Sheet } from "../builder/sheet";
import { addAnnualLimit, addTower, type Example } from "./example";

const ROOM_FOR_BANDS = 10;

function profile(sheet: Sheet, note: string) {
  sheet.section("Risk profile", `${note} An empty band is skipped.`);
  return sheet.table(
    "Band",
    Array.from({ length: ROOM_FOR_BANDS }, (_, i) => `Band ${i + 1}`),
  );
}

/** A tower priced from a profile, without and with its aggregate terms. */
function priceTower(
  sheet: Sheet,
  layers: readonly (readonly [number, number])[],
  premiums: Ref,
  rate: (layer: string) => string,
  model: string,
): void {
  sheet.section("Tower");
  const { table, cover, layer } = addTower(sheet, layers);
  const loss = table.spill("Expected loss", rate(layer), AMOUNT, "result");
  table.each("Loss on line", (at) => `${at(loss)}/${at(cover)}`, FINE_RATE);
  table.each("Of premium", (at) => `${at(loss)}/SUM(${premiums})`, FINE_RATE);

  sheet.section("Aggregate terms", "The profile becomes a frequency and a severity, which give the year's loss.");
  const frequency = sheet.figure("Losses a year in the model", `INDEX(${model}, 1, 1)`, "#,##0.0");
  const severity = `INDEX(${model}, 0, 2)`;
  const terms = sheet.layers(layers.length);
  const aad = terms.inputs(
    "AAD",
    layers.map(([amount], i) => (i === 0 ? amount : 0)),
    AMOUNT,
  );
  const reinstatements = terms.inputs("Reinstatements", [9, 4, 2]);
  const rates = terms.inputs("Their rate", [0, 1, 1], "0%");
  const aal = addAnnualLimit(terms, cover, reinstatements);
  const priced = `${frequency}, ${severity}, ${layer}`;
  terms.spill("Expected loss", `RE.PANJER_AGG(${priced}, ${aad}, ${aal})`, AMOUNT);
  terms.spill("Base premium", `RE.REINST_PREMIUM(${priced}, ${reinstatements}, ${rates}, ${aad})`, AMOUNT, "result");
}

export const PROPERTY_EXPOSURE: Example = {
  title: "Property exposure rating",
  summary: "A risk profile and Swiss Re curves, priced with and without aggregate terms.",
  fill(sheet) {
    const bands = profile(sheet, "The profile is Antal's, Mathematical Methods in Reinsurance, 4.1.2.");
    const sums = bands.inputs("Mean sum insured", [2.8e6, 7e6, 17e6, 54e6, 220e6], AMOUNT);
    const premiums = bands.inputs("Premium", [303_421_440, 84_889_000, 95_744_000, 53_406_000, 55e6], AMOUNT);
    const lossRatios = bands.inputs("Loss ratio", [0.7, 0.7, 0.7, 0.7, 0.7], RATE);
    const curves = bands.inputs("Swiss Re c", [3, 3, 3, 3, 3], FACTOR);
    const given = `${sums}, ${premiums}, ${lossRatios}, ${curves}`;
    const layers = [
      [20e6, 10e6],
      [50e6, 30e6],
      [120e6, 80e6],
    ] as const;
    priceTower(
      sheet,
      layers,
      premiums,
      (layer) => `RE.EXPOSURE_RATE(${given}, ${layer})`,
      `RE.EXPOSURE_MODEL(${given})`,
    );
  },
};

export const LIABILITY_EXPOSURE: Example = {
  title: "Liability exposure rating",
  summary: "A limits profile priced by Riebesell's rule, with and without aggregate terms.",
  fill(sheet) {
    sheet.section("Riebesell's rule");
    const z = sheet.input("Rise in premium for twice the limit", 0.2, "0%");
    sheet.figure("Its Pareto alpha", `RE.RIEBESELL_ALPHA(${z})`, FINE_FACTOR);
    const start = sheet.input(
      "The rule holds from",
      500_000,
      AMOUNT,
      "Keep it at or under every limit and deductible.",
    );
    const severity = `RE.RIEBESELL_SEVERITY(${z}, ${start}, ${start})`;

    const bands = profile(sheet, "The profile is made up.");
    const limits = bands.inputs("Policy limit", [1e6, 2e6, 5e6, 10e6], AMOUNT);
    const premiums = bands.inputs("Premium", [4e6, 3e6, 2e6, 1e6], AMOUNT);
    const lossRatios = bands.inputs("Loss ratio", [0.65, 0.65, 0.65, 0.65], RATE);
    const given = `${limits}, ${premiums}, ${lossRatios}`;
    const layers = [
      [750_000, 750_000],
      [3e6, 1.5e6],
      [5.5e6, 4.5e6],
    ] as const;
    priceTower(
      sheet,
      layers,
      premiums,
      (layer) => `RE.RIEBESELL_RATE(${given}, ${z}, ${layer})`,
      `RE.LIABILITY_MODEL(${given}, ${severity})`,
    );
  },
};
