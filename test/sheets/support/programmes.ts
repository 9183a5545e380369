// Synthetic programmes for the tests of the sheets.
import CASES from "../../programme/programmes.json";
import { paretoLosses } from "../../programme/support";

export const WORKED = CASES.filter(({ refused }) => !refused);

export const YEARS = [2019, 2020, 2021, 2022, 2023];

export function lossesOf(count, seed = 7) {
  return paretoLosses(count, 1e6, 1.6, seed).map((amount, i) => ({ amount: Math.round(amount), year: YEARS[i % 5] }));
}

/** Experience alone. It opens no check. */
export const PLAIN = {
  year: 2024,
  volume: 100e6,
  index: 124,
  indexVolumes: true,
  years: YEARS.map((year, i) => ({ year, volume: (70 + 5 * i) * 1e6, index: 100 + 5 * i })),
  losses: lossesOf(60),
  reportingThreshold: 1e6,
  threshold: 1.3e6,
  layers: [
    { cover: 1e6, deductible: 2e6, aad: 5e5, reinstatements: 2, rates: [0.5, 1] },
    { cover: 4e6, deductible: 3e6, reinstatements: 1, rates: [1], offered: 4e6 },
  ],
};

/** With every kind of input. */
export const FULL = {
  ...PLAIN,
  alpha: "bayes",
  split: 4e6,
  exposure: { frequency: 14, severity: "pareto(threshold=1000000, alpha=1.8)" },
  contagion: 0.02,
  payout: [0.5, 0.3, 0.2],
  riskFree: 0.03,
  indexClause: { rate: 0.04, clause: "franchise", margin: 0.05 },
  brokerage: 0.1,
  layers: [{ ...PLAIN.layers[0], method: "bc-pareto", weight: 0.6, offered: 2e6 }],
};
