// How each kind of field shows its value, and what it accepts.
import type { Numbers } from "./numbers";
import { FIRST_YEAR, isYear, LAST_YEAR } from "./years";

export interface Notation<T> {
  show(value: T, numbers: Numbers): string;
  /** Throws `Unreadable`. */
  read(text: string, numbers: Numbers): T;
}

/** The message tells the user what to type. */
export class Unreadable extends Error {}

const LARGEST_AMOUNT = 1e18;
export const MOST_REINSTATEMENTS = 100;

function notation(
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

/** 5 and 5% are both 0.05. */
function percentage(lowest: number, highest: number): Notation<number> {
  const advice = `a percentage from ${lowest * 100}% to ${highest * 100}%`;
  const plain = notation(advice, (value) => value >= lowest && value <= highest);
  return {
    show: (value, numbers) => `${numbers.exact(value * 100)}%`,
    read: (text, numbers) => plain.read(/[%‰]/.test(text) ? text : `${text}%`, numbers),
  };
}

export const INFLATION = percentage(-0.5, 2);
export const PERCENTAGE = percentage(0, 10);

/** One rate for all reinstatements, or one for each: "100%; 50%". */
export const RATES: Notation<readonly number[]> = {
  show: (rates, numbers) => rates.map((rate) => PERCENTAGE.show(rate, numbers)).join("; "),
  read: (text, numbers) =>
    text
      .replace(/%\s*,/g, "%;")
      .split(/[;/]/)
      .map((part) => (/^\s*free\s*$/i.test(part) ? 0 : PERCENTAGE.read(part, numbers))),
};
