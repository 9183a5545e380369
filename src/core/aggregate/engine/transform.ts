import { mapSpectrum } from "../../numerics/fourier";
import type { Count } from "./counts";
import type { Lattice } from "./lattice";

/** Two million terms of e⁻⁵⁰ are still under the rounding of 1, so smaller ones are taken as 0. */
const LEAST_LOG_MODULUS = -50;

export interface Pass {
  /** The number of points, a power of two. Nodes that are this far apart fall on each other. */
  readonly size: number;
  /** The law is multiplied by e^(tilt·k) for the transform: a negative tilt damps what wraps round from above. */
  readonly tilt: number;
  /** ln E[e^(tilt·S)], which scales the tilted law back to 1. */
  readonly cumulant: number;
}

/**
 * Writes P(S = k) for k from `from` to `to` into masses[k − offset], by inverting the generating function of S
 * (Antal, proposition 2). The error at k is about the rounding of e^(cumulant − tilt·k).
 */
export function invert(
  count: Count,
  tails: Lattice,
  { size, tilt, cumulant }: Pass,
  target: { masses: Float64Array; offset: number; from: number; to: number },
): void {
  const outside = tails[tails.length - 1];
  const terms = new Float64Array(size);
  const growth = new Powers(tilt, 0, 0);
  for (let j = 0; j < tails.length && tails[j] > outside; j++)
    terms[j & (size - 1)] += (tails[j] - outside) * growth.next();

  // When most years have no loss, leaving out the 1 that they give keeps the others' relative accuracy.
  const logEmpty = count.realLogPgf(-tails[0]);
  const sparse = logEmpty > -1 && cumulant < 1;
  const radiusLessOne = Math.expm1(tilt);
  const radius = Math.exp(tilt);
  const unscale = Math.exp(-cumulant);
  const tilted = mapSpectrum(terms, (value, cos, sin) => {
    // E[z^K] − 1 = (z − 1)·Σ P(K > j)·zʲ has no cancellation next to z = 1, where a large count magnifies errors.
    const stepRe = radiusLessOne - radius * (cos > 0 ? (sin * sin) / (1 + cos) : 1 - cos);
    const stepIm = radius * sin;
    const { re, im } = value;
    value.re = stepRe * re - stepIm * im - outside;
    value.im = stepRe * im + stepIm * re;
    count.logPgf(value);
    if (sparse) {
      const gain = Math.expm1(value.re);
      const half = Math.sin(value.im / 2);
      value.re = unscale * (gain - 2 * half * half * (gain + 1));
      value.im = unscale * (gain + 1) * Math.sin(value.im);
    } else if (value.re - cumulant > LEAST_LOG_MODULUS) {
      const modulus = Math.exp(value.re - cumulant);
      value.re = modulus * Math.cos(value.im);
      value.im = modulus * Math.sin(value.im);
    } else {
      value.re = value.im = 0;
    }
  });

  const { masses, offset, from, to } = target;
  const untilt = new Powers(-tilt, from, cumulant);
  for (let k = from, at = from % size; k <= to; k++, at = (at + 1) & (size - 1)) {
    masses[k - offset] = tilted[at] * untilt.next();
  }
  if (from === 0) masses[0] = Math.exp(logEmpty);
}

/** e^(shift + rate·k) for k = start, start + 1, …, by multiplication with a fresh start every few terms. */
class Powers {
  private readonly ratio: number;
  private value = 0;
  private left = 0;

  constructor(
    private readonly rate: number,
    private index: number,
    private readonly shift: number,
  ) {
    this.ratio = Math.exp(rate);
  }

  next(): number {
    if (this.left-- > 0) return (this.value *= this.ratio);
    this.value = Math.exp(this.shift + this.rate * this.index);
    this.index += 8;
    this.left = 7;
    return this.value;
  }
}
