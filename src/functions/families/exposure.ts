import { catastropheModelInSteps } from "../../core/exposure/catastrophe";
import { combine } from "../../core/exposure/combine";
import { curveTable } from "../../core/exposure/curve-table";
import { eventTableModelInSteps } from "../../core/exposure/event-table";
import { policyModelInSteps } from "../../core/exposure/policies";
import { exposureModel, exposureRate } from "../../core/exposure/property";
import { each, fullList, limitList, list, optional } from "../worksheet/arguments";
import { define, type Family } from "../worksheet/define";
import { collectiveCells, modelCells } from "../worksheet/model-results";
import { modelList, readFrequencyAt } from "../worksheet/models";
import { readEventLosses, readEventTable } from "./event-tables";
import { shared } from "../../core/outcome";
import { LIABILITY } from "./liability";
import { atMost } from "./list-limit";
import { severitiesWith } from "./model-lists";
import { bandSizes, curves, lossRatios, premiums, prepared, readPolicies, readPropertyProfile } from "./profiles";
import { cover, deductible } from "./terms";

const property = { sumsInsured: bandSizes("The average sum insured of each band."), premiums, lossRatios, curves };
const layers = { cover: each(cover), deductible: each(deductible) };
const PARETO = "pareto(threshold=1000, alpha=2)";

const EXPOSURE_RATE = define({
  name: "EXPOSURE_RATE",
  summary: "The expected loss of a layer over a property risk profile.",
  notes:
    "The sum over the bands of premium·lossRatio·(G((D + C)/V) − G(D/V)), for the sum insured V and the exposure " +
    "curve G; Antal 4.1.2. The example is his profile.",
  args: { ...property, ...layers },
  example: {
    args: [
      [2.8e6, 7e6, 17e6, 54e6, 220e6],
      [303_421_440, 84_889_000, 95_744_000, 53_406_000, 55e6],
      0.7,
      3,
      20e6,
      10e6,
    ],
    result: 29771053.21414,
  },
  cancelable: true,
  *run(values, once) {
    const profile = once(() => shared(prepared(readPropertyProfile(values), exposureRate)));
    return yield* (yield* profile())(values.cover, values.deductible);
  },
});

const EXPOSURE_MODEL = define({
  name: "EXPOSURE_MODEL",
  summary: "A property risk profile as a frequency and a severity, side by side, ready for RE.PANJER_AGG.",
  notes:
    "Each band has premium·lossRatio/(sum insured·mean damage ratio) losses a year, from the ground up; Antal " +
    "4.1.2. A long severity continues down its column. At most 10,000 bands.",
  args: property,
  example: {
    args: [1e6, 200_000, 0.5, "discrete(amounts=[0.5])"],
    result: [[0.2, "scale(severity=discrete(amounts=[0.5]), factor=1000000)"]],
  },
  *run(values) {
    return yield* collectiveCells(yield* prepared(readPropertyProfile(values), exposureModel));
  },
});

/** A table is checked in one step, which for so many rows takes a fifth of a second. */
const MOST_CURVE_ROWS = 100_000;

const CURVE_TABLE = define({
  name: "CURVE_TABLE",
  summary: "The severity behind a table of exposure factors or increased limit factors, read linearly from (0, 0).",
  notes:
    "Its limited mean is proportional to the table. It has no loss beyond the last amount, so a policy limit beyond " +
    "the table adds nothing. A value that dents the table by at most one unit of the last decimal is raised; a " +
    "deeper dent is an error.",
  args: {
    amounts: atMost(
      MOST_CURVE_ROWS,
      fullList(
        "The damage ratios (1 is 100%) or limits. No loss exceeds the last: a policy limit beyond the table adds nothing.",
      ),
    ),
    values: list("The factor at each amount, in any unit."),
  },
  example: {
    args: [
      [1, 2, 4],
      [1, 1.5, 2],
    ],
    result: "discrete(amounts=[1, 2, 4], probabilities=[0.5, 0.25, 0.25])",
  },
  run({ amounts, values }) {
    const rows = amounts.all();
    return modelCells(curveTable(rows.numbers, rows.match(values)));
  },
});

const ONE_OR_EACH = "one for all policies, or one for each.";

const POLICY_MODEL = define({
  name: "POLICY_MODEL",
  summary: "Policies with attachments and shares as a frequency and a severity, side by side.",
  notes:
    "A policy pays share·min(limit, max(X − attachment, 0)), and its expected loss is premium·lossRatio. X is its " +
    "severity, or its value times the damage ratio of its curve. The frequency counts the losses that a policy pays. " +
    "Equal policies count as one; at most 10,000 different ones.",
  args: {
    limits: limitList(
      'The limit of each policy or band at 100%, or "unlimited". A blank or 0 beside a premium is an error.',
    ),
    premiums: list("The premium of each policy, for the share written."),
    lossRatios,
    severities: modelList(`The severity from the ground up; with values, a curve or Swiss Re c: ${ONE_OR_EACH}`),
    attachments: optional(list(`The policy's deductible or attachment at 100%: ${ONE_OR_EACH} Default: 0.`)),
    shares: optional(list(`The share written: ${ONE_OR_EACH} A blank is 100%.`)),
    values: optional(list(`The sum insured or PML at 100%, which a curve needs: ${ONE_OR_EACH}`)),
  },
  example: {
    args: [1000, 4000, 0.5, "discrete(amounts=[3000])", null, 0.25],
    result: [[8, "scale(severity=cap(severity=discrete(amounts=[3000]), limit=1000), factor=0.25)"]],
  },
  cancelable: true,
  *run(values) {
    return yield* collectiveCells(policyModelInSteps(...(yield* readPolicies(values))));
  },
});

const CAT_MODEL = define({
  name: "CAT_MODEL",
  summary: "A catastrophe event table as a frequency and a severity, side by side, ready for RE.PANJER_AGG.",
  notes:
    "An event's loss is the sum of its damage ratios times the sums insured; Antal 4.1.2. A long severity continues " +
    "down its column.",
  args: {
    rates: fullList("The yearly rate of each event or magnitude."),
    damageRatios: list("From 0 to 1: one row for each event, one column for each zone and class."),
    sumsInsured: fullList("The total sum insured for each column of damageRatios."),
  },
  example: {
    args: [
      [0.1, 0.025],
      [
        [0.01, 0.02],
        [0.25, 0.5],
      ],
      [4000, 1000],
    ],
    result: [[0.125, "discrete(amounts=[60, 1500], probabilities=[0.1, 0.025])"]],
  },
  *run({ rates, damageRatios, sumsInsured }) {
    const table = yield* readEventTable(rates, damageRatios, sumsInsured);
    return yield* collectiveCells(catastropheModelInSteps(...table));
  },
});

const ELT_MODEL = define({
  name: "ELT_MODEL",
  summary: "An event loss table with secondary uncertainty as a frequency and a severity, side by side.",
  notes:
    "An event's loss is its exposure times a beta with that mean and deviation, or the mean itself where the " +
    "deviation is 0. A long severity continues down its column. At most 250,000 events with a deviation.",
  args: {
    rates: list("The yearly rate of each event. A heading, and an event whose rate is blank or 0, are skipped."),
    means: list("The mean loss of each event."),
    sds: optional(list("Its standard deviation, or two columns (independent, correlated), which are added.")),
    exposures: optional(list("The most that it can cost. Needed where the deviation is above 0.")),
  },
  example: {
    args: [
      [0.25, 0.125],
      [50, 400],
      [20, 0],
      [100, 1000],
    ],
    result: [[0.375, "elt(rates=[0.25, 0.125], means=[50, 400], sds=[20, 0], exposures=[100, 1000])"]],
  },
  cancelable: true,
  *run(values) {
    return yield* collectiveCells(eventTableModelInSteps(...(yield* readEventLosses(values))));
  },
});

const COMBINE = define({
  name: "COMBINE",
  summary: "The sum of independent Poisson models, as a frequency and a severity side by side.",
  notes: "The frequencies add up, and weigh the severities. Stack whole models, and give the two columns.",
  args: {
    frequencies: modelList("The Poisson mean of each model."),
    severities: modelList("The model text of each severity. A long text continues in the cells below it."),
  },
  example: {
    args: [
      [2, 0.5],
      [PARETO, "gamma(shape=2, scale=900)"],
    ],
    result: [[2.5, `mixture(severities=[${PARETO}, gamma(shape=2, scale=900)], weights=[2, 0.5])`]],
  },
  *run(values) {
    const [severities, frequencies] = yield* severitiesWith(values.severities, values.frequencies, readFrequencyAt);
    return yield* collectiveCells(combine(frequencies, severities));
  },
});

export const EXPOSURE: Family = {
  title: "Exposure rating",
  functions: [EXPOSURE_RATE, EXPOSURE_MODEL, CURVE_TABLE, POLICY_MODEL, ...LIABILITY, CAT_MODEL, ELT_MODEL, COMBINE],
};
