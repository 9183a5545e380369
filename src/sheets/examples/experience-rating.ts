import { input } from "../builder/cell";
import { AMOUNT, FACTOR, FINE_FACTOR, WHOLE } from "../builder/formats";
import type { Ref } from "../builder/ref";
import { addTower, type Example } from "./example";

const YEARS = [2016, 2017, 2018, 2019, 2020, 2021, 2022, 2023, 2024, 2025];
const COUNTS = [3, 5, 2, 4, 6, 3, 4, 7, 3, 3];
const INDEX = [100, 102, 105, 108, 110, 114, 124, 131, 135, 139];
const PREMIUMS = [41, 42, 44, 45, 47, 49, 50, 52, 54, 55].map((millions) => millions * 1e6);
const ROOM_FOR_LOSSES = 200;

/** Quantiles of a Pareto law with alpha 1.6 above 400,000, shuffled. */
function syntheticLosses(count: number): number[] {
  const quantile = (i: number) => 400_000 * ((((i * 17 + 5) % count) + 0.5) / count) ** (-1 / 1.6);
  return Array.from({ length: count }, (_, i) => 100 * Math.round(quantile(i) / 100));
}

export const EXPERIENCE_RATING: Example = {
  title: "Experience rating",
  summary: "Past losses indexed to today, and a tower priced from them by four methods.",
  fill(sheet) {
    sheet.section(
      "Years",
      "Premiums are at the level of the year to price. Scale a young year's by the share reported so far.",
    );
    const past = sheet.table(
      "Year",
      YEARS.map((year) => input(year, WHOLE)),
    );
    const index = past.inputs("Cost index", INDEX, "0.0");
    const premiums = past.inputs("Premium", PREMIUMS, AMOUNT);
    const development = past.inputs("Development", [1, 1, 1, 1, 1, 1, 1.01, 1.03, 1.06, 1.12], FACTOR);

    sheet.section("Year to price");
    const targetIndex = sheet.input("Cost index", 145, "0.0");
    const targetPremium = sheet.input("Premium", 58e6, AMOUNT);
    const asIf = (losses: Ref, years: Ref) =>
      `RE.AS_IF(${losses}, ${years}, ${past.labels}, ${index}, ${targetIndex}, ${development})`;
    const reporting = sheet.input("Reporting threshold", 400_000, AMOUNT);
    const lowest = sheet.figure("Lowest complete threshold", `MAX(${asIf(reporting, past.labels)})`, AMOUNT);
    const threshold = sheet.input("Threshold of the fit", 600_000, AMOUNT);
    sheet.figure(
      "Check",
      `IF(${threshold}<${lowest}, "Too low: losses are missing, and so is part of the price", "Complete")`,
    );

    sheet.section("Fit", "The interval is at 95%.");
    const fit = sheet.table("Model", ["Pareto"]);
    sheet.section("Tower");
    const { table: tower, layer } = addTower(sheet, [
      [400_000, 600_000],
      [1e6, 1e6],
      [3e6, 2e6],
      [5e6, 5e6],
    ]);
    sheet.section("Expected loss by method", "Burning cost gives nothing for cover that no loss has reached.");
    const prices = sheet.layers(4);

    sheet.section("Losses", `These are synthetic. Paste up to ${ROOM_FOR_LOSSES} of your own, without totals.`);
    const lossYears = YEARS.flatMap((year, i) => new Array<number>(COUNTS[i]).fill(year));
    const names = Array.from({ length: ROOM_FOR_LOSSES }, (_, i) =>
      input(i < lossYears.length ? `S-${101 + i}` : undefined),
    );
    const list = sheet.table("Claim", names);
    const years = list.inputs("Year or date", lossYears);
    const reported = list.inputs("Incurred", syntheticLosses(lossYears.length), AMOUNT);
    const losses = list.spill("As if", asIf(reported, years), AMOUNT);

    fit.spill("Losses above", `COUNTIF(${losses}, ">"&${threshold})`, WHOLE);
    fit.spill("Alpha", `RE.FIT_ALPHA(${losses}, ${threshold})`, FINE_FACTOR, "result");
    fit.spill("Low", `RE.ALPHA_INTERVAL(${losses}, ${threshold})`, FINE_FACTOR);
    fit.spilled("High", FINE_FACTOR);

    const volumes = `${premiums}, ${targetPremium}`;
    const priceBy = (method: string) =>
      `RE.EXPERIENCE_RATE(${losses}, ${layer}, "${method}", ${threshold}, ${volumes})`;
    prices.spill("Burning cost", `RE.BURNING_COST(${losses}, ${layer}, ${volumes})`, AMOUNT);
    const pareto = prices.spill("Poisson/Pareto", priceBy("poisson-pareto"), AMOUNT);
    prices.spill("Extrapolation", priceBy("extrapolation"), AMOUNT);
    prices.spill("Pareto top", priceBy("bc-pareto"), AMOUNT);
    sheet.chart("Expected loss by method", prices);
    const chosen = tower.each("Poisson/Pareto", (at) => `${at(pareto)}`, AMOUNT, "result");
    tower.each("Of premium", (at) => `${at(chosen)}/${targetPremium}`, "0.00%");
  },
};
