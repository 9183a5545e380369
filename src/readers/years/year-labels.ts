// What the label of a row says: its year, how firm its figures are, and whether they are of the whole year.
import { yearOfSerial } from "../../cells/dates";
import { isYear, parseYear } from "../../cells/years";
import { textOf, type Cell } from "../table/grid";
import { dayIn } from "../table/times";
import { anyOf, fold } from "../table/words";

/** From the least firm to the firmest. */
export const STATUS = [
  "original, orig, initiale?, budget, plan, ursprunglich~, presupuesto",
  "est, estim~, forecast, fc, proj~, prov, provisional, expected, e(gn)?pi, prognose, ~schatz~, previs~, prevu~, stima~",
  "revised, rev, updated, latest, hochrechnung, revidiert~, revis~, rivist~",
  "actuals?, final, ist, reel~, realise~, definiti~, real(es)?, consuntivo, effettiv~",
];
const STATUSES = STATUS.map((words) => anyOf(words));

/** Higher is firmer. A text that says nothing is taken for the actual figure. */
export function firmnessOf(text: string): number {
  const words = fold(text);
  // "Original estimate" and "revised estimate" are not just estimates.
  return [0, 3, 2, 1].find((rank) => STATUSES[rank].test(words)) ?? 3;
}

const MONTHS = /\b(\d\d?) ?(?:m|mths?|months?|monate|mois|meses|mesi)\b/i;
const PART = /\bytd\b|\b(?:h1|q[1-3]|hy)\b|to date|\b(?:as at|as of|to|per|bis|au|al|stand) \d\d?[ ./]/i;
/** What may follow a year: "2027 (est.)", "2027E", "2026*". */
const REMARK = /\s*(?:\(.*\)|\*+|[¹²³]|(?<=\d ?)[efbpar]|\bytd|\b\d\d? ?(?:m|months))$/i;
const PERIOD = / ?[–—] ?| (?:-|to|bis|au|al) |(?<=[./]\d{4})-/;

export function yearOf(cell: Cell): number | undefined {
  if (typeof cell === "number") return isYear(cell) ? cell : undefined;
  const text = textOf(cell)
    .replace(REMARK, "")
    .replace(/\p{L}{2,}\.?/gu, (word) => (STATUSES.some((status) => status.test(fold(word))) ? "" : word))
    .replace(/^[\s-]+|[\s,-]+$/g, "")
    .replace(/^(?:u\/?w|underwriting|accident|treaty|policy)(?: year)? /i, "")
    .replace(/^(\d\d)[-–](\d\d)$/, "$1/$2");
  // A period counts by the day on which it starts.
  const [start, end = ""] = text.split(PERIOD);
  const day = typeof cell === "string" ? dayIn(start) : dayIn(cell);
  const [from, to = NaN] = [start, end].map(parseYear);
  if (from && /\p{L}/u.test(start) && (to === from || to === from + 1)) return from;
  return parseYear(text) ?? (day && !/^\d+$/.test(text) ? yearOfSerial(day) : undefined);
}

/** Nothing for a whole year. `months` is missing if the label does not give them. */
export function partOfYear(label: string): { months?: number } | undefined {
  const months = Number(MONTHS.exec(label)?.[1]);
  if (months) return months < 12 ? { months } : undefined;
  const [start, end] = label.split(PERIOD).map(dayIn);
  if (start && end) return end - start < SHORTEST_YEAR ? {} : undefined;
  return PART.test(label) ? {} : undefined;
}

/** In days. It leaves room for a period whose day and month were read in the wrong order. */
const SHORTEST_YEAR = 335;
