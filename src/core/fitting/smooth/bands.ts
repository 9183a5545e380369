// The losses as a life table over bands of u = ln(amount/threshold). A fit needs nothing else of them.
import { checkPositive } from "../../checks";
import { sum } from "../../numerics/arrays";
import { clamp, logRatio } from "../../numerics/elementary";
import type { Work } from "../../work";
import { COMPLETE, kindsOf, LEFT_OUT, type DetailLookups } from "../loss-details";

export interface Bands {
  readonly threshold: number;
  /** The u at which each band starts, from 0. The last band has no end. */
  readonly starts: readonly number[];
  /** How many uncensored losses end in each band. */
  readonly ended: Float64Array;
  /** The distance in u that all losses travel in each band. Alone, a band would have the alpha ended/travelled. */
  readonly travelled: Float64Array;
  /** The share of the losses that pass the start of each band. */
  readonly passing: Float64Array;
  /** Of the losses that count, censored ones too. */
  readonly count: number;
  /** The u of the typical loss, which is their geometric mean. */
  readonly centre: number;
  /** The tail's own unit of u, taken from the losses above the typical one. For a Pareto it is 1/alpha. */
  readonly scale: number;
}

/** The centre and the scale of a Pareto with alpha 1.6. They count as two losses, so that a list of one has a scale. */
const USUAL_SCALE = 0.625;
const USUAL_LOSSES = 2;
/** That of alpha 20. Equal losses have no scale at all. */
const LEAST_SCALE = 0.05;
/** A band takes at most a quarter of the losses that reach it, and 22% in amount. Finer ones gain no accuracy. */
const BANDS_PER_SCALE = 4;
const WIDEST_BAND = 0.2;
/** Enough for losses over thirteen powers of ten. A wider list gets wider bands. */
const MOST_BANDS = 150;
/** Past the largest loss each band is this much wider than the last, up to some hundred times that loss. */
const WIDENING = 1.3;
const REACH = 5;
/** A few milliseconds' work. */
const LOSSES_PER_STEP = 16_384;

export function* bandsOf(losses: ArrayLike<number>, threshold: number, lookups: DetailLookups): Work<Bands> {
  checkPositive("threshold", threshold);
  const kinds = yield* kindsOf(losses, lookups);
  const ends = new Float64Array(losses.length);
  let [count, largest] = [0, 0];
  for (let i = 0; i < losses.length; i++) {
    if (losses[i] <= threshold) kinds[i] = LEFT_OUT;
    if (kinds[i] !== LEFT_OUT) {
      ends[i] = logRatio(losses[i], threshold);
      largest = Math.max(largest, ends[i]);
      count++;
    }
    if ((i + 1) % LOSSES_PER_STEP === 0) yield 0;
  }
  const withUsual = (total: number) => (total + USUAL_LOSSES * USUAL_SCALE) / (count + USUAL_LOSSES);
  const centre = withUsual(sum(ends));
  const excess = ends.reduce((total, u) => total + Math.max(u - centre, 0), 0);
  const scale = Math.max(withUsual(Math.E * excess), LEAST_SCALE);
  const width = Math.max(Math.min(scale / BANDS_PER_SCALE, WIDEST_BAND), largest / MOST_BANDS);
  const even = Math.floor(Math.max(largest, centre) / width) + 1;
  const starts = Array.from({ length: even + 1 }, (_, band) => band * width);
  for (let step = width, beyond = 0; beyond < REACH; step *= WIDENING) starts.push(even * width + (beyond += step));

  const [ended, travelled, leaving, entering] = [0, 0, 0, 0].map(() => new Float64Array(starts.length));
  const bandOf = (u: number) => clamp(Math.ceil(u / width) - 1, 0, even - 1);
  for (let i = 0; i < losses.length; i++) {
    if ((i + 1) % LOSSES_PER_STEP === 0) yield i / losses.length;
    if (kinds[i] === LEFT_OUT) continue;
    const reported = lookups.reportingThresholdOf?.(i) ?? 0;
    const start = reported > threshold ? logRatio(reported, threshold) : 0;
    const first = bandOf(start);
    const last = bandOf(ends[i]);
    entering[first]++;
    leaving[last]++;
    travelled[first] -= start - starts[first];
    travelled[last] += ends[i] - starts[last];
    if (kinds[i] === COMPLETE) ended[last]++;
  }
  const passing = new Float64Array(starts.length);
  for (let band = 0, crossing = 0, left = count; band < even; band++) {
    crossing += entering[band] - leaving[band];
    travelled[band] = Math.max(travelled[band] + crossing * width, 0);
    passing[band] = left / Math.max(count, 1);
    left -= leaving[band];
  }
  return { threshold, starts, ended, travelled, passing, count, centre, scale };
}

/** The u that stands for a band. */
export function middleOf({ starts }: Bands, band: number): number {
  return (starts[band] + (starts[band + 1] ?? starts[band])) / 2;
}
