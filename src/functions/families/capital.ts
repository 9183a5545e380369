import { allocateCapital, ALLOCATION_PRINCIPLES } from "../../core/capital/allocation";
import { sstCapitalInSteps, technicalPremium } from "../../core/capital/cost-of-capital";
import { acceptableShares, catLoading } from "../../core/capital/margins";
import { MEASURES, Outcomes, scenarioTotals } from "../../core/capital/risk-measure";
import { each, fullList, inSteps, number, option, optional, optionalKeepingZero } from "../worksheet/arguments";
import { define, type Family } from "../worksheet/define";
import { List } from "../worksheet/lists";
import { frequency, severity } from "../worksheet/models";
import { scenarios } from "../worksheet/scenarios";

const level = optional(number("The probability level of a quantile or tvar. Default: 0.99."));
const riskFree = number("The risk-free interest rate, such as 3%.");
const costOfCapital = "The yearly return wanted on capital, over the risk-free rate.";

/** Synthetic; the totals are 30, 40, 50, 60 and 120. */
const SCENARIOS = [
  [10, 20],
  [10, 30],
  [30, 20],
  [20, 40],
  [90, 30],
];

const CAT_LOADING = define({
  name: "CAT_LOADING",
  summary:
    "The loading on line of a Cat XL layer: its part of the margin of the reinsurer's whole portfolio in that peril.",
  notes:
    "Bernegger's covariance rule, Antal (4.22): margin·(ξ·p + E[(Z − ξ)⁺])/E[Z²], where p = lossOnLine/frequency and " +
    "the portfolio's event loss Z exceeds ξ with probability p. Multiply by the cover for the amount.",
  args: {
    lossOnLine: each(number("The layer's expected loss over its cover.")),
    margin: each(number("The margin that the whole portfolio must earn.")),
    frequency: each(frequency("The yearly number of events: a Poisson mean, or model text.")),
    portfolioSeverity: severity("The portfolio's loss from one event: model text, or a range of losses."),
  },
  // Half of the events cost 300: 50·(300/2)/E[Z²], with E[Z²] = 50,000.
  example: { args: [0.1, 50, 0.2, [100, 300]], result: 0.15 },
  run: (v) => catLoading(v.lossOnLine, v.margin, { frequency: v.frequency, severity: v.portfolioSeverity }),
});

const OPTIMAL_SHARE = define({
  name: "OPTIMAL_SHARE",
  summary:
    "The lowest and highest acceptable share of a treaty at a given premium, as a row. The highest earns the most.",
  notes: "The shares a, up to 1, with a·expectedLoss + factor·a²·variance + costs ≤ a·premium; Antal (4.24).",
  args: {
    premium: number("The premium for 100%."),
    expectedLoss: number("The expected loss for 100%."),
    variance: number("The variance of the year's loss for 100%."),
    factor: number("The factor of the variance principle."),
    costs: number("The costs of writing the treaty, whatever the share."),
  },
  // 1,000·a² − 500·a + 40 has the roots 0.1 and 0.4.
  example: { args: [1500, 1000, 4e6, 0.00025, 40], result: [[0.1, 0.4]] },
  run(values) {
    const { lowest, highest } = acceptableShares(values);
    return [[lowest, highest]];
  },
});

const RISK_MEASURE = define({
  name: "RISK_MEASURE",
  summary: "A risk measure of the row totals of equally likely scenarios.",
  notes:
    "quantile is the lower quantile, without interpolation; tvar is the mean of the worst 1 − level of the " +
    "scenarios; sd is that of a population. The centred measures subtract the mean; Antal 3.2.1.",
  args: { scenarios, measure: option("The risk measure.", MEASURES), level: each(level) },
  example: { args: [SCENARIOS, "tvar", 0.6], result: 90 },
  cancelable: true,
  run: ({ scenarios, measure, level }, once) =>
    once(() => new Outcomes(scenarioTotals(scenarios))).measure(measure, level),
});

const ALLOCATE_CAPITAL = define({
  name: "ALLOCATE_CAPITAL",
  summary: "The capital of each unit, as a row that adds up to the risk measure of the whole, or to a given total.",
  notes:
    "euler takes the derivative of the measure by each unit's volume, and scenarios tied at the quantile share " +
    "equally; covariance, each unit's covariance with the whole; with-without, what the measure loses without the " +
    "unit; marginal, what it gains from 10% more of it. Antal 3.2.3.",
  args: {
    scenarios,
    principle: option("The allocation principle.", ALLOCATION_PRINCIPLES),
    measure: optional(option("The risk measure. Default: centred-tvar.", MEASURES)),
    level,
    total: optional(number("The amount to divide, such as a margin. Default: the measure.")),
  },
  example: { args: [SCENARIOS, "euler", "centred-tvar", 0.6], result: [[23, 7]] },
  cancelable: true,
  *run(values) {
    return [yield* allocateCapital(values.scenarios, values.principle, values)];
  },
});

const SST_CAPITAL = define({
  name: "SST_CAPITAL",
  summary:
    "The target capital of the Swiss Solvency Test: a year's 99% expected shortfall plus the market value margin.",
  notes:
    "The expected shortfall of capitalNow − capitalInOneYear/(1 + riskFree), not centred, plus " +
    "costOfCapital·Σ futureCapital(t)/(1 + riskFree)^t for t from 1; Antal (3.2) and (3.3).",
  args: {
    capitalNow: number("The risk-bearing capital today."),
    capitalInOneYear: inSteps(
      "The risk-bearing capital a year on, in equally likely scenarios. Trailing blanks or zeros are an error.",
      function* (cells) {
        const numbers = yield* new List(cells).all().numbersInSteps();
        if (numbers.at(-1) !== 0) return numbers;
        return cells.refuse(
          cells.length - 1,
          "ends the list, where a blank would count as ruin. Select no blanks, and move a true 0 up",
        );
      },
    ),
    futureCapital: fullList("The capital that the run-off needs in years 1, 2 and so on."),
    riskFree: optional({ ...riskFree, help: `${riskFree.help} Default: 0.` }),
    costOfCapital: optionalKeepingZero(number(`${costOfCapital} Default: 6%. A blank is 0.`), 0.06),
  },
  example: { args: [1000, [1100, 1050, 900, 600], [200, 100]], result: 418 },
  run: (values) => sstCapitalInSteps({ ...values, futureCapital: values.futureCapital.all().numbers }),
});

const PREMIUM_ROWS = [
  ["premium", "premium"],
  ["commission", "commission"],
  ["claims", "claims"],
  ["acquisition", "acquisition"],
  ["runoff", "runoff"],
  ["capital cost", "capitalCost"],
  ["tax", "tax"],
  ["asset fees", "assetFees"],
  ["economic profit", "profit"],
] as const;

const orZero = (help: string) => optional(number(`${help} Default: 0.`));

const TECHNICAL_PREMIUM = define({
  name: "TECHNICAL_PREMIUM",
  summary:
    "The premium that pays for claims, costs, capital and tax, with its parts as labelled rows of present values.",
  notes:
    "Antal, chapter 4. The premium comes at the start. With K = Σ capital·(share unpaid at the start of year " +
    "t)/(1 + riskFree)^t, the capital cost is costOfCapital·K and the fees are assetFeeRate·K. Tax is due on the " +
    "premium less commission, claims, costs and fees, plus riskFree·K.",
  args: {
    expectedLoss: number("The expected loss, undiscounted."),
    payout: fullList("The shares of the loss that are paid at the ends of years 1, 2 and so on. They add up to 100%."),
    riskFree,
    capital: number("The capital allocated at the start. It is released as the loss is paid."),
    costOfCapital: number(costOfCapital),
    commissionRate: orZero("Commission and brokerage, as a share of the premium."),
    acquisitionCost: orZero("The present value of the costs of writing the treaty."),
    runoffCost: orZero("The present value of the costs of running it off."),
    taxRate: orZero("The tax rate on profit."),
    assetFeeRate: orZero("The yearly fee for managing the capital, as a share of it."),
    profit: orZero("The economic profit wanted, after tax and the cost of capital."),
  },
  // K is 1,000, so 70 must be left after a tax of 20% on the result and on interest of 50.
  example: {
    args: [840, 1, 0.05, 1050, 0.07, 0.1, null, null, 0.2],
    result: PREMIUM_ROWS.map(([label], i) => [label, [1000, 100, 800, 0, 0, 70, 30, 0, 0][i]]),
  },
  run(values) {
    const parts = technicalPremium({ ...values, payout: values.payout.all().numbers });
    return PREMIUM_ROWS.map(([label, part]) => [label, parts[part]]);
  },
});

export const CAPITAL: Family = {
  title: "Capital",
  functions: [CAT_LOADING, OPTIMAL_SHARE, RISK_MEASURE, ALLOCATE_CAPITAL, SST_CAPITAL, TECHNICAL_PREMIUM],
};
