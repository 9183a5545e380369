// What a column's heading says.
import * as Words from "./vocabulary";
import { currencyIn, fold, unitIn } from "../../table/words";

const AMOUNT_ROLES = ["incurred", "loss", "amount", "claim", "paid", "outstanding", "expenses"] as const;

/** "amount" is "Total" or "EUR". "claim" is the bare word, which may head numbers, names or amounts. */
export type Role =
  (typeof AMOUNT_ROLES)[number] | "other figure" | "count" | "claim number" | "other number" | "currency" | "text";

export interface Heading {
  readonly text: string;
  /** The same for headings that differ only in a year or a running number. */
  readonly key: string;
  readonly role?: Role;
  /** Whether it says that its numbers are money. "Loss" and "Claim" do not. */
  readonly isMoney: boolean;
  /** Above 0 for gross and whole amounts; below 0 for net ones, shares and earlier valuations. */
  readonly preference: number;
  /** Present if it speaks of a date or a year: that of the loss, of something else, or it does not say. */
  readonly time?: "loss" | "other" | "any";
  /** The one year that it names. */
  readonly year?: number;
  /** Whether it names the day of a valuation. */
  readonly isValuation: boolean;
  readonly currency?: string;
  /** Whether its amounts have been brought to one currency. */
  readonly isConverted: boolean;
  readonly unit?: number;
}

const FULL_DATE = /\b\d\d (?:\d\d|[a-z]{3,9}) \d{2,4}\b|\b\d{4} \d\d \d\d\b/;

export function readHeading(text: string): Heading {
  const whole = fold(text).replace(/\b100 percent\b/, "hundred");
  const undated = whole.replace(Words.VALUATION, "").trim();
  const words = undated.replace(Words.RELATION, "").trim();
  const [currency, unit] = [currencyIn(text), unitIn(text)];
  const role = roleOf(words) ?? (currency || unit || words === "hundred" ? "amount" : undefined);
  const isVague = role === "claim" || (role === "loss" && !Words.AMOUNT.test(words) && !currency && !unit);
  const time = timeOf(words, role);
  const years = whole.match(/\b(?:19[5-9]|20[0-5])\d\b/g);
  return {
    text,
    key: text && [whole.replace(/ ?\d+/g, "").trim(), currency, unit].join("/"),
    role: time && isVague ? undefined : role,
    isMoney: isAmountRole(role) && !isVague,
    preference: Words.PREFERENCES.reduce((sum, [weight, pattern]) => (pattern.test(whole) ? sum + weight : sum), 0),
    time,
    year: years?.length === 1 ? Number(years[0]) : undefined,
    isValuation: undated !== whole || FULL_DATE.test(whole),
    currency,
    isConverted: Words.CONVERTED.test(whole),
    unit,
  };
}

function roleOf(words: string): Role | undefined {
  const says = (pattern: RegExp) => pattern.test(words);
  if (says(Words.COUNT)) return "count";
  if (says(Words.OTHER_FIGURE)) return "other figure";
  if (says(Words.CURRENCY)) return "currency";
  if (says(Words.OTHER_NUMBER)) return "other number";
  if (says(Words.NUMBER) && !says(Words.AMOUNT) && !says(Words.INCURRED)) {
    return says(Words.ABOUT_A_CLAIM) || says(Words.FILE) ? "claim number" : "other number";
  }
  if (says(Words.PAID)) return says(Words.OUTSTANDING) ? "incurred" : "paid";
  if (says(Words.OUTSTANDING)) return "outstanding";
  if (says(Words.EXPENSES)) return "expenses";
  if (says(Words.INCURRED)) return "incurred";
  if (says(Words.AMOUNT)) return says(Words.LOSS) || says(Words.ABOUT_A_CLAIM) ? "loss" : "amount";
  if (says(Words.TEXT) && !says(/\binsured loss/)) return "text";
  if (says(Words.LOSS)) return "loss";
  if (says(Words.FILE)) return "claim number";
  return says(Words.CLAIM_ITSELF) ? "claim" : undefined;
}

/** "Reported" alone heads dates, but "Reported loss" heads amounts. */
function timeOf(words: string, role: Role | undefined): Heading["time"] {
  const [isOfLoss, isOfOther] = [Words.EVENT.test(words), Words.OTHER_EVENT.test(words)];
  if (!Words.TIME.test(words) && (role || !(isOfLoss || isOfOther))) return undefined;
  return isOfOther ? "other" : isOfLoss || Words.ABOUT_A_CLAIM.test(words) ? "loss" : "any";
}

/** The roles of columns that may hold losses, or parts of them. */
export function isAmountRole(role: Role | undefined): boolean {
  return AMOUNT_ROLES.some((candidate) => candidate === role);
}

export function isKnown({ role, time }: Heading): boolean {
  return role !== undefined || time !== undefined;
}

export function isNumbering({ role }: Heading): boolean {
  return role === "claim number" || role === "other number";
}
