import type { Family } from "../worksheet/define";

export const TREATIES: Family = { title: "Treaties on known losses", functions: [] };
