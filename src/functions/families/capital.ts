import type { Family } from "../worksheet/define";

export const CAPITAL: Family = { title: "Capital", functions: [] };
