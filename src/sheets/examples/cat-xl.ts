import { AMOUNT, FINE_FACTOR, FINE_RATE } from "../builder/formats";
import { addAnnualLimit, addTower, type Example } from "./example";

const ROOM_FOR_EVENTS = 15;
const RATES = [0.25, 0.18, 0.12, 0.08, 0.05, 0.03, 0.02, 0.012, 0.007, 0.004, 0.002, 0.001];
const RETURN_PERIODS = [10, 25, 50, 100, 200, 500];

const millions = (...amounts: number[]) => amounts.map((amount) => Math.round(amount * 1e6));

export const CAT_XL: Example = {
  title: "Cat XL on an event table",
  summary: "An event loss table with secondary uncertainty: OEP and AEP curves, and a tower with reinstatements.",
  fill(sheet) {
    sheet.section("Event loss table", "The events are synthetic. For a longer table, insert rows above the last one.");
    const events = sheet.table(
      "Event",
      Array.from({ length: ROOM_FOR_EVENTS }, (_, i) => `Event ${i + 1}`),
    );
    const rates = events.inputs("Yearly rate", RATES, "0.0000");
    const means = events.inputs("Mean loss", millions(2, 4, 7, 12, 20, 32, 48, 70, 100, 145, 210, 320), AMOUNT);
    const independent = events.inputs(
      "Independent sd",
      millions(1.5, 2.6, 4, 6, 9, 13, 17, 22, 28, 36, 46, 60),
      AMOUNT,
    );
    const correlated = events.inputs("Correlated sd", millions(0.6, 1.1, 1.9, 3, 5, 8, 11, 16, 22, 30, 42, 60), AMOUNT);
    const exposures = events.inputs(
      "Exposure",
      millions(400, 650, 900, 1200, 1500, 1900, 2300, 2700, 3100, 3500, 3900, 4200),
      AMOUNT,
    );
    const model = `RE.ELT_MODEL(${rates}, ${means}, ${independent.through(correlated)}, ${exposures})`;
    sheet.row();
    const frequency = sheet.figure("Events a year", `INDEX(${model}, 1, 1)`, FINE_FACTOR);
    const severity = `INDEX(${model}, 0, 2)`;
    sheet.figure("Average annual loss", `RE.PANJER_AGG(${frequency}, ${severity}, "unlimited", 0)`, AMOUNT);

    sheet.section("Return periods", "OEP is the year's largest loss, and AEP its total.");
    const periods = sheet.table(
      "Point",
      RETURN_PERIODS.map((_, i) => `Point ${i + 1}`),
    );
    const years = periods.inputs("Years", RETURN_PERIODS, AMOUNT);
    periods.spill("OEP", `RE.PML(${frequency}, ${severity}, ${years}, "occurrence")`, AMOUNT);
    periods.spill("AEP", `RE.PML(${frequency}, ${severity}, ${years}, "aggregate")`, AMOUNT);

    sheet.section("Tower");
    const { table, cover, layer } = addTower(sheet, [
      [25e6, 25e6],
      [50e6, 50e6],
      [100e6, 100e6],
    ]);
    const priced = `${frequency}, ${severity}, ${layer}`;
    const loss = table.spill("Expected loss", `RE.PANJER_AGG(${priced})`, AMOUNT, "result");
    table.each("Loss on line", (at) => `${at(loss)}/${at(cover)}`, FINE_RATE);
    table.spill("Chance of a loss", `RE.PANJER_AGG(${priced}, 0, 0, "attach")`, FINE_RATE);

    sheet.section("Reinstatements");
    const terms = sheet.layers(3);
    const reinstatements = terms.inputs("Reinstatements", [1, 1, 1]);
    const charges = terms.inputs("Their rate", [1, 1, 1], "0%");
    const aal = addAnnualLimit(terms, cover, reinstatements);
    terms.spill("Expected loss", `RE.PANJER_AGG(${priced}, 0, ${aal})`, AMOUNT);
    terms.spill("Base premium", `RE.REINST_PREMIUM(${priced}, ${reinstatements}, ${charges})`, AMOUNT, "result");
  },
};
