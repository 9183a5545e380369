// Reinstatements in the words of a slip.
import { anyOf, fold, UNLIMITED } from "../table/words";

export interface Reinstatements {
  readonly count: number;
  /** One for all or one for each. Missing if the text gives none. */
  readonly rates?: number[];
}

export const REINSTATEMENT = anyOf("reinst(at~|s)?, wiederauff~, reconstit~, reintegr~, reinstal~, restablec~");
const NONE = anyOf(
  "^(nil|none|no|keine|aucune|neant|sans|sin|ninguna|nessun[ao]?|geen)( (reinst|wiederauff|reconstit|reintegr)~)?$",
);
const FREE = anyOf(
  "free, prepaid, frei~, kosten(los|frei)~, gratuit~, gratis, sin costo?e?, (no|without) (additional )?(premium|cost|charge), nil",
);
const NOT_FREE = anyOf("(no|not|non|none|nicht|keine) (free|frei~|kosten~|gratuit~)");
const NUMBER_WORDS = [
  "one|eine?|un[aeo]?",
  "two|zwei|deux|dos|due",
  "three|drei|trois|tres|tre",
  "four|vier|quatre|cuatro|quattro",
  "five|funf|cinq|cinco|cinque",
  "six|sechs|seis|sei",
  "seven",
  "eight",
  "nine",
  "ten",
];
const COUNTS = NUMBER_WORDS.map((words) => anyOf(words));
const ORDINAL_WORDS =
  "first|second[aeo]?|third|fourth|fifth|erste|zweite|dritte|première|deuxième|troisième|primera|segunda|tercera|primo|terzo";
const ORDINAL = new RegExp(
  `\\b(?:\\d+(?:st|nd|rd|th|e|[eè]re|[eè]me)\\b|\\d+[ªº°]|\\d\\.(?= ?[a-z])|(?:${ORDINAL_WORDS})\\b)`,
  "i",
);
/** These say how the rate applies. In "1 @ 100% as to time" the percentage is the rate itself. */
const PRO_RATA =
  /(?:(?<!(?:@|\bat) ?)100 ?%|pro[- ]?rata|(?<=%))(?: only)?(?: as)?(?: to| for)? (?:time|amount|capita|temporis)(?: (?:and|et) (?:time|amount|capita|temporis)\b)?/gi;
/** No slip has more, and each may need its own rate. */
const MOST_REINSTATEMENTS = 100;
/** A bare rate up to this is a share of the premium, as a cell formatted in percent holds it. Above, it is in percent. */
export const HIGHEST_SHARE = 5;

/** All that a wording of reinstatements is made of. Any other word in it says something more. */
const WORDS = new RegExp(
  `[\\d%@∞"”〃]+(?:st|nd|rd|th|e|[eè]re|[eè]me)?|(?<!\\p{L})(?:${[
    "reinst\\p{L}*|wiederauff\\p{L}*|reconstit\\p{L}*|reint[eé]gr\\p{L}*|ripristin\\p{L}*|restablec\\p{L}*|wa|r/?i|rip|n/a|p\\.r\\.c",
    "x|à|zu|a|al|no|nr|nb|number|anzahl|nombre|n[uú]mero|each|then|thereafter|puis|further|subsequent|full|paid|ap|additional|only|charge|costs?|cost[eo]|coût|price|prime|prima|\\p{L}*prämie|taux|satz|dit?to|idem|above",
    "unlimited|unltd|unbegrenzte?|illimit\\p{L}*|ilimitad\\p{L}*|payantes?|pagad[ao]s?|bezahlte?|entgeltliche?|pagamento|fünf|néant",
    "nil|none|keine|aucune|sans|sin|ninguna|nessun[ao]?|geen|without|free|prepaid|frei\\p{L}*|kosten\\p{L}+|gratuit\\p{L}*|gratis",
    ...NUMBER_WORDS,
    ORDINAL_WORDS,
  ].join("|")})(?!\\p{L})`,
  "giu",
);

export const withoutReinstatements = (text: string): string => withoutProRata(text).replace(WORDS, ";");

export const isFree = (text: string): boolean => FREE.test(fold(text));
export const isOrdinal = (text: string): boolean => ORDINAL.test(text);
export const withoutProRata = (text: string): string => text.replace(PRO_RATA, "");

/** "2", "nil", "2 @ 100%", "2 x 100%", "1 free, 2 at 50%" or "1st at 100%, 2nd at 50%". Nothing for other text. */
export function reinstatementsIn(text: string): Reinstatements | undefined {
  if (NONE.test(fold(text))) return { count: 0 };
  if (NOT_FREE.test(fold(text))) return undefined;
  // In "3 (1 free, 2 at 100%)" the first number is the sum of the others.
  const [, sum, detail] = /^(\d+)(?: \p{L}+)? ?[(:](.*\p{L}.*|.*@.*)$/u.exec(text) ?? [];
  const detailed = detail && reinstatementsIn(detail);
  if (detailed) return detailed.count === Number(sum) ? detailed : undefined;

  const groups = withoutProRata(text)
    .split(/[;+&\n/]|,(?!\d+ ?%)|\b(?:and|then|und|et|puis|thereafter)\b| [ey] /i)
    .filter((group) => /\d|∞/.test(group) || isFree(group) || countIn(group) !== undefined);
  const runs = groups.flatMap((group) => runIn(group) ?? []);
  const [head, ...others] = runs;
  if (!head || runs.length < groups.length) return undefined;
  // "2, at 100%" and "unlimited and free" are one run, and in "2 @ 100%/50%" each has its rate.
  if (head.count !== undefined && others.every((run) => run.count === undefined)) {
    const rates = runs.flatMap(({ rate }) => rate ?? []);
    if (rates.length > 1 && rates.length !== head.count) return undefined;
    return { count: head.count, rates: rates.length > 0 ? rates : undefined };
  }
  // "50% / 100%" gives a rate for each.
  if (others.length > 0 && runs.every(({ count }) => count === undefined))
    return { count: runs.length, rates: runs.flatMap(({ rate }) => rate ?? []) };
  // "1st and 2nd at 100%" gives the rate once.
  const rateOf = (i: number): number =>
    runs[i]?.rate ?? (isOrdinal(groups[i]) && isOrdinal(groups[i + 1] ?? "") ? rateOf(i + 1) : NaN);
  const all = runs.flatMap(({ count = NaN }, i) =>
    count <= MOST_REINSTATEMENTS ? new Array<number>(count).fill(rateOf(i)) : NaN,
  );
  return all.some(Number.isNaN) ? undefined : { count: all.length, rates: all };
}

/** "First two" is two, and "2nd" is one. */
function countIn(text: string): number | undefined {
  if (text.includes("∞") || UNLIMITED.test(fold(text))) return Infinity;
  if (isOrdinal(text)) {
    const rest = text.replace(ORDINAL, "");
    return isOrdinal(rest) ? NaN : (countIn(rest) ?? 1);
  }
  const digits = /^\D*(\d+)\D*$/.exec(text);
  return digits ? Number(digits[1]) : COUNTS.findIndex((pattern) => pattern.test(fold(text))) + 1 || undefined;
}

/** The rate that a text such as the heading "Reinstatements @ 100%" or "Free" gives. */
export const rateIn = (text: string): number | undefined => runIn(text)?.rate;

function runIn(group: string): { count?: number; rate?: number } | undefined {
  const found = /(\d+(?:[.,]\d+)?) ?%|(?:@|\bat\b|[x×]|à|\bzu\b) ?(\d+(?:[.,]\d+)?)/i.exec(
    group.replace(/(?:@|\bat\b|[x×]|à|\bzu\b)(?= ?[\d.,]+ ?%)/i, " "),
  );
  const rest = found ? found.input.replace(found[0], " ") : group;
  if (rest.includes("%")) return undefined;
  const count = countIn(rest);
  if ((count === undefined && /\d/.test(rest)) || (count !== Infinity && !((count ?? 0) <= MOST_REINSTATEMENTS)))
    return undefined;
  const value = found && Number((found[1] ?? found[2]).replace(",", "."));
  const rate =
    value === null ? (isFree(group) ? 0 : undefined) : found?.[1] || value > HIGHEST_SHARE ? value / 100 : value;
  return { count, rate };
}
