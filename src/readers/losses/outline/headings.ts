// What a column's heading says.
import * as Words from "./vocabulary";
import { yearOfSerial } from "../../../cells/dates";
import { dayIn, yearIn } from "../../table/times";
import { currencyIn, fold, LONGEST_LABEL, unitIn } from "../../table/words";

const AMOUNT_ROLES = ["incurred", "loss", "amount", "claim", "paid", "outstanding", "expenses"] as const;

/** "amount" is "Total" or "EUR". "claim" is the bare word, which may head numbers, names or amounts. */
export type Role =
  (typeof AMOUNT_ROLES)[number] | "other figure" | "count" | "claim number" | "other number" | "currency" | "text";

export interface Heading {
  readonly text: string;
  /** The same for headings that differ only in a year or a running number. */
  readonly key: string;
  /** Folded, for the vocabulary. */
  readonly words: string;
  readonly role?: Role;
  /** "Paid ALAE", but not "Paid incl. ALAE". */
  readonly isCosts: boolean;
  /** Whether it says that its numbers are money. "Loss" and "Claim" do not. */
  readonly isMoney: boolean;
  /** Whether it says that its amounts are the whole of a loss, as "Incurred" and "Total" do. */
  readonly isWhole: boolean;
  /** Above 0 for gross and whole amounts; below 0 for net ones, shares and earlier valuations. */
  readonly preference: number;
  /** Present if it speaks of a date or a year: that of the loss, of its valuation, of something else, or it does not say. */
  readonly time?: "loss" | "valuation" | "other" | "any";
  /** The one year that it names. */
  readonly year?: number;
  /** The serial of the day or month that it names. */
  readonly day?: number;
  /** The full date that it names, as it is written. */
  readonly date?: string;
  /** Whether it names the day of a valuation. */
  readonly isValuation: boolean;
  readonly currency?: string;
  /** Whether its amounts have been brought to one currency. */
  readonly isConverted: boolean;
  readonly unit?: number;
  /** "Occurrence no", "Cat code". */
  readonly namesOccurrence: boolean;
  /** "Number of claims". */
  readonly countsClaims: boolean;
  /** "Policy no". */
  readonly isOfPolicy: boolean;
  /** "GNPI", "Loss ratio". */
  readonly isVolume: boolean;
  /** "AY", but not "Development year". */
  readonly isOfYears: boolean;
  /** "Insured", but not "Cause" or "Status". */
  readonly isName: boolean;
}

const FULL_DATE = /\b\d{1,4}[-./ ]+(?:\d\d?|\p{L}{3,9})[-./ ]+\d{2,4}\b/u;
const MONTH = /\p{L}{3,9}\.?[- ]\d{2,4}\b|\b\d\d?[./]\d{4}\b/u;

export function readHeading(text: string): Heading {
  const whole = fold(text).replace(/\b100 percent\b/, "hundred");
  const undated = whole.replace(Words.VALUATION, "").trim();
  const words = undated.replace(Words.RELATION, "").trim();
  const [currency, unit] = [currencyIn(text), unitIn(text)];
  const role = roleOf(words) ?? (currency || unit || words === "hundred" ? "amount" : undefined);
  const isVague = role === "claim" || (role === "loss" && !Words.AMOUNT.test(words) && !currency && !unit);
  const time = timeOf(words, role);
  const years = whole.match(/\b(?:19[5-9]|20[0-5])\d\b/g);
  const written = FULL_DATE.exec(text.slice(0, LONGEST_LABEL))?.[0];
  const date = dayIn(written ?? null);
  const month = MONTH.exec(text.slice(0, LONGEST_LABEL))?.[0];
  const day = date ?? (month ? dayIn(/^\d/.test(month) ? `1.${month.replace("/", ".")}` : `1 ${month}`) : undefined);
  const isOfAll = role !== "paid" && role !== "outstanding" && role !== "expenses" && isAmountRole(role);
  return {
    text,
    key: text && [whole.replace(/ ?\d+/g, "").trim(), currency, unit].join("/"),
    words: whole,
    isCosts: isAmountRole(role) && Words.EXPENSES.test(words) && !Words.UNALLOCATED.test(words),
    role: time && isVague ? undefined : role,
    isMoney: isAmountRole(role) && !isVague,
    isWhole: isOfAll && (Words.WHOLE.test(words) || Words.PAID.test(words)),
    preference: Words.PREFERENCES.reduce((sum, [weight, pattern]) => (pattern.test(whole) ? sum + weight : sum), 0),
    time,
    year: years?.length === 1 ? Number(years[0]) : day && !years ? yearOfSerial(day) : yearIn(text),
    day,
    date: date ? written : undefined,
    isValuation: undated !== whole || date !== undefined,
    currency,
    isConverted: Words.CONVERTED.test(whole),
    unit,
    namesOccurrence: Words.OCCURRENCE.test(words),
    countsClaims: role === "count" && !Words.PERSONS.test(words),
    isOfPolicy: Words.POLICY.test(words),
    isVolume: Words.VOLUME.test(words),
    isOfYears: !role && time !== "valuation" && Words.YEAR.test(words),
    isName: Words.NAME.test(words),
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
  if (says(Words.TEXT) && !says(/\binsured (?:loss|damage)/)) return "text";
  if (says(Words.LOSS)) return "loss";
  if (says(Words.FILE)) return "claim number";
  return says(Words.CLAIM_ITSELF) ? "claim" : undefined;
}

/** "Reported" alone heads dates, but "Reported loss" heads amounts. */
function timeOf(words: string, role: Role | undefined): Heading["time"] {
  const isValuation = Words.VALUED.test(words) || Words.AS_AT.test(words);
  if (isValuation && !/\d/.test(words) && (!role || Words.TIME.test(words))) return "valuation";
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
