import type { Family } from "../worksheet/define";

export const DEVELOPMENT: Family = { title: "Development and long tails", functions: [] };
