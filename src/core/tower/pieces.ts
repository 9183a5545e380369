import { clamp, logRatio } from "../numerics/elementary";
import { powerIntegral } from "../pareto/power-law";
import { closestRoot, type PricedLayer } from "./frequencies";

export interface Piece {
  readonly threshold: number;
  readonly alpha: number;
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;

/**
 * The Pareto pieces that take the frequency from `bottom` to `atTop` across a layer and give it its loss: one if that
 * does, else two, which meet where their alphas differ by the least factor.
 */
export function piecesOf({ deductible, cover, top, loss }: PricedLayer, bottom: number, atTop: number): Piece[] {
  if (cover === Infinity) return [{ threshold: deductible, alpha: 1 + (bottom * deductible) / loss }];
  const hazard = logRatio(bottom, atTop);
  const area = (from: number, to: number, fall: number) =>
    to > from ? powerIntegral(from, to - from, fall / logRatio(to, from)) : 0;
  /** With the knee here and this much of the hazard under it. */
  const miss = (knee: number, under: number) =>
    (bottom * (area(deductible, knee, under) + Math.exp(-under) * area(knee, top, hazard - under))) / loss - 1;
  const straight = miss(top, hazard);
  if (Math.abs(straight) < 1e-11) return [{ threshold: deductible, alpha: hazard / logRatio(top, deductible) }];

  // A loss above the straight one needs a flat start, and the knee above the place where that start is level.
  const farthest = closestRoot((knee) => miss(knee, straight < 0 ? 0 : hazard), deductible, top);
  const [from, to] = straight < 0 ? [farthest, top] : [deductible, farthest];
  const piecesAt = (position: number): Piece[] => {
    const wanted = from + from * Math.expm1(position * logRatio(to, from));
    const knee = clamp(wanted, deductible * (1 + Number.EPSILON), top * (1 - Number.EPSILON));
    const under = closestRoot((fall) => miss(knee, fall), 0, hazard);
    return [
      { threshold: deductible, alpha: under / logRatio(knee, deductible) },
      { threshold: knee, alpha: (hazard - under) / logRatio(top, knee) },
    ];
  };
  const contrast = (position: number) => {
    const [first, second] = piecesAt(position);
    return Math.abs(Math.log(second.alpha / first.alpha));
  };
  let [low, high] = [0, 1];
  while (high - low > 1e-3) {
    const [left, right] = [high - GOLDEN * (high - low), low + GOLDEN * (high - low)];
    if (contrast(left) < contrast(right)) high = right;
    else low = left;
  }
  return piecesAt((low + high) / 2);
}
