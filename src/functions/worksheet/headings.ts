// Which texts may stand above a list without being part of it.
import { isYear } from "../../cells/years";
import { LONGEST_TYPED_NUMBER, parseTypedNumber, startsLikeNumber } from "../../cells/typed-numbers";
import type { Cells } from "./cells";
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

/** "TL 2024" or "€ 2024". A sign that touches its digits, as in "$2000", is how amounts are written. */
function isCurrencyAndYear(value: Cell): boolean {
  if (typeof value !== "string" || value.length > LONGEST_TYPED_NUMBER) return false;
  const year = /^(?:\p{L}+\.? ?|\p{L}*\p{Sc} )(\d{4})$/u.exec(value.trim().replace(/\s+/g, " "))?.[1];
  return isYear(Number(year)) && parseTypedNumber(value) !== undefined;
}

/**
 * A currency and a year could be an amount, but not above numbers that have no currency. Where such a heading starts at
 * this index, gives the index after it, or in a block after its row; else 0.
 */
export function endOfCurrencyHeading(cells: Cells, index: number): number {
  if (!isCurrencyAndYear(cells.at(index))) return 0;
  const end = cells.rows > 1 ? (Math.floor(index / cells.columns) + 1) * cells.columns : index + 1;
  const isLabel = (value: Cell) =>
    value === 0 || isCurrencyAndYear(value) || (typeof value === "string" && canBeHeading(value));
  const hasMark = (value: Cell) =>
    typeof value === "string" && /[\p{L}\p{Sc}]/u.test(value) && parseTypedNumber(value) !== undefined;
  const isAbovePlain = cells.findIndex((value) => value !== 0, end) >= 0 && cells.findIndex(hasMark, end) < 0;
  return isAbovePlain && [...cells.slice(index, end - index)].every(isLabel) ? end : 0;
}
