import { slideMaximum, slidePremium } from "../../core/aggregate/slides";
import { each, fullList, limit, list, number, option, optional, type Argument } from "../worksheet/arguments";
import { define, type Family } from "../worksheet/define";
import { aad, aal, pricedLayer, reinstatements } from "./terms";
import { reinstatementPremium } from "../../core/aggregate/reinstatements";
import { TIMINGS } from "../../core/treaty/treaty";
import { isFree, isNil } from "../worksheet/headings";
import { aggregatePayoff } from "../../core/aggregate/payoff";

const rates: Argument<number[]> = {
  help:
    "The price of a reinstatement, as a share of the base premium; 0 is free. One column for all reinstatements, or " +
    "one for each. Rows are layers: even with layers across a row, a row of rates means one for each reinstatement.",
  broadcast: "rows",
  read: (cells) => Array.from(cells, (value, index) => (isNil(value) || isFree(value) ? 0 : cells.number(index))),
  fromNumber: (rate) => [rate],
};

const REINST_PREMIUM = define({
  name: "REINST_PREMIUM",
  summary: "The base premium of a layer with paid reinstatements, at which expected premiums equal expected losses.",
  notes:
    "Antal (4.6), to 1e-6. The year's limit is the smaller of aal and (reinstatements + 1)·cover. With timing time, a reinstatement is " +
    "also charged for the share of the year that is left, with loss dates independent and uniform over the year.",
  args: {
    ...pricedLayer,
    cover: each(limit('The cover C of "C xs D": the most that the layer pays for one loss.')),
    reinstatements: each(reinstatements),
    rates,
    aad: each(aad),
    timing: optional(option("Pro rata to the amount (the default), or to the time left as well.", TIMINGS), "amount"),
    aal: each(aal),
  },
  example: { args: [0.5, "pareto(threshold=100, alpha=1.2)", 100, 100, 2, 1], result: 24.50607520447, tolerance: 1e-6 },
  cancelable: true,
  run: (values) => reinstatementPremium(values, values),
});

const minimum = each(number("The minimum premium."));
const slideTerms = {
  factor: each(optional(number("What the year's loss is multiplied by, such as 100/75. Default: 1."), 1)),
  loading: each(optional(number("A fixed amount that is added. Default: 0."), 0)),
  aad: each(aad),
  aal: each(aal),
};

const SLIDE_PREMIUM = define({
  name: "SLIDE_PREMIUM",
  summary: "The expected premium of a slide: factor·loss + loading, held between a minimum and a maximum.",
  notes: "Antal (4.7) and (4.8), to 1e-6.",
  args: { ...pricedLayer, minimum, maximum: each(limit('The maximum premium, or "unlimited".')), ...slideTerms },
  example: {
    args: [6, "pareto(threshold=100, alpha=1.8)", 400, 100, 300, 1100, 1, 50],
    result: 595.7608267752,
    tolerance: 1e-6,
  },
  cancelable: true,
  run: (values) => slidePremium(values, values, values, values.maximum),
});

const SLIDE_MAXIMUM = define({
  name: "SLIDE_MAXIMUM",
  summary: "The maximum premium at which a slide's expected premium equals a target, by default the expected loss.",
  args: {
    ...pricedLayer,
    minimum,
    target: each(optional(number("The expected premium to reach. Default: the expected loss."))),
    ...slideTerms,
  },
  example: {
    args: [6, "pareto(threshold=100, alpha=1.8)", 400, 100, 200, null, 1.1],
    result: 858.0840293436,
    tolerance: 1e-6,
  },
  cancelable: true,
  run: (values) => slideMaximum(values, values, values, values.target),
});

const AGG_PAYOFF = define({
  name: "AGG_PAYOFF",
  summary:
    "The expected value of anything that depends on the year's loss: a corridor, a sliding or profit commission.",
  notes:
    "The payoff runs linearly through the points, and is constant beyond them. A total that is given twice is a jump, " +
    "with the first payoff at it and the second above it: totals {0;0} with payoffs {bonus;0} are a no-claims bonus. " +
    "Each segment's part holds to 1e-6, and that of a jump above 0 to 1e-4.",
  args: {
    ...pricedLayer,
    totals: fullList("Amounts of the year's loss after aad and aal, ascending."),
    payoffs: list("The payoff at each total."),
    aad: each(aad),
    aal: each(aal),
  },
  // A year without a loss has the chance 1/e.
  example: { args: [1, "pareto(threshold=100, alpha=1.2)", 100, 100, [0, 0], [50, 0]], result: 50 / Math.E },
  cancelable: true,
  run(values) {
    const totals = values.totals.all();
    return aggregatePayoff(values, values, totals.numbers, totals.match(values.payoffs));
  },
});

export const PREMIUMS: Family = {
  title: "Loss-dependent premiums",
  functions: [REINST_PREMIUM, SLIDE_PREMIUM, SLIDE_MAXIMUM, AGG_PAYOFF],
};
