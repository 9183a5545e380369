import type { Family } from "../worksheet/define";

export const LOADINGS: Family = { title: "Loadings", functions: [] };
