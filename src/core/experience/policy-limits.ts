// A fit to losses under policy limits describes them without the limits, so it is capped again.
import { checkLimit, checkLosses, checkSameLength } from "../checks";
import { cap } from "../severity/cap";
import { mixture } from "../severity/mixture";
import type { Severity } from "../severity/severity";

export interface LimitShare {
  /** `Infinity` for the losses that have none. */
  readonly limit: number;
  readonly share: number;
}

/** Each loss as far as its limit lets it go. */
export function withinLimits(losses: ArrayLike<number>, limits: ArrayLike<number>): Float64Array {
  checkLosses(losses);
  checkSameLength("limits", limits, "losses", losses);
  return Float64Array.from(losses, (loss, i) => {
    checkLimit("limits", limits[i]);
    return Math.min(loss, limits[i]);
  });
}

/** The limits of the losses above an amount, ascending. If no loss is above it, the largest ones stand in. */
export function limitShares(losses: ArrayLike<number>, limits: ArrayLike<number>, above: number): LimitShare[] {
  const amounts = withinLimits(losses, limits);
  const largest = amounts.reduce((most, amount) => Math.max(most, amount), 0);
  const counts = new Map<number, number>();
  let total = 0;
  amounts.forEach((amount, i) => {
    if (amount <= above && amount < largest) return;
    const limit = Math.max(limits[i], above);
    counts.set(limit, (counts.get(limit) ?? 0) + 1);
    total++;
  });
  if (total === 0) return [{ limit: Infinity, share: 1 }];
  return [...counts].sort(([a], [b]) => a - b).map(([limit, count]) => ({ limit, share: count / total }));
}

/** The severity, capped at the limit of each loss above the threshold in equal shares. */
export function capAtLimits(
  severity: Severity,
  losses: ArrayLike<number>,
  limits: ArrayLike<number>,
  threshold = 0,
): Severity {
  const shares = limitShares(losses, limits, threshold);
  const capped = shares.map(({ limit }) => (limit < Infinity ? cap(severity, limit) : severity));
  return capped.length === 1
    ? capped[0]
    : mixture(
        capped,
        shares.map(({ share }) => share),
      );
}
