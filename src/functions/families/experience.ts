import type { Family } from "../worksheet/define";

export const EXPERIENCE: Family = { title: "Experience rating", functions: [] };
