// The terms of a slip that are priced, besides the annual ones and the reinstatements, from the words that give them.
import { AMOUNT, DATE, PERCENT, percentOf, phrase, type Sentence } from "../table/sentence";

export interface IndexTerms {
  readonly clause?: "full" | "franchise" | "severe";
  readonly margin?: number;
  readonly basis?: "european" | "london";
  readonly aggregates?: "indexed" | "fixed";
  readonly rate?: number;
}

/** Rates on the premium income, and what the recoveries are multiplied by. */
export interface Swing {
  readonly minimum: number;
  readonly maximum: number;
  readonly factor?: number;
  readonly loading?: number;
}

export type Costs = "included" | "pro-rata" | "excluded";

export interface Clauses {
  readonly brokerage?: number;
  readonly commission?: number;
  readonly noClaimsBonus?: number;
  readonly minimumPremium?: number;
  /** The minimum premium as a share of the offer. */
  readonly minimumShare?: number;
  readonly timing?: "time";
  readonly costs?: Costs;
  readonly index?: IndexTerms | "none";
  /** That of the index clause, as it is written. */
  readonly baseDate?: string;
  readonly swing?: Partial<Swing>;
}

/** A term's percentage stands after its name or before it. */
const withPercent = (name: string) => [
  phrase(`(?:${name})(?: ?[:=@]| of| at| is| de| von)? ?(${PERCENT})(?! (?:on|of|for) (?:the )?reinst)`),
  phrase(`(${PERCENT}) (?:${name})\\b(?! on reinst)`),
];
const withNone = (name: string) => phrase(`(?:${name}):? (?:nil|none)\\b|no (?:${name})\\b`);

const SHARES = Object.entries({
  brokerage: "brokerage|courtage|maklerprovision|corretaje",
  commission:
    "(?<!(?:profit|contingent|scale|provisional|overriding) )(?:ceding )?commission|rückversicherungsprovision",
  noClaimsBonus: "no[- ]claims? bonus|ncb|schadenfreiheitsrabatt",
}).map(([member, name]) => ({ member, given: withPercent(name), none: withNone(name) }));

const MINIMUM =
  "m ?& ?d(?: premium)?|mdp|mindep|min(?:imum|\\.)?(?: (?:and|&) dep(?:osit|\\.)?)? premium|minimum (?:and|&) deposit|mindestprämie|prime minimum|prima mínima";
const MINIMUM_SHARE = withPercent(MINIMUM);
const MINIMUM_AMOUNT = phrase(`(?:${MINIMUM})(?: ?[:=]| of)? (${AMOUNT})`);

/** In "100% as to time" the time plays no part. */
const TO_TIME = phrase(
  "(?<!(?:not|no|non|ohne|sans|without) (?:pro[- ]?rata )?)(?:(?:pro[- ]?rata )?(?:capita (?:et|and|und) (?:pro[- ]?rata )?)?temporis|pro[- ]?rata (?:as )?(?:to |for )?(?:amount (?:and|&) (?:as to )?)?time(?: (?:and|&) amount)?|(?<!% ?)as to (?:time (?:and|&) amount|amount (?:and|&) time))",
);

/** `amountOf` reads an amount of the sentence. */
export function takeClauses(sentence: Sentence, amountOf: (text: string) => number | undefined): Clauses {
  const percent = (...patterns: RegExp[]) => {
    const [text] = sentence.take(...patterns) ?? [];
    return text ? percentOf(text) : undefined;
  };
  const shares = SHARES.map(
    ({ member, given, none }) => [member, sentence.take(none) ? 0 : percent(...given)] as const,
  );
  const [minimum] = sentence.take(MINIMUM_AMOUNT) ?? [];
  const clauses: Clauses = {
    ...Object.fromEntries(shares),
    minimumPremium: minimum ? amountOf(minimum.replace(/[.,]$/, "")) : undefined,
    minimumShare: percent(...MINIMUM_SHARE),
    timing: sentence.take(TO_TIME) && "time",
    costs: takeCosts(sentence),
    ...takeIndexClause(sentence, percent),
    swing: takeSwing(sentence, percent),
  };
  return withoutBlanks(clauses);
}

export function withoutBlanks<T extends object>(members: T): T {
  return Object.fromEntries(Object.entries(members).filter(([, value]) => value !== undefined)) as T;
}

type PercentTaker = (...patterns: RegExp[]) => number | undefined;

const COSTS = phrase(
  "(?:a?lae|(?:allocated )?loss (?:adjustment )?expenses?|(?:legal |defen[cs]e |claims? )?(?:costs|expenses)|kosten|frais|gastos)\\b",
);
const TREATMENTS = [
  ["pro-rata", phrase("pro[- ]?rata(?:,? in addition)?|in addition(?:,? pro[- ]?rata)?|anteilig|en sus")],
  ["excluded", phrase("excluded|not covered|ausgeschlossen|exclus\\b|excluidos")],
  [
    "included",
    phrase("(?<!not )(?:inclu(?:ded|sive|ding|des)|incl\\b|within|inside|part of|inklusive|inclus\\b|incluidos)"),
  ],
] as const;

function takeCosts(sentence: Sentence): Costs | undefined {
  const found = sentence.says(COSTS) ? TREATMENTS.filter(([, pattern]) => sentence.says(pattern)) : [];
  if (found.length !== 1 || sentence.says(/reinst/i)) return undefined;
  sentence.take(COSTS);
  sentence.drop(phrase(`${found[0][1].source}|treatment`));
  return found[0][0];
}

const INDEX = phrase(
  "(?:un)?index(?:ed|ation|ierung|klausel)?\\b|stabili[sz]ation|stabilit(?:y|é|ätsklausel)|s\\.?i\\.?c\\b|fic\\b|severe inflation",
);
const FIXED = phrase(
  "(?:(?:aad|aal|(?:annual )?aggregates?(?: deductibles?| limits?| terms)?)(?: and | & )?)+ (?:(?:is|are) )?(?:not indexed|unindexed|fixed)",
);
const UNINDEXED = phrase("not indexed|unindexed|no index\\w*|(?:none|nil|no|keine|sans|n/a|not applicable)\\.?$");
const SEVERE = "s\\.?i\\.?c\\b\\.?|severe(?: inflation)?";
const MARGINS = [
  ["severe", SEVERE],
  ["franchise", "franchise"],
].map(([clause, name]) => ({
  clause: clause as "severe" | "franchise",
  patterns: withPercent(`(?:${name})(?: index)?(?: clause)?(?:,? (?:with )?(?:a )?margin| \\()?`),
}));
const FULL = phrase("(?:full|fully|fic|voll|intégrale?)\\b");
const BASES = [
  ["european", phrase("european|eic\\b")],
  ["london", phrase("london(?: market)?|lmic\\b")],
] as const;
const YEARLY_RATE = phrase(`(${PERCENT}) ?(?:p\\.? ?a\\b\\.?|per (?:annum|year)|a year)`);
const BASE_DATE = phrase(`base(?: date)?:? (${DATE})`);
/** Which index it follows is for the user to turn into a rate. */
const INDEX_WORDS = phrase(
  `${INDEX.source}|(?:clause|base date:? (?:at )?inception|wages?|earnings|cpi|rpi|awe|appl(?:y|ies)|assumed)\\b`,
);

function takeIndexClause(sentence: Sentence, percent: PercentTaker): Pick<Clauses, "index" | "baseDate"> {
  if (!sentence.says(INDEX)) return {};
  const aggregates = sentence.take(FIXED) && ("fixed" as const);
  const isNone = sentence.take(UNINDEXED);
  const rate = percent(YEARLY_RATE);
  const kinds: IndexTerms[] = MARGINS.flatMap(({ clause, patterns }) => {
    const before = sentence.rest;
    const margin = percent(...patterns);
    // "SIC 125%" gives the index from which it bites, or a margin of that size.
    if (margin !== undefined && margin < 1) return { clause, margin };
    sentence.rest = before;
    return [];
  });
  if (kinds.length === 0 && sentence.take(FULL)) kinds.push({ clause: "full" });
  const basis = BASES.find(([, pattern]) => sentence.take(pattern))?.[0];
  const [baseDate] = sentence.take(BASE_DATE) ?? [];
  const hasKindLeft = sentence.says(phrase(SEVERE));
  sentence.drop(INDEX_WORDS);
  if (hasKindLeft) sentence.rest += " severe";
  return { index: isNone ? "none" : withoutBlanks({ ...kinds[0], basis, aggregates, rate }), baseDate };
}

const SWING = phrase(
  "swing|sliding rate|burn(?:ing)?[- ]cost (?:rate|basis|adjust)|variable rate|taux variable|staffel",
);
const SWING_RANGE = phrase(`(\\d+(?:[.,]\\d+)?) ?%? ?(?:to|-|–|and|/) ?(${PERCENT})`);
const [LEAST, MOST] = ["min", "max"].map((end) => withPercent(`${end}(?:imum|\\.)?(?: rate)?`));
const LOADED = phrase("(100) ?/ ?(\\d\\d(?:\\.\\d+)?)(?:ths)?(?!\\d| ?%)");
const FACTOR = [
  phrase(`(${PERCENT}) of (?:the )?(?:incurred |ceded )?(?:losses|claims|burn(?:ing cost)?)`),
  ...withPercent("loss load(?:ing)?|factor"),
];
const [LOADING] = withPercent("plus(?: a)?(?: margin| loading)?");
const PROVISIONAL = withPercent("provisional(?: rate)?");
const SWING_WORDS = phrase(
  `${SWING.source}|(?:rated|rating|provisional|adjusted|between|min(?:imum)?|max(?:imum)?|load(?:ed|ing)?|factor)\\b`,
);

function takeSwing(sentence: Sentence, percent: PercentTaker): Partial<Swing> | undefined {
  const hasEnds = [LEAST, MOST].every(([pattern]) => sentence.says(pattern)) && sentence.says(/\brate\b/i);
  if (!sentence.says(SWING) && !hasEnds) return undefined;
  percent(...PROVISIONAL);
  const [over, under] = sentence.take(LOADED) ?? [];
  const factor = over ? Number(over) / Number(under) : percent(...FACTOR);
  const loading = percent(LOADING);
  const ends = [percent(...LEAST), percent(...MOST)];
  const [minimum, maximum] =
    ends[0] === undefined ? (sentence.take(SWING_RANGE)?.map((end) => percentOf(end ?? "")) ?? ends) : ends;
  sentence.drop(SWING_WORDS);
  return withoutBlanks({ minimum, maximum, factor, loading });
}
