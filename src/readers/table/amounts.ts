// Amounts as brokers type them, beyond the forms that the worksheet functions read.
import { hasOwnUnit, LONGEST_TYPED_NUMBER, parseTypedNumber, type TypedNumber } from "../../cells/typed-numbers";

export interface TypedAmount {
  readonly readings: TypedNumber;
  /** Whether it has a unit of its own, as 1.5m does. */
  readonly hasUnit?: boolean;
  /** Whether a footnote mark or a word such as "approx." was passed over. */
  readonly isMarked?: boolean;
}

const PLAIN = /^(?:0|[1-9]\d{0,14})(?:\.\d{1,2})?$/;
const NIL = /^(?:nil|null|zero|none|n[ée]ant|nihil|nulo|nullo|keine?r?|[-–—−]+|[€$£] ?[-–—]|[-–—] ?[€$£])$/i;
const MARKS =
  /^(?:approx\.?|about|est\.?|circa|ca?\.|ca|env\.|aprox\.?|rd\.|[~≈*])\s*|\s*(?:[*†‡¹²³⁴]+\)?|\((?:\d|[a-z*]|est\.?|estimated?)\)|\[\w\]|est\.?|\(?approx\.?\)?)$/gi;
/** What a column of amounts makes plain, and a single cell in a formula would not. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^['’]/, ""],
  [/(?:de |di |d')?euros?\b/i, "EUR"],
  [/(?<=[\d ])T(?=€|EUR|CHF)/, "k"],
  [/^[Tk](€|EUR|CHF|USD) ?(.*\d)$/, "$1 $2k"],
  [/(?<=[\d ])(?:mrd|mld)\b\.?/i, "bn"],
  // 21B is a code, and without rupees "Cr" marks a credit.
  [/(?<=(?:\d[.,]|[$€£] ?)\d+ ?)B$/, "bn"],
  [/(?<=^(?:INR|Rs|₹).*\d ?)cr\.?$/i, "crore"],
];

/** Undefined for text that is no amount, such as a percentage. */
export function parseAmount(text: string): TypedAmount | undefined {
  if (PLAIN.test(text)) return { readings: { ".": Number(text), ",": text.includes(".") ? undefined : Number(text) } };
  if (text.length > LONGEST_TYPED_NUMBER || /[%‰]/.test(text)) return undefined;
  if (!/\d/.test(text)) return NIL.test(text) ? { readings: { ".": 0, ",": 0 } } : undefined;
  let spelt = text;
  let isMarked = false;
  let readings = parseTypedNumber(text);
  if (!readings) {
    const bare = text.replace(MARKS, "");
    isMarked = bare !== text;
    spelt = SPELLINGS.reduce((result, [pattern, standard]) => result.replace(pattern, standard), bare);
    if (spelt !== text) readings = parseTypedNumber(spelt);
  }
  return readings && { readings, isMarked, hasUnit: /[a-z]/i.test(spelt) && hasOwnUnit(spelt) };
}

/** Whether the amount depends on the decimal mark, as 1.500 does. */
export function isAmbiguous({ ".": point, ",": comma }: TypedNumber): boolean {
  return point !== undefined && comma !== undefined && point !== comma;
}

/** A cell's number, good enough to tell what a column holds: 1.500 is taken for 1500. */
export function roughNumber(cell: unknown): number | undefined {
  if (typeof cell !== "string") return typeof cell === "number" ? cell : undefined;
  const { ".": point, ",": comma } = parseAmount(cell)?.readings ?? {};
  return point === undefined || (comma !== undefined && Math.abs(comma) > Math.abs(point)) ? comma : point;
}

/** The digits of an amount without its trailing zeros: 2 for 1,200,000. */
export function significantDigits(amount: number): number {
  return amount
    .toExponential(11)
    .replace(/\.?0*e.*/, "")
    .replace(/\D/g, "").length;
}

/** Without the binary noise of 0.1 + 0.2. */
export const tidy = (amount: number) => (Number.isInteger(amount) ? amount : Number(amount.toPrecision(15)));
