/** A complex number that a callback changes in place. */
export interface Complex {
  re: number;
  im: number;
}

/**
 * Takes the values of the polynomial Σ terms[j]·zʲ at the roots of unity z = cos + i·sin, lets `change` alter each,
 * and returns the real coefficients that have the altered values. The length is a power of two, at least 8, and
 * `terms` is used up. `change` sees the upper half of the circle, and the lower half mirrors it.
 *
 * This is a real transform done as a complex one of half the length. It is written here because fft.js, which has no
 * real inverse, took five times the time and twice the memory at two million points.
 */
export function mapSpectrum(
  terms: Float64Array,
  change: (value: Complex, cos: number, sin: number) => void,
): Float64Array {
  const half = terms.length / 2;
  const circle = quarterCircle(terms.length);
  const spare = new Float64Array(terms.length);
  const data = transform(terms, spare, circle);
  const low = { re: data[0] + data[1], im: 0 };
  const high = { re: data[0] - data[1], im: 0 };
  change(low, 1, 0);
  change(high, -1, 0);
  // The values go back conjugated and scaled, so that the same forward transform inverts them.
  const scale = 1 / terms.length;
  data[0] = (low.re + high.re) * scale;
  data[1] = (high.re - low.re) * scale;
  for (let k = 1; 2 * k <= half; k++) {
    const i = 2 * k;
    const j = 2 * (half - k);
    const cos = circle[i];
    const sin = circle[i + 1];
    let evenRe = (data[i] + data[j]) / 2;
    let evenIm = (data[i + 1] - data[j + 1]) / 2;
    let oddRe = (data[i + 1] + data[j + 1]) / 2;
    let oddIm = (data[j] - data[i]) / 2;
    let turnedRe = oddRe * cos - oddIm * sin;
    let turnedIm = oddRe * sin + oddIm * cos;
    low.re = evenRe + turnedRe;
    low.im = evenIm + turnedIm;
    high.re = evenRe - turnedRe;
    high.im = turnedIm - evenIm;
    change(low, cos, sin);
    change(high, -cos, sin);
    evenRe = low.re + high.re;
    evenIm = low.im - high.im;
    turnedRe = low.re - high.re;
    turnedIm = low.im + high.im;
    oddRe = turnedRe * cos + turnedIm * sin;
    oddIm = turnedIm * cos - turnedRe * sin;
    data[i] = (evenRe - oddIm) * scale;
    data[i + 1] = -(evenIm + oddRe) * scale;
    data[j] = (evenRe + oddIm) * scale;
    data[j + 1] = (evenIm - oddRe) * scale;
  }
  const result = transform(data, data === terms ? spare : terms, circle);
  for (let i = 1; i < result.length; i += 2) result[i] = -result[i];
  return result;
}

const KEPT_SIZE = 1 << 16;
const circles = new Map<number, Float64Array>();

/** cos and sin of 2πk/size for k from 0 to size/4, interleaved. */
function quarterCircle(size: number): Float64Array {
  let circle = circles.get(size);
  if (circle) return circle;
  const quarter = size / 4;
  circle = new Float64Array(2 * quarter + 2);
  for (let k = 0; 2 * k <= quarter; k++) {
    const angle = (2 * Math.PI * k) / size;
    circle[2 * k] = circle[2 * (quarter - k) + 1] = Math.cos(angle);
    circle[2 * k + 1] = circle[2 * (quarter - k)] = Math.sin(angle);
  }
  if (size <= KEPT_SIZE) circles.set(size, circle);
  return circle;
}

/** Σ x[j]·e^(2πi·jk/n) on interleaved pairs, by Stockham's radix-4 passes. Returns whichever array holds the result. */
function transform(x: Float64Array, y: Float64Array, circle: Float64Array): Float64Array {
  let stride = 2;
  for (; 4 * stride <= x.length; stride *= 4) {
    radixFourPass(x, y, stride, circle);
    [x, y] = [y, x];
  }
  if (stride === x.length) return x;
  for (let i = 0; i < stride; i++) {
    const upper = x[i + stride];
    x[i + stride] = x[i] - upper;
    x[i] += upper;
  }
  return x;
}

function radixFourPass(x: Float64Array, y: Float64Array, stride: number, circle: Float64Array): void {
  const quarter = x.length >> 2;
  for (let start = 0; start < quarter; start += stride) {
    const cos1 = circle[2 * start];
    const sin1 = circle[2 * start + 1];
    const cos2 = cos1 * cos1 - sin1 * sin1;
    const sin2 = 2 * cos1 * sin1;
    const cos3 = cos1 * cos2 - sin1 * sin2;
    const sin3 = cos1 * sin2 + sin1 * cos2;
    for (let a = start, out = 4 * start; a < start + stride; a += 2, out += 2) {
      const b = a + quarter;
      const c = b + quarter;
      const d = c + quarter;
      const sumRe = x[a] + x[c];
      const sumIm = x[a + 1] + x[c + 1];
      const gapRe = x[a] - x[c];
      const gapIm = x[a + 1] - x[c + 1];
      const oddRe = x[b] + x[d];
      const oddIm = x[b + 1] + x[d + 1];
      const turnRe = x[d + 1] - x[b + 1];
      const turnIm = x[b] - x[d];
      y[out] = sumRe + oddRe;
      y[out + 1] = sumIm + oddIm;
      y[out + stride] = (gapRe + turnRe) * cos1 - (gapIm + turnIm) * sin1;
      y[out + stride + 1] = (gapRe + turnRe) * sin1 + (gapIm + turnIm) * cos1;
      y[out + 2 * stride] = (sumRe - oddRe) * cos2 - (sumIm - oddIm) * sin2;
      y[out + 2 * stride + 1] = (sumRe - oddRe) * sin2 + (sumIm - oddIm) * cos2;
      y[out + 3 * stride] = (gapRe - turnRe) * cos3 - (gapIm - turnIm) * sin3;
      y[out + 3 * stride + 1] = (gapRe - turnRe) * sin3 + (gapIm - turnIm) * cos3;
    }
  }
}
