// What is known of one input. The schema, the pane's box, the sheet's cell and `odd-input` are all made from it.
import { FIRST_SERIAL_AMONG_YEARS, serialOfTime } from "../../cells/dates";
import { FIRST_YEAR, LAST_YEAR } from "../../cells/years";
import type { Principle } from "../programme";

/** `above` and `below` leave their ends out. */
export interface Range {
  readonly above?: number;
  readonly from?: number;
  readonly below?: number;
  readonly upTo?: number;
}

export interface Usual extends Range {
  /** The range is of the value over the layer's cover. It then leaves 0 and an unlimited cover alone. */
  readonly isOfCover?: boolean;
  /** The range holds only under these loading principles. */
  readonly principles?: readonly Principle[];
}

/** A `volume` may count years or risks. A `time` is a date, or a treaty year with its fraction. */
export type NumberKind = "amount" | "volume" | "number" | "percentage" | "whole" | "date" | "time";

export interface Field {
  /** On the sheets, where it is how a filed input is found again: never change one. */
  readonly label: string;
  /** In the pane, if it has less room or the section says the rest. */
  readonly short?: string;
  readonly kind: NumberKind | "word" | "flag" | "text";
  /** Anything else is refused. Stored programmes rely on it, so it may widen but never narrow. */
  readonly allowed?: Range;
  /** Anything else opens `odd-input`. */
  readonly usual?: Usual;
  /** The words that it may be, with their names; for a number, in its place. */
  readonly words?: Readonly<Record<string, string>>;
  readonly isRequired?: boolean;
  readonly default?: number | string | boolean;
  /** What holds without it, where that is no one value. */
  readonly blank?: string;
  readonly note?: string;
}

const DATES: Range = { from: FIRST_SERIAL_AMONG_YEARS, below: serialOfTime(Date.UTC(LAST_YEAR + 1, 0, 1)) };
const YEARS: Range = { from: FIRST_YEAR, below: LAST_YEAR + 1 };

/** A number is allowed if it lies in one of these. A field that takes no number has none. */
export function rangesOf({ kind, allowed }: Field): Range[] {
  if (kind === "word" || kind === "flag" || kind === "text") return [];
  return kind === "time" ? [YEARS, DATES] : [allowed ?? (kind === "date" ? DATES : {})];
}

export function isWithin({ above = -Infinity, from, below = Infinity, upTo }: Range, value: number): boolean {
  return value > above && value < below && value >= (from ?? value) && value <= (upTo ?? value);
}

export function isUnlimited({ words }: Field): boolean {
  return words !== undefined && "unlimited" in words;
}

export function accepts(field: Field, value: unknown): boolean {
  const { kind, words = {} } = field;
  if (typeof value === "string") return kind === "text" || Object.hasOwn(words, value);
  if (typeof value !== "number") return kind === "flag" && typeof value === "boolean";
  if (value === Infinity) return isUnlimited(field);
  return rangesOf(field).some((range) => isWithin(range, value)) && (kind !== "whole" || Number.isInteger(value));
}

/** "above 0 and at most 1". */
export function rangeInWords({ above, from, below, upTo }: Range, show: (value: number) => string): string {
  if (from !== undefined && upTo !== undefined) return `from ${show(from)} to ${show(upTo)}`;
  const ends = Object.entries({ above, from, below, "at most": upTo });
  return ends.flatMap(([word, end]) => (end === undefined ? [] : `${word} ${show(end)}`)).join(" and ");
}

/** A program gives fractions, true and ISO text. A person types percentages, yes and dates. */
export type Audience = "program" | "person";

/** Completes "… must be". */
export function requirementOf(field: Field, audience: Audience): string {
  const { kind, allowed = {} } = field;
  const isTyped = audience === "person";
  const words = Object.keys(field.words ?? {});
  const oneOf = words.length > 1 ? `one of: ${words.join(", ")}` : isTyped ? words[0] : `"${words[0]}"`;
  const range = rangeInWords(allowed, String);
  const date = isTyped ? "a date" : 'a date, such as "2026-09-30" or its Excel serial';
  const requirements: Record<Field["kind"], string> = {
    word: oneOf,
    flag: isTyped ? "yes or no" : "true or false",
    text: "text",
    date,
    time: `a year, or ${date}`,
    amount: `${isTyped ? "an amount" : "a number"} ${range}`,
    volume: `a number ${range}`,
    number: `a number ${range}`,
    whole: `a whole number ${range}`,
    percentage: isTyped
      ? `a percentage ${rangeInWords(allowed, (end) => `${100 * end}%`)}`
      : `${range}: enter 3% as 0.03`,
  };
  return requirements[kind].trim() + (kind !== "word" && words.length > 0 ? `, or ${oneOf}` : "");
}

/** The label within a sentence: "offered premium", but "AAD". */
export function inLowerCase(label: string): string {
  return /^.[A-Z]/.test(label) ? label : label[0].toLowerCase() + label.slice(1);
}
