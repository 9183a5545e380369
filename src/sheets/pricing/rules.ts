// What an input must be, as a formula. The rules are those of programme/schema.ts.
import { HIGHEST_RATE } from "../../core/treaty/treaty";
import type { Ref } from "../builder/ref";
import { isOneOf } from "./formulas";

export interface Rule {
  /** Completes "… must be". */
  readonly requirement: string;
  holds(cell: Ref): string;
}

function number(requirement: string, holds: Rule["holds"]): Rule {
  return { requirement, holds: (cell) => `IF(ISNUMBER(${cell}),${holds(cell)},FALSE)` };
}

export function oneOf(words: readonly string[]): Rule {
  return { requirement: `one of: ${words.join(", ")}`, holds: (cell) => isOneOf(cell, words) };
}

export function either(first: Rule, second: Rule): Rule {
  return {
    requirement: `${first.requirement}, or ${second.requirement}`,
    holds: (cell) => `OR(${first.holds(cell)},${second.holds(cell)})`,
  };
}

const unlimited = { ...oneOf(["unlimited"]), requirement: "unlimited" };
const upTo = (most: number) => (cell: Ref) => `AND(${cell}>0,${cell}<=${most})`;
const fromZeroTo = (most: number) => number(`from 0% to ${100 * most}%`, (cell) => `AND(${cell}>=0,${cell}<=${most})`);

export const POSITIVE = number("a number above 0", (cell) => `${cell}>0`);
export const NON_NEGATIVE = number("a number, 0 or more", (cell) => `${cell}>=0`);
export const WHOLE_NUMBER = number("a whole number", (cell) => `${cell}=INT(${cell})`);
export const LIMIT = either(POSITIVE, unlimited);
export const COUNT = either(
  number("a whole number from 0", (cell) => `AND(${cell}>=0,${cell}=INT(${cell}))`),
  unlimited,
);
export const FRACTION = fromZeroTo(1);
export const REINSTATEMENT_RATE = fromZeroTo(HIGHEST_RATE);
export const YEARLY_RATE = number("above -100% and below 100%", (cell) => `ABS(${cell})<1`);
export const GROWTH = number("above -100%", (cell) => `${cell}>-1`);
export const YES_OR_NO = { ...oneOf(["yes", "no"]), requirement: "yes or no" };
export const TEXT: Rule = { requirement: "text", holds: (cell) => `ISTEXT(${cell})` };

export function shareUpTo(most: number): Rule {
  return number(`above 0% and at most ${100 * most}%`, upTo(most));
}
