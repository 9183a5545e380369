import type { Family } from "../worksheet/define";

export const PREMIUMS: Family = { title: "Loss-dependent premiums", functions: [] };
