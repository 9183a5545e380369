import type { Family } from "../worksheet/define";

export const CREDIBILITY: Family = { title: "Experience against exposure", functions: [] };
