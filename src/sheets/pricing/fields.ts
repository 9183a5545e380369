// The inputs of the pricing sheets, by the member of a programme that each stands for. Their labels are how they are
// found again, so a label that changes leaves the inputs of filed sheets unknown to "Update sheets".
import { PRINCIPLES } from "../../core/loading/principles";
import { LINES_OF_BUSINESS } from "../../core/pareto/market-alphas";
import {
  ALPHA_CHOICES,
  keysOf,
  METHODS,
  type ExperienceYear,
  type IndexClause,
  type Programme,
  type ProgrammeLayer,
} from "../../programme/programme";
import { HIGHEST_REPORTED } from "../../programme/schema";
import { FINE_FACTOR, FINE_RATE, RATE, WHOLE } from "../builder/formats";
import * as rules from "./rules";
import { either, FRACTION, LIMIT, NON_NEGATIVE, oneOf, POSITIVE, shareUpTo, YEARLY_RATE, type Rule } from "./rules";

export interface Field {
  readonly label: string;
  readonly rule: Rule;
  /** By default that of an amount. */
  readonly format?: string;
  readonly note?: string;
  /** What a blank means, where one is allowed. */
  readonly blank?: string;
}

type Fields<Of> = Partial<Record<keyof Of, Field>>;

const GENERAL = "General";
const PERCENT = "0.0#%";
const words = (label: string, choices: readonly string[], rule = oneOf(choices)): Field => ({
  label,
  rule,
  format: GENERAL,
  note: `One of: ${choices.join(", ")}.`,
});
const prior = (label: string): Field => ({
  label,
  rule: POSITIVE,
  format: FINE_FACTOR,
  blank: "from the market alpha",
});
const ALPHAS = keysOf(ALPHA_CHOICES);

export const TERM_FIELDS = {
  year: { label: "Year priced", rule: rules.WHOLE_NUMBER, format: WHOLE },
  volume: { label: "Premium income", rule: POSITIVE },
  index: { label: "Cost index of the year priced", rule: POSITIVE, format: "0.0#" },
  inflation: { label: "Inflation a year", rule: rules.GROWTH, format: PERCENT },
  indexVolumes: { label: "Index the volumes", rule: rules.YES_OR_NO, format: GENERAL, note: "Type yes or no." },
  pastVolume: { label: "Past volume", rule: POSITIVE, note: "In place of the sum of the years, such as their number." },
  targetVolume: { label: "Target volume", rule: POSITIVE, note: "Of the year priced, in the unit of the past volume." },
  reportingThreshold: { label: "Reporting threshold", rule: POSITIVE, blank: "the smallest loss" },
  threshold: { label: "Threshold", rule: POSITIVE },
  alpha: {
    label: "Alpha",
    rule: either(POSITIVE, oneOf(ALPHAS)),
    format: FINE_FACTOR,
    note: `A number, or one of: ${ALPHAS.join(", ")}.`,
  },
  line: { ...words("Line of business", LINES_OF_BUSINESS), note: "As in RE.MARKET_ALPHA()." },
  alphaMin: prior("Lowest alpha"),
  alphaMax: prior("Highest alpha"),
  priorMean: prior("Prior mean"),
  priorSd: prior("Prior standard deviation"),
  split: { label: "Burning cost up to", rule: POSITIVE, blank: "the third largest loss" },
  priorCv: { label: "Uncertainty of the exposure's level", rule: POSITIVE, format: PERCENT, note: "As a cv." },
  tailCv: { label: "Uncertainty of its tail", rule: POSITIVE, format: PERCENT, note: "As a cv, for the blend." },
  contagion: { label: "Contagion", rule: NON_NEGATIVE, format: FINE_FACTOR, note: "0 is Poisson." },
  riskFree: { label: "Risk-free rate", rule: YEARLY_RATE, format: PERCENT },
  principle: words("Loading principle", ["mean", ...PRINCIPLES]),
  loadingFactor: { label: "Loading factor", rule: NON_NEGATIVE, format: PERCENT },
  brokerage: { label: "Brokerage", rule: FRACTION, format: PERCENT },
  reinstatementBrokerage: { label: "Brokerage on reinstatements", rule: FRACTION, format: PERCENT },
  expenses: { label: "Expenses", rule: FRACTION, format: PERCENT },
} satisfies Fields<Programme>;

export const CLAUSE_FIELDS = {
  rate: { label: "Index growth a year", rule: YEARLY_RATE, format: PERCENT },
  clause: words("Clause", ["full", "franchise", "severe"]),
  margin: { label: "Margin of the clause", rule: NON_NEGATIVE, format: PERCENT, blank: "none, as for a full clause" },
  basis: words("Basis", ["european", "london"]),
} satisfies Fields<IndexClause>;

export const EXPOSURE_FIELDS = {
  frequency: { label: "Exposure frequency", rule: NON_NEGATIVE, format: "#,##0.000" },
  severity: { label: "Exposure severity", rule: rules.TEXT, format: GENERAL },
} satisfies Fields<NonNullable<Programme["exposure"]>>;

export const PAYOUT_FIELD: Field = { label: "Share paid", rule: FRACTION, format: RATE };

export const YEAR_FIELDS = {
  volume: { label: "Volume", rule: POSITIVE },
  index: { label: "Cost index", rule: POSITIVE, format: "0.0#" },
  onLevel: { label: "On-level factor", rule: POSITIVE, format: FINE_FACTOR },
  development: { label: "Development", rule: POSITIVE, format: FINE_FACTOR },
  reported: { label: "Share reported", rule: shareUpTo(HIGHEST_REPORTED), format: RATE },
} satisfies Fields<ExperienceYear>;

export const LAYER_FIELDS = {
  cover: { label: "Cover", rule: LIMIT },
  deductible: { label: "Deductible", rule: NON_NEGATIVE },
  aad: { label: "AAD", rule: NON_NEGATIVE },
  aal: { label: "AAL", rule: LIMIT },
  method: words("Method", keysOf(METHODS)),
  weight: { label: "Weight", rule: FRACTION, format: RATE, blank: "the credibility" },
  reinstatements: { label: "Reinstatements", rule: rules.COUNT, format: WHOLE },
  offered: { label: "Offered premium", rule: POSITIVE, blank: "no offer" },
  share: { label: "Share", rule: shareUpTo(1), format: FINE_RATE },
} satisfies Fields<ProgrammeLayer>;

/** Column 0 is the rate of all of a layer's reinstatements, and column n that of its nth alone. */
export function rateField(column: number): Field {
  const label = column === 0 ? "Rate for all" : `Rate ${column}`;
  return { label, rule: rules.REINSTATEMENT_RATE, format: PERCENT, blank: "none" };
}

export const LOSS_MARKS = { excluded: "Excluded", censored: "Censored" } as const;
