/** Rules of thumb by line of business; Antal 2.1.2. */
export const MARKET_ALPHAS = {
  earthquake: 1,
  storm: 1,
  fire: 2,
  "industrial fire": 1.5,
  "motor liability": 2.5,
  "general liability": 1.8,
  "occupational injury": 2,
} as const;

export type LineOfBusiness = keyof typeof MARKET_ALPHAS;

export const LINES_OF_BUSINESS = Object.keys(MARKET_ALPHAS) as LineOfBusiness[];
