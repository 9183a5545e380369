import { isYear } from "../../cells/years";
import { MOST_LOSSES } from "../../core/checks";
import { towerScenarios } from "../../core/simulation/tower-scenarios";
import { asIfYears } from "../../core/treaty/as-if-years";
import { limitList, list, lossList, number, optional, readLimit } from "../worksheet/arguments";
import { dateList, readNumberedYear, readYear } from "../worksheet/dates";
import { define, type Family } from "../worksheet/define";
import { frequency, pricedSeverity } from "../worksheet/models";
import { atMost } from "./list-limit";
import { aad, aal, cover, deductible, layersIn, rates, reinstatements, seed } from "./terms";

/** Beside a full column of losses, a table of more years would take over 500 MB. */
const MOST_YEARS = 250_000;
/** More than any programme has. Every loss goes through each. */
const MOST_LAYERS = 1000;

const YEARS_HEADER = ["year", "losses", "layer loss", "recovery", "reinstatement premium"];

const AS_IF_YEARS = define({
  name: "AS_IF_YEARS",
  summary: "What a treaty would have paid in each past year, as a table with a row for every year.",
  notes:
    "The columns are the year, the number of losses in the layer, their loss to it, the recovery after aad and the " +
    "year's limit, and the reinstatement premium as a share of the premium. It also takes the years of RE.SIMULATE.",
  args: {
    losses: atMost(MOST_LOSSES, lossList("The losses, at the cost level of the year to price.")),
    lossYears: dateList("The year of each loss or, where years are calendar years, its date."),
    years: atMost(MOST_YEARS, dateList("All years observed, the loss-free ones too.")),
    cover,
    deductible,
    reinstatements,
    rates,
    aad,
    aal,
  },
  example: {
    args: [[15, 27, 45], [2021, 2021, 2023], [2021, 2022, 2023], 20, 10, 1, 1],
    result: [YEARS_HEADER, [2021, 2, 22, 22, 1], [2022, 0, 0, 0, 0], [2023, 1, 20, 20, 1]],
  },
  cancelable: true,
  *run(values) {
    const years = values.years.filled(readNumberedYear).numbers;
    yield 0.3;
    const losses = values.losses.losses();
    const lossYears = losses.match(values.lossYears, years.every(isYear) ? readYear : readNumberedYear);
    yield 0.6;
    const rows = asIfYears(losses.numbers, lossYears, years, values);
    yield 0.9;
    return [
      YEARS_HEADER,
      ...rows.map((row) => [row.year, row.count, row.loss, row.recovery, row.reinstatementPremium]),
    ];
  },
});

const TOWER_SCENARIOS = define({
  name: "TOWER_SCENARIOS",
  summary: "Simulated years through a tower, as a table: each layer's recovery, and what the cedant retains.",
  notes:
    "The losses are those of RE.SIMULATE with the same seed. Every year has a row, which adds up to its gross loss, so " +
    "RE.RISK_MEASURE and RE.ALLOCATE_CAPITAL take the table whole or by columns.",
  args: {
    frequency: frequency(),
    severity: pricedSeverity,
    covers: atMost(MOST_LAYERS, limitList('The cover of each layer, or "unlimited". The layers must not overlap.')),
    deductibles: atMost(MOST_LAYERS, list("The deductible of each layer.")),
    years: number("The number of years to simulate."),
    aads: optional(list("The annual aggregate deductible of each layer, or one for all. Default: none.")),
    aals: optional(limitList('The annual aggregate limit of each layer, or one for all. Default: "unlimited".')),
    seed,
  },
  // RE.SIMULATE draws 1,890.92 in the first year and 1,082.59 in the third.
  example: {
    args: [1.5, "pareto(threshold=1000, alpha=2)", 500, 1000, 3],
    result: [
      ["layer 1", "retained"],
      [500, 1390.91838021],
      [0, 0],
      [82.58835369, 1000],
    ],
  },
  cancelable: true,
  *run(values) {
    const { rows, layers } = layersIn(values);
    const [aads, aals] = [
      values.aads && rows.matchOneOrEach(values.aads),
      values.aals && rows.matchOneOrEach(values.aals, readLimit),
    ];
    const tower = layers.map((layer, i) => ({ ...layer, aad: aads?.[i], aal: aals?.[i] || Infinity }));
    const scenarios = yield* towerScenarios(values, tower, values.years, values.seed);
    return [[...tower.map((_, i) => `layer ${i + 1}`), "retained"], ...scenarios];
  },
});

export const TREATY_YEARS: Family = { title: "Treaties year by year", functions: [AS_IF_YEARS, TOWER_SCENARIOS] };
