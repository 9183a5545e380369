// The ranges of a field, as formulas.
import { rangesOf, type Field, type Range } from "../../programme/fields/field";
import type { Ref } from "../builder/ref";
import { isOneOf, type Term } from "./formulas";

export function isWithin({ above, from, below, upTo }: Range, value: Term): string {
  const ends = Object.entries({ ">": above, ">=": from, "<": below, "<=": upTo });
  const conditions = ends.flatMap(([sign, end]) => (end === undefined ? [] : `${value}${sign}${end}`));
  return conditions.length > 1 ? `AND(${conditions.join()})` : (conditions[0] ?? "TRUE");
}

export function isAllowed(field: Field, cell: Ref): string {
  const { kind, words = {} } = field;
  if (kind === "text") return `ISTEXT(${cell})`;
  const ranges = rangesOf(field).map((range) => isWithin(range, cell));
  const inRange = ranges.length > 1 ? `OR(${ranges.join()})` : ranges[0];
  const isNumber =
    inRange && `IF(ISNUMBER(${cell}),${kind === "whole" ? `AND(${inRange},${cell}=INT(${cell}))` : inRange},FALSE)`;
  const allowedWords = kind === "flag" ? ["yes", "no"] : Object.keys(words);
  if (allowedWords.length === 0) return isNumber;
  return isNumber ? `OR(${isNumber},${isOneOf(cell, allowedWords)})` : isOneOf(cell, allowedWords);
}
