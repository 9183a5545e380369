import type { Frequency } from "./frequency";

/**
 * Calls back with each count and its probability relative to that of the mode: upward from the mode, and then downward.
 * So nothing underflows or loses accuracy with a large mean. Each walk ends when the callback returns false.
 */
export function walkFromMode(
  { mean, overdispersion, maximum }: Frequency,
  visit: (count: number, weight: number, isUpward: boolean) => boolean,
): void {
  // P(k + 1)/P(k) in the Panjer class.
  const ratio = (k: number) => (mean + overdispersion * k) / ((1 + overdispersion) * (k + 1));
  const mode = Math.min(Math.max(Math.floor(mean - overdispersion), 0), maximum);
  for (let k = mode, weight = 1; visit(k, weight, true) && k < maximum; k++) weight *= ratio(k);
  for (let k = mode - 1, weight = 1; k >= 0 && visit(k, (weight /= ratio(k)), false);) k--;
}
