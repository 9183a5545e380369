import { InputError, quote } from "../errors";
import type { Frequency } from "../frequency/frequency";
import type { Severity } from "../severity/severity";
import { FREQUENCIES, SEVERITIES, type Constructors, type Given } from "./constructors";
import { parseModel, type Call, type Value } from "./parse";

export function readSeverity(text: string): Severity {
  return buildSeverity(parseModel(text));
}

/** Reads `negbin(...)` or `binomial(...)`. A Poisson frequency is stored as its mean alone. */
export function readFrequency(text: string): Frequency {
  return build(
    parseModel(text),
    FREQUENCIES,
    "frequency: give a number (a Poisson mean), negbin(...) or binomial(...)",
  );
}

/** Reads a severity or a frequency, whichever the text holds. */
export function readModel(text: string): Severity | Frequency {
  const call = parseModel(text);
  return FREQUENCIES.has(call.name) ? build(call, FREQUENCIES, "frequency") : buildSeverity(call);
}

function buildSeverity(call: Call): Severity {
  return build(call, SEVERITIES, "severity: use the text from a function such as RE.PARETO or RE.FIT_SEVERITY");
}

function build<T>(call: Call, constructors: Constructors<T>, kind: string): T {
  const construct = constructors.get(call.name);
  if (!construct) throw new InputError(`${quote(call.name)} is not a ${kind}.`);
  const model = construct(new CallReader(call));
  if (call.values.size === 0) return model;
  throw new InputError(`${call.name} has no argument ${quote([...call.values.keys()][0])}.`);
}

const isNumber = (value: Value): value is number => typeof value === "number";
const isCall = (value: Value): value is Call => !isNumber(value) && !Array.isArray(value);

/** Takes each argument out of the call as it is asked for, so that a misspelt one is left over. */
class CallReader implements Given {
  constructor(private readonly call: Call) {}

  number(name: string, fallback?: number): number {
    if (fallback !== undefined && !this.has(name)) return fallback;
    const value = this.take(name);
    return isNumber(value) ? value : this.refuse(name, "a number");
  }

  numbers(name: string): number[] {
    const values = this.takeList(name);
    return values.every(isNumber) ? values : this.refuse(name, "a list of numbers, as in [1, 2]");
  }

  optionalNumbers(name: string): number[] | undefined {
    return this.has(name) ? this.numbers(name) : undefined;
  }

  severity(name: string): Severity {
    const value = this.take(name);
    return isCall(value) ? buildSeverity(value) : this.refuse(name, "a severity");
  }

  severities(name: string): Severity[] {
    const values = this.takeList(name);
    return values.every(isCall) ? values.map(buildSeverity) : this.refuse(name, "a list of severities");
  }

  private has(name: string): boolean {
    return this.call.values.has(name.toLowerCase());
  }

  private takeList(name: string): (number | Call)[] {
    const value = this.take(name);
    return Array.isArray(value) ? value : [value];
  }

  private take(name: string): Value {
    const key = name.toLowerCase();
    const value = this.call.values.get(key);
    if (value === undefined) throw new InputError(`${this.call.name} needs ${name}: add ${name}=… to its text.`);
    this.call.values.delete(key);
    return value;
  }

  private refuse(name: string, kind: string): never {
    throw new InputError(`${name} of ${this.call.name} must be ${kind}.`);
  }
}
