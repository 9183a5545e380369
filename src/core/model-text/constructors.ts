// The names here and their arguments are a stored format: add to them, and never rename or remove one.
import { binomial, negativeBinomial, type Frequency } from "../frequency/frequency";
import { discrete } from "../severity/discrete";
import { pareto } from "../severity/pareto";
import type { Severity } from "../severity/severity";

/** The arguments written in one constructor call. Asking for a missing one, or for the wrong kind, is an error. */
export interface Given {
  has(name: string): boolean;
  number(name: string, fallback?: number): number;
  numbers(name: string): number[];
  severity(name: string): Severity;
  severities(name: string): Severity[];
}

export type Constructors<T> = ReadonlyMap<string, (given: Given) => T>;

export const SEVERITIES: Constructors<Severity> = new Map<string, (given: Given) => Severity>([
  ["pareto", (g) => pareto(g.number("threshold"), g.number("alpha"))],
  ["discrete", (g) => discrete(g.numbers("amounts"), g.has("probabilities") ? g.numbers("probabilities") : undefined)],
]);

export const FREQUENCIES: Constructors<Frequency> = new Map<string, (given: Given) => Frequency>([
  ["negbin", (g) => negativeBinomial(g.number("mean"), g.number("dispersion"))],
  ["binomial", (g) => binomial(g.number("trials"), g.number("probability"))],
]);
