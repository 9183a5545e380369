// Years drawn from an exceedance curve, with most of the draws spent on the years that have a large loss.
import { gammaQuantile } from "../numerics/special";
import { DEFAULT_SEED, uniformStream } from "../numerics/random";
import type { Work } from "../work";

/** `frequencies[i]` losses a year are at least `amounts[i]`. Amounts ascend, and frequencies never rise. */
export interface Exceedance {
  readonly amounts: readonly number[];
  readonly frequencies: readonly number[];
}

/**
 * The chance of a year with a larger largest loss is this power of an even grid. A third of the years are then rarer
 * than 1 in 200, and the mean of a Pareto tail of alpha 1.1 is still met to 1%.
 */
const POWER = 5;
/** Evenly spaced quantiles of the contagion factor stand for its law. */
const GAMMA_POINTS = 2048;
const LOSSES_PER_STEP = 50_000;

/**
 * Visits `count` years, each with its losses from the largest down, and gives the probability that each stands for.
 * The first has no loss. The losses hold only during the visit.
 */
export function* weightedYears(
  { amounts, frequencies }: Exceedance,
  contagion: number,
  count: number,
  visit: (losses: readonly number[], year: number, uniform: () => number) => void,
): Work<Float64Array> {
  const uniform = uniformStream(DEFAULT_SEED);
  const factors = contagion > 0 ? gammaFactors(1 / contagion) : [1];
  const drawn = -Math.expm1(-frequencies[0] * factors[factors.length - 1]);
  const weights = new Float64Array(count);
  const losses: number[] = [];
  weights[0] = 1 - drawn;
  visit(losses, 0, uniform);
  for (let year = 1, work = 0; year < count; year++) {
    const chanceAt = (place: number) => drawn * (place / (count - 1)) ** POWER;
    weights[year] = chanceAt(year) - chanceAt(year - 1);
    const factor = factors[Math.floor(uniform() * factors.length)];
    losses.length = 0;
    // The losses in order of size are a Poisson process along their exceedance frequency.
    let frequency = -Math.log1p(-chanceAt(year - 0.5)) / factor;
    for (let top = amounts.length - 1; frequency < frequencies[0]; frequency -= Math.log(uniform()) / factor) {
      let bottom = 0;
      while (bottom < top) {
        const middle = (bottom + top + 1) >> 1;
        if (frequencies[middle] > frequency) bottom = middle;
        else top = middle - 1;
      }
      losses.push(amounts[top]);
    }
    visit(losses, year, uniform);
    work += losses.length + 1;
    if (work < LOSSES_PER_STEP) continue;
    work = 0;
    yield year / count;
  }
  return weights;
}

/** Ascending, and of mean 1. */
function gammaFactors(shape: number): number[] {
  const points = Array.from({ length: GAMMA_POINTS }, (_, i) => gammaQuantile(shape, (i + 0.5) / GAMMA_POINTS));
  const mean = points.reduce((total, point) => total + point) / GAMMA_POINTS;
  return points.map((point) => point / mean);
}

/** Gives the least value that is exceeded with at most a chance, and the mean of the values from there up. */
export function upperTail(values: Float64Array, weights: Float64Array) {
  const order = Uint32Array.from(values.keys()).sort((a, b) => values[b] - values[a]);
  return (chance: number) => {
    let [above, total, quantile] = [0, 0, 0];
    for (const year of order) {
      quantile = values[year];
      if (above + weights[year] > chance) break;
      [above, total] = [above + weights[year], total + weights[year] * quantile];
    }
    return { quantile, tvar: (total + (chance - above) * quantile) / chance };
  };
}
