// What titles and footnotes state of the whole treaty or submission.
import { dayIn } from "./times";
import { AMOUNT, DATE, datesIn, phrase, type Sentence } from "./sentence";

export type Basis = "losses-occurring" | "risks-attaching";

const OCCURRING = phrase(
  "lod\\b|loss(?:es)?[ -]occurr(?:ing|ence basis)(?: during)?|(?:schaden)?anfalljahr\\p{L}*|(?:par |de )?survenance|base de ocurrencia",
);
const ATTACHING = phrase(
  "rad\\b|(?:risks?|policies)[ -]attaching(?: during)?|zeichnungsjahr\\p{L}*|(?:par |de )souscription",
);

/** Nothing if it names both. */
export function takeBasis(sentence: Sentence): Basis | undefined {
  if (sentence.says(OCCURRING) === sentence.says(ATTACHING)) return undefined;
  const basis = sentence.says(OCCURRING) ? "losses-occurring" : "risks-attaching";
  sentence.drop(basis === "losses-occurring" ? OCCURRING : ATTACHING);
  return basis;
}

const AS_AT = phrase(
  `(?:as (?:at|of|on)|e?valu(?:at)?ed(?: at| on| as of| as at)?|valuation date|dated|in[- ]force(?: .{1,30})? at|stand|stichtag|arrêté au|situation au):? (${DATE})`,
);

/** The day on which a table was drawn up, as it is written. */
export const takeAsAt = (sentence: Sentence): string | undefined => sentence.take(AS_AT)?.[0];

const ABOVE =
  "exceeding|exceeds?|above|over|(?:in )?excess(?: of)?|xs|greater than|larger than|at least|threshold(?: of|:)?|über|ab|meldegrenze:?|sup[ée]rieure?s? [àa]|seuil:?|superior(?:es|i)? a";
const THRESHOLD = [
  new RegExp(`(?:(?<!\\p{L})(?:${ABOVE}) |[>≥]=? ?)(?!(?:19|20)\\d\\d(?![.,]?\\d))(${AMOUNT})(?! years?)`, "iu"),
  phrase(`(${AMOUNT}) (?:or more|and (?:above|over)|or above|\\+)`),
];

/** The amount above which a list holds all losses, as it is written. */
export const takeThreshold = (sentence: Sentence): string | undefined =>
  sentence.take(...THRESHOLD)?.[0]?.replace(/[.,]$/, "");

const PERIOD = phrase(`(${DATE}) ?(?:to|until|through|bis|au|al|[-–—]) ?(${DATE})`);
const TWELVE_MONTHS = phrase("(?:12|twelve) (?:months?|monate|mois|meses|mesi)");
const START = phrase(`(${DATE})`);
const OTHER_DATE = phrase("expir|until|ending|due|payable|by |base date|quot|valid|issued|version|draft");

/** The first day of the treaty, as it is written. A period that is no year stays in the sentence. */
export function takeInception(sentence: Sentence): string | undefined {
  sentence.take(TWELVE_MONTHS);
  const [, start, end] = PERIOD.exec(sentence.rest) ?? [];
  if (start) {
    // Either end may have been read with day and month in the wrong order, so the years tell.
    const isYear = [start, swapped(start)].some((from) =>
      [end, swapped(end)].some((to) => Math.abs(Number(dayIn(to)) - Number(dayIn(from)) - 365) < 2),
    );
    if (isYear) sentence.take(PERIOD);
    return dayIn(start) ? start : undefined;
  }
  return datesIn(sentence.rest).length === 1 && !sentence.says(OTHER_DATE) ? sentence.take(START)?.[0] : undefined;
}

const swapped = (date: string) => date.replace(/^(\d\d?)([-/])(\d\d?)(?=[-/])/, "$3$2$1");

const INCOME = phrase(
  "(?:(?:estimated|est\\.?|projected) )?(?:e?gn[we]?pi|epi|spi|(?:subject )?premium income|subject (?:net )?(?:written |earned )?premium|assiette|prämienvolumen)" +
    `(?: \\(?(?:est\\.?|estimated?)\\)?)?(?: (?:for )?\\(?((?:19|20)\\d\\d)(?:/\\d+)?\\)?(?![.,]?\\d))?(?: ?[:=]| of| is)? (?!(?:19|20)\\d\\d(?![.,]?\\d))(${AMOUNT})`,
);

/** The premium income, as it is written, and its year. */
export function takeIncome(sentence: Sentence): { amount: string; year: number } | undefined {
  const [year = "0", amount] = sentence.take(INCOME) ?? [];
  return amount ? { amount: amount.replace(/[.,]$/, ""), year: Number(year) } : undefined;
}
