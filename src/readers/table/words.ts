// Text as the vocabularies see it, and the currencies and units that it names.
import { parseTypedNumber } from "../../cells/typed-numbers";

/** No heading or label is longer, and the patterns need not face a cell of 32,767 characters. */
export const LONGEST_LABEL = 200;

/** Lower-case words without accents or punctuation, with one space between them. */
export function fold(text: string): string {
  return text
    .slice(0, LONGEST_LABEL)
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .replace(/#|№|\bn[.]?[°º]/g, " no ")
    .replace(/\bo[/.]s\b/g, "os")
    .replace(/%/g, " percent ")
    .replace(/ß/g, "ss")
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/(\p{L})(\d)/gu, "$1 $2")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();
}

/**
 * A pattern for any of some words in folded text, given with commas between them. Each is a regular expression, in
 * which `~` stands for the rest of a word, as German and Dutch compounds need.
 */
export function anyOf(...lists: string[]): RegExp {
  return new RegExp(`\\b(?:${lists.join(", ").replaceAll(", ", "|").replaceAll("~", "[a-z]*")})\\b`);
}

export const UNLIMITED = anyOf(
  "unlimited, unltd, inf, infinity, unbegrenzte?, unlimitiert, illimite~, ilimitad~, illimitat~, onbeperkt",
);

export function isUnlimited(text: string): boolean {
  return text.includes("∞") || (!/\d/.test(text) && UNLIMITED.test(fold(text)));
}

/** Lists repeat their texts, and reading one costs more than looking it up. */
export function remembering<T>(compute: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    if (!known.has(text)) known.set(text, compute(text));
    return known.get(text) as T;
  };
}

const CODE_OF = new Map(Object.entries({ "€": "EUR", EURO: "EUR", EUROS: "EUR", "£": "GBP", $: "USD", US$: "USD" }));

/** The code of the currency that a word names. Three letters count only in capitals: "try" and "dem" are words. */
export function currencyOf(word: string): string | undefined {
  const upper = word.toUpperCase();
  const known = CODE_OF.get(upper);
  if (known) return known;
  if (!/^[A-Z]{3}$|^(?:eur|usd|gbp|chf)$|^[A-Z]{0,2}\p{Sc}$/u.test(word)) return undefined;
  return parseTypedNumber(`${word} 1`) ? upper : undefined;
}

/** The first currency named in a heading, a note or an amount. */
export function currencyIn(text: string): string | undefined {
  for (const [word] of text.slice(0, LONGEST_LABEL).matchAll(/(?:\b[A-Z]{1,2}(?=\$))?\p{Sc}|[A-Za-z]{3,}/gu)) {
    const code = currencyOf(word) ?? (/^[TkKmM][A-Z]{3}$/.test(word) ? currencyOf(word.slice(1)) : undefined);
    if (code) return code;
  }
  return undefined;
}

const MONEY = "(?:[€$£¥]|eur|euros?|usd|gbp|chf|[dns]ek|[dn]kk|nok|[ac][ua]d)";
const THOUSANDS =
  "thousands?|tausend|tsd|milliers|en miles|miles de|migliaia|duizend(?:en|tallen)?|1[.,' ]?000s?|000s?";
const MILLIONS = "millions?|millionen|millones|milioni|miljoen(?:en)?|mio|mln|mn";
const unitPattern = (words: string, letters: string) =>
  new RegExp(
    // A unit stands alone: in "above EUR 1 million" or "xs 500,000" it is part of an amount.
    `(?<![\\p{L}\\d]|\\d[.,'’ ])(?<!(?:above|over|xs|than|of|über|ab|>) ?(?:${MONEY} ?)?)` +
      `(?:${words}|${letters} ?${MONEY}(?! ?\\d)|${MONEY}[ '’]?(?:${letters}|000s?)|\\(${letters}\\)|in ${letters}$)` +
      `(?![\\p{L}\\d]|[.,'’ ]\\d{3}\\b)`,
    "iu",
  );
const UNITS = [
  { factor: 1e3, name: "thousands", pattern: unitPattern(THOUSANDS, "[kt]") },
  { factor: 1e5, name: "lakhs", pattern: unitPattern("lakhs?|lacs", "lakh") },
  { factor: 1e6, name: "millions", pattern: unitPattern(MILLIONS, "mm?") },
  { factor: 1e7, name: "crores", pattern: unitPattern("crores?|(?<=(?:rs\\.?|inr|₹|in) ?)crs?", "crore") },
  { factor: 1e9, name: "billions", pattern: unitPattern("billions|milliards|milliarden|mrd|bn", "(?:bn?|billion)") },
];

/** The unit that a heading or note states: "in thousands", "EUR '000", "TEUR", "$m". */
export function unitIn(text: string): number | undefined {
  const start = text.slice(0, LONGEST_LABEL);
  return UNITS.find(({ pattern }) => pattern.test(start))?.factor;
}

/** "thousands" for 1000. */
export const unitName = (factor: number): string | undefined => UNITS.find((unit) => unit.factor === factor)?.name;
