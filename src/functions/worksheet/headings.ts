// Which texts may stand above a list without being part of it.
import { isYear } from "../../cells/years";
import { parseTypedNumber, startsLikeNumber } from "../../cells/typed-numbers";
import type { Cell } from "./sent-range";

/** The accountant's zero. */
export function isDash(value: Cell): boolean {
  return typeof value === "string" && /^\s*[-–—−]\s*$/.test(value);
}

/** A dash or "nil", which is 0 in every list. */
export function isNil(value: Cell): boolean {
  return typeof value === "string" && /^\s*(?:[-–—−]|nil)\s*$/i.test(value);
}

/** A rate of 0. */
export function isFree(value: Cell): boolean {
  return typeof value === "string" && /^\s*free\s*$/i.test(value);
}

export function isModelText(value: Cell): value is string {
  return typeof value === "string" && /^\s*[a-z_]\w*\s*\(/i.test(value.slice(0, 200));
}

/** Tells a model from a heading such as "Incurred (EUR)" or "Loss (1=EUR 1,000)", by its first argument's name. */
export function isModelAmongText(value: Cell): value is string {
  return typeof value === "string" && /^\s*[a-z_]\w*\s*\(\s*[a-z]\w*\s*=/i.test(value.slice(0, 200));
}

const QUALIFIER = new RegExp(
  "^(?:[<>≤≥=~≈ ]+|(?:est|estimated?|approx|approximately|about|around|circa|ca?|max|maximum|min|minimum|over|above|" +
    "under|below|from|up ?to|to|at least|at most|more than|less than|greater than|in excess of|not exceeding|exceeding|" +
    "bis|bis zu|ab|über|unter|jusqu'à|plus de|moins de|hasta|más de|fino a|oltre)(?:[.:]|(?![a-z])) *)+",
  "i",
);

/** ">2m", "est. 2,000,000" or "up to 1m". "From 2015" is a heading, and so is "Losses > 500k". */
function isQualifiedAmount(text: string): boolean {
  const rest = text.length > 100 ? text : text.trim().replace(QUALIFIER, "");
  return rest !== text.trim() && !isYear(Number(rest)) && parseTypedNumber(rest) !== undefined;
}

/** A currency with the zeros of its unit, as in "RM '000" or "USD 000s". */
const UNIT = /^[^\d]{1,6}000(?:'?s)?$/i;

export function canBeHeading(text: string): boolean {
  if (UNIT.test(text.trim()) && !/[.,]/.test(text.replace(/^\s*rs\./i, ""))) return true;
  const isFigure = parseTypedNumber(text) !== undefined || startsLikeNumber(text) || isQualifiedAmount(text);
  return !(isFigure || isFree(text) || isModelAmongText(text));
}
