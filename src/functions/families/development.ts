import { checkWhole } from "../../core/checks";
import { chainLadder, EARLY_ZEROS } from "../../core/development/chain-ladder";
import { claimTriangle, TRIANGLE_MEASURES } from "../../core/development/claim-triangle";
import { ZEROS } from "../../core/development/claims";
import { ibnerFactors } from "../../core/development/ibner";
import { CLAUSE_BASES, CLAUSES, indexClause } from "../../core/development/index-clause";
import { layerPayout } from "../../core/development/layer-payout";
import { onLevel, PREMIUM_BASES } from "../../core/development/on-level";
import { schnieper } from "../../core/development/schnieper";
import { NoAnswerError } from "../../core/errors";
import { each, fullList, list, number, only, option, optional } from "../worksheet/arguments";
import { dateList, readYear } from "../worksheet/dates";
import { define, type Family } from "../worksheet/define";
import { pricedSeverity } from "../worksheet/models";
import {
  readClaims,
  readLinks,
  readTriangle,
  TRIANGLE_LIMITS,
  VALUATION_LIMITS,
  volumesBeside,
  yearsIn,
} from "./claim-tables";
import { atMost } from "./list-limit";
import { readChange, readPremiumYear } from "./premium-years";
import { cover, deductible } from "./terms";

/** Of rate changes or payments: days for 270 years, and worked through in a tenth of a second. */
const MOST_STEPS = 100_000;

const year = (help: string) => each({ help, read: only(readYear) });
const tail = optional(
  number("The factor for all development after the last age, such as 1.05; at least 0.5. Default: 1."),
  1,
);
const zeros = optional(
  option(
    "What a blank or 0 after an amount means: the last amount stands, or the claim fell away. Default: an error.",
    ZEROS,
  ),
);
const claims = {
  valuations: list(
    "The incurred amounts: a row for each claim, a column for each valuation. Blank before a claim is known.",
  ),
  lossYears: dateList("The year or date of each claim's loss."),
  valuationYears: dateList("The year or date of each column, in consecutive years."),
};

/** Synthetic: two claims of 2023 and one of 2024, valued at three year ends. */
const CLAIMS = [
  [
    [100, 150, 180],
    [0, 50, 80],
    [0, 200, 250],
  ],
  [2023, 2023, 2024],
  [[2023, 2024, 2025]],
];

const ON_LEVEL = define({
  name: "ON_LEVEL",
  summary: "The factor that brings a year's premium to the latest rate level.",
  notes:
    "The latest level over the year's average one, with business written evenly. Multiply the year's volume by it. " +
    "A year is named by the calendar year in which it starts, and 2010.5 is the middle of that year, whatever startMonth is.",
  args: {
    years: each({ help: "The year of the premium, or a date in it.", read: only((cell) => cell) }),
    changeDates: dateList("When each rate change took effect: a date, or a year with its fraction, such as 2010.5."),
    changes: atMost(MOST_STEPS, list("Each change: 5% or 0.05 for five percent more.")),
    basis: optional(option("What the premiums are. Default: written.", PREMIUM_BASES), "written"),
    termMonths: optional(number("The length of a policy, for earned premiums. Default: 12."), 12),
    startMonth: optional(
      number(
        "The month in which years start, such as 4 for April. Default: 1, but a year written 2016/17 needs it beside dates.",
      ),
    ),
  },
  example: { args: [[2021, 2022, 2023], 2022.5, 0.1], result: [[1.1], [1.1 / 1.05], [1]] },
  run({ years, changeDates, changes, basis, termMonths, startMonth }, once) {
    const { haveDates, ...steps } = once(() => {
      if (startMonth !== undefined) checkWhole("startMonth", startMonth, 1, 12);
      const given = changes.nonZero();
      const times = given.each(given.beside(changeDates, (cells, index) => readChange(cells, index, startMonth)));
      return {
        changes: given.numbers,
        changeDates: times.map(({ time }) => time),
        haveDates: times.some(({ isDate }) => isDate),
      };
    });
    return onLevel(readPremiumYear(years, startMonth, haveDates), { ...steps, basis, termMonths });
  },
});

const IBNER = define({
  name: "IBNER",
  summary: "The factor to ultimate of a loss year's known claims, for the development argument of RE.AS_IF.",
  notes:
    "The links from the year's present age on, times tail. A link is Σ next amount/Σ amount over the claims valued at " +
    "both ages, so late claims are not in it: allow for them in the volumes. Never use it with the chain-ladder factor " +
    "of an amount triangle, which holds this growth already. One factor for all claims understates high layers, since " +
    `claims scatter around it. ${VALUATION_LIMITS}`,
  args: { ...claims, years: year("The loss year whose factor is wanted."), tail, zeros },
  // Age 1 to 2: 400/300. Age 2 to 3: 260/200.
  example: { args: [...CLAIMS, [2023, 2024, 2025]], result: [[1], [1.3], [1.3 * (4 / 3)]] },
  run(values, once) {
    const factorOf = once(() => {
      const [valued, nameOf] = readClaims(values);
      return ibnerFactors(valued, values.tail, nameOf);
    });
    return factorOf(values.years);
  },
});

const CLAIM_TRIANGLE = define({
  name: "CLAIM_TRIANGLE",
  summary: "A layer's development triangle from claims' valuations: a row for each year, a column for each age.",
  notes:
    "amount is the layer's losses and count the claims above the deductible, both cumulative, for RE.CHAIN_LADDER. new " +
    "is the losses of claims that were not in the layer a year before, and decrease the fall of those that were, for " +
    "RE.SCHNIEPER. Bring the valuations to one cost level first. Excel sends blanks as 0, so a blank or 0 after an " +
    `amount is an error until zeros says what it means. ${VALUATION_LIMITS}`,
  args: {
    ...claims,
    years: dateList("The consecutive loss years of the rows, loss-free ones too."),
    cover,
    deductible,
    measure: optional(option("Default: amount.", TRIANGLE_MEASURES), "amount"),
    zeros,
  },
  example: {
    args: [...CLAIMS, [2023, 2024, 2025], 150, 60],
    result: [
      [40, 90, 140],
      [140, 150, ""],
      [0, "", ""],
    ],
  },
  run(values) {
    const [valued, nameOf] = readClaims(values);
    const rows = claimTriangle(valued, yearsIn(values.years), values, values.measure, nameOf);
    return rows.map((row) => rows[0].map((_, age) => row.at(age) ?? ""));
  },
});

const LADDER_HEADER = ["age", "latest", "factor to ultimate", "share reported", "ultimate"];
const NO_LINK = new NoAnswerError(
  "triangle has an age at which the amounts start from 0, fall to it or were not recorded. Select that link in links, " +
    "or use RE.SCHNIEPER or a lower deductible.",
);

const CHAIN_LADDER = define({
  name: "CHAIN_LADDER",
  summary: "Each year of a cumulative triangle taken to its ultimate, as a table with a row for each year.",
  notes:
    "A link is Σ next/Σ this over the years that have both. Volumes times the share reported make RE.BURNING_COST the " +
    "Cape Cod estimate. The factors of an amount triangle already hold the growth of known claims: with RE.IBNER as " +
    "well, that is counted twice. Excel sends blanks as 0, so the latest diagonal is taken to run through the first " +
    `cell of the last row, or to be the last later one on which most cells are not 0. Rows may also ` +
    `each end several cells earlier, as years do by quarterly ages. ${TRIANGLE_LIMITS}`,
  args: {
    triangle: list(
      "Cumulative: a row for each year, oldest first, and a column for each age. No years, ages or totals.",
    ),
    tail,
    early: optional(
      option(
        "What the zeros before the first diagonal with an amount are: missing ones are in no link. Needed where two or more diagonals are 0 and no later cell is.",
        EARLY_ZEROS,
      ),
    ),
    latest: optional(number("Each link uses at most so many of the latest years. Default: all.")),
    links: optional(list("A row of selected links, from age 1 to 2 on. A blank or 0 is the computed link.")),
  },
  example: {
    args: [
      [
        [100, 150],
        [120, 0],
      ],
    ],
    result: [LADDER_HEADER, [2, 150, 1, 1, 150], [1, 120, 1.5, 2 / 3, 180]],
  },
  run({ triangle, tail, early, latest, links }) {
    const years = chainLadder(readTriangle(triangle), tail, {
      early,
      latest,
      links: links && readLinks(links, triangle),
    });
    return [
      LADDER_HEADER,
      ...years.map((row) =>
        [row.age, row.latest, row.factor, row.shareReported, row.ultimate].map((value) => value ?? NO_LINK),
      ),
    ];
  },
});

const SCHNIEPER = define({
  name: "SCHNIEPER",
  summary: "A layer's expected ultimate loss, with late claims and the development of known ones kept apart.",
  notes:
    "New losses arrive at each age in proportion to the volume, and what is in the layer then changes by a share at each " +
    "later age. So a young year without losses is no obstacle. There is no tail beyond the last age. The last row is " +
    `the year at age 1 even if it is blank and has no volume, so select no rows too many. ${TRIANGLE_LIMITS}`,
  args: {
    newLosses: list("Incremental, by year and age: the losses of claims new to the layer. The last row is at age 1."),
    decreases: list("Incremental, in the same shape: the fall of the claims that were in it. A rise is negative."),
    volumes: list("The volume of each year, at today's rates and not reduced for late claims."),
    targetVolume: number("The volume of the year to price."),
  },
  // 40/200 at age 1 grows by half, and 20/100 arrives at age 2.
  example: {
    args: [
      [
        [10, 20],
        [30, 0],
      ],
      [
        [0, -5],
        [0, 0],
      ],
      [100, 100],
      120,
    ],
    result: 60,
  },
  *run({ newLosses, decreases, volumes, targetVolume }) {
    const [added, released] = [newLosses, decreases].map(readTriangle);
    return schnieper(added, released, yield* volumesBeside(newLosses, volumes), targetVolume);
  },
});

const RATIOS = "the index at the payment over the base index, such as 1.06.";
const clauseTerms = {
  clause: optional(
    option("From the margin on, franchise takes the whole rise and severe only the excess. Default: full.", CLAUSES),
  ),
  margin: optional(number("For franchise and severe: the rise from which the clause applies, such as 10%.")),
  basis: optional(option("Each payment at its own index (the default), or all at that of the last.", CLAUSE_BASES)),
};

const INDEX_CLAUSE = define({
  name: "INDEX_CLAUSE",
  summary: "The factor by which an index clause raises cover and deductible, for one claim or a payment pattern.",
  notes:
    "The payments over their sum at the base index. Multiply cover, deductible, AAD and AAL by it, and leave the losses " +
    "as the nominal amounts that will be paid.",
  args: {
    payments: atMost(MOST_STEPS, fullList("Each payment, or the share paid in each year.")),
    indexRatios: list(`For each payment, ${RATIOS}`),
    ...clauseTerms,
  },
  example: {
    args: [
      [110, 240],
      [1.1, 1.2],
    ],
    result: 350 / 300,
  },
  run(values) {
    const payments = values.payments.all();
    return indexClause(payments.numbers, payments.match(values.indexRatios), values);
  },
});

const LAYER_PAYOUT = define({
  name: "LAYER_PAYOUT",
  summary: "The share of a layer's expected loss that is paid in each year, as a column.",
  notes:
    "Every loss is paid by the same shares, and the layer pays once they pass its deductible, so later than the cedant. " +
    "Give cover and deductible as the slip has them: the clause is applied here. For discounting and RE.TECHNICAL_PREMIUM.",
  args: {
    severity: pricedSeverity,
    cover,
    deductible,
    payout: atMost(
      MOST_STEPS,
      fullList("The share of a ground-up loss that is paid in each year. They add up to 100%."),
    ),
    indexRatios: optional(list(`Under an index clause, for each year: ${RATIOS}`)),
    ...clauseTerms,
  },
  // At alpha 2, a share p of every loss gives the layer p² of its loss.
  example: { args: ["pareto(threshold=1000, alpha=2)", 3000, 2000, [0.5, 0.3, 0.2]], result: [[0.25], [0.39], [0.36]] },
  cancelable: true,
  *run(values) {
    const payout = values.payout.all();
    const ratios = values.indexRatios && payout.match(values.indexRatios);
    return (yield* layerPayout(values.severity, values, payout.numbers, ratios, values)).map((share) => [share]);
  },
});

export const DEVELOPMENT: Family = {
  title: "Development and long tails",
  functions: [ON_LEVEL, IBNER, CLAIM_TRIANGLE, CHAIN_LADDER, SCHNIEPER, INDEX_CLAUSE, LAYER_PAYOUT],
};
