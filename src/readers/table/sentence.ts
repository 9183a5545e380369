// A title, a footnote or a remark, from which each thing that is understood is taken out. What is left is not understood.
import { resolveTypedDate, type DayOrder } from "../../cells/dates";
import { readDay, settleOrder } from "./times";

/** Sources of patterns, without groups of their own. An amount is no percentage and no multiple. */
export const AMOUNT =
  "(?:(?:[A-Z]{3}(?<=EUR|USD|GBP|CHF|CAD|AUD|JPY|SEK|NOK|DKK|ZAR|INR)|(?:US)?\\p{Sc}) ?)?\\d(?:[\\d.,']| (?=\\d{3}\\b))*(?: ?(?:k|m|mn|mio|million|bn)\\b)?(?![\\w%]|[.,]\\d| %| x\\b)";
export const PERCENT = "\\d+(?:[.,]\\d+)? ?%";
export const DATE =
  "(?<![\\d.,])(?:\\d{4}-\\d\\d-\\d\\d|\\d\\d?[-./]\\d\\d?[-./](?:\\d{4}|\\d\\d)|\\d\\d?(?:st|nd|rd|th|er|\\.)?[ -](?:de )?\\p{L}{3,10}\\.?[ -](?:de )?\\d{4}|\\p{L}{3,9}\\.? \\d\\d?(?:st|nd|rd|th)?,? \\d{4})(?!\\d)";

/** A pattern that starts at the start of a word, in any case. */
export const phrase = (source: string) => new RegExp(`(?<![\\p{L}\\d])(?:${source})`, "iu");

/** 0.125 for "12.5%". */
export const percentOf = (text: string): number => Number(`${parseFloat(text.replace(",", "."))}e-2`);

export class Sentence {
  constructor(public rest: string) {}

  says(pattern: RegExp): boolean {
    return pattern.test(this.rest);
  }

  /** Takes out the first match of the first pattern that has one, and gives its groups. */
  take(...patterns: RegExp[]): (string | undefined)[] | undefined {
    for (const pattern of patterns) {
      const found = pattern.exec(this.rest);
      if (!found) continue;
      this.rest = `${this.rest.slice(0, found.index)};${this.rest.slice(found.index + found[0].length)}`;
      return found.slice(1);
    }
    return undefined;
  }

  /** Takes out every match. */
  drop(pattern: RegExp): void {
    this.rest = this.rest.replace(new RegExp(pattern, "giu"), ";");
  }
}

/** A point after "Min", "Agg", "Reinst" or a small number ends no sentence. */
const END =
  /(?<=(?:\p{L}{4}|\d{3}|\d[mk]|[%)]|\p{Lu}{3})(?<!reinst|approx|incl|excl|prov))\.\s+(?=\p{Lu})|\n(?=\p{Lu})/u;

export function sentencesOf(text: string): string[] {
  return text
    .replace(/[^\S\n]+/g, " ")
    .split(END)
    .flatMap((sentence) => sentence.trim().replace(/\.$/, "") || []);
}

/** Nothing for 04/03/2027, unless an order is given or one of the `others` shows it. */
export function serialIn(date: string, others: readonly string[], given?: DayOrder): number | undefined {
  const dates = [date, ...others];
  const order = given ?? settleOrder(dates.map(readDay), dates);
  return resolveTypedDate(readDay(date) ?? {}, () => order);
}

export const datesIn = (text: string): string[] => text.match(new RegExp(DATE, "giu"))?.filter(readDay) ?? [];
