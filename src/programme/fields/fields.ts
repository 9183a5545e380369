// The table of fields: every input of a programme, once.
import { DEFAULT_PRIOR_CV, DEFAULT_TAIL_CV } from "../../core/credibility/priors";
import { LEAST_TAIL } from "../../core/development/tail";
import { LARGEST_LOSS_RATIO } from "../../core/exposure/profile";
import { LINES_OF_BUSINESS } from "../../core/pareto/market-alphas";
import { HIGHEST_RATE } from "../../core/treaty/treaty";
import { DEFAULT_LINE, DEFAULT_PRINCIPLE } from "../defaults";
import {
  ALPHA_CHOICES,
  METHODS,
  PRINCIPLES,
  type ExperienceYear,
  type IndexClause,
  type Loss,
  type Programme,
  type ProgrammeLayer,
  type RateChange,
  type Swing,
} from "../programme";
import type { Field, Range, Usual } from "./field";

/** A field for each member that holds one value, so that the compiler finds a member that has none. */
type FieldsOf<Of> = { [Key in keyof Of as [Extract<Of[Key], object>] extends [never] ? Key : never]-?: Field };

export const POSITIVE: Range = { above: 0 };
const FROM_ZERO: Range = { from: 0 };
const FRACTION: Range = { from: 0, upTo: 1 };
/** No interest or index has moved by 100% a year in a priced treaty, but 3 typed for 3% would be taken so. */
const YEARLY_RATE: Range = { above: -1, below: 1 };
const UNLIMITED = { unlimited: "Unlimited" };

/** Prices, wages and tariffs move by half in a year only in a crisis. More often a base or a unit has changed. */
export const USUAL_MOVE = { from: -0.5, upTo: 0.5 } satisfies Range;
/** An amount in thousands or millions beside a cover in units falls under this. No slip's term does. */
const USUAL_TERM: Usual = { from: 1e-4, isOfCover: true };
/** Costs of half the premium are known, but none above it. */
const USUAL_COST: Range = { upTo: 0.5 };
/** Market alphas run from 0.8 to 4. These leave room for any judgement, but not for a slipped decimal point. */
const USUAL_ALPHA: Range = { from: 0.4, upTo: 8 };

const prior = (label: string, usual?: Range) =>
  ({ label, kind: "number", allowed: POSITIVE, usual, blank: "from the market alpha" }) as const;
const cost = (label: string) =>
  ({ label, kind: "percentage", allowed: FRACTION, usual: USUAL_COST, default: 0 }) as const;

export const TERM_FIELDS = {
  name: { label: "Name", kind: "text" },
  currency: { label: "Currency", kind: "text" },
  unit: { label: "Unit", kind: "number", allowed: POSITIVE, default: 1 },

  year: { label: "Year priced", kind: "whole" },
  inception: { label: "Inception", kind: "date", blank: "1 January", note: "Treaty years start on its anniversaries." },
  basis: {
    label: "Basis of cover",
    kind: "word",
    words: { "losses-occurring": "Losses occurring", "risks-attaching": "Risks attaching" },
    default: "losses-occurring",
  },
  volume: { label: "Premium income", kind: "volume", allowed: POSITIVE },
  index: { label: "Cost index of the year priced", kind: "number", allowed: POSITIVE },
  inflation: { label: "Inflation a year", kind: "percentage", allowed: { above: -1 }, usual: USUAL_MOVE },
  indexVolumes: { label: "Index the volumes", kind: "flag" },
  pastVolume: {
    label: "Past volume",
    kind: "volume",
    allowed: POSITIVE,
    note: "In place of the sum of the years, such as their number.",
  },
  targetVolume: {
    label: "Target volume",
    kind: "volume",
    allowed: POSITIVE,
    note: "Of the year priced, in the unit of the past volume.",
  },
  premiumBasis: {
    label: "The premiums are",
    kind: "word",
    words: { written: "Written", earned: "Earned, on yearly policies" },
    default: "written",
  },

  asAt: { label: "As at", kind: "date", blank: "every year is complete", note: "The last day that the list covers." },
  zeros: {
    label: "A blank or 0 after an amount",
    kind: "word",
    words: { settled: "Settled: the last amount stands", nil: "Nil: the claim fell away" },
    blank: "there is none",
  },
  lateClaims: { label: "Allow for claims not yet reported", kind: "flag", default: true },
  // Claims that still treble after the last age would be unknown even in latent liability.
  tail: { label: "Tail factor", kind: "number", allowed: { from: LEAST_TAIL }, usual: { upTo: 3 }, default: 1 },
  costs: {
    label: "Costs (ALAE)",
    kind: "word",
    words: { included: "Included in the loss", "pro-rata": "Pro rata, in addition", excluded: "Not covered" },
    blank: "there are none",
  },
  // Defence can cost as much as the indemnity in professional liability, but 25 typed for 25% is far more.
  costRatio: {
    label: "Costs over amounts",
    kind: "percentage",
    allowed: FROM_ZERO,
    usual: { upTo: 1.5 },
    blank: "that of the losses above the threshold",
    note: "For all but the burning cost.",
  },
  netShare: {
    label: "Kept after a quota share",
    short: "Net share",
    kind: "percentage",
    allowed: { above: 0, upTo: 1 },
    default: 1,
    note: "The layers see this share of each loss.",
  },
  reportingThreshold: {
    label: "Reporting threshold",
    short: "Reporting threshold, before indexation",
    kind: "amount",
    allowed: POSITIVE,
    blank: "the smallest loss",
  },

  threshold: { label: "Threshold", kind: "amount", allowed: POSITIVE },
  smoothFrom: {
    label: "Smooth Pareto starts",
    kind: "word",
    words: { complete: "Where the list is complete", threshold: "At the threshold" },
  },
  alpha: { label: "Alpha", kind: "number", allowed: POSITIVE, usual: USUAL_ALPHA, words: ALPHA_CHOICES, default: "ml" },
  line: {
    label: "Line of business",
    kind: "word",
    words: Object.fromEntries(LINES_OF_BUSINESS.map((line) => [line, line[0].toUpperCase() + line.slice(1)])),
    default: DEFAULT_LINE,
    note: "As in RE.MARKET_ALPHA().",
  },
  alphaMin: prior("Lowest alpha"),
  alphaMax: prior("Highest alpha"),
  priorMean: prior("Prior mean", USUAL_ALPHA),
  priorSd: { ...prior("Prior standard deviation"), short: "Prior deviation" },
  split: { label: "Burning cost up to", kind: "amount", allowed: POSITIVE, blank: "the third largest loss" },

  // A cv of 2 already gives the exposure next to no weight, so more is a percentage without its sign.
  priorCv: {
    label: "Uncertainty of the exposure's level",
    short: "Cv of its level",
    kind: "number",
    allowed: POSITIVE,
    usual: { upTo: 2 },
    default: DEFAULT_PRIOR_CV,
    note: "As a cv.",
  },
  tailCv: {
    label: "Uncertainty of its tail",
    short: "Cv of its tail",
    kind: "number",
    allowed: POSITIVE,
    usual: { upTo: 2 },
    default: DEFAULT_TAIL_CV,
    note: "As a cv, for the blend.",
  },
  // At 1, a year's frequency has a deviation as large as its mean.
  contagion: {
    label: "Contagion",
    kind: "number",
    allowed: FROM_ZERO,
    usual: { upTo: 1 },
    default: 0,
    note: "0 is Poisson.",
  },

  riskFree: {
    label: "Risk-free rate",
    short: "Interest",
    kind: "percentage",
    allowed: YEARLY_RATE,
    usual: USUAL_MOVE,
    default: 0,
  },
  principle: {
    label: "Loading principle",
    short: "Loading on",
    kind: "word",
    words: PRINCIPLES,
    default: DEFAULT_PRINCIPLE,
  },
  // Twice the mean or the deviation is more than any market pays, and 15 typed for 15% is far beyond it.
  loadingFactor: {
    label: "Loading factor",
    short: "Factor",
    kind: "percentage",
    allowed: FROM_ZERO,
    usual: { upTo: 2, principles: ["sd", "mean"] },
  },
  brokerage: cost("Brokerage"),
  reinstatementBrokerage: { ...cost("Brokerage on reinstatements"), short: "On reinst." },
  expenses: cost("Expenses"),
  // Remote layers are written at loss ratios down to a tenth, and none is meant to lose half its premium again.
  targetLossRatio: {
    label: "Target loss ratio",
    kind: "percentage",
    allowed: { above: 0, upTo: 2 },
    usual: { from: 0.05, upTo: 1.5 },
    blank: "none",
  },
} as const satisfies FieldsOf<Programme>;

export const CLAUSE_FIELDS = {
  rate: {
    label: "Index growth a year",
    short: "Index a year",
    kind: "percentage",
    allowed: YEARLY_RATE,
    usual: USUAL_MOVE,
    isRequired: true,
  },
  clause: {
    label: "Clause",
    kind: "word",
    words: { full: "Full", franchise: "Franchise", severe: "Severe inflation" },
    default: "full",
  },
  // Margins in the market run up to 50%.
  margin: {
    label: "Margin of the clause",
    short: "Margin",
    kind: "percentage",
    allowed: FROM_ZERO,
    usual: { upTo: 1 },
    blank: "none, as for a full clause",
  },
  basis: { label: "Basis", kind: "word", words: { european: "European", london: "London" }, default: "european" },
  aggregates: { label: "AAD and AAL", kind: "word", words: { indexed: "Indexed", fixed: "Fixed" }, default: "indexed" },
} as const satisfies FieldsOf<IndexClause>;

const own = (field: Field, label: string, blank: string): Field => ({
  ...field,
  ...{ label, blank, short: field.short ?? field.label, default: undefined, isRequired: false },
});

/** Those of a layer's own clause, side by side. Without a `clause` it has the programme's. */
export const OWN_CLAUSE_FIELDS = {
  clause: {
    ...own(CLAUSE_FIELDS.clause, "Own clause", "that of the programme"),
    words: { none: "None", ...CLAUSE_FIELDS.clause.words },
  },
  margin: own(CLAUSE_FIELDS.margin, "Own margin", "none"),
  basis: own(CLAUSE_FIELDS.basis, "Own basis", "European"),
  aggregates: own(CLAUSE_FIELDS.aggregates, "Own AAD and AAL", "indexed"),
  rate: own(CLAUSE_FIELDS.rate, "Own index growth", "that of the programme"),
} satisfies FieldsOf<IndexClause>;

export const YEAR_FIELDS = {
  year: { label: "Year", kind: "whole", isRequired: true },
  volume: { label: "Volume", kind: "volume", allowed: POSITIVE, isRequired: true },
  index: { label: "Cost index", short: "Index", kind: "number", allowed: POSITIVE },
  // Tariffs have not moved fivefold in a period, but an index of 105 typed for a factor of 1.05 would say so.
  onLevel: {
    label: "On-level factor",
    short: "On level",
    kind: "number",
    allowed: POSITIVE,
    usual: { from: 0.2, upTo: 5 },
    blank: "from the rate changes",
  },
  // The youngest year of a high casualty layer can have a factor of 20. An index of 105 is well above that.
  development: {
    label: "Development",
    short: "Factor",
    kind: "number",
    allowed: POSITIVE,
    usual: { from: 0.2, upTo: 50 },
    blank: "from the valuations, or else 1",
  },
  // A share is above 1 where known claims are expected to fall, but 80 typed for 80% must not pass.
  reported: {
    label: "Share reported",
    short: "Reported",
    kind: "percentage",
    allowed: { above: 0, upTo: 2 },
    blank: "from the valuations, or else by the as-at date",
  },
} as const satisfies FieldsOf<ExperienceYear>;

export const RATE_CHANGE_FIELDS = {
  date: { label: "From", kind: "time", isRequired: true },
  change: { label: "Change of rates", kind: "percentage", allowed: YEARLY_RATE, usual: USUAL_MOVE, isRequired: true },
} as const satisfies FieldsOf<RateChange>;

export const LOSS_FIELDS = {
  amount: { label: "Reported", kind: "amount", allowed: FROM_ZERO, isRequired: true },
  year: { label: "Year", kind: "whole" },
  date: { label: "Date", kind: "date", allowed: POSITIVE },
  policyDate: { label: "Policy date", kind: "date" },
  limit: { label: "Policy limit", kind: "amount", allowed: POSITIVE },
  costs: { label: "Costs", kind: "amount", allowed: FROM_ZERO },
  excluded: { label: "Excluded", kind: "flag" },
  censored: { label: "Censored", kind: "flag" },
  claim: { label: "Claim", kind: "text" },
} as const satisfies FieldsOf<Loss>;

export const LAYER_FIELDS = {
  cover: { label: "Cover", kind: "amount", allowed: POSITIVE, words: UNLIMITED, isRequired: true },
  deductible: { label: "Deductible", kind: "amount", allowed: FROM_ZERO, isRequired: true },
  aad: { label: "AAD", kind: "amount", allowed: FROM_ZERO, usual: USUAL_TERM, default: 0 },
  aal: { label: "AAL", kind: "amount", allowed: POSITIVE, usual: USUAL_TERM, words: UNLIMITED, default: "unlimited" },
  reinstatements: {
    label: "Reinstatements",
    kind: "whole",
    allowed: FROM_ZERO,
    words: UNLIMITED,
    default: "unlimited",
  },
  method: { label: "Method", kind: "word", words: METHODS },
  weight: { label: "Weight", kind: "percentage", allowed: FRACTION, blank: "the credibility" },
  offered: { label: "Offered premium", kind: "amount", allowed: POSITIVE, usual: USUAL_TERM, blank: "none" },
  offeredRate: { label: "Offered rate", kind: "percentage", allowed: POSITIVE, blank: "none" },
  offeredRateOnLine: { label: "Offered rate on line", kind: "percentage", allowed: POSITIVE, blank: "none" },
  minimumPremium: { label: "Minimum premium", kind: "amount", allowed: POSITIVE, usual: USUAL_TERM, blank: "none" },
  share: { label: "Share", kind: "percentage", allowed: { above: 0, upTo: 1 }, default: 1 },
  brokerage: { ...cost("Own brokerage"), default: undefined, blank: "that of the programme" },
  commission: cost("Commission"),
  noClaimsBonus: cost("No-claims bonus"),
  timing: {
    label: "Reinstated pro rata to",
    kind: "word",
    words: { amount: "Amount", time: "Amount and time" },
    default: "amount",
  },
} as const satisfies FieldsOf<ProgrammeLayer>;

const swingRate = (label: string) => ({ label, kind: "percentage", allowed: FRACTION }) as const;

export const SWING_FIELDS = {
  minimum: { ...swingRate("Swing: minimum rate"), short: "Minimum", isRequired: true },
  maximum: { ...swingRate("Swing: maximum rate"), short: "Maximum", isRequired: true },
  // Slips have 100/90 to 100/60. Three leaves room, and refuses 125 typed for 125%.
  factor: { label: "Swing: factor", short: "Factor", kind: "number", allowed: { above: 0, upTo: 3 }, default: 1 },
  loading: { ...swingRate("Swing: loading"), short: "Loading", default: 0 },
} as const satisfies FieldsOf<Swing>;

export const EXPOSURE_FIELDS = {
  volume: {
    label: "Income that the exposure stands for",
    kind: "volume",
    allowed: POSITIVE,
    words: { premiums: "The premiums of its tables" },
    blank: "it does not follow the premium income",
  },
  frequency: { label: "Exposure frequency", kind: "number", allowed: FROM_ZERO, isRequired: true },
  severity: { label: "Exposure severity", kind: "text", isRequired: true },
  // A book's large losses are seldom under a fiftieth of its premium, and a whole book never costs twice its premium.
  lossRatio: {
    label: "Loss ratio",
    kind: "percentage",
    allowed: { above: 0, upTo: LARGEST_LOSS_RATIO },
    usual: { from: 0.02, upTo: 2 },
  },
  // The curves in use run from 1.5 to 5, and 8 has been taken for the largest industrial risks.
  curve: { label: "Curve", kind: "number", allowed: POSITIVE, usual: { upTo: 10 }, note: "A Swiss Re c." },
} as const satisfies Record<string, Field>;

// The entries of lists.
export const RATE_FIELD = {
  label: "Reinstatement rates",
  kind: "percentage",
  allowed: { from: 0, upTo: HIGHEST_RATE },
} as const satisfies Field;
export const PAYOUT_FIELD = { label: "Share paid", kind: "percentage", allowed: FRACTION } as const satisfies Field;
export const LINK_FIELD = {
  label: "Selected link",
  kind: "number",
  allowed: POSITIVE,
  blank: "the computed one",
} as const satisfies Field;
export const VALUATION_DATE_FIELD = { label: "Valued at", kind: "date" } as const satisfies Field;
