// How each kind of field shows its value, and what it accepts. The ranges are those of the table of fields.
import { parseTypedDate, resolveTypedDate, showDate, FIRST_SERIAL_AMONG_YEARS } from "../../cells/dates";
import type { Numbers } from "../../cells/numbers";
import { PAYOUT_ROUNDING } from "../../core/checks";
import { readSeverity } from "../../core/model-text/read";
import { writeModel } from "../../core/model-text/write";
import { sum } from "../../core/numerics/arrays";
import { attempt } from "../../core/outcome";
import { accepts, isUnlimited, requirementOf, type Field } from "../../programme/fields/field";
import { EXPOSURE_FIELDS, PAYOUT_FIELD, RATE_FIELD } from "../../programme/fields/fields";
import type { Limit } from "../../programme/programme";
import { amountOf } from "../../programme/tower";

export interface Notation<T> {
  show(value: T, numbers: Numbers): string;
  /** Throws `Unreadable`. */
  read(text: string, numbers: Numbers): T;
}

/** The message tells the user what to type. */
export class Unreadable extends Error {}

/** No currency comes near it, and beyond it squares and products would leave the range of numbers. */
const LARGEST_AMOUNT = 1e18;

const hasSign = (text: string) => /[%‰]/.test(text);

/** 35m where that loses nothing, for narrow boxes. */
function brief(value: number, numbers: Numbers): string {
  if (value === Infinity) return "∞";
  return numbers.parse(numbers.short(value)) === value ? numbers.short(value) : numbers.exact(value);
}

/** 5 and 5% are both 0.05. Up to 1, a bare number is as likely to be meant as a fraction, so it needs the sign. */
function readPercentage(text: string, numbers: Numbers): number | undefined {
  const bare = hasSign(text) ? undefined : numbers.parse(text);
  if (bare && Math.abs(bare) <= 1)
    throw new Unreadable(`Enter ${numbers.exact(100 * bare)}% or ${numbers.exact(bare)}%, with the sign.`);
  return numbers.parse(hasSign(text) ? text : `${text}%`);
}

/** A date that can be read in one way only, as its serial. */
function readDate(text: string): number | undefined {
  const typed = parseTypedDate(text);
  return typed && resolveTypedDate(typed, () => undefined);
}

const EXAMPLES: Partial<Record<Field["kind"], string>> = {
  amount: ", such as 500k or 12m",
  date: ", such as 2026-09-30",
  time: ", such as 2026-07-01",
};

/** Of a field that holds a number; "unlimited" is `Infinity`. Any other word that it may be is chosen elsewhere. */
export function notationOf(field: Field, width: "wide" | "narrow" = "wide"): Notation<number> {
  const { kind } = field;
  const advice = `${requirementOf({ ...field, words: undefined }, "person")}${EXAMPLES[kind] ?? ""}`;
  const isDay = (value: number) => kind === "date" || (kind === "time" && value >= FIRST_SERIAL_AMONG_YEARS);
  return {
    show(value, numbers) {
      if (isDay(value)) return showDate(value);
      if (kind === "percentage") return `${numbers.exact(value * 100)}%`;
      if (value < Infinity && (kind === "whole" || kind === "time")) return String(value);
      return width === "narrow" ? brief(value, numbers) : numbers.exact(value);
    },
    read(text, numbers) {
      const isDate = kind === "date" || (kind === "time" && parseTypedDate(text));
      const value = isDate
        ? readDate(text)
        : kind === "percentage"
          ? readPercentage(text, numbers)
          : numbers.parse(text);
      const size = Math.abs(value === Infinity ? 1 : value || 1);
      if (value === undefined || !accepts(field, value) || size > LARGEST_AMOUNT || size < 1 / LARGEST_AMOUNT)
        throw new Unreadable(`Enter ${advice}${isUnlimited(field) ? ", or unlimited" : ""}.`);
      return value;
    },
  };
}

/** A programme has the word for what a box has as `Infinity`. */
export function spelledOut(plain: Notation<number>): Notation<Limit> {
  return {
    show: (limit, numbers) => plain.show(amountOf(limit), numbers),
    read(text, numbers) {
      const value = plain.read(text, numbers);
      return value === Infinity ? "unlimited" : value;
    },
  };
}

export const LABEL: Notation<string> = { show: (text) => text, read: (text) => text.trim() };

/** A Swiss Re c, or model text. */
export const CURVE: Notation<number | string> = {
  show: (curve, numbers) => (typeof curve === "number" ? numbers.exact(curve) : curve),
  read(text, numbers) {
    if (numbers.parse(text) !== undefined) return notationOf(EXPOSURE_FIELDS.curve).read(text, numbers);
    const model = attempt(() => readSeverity(text));
    if (model instanceof Error) throw new Unreadable(`Enter a number or model text. ${model.message}`);
    return writeModel(model);
  },
};

const RATE = notationOf(RATE_FIELD);

/** One rate for all reinstatements, or one for each: "100%; 50%". */
export const RATES: Notation<readonly number[]> = {
  show: (rates, numbers) => rates.map((rate) => RATE.show(rate, numbers)).join("; "),
  read: (text, numbers) =>
    text
      .replace(/%\s*,/g, "%;")
      .split(/[;/]/)
      .map((part) => (/^\s*free\s*$/i.test(part) ? 0 : RATE.read(part, numbers))),
};

/** Shares as typed, or as pasted from a row or column. Their sum tells fractions from percentages. */
export const PAYOUT: Notation<readonly number[]> = {
  show: RATES.show,
  read(text, numbers) {
    const parts = text
      .replace(/\s*%,?/g, "% ")
      .split(/(?:[;/\s]|,\s)+/)
      .filter(Boolean);
    const typed = parts.map((part) => numbers.parse(part) ?? NaN);
    const inPercent = !hasSign(text) && sum(typed) > 10;
    const shares = inPercent ? parts.map((part) => numbers.parse(`${part}%`) ?? NaN) : typed;
    if (!shares.every((share) => accepts(PAYOUT_FIELD, share)))
      throw new Unreadable("Enter shares such as 20%; 50%; 30%.");
    const paid = sum(shares);
    if (Math.abs(paid - 1) > PAYOUT_ROUNDING) {
      throw new Unreadable(
        `Enter each year's own share, adding up to 100%, not to ${RATE.show(Number(paid.toFixed(10)), numbers)}.`,
      );
    }
    return shares;
  },
};
