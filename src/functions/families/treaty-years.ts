import type { Family } from "../worksheet/define";

export const TREATY_YEARS: Family = { title: "Treaties year by year", functions: [] };
