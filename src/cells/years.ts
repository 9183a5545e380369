// Calendar years, as numbers and as people write them.
import { monthOf } from "./months";

/** Wider than any loss history or forecast, and narrow enough to tell years from most amounts. */
export const [FIRST_YEAR, LAST_YEAR] = [1800, 2200];

export function isYear(value: number): boolean {
  return Number.isInteger(value) && value >= FIRST_YEAR && value <= LAST_YEAR;
}

/** Two digits from here up are in the 1900s: lists reach back to the 1960s, and treaties not forward to the 2060s. */
const FIRST_OF_LAST_CENTURY = 60;

export function fullYear(digits: string): number {
  const year = Number(digits);
  return digits.length > 2 ? year : year + (year < FIRST_OF_LAST_CENTURY ? 2000 : 1900);
}

const SPLIT_YEAR = /^(?:\p{L}{2,3} ?)?(?:19|20)(\d\d) ?[-–/] ?(?:19|20)?(\d\d)(?: ?\(.*\))?$/u;

/** Whether some cells name years such as 2024/25, which are no calendar years. One alone could be a month: 2011-12. */
export function haveSplitYears(rows: readonly (readonly unknown[])[]): boolean {
  const found = new Set<string>();
  for (const row of rows) {
    for (const cell of row) {
      const [, first, second] = (typeof cell === "string" && cell.length < 30 && SPLIT_YEAR.exec(cell.trim())) || [];
      if (first && (Number(first) + 1) % 100 === Number(second) && found.add(first).size > 1) return true;
    }
  }
  return false;
}

/** Accident, underwriting, policy, financial, treaty or calendar year, as in AY or UWY. */
const INITIALS = /^[aupftc]w?y$/i;
const YEAR_WORD = /^(?:year|yr|jahr|ann[ée]e|exercice|a[ñn]o|anno|jaar)$/i;
const YEAR_TEXT =
  /^(?:(\p{L}{2,10})\.?[-/ ]?|q[1-4][-/ ]?|(?:0?[1-9]|1[0-2])[-/](?=\d{4}))?(\d{4}|\d\d)(?:\.0+|[-/ ]?q[1-4]| ?[-–/] ?(\d{4}|\d\d))?$/iu;

/** 2019 from "2019", "2019/20", "19/20", "UY 2019", "FY19", "2019 Q3", "03/2019" or "March 2019"; not from "2015-2024". */
export function parseYear(text: string): number | undefined {
  const [, word, digits, second] = (text.length <= 20 && YEAR_TEXT.exec(text.trim())) || [];
  if (!digits || (word && !INITIALS.test(word) && !YEAR_WORD.test(word) && !monthOf(word))) return undefined;
  const year = fullYear(digits);
  const isNext = second !== undefined && Number(second) === (second.length > 2 ? year + 1 : (year + 1) % 100);
  if (digits.length === 2)
    return (second ? isNext && text.includes("/") : INITIALS.test(word ?? "")) ? year : undefined;
  const isMonth = second?.length === 2 && Number(second) <= 12;
  return isYear(year) && (second === undefined || isNext || isMonth) ? year : undefined;
}
