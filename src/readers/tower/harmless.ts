// What a slip may say without changing a price. All else that is not priced is kept as another term, so a word that
// is missing here costs the user one look, and a word too many could hide a term.
import { anyOf, currencyOf, fold, unitIn } from "../table/words";

const PHRASES = anyOf(
  "(each and every|each|any one|per|je|pro|par|por) (loss|risk|event|occurrence|claim|schaden|risiko|ereignis|sinistr[eo]|risque|evenement|siniestro|riesgo|evento|rischio)( (and|or) (risk|event|occurrence))?",
  "(in )?excess of loss, ultimate net loss, e ?e ?l, as (expiring|before|original), no change, not applicable, n a, subject premium, subject to, rate on line",
  "100 percent( basis| terms| placed)?$, (at|for) 100 percent, (payable |paid )?(in )?(advance|arrears|(\\d+ |two |four )?(equal )?(quarterly |half yearly )?instal+ments)",
  "(pro ?rata|100 percent)( only)?( as)?( to| for)? (amount|capita)( only)?, 100 percent as to time",
  "(layer|tranche|capa|section|option|note)s? \\d\\d?, \\d\\d?(st|nd|rd|th| )? ?(layer|tranche|xl|excess), (19|20)\\d\\d( \\d\\d\\b)?",
);

const WORDS = anyOf(
  "a, an, the, and, of, in, on, at, to, for, from, as, is, are, be, has, have, with, all, per, shown, stated, appl(y|ies)",
  "und, der, die, das, fur, alle, et, de, des, du, la, le, les, en, y, el, los, di, e, sind, sont, tous",
  "notes?, nb, remarks?, comments?, source, data, synthetic, example, amounts?, figures, values, currency, betrage, angaben, montants, importes?, importi",
  "layers?, tranches?, capas?, first, second, third, fourth, fifth, limits?, cover, deductibles?, retention, priority, excess, unl",
  "xl, xol, xs, cxl, pr, wxl, cat, catastrophe, risks?, working, property, casualty, motor, mtpl, liability, marine, fire, engineering",
  "treaty, programm?e?, program, programa, structure, struktur, tower, slip, summary, terms, proposed, quot(e|ation), renewal, reinsurance, ruckversicherung~",
  "perils?, territory, worldwide, reinstatements?, period, basis, inception, effective, year, laufzeit, periode, new, unchanged, expiring, placed, firm order, indicat(ion|ive), tb[acd]",
  "premium, rates?, gnpi, epi, adjustable, flat, deposit, payable, quarterly, half yearly, annually",
);

/** In a name, any of these shows that it says more than who or what is covered. */
const TERM_WORDS = anyOf(
  "only, not, no, non, ex, excl~, except~, without, incl~, subject, warrant~, limit(ed|s)?, sub ?limit~, clause, hours?, ~klausel, ausschl~, ohne, nur, hors, sauf, sin, solo",
  "agg, aggregate, stop loss, axl, qs, quota share, surplus, drop, cascad~, top and, franchise, corridor, inur~, co ?(re)?insur~, co ?particip~, swing, index~, commut~, sunset",
  "claims made, discover~, multi ?year, months?, years, profit, bonus, commission, shared, combined, linked, (second|third|subsequent) (event|loss), clash, reinst~",
);

/** Whether what is left of a sentence says nothing. The name of a cedant, a class or a layer is any words but those of terms. */
export function isHarmless(rest: string, isName = false): boolean {
  const plain = unitIn(rest) ? rest.replace(UNIT, " ") : rest;
  const words = plain
    .split(/\s+/)
    .map(fold)
    .join(" ")
    .replace(/ +/g, " ")
    .trim()
    .replace(new RegExp(PHRASES, "g"), " ");
  if (isName) return !TERM_WORDS.test(words) && !/percent|\d \d|\d{3}|\d ?[kmx]\b/.test(words);
  return words
    .replace(new RegExp(WORDS, "g"), " ")
    .split(" ")
    .every((word) => !word || currencyOf(word.toUpperCase()));
}

const UNIT =
  /(?<![\d.,])(?:1[.,' ]?)?000s?\b|\b(?:thousands?|tausend|tsd|milliers|miles|migliaia|mill\p{L}+|mio|mn|bn|[tkm](?:eur|usd|chf|gbp)?|lakhs?|crores?)\b/giu;
