// The kinds of argument. Each turns what a script gives into a value; whether that is in range is for the core to say.
import { parseTypedNumber, resolveTypedNumber, settleDecimalMark, type DecimalMark } from "../cells/typed-numbers";
import { InputError, quote, show } from "../core/errors";
import { UNLIMITED_WORDS } from "../core/model-text/parse";
import type { GivenValue } from "./given";

export interface Kind<T, Takes = GivenValue<T>> {
  /** Throws an `InputError` that starts with the name. The other entries of a list may settle a decimal mark. */
  (given: unknown, name: string, mark?: DecimalMark): T;
  /** Never set: it carries the type that the export shows. */
  readonly takes?: Takes;
}

export interface OptionalKind<T, Takes = GivenValue<T>> extends Kind<T | undefined, Takes> {
  readonly isOptional: true;
}

/** With this the compiler finds an argument or member that the core has gained, or that is declared wrongly. */
export type KindOf<T> = undefined extends T ? OptionalKind<T, unknown> : Kind<T, unknown>;

/** Throws `cover ("abc") must be a number.` */
export function refuse(given: unknown, name: string, requirement: string): never {
  if (given === undefined) throw new InputError(`${name} is missing. It must be ${requirement}.`);
  throw new InputError(`${name} (${shown(given)}) must be ${requirement}.`);
}

function shown(given: unknown): string {
  if (typeof given === "string") return quote(given);
  if (typeof given === "number") return show(given);
  if (given === null || typeof given === "boolean") return String(given);
  if (given instanceof Date) return "a Date";
  if (given instanceof Promise) return "a promise";
  return isList(given) ? "a list" : typeof given === "object" ? "an object" : `a ${typeof given}`;
}

export function isList(given: unknown): given is ArrayLike<unknown> {
  return typeof given === "object" && given !== null && Number.isInteger((given as ArrayLike<unknown>).length);
}

/** A number, or its text as a cell may hold it; otherwise nothing. */
export function numberIn(given: unknown, name: string, mark?: DecimalMark): number | undefined {
  if (typeof given === "number") return Number.isNaN(given) ? undefined : given;
  const typed = typeof given === "string" ? parseTypedNumber(given) : undefined;
  if (!typed) return undefined;
  const value = resolveTypedNumber(typed, () => mark);
  return value ?? refuse(given, name, `a number, not text that could mean ${typed["."]} or ${typed[","]}`);
}

export const number: Kind<number> = (given, name, mark) =>
  numberIn(given, name, mark) ?? refuse(given, name, "a number");

export const limit: Kind<number, number | "unlimited"> = (given, name, mark) =>
  typeof given === "string" && UNLIMITED_WORDS.has(given.trim().toLowerCase())
    ? Infinity
    : (numberIn(given, name, mark) ?? refuse(given, name, 'a number, or "unlimited"'));

export const text: Kind<string> = (given, name) => (typeof given === "string" ? given : refuse(given, name, "text"));

/** What names a year or an event. "2020" and 2020 are the same, and "007" and 7 are not. */
export const label: Kind<number | string> = (given, name) => {
  if (typeof given !== "string" || given.trim() === "") return number(given, name);
  return String(Number(given)) === given ? number(Number(given), name) : given;
};

const FLAGS = new Map<unknown, boolean>(
  [true, false].flatMap((value) =>
    [value, Number(value), String(value), String(Number(value))].map((way) => [way, value] as const),
  ),
);

/** `true` or 1, `false` or 0, also as text. */
export const flag: Kind<boolean> = (given, name) =>
  FLAGS.get(typeof given === "string" ? given.toLowerCase() : given) ?? refuse(given, name, "true or false");

export function oneOf<const Word extends string | number>(words: readonly Word[]): Kind<Word> {
  return (given, name) => words.find((word) => word === given) ?? refuse(given, name, `one of: ${words.join(", ")}`);
}

export function callback<T extends (...args: never) => unknown>(): Kind<T, T> {
  return (given, name) => (typeof given === "function" ? (given as T) : refuse(given, name, "a function"));
}

/** For what checks itself. */
export function asGiven<T>(): Kind<T, T> {
  return (given) => given as T;
}

/** An array or a typed array. It is copied, so that a model does not change when the script's list does. */
export function list<T>(entry: Kind<T, unknown>): Kind<readonly T[]> {
  return (given, name) => {
    if (!isList(given)) return refuse(given, name, "a list");
    const entries = Array.from(given);
    const mark = settleDecimalMark(entries);
    // A long list often repeats a few models, which are then built once and shared.
    const texts = new Map<unknown, T>();
    return entries.map((each, place) => {
      try {
        if (typeof each !== "string") return entry(each, name, mark);
        if (!texts.has(each)) texts.set(each, entry(each, name, mark));
        return texts.get(each) as T;
      } catch {
        // Only the entry that fails is given its own name, which spares a million strings.
        return entry(each, `${name}[${place}]`, mark);
      }
    });
  };
}

export const numbers = list(number);

/** It may be `undefined`, but not `null`: that is how JSON writes NaN, and a default would hide it. */
export function optional<T, Takes>(kind: Kind<T, Takes>): OptionalKind<T, Takes> {
  const read: Kind<T | undefined> = (given, name, mark) => (given === undefined ? undefined : kind(given, name, mark));
  return Object.assign(read, { isOptional: true }) as OptionalKind<T, Takes>;
}

/** For what is "none" by default, such as a list, a seed or an AAD. Here `null` can mean nothing else. */
export function orNone<T, Takes>(kind: Kind<T, Takes>): OptionalKind<T, Takes> {
  const read: Kind<T | undefined> = (given, name, mark) => (given === null ? undefined : kind(given, name, mark));
  return optional(read) as OptionalKind<T, Takes>;
}

/** For the entries of a list that may have gaps: what `null`, `undefined` and "" stand for. */
export function blankAs<T, const Blank>(blank: Blank, kind: Kind<T, unknown>): Kind<T | Blank> {
  return (given, name, mark) => ((given ?? "") === "" ? blank : kind(given, name, mark));
}
