import { InputError, show } from "../errors";
import type { Frequency } from "../frequency/frequency";
import { countUpTo } from "../numerics/arrays";
import { walkFromMode } from "../frequency/mode-weights";

const MOST_COUNT = 2_000_000;
/** Probabilities below this share of the largest are beyond the reach of a uniform number. */
const NEGLIGIBLE = 1e-22;

/**
 * Turns one uniform number into a count, by inverting the distribution. Unlike a library's rejection samplers, that
 * is a definition which cannot change between releases, and it serves all three families.
 */
export function countQuantile(frequency: Frequency): (uniform: number) => number {
  if (frequency.overdispersion === -1) return () => frequency.maximum;
  const [upward, downward]: number[][] = [[], []];
  let least = 0;
  walkFromMode(frequency, (count, weight, isUpward) => {
    if (count > MOST_COUNT)
      throw new InputError(`frequency can give more than ${show(MOST_COUNT)} losses a year, which is the limit.`);
    if (!isUpward || upward.length === 0) least = count;
    (isUpward ? upward : downward).push(weight);
    return weight > NEGLIGIBLE;
  });
  let total = 0;
  const cumulative = Float64Array.from(downward.toReversed().concat(upward), (weight) => (total += weight));
  return (uniform) => least + countUpTo(cumulative, uniform * total);
}
