// Finding a step on whose multiples the atoms and kinks of a loss lie.
import type { LayerLoss } from "./layer-loss";

/** Rarer atoms, and more kinks than these, are left to the refinement. */
const LIKELY_ATOM = 1e-4;
const MOST_FEATURES = 64;
/** A unit that holds a further atom or kink may divide the layer into so many. An atom off the nodes costs far more. */
const MOST_UNITS = { atom: 1024, kink: 64 };

export interface Unit {
  readonly size: number;
  /** Whether the year's total can have a jump or kink at multiples of the unit, so that no stencil may cross one. */
  readonly divides: boolean;
  /** Whether every breakpoint is a multiple. The error then runs in even powers of the step. */
  readonly holdsAll: boolean;
}

/**
 * A unit for the top of the layer, then for as many atoms (likeliest first) and kinks as a modest grid can hold. To hold
 * all atoms, it may be as small as `finest`.
 */
export function chooseUnit(loss: LayerLoss, horizon: number, finest: number): Unit {
  const span = Math.min(loss.top, horizon);
  // The stencils reach a little past the horizon.
  const end = 2 * horizon;
  let size = loss.top <= end ? loss.top : undefined;
  const kinks = loss.breakpoints(end);
  if (kinks.length > 0) {
    const { amounts, probabilities } = loss.atoms(end);
    size = unitOfAll(loss, size, amounts, finest) ?? size;
    const likeliest: { amount: number; probability: number }[] = [];
    probabilities.forEach(
      (probability, i) => probability > LIKELY_ATOM && likeliest.push({ amount: amounts[i], probability }),
    );
    likeliest.sort((a, b) => b.probability - a.probability);
    for (const { amount } of likeliest.slice(0, MOST_FEATURES))
      size = commonUnit(loss, size, amount, span / MOST_UNITS.atom) ?? size;
    for (const kink of kinks.slice(0, MOST_FEATURES))
      size = commonUnit(loss, size, kink, span / MOST_UNITS.kink) ?? size;
  }
  const holdsAll = kinks.every((kink) => size !== undefined && commonUnit(loss, size, kink, size) === size);
  return { size: size ?? horizon, divides: size !== undefined, holdsAll };
}

/** The step, not under `least`, of a lattice that holds every loss up to the horizon exactly; if there is one. */
export function exactUnit(loss: LayerLoss, horizon: number, least: number): number | undefined {
  const end = 2 * horizon;
  if (!loss.isDiscrete(end)) return undefined;
  const { amounts } = loss.atoms(end);
  const top = loss.top <= end ? loss.top : undefined;
  return amounts.length === 0 ? (top ?? horizon) : unitOfAll(loss, top, amounts, least);
}

function unitOfAll(loss: LayerLoss, unit: number | undefined, amounts: ArrayLike<number>, least: number) {
  for (let i = 0; i < amounts.length; i++) {
    unit = commonUnit(loss, unit, amounts[i], least);
    if (unit === undefined) break;
  }
  return unit;
}

/** The largest divisor of `unit` that divides `amount` too, found among the convergents of their ratio. */
function commonUnit(loss: LayerLoss, unit: number | undefined, amount: number, least: number): number | undefined {
  if (unit === undefined) return amount >= least ? amount : undefined;
  let rest = amount / unit;
  // The unit has the rounding of the amount that it came from, which its multiples magnify.
  const fuzz = loss.fuzz(amount) + loss.fuzz(0) * Math.min(rest, 1000);
  for (let [before, parts] = [0, 1]; parts === 1 || unit / parts >= least;) {
    const size = unit / parts;
    if (Math.abs(amount - Math.round(amount / size) * size) <= fuzz) return size;
    rest = 1 / (rest - Math.floor(rest));
    [before, parts] = [parts, Math.floor(rest) * parts + before];
  }
  return undefined;
}
