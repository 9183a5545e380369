import { checkPositive } from "../checks";
import { gammaTail, roughGammaAtHazard } from "../numerics/special";
import { fromLaw } from "./composite";
import { checkShape } from "./law";
import type { Severity } from "./severity";
import { rateAtZero, TailLaw } from "./tail-law";

/** The density is proportional to x^(shape − 1)·e^(−x/scale). */
export function gamma(shape: number, scale: number): Severity {
  checkShape("shape", shape);
  checkPositive("scale", scale);
  const law = new TailLaw({
    tailIndex: Infinity,
    firstRate: rateAtZero(shape, 1 / scale),
    at: (x) => gammaTail(shape, x / scale),
    guess: (hazard) => scale * roughGammaAtHazard(shape, hazard),
  });
  return fromLaw({ name: "gamma", parameters: { shape, scale } }, law);
}
