import { check, checkFraction, checkNonNegative, checkWhole } from "../checks";
import type { Described, Description } from "../description";

/** The number of losses in a year, from the Panjer class (Antal 2.1.1). */
export interface Frequency extends Described {
  readonly family: "poisson" | "negbin" | "binomial";
  readonly mean: number;
  /**
   * Variance over mean, less 1: 0 for Poisson, −probability for a binomial. With it the three families share one
   * generating function, (1 − overdispersion·(z − 1))^(−mean/overdispersion).
   */
  readonly overdispersion: number;
  /** The most losses that a year can have: a binomial's trials, else `Infinity`. */
  readonly maximum: number;
}

class PanjerFrequency implements Frequency {
  constructor(
    readonly family: Frequency["family"],
    readonly mean: number,
    readonly overdispersion: number,
    readonly maximum: number,
  ) {}

  get description(): Description {
    const { family: name, mean, overdispersion, maximum } = this;
    if (name === "binomial") return { name, parameters: { trials: maximum, probability: -overdispersion } };
    return { name, parameters: name === "negbin" ? { mean, dispersion: 1 + overdispersion } : { mean } };
  }
}

export function poisson(mean: number): Frequency {
  checkNonNegative("frequency", mean);
  return new PanjerFrequency("poisson", mean, 0, Infinity);
}

/** `dispersion` is variance over mean. */
export function negativeBinomial(mean: number, dispersion: number): Frequency {
  checkNonNegative("mean", mean);
  check(dispersion >= 1 && dispersion < 1e15, "dispersion", dispersion, "from 1 to 1e15: it is variance over mean");
  return new PanjerFrequency("negbin", mean, dispersion - 1, Infinity);
}

export function binomial(trials: number, probability: number): Frequency {
  checkWhole("trials", trials, 0, 1e15);
  checkFraction("probability", probability);
  return new PanjerFrequency("binomial", trials * probability, -probability, trials);
}

/** The frequency of the losses that are each kept with the given probability (Antal, lemma 1). */
export function thin({ family, mean, overdispersion, maximum }: Frequency, probability: number): Frequency {
  checkFraction("probability", probability);
  return new PanjerFrequency(family, mean * probability, overdispersion * probability, maximum);
}
