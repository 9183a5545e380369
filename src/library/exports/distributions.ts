// Severities and frequencies, their text and their values.
import * as frequencies from "../../core/frequency/frequency";
import { parameterOf as parameter } from "../../core/model-text/parameter";
import { writeModelInSteps } from "../../core/model-text/write";
import { benktander as benktanderOf } from "../../core/severity/benktander";
import { cap as capOf } from "../../core/severity/cap";
import { discreteInSteps } from "../../core/severity/discrete";
import { gamma as gammaOf } from "../../core/severity/gamma";
import { generalizedBeta as betaOf } from "../../core/severity/generalized-beta";
import { gpd as gpdOf } from "../../core/severity/gpd";
import * as layers from "../../core/severity/layer";
import * as moments from "../../core/severity/layer-moments";
import { lognormal as lognormalOf } from "../../core/severity/lognormal";
import * as curves from "../../core/severity/mbbefd";
import { mixture as mixtureOf } from "../../core/severity/mixture";
import { pareto as paretoOf } from "../../core/severity/pareto";
import { piecewisePareto as piecewiseOf } from "../../core/severity/piecewise-pareto";
import { scale as scaleOf } from "../../core/severity/scale";
import type { Severity } from "../../core/severity/severity";
import { shift as shiftOf } from "../../core/severity/shift";
import { splice as spliceOf } from "../../core/severity/splice";
import { tiltInSteps } from "../../core/severity/tilt";
import { truncate as truncateOf } from "../../core/severity/truncate";
import * as values from "../../core/severity/values";
import { weibull as weibullOf } from "../../core/severity/weibull";
import { checked } from "../boundary";
import { limit, list, number, numbers, optional, orNone, text } from "../kinds";
import { frequency, severity, severityOrFrequency } from "../models";
import { threshold } from "../terms";

const [amount, cover, deductible, probability] = [number, limit, number, number] as const;
const sumInsured = optional(number);

export const poisson = checked(frequencies.poisson, { mean: number });
export const negativeBinomial = checked(frequencies.negativeBinomial, { mean: number }, { dispersion: number });
export const binomial = checked(frequencies.binomial, { trials: number }, { probability });
export const thin = checked(frequencies.thin, { frequency }, { probability });

export const pareto = checked(paretoOf, { threshold }, { alpha: number });
export const piecewisePareto = checked(piecewiseOf, { thresholds: numbers }, { alphas: numbers });
export const gpd = checked(gpdOf, { threshold }, { xi: number }, { sigma: number });
export const benktander = checked(benktanderOf, { threshold }, { a: number }, { b: number });
export const generalizedBeta = checked(betaOf, { alpha: number }, { beta: number }, { omega: number }, { rho: number });
export const lognormal = checked(lognormalOf, { mu: number }, { sigma: number });
export const gamma = checked(gammaOf, { shape: number }, { scale: number });
export const weibull = checked(weibullOf, { shape: number }, { scale: number });
export const mbbefd = checked(curves.mbbefd, { b: number }, { g: number }, { sumInsured });
export const swissRe = checked(curves.swissRe, { c: number }, { sumInsured });
export const fitMbbefd = checked(
  curves.fitMbbefd,
  { meanDamage: number },
  { totalLossProbability: number },
  { sumInsured },
);
/** Losses that take the given amounts. Probabilities are normalised; without them this is the empirical distribution. */
export const discrete = checked(discreteInSteps, { amounts: numbers }, { probabilities: orNone(numbers) });

export const mixture = checked(mixtureOf, { severities: list(severity) }, { weights: numbers });
export const truncate = checked(truncateOf, { severity }, { lower: orNone(number) }, { upper: optional(limit) });
export const cap = checked(capOf, { severity }, { limit });
export const scale = checked(scaleOf, { severity }, { factor: number });
export const shift = checked(shiftOf, { severity }, { amount });
export const layer = checked(layers.layer, { severity }, { cover }, { deductible });
export const retained = checked(layers.retained, { severity }, { cover }, { deductible });
export const splice = checked(spliceOf, { body: severity }, { threshold }, { tail: severity });
export const tilt = checked(tiltInSteps, { severity }, { power: number });

/** The severity of some model text. */
export const readSeverity = checked((text: Severity) => text, { text: severity });
/** The frequency of some model text, or of a Poisson mean. */
export const readFrequency = checked((text: frequencies.Frequency) => text, { text: frequency });
/** The text of a model, such as `pareto(threshold=100000, alpha=1.6)`. Its numbers read back exactly. */
export const writeModel = checked(writeModelInSteps, { model: severityOrFrequency });
export const parameterOf = checked(parameter, { model: severityOrFrequency }, { name: text });

export const survival = checked(values.survival, { severity }, { amount });
export const density = checked(values.density, { severity }, { amount });
export const quantile = checked(values.quantile, { severity }, { probability });
export const localAlpha = checked(values.localAlpha, { severity }, { amount });
export const layerMean = checked(moments.layerMean, { severity }, { cover }, { deductible });
export const layerSd = checked(moments.layerSd, { severity }, { cover }, { deductible });
/** E[min(X, amount)]/E[X]. */
export const exposureCurve = checked(
  (severity: Severity, amount: number) => values.exposureCurve(severity)(amount),
  { severity },
  { amount: limit },
);
