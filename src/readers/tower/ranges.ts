// A range of amounts in words, as a band of a profile or a layer "from 1m to 5m".
import { parseAmount, roughNumber } from "../table/amounts";
import { hasUnit } from "../table/scales";

/** No band has a longer name. */
const LONGEST = 100;
const FROM = "from|von|de|desde|da|between|entre|zwischen|tra";
const OVER =
  "over|above|more than|greater than|exceeding|über|ueber|ab|größer|mehr als|plus de|sup[ée]rieure?s? [àa]|au-delà de|m[áa]s de|mayor (?:de|a|que)|superior a|oltre|più di|sopra|>=?|≥";
const UNDER =
  "up ?to|under|below|less than|bis(?: zu)?|unter|jusqu['’][àa]|moins de|inf[ée]rieure?s? [àa]|hasta|menos de|fino a|meno di|<=?|≤";
const START = new RegExp(`^(?:${FROM}|${OVER}) ?`, "i");
const BETWEEN =
  /\s*(?:[-–—]|\b(?:up to|to|bis(?: unter)?|and|und|et|hasta|fino a|[aey])\b|à|<=?|≤)\s*(?:(?:<=?|≤) ?)?/i;
const TOP = new RegExp(`^(?:${UNDER})\\s*(.+)$`, "i");
const BOTTOM = new RegExp(
  `^(?:${OVER})\\s*(.+)$|^(.+?)\\s*(?:\\+|(?:and|&) (?:over|above|more|up)|or more|plus|und mehr|et plus|y más|en adelante|e oltre)$`,
  "i",
);

const isAmount = (part: string | undefined): part is string =>
  part !== undefined && /\d/.test(part) && parseAmount(part) !== undefined;

/** The two ends as they are written. An open one is "". A run of years and a date are no ranges. */
export function rangeIn(text: string): [string, string] | undefined {
  if (text.length > LONGEST || !/\d/.test(text) || /^(?:19|20)\d\d ?[-–] ?(?:19|20)?\d\d$/.test(text)) return undefined;
  const [low, high, ...more] = text.replace(START, "").split(BETWEEN);
  if (more.length === 0 && isAmount(low) && isAmount(high)) return [low, high];
  const top = TOP.exec(text)?.[1];
  if (isAmount(top)) return ["", top];
  const open = BOTTOM.exec(text);
  const bottom = open?.[1] ?? open?.[2];
  return isAmount(bottom) ? [bottom, ""] : undefined;
}

/** Its ends as amounts, which `amountOf` reads. An open one is missing. */
export function endsOf(
  [low, high]: readonly [string, string],
  amountOf: (text: string) => number | undefined,
): (number | undefined)[] {
  const to = high ? amountOf(high) : undefined;
  if (!low) return [undefined, to];
  // In "1-5m" the unit stands once, and in "500-1m" it is not the same.
  if (to && hasUnit(high) && !hasUnit(low)) {
    const unit =
      1000 ** Math.round(Math.log(to / parseFloat(high.replace(/^\D*/, "").replace(",", "."))) / Math.log(1000));
    const from = [unit, unit / 1000].map((each) => each * (roughNumber(low) ?? 0)).find((amount) => amount < to);
    if (from !== undefined) return [from, to];
  }
  return [lowerEdge(amountOf(low) ?? 0), to];
}

/** A band "from 1,000,001" starts above 1,000,000, and so do those from 1,000,000.01 and from 1,001 thousand. */
export function lowerEdge(amount: number): number {
  const step = [0.01, 1, 1000].find(
    (each) => amount > 1000 * each && Math.round((100 * amount) / each) % 100_000 === 100,
  );
  return step ? Math.round(amount - step) : amount;
}
