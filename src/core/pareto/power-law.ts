import { expm1OverX, expSecondDifference, logRatio } from "../numerics/elementary";

/** ∫ (x/from)^−alpha dx from `from` to `from + width`; expm1 keeps it exact as alpha passes 1. */
export function powerIntegral(from: number, width: number, alpha: number): number {
  if (width === Infinity) return alpha > 1 ? from / (alpha - 1) : Infinity;
  const span = Math.log1p(width / from);
  return from * span * expm1OverX((1 - alpha) * span);
}

/** 2∫ (x − from)·(x/from)^−alpha dx over the same range, exact as alpha passes 1 and 2. */
export function powerSecondMoment(from: number, width: number, alpha: number): number {
  if (width === Infinity) return alpha > 2 ? (2 * from * from) / ((alpha - 1) * (alpha - 2)) : Infinity;
  const span = Math.log1p(width / from);
  return 2 * (from * span) ** 2 * expSecondDifference((1 - alpha) * span, (2 - alpha) * span);
}

/** 1 − (from/truncation)^alpha: the share of the losses above `from` that a truncation leaves. */
export function shareBelow(truncation: number, from: number, alpha: number): number {
  return from >= truncation ? 0 : -Math.expm1(-alpha * logRatio(truncation, from));
}

/**
 * ∫ ((x/from)^−alpha − (truncation/from)^−alpha) dx over the part of the range under the truncation. It is split at
 * the top of the range into two positive terms, so nothing cancels for a tiny alpha or next to the truncation.
 */
export function truncatedPowerIntegral(from: number, width: number, alpha: number, truncation: number): number {
  if (truncation === Infinity) return powerIntegral(from, width, alpha);
  const used = Math.min(width, truncation - from);
  if (used <= 0) return 0;
  const span = Math.log1p(used / from);
  const aboveTop = from * alpha * span * span * expSecondDifference(-alpha * span, (1 - alpha) * span);
  const beyond = Math.log1p((truncation - from - used) / (from + used));
  return aboveTop - used * Math.exp(-alpha * span) * Math.expm1(-alpha * beyond);
}
