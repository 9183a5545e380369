// A list of a few losses gives a total that is all atoms. Lattices blur them, and can agree with each other by chance.
import { logGamma } from "../../numerics/special";
import type { LossCount } from "./counts";
import type { LayerLoss } from "./layer-loss";

/** The counts that are looked at. With more losses a year the total is smooth, whatever the list. */
const MOST_LOSSES = 200;

/**
 * The chance that two years of two or more losses are alike, which is the usual size of an atom of the total. The
 * atoms of a loss are taken as equally likely ones that give the same chance of two alike.
 */
export function lumpOf(loss: LayerLoss, count: LossCount, horizon: number): number {
  const { probabilities } = loss.atoms(horizon);
  if (probabilities.length === 0) return 0;
  const alike = Math.min(
    probabilities.reduce((total, chance) => total + chance * chance, 0) + loss.topProbability() ** 2,
    1,
  );
  const atoms = 1 / alike;
  let lump = 0;
  for (let losses = 2; losses <= MOST_LOSSES; losses++) {
    const orders = logGamma(losses + 1) - (losses > atoms ? atoms * logGamma(losses / atoms + 1) : 0);
    lump += count.probability(losses) ** 2 * Math.min(Math.exp(orders + losses * Math.log(alike)), 1);
  }
  return lump;
}

/** Of a mass in such lumps, about the root of their number lie on the wrong side of an amount; never over half of it. */
export function lumpError(mass: number, lump: number): number {
  return Math.min(Math.abs(mass) / 2, Math.sqrt(Math.abs(mass) * lump));
}
