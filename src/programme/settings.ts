// What the user has chosen in the pane. It is saved in the workbook, so these names and meanings are a stored format.
import type { LineOfBusiness } from "../core/pareto/market-alphas";
import type { LossSource } from "../readers/losses/loss-list";
import type { TowerLayer } from "../readers/tower/read-tower";

export const ALPHA_CHOICES = {
  ml: "Maximum likelihood",
  unbiased: "Unbiased",
  bounded: "Bounded",
  bayes: "Bayes",
  market: "Market",
} as const;

export const INDEXATIONS = { none: "None", rate: "Yearly inflation", yearly: "Index by year" } as const;

export const VOLUME_BASES = {
  years: "Years",
  count: "Number of losses",
  total: "Total volume",
  yearly: "Volume by year",
} as const;

export const METHODS = {
  "burning-cost": "Burning cost",
  "poisson-pareto": "Poisson/Pareto",
  extrapolation: "Pareto extrapolation",
  "bc-pareto": "Burning cost, Pareto top",
  "poisson-gpd": "GPD",
} as const;

export const PRINCIPLES = {
  sd: "Standard deviation",
  mean: "Expected loss",
  "root-rol": "Root of rate on line",
  "aggregate-rol": "Aggregate rate on line",
  ph: "Proportional hazard",
  wang: "Wang",
} as const;

export type AlphaChoice = keyof typeof ALPHA_CHOICES;
export type Method = keyof typeof METHODS;
export type Principle = keyof typeof PRINCIPLES;

export function keysOf<Key extends string>(record: Readonly<Record<Key, unknown>>): Key[] {
  return Object.keys(record) as Key[];
}

export type { TowerLayer };

export type ByYear = Readonly<Partial<Record<number, number>>>;

/** Where a member is missing, the pane takes a default from the losses or the line of business. */
export interface Settings {
  readonly source?: LossSource;
  readonly threshold?: number;
  readonly reportingThreshold?: number;

  readonly line: LineOfBusiness;
  readonly alpha: AlphaChoice;
  readonly alphaMin?: number;
  readonly alphaMax?: number;
  readonly priorMean?: number;
  readonly priorSd?: number;

  readonly firstYear?: number;
  readonly lastYear?: number;
  readonly treatyYear?: number;
  readonly indexation: keyof typeof INDEXATIONS;
  readonly inflation?: number;
  readonly indices: ByYear;
  readonly volumeBasis: keyof typeof VOLUME_BASES;
  readonly yearsObserved?: number;
  readonly lossesPerYear?: number;
  readonly pastVolume?: number;
  readonly targetVolume?: number;
  readonly volumes: ByYear;

  readonly tower?: readonly TowerLayer[];
  readonly method: Method;
  readonly split?: number;
  readonly principle: Principle;
  readonly loadingFactor?: number;
}

export type Update = (change: Partial<Settings>) => void;

export const DEFAULT_SETTINGS: Settings = {
  line: "fire",
  alpha: "ml",
  indexation: "none",
  indices: {},
  volumeBasis: "years",
  volumes: {},
  method: "poisson-pareto",
  principle: "sd",
};

/** Clears what was said about one list and would misprice another. Typed tables stay, but are no longer applied. */
export const FOR_ANOTHER_LIST: Partial<Settings> = {
  threshold: undefined,
  reportingThreshold: undefined,
  split: undefined,
  firstYear: undefined,
  lastYear: undefined,
  treatyYear: undefined,
  indexation: "none",
  volumeBasis: "years",
  yearsObserved: undefined,
};
