// What holds where a programme is silent.
import { toDigits } from "../core/numerics/round-amounts";
import { MARKET_ALPHAS, type LineOfBusiness } from "../core/pareto/market-alphas";
import type { Method, Principle, Programme } from "./programme";

export const DEFAULT_LINE: LineOfBusiness = "fire";
export const DEFAULT_PRINCIPLE = "sd" satisfies Principle;

/**
 * Places to start from, not market rates: each loads an ordinary layer by a tenth to a third. The variance factor
 * depends on the currency, so it has no default, and nor has the one for `layer-rol`.
 */
export const DEFAULT_FACTORS: Readonly<Partial<Record<Principle, number>>> = {
  sd: 0.15,
  mean: 0.2,
  "root-rol": 0.1,
  "aggregate-rol": 0.05,
  ph: 0.85,
  wang: 0.2,
};

/** A principle that has no default factor gets NaN, which `checkProgramme` refuses. */
export function loadingOf({
  principle = DEFAULT_PRINCIPLE,
  loadingFactor,
}: Pick<Programme, "principle" | "loadingFactor">) {
  return { principle, loadingFactor: loadingFactor ?? DEFAULT_FACTORS[principle] ?? NaN };
}

/** The customary level for a parameter. */
export const ALPHA_LEVEL = 0.95;
/** The upper end of a price runs away as the level rises, so prices get the narrower interval. */
export const PRICE_LEVEL = 0.9;

/** The sheet rounds an index from inflation likewise, or a last bit could put a loss across a round threshold there. */
export const INDEX_DECIMALS = 8;

export type Priors = Required<Pick<Programme, "alphaMin" | "alphaMax" | "priorMean" | "priorSd">>;

/** As multiples of the market alpha. At alpha 2 the bounds are Kherraz and Riegel's, 1.5 and 3. */
export const PRIOR_MULTIPLES: Priors = { alphaMin: 0.75, alphaMax: 1.5, priorMean: 1, priorSd: 0.25 };

export function priorsOf(given: Partial<Priors> & Pick<Programme, "line">): Priors {
  const prior = (name: keyof Priors) =>
    given[name] ?? toDigits(PRIOR_MULTIPLES[name] * MARKET_ALPHAS[given.line ?? DEFAULT_LINE], 4);
  return {
    alphaMin: prior("alphaMin"),
    alphaMax: prior("alphaMax"),
    priorMean: prior("priorMean"),
    priorSd: prior("priorSd"),
  };
}

export function defaultMethod({ losses }: { readonly losses?: readonly unknown[] }): Method {
  return losses?.length ? "poisson-pareto" : "exposure";
}
