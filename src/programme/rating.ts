// What `rateProgramme` gives, as plain data. A figure that has no answer is absent.
import type { Emergence } from "../core/development/emergence";
import type { Method, Principle } from "./programme";
import type { AsIfYear } from "../core/treaty/as-if-years";

export type WarningCode =
  | "incomplete-threshold"
  | "units"
  | "volume-jump"
  | "immature-year"
  | "losses-left-out"
  | "gap"
  | "overlap"
  | "methods-differ"
  | "no-answer"
  | "few-losses"
  | "rests-on-prior"
  | "policy-limit"
  | "infinite-mean"
  | "trend"
  | "period"
  | "under-threshold"
  | "top-unreached"
  | "unreached"
  | "odd-input"
  | "odd-result"
  | "year-mismatch"
  | "beyond-exposure"
  | "open-question"
  | "term-not-priced";

export interface Warning {
  readonly code: WarningCode;
  readonly text: string;
  /** From 0, where it belongs to one. */
  readonly layer?: number;
}

export interface LayerFigures {
  /** What its index clause multiplies its cover and deductible by; 1 without one. */
  readonly indexFactor?: number;
  /** Of experience. */
  readonly weight?: number;
  /** The expected loss before aggregate terms, by the layer's method and weight. */
  readonly selected?: number;
  /** The ends of the 90% interval of its true value. */
  readonly selectedLow?: number;
  readonly selectedHigh?: number;
  /** For `smooth-pareto`: the share of its doubt that is the prior's, times its weight. */
  readonly priorShare?: number;
  /** The expected loss after the AAD and the annual limit. */
  readonly ceded?: number;
  /** The expected reinstatement premium for each unit of premium. */
  readonly reinstatementShare?: number;
  /** What all premiums of the year together are to earn above the loss and the costs. */
  readonly margin?: number;
  readonly discount?: number;
  /** The premium without margin, costs or discount, given that reinstatement premiums follow. */
  readonly base?: number;
  /** The part of the margin that the up-front premium carries. Reinstatement premiums bring in the rest. */
  readonly loading?: number;
  readonly premium?: number;
  /** On the premium income. */
  readonly rate?: number;
  readonly rateOnLine?: number;
  /** In years. */
  readonly payback?: number;
  /** The premium on offer as an amount, and at least the minimum premium. */
  readonly offered?: number;
  /** This and the profit are at the offered premium. */
  readonly lossRatio?: number;
  readonly profit?: number;
  /** The offer over our premium. */
  readonly adequacy?: number;
  /** The premium at which the loss ratio would be the target. */
  readonly targetPremium?: number;
  /** The ends of the 90% interval of the Poisson/Pareto price. */
  readonly low?: number;
  readonly high?: number;
}

export interface LayerRating extends LayerFigures {
  readonly method: Method;
  /** Before aggregate terms, by each method that the data allow. */
  readonly expected: Readonly<Partial<Record<Method, number>>>;
  /** Absent without years. */
  readonly history?: readonly AsIfYear[];
  /** With late claims, its recoveries by year and age, without costs pro rata. Its burning cost rests on these. */
  readonly triangle?: Emergence;
  /** Why a figure, or a method's expected loss, is absent. */
  readonly missing: Readonly<Partial<Record<keyof LayerFigures | Method, string>>>;
}

/** What a past year was restated with, whether it was typed or worked out. */
export interface YearRating {
  readonly year: number;
  readonly onLevel: number;
  /** With the tail. */
  readonly development: number;
  /** The share by which its volume counts. */
  readonly reported: number;
  /** As if. */
  readonly volume: number;
}

/** The members from `alpha` to `years` are absent without losses. */
export interface Rating {
  readonly alpha?: number;
  readonly threshold?: number;
  /** Where the model of `smooth-pareto` starts. */
  readonly smoothThreshold?: number;
  readonly reportingThreshold?: number;
  /** The lowest threshold above which no year misses losses. */
  readonly completeThreshold?: number;
  readonly split?: number;
  readonly pastVolume?: number;
  readonly targetVolume?: number;
  readonly years?: readonly YearRating[];
  /** With late claims, the number of claims above the threshold by year and age. The fits' frequency rests on these. */
  readonly counts?: Emergence;
  /** Where costs are covered. */
  readonly costRatio?: number;
  /** What the programme's index clause multiplies the amounts of a layer by; 1 without one. */
  readonly indexFactor: number;
  readonly principle: Principle;
  readonly loadingFactor: number;
  readonly layers: readonly LayerRating[];
  /** Of all layers, if each has one. */
  readonly premium?: number;
  readonly warnings: readonly Warning[];
}
