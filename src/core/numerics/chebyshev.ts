// Polynomials of degree 16 through the Chebyshev points of [0, 1]. The points include both ends, so no fall of a
// monotone function can hide between them.

const DEGREE = 16;

export const POINTS: readonly number[] = Array.from(
  { length: DEGREE + 1 },
  (_, j) => Math.sin((Math.PI * j) / (2 * DEGREE)) ** 2,
);

const halvedAtEnds = (index: number) => (index % DEGREE === 0 ? 0.5 : 1);

/** Row k turns the values at the points into the coefficient of the k-th Chebyshev polynomial. */
const TRANSFORM = POINTS.map((_, k) =>
  Float64Array.from(POINTS, (_, j) => {
    const angle = (Math.PI * ((k * (DEGREE - j)) % (2 * DEGREE))) / DEGREE;
    return (2 / DEGREE) * halvedAtEnds(j) * halvedAtEnds(k) * Math.cos(angle);
  }),
);

/** The weights of Clenshaw and Curtis. */
const WEIGHTS = Float64Array.from(POINTS, (_, j) =>
  TRANSFORM.reduce((weight, row, k) => (k % 2 ? weight : weight + row[j] / (1 - k * k)), 0),
);

function dot(row: Float64Array, values: readonly number[]): number {
  let total = 0;
  for (let j = 0; j <= DEGREE; j++) total += row[j] * values[j];
  return total;
}

/** The mean over [0, 1] of the polynomial through these values. */
export function meanOf(values: readonly number[]): number {
  return dot(WEIGHTS, values);
}

/** How far that polynomial may be from the function: the size of its last coefficients. */
export function misfitOf(values: readonly number[]): number {
  return Math.abs(dot(TRANSFORM[DEGREE - 1], values)) + Math.abs(dot(TRANSFORM[DEGREE], values));
}

/** The polynomial through values at `POINTS`. */
export class Polynomial {
  /** Of its antiderivative. */
  private readonly coefficients: number[] = [0];

  private readonly own: number[];

  constructor(values: readonly number[]) {
    this.own = TRANSFORM.map((row) => dot(row, values));
    const own = [...this.own, 0, 0];
    own[0] *= 2;
    for (let k = 1; k <= DEGREE + 1; k++) this.coefficients.push((own[k - 1] - own[k + 1]) / (2 * k));
  }

  /** Its value at a point of [0, 1], by Clenshaw's recurrence. */
  at(point: number): number {
    const { own } = this;
    const x = 2 * point - 1;
    let next = 0;
    let afterNext = 0;
    for (let k = DEGREE; k > 0; k--) {
      const current = own[k] - afterNext + 2 * x * next;
      afterNext = next;
      next = current;
    }
    return own[0] - afterNext + x * next;
  }

  /**
   * Its mean from one point of [0, 1] to another, or its value if they are the same. Clenshaw's recurrence runs on
   * the divided difference of the antiderivative, so nothing cancels however close the points are.
   */
  average(from: number, to: number): number {
    const { coefficients } = this;
    const x = 4 * from - 2;
    const y = 4 * to - 2;
    let value = 0;
    let lastValue = 0;
    let slope = 0;
    let lastSlope = 0;
    for (let k = DEGREE + 1; k > 0; k--) {
      const nextSlope = 2 * value - lastSlope + x * slope;
      const nextValue = coefficients[k] - lastValue + y * value;
      lastSlope = slope;
      slope = nextSlope;
      lastValue = value;
      value = nextValue;
    }
    return value + (x / 2) * slope - lastSlope;
  }
}
