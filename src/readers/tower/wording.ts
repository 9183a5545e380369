// Layers and reinstatements in the words of a slip.
import { parseAmount } from "../table/amounts";
import { anyOf, fold } from "../table/words";

const UNLIMITED = anyOf(
  "unlimited, unltd, inf, infinity, unbegrenzte?, unlimitiert, illimite~, ilimitad~, illimitat~, onbeperkt",
);

export function isUnlimited(text: string): boolean {
  return text.includes("∞") || (UNLIMITED.test(fold(text)) && !/\d/.test(text));
}

/** Its cover and deductible as they are written, and what else the text says. */
export interface LayerText {
  readonly cover: string;
  readonly deductible: string;
  readonly rest: string;
}

const XS =
  /(?:(?<=[\s\dmk])(?:xs|x\/s|xol)(?:\.| of\b)?(?![a-z]{4})|\s(?:x|(?:in )?excess(?: of)?|nach|en exc[èe]s de|exc[ée]dent de|en exceso de|in eccesso (?:a|di)|boven)\s)/i;
const LAYER_NAME =
  /^\s*(?:(?:layer|tranche|capa|section)\s*(?:\d\d?|[a-h])\b|\d\d?(?:st|nd|rd|th|\.)\s*(?:layer|tranche|xl|excess))\s*[:.)–-]?/i;
/** No slip says more of a layer in one cell. */
const LONGEST = 300;

/** "EUR 4m xs 1m each and every loss, 2 @ 100%". Nothing for other text. */
export function layerIn(text: string): LayerText | undefined {
  const plain = text.length > LONGEST ? "" : text.replace(LAYER_NAME, "");
  const split = XS.exec(plain);
  if (!split) return undefined;
  const [before, after] = [plain.slice(0, split.index), plain.slice(split.index + split[0].length)].map((side) =>
    side.trim().split(/\s+/),
  );
  const isAmount = (words: string[]) =>
    words.length > 0 && /\d/.test(words.join("")) && parseAmount(joined(words)) !== undefined;
  const cover = longestRun(before, (words) => isAmount(words) || (words.length === 1 && isUnlimited(words[0])));
  const end = after.findLastIndex((_, i) => isAmount(after.slice(0, i + 1))) + 1;
  if (!cover || end === 0) return undefined;
  const rest = [...before.slice(0, cover[0]), ...before.slice(cover[1]), ...after.slice(end)].join(" ");
  return { cover: joined(before.slice(...cover)), deductible: joined(after.slice(0, end)), rest };
}

const joined = (words: string[]) => words.join(" ").replace(/^[(:]|[,;:.)]$/g, "");

/** The longest run of words that passes, among those that end last. */
function longestRun(words: string[], passes: (run: string[]) => boolean): [number, number] | undefined {
  for (let end = words.length; end > 0; end--) {
    for (let start = 0; start < end; start++) if (passes(words.slice(start, end))) return [start, end];
  }
  return undefined;
}

export interface Reinstatements {
  readonly count: number;
  /** One for all or one for each. Missing if the text gives none. */
  readonly rates?: number[];
}

const NONE = anyOf("^(nil|none|no|keine|aucune|ninguna|nessun[ao]?|geen)( reinst~)?$");
const FREE = anyOf("free, frei~, kosten(los|frei)~, gratuit~, gratis, no (additional )?(premium|cost|charge), nil");
const COUNTS = [
  "one|eine?|une?",
  "two|zwei|deux|dos|due",
  "three|drei|trois|tres|tre",
  "four|vier|quatre",
  "five|funf|cinq",
  "six|sechs",
].map((words) => anyOf(words));
const ORDINAL = /\b(?:\d+(?:st|nd|rd|th|e|[eè]re|[eè]me)|first|second|third|fourth|fifth)\b/i;
/** These say how the rate applies, and are the market's default. */
const PRO_RATA = /(?:100 ?%|pro[- ]?rata)(?: only)?(?: as)?(?: to| for)? (?:time|amount|capita|temporis)/gi;
/** No slip has more, and each may need its own rate. */
const MOST_REINSTATEMENTS = 100;
/** A bare rate up to this is a share of the premium, as a cell formatted in percent holds it. Above, it is in percent. */
export const HIGHEST_SHARE = 5;

export function isFree(text: string): boolean {
  return FREE.test(fold(text));
}

/** "2", "nil", "2 @ 100%", "2 x 100%", "1 free, 2 at 50%" or "1st at 100%, 2nd at 50%". Nothing for other text. */
export function reinstatementsIn(text: string): Reinstatements | undefined {
  if (NONE.test(fold(text))) return { count: 0 };
  const groups = text
    .replace(PRO_RATA, "")
    .split(/[;+&\n/]|,(?!\d+ ?%)|\b(?:and|then|und|et|thereafter)\b/i)
    .filter((group) => /\d|∞/.test(group) || isFree(group) || countIn(group) !== undefined)
    .map(runIn);
  // "2, at 100%" and "unlimited and free" are one run, and in "2 @ 100%/50%" each has its rate.
  const [head, ...others] = groups;
  if (!head || groups.some((run) => run === undefined)) return undefined;
  const runs = groups.flatMap((run) => run ?? []);
  if (head.count !== undefined && others.every((run) => run?.count === undefined)) {
    const rates = runs.flatMap(({ rate }) => rate ?? []);
    if (rates.length > 1 && rates.length !== head.count) return undefined;
    return { count: head.count, rates: rates.length > 0 ? rates : undefined };
  }
  const all = runs.flatMap(({ count = NaN, rate = NaN }) =>
    count <= MOST_REINSTATEMENTS ? new Array<number>(count).fill(rate) : NaN,
  );
  return all.some(Number.isNaN) ? undefined : { count: all.length, rates: all };
}

function countIn(text: string): number | undefined {
  if (text.includes("∞") || UNLIMITED.test(fold(text))) return Infinity;
  if (ORDINAL.test(text)) return 1;
  const digits = /^\D*(\d+)\D*$/.exec(text);
  return digits ? Number(digits[1]) : COUNTS.findIndex((pattern) => pattern.test(fold(text))) + 1 || undefined;
}

function runIn(group: string): { count?: number; rate?: number } | undefined {
  const found = /(\d+(?:[.,]\d+)?) ?%|(?:@|\bat\b|[x×]|à|\bzu\b) ?(\d+(?:[.,]\d+)?)/i.exec(
    group.replace(/(?:@|\bat\b|[x×]|à|\bzu\b)(?= ?[\d.,]+ ?%)/i, " "),
  );
  const rest = found ? found.input.replace(found[0], " ") : group;
  const count = countIn(rest);
  if ((count === undefined && /\d/.test(rest)) || (count !== Infinity && (count ?? 0) > MOST_REINSTATEMENTS))
    return undefined;
  const value = found && Number((found[1] ?? found[2]).replace(",", "."));
  const rate =
    value === null ? (isFree(group) ? 0 : undefined) : found?.[1] || value > HIGHEST_SHARE ? value / 100 : value;
  return { count, rate };
}
