// Numbers as people type them, in any locale: 1,500,000.50, 1.500.000,50, 1 500 000, €1.5m, (300), 20%.

export type DecimalMark = "." | ",";

/** What a text means under each decimal mark. A reading that the text rules out is missing. */
export interface TypedNumber {
  readonly "."?: number;
  readonly ","?: number;
}

export const LONGEST_TYPED_NUMBER = 100;

// Codes are listed, since any three letters would turn a claim number such as "CLM 1042" into an amount.
const CODES =
  "aed|ars|aud|bgn|bhd|brl|cad|chf|clp|cny|cop|czk|dem|dkk|egp|eur|frf|gbp|hkd|huf|idr|ils|inr|isk|jpy|kes|krw|kwd|" +
  "mad|mxn|myr|ngn|nok|nzd|omr|pen|php|pkr|pln|qar|rmb|ron|rub|sar|sek|sgd|thb|try|twd|uah|usd|vnd|zar";
const CURRENCY = `(?:${CODES}|(?:us|a|au|c|ca|hk|nt|nz|r|s)?\\$|\\p{Sc}|kr\\.?|s?fr\\.?|zł)`;
/** These are the initials of many a heading and claim number too, so they count only in a text that is all amount. */
const SHORT_MARK = "(?:rm|rp\\.?|rs\\.?|tl|r)";
/** R1042 numbers a claim or a risk. An amount has a space after its mark, or separators, or a unit, or more digits. */
const REFERENCE = new RegExp(`^${SHORT_MARK}-?\\d{1,5}$|^${SHORT_MARK}0\\d+$|^${SHORT_MARK}-\\d+$|^\\d+r$`, "i");
/** The words for each power of ten. "mil" is missing, since it is a thousand in Spanish and a million in English. */
const UNITS = [
  [-3, "‰"],
  [-2, "%"],
  [3, "k thousand tsd tsd."],
  [5, "lakh lakhs lac lacs"],
  [6, "m mm mn mio mio. mln mln. mill mill. million millions millionen millones milione milioni miljoen"],
  [7, "crore crores"],
  [9, "bn billion milliard milliards milliarde milliarden"],
] as const;
const POWERS = new Map(UNITS.flatMap(([power, words]) => words.split(" ").map((word) => [word, power] as const)));
const UNIT = [...POWERS.keys()].map((unit) => unit.replace(".", "\\.")).join("|");
const SHAPE = new RegExp(
  `^([-+]?) ?(?:(?:${CURRENCY}|${SHORT_MARK}) ?)?([-+]?)([.,]?\\d(?:[\\d.,' ]*\\d)?)(?:[.,]--?|\\.)?(?:e([-+]?\\d{1,3}))? ?(${UNIT})? ?(?:${CURRENCY}|${SHORT_MARK})?(-?)$`,
  "iu",
);
const START = new RegExp(`^[-+(]? ?(?:${CURRENCY} ?)?[-+(]?[.,]?\\d`, "iu");

/** An amount that a mark, a hedge or an unknown currency code keeps from being read, and the text of an error. */
const NEARLY =
  /^(?:[~≈'"*=]|ca?\.|approx\.?|rs\.?) ?[1-9]|^(?:[a-z]{3,4}|rm|rp|tl|r) ?[1-9]\d{0,2}[,.' ]\d{3}|^#(?:N\/A|[A-Z/0]+[!?])$/i;

/** Whole parts in groups of three, or in the Indian manner (15,00,000), under each decimal mark. */
const DIGITS: Record<DecimalMark, RegExp> = {
  ".": /^(\d*|[1-9]\d{0,2}([,' ])\d{3}(?:\2\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d+))?$/,
  ",": /^(\d*|[1-9]\d{0,2}([.' ])\d{3}(?:\2\d{3})*)(?:,(\d+))?$/,
};

/** Most numbers that arrive as text are like 1500.25 or 1,500,000, which have one value. These spare them the rest. */
const PLAIN = /^\d{1,15}(?:\.\d\d?)?$/;
const ENGLISH = /^[1-9]\d{0,2}(?:(?:,\d{3}){1,4}\.\d\d?|(?:,\d{3}){2,4})$/;

/** Whether `Number` reads a text as it is meant, whatever the decimal mark of the texts around it. */
export function isPlainNumber(text: string): boolean {
  return PLAIN.test(text);
}

function normalise(text: string): string {
  return text
    .replace(/[\u200b-\u200f\u202a-\u202e\ufeff]/g, "")
    .replace(/[\uff01-\uff5e]/g, (fullWidth) => fullWidth.normalize("NFKC"))
    .replace(/\s+/g, " ")
    .replace(/[−–]/g, "-")
    .replace(/[’‘ʼ`´]/g, "'")
    .trim();
}

/** The readings of a text as a number; undefined if it has none. */
export function parseTypedNumber(text: string): TypedNumber | undefined {
  if (isPlainNumber(text)) return { ".": Number(text), ",": text.includes(".") ? undefined : Number(text) };
  if (ENGLISH.test(text)) return { ".": Number(text.replaceAll(",", "")), ",": undefined };
  const trimmed = text.trim();
  if (trimmed.length > LONGEST_TYPED_NUMBER) return undefined;
  if (!/[\d\uff10-\uff19]/.test(trimmed)) return undefined;
  const plain = normalise(trimmed);
  const bracketed = /^([^()\d]*)\(([^()]+)\)([^()\d]*)$/.exec(plain);
  const parts = SHAPE.exec(bracketed ? bracketed.slice(1).join("").trim() : plain);
  if (!parts || REFERENCE.test(plain)) return undefined;
  const [, before, after, digits, exponent = "0", unit = "", trailing] = parts;
  const signs = before + after + trailing + (bracketed ? "-" : "");
  if (signs.length > 1) return undefined;
  const power = Number(exponent) + (POWERS.get(unit.toLowerCase()) ?? 0);
  const read = (mark: DecimalMark) => {
    const match = DIGITS[mark].exec(digits);
    // Scaling in the text keeps 1.1m exactly 1,100,000.
    const value = match ? Number(`${signs}0${match[1].replace(/\D/g, "")}.${match[3] ?? 0}e${power}`) : NaN;
    return Number.isFinite(value) ? value : undefined;
  };
  const readings = { ".": read("."), ",": read(",") };
  return (readings["."] ?? readings[","]) === undefined ? undefined : readings;
}

/** Whether a number has a unit of its own, as 1.5m does. */
export function hasOwnUnit(text: string): boolean {
  return SHAPE.exec(normalise(text).replace(/[()]/g, ""))?.[5] !== undefined;
}

/** The decimal mark of a text that has only one reading. */
export function markShownBy(typed: TypedNumber): DecimalMark | undefined {
  return typed["."] === undefined ? "," : typed[","] === undefined ? "." : undefined;
}

/** The decimal mark that the texts among these cells settle; undefined if none does, or if they disagree. */
export function settleDecimalMark(cells: Iterable<unknown>): DecimalMark | undefined {
  let settled: DecimalMark | undefined;
  for (const cell of cells) {
    const typed = typeof cell === "string" ? parseTypedNumber(cell) : undefined;
    const mark = typed && markShownBy(typed);
    if (!mark) continue;
    if (settled && settled !== mark) return undefined;
    settled = mark;
  }
  return settled;
}

/** The one value of a typed number; undefined if it has two (1.500) and `settle` gives no decimal mark. */
export function resolveTypedNumber(typed: TypedNumber, settle: () => DecimalMark | undefined): number | undefined {
  const { ".": point, ",": comma } = typed;
  if (point === undefined || comma === undefined || point === comma) return point ?? comma;
  const mark = settle();
  return mark && typed[mark];
}

/** Whether a text that is no number still begins as one, so that it cannot be taken for a heading. */
export function startsLikeNumber(text: string): boolean {
  const start = normalise(text.trimStart().slice(0, LONGEST_TYPED_NUMBER));
  return START.test(start) || (NEARLY.test(start) && !/^(?:from|over|top)/i.test(start));
}
