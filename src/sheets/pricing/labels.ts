// The labels by which cells of the sheets are found again. A figure goes by the member of a rating that it stands for.
import type { LayerFigures, Rating, WarningCode, YearRating } from "../../programme/rating";

/** The quote has the programme's name for its title. */
export const TITLES = {
  Decision: "Decision",
  Inputs: "Inputs",
  Workings: "Workings",
  "As-if losses": "As-if losses",
  Triangles: "Triangles",
  Models: "Models and tests",
};
export const VERSION_LINE = "XL Pricer version";

/** Lines of the workings. */
export const FIGURES = {
  completeThreshold: "Lowest complete threshold",
  pastVolume: "Past volume used",
  targetVolume: "Target volume used",
  threshold: "Threshold used",
  smoothThreshold: "Start of the smooth Pareto",
  alpha: "Alpha used",
  split: "Split of burning cost and Pareto",
  costRatio: "Cost ratio used",
  indexFactor: "Factor of the index clause",
} satisfies Partial<Record<keyof Rating, string>>;

export const DATES = { inception: "Inception used", asAt: "As-at date used" };

/** Columns of the workings with a row for each year. */
export const YEAR_FIGURES: Readonly<Record<Exclude<keyof YearRating, "year">, string>> = {
  onLevel: "On-level factor used",
  development: "Development with the tail",
  reported: "Share that counts",
  volume: "As-if volume",
};

/** Where an exposure has several parts, the inputs of each are told apart by its number. */
export function ofPart(label: string, part: number | undefined): string {
  return part === undefined ? label : `${label} of part ${part + 1}`;
}

/** Column 0 is the rate of all of a layer's reinstatements, and column n that of its nth alone. */
export function rateLabel(column: number): string {
  return column === 0 ? "Rate for all" : `Rate ${column}`;
}

/** Two rows under the triangle of a layer, or else under that of the counts. */
export function linkLabels(layer: number | undefined) {
  const whose = layer === undefined ? "the counts" : `layer ${layer + 1}`;
  return { computed: `Links of ${whose}`, selected: `Selected links of ${whose}` };
}

/** Columns with a row for each layer, on the quote or in the workings. */
export const LAYER_FIGURES: Readonly<Record<keyof LayerFigures, string>> = {
  indexFactor: "Index factor",
  weight: "Weight of experience",
  selected: "Selected loss",
  selectedLow: "Selected, low",
  selectedHigh: "Selected, high",
  priorShare: "Rests on the prior",
  ceded: "Loss after terms",
  base: "Base premium",
  reinstatementShare: "Reinstatement share",
  margin: "Margin",
  loading: "Loading",
  discount: "Discount",
  premium: "Premium",
  rate: "Rate",
  rateOnLine: "Rate on line",
  payback: "Payback in years",
  offered: "Offered premium",
  lossRatio: "Loss ratio",
  profit: "Profit",
  adequacy: "Adequacy",
  targetPremium: "Premium at the target",
  low: "Low",
  high: "High",
};

export const CHECKS: Readonly<Record<WarningCode, string>> = {
  "no-answer": "No premium",
  "open-question": "Open question",
  "term-not-priced": "Term not priced",
  "odd-input": "Odd input",
  "odd-result": "Odd result",
  "incomplete-threshold": "Incomplete threshold",
  units: "Units",
  "volume-jump": "Jump in volume",
  "immature-year": "Immature last year",
  "losses-left-out": "Losses left out",
  "year-mismatch": "Years and dates",
  period: "Period",
  trend: "Trend",
  "few-losses": "Few losses",
  "rests-on-prior": "Mostly the prior",
  "policy-limit": "Policy limit",
  "infinite-mean": "Infinite mean",
  gap: "Gap",
  overlap: "Overlap",
  "methods-differ": "Methods differ",
  "beyond-exposure": "Beyond the exposure",
  "under-threshold": "Under the threshold",
  "top-unreached": "Top not reached",
  unreached: "Cover not reached",
};

export const CHECK_STATE = "State";
export const FINDING = "Finding";
export const OPEN = "OPEN";
/** The state of an open check whose finding has been given a reason. */
export const ACCEPTED = "accepted";
/** The check that the sheets keep on themselves. */
export const EDITED = "Sheets edited";

export const OUR_LINE = "Our line";
export const SIGNATURES = { preparedBy: "Prepared by", reviewedBy: "Reviewed by", reviewed: "Premium reviewed" };
export const ACCEPTANCE = {
  finding: (code: WarningCode) => `${CHECKS[code]}: finding`,
  reason: (code: WarningCode) => `${CHECKS[code]}: accepted because`,
};

/** The line of the inputs that says why no layer has a price, and what it says while all is well. */
export const PROBLEM = "Problem with the inputs";
export const NO_PROBLEM = "none";
/** The line of the quote that says what kind of sheets these are. */
export const FORMULAS_NOTE = "The formulas need the XL Pricer add-in. Yellow cells, on the other sheets, are inputs.";
