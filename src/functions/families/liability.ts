// The functions of exposure rating that serve liability profiles.
import { increasedLimitFactor, liabilityModelInSteps } from "../../core/exposure/liability";
import {
  riebesellAlpha,
  riebesellFactor,
  riebesellRate,
  riebesellSeverity,
  riebesellThreshold,
} from "../../core/exposure/riebesell";
import { shared } from "../../core/outcome";
import { whenPrepared } from "../../core/severity/prepare";
import { each, limit, list, number, optional } from "../worksheet/arguments";
import { define } from "../worksheet/define";
import { collectiveCells, modelCells } from "../worksheet/model-results";
import { pricedSeverity, severity } from "../worksheet/models";
import { bandSizes, lossRatios, premiums, prepared, readProfile } from "./profiles";
import { cover, deductible } from "./terms";

const Z = "The rise in premium for twice the limit, such as 20%";
const z = number(`${Z}: above 0 and below 100%.`);
const PARETO = "pareto(threshold=1000, alpha=2)";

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
    cover: each(cover),
    deductible: each(deductible),
  },
  example: { args: [[1e6, 2e6, 5e6, 10e6], [4e6, 3e6, 2e6, 1e6], 0.65, 0.2, 3e6, 1.5e6], result: 591677.5370233 },
  cancelable: true,
  *run(values, once) {
    function* read() {
      const { bands, ...profile } = yield* readProfile(values.limits, values);
      return { ...profile, limits: bands.numbers, z: bands.matchOneOrEach(values.z) };
    }
    const rate = yield* once(() => shared(prepared(read(), riebesellRate)))();
    return yield* rate(values.cover, values.deductible);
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
  *run(values) {
    const { bands, ...profile } = yield* readProfile(values.limits, values);
    return yield* collectiveCells(liabilityModelInSteps({ ...profile, limits: bands.numbers }, values.severity));
  },
});

export const LIABILITY = [
  RIEBESELL_ILF,
  RIEBESELL_ALPHA,
  RIEBESELL_RATE,
  RIEBESELL_THRESHOLD,
  RIEBESELL_SEVERITY,
  ILF,
  LIABILITY_MODEL,
];
