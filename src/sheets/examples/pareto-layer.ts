import { AMOUNT, FACTOR, FINE_FACTOR, FINE_RATE } from "../builder/formats";
import { addTower, type Example } from "./example";

export const PARETO_LAYER: Example = {
  title: "Pareto layer",
  summary: "A tower from a frequency and an alpha, and how much the alpha matters.",
  fill(sheet) {
    sheet.section("Model");
    const threshold = sheet.input("Threshold", 100_000, AMOUNT, "Keep it at or under the lowest deductible.");
    const frequency = sheet.input("Losses a year above it", 4.5, FACTOR);
    const alpha = sheet.input("Alpha", 1.6, FACTOR, "RE.MARKET_ALPHA() lists rules of thumb.");
    const step = sheet.input("Change in alpha to try", 0.2, FACTOR);

    sheet.section("Tower");
    const { table, cover, deductible, layer } = addTower(sheet, [
      [250_000, 250_000],
      [500_000, 500_000],
      [1e6, 1e6],
      [3e6, 2e6],
    ]);
    const priceAt = (tried: string) => `RE.PARETO_LAYER(${layer}, ${tried}, ${threshold}, ${frequency})`;
    const hits = table.spill(
      "Hits a year",
      `RE.PARETO_FREQ(${deductible}, ${alpha}, ${threshold}, ${frequency})`,
      FINE_FACTOR,
    );
    table.each("Return period", (at) => `1/${at(hits)}`, "0.0");
    const loss = table.spill("Expected loss", priceAt(`${alpha}`), AMOUNT, "result");
    table.each("Loss on line", (at) => `${at(loss)}/${at(cover)}`, FINE_RATE);

    sheet.section("Expected loss at other alphas");
    const tried = sheet.layers(4);
    tried.spill("Lower alpha", priceAt(`${alpha}-${step}`), AMOUNT);
    tried.each("Your alpha", (at) => `${at(loss)}`, AMOUNT);
    tried.spill("Higher alpha", priceAt(`${alpha}+${step}`), AMOUNT);
    sheet.chart("Expected loss at three alphas", tried);

    sheet.section(
      "Extrapolation",
      "From a price that you trust for layer 1, such as its burning cost, to the layers above.",
    );
    const known = sheet.input("Expected loss of layer 1", 160_000, AMOUNT);
    const from = `${known}, ${cover.at(0)}, ${deductible.at(0)}`;
    sheet.layers(4).spill("Expected loss", `RE.XL_EXTRAPOLATE(${from}, ${layer}, ${alpha})`, AMOUNT, "result");
  },
};
