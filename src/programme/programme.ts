// A whole programme as plain data: what `rateProgramme` takes. It knows nothing of sheets or of the pane.
import type { Principle as LoadingPrinciple } from "../core/loading/principles";
import type { LineOfBusiness } from "../core/pareto/market-alphas";

export const ALPHA_CHOICES = {
  ml: "Maximum likelihood",
  unbiased: "Unbiased",
  bounded: "Bounded",
  bayes: "Bayes",
  market: "Market",
} as const;

export const METHODS = {
  "burning-cost": "Burning cost",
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
  /** Brings the volume to today's rates. Default 1. */
  readonly onLevel?: number;
  /** Takes the year's known losses to their ultimate. Default 1. */
  readonly development?: number;
  /** The share of the year's losses that is known, by which its volume counts. Default 1. */
  readonly reported?: number;
}

export interface Loss {
  readonly amount: number;
  /** Needed where losses are indexed or developed, or where some lie outside the period. */
  readonly year?: number;
  /** As an Excel serial. It serves only to check the period. */
  readonly date?: number;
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
  /** Of an experience method against exposure. Default: its credibility. */
  readonly weight?: number;
  /** The premium on offer, at 100%. */
  readonly offered?: number;
  /** Default 1. */
  readonly share?: number;
}

export interface IndexClause {
  /** The index ratio in year t of the payout is (1 + rate)^t. */
  readonly rate: number;
  readonly clause?: "full" | "franchise" | "severe";
  readonly margin?: number;
  readonly basis?: "european" | "london";
}

export interface Programme {
  readonly name?: string;
  readonly currency?: string;
  /** What one unit of the amounts stands for, such as 1000. It is a label, and scales nothing. */
  readonly unit?: number;

  /** The year priced. */
  readonly year?: number;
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

  readonly losses?: readonly Loss[];
  /** Default: the smallest loss. */
  readonly reportingThreshold?: number;
  /** Default: the suggested one. */
  readonly threshold?: number;
  /** Default `ml`. */
  readonly alpha?: number | AlphaChoice;
  /** Gives the market alpha, and the defaults of the four that follow. Default `fire`. */
  readonly line?: LineOfBusiness;
  readonly alphaMin?: number;
  readonly alphaMax?: number;
  readonly priorMean?: number;
  readonly priorSd?: number;
  /** Where `extrapolation` and `bc-pareto` leave the burning cost. Default: the third largest loss. */
  readonly split?: number;

  /** For the year priced: a Poisson mean, and model text. */
  readonly exposure?: { readonly frequency: number; readonly severity: string };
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

  readonly layers: readonly ProgrammeLayer[];
}

/** One input of a programme and its new value, as typed into its sheets. `undefined` restores the default. */
export type InputChange =
  | { readonly of: "programme"; readonly member: keyof Programme; readonly value: unknown }
  | { readonly of: "year"; readonly year: number; readonly member: keyof ExperienceYear; readonly value: unknown }
  | { readonly of: "layer"; readonly layer: number; readonly member: keyof ProgrammeLayer; readonly value: unknown }
  | { readonly of: "loss"; readonly loss: number; readonly member: "excluded" | "censored"; readonly value: unknown };
