import type { Severity } from "../severity/severity";

const CELLS = 4096;
const TOLERANCE = 1e-9;
/** Irrational, so that the even steps of a discrete severity cannot pass for a cubic. */
const CHECKED_AT = Math.SQRT2;
const [UNSEEN, CUBIC, EXACT] = [0, 1, 2];

/**
 * A severity's quantile for millions of draws, where the exact one may be a search for a root. Each cell of
 * probabilities gets a cubic when first asked for; one that fails its check (a jump, a kink, the far tail) stays exact.
 */
export function tabulatedQuantile(severity: Severity): (probability: number) => number {
  const kinds = new Uint8Array(CELLS);
  const differences = new Float64Array(4 * CELLS);
  // Newton's forward differences, with a cell running from 0 to 3.
  const cubic = (cell: number, at: number) => {
    const i = 4 * cell;
    return differences[i] + at * (differences[i + 1] + (at - 1) * (differences[i + 2] + (at - 2) * differences[i + 3]));
  };
  const prepare = (cell: number) => {
    const [a, b, c, d, checked] = [0, 1, 2, 3, CHECKED_AT].map((at) => severity.quantile((cell + at / 3) / CELLS));
    differences.set([a, b - a, (c - b - (b - a)) / 2, (d - a - 3 * (c - b)) / 6], 4 * cell);
    kinds[cell] = Math.abs(cubic(cell, CHECKED_AT) - checked) <= TOLERANCE * checked ? CUBIC : EXACT;
  };
  return (probability) => {
    const place = probability * CELLS;
    const cell = place | 0;
    if (kinds[cell] === UNSEEN) prepare(cell);
    return kinds[cell] === CUBIC ? cubic(cell, 3 * (place - cell)) : severity.quantile(probability);
  };
}
