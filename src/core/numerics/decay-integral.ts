import { meanOf, misfitOf, POINTS } from "./chebyshev";
import { unsettledIntegral } from "./quadrature";

/** A function that falls from 1 at t = 0, as the chance of exceeding an amount by t does. */
export interface Decay {
  /** −ln of the function. */
  drop(t: number): number;
  /** A t by which it has fallen noticeably. A rough one only costs time. */
  readonly scale: number;
  /** For an endless range: bounds on d drop / d ln t from t on. */
  slopes?(t: number): readonly [number, number];
}

const TOLERANCE = 2e-12;
const NEGLIGIBLE = 1e-14;
const MOST_PANELS = 4000;
const FARTHEST = 1e305;

/**
 * ∫ order·t^(order − 1)·exp(−drop(t)) dt from 0 to `width`: a limited moment. The range may span any number of
 * decades, so beyond the scale it is walked in ln t, until what is left is negligible or is a known power law.
 */
export function decayIntegral(decay: Decay, width: number, order: 1 | 2): number {
  let total = 0;
  let panels = 0;
  const add = (f: (x: number) => number, from: number, length: number, allowed?: number) => {
    if (++panels > MOST_PANELS) throw unsettledIntegral();
    const values = POINTS.map((point) => f(from + point * length));
    const area = meanOf(values) * length;
    allowed ??= TOLERANCE * (total + area) + 1e-305;
    if (misfitOf(values) * length > allowed) {
      add(f, from, length / 2, allowed);
      add(f, from + length / 2, length / 2, allowed);
    } else {
      total += area;
    }
  };
  const height = (t: number) => order * Math.exp(order * Math.log(t) - decay.drop(t));

  const end = Math.min(width, FARTHEST);
  let reached = Math.min(Math.max(decay.scale, 1e-300), end);
  while (reached > 1e-300 && decay.drop(reached / 2) > 3) reached /= 4;
  add((t) => (order === 1 ? 1 : 2 * t) * Math.exp(-decay.drop(t)), 0, reached);
  for (let stride = 2; reached < end && total < Infinity; stride = Math.min(2 * stride, 8)) {
    const start = reached;
    reached = Math.min(start * Math.exp(stride), end);
    add((u) => height(Math.min(start * Math.exp(u), reached)), 0, Math.log(reached / start));
    if (width < Infinity) {
      if (Math.exp(order * Math.log(width) - decay.drop(reached)) <= NEGLIGIBLE * total) return total;
      continue;
    }
    const [least, most] = decay.slopes?.(reached) ?? [0, Infinity];
    const edge = height(reached);
    const rest = edge / (most - order);
    const isPowerLaw = least >= most * (1 - NEGLIGIBLE * 10);
    if (isPowerLaw || (least > order && edge / (least - order) - rest <= NEGLIGIBLE * total)) return total + rest;
  }
  if (Number.isNaN(total) || (width > end && total < Infinity)) throw unsettledIntegral();
  return total;
}
