import type { Family } from "../worksheet/define";

export const FITTING: Family = { title: "Fitting", functions: [] };
