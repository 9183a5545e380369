import { AMOUNT, FINE_RATE, RATE } from "../builder/formats";
import { addAnnualLimit, addTower, type Example } from "./example";

const ROOM_FOR_ROWS = 12;
const ROOM_FOR_BANDS = 8;

const numbered = (word: string, count: number) => Array.from({ length: count }, (_, i) => `${word} ${i + 1}`);

export const COMPANY_CURVE: Example = {
  title: "Per risk on a company curve",
  summary: "A property tower priced from a profile of PMLs and your own table of exposure factors.",
  fill(sheet) {
    sheet.section("Exposure curve", "The curve is synthetic. It runs past 100%, since a PML can be exceeded.");
    const rows = sheet.table("Point", numbered("Point", ROOM_FOR_ROWS));
    const ratios = rows.inputs("Share of PML", [0.05, 0.1, 0.2, 0.3, 0.5, 0.75, 1, 1.2], "0%");
    const factors = rows.inputs("Loss under it", [0.36, 0.49, 0.63, 0.72, 0.84, 0.93, 0.985, 1], RATE);
    const curve = `RE.CURVE_TABLE(${ratios}, ${factors})`;
    sheet.row();
    sheet.figure(
      "Mean damage ratio",
      `RE.LAYER_MEAN(${curve}, "unlimited", 0)`,
      RATE,
      "No loss is under the first point.",
    );
    sheet.figure("Losses above the PML", `RE.SURVIVAL(${curve}, 1)`, FINE_RATE);

    sheet.section("Risk profile", "The profile is synthetic. An empty band is skipped.");
    const bands = sheet.table("Band", numbered("Band", ROOM_FOR_BANDS));
    const pmls = bands.inputs("Mean PML", [0.6e6, 1.5e6, 3.5e6, 7e6, 14e6], AMOUNT);
    const premiums = bands.inputs("Premium", [9e6, 7e6, 5e6, 3e6, 1.5e6], AMOUNT);
    const lossRatios = bands.inputs("Loss ratio", [0.6, 0.6, 0.6, 0.6, 0.6], RATE);
    const profile = `${pmls}, ${premiums}, ${lossRatios}, ${curve}`;
    const model = `RE.EXPOSURE_MODEL(${profile})`;

    sheet.section("Tower");
    const { table, cover, deductible, layer } = addTower(sheet, [
      [2e6, 1e6],
      [5e6, 3e6],
      [8e6, 8e6],
    ]);
    const loss = table.spill("Expected loss", `RE.EXPOSURE_RATE(${profile}, ${layer})`, AMOUNT, "result");
    table.each("Loss on line", (at) => `${at(loss)}/${at(cover)}`, FINE_RATE);
    table.each("Of premium", (at) => `${at(loss)}/SUM(${premiums})`, FINE_RATE);
    const [frequency, severity] = [`INDEX(${model}, 1, 1)`, `INDEX(${model}, 0, 2)`];
    table.spill("Losses a year", `${frequency}*RE.SURVIVAL(${severity}, ${deductible})`, "0.000");

    sheet.section("Reinstatements");
    const terms = sheet.layers(3);
    const reinstatements = terms.inputs("Reinstatements", [5, 2, 1]);
    const rates = terms.inputs("Their rate", [0, 1, 1], "0%");
    const aal = addAnnualLimit(terms, cover, reinstatements);
    const priced = `${frequency}, ${severity}, ${layer}`;
    terms.spill("Expected loss", `RE.PANJER_AGG(${priced}, 0, ${aal})`, AMOUNT);
    terms.spill("Base premium", `RE.REINST_PREMIUM(${priced}, ${reinstatements}, ${rates})`, AMOUNT, "result");
  },
};
