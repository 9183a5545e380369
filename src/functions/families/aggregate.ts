import type { Family } from "../worksheet/define";

export const AGGREGATE: Family = { title: "Aggregate losses", functions: [] };
