/** Amounts closer than this share differ only by rounding: 0.1 xs 0.2 ends where the layer above 0.3 starts. */
export const ROUNDING = 1e-12;

export function isUnder(amount: number, other: number): boolean {
  return amount < other * (1 - ROUNDING);
}
