import type { Family } from "../worksheet/define";

export const EXPOSURE: Family = { title: "Exposure rating", functions: [] };
