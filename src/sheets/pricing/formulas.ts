// Pieces of formula that the pricing sheets share.
//
// The sandbox, unlike Excel, cuts a range down to one cell in IF(one condition, range, …). No formula here does that.
import type { Ref } from "../builder/ref";

/** Stands for a figure that has no answer. It is text, so that any arithmetic on it is an error. */
export const NO_FIGURE = "n/a";
export const NONE = `"${NO_FIGURE}"`;
export const NO_OFFER = '"–"';
export const UNLIMITED = '"unlimited"';

export type Term = Ref | string | number;

export function orNone(formula: string): string {
  return `IFERROR(${formula},${NONE})`;
}

/** A cell of a spill is blank if the spill is blocked, and must not pass for 0 then. */
export function figureOf(cell: Ref): string {
  return `IF(ISNUMBER(${cell}),${cell},${NONE})`;
}

export function orDefault(cell: Ref, fallback: Term): string {
  return `IF(ISNUMBER(${cell}),${cell},${fallback})`;
}

export function isOneOf(cell: Ref, words: readonly string[]): string {
  return `OR(${words.map((word) => `${cell}="${word}"`).join()})`;
}

/** The term of the word in a cell. A word without a term gives the fallback. */
export function byWord(cell: Ref, terms: Readonly<Record<string, Term | undefined>>, fallback: Term): string {
  const cases = Object.entries(terms).flatMap(([word, term]) => (term === undefined ? [] : `"${word}",${term}`));
  return `SWITCH(${cell},${cases.join()},${fallback})`;
}

/** Excel compares two numbers to 15 digits, but their difference with 0 exactly, as the add-in's functions do. */
export function isAbove(amounts: Term, limit: Term): string {
  return `(${amounts}-${limit}>0)`;
}

/** What a layer pays for each of a column of amounts. Its cover may be a word. */
export function recoveries(amounts: Term, cover: Ref, deductible: Ref): string {
  const over = (point: string) => `(${amounts}>${point})*(${amounts}-${point})`;
  return `(${over(`${deductible}`)}-ISNUMBER(${cover})*${over(`(${deductible}+N(${cover}))`)})`;
}

/** A factor that a programme may lack. */
export function times(factor: Term | undefined): string {
  return factor === undefined ? "" : `*${factor}`;
}

/** The number of places at which all of these conditions on ranges hold. */
export function countWhere(...conditions: string[]): string {
  return `SUMPRODUCT(1*${conditions.map((condition) => `(${condition})`).join("*")})`;
}

/** The add-in's own words as a text in a formula. Users' text never goes into one. */
export function literal(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/** Each cell of a column, or the least if that is more. MAX would give one figure for them all. */
export function atLeast(column: Term, least: Term): string {
  return `IF(${column}<${least},${least},${column})`;
}
