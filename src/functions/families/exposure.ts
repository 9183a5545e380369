import { catastropheModelInSteps } from "../../core/exposure/catastrophe";
import { combine } from "../../core/exposure/combine";
import { curveTable } from "../../core/exposure/curve-table";
import { eventTableModelInSteps } from "../../core/exposure/event-table";
import { increasedLimitFactor, liabilityModel } from "../../core/exposure/liability";
import { policyModelInSteps } from "../../core/exposure/policies";
import { exposureModel, exposureRate } from "../../core/exposure/property";
import {
  riebesellAlpha,
  riebesellFactor,
  riebesellRate,
  riebesellSeverity,
  riebesellThreshold,
} from "../../core/exposure/riebesell";
import { whenPrepared } from "../../core/severity/prepare";
import { each, fullList, limit, list, number, optional, premiumList } from "../worksheet/arguments";
import { define, type Family } from "../worksheet/define";
import { collectiveCells, modelCells } from "../worksheet/model-results";
import { modelList, pricedSeverity, readFrequencyAt, severity } from "../worksheet/models";
import { readEventLosses, readEventTable } from "./event-tables";
import { severitiesWith } from "./model-lists";
import { bandSizes, curves, lossRatios, premiums, readPolicies, readProfile, readPropertyProfile } from "./profiles";
import { cover, deductible } from "./terms";

const property = { sumsInsured: bandSizes("The average sum insured of each band."), premiums, lossRatios, curves };
const layers = { cover: each(cover), deductible: each(deductible) };
const Z = "The rise in premium for twice the limit, such as 20%";
const z = number(`${Z}: above 0 and below 100%.`);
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
  run: (values, once) => once(() => exposureRate(readPropertyProfile(values)))(values.cover, values.deductible),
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
  run: (values) => collectiveCells(exposureModel(readPropertyProfile(values))),
});

const CURVE_TABLE = define({
  name: "CURVE_TABLE",
  summary: "The severity behind a table of exposure factors or increased limit factors, read linearly from (0, 0).",
  notes:
    "Its limited mean is proportional to the table. It has no loss beyond the last amount, so a policy limit beyond " +
    "the table adds nothing. A value that dents the table by at most one unit of the last decimal is raised; a " +
    "deeper dent is an error.",
  args: {
    amounts: fullList(
      "The damage ratios (1 is 100%) or limits. No loss exceeds the last: a policy limit beyond the table adds nothing.",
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
    limits: bandSizes('The limit of each policy or band at 100%, or "unlimited".'),
    premiums: premiumList("The premium of each policy, for the share written."),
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
  run: (values) => collectiveCells(policyModelInSteps(...readPolicies(values))),
});

const RIEBESELL_ILF = define({
  name: "RIEBESELL_ILF",
  summary: "The increased limit factor by Riebesell's rule: 1 + z for each doubling of the limit.",
  notes: "(limit/baseLimit)^log₂(1 + z); Mack and Fackler (1).",
  args: {
    limit: each(number("The limit to price.")),
    baseLimit: each(number("The limit whose factor is 1.")),
    z: each(z),
  },
  example: { args: [4e6, 1e6, 0.2], result: 1.44 },
  run: ({ limit, baseLimit, z }) => riebesellFactor(limit, baseLimit, z),
});

const RIEBESELL_ALPHA = define({
  name: "RIEBESELL_ALPHA",
  summary: "The alpha of the Pareto tail behind Riebesell's rule: 1 − log₂(1 + z).",
  args: { z: each(z) },
  example: { args: [0.2], result: 0.7369655941662 },
  run: ({ z }) => riebesellAlpha(z),
});

const RIEBESELL_RATE = define({
  name: "RIEBESELL_RATE",
  summary: "The expected loss of a layer over a liability profile, by Riebesell's rule.",
  notes:
    "A band with limit V keeps the share (D/V)^log₂(1 + z) of its losses under D; Mack and Fackler (3). The rule " +
    "holds only above a threshold, which RE.RIEBESELL_THRESHOLD gives.",
  args: {
    limits: bandSizes("The policy limit of each band."),
    premiums,
    lossRatios,
    z: list(`${Z}: one for all bands, or one for each.`),
    ...layers,
  },
  example: { args: [[1e6, 2e6, 5e6, 10e6], [4e6, 3e6, 2e6, 1e6], 0.65, 0.2, 3e6, 1.5e6], result: 591677.5370233 },
  cancelable: true,
  run(values, once) {
    const rate = once(() => {
      const { bands, ...profile } = readProfile(values.limits, values);
      return riebesellRate({ ...profile, limits: bands.numbers, z: bands.matchOneOrEach(values.z) });
    });
    return rate(values.cover, values.deductible);
  },
});

const RIEBESELL_THRESHOLD = define({
  name: "RIEBESELL_THRESHOLD",
  summary: "The amount above which a Pareto tail makes a severity follow Riebesell's rule.",
  notes:
    "The u of Mack and Fackler's theorem 2: 1 − u·P(X > u)/E[min(X, u)] = RE.RIEBESELL_ALPHA(z). Splice that " +
    "Pareto on at u. The severity must be continuous there.",
  args: { severity: severity(), z: each(z) },
  example: { args: ["lognormal(mu=-1.62, sigma=1.8)", 0.2], result: 5.185733848059 },
  cancelable: true,
  run: ({ severity, z }) => whenPrepared(severity, 0, Infinity, () => riebesellThreshold(severity, z)),
});

const RIEBESELL_SEVERITY = define({
  name: "RIEBESELL_SEVERITY",
  summary: "A severity that follows Riebesell's rule for every limit from a threshold up.",
  notes:
    "Mack and Fackler's theorem 1: a loss is 0, the threshold, or Pareto above it. Its mean is infinite, and it says " +
    "nothing about deductibles under the threshold.",
  args: {
    z,
    baseLimit: number("The standard limit."),
    baseMean: number("The mean loss under the standard limit."),
    threshold: optional(number("At most baseLimit. Default, and lowest: baseLimit·(baseMean/baseLimit)^(1/alpha).")),
  },
  example: {
    args: [0.25, 1e6, 1e6],
    result:
      "mixture(severities=[discrete(amounts=[1000000]), pareto(threshold=1000000, alpha=0.6780719051126377)], " +
      "weights=[0.6780719051126377, 0.32192809488736235])",
  },
  run: (v) => modelCells(riebesellSeverity(v.z, v.baseLimit, v.baseMean, v.threshold)),
});

const ILF = define({
  name: "ILF",
  summary: "The increased limit factor of a severity: E[min(X, limit)]/E[min(X, baseLimit)].",
  args: {
    severity: pricedSeverity,
    limit: each(limit('The limit to price, or "unlimited".')),
    baseLimit: each(limit("The limit whose factor is 1.")),
  },
  example: { args: [PARETO, 4000, 1000], result: 1.75 },
  cancelable: true,
  run: ({ severity, limit, baseLimit }) =>
    whenPrepared(severity, 0, Infinity, () => increasedLimitFactor(severity, limit, baseLimit)),
});

const LIABILITY_MODEL = define({
  name: "LIABILITY_MODEL",
  summary: "A liability profile as a frequency and a severity, side by side, ready for RE.PANJER_AGG.",
  notes:
    "Each band has the severity capped at its limit, premium·lossRatio/E[min(X, limit)] times a year. So the " +
    "severity must describe all the losses that the premium pays for, from the ground up.",
  args: {
    limits: bandSizes('The policy limit of each band, or "unlimited".'),
    premiums,
    lossRatios,
    severity: pricedSeverity,
  },
  example: {
    args: [[1000, 5000], [4000, 9000], 0.5, "discrete(amounts=[3000])"],
    result: [[3.5, "discrete(amounts=[3000, 1000], probabilities=[1.5, 2])"]],
  },
  run(values) {
    const { bands, ...profile } = readProfile(values.limits, values);
    return collectiveCells(liabilityModel({ ...profile, limits: bands.numbers }, values.severity));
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
  run: (v) => collectiveCells(catastropheModelInSteps(...readEventTable(v.rates, v.damageRatios, v.sumsInsured))),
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
  run: (values) => collectiveCells(eventTableModelInSteps(...readEventLosses(values))),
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
  functions: [
    EXPOSURE_RATE,
    EXPOSURE_MODEL,
    CURVE_TABLE,
    POLICY_MODEL,
    RIEBESELL_ILF,
    RIEBESELL_ALPHA,
    RIEBESELL_RATE,
    RIEBESELL_THRESHOLD,
    RIEBESELL_SEVERITY,
    ILF,
    LIABILITY_MODEL,
    CAT_MODEL,
    ELT_MODEL,
    COMBINE,
  ],
};
