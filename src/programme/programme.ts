// A whole programme as plain data: what `rateProgramme` takes. It knows nothing of sheets or of the pane.
import type { Principle as LoadingPrinciple } from "../core/loading/principles";
import type { LineOfBusiness } from "../core/pareto/market-alphas";
import type { Severity } from "../core/severity/severity";
import type { ExposureTable } from "../readers/profile/read-exposure";

export const ALPHA_CHOICES = {
  ml: "Maximum likelihood",
  unbiased: "Unbiased",
  bounded: "Bounded",
  bayes: "Bayes",
  market: "Market",
} as const;

export const METHODS = {
  "burning-cost": "Burning cost",
  "smooth-pareto": "Smooth Pareto",
  "poisson-pareto": "Poisson/Pareto",
  extrapolation: "Pareto extrapolation",
  "bc-pareto": "Burning cost, Pareto top",
  "poisson-gpd": "GPD",
  exposure: "Exposure",
  blend: "Blend",
} as const;

export const PRINCIPLES = {
  sd: "Standard deviation",
  mean: "Expected loss",
  "root-rol": "Root of rate on line",
  "aggregate-rol": "Aggregate rate on line",
  ph: "Proportional hazard",
  wang: "Wang",
  variance: "Variance",
  "layer-rol": "Rate on line, loss by loss",
} as const satisfies Record<LoadingPrinciple | "mean", string>;

export type AlphaChoice = keyof typeof ALPHA_CHOICES;
export type Method = keyof typeof METHODS;
export type Principle = keyof typeof PRINCIPLES;

export function keysOf<Key extends string>(record: Readonly<Record<Key, unknown>>): Key[] {
  return Object.keys(record) as Key[];
}

/** Whether a method rests on the losses alone, so that it can be weighed against exposure. */
export function isExperienceMethod(method: Method): boolean {
  return method !== "exposure" && method !== "blend";
}

/** Whether a method rests on a fit, which starts at the threshold. */
export function isFitted(method: Method): boolean {
  return method !== "exposure" && method !== "burning-cost";
}

/** Whether a method takes the burning cost up to the split, and Pareto from there. */
export function isSpliced(method: Method): boolean {
  return method === "extrapolation" || method === "bc-pareto";
}

/** JSON has no `Infinity`, so the word does as well. */
export type Limit = number | "unlimited";

export interface ExperienceYear {
  readonly year: number;
  readonly volume: number;
  /** Needed unless the programme has `inflation`. */
  readonly index?: number;
  /** Brings the volume to today's rates. Default: from the rate changes, or else 1. */
  readonly onLevel?: number;
  /** Takes the year's known losses to their ultimate, before the tail. Default: from the valuations, or else 1. */
  readonly development?: number;
  /** The share of the year's losses that is known, by which its volume counts. Default: by the as-at date. */
  readonly reported?: number;
}

/** Here and below, a `Day` is an Excel serial. `rateProgramme` takes ISO text too. */
export interface Loss<Day = number> {
  readonly amount: number;
  /** Default: the treaty year of its date, or for risks attaching of its policy date. */
  readonly year?: number;
  readonly date?: Day;
  /** The day on which its policy started. */
  readonly policyDate?: Day;
  /** What it had incurred at each of the valuation dates; `null` before it was known. */
  readonly valuations?: readonly (number | null)[];
  /** Its policy limit, which inflation does not move. The as-if amount stops there, and is then censored. */
  readonly limit?: number;
  /** Its ALAE, which is indexed and developed like the amount, and never capped. */
  readonly costs?: number;
  readonly excluded?: boolean;
  /** It stopped at a policy limit, so the fits take it as "at least this". */
  readonly censored?: boolean;
  /** The claim's number or name. */
  readonly claim?: string;
}

export interface ProgrammeLayer {
  readonly cover: Limit;
  readonly deductible: number;
  readonly aad?: number;
  readonly aal?: Limit;
  /** Default unlimited, at `rates` or else free. A number of them needs `rates`. */
  readonly reinstatements?: Limit;
  readonly rates?: readonly number[];
  /** Default `poisson-pareto`, or `exposure` without losses. */
  readonly method?: Method;
  /** Of an experience method against exposure. Default: its credibility, or for `smooth-pareto` by the doubt in each. */
  readonly weight?: number;
  /** The premium on offer, at 100%. A layer has this or one of the two rates that follow. */
  readonly offered?: number;
  /** On the premium income. */
  readonly offeredRate?: number;
  /** On the cover as the slip has it. */
  readonly offeredRateOnLine?: number;
  /** The least that the offer comes to. */
  readonly minimumPremium?: number;
  /** A fourth kind of offer. */
  readonly swing?: Swing;
  /** Default 1. */
  readonly share?: number;
  /** In place of the programme's. Without a rate it takes that of the programme's. */
  readonly indexClause?: Partial<IndexClause> | "none";
  /** In place of the programme's. */
  readonly brokerage?: number;
  /** A ceding commission, which acts as expenses do. */
  readonly commission?: number;
  /** The share of the up-front premium that is returned in a year without a recovery. */
  readonly noClaimsBonus?: number;
  /** Whether reinstatements cost pro rata to the `amount` (the default), or to the `time` left as well. */
  readonly timing?: "amount" | "time";
  /** The slip's words for each term that is not priced. */
  readonly otherTerms?: readonly string[];
  /** Selected for the triangle of its burning cost, as `countLinks` are. */
  readonly links?: Links;
}

/** From the first age to the second, and so on; `null` for the computed one. */
export type Links = readonly (number | null)[];

/** A premium of factor·recovery + loading·income, held between two rates on the income. */
export interface Swing {
  readonly minimum: number;
  readonly maximum: number;
  /** Default 1. */
  readonly factor?: number;
  /** Default 0. */
  readonly loading?: number;
}

export interface IndexClause {
  /** The index ratio in year t of the payout is (1 + rate)^t. */
  readonly rate: number;
  readonly clause?: "full" | "franchise" | "severe";
  readonly margin?: number;
  readonly basis?: "european" | "london";
  /** Whether the AAD and the AAL are indexed too. Default `indexed`. */
  readonly aggregates?: "indexed" | "fixed";
}

export interface RateChange<Day = number> {
  /** A day, or a treaty year with its fraction. */
  readonly date: Day;
  /** 0.05 is 5% more. */
  readonly change: number;
}

/** A Poisson mean and a severity. */
export interface ModelPart {
  readonly name?: string;
  readonly frequency: number;
  readonly severity: string | Severity;
  /** Set for a model of events, such as an OEP curve: growth makes them dearer, and not more frequent. */
  readonly isOfEvents?: boolean;
}

/** A profile, policies or events. The loss ratio and the curve serve a table that has none of its own. */
export interface TablePart {
  readonly name?: string;
  readonly table: ExposureTable;
  readonly lossRatio?: number;
  /** A Swiss Re c, or a severity. */
  readonly curve?: number | string | Severity;
}

export type ExposurePart = ModelPart | TablePart;

/** One part, or several that are added. */
export type Exposure<Part = ExposurePart> = (Part | { readonly parts: readonly Part[] }) & {
  /** The premium income that it stands for, or `premiums` for those of its tables. Default: that of the year priced. */
  readonly volume?: number | "premiums";
};

export interface Programme<Day = number> {
  readonly name?: string;
  readonly currency?: string;
  /** What one unit of the amounts stands for, such as 1000. It is a label, and scales nothing. */
  readonly unit?: number;

  /** The year priced. */
  readonly year?: number;
  /** Its first day. Treaty years start on its anniversaries. Default: 1 January. */
  readonly inception?: Day;
  /** Default `losses-occurring`. */
  readonly basis?: "losses-occurring" | "risks-attaching";
  /** Its premium income. Needed with losses, unless there is `targetVolume`. */
  readonly volume?: number;
  /** Its cost index. */
  readonly index?: number;
  /** A yearly rate in place of all indices: the first of `years` is then at 100. */
  readonly inflation?: number;
  /** The experience period, loss-free years too. */
  readonly years?: readonly ExperienceYear[];
  /** Whether past volumes are indexed like losses. Needed where an index differs from that of the year priced. */
  readonly indexVolumes?: boolean;
  /** Replaces the sum of the years' as-if volumes, as for a list without years. */
  readonly pastVolume?: number;
  /** The volume priced, where past volumes are not premium income: 1 if they count years. Default `volume`. */
  readonly targetVolume?: number;
  /** The cedant's changes of tariff. They give each year its `onLevel`. */
  readonly rateChanges?: readonly RateChange<Day>[];
  /** Default `written`. */
  readonly premiumBasis?: "written" | "earned";

  readonly losses?: readonly Loss<Day>[];
  /** The last day that the list covers. */
  readonly asAt?: Day;
  /** The days of the losses' valuations, a year apart. */
  readonly valuationDates?: readonly Day[];
  /** What 0 or `null` means after an amount among a loss's valuations. */
  readonly zeros?: "settled" | "nil";
  /** Whether the valuations give the claims not yet known too. Default true. */
  readonly lateClaims?: boolean;
  /** Selected for the triangle of the counts above the threshold. */
  readonly countLinks?: Links;
  /** Multiplies every year's development. Default 1. */
  readonly tail?: number;
  /** How the treaty covers ALAE. Needed if a loss has costs, or with `costRatio`. */
  readonly costs?: "included" | "pro-rata" | "excluded";
  /** Costs over amounts, for all but the burning cost. Default: that of the as-if losses above the threshold. */
  readonly costRatio?: number;
  /** What the cedant keeps after a quota share that inures. Losses, thresholds and exposure are gross. Default 1. */
  readonly netShare?: number;
  /** Default: the smallest loss. */
  readonly reportingThreshold?: number;
  /** Default: the suggested one. */
  readonly threshold?: number;
  /** Where `smooth-pareto` starts: at `threshold`, the default if one is given, or where each year's list is complete. */
  readonly smoothFrom?: "threshold" | "complete";
  /** Default `ml`. A number, `market` or `bayes` also centres the prior of `smooth-pareto`. */
  readonly alpha?: number | AlphaChoice;
  /** Gives the market alpha, and the defaults of the four that follow. Default `fire`. */
  readonly line?: LineOfBusiness;
  readonly alphaMin?: number;
  readonly alphaMax?: number;
  readonly priorMean?: number;
  readonly priorSd?: number;
  /** Where `extrapolation` and `bc-pareto` leave the burning cost. Default: the third largest loss. */
  readonly split?: number;

  readonly exposure?: Exposure;
  readonly priorCv?: number;
  readonly tailCv?: number;
  /** The squared cv of a gamma factor on all of a year's frequencies. Default 0, Poisson. */
  readonly contagion?: number;

  /** The shares of a loss paid at the end of years 1, 2, … */
  readonly payout?: readonly number[];
  readonly riskFree?: number;
  /** Needs `payout`. */
  readonly indexClause?: IndexClause;

  /** Default `sd`. */
  readonly principle?: Principle;
  readonly loadingFactor?: number;
  /** A share of the up-front premium. */
  readonly brokerage?: number;
  /** A share of the reinstatement premiums. */
  readonly reinstatementBrokerage?: number;
  /** A share of both. */
  readonly expenses?: number;
  /** Gives each layer its `targetPremium`. */
  readonly targetLossRatio?: number;

  readonly layers: readonly ProgrammeLayer[];
  /** What is still to be settled about the submission. Each becomes a warning. */
  readonly openQuestions?: readonly string[];
}

/** Whether years were observed, with losses or without. */
export function hasPast({ years, pastVolume }: Programme): boolean {
  return Boolean(years?.length || pastVolume);
}
