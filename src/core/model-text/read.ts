import type { Described } from "../description";
import { InputError, quote } from "../errors";
import type { Frequency } from "../frequency/frequency";
import { prepare } from "../severity/prepare";
import type { Severity } from "../severity/severity";
import { finish, type Work } from "../work";
import { FREQUENCIES, SEVERITIES, type Constructors, type Given } from "./constructors";
import { parseModel, parseModelInSteps, type Call, type Value } from "./parse";

const SEVERITY = "severity: use the text from a function such as RE.PARETO or RE.FIT_SEVERITY";
const FREQUENCY = "frequency: give a number (a Poisson mean), negbin(...) or binomial(...)";
/** A longer model is not looked for among those already built, since that would read its text once more. */
const LONGEST_SHARED = 2000;

export function readSeverity(text: string): Severity {
  return new Builder(text).build(parseModel(text), SEVERITIES, SEVERITY);
}

/** The same with pauses, for a long text. The severity comes with its atoms tabulated. */
export function* readSeverityInSteps(text: string): Work<Severity> {
  const severity = yield* new Builder(text).severityInSteps(yield* parseModelInSteps(text));
  yield* prepare(severity, 0, 0);
  return severity;
}

/** Reads `negbin(...)` or `binomial(...)`. A Poisson frequency is stored as its mean alone. */
export function readFrequency(text: string): Frequency {
  return new Builder(text).build(parseModel(text), FREQUENCIES, FREQUENCY);
}

/** Reads a severity or a frequency, whichever the text holds. */
export function readModel(text: string): Severity | Frequency {
  return finish(readModelInSteps(text));
}

function* readModelInSteps(text: string): Work<Severity | Frequency> {
  const call = yield* parseModelInSteps(text);
  const builder = new Builder(text);
  return FREQUENCIES.has(call.name)
    ? builder.build(call, FREQUENCIES, FREQUENCY)
    : yield* builder.severityInSteps(call);
}

/** Builds the models of one text. A severity that it repeats, as under many policy limits, is built once and shared. */
class Builder {
  private built?: Map<string | Call, Severity>;

  constructor(private readonly text: string) {}

  build<T extends Described>(call: Call, constructors: Constructors<T>, kind: string): T {
    const started = this.start(call, constructors, kind);
    return "description" in started ? started : finish(started);
  }

  /** A severity inside another. */
  inner(call: Call): Severity {
    const key = this.keyOf(call);
    return this.built?.get(key) ?? this.keep(key, this.build(call, SEVERITIES, SEVERITY));
  }

  /** From the inside out, so that each constructor finds its severities built. */
  *severityInSteps(call: Call): Work<Severity> {
    const key = this.keyOf(call);
    const known = this.built?.get(key);
    if (known) return known;
    if (typeof key === "string") return this.keep(key, this.build(call, SEVERITIES, SEVERITY));
    for (const value of call.values.values()) {
      for (const item of Array.isArray(value) ? value : [value]) {
        if (isNumber(item)) break;
        yield* this.severityInSteps(item);
        yield item.end / this.text.length;
      }
    }
    const started = this.start(call, SEVERITIES, SEVERITY);
    return this.keep(key, "description" in started ? started : yield* started);
  }

  private start<T>(call: Call, constructors: Constructors<T>, kind: string): T | Work<T> {
    const construct = constructors.get(call.name);
    if (!construct) throw new InputError(`${quote(call.name)} is not a ${kind}.`);
    const started = construct(new CallReader(call, this));
    if (call.values.size === 0) return started;
    throw new InputError(`${call.name} has no argument ${quote([...call.values.keys()][0])}.`);
  }

  private keyOf(call: Call): string | Call {
    return call.end - call.start > LONGEST_SHARED ? call : `${call.name}(${this.text.slice(call.start, call.end)}`;
  }

  private keep(key: string | Call, severity: Severity): Severity {
    (this.built ??= new Map()).set(key, severity);
    return severity;
  }
}

const isNumber = (value: Value): value is number => typeof value === "number";
const isCall = (value: Value): value is Call => !isNumber(value) && !Array.isArray(value);

/** Takes each argument out of the call as it is asked for, so that a misspelt one is left over. */
class CallReader implements Given {
  constructor(
    private readonly call: Call,
    private readonly builder: Builder,
  ) {}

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
    return isCall(value) ? this.builder.inner(value) : this.refuse(name, "a severity");
  }

  severities(name: string): Severity[] {
    const values = this.takeList(name);
    return values.every(isCall)
      ? values.map((value) => this.builder.inner(value))
      : this.refuse(name, "a list of severities");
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
