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

/** Treaty years from 1 July, with losses from 2 July 2019 to 14 February 2024, as at 31 March 2024. */
export const JULY = {
  ...PLAIN,
  inception: 45_474,
  asAt: 45_382,
  losses: PLAIN.losses.map(({ amount }, i) => ({ amount, date: 43_648 + Math.floor(28.6 * i) })),
  rateChanges: [
    { date: 44_256, change: 0.08 },
    { date: 2023, change: -0.03 },
  ],
};

export const PARTS = {
  volume: "premiums",
  parts: [
    {
      name: "=Commercial",
      table: { kind: "profile", sumsInsured: [1e6, 4e6, 9e6], premiums: [3e7, 2e7, 6e6] },
      lossRatio: 0.55,
      curve: 3,
    },
    {
      table: { kind: "profile", sumsInsured: [8e6, 3e7], premiums: [2e7, 1e7], lossRatios: [0.5, 0.7], curves: [4, 5] },
    },
    { frequency: 0.3, severity: "pareto(threshold=1000000, alpha=1.8)" },
  ],
};
