import { AMOUNT, FACTOR, FINE_RATE, RATE } from "../builder/formats";
import type { Ref } from "../builder/ref";
import type { Sheet } from "../builder/sheet";
import { addAnnualLimit, addTower, type Example } from "./example";

const LEDGER_COLUMNS = 5;

/** The frequency and the severity, as two arguments. */
function paretoModel(sheet: Sheet): string {
  sheet.section("Model", "Any other severity can take the place of the Pareto: a fit, or a risk profile's.");
  const threshold = sheet.input("Threshold", 1e6, AMOUNT, "Keep it at or under the lowest deductible.");
  const frequency = sheet.input("Losses a year above it", 0.5, FACTOR);
  const alpha = sheet.input("Alpha", 1.2, FACTOR);
  return `${frequency}, ${sheet.figure("Severity", `RE.PARETO(${threshold}, ${alpha})`)}`;
}

export const REINSTATEMENTS_AND_SLIDES: Example = {
  title: "Reinstatements and slides",
  summary: "Base premiums under paid reinstatements, a slide, and one year's ledger.",
  widths: [36, 17, 17, 17, 17, 23, 17],
  fill(sheet) {
    const model = paretoModel(sheet);
    sheet.section("Tower");
    const { table, cover, deductible, layer } = addTower(sheet, [
      [1e6, 1e6],
      [3e6, 2e6],
      [5e6, 5e6],
    ]);
    const aad = table.inputs("AAD", [0, 0, 0], AMOUNT);
    const reinstatements = table.inputs("Reinstatements", [2, 2, 1]);
    const rates = table.inputs("Their rate", [1, 1, 1], "0%");
    const aal = addAnnualLimit(table, cover, reinstatements);

    sheet.section(
      "Reinstatements",
      "The premiums have no loading. With pro rata temporis a reinstatement brings in less.",
    );
    const prices = sheet.layers(3);
    const terms = `${model}, ${layer}, ${reinstatements}, ${rates}, ${aad}`;
    const aggregate = `${model}, ${layer}, ${aad}, ${aal}`;
    prices.spill("Expected loss", `RE.PANJER_AGG(${aggregate})`, AMOUNT);
    const premium = prices.spill("Base premium", `RE.REINST_PREMIUM(${terms})`, AMOUNT, "result");
    prices.spill("Pro rata temporis", `RE.REINST_PREMIUM(${terms}, "time")`, AMOUNT);
    sheet.chart("Expected loss and base premium", prices);
    prices.each("Rate on line", (at) => `${at(premium)}/${at(cover)}`, FINE_RATE);
    prices.spill("P(exhausted)", `RE.PANJER_AGG(${aggregate}, "exhaust")`, FINE_RATE);

    const first = (column: Ref) => column.at(0);
    const firstLayer = `${first(cover)}, ${first(deductible)}`;
    sheet.section(
      "Layer 1 on a slide instead",
      "The premium is the year's loss times a factor, between a minimum and a maximum.",
    );
    const minimum = sheet.input("Minimum premium", 150_000, AMOUNT);
    const maximum = sheet.input("Maximum premium", 900_000, AMOUNT);
    const factor = sheet.input("Factor", 1.25, FACTOR);
    const slide = `${factor}, 0, ${first(aad)}, ${first(aal)}`;
    sheet.result(
      "Expected premium",
      `RE.SLIDE_PREMIUM(${model}, ${firstLayer}, ${minimum}, ${maximum}, ${slide})`,
      AMOUNT,
    );
    sheet.result(
      "Maximum that just pays the losses",
      `RE.SLIDE_MAXIMUM(${model}, ${firstLayer}, ${minimum}, , ${slide})`,
      AMOUNT,
    );

    sheet.section("One year of layer 1", "Four losses in the order in which they happened.");
    const year = sheet.table("Claim", ["First", "Second", "Third", "Fourth"]);
    const losses = year.inputs("Loss", [1_400_000, 2_600_000, 1_900_000, 3_100_000], AMOUNT);
    const ledger = `RE.REINST_LEDGER(${losses}, ${firstLayer}, ${first(reinstatements)}, ${first(rates)}, ${first(aad)}, ${first(premium)})`;
    // The ledger brings its own headings, so its formula stands among those of the table.
    year.spilled({ formula: ledger }, AMOUNT);
    for (let column = 1; column < LEDGER_COLUMNS; column++) year.spilled({ spilled: true }, AMOUNT);
  },
};

export const TECHNICAL_PREMIUM: Example = {
  title: "Technical premium",
  summary: "From a layer's expected loss to a premium that pays for costs, capital and tax.",
  fill(sheet) {
    const model = paretoModel(sheet);
    sheet.section("Layer");
    const cover = sheet.input("Cover", 3e6, AMOUNT);
    const deductible = sheet.input("Deductible", 2e6, AMOUNT);
    const aad = sheet.input("Annual aggregate deductible", 0, AMOUNT);
    const aal = sheet.input("Annual aggregate limit", 9e6, AMOUNT);
    const aggregate = `${model}, ${cover}, ${deductible}, ${aad}, ${aal}`;
    const loss = sheet.figure("Expected loss", `RE.PANJER_AGG(${aggregate})`, AMOUNT);

    sheet.section("Capital");
    const level = sheet.input("Level", 0.99, RATE);
    const tail = sheet.figure("Tail value at risk", `RE.PANJER_AGG(${aggregate}, "tvar", ${level})`, AMOUNT);
    const share = sheet.input(
      "Share left after diversification",
      0.2,
      "0%",
      "RE.ALLOCATE_CAPITAL gives it from scenarios.",
    );
    const capital = sheet.figure("Capital", `${share}*(${tail}-${loss})`, AMOUNT);

    sheet.section("Costs");
    const riskFree = sheet.input("Risk-free rate", 0.03, RATE);
    const costs = [
      sheet.input("Cost of capital", 0.07, RATE, "Over the risk-free rate."),
      sheet.input("Commission and brokerage", 0.1, RATE),
      sheet.input("Acquisition cost", 8000, AMOUNT),
      sheet.input("Run-off cost", 4000, AMOUNT),
      sheet.input("Tax rate", 0.2, RATE),
      sheet.input("Asset management fee", 0.002, RATE),
      sheet.input("Economic profit wanted", 10_000, AMOUNT),
    ];

    sheet.section("Payout", "The shares add up to 100%.");
    const pattern = sheet.table(
      "Paid at the end of",
      [1, 2, 3, 4, 5, 6].map((year) => `Year ${year}`),
    );
    const payout = pattern.inputs("Share", [0.3, 0.3, 0.2, 0.1, 0.1, 0], "0%");

    sheet.section("Premium", "Present values. The parts add up to the premium.");
    const formula = `RE.TECHNICAL_PREMIUM(${loss}, ${payout}, ${riskFree}, ${capital}, ${costs.join(", ")})`;
    const parts = sheet.table("Part", [{ formula }, ...new Array<null>(8).fill(null)]);
    const values = parts.spilled("Present value", AMOUNT);
    const premium = values.at(0);
    parts.each("Of premium", (at) => `${at(values)}/${premium}`, RATE);
    sheet.section("Quote");
    sheet.result("Technical premium", `${premium}`, AMOUNT);
    sheet.result("Rate on line", `${premium}/${cover}`, FINE_RATE);
    sheet.figure("Expected loss ratio", `${loss}/${premium}`, RATE);
  },
};
