// How each kind of field shows its value, and what it accepts.
import { parseTypedDate, resolveTypedDate, showDate, yearOfSerial } from "../../cells/dates";
import type { Numbers } from "../../cells/numbers";
import { FIRST_YEAR, isYear, LAST_YEAR } from "../../cells/years";
import type { Limit } from "../../programme/programme";
import { amountOf } from "../../programme/tower";
import { attempt } from "../../core/outcome";
import { readSeverity } from "../../core/model-text/read";
import { writeModel } from "../../core/model-text/write";

export interface Notation<T> {
  show(value: T, numbers: Numbers): string;
  /** Throws `Unreadable`. */
  read(text: string, numbers: Numbers): T;
}

/** The message tells the user what to type. */
export class Unreadable extends Error {}

const LARGEST_AMOUNT = 1e18;
const MOST_REINSTATEMENTS = 100;

export function notation(
  advice: string,
  accepts: (value: number) => boolean,
  show: Notation<number>["show"] = (value, numbers) => numbers.exact(value),
): Notation<number> {
  return {
    show,
    read(text, numbers) {
      const value = numbers.parse(text);
      if (value === undefined || !accepts(value)) throw new Unreadable(`Enter ${advice}.`);
      return value;
    },
  };
}

const isPositive = (value: number) => value >= 1 / LARGEST_AMOUNT && value <= LARGEST_AMOUNT;

/** 35m where that loses nothing, for narrow fields. */
function brief(value: number, numbers: Numbers): string {
  if (value === Infinity) return "∞";
  return numbers.parse(numbers.short(value)) === value ? numbers.short(value) : numbers.exact(value);
}

export const POSITIVE = notation("a number above 0", isPositive);
export const NON_NEGATIVE = notation("a number, 0 or more", (x) => isPositive(x) || x === 0);
export const OFFER = notation("a premium above 0", isPositive, brief);
export const AMOUNT = notation("an amount above 0, such as 500k or 12m", isPositive);
export const COVER = notation("an amount above 0, or unlimited", (x) => isPositive(x) || x === Infinity, brief);
export const RETENTION = notation("an amount of 0 or more", (x) => isPositive(x) || x === 0, brief);
export const REINSTATEMENTS = notation(
  `a whole number from 0 to ${MOST_REINSTATEMENTS}, or unlimited`,
  (x) => x === Infinity || (Number.isInteger(x) && x >= 0 && x <= MOST_REINSTATEMENTS),
  brief,
);

export function yearWithin(first = FIRST_YEAR, last = LAST_YEAR): Notation<number> {
  return notation(`a year from ${first} to ${last}`, (x) => isYear(x) && x >= first && x <= last, String);
}

/** A programme has the word for what a field has as `Infinity`. */
export function spelledOut(plain: Notation<number>): Notation<Limit> {
  return {
    show: (limit, numbers) => plain.show(amountOf(limit), numbers),
    read(text, numbers) {
      const value = plain.read(text, numbers);
      return value === Infinity ? "unlimited" : value;
    },
  };
}

/** A date that can be read in one way only, as its serial. */
export const DATE: Notation<number> = {
  show: (serial) => showDate(serial),
  read(text) {
    const typed = parseTypedDate(text);
    const serial = typed && resolveTypedDate(typed, () => undefined);
    if (serial === undefined || !isYear(yearOfSerial(serial)))
      throw new Unreadable("Enter a date, such as 2026-09-30.");
    return serial;
  },
};

const YEAR_WITH_FRACTION = notation("a year, or a date such as 2026-07-01", (x) => isYear(Math.floor(x)), String);

export const DATE_OR_YEAR: Notation<number> = {
  show: (value, numbers) => (isYear(Math.floor(value)) ? YEAR_WITH_FRACTION : DATE).show(value, numbers),
  read: (text, numbers) => (parseTypedDate(text) ? DATE : YEAR_WITH_FRACTION).read(text, numbers),
};

export const LABEL: Notation<string> = { show: (text) => text, read: (text) => text.trim() };

/** A Swiss Re c, or model text. */
export const CURVE: Notation<number | string> = {
  show: (curve, numbers) => (typeof curve === "number" ? numbers.exact(curve) : curve),
  read(text, numbers) {
    if (numbers.parse(text) !== undefined) return POSITIVE.read(text, numbers);
    const model = attempt(() => readSeverity(text));
    if (model instanceof Error) throw new Unreadable(`Enter a number or model text. ${model.message}`);
    return writeModel(model);
  },
};
