// Severities and frequencies, as objects or as the text that cells hold.
import type { CollectiveModel } from "../core/collective-model";
import { InputError } from "../core/errors";
import type { Curve } from "../core/exposure/curves";
import { binomial, negativeBinomial, poisson, type Frequency } from "../core/frequency/frequency";
import { readFrequency, readModel, readSeverity } from "../core/model-text/read";
import type { Described } from "../core/description";
import type { Severity } from "../core/severity/severity";
import { number, numberIn, refuse, type Kind } from "./kinds";
import { record } from "./record";

const has = (given: unknown, member: string) => typeof given === "object" && given !== null && member in given;
const isSeverity = (given: unknown): given is Severity => has(given, "layerMean") && has(given, "parts");
const isDescribed = (given: unknown): given is Described =>
  has(given, "description") && has((given as Described).description, "parameters");
/** `writeModel` gives this, where a cell holds the mean alone. */
const POISSON_TEXT = /^\s*poisson\(mean=([^()]+)\)\s*$/;

export const severity: Kind<Severity> = (given, name) => {
  if (typeof given === "string") return named(name, () => readSeverity(given));
  if (isSeverity(given)) return given;
  return refuse(given, name, "a severity, as from pareto() or discrete(), or its text, as from writeModel()");
};

export const frequency: Kind<Frequency> = (given, name, mark) => {
  if (has(given, "overdispersion")) {
    return isDescribed(given) ? (given as Frequency) : rebuilt(given as Frequency, name);
  }
  const written = typeof given === "string" ? POISSON_TEXT.exec(given) : null;
  const mean = numberIn(written ? Number(written[1]) : given, name, mark);
  if (mean !== undefined) return named(name, () => poisson(mean));
  if (typeof given === "string") return named(name, () => readFrequency(given));
  return refuse(given, name, "a Poisson mean, a frequency, as from negativeBinomial(), or its text");
};

/** From a copy of its members, as JSON or a worker thread makes. */
function rebuilt({ family, mean, overdispersion, maximum }: Frequency, name: string): Frequency {
  const [expected, excess] = [number(mean, `${name}.mean`), number(overdispersion, `${name}.overdispersion`)];
  const built = named(name, () => {
    if (family === "binomial") return binomial(maximum, -excess);
    return family === "negbin" ? negativeBinomial(expected, 1 + excess) : poisson(expected);
  });
  const isSame = built.family === family && built.mean === expected && (family !== "poisson" || excess === 0);
  return isSame ? built : refuse(built, name, "a frequency as it was made, whose members agree");
}

export const model = record<CollectiveModel>({ frequency, severity });

/** A Swiss Re c, or the severity of a damage ratio. */
export const curve: Kind<Curve> = (given, name, mark) => {
  if (typeof given === "string" || isSeverity(given)) return numberIn(given, name, mark) ?? severity(given, name);
  return numberIn(given, name) ?? refuse(given, name, "a Swiss Re c, a severity, or its text");
};

export const severityOrFrequency: Kind<Described, Described | number | string> = (given, name) => {
  if (isDescribed(given)) return given;
  const isMean = typeof given !== "string" || POISSON_TEXT.test(given) || numberIn(given, name) !== undefined;
  if (!isMean) return named(name, () => readModel(given));
  if (typeof given !== "object" || has(given, "overdispersion")) return frequency(given, name);
  return refuse(given, name, "one severity or one frequency, or its text");
};

/** Puts the argument's name before what is wrong with it. */
function named<T>(name: string, build: () => T): T {
  try {
    return build();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name}: ${error.message}`) : error;
  }
}
