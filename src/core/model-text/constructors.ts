// The names here and their arguments are a stored format: add to them, and never rename or remove one.
import { binomial, negativeBinomial, type Frequency } from "../frequency/frequency";
import { benktander } from "../severity/benktander";
import { cap } from "../severity/cap";
import { discreteInSteps } from "../severity/discrete";
import { eltInSteps } from "../severity/elt";
import { gamma } from "../severity/gamma";
import { generalizedBeta } from "../severity/generalized-beta";
import { gpd } from "../severity/gpd";
import { layer, retained } from "../severity/layer";
import { lognormal } from "../severity/lognormal";
import { mbbefd, swissRe } from "../severity/mbbefd";
import { mixture } from "../severity/mixture";
import { pareto } from "../severity/pareto";
import { piecewisePareto } from "../severity/piecewise-pareto";
import { whenCuttable } from "../severity/prepare";
import { scale } from "../severity/scale";
import type { Severity } from "../severity/severity";
import { shift } from "../severity/shift";
import { splice } from "../severity/splice";
import { tiltInSteps } from "../severity/tilt";
import { truncate } from "../severity/truncate";
import { weibull } from "../severity/weibull";
import type { Work } from "../work";

/** The arguments written in one constructor call. Asking for a missing one, or for the wrong kind, is an error. */
export interface Given {
  number(name: string, fallback?: number): number;
  numbers(name: string): number[];
  optionalNumbers(name: string): number[] | undefined;
  severity(name: string): Severity;
  severities(name: string): Severity[];
}

/** What may be large is built in steps. */
type Constructor<T> = (given: Given) => T | Work<T>;
export type Constructors<T> = ReadonlyMap<string, Constructor<T>>;

const layered =
  (wrap: typeof layer): Constructor<Severity> =>
  (g) => {
    const [severity, cover, deductible] = [g.severity("severity"), g.number("cover"), g.number("deductible")];
    return whenCuttable(severity, [deductible, deductible + cover], () => wrap(severity, cover, deductible));
  };

export const SEVERITIES: Constructors<Severity> = new Map<string, Constructor<Severity>>([
  ["pareto", (g) => pareto(g.number("threshold"), g.number("alpha"))],
  ["piecewise_pareto", (g) => piecewisePareto(g.numbers("thresholds"), g.numbers("alphas"))],
  ["gpd", (g) => gpd(g.number("threshold"), g.number("xi"), g.number("sigma"))],
  ["benktander", (g) => benktander(g.number("threshold"), g.number("a"), g.number("b"))],
  ["gen_beta", (g) => generalizedBeta(g.number("alpha"), g.number("beta"), g.number("omega"), g.number("rho"))],
  ["lognormal", (g) => lognormal(g.number("mu"), g.number("sigma"))],
  ["gamma", (g) => gamma(g.number("shape"), g.number("scale"))],
  ["weibull", (g) => weibull(g.number("shape"), g.number("scale"))],
  ["mbbefd", (g) => mbbefd(g.number("b"), g.number("g"), g.number("sumInsured", 1))],
  ["swiss_re", (g) => swissRe(g.number("c"), g.number("sumInsured", 1))],
  ["discrete", (g) => discreteInSteps(g.numbers("amounts"), g.optionalNumbers("probabilities"))],
  [
    "elt",
    (g) =>
      eltInSteps({
        rates: g.numbers("rates"),
        means: g.numbers("means"),
        sds: g.optionalNumbers("sds"),
        exposures: g.optionalNumbers("exposures"),
      }),
  ],
  ["mixture", (g) => mixture(g.severities("severities"), g.numbers("weights"))],
  [
    "truncate",
    (g) => {
      const [severity, lower, upper] = [g.severity("severity"), g.number("lower", 0), g.number("upper", Infinity)];
      return whenCuttable(severity, [lower, upper], () => truncate(severity, lower, upper));
    },
  ],
  [
    "cap",
    (g) => {
      const [severity, limit] = [g.severity("severity"), g.number("limit")];
      return whenCuttable(severity, [limit], () => cap(severity, limit));
    },
  ],
  ["scale", (g) => scale(g.severity("severity"), g.number("factor"))],
  ["shift", (g) => shift(g.severity("severity"), g.number("amount"))],
  ["layer", layered(layer)],
  ["retained", layered(retained)],
  ["splice", (g) => splice(g.severity("body"), g.number("threshold"), g.severity("tail"))],
  ["tilt", (g) => tiltInSteps(g.severity("severity"), g.number("power"))],
]);

export const FREQUENCIES: Constructors<Frequency> = new Map<string, Constructor<Frequency>>([
  ["negbin", (g) => negativeBinomial(g.number("mean"), g.number("dispersion"))],
  ["binomial", (g) => binomial(g.number("trials"), g.number("probability"))],
]);
