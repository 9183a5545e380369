// Layers in the words of a slip.
import type { Layer } from "../../core/treaty/treaty";
import { parseAmount, roughNumber } from "../table/amounts";
import { isUnlimited } from "../table/words";

/** Its cover and deductible as they are written, and what else the text says. */
export interface LayerText {
  readonly cover: string;
  readonly deductible: string;
  readonly rest: string;
  /** The words before it that have no figure of a term. */
  readonly name: string;
  /** The amount after a second "xs". */
  readonly inner?: string;
  /** The amount or percentage before "part of". */
  readonly part?: string;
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
  const cover = longestRun(before, (words) => isAmount(words) || (words.length === 1 && isUnlimited(words[0])));
  const end = amountLength(after);
  if (!cover || end === 0) return undefined;
  const lead = before.slice(0, cover[0]).join(" ");
  const part = PART.exec(lead)?.[1];
  const innerEnd = isXs(after[end] ?? "") ? end + 1 + amountLength(after.slice(end + 1)) : end;
  return {
    cover: joined(before.slice(...cover)),
    deductible: joined(after.slice(0, end)),
    inner: joined(after.slice(end + 1, innerEnd)) || undefined,
    part,
    name: part || MORE_THAN_A_NAME.test(lead) ? "" : lead,
    rest: [part || !MORE_THAN_A_NAME.test(lead) ? "" : lead, ...before.slice(cover[1]), ...after.slice(innerEnd)].join(
      " ",
    ),
  };
}

/** A text without the amounts of a layer, if it only repeats these. */
export function withoutLayer(text: string, { cover, deductible }: Layer): string {
  const said = layerIn(text);
  const ratio =
    Number(roughNumber(said?.deductible)) /
    (isUnlimited(said?.cover ?? "") ? Infinity : Number(roughNumber(said?.cover)));
  // Their ratio is the same in any unit.
  return said && !said.inner && !said.part && Math.abs(ratio - deductible / cover) < 1e-9
    ? `${said.name} ${said.rest}`.trim()
    : text;
}

/** The number in a name such as "1." or "Cat 2" is no term, and would pass for a number of reinstatements. */
const MORE_THAN_A_NAME = /%|reinst|\baa[dl]\b|\bagg|\d{3}|\d ?[km]\b|\d\D+\d/i;
const PART = /^(.*\d.*?) (?:part of|p\/o|(?<=% )(?:of|von|de|di))$/i;

/** Whether a word or a cell is "xs" alone. */
export const isXs = (text: string): boolean => /^(?:xs|x\/s|x|(?:in )?excess(?: of)?)\.?$/i.test(text);

const isAmount = (words: string[]) => /\d/.test(words.join("")) && parseAmount(joined(words)) !== undefined;

/** How many of the first words make an amount. */
const amountLength = (words: string[]) => words.findLastIndex((_, i) => isAmount(words.slice(0, i + 1))) + 1;

/** These say that an amount is for each loss, as every cover and deductible is. */
const EACH_LOSS =
  /[ ,]+(?:ultimate net loss|unl|e\.?&?e\.?l\.?|(?:each and every|each|any one|per|je|pro|par|por) (?:loss|risk|event|occurrence|claim|schaden|risiko|ereignis|sinistr[eo]|risque|événement|siniestro|riesgo|evento|rischio))(?![\p{L}])/giu;

/** "5,000,000" for "5,000,000 each and every loss". Other text stays as it is. */
export function withoutEachLoss(text: string): string {
  const bare = text.length > LONGEST ? text : text.replace(EACH_LOSS, "");
  return bare !== text && isAmount([bare]) ? bare : text;
}

const joined = (words: string[]) =>
  words
    .join(" ")
    .replace(/millón/i, "million")
    .replace(/^[(:]|[,;:.)]$/g, "");

/** The longest run of words that passes, among those that end last. */
function longestRun(words: string[], passes: (run: string[]) => boolean): [number, number] | undefined {
  for (let end = words.length; end > 0; end--) {
    for (let start = 0; start < end; start++) if (passes(words.slice(start, end))) return [start, end];
  }
  return undefined;
}
