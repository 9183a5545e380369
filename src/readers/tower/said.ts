// The terms that stand in words: after a layer's amounts, in a column of remarks, or in a title or a footnote.
// Whatever is neither understood nor plainly harmless is kept, in the slip's words, as a term that is not priced.
import { quote } from "../../core/errors";
import { roughNumber } from "../table/amounts";
import { FULL_AMOUNT } from "../table/scales";
import { AMOUNT, phrase, Sentence, sentencesOf } from "../table/sentence";
import { takeAsAt, takeBasis, takeInception, takeIncome, type Basis } from "../table/statements";
import { fold } from "../table/words";
import type { TowerTable } from "./choices";
import { takeClauses, withoutBlanks, type Clauses } from "./clauses";
import { isHarmless } from "./harmless";
import {
  isFree,
  REINSTATEMENT,
  reinstatementsIn,
  withoutProRata,
  withoutReinstatements,
  type Reinstatements,
} from "./reinstatement-wording";
import { takeLayersNamed } from "./scope";
import { amountAmong, type Span } from "./spans";
import { wordsOfColumns, type Words } from "./term-columns";
import { withoutLayer } from "./wording";

interface Annual {
  readonly aad?: number;
  readonly aal?: number;
  readonly reinstatements?: Reinstatements;
}

/** What one sentence says. */
export interface Said extends Clauses, Annual {
  /** As the slip has it. */
  readonly words: string;
  /** The layers that it speaks of, by their places. */
  readonly layers: readonly number[];
  /** Whether it says more than is understood. */
  readonly isOpen: boolean;
  readonly basis?: Basis;
  /** As it is written. */
  readonly inception?: string;
  readonly income?: { readonly amount?: number; readonly year: number };
}

const AAD =
  "aad|(?:annual )?agg(?:regate|\\.)? ded(?:uctible|\\.)?|inner aggregate|jahresselbstbehalt|franchise annuelle";
const AAL = "aal|(?:annual )?agg(?:regate|\\.)? limit|annual limit|jahres(?:höchst)?haftung|limite annuelle";
const [AADS, AALS] = [AAD, AAL].map((name) => [
  phrase(`(?:${name})(?::| of| de| von| ?=)? (${AMOUNT})`),
  phrase(`(${AMOUNT}) (?:${name})\\b`),
]);
const ANNUAL = new RegExp(`\\b(?:${AAD}|${AAL}|agg|aggregate)\\b`, "i");
/** A year in a title is no figure of a term. */
const hasFigure = (text: string) => /\d/.test(text.replace(/\b20\d\d\b/g, ""));

/** From what is said of all layers to what a layer's own text says. Takes every column that is left. */
export function saidOf(table: TowerTable, spans: readonly Span[]): Said[] {
  const ofAll = table.captions.flatMap((caption, i) =>
    sentencesOf(withoutWhole(caption, spans)).map((text) =>
      fromCaption(table, caption, text, i < table.titleCount, i === 0),
    ),
  );
  const own = spans.flatMap(({ rest }, layer): Words[] =>
    rest
      ? [
          { ...rest, text: rest.name, layer, kind: "name" },
          { ...rest, layer, kind: "own" },
        ]
      : [],
  );
  const ofEach = [...wordsOfColumns(table, spans), ...own].flatMap((words) =>
    words.given
      ? { ...words.given, words: words.shown ?? "", layers: [words.layer], isOpen: false }
      : sentencesOf(words.text).map((text) => fromCell(table, { ...words, text })),
  );
  return [...ofAll, ...ofEach];
}

/** A title may name the layers together, as in "45m xs 5m". */
function withoutWhole(caption: string, spans: readonly Span[]): string {
  const bottom = Math.min(...spans.map((span) => span.deductible));
  const top = Math.max(...spans.map((span) => span.deductible + span.cover));
  return withoutLayer(caption, { cover: top - bottom, deductible: bottom });
}

function fromCell(table: TowerTable, { text, shown = text, layer, column, kind }: Words): Said {
  const row = table.rows[layer];
  const sentence = new Sentence(text);
  const said = { words: shown.replace(/^[,;\s]+/, ""), layers: [layer], ...takeTerms(table, sentence, row, column) };
  if (kind === "reinstatements") sentence.rest = withoutReinstatements(sentence.rest);
  // After a layer's amounts, "2 @ 100%" needs no word to be its reinstatements.
  const isBare =
    kind === "own" &&
    (sentence.rest.includes("@") || isFree(sentence.rest) || /\d ?(?:x|at|à|zu) ?\d/.test(sentence.rest));
  if (kind === "reinstatements" || !(isBare || namesTerm(sentence.rest)))
    return { ...said, isOpen: !isHarmless(sentence.rest, kind === "name") };
  const annual = takeAnnual(table, sentence, row, column, isBare);
  if (!annual && kind === "own") table.refuse(row, column, "Give the terms after the deductible columns of their own.");
  if (!annual) skip(table, `${quote(text)} in ${table.address(row, column)}`);
  return { ...said, ...annual, isOpen: !annual || !isHarmless(sentence.rest, kind === "name") };
}

function fromCaption(table: TowerTable, caption: string, text: string, isTitle: boolean, isFirst: boolean): Said {
  const [row, column] = [table.rows[0], table.amountColumns[0] ?? table.columns[0]];
  const sentence = new Sentence(text.replace(/^(?:\*+|\(?\d\))\s*/, ""));
  const named = takeLayersNamed(table, sentence, caption);
  const terms = takeTerms(table, sentence, row, column);
  const said = { words: text, layers: named ?? [...table.rows.keys()] };
  let annual: Annual | undefined = {};
  if (namesTerm(sentence.rest)) {
    annual = takeAnnual(table, sentence, row, column);
    if (annual?.reinstatements && table.has("reinstatements") && !named) annual = undefined;
    if (!annual) skip(table, quote(text));
    else if (!named && !holdsForAll(table, text)) annual = undefined;
  }
  // The first title names the cedant and the treaty in any words. A later one does so in capitals.
  const isName = isTitle && (isFirst || !/(?<![\p{L}'’])\p{Ll}{4}/u.test(sentence.rest));
  const isOpen = !annual || !(isHarmless(sentence.rest) || (isName && isHarmless(sentence.rest, true)));
  // "Brokerage 5% on the top layer" is not for all.
  const isOfSome = isOpen && /\blayers?\b/i.test(text) && !/\ball layers\b/i.test(text) && named?.length !== 1;
  return isOfSome ? { ...said, ...annual, income: terms.income, isOpen } : { ...said, ...terms, ...annual, isOpen };
}

function takeTerms(table: TowerTable, sentence: Sentence, row: number, column: number) {
  // An amount in a sentence may be written in full, under a table in thousands.
  const amountOf = (text: string) =>
    (roughNumber(text) ?? 0) >= FULL_AMOUNT ? roughNumber(text) : table.amountIn(text, row, column);
  const clauses = takeClauses(sentence, amountOf);
  const income = takeIncome(sentence);
  takeAsAt(sentence);
  return withoutBlanks({
    ...clauses,
    income: income && { amount: amountOf(income.amount), year: income.year },
    basis: takeBasis(sentence),
    inception: takeInception(sentence),
  });
}

function namesTerm(given: string): boolean {
  const text = withoutProRata(given);
  if (ANNUAL.test(text)) return hasFigure(text);
  return REINSTATEMENT.test(fold(text)) && (hasFigure(text) || isFree(text) || reinstatementsIn(text) !== undefined);
}

function holdsForAll(table: TowerTable, text: string): boolean {
  return (
    table.choices.captionTerms ??
    table.ask(
      `Does ${quote(text)} hold for every layer?`,
      { label: "For every layer", choices: { captionTerms: true } },
      { label: "Leave it out: I will enter it for its layers", choices: { captionTerms: false } },
    )
  );
}

/** These terms move a price so far, and are so easily entered, that an open check is too little. */
function skip(table: TowerTable, what: string): void {
  if (table.choices.skipRemarks) return;
  table.ask(`${what} may change the terms, and is not read. Put what it says in the columns, or enter it afterwards.`, {
    label: "Go on without it",
    choices: { skipRemarks: true },
  });
}

/** Nothing if an annual term or reinstatements are left that it cannot place. */
function takeAnnual(
  table: TowerTable,
  sentence: Sentence,
  row: number,
  column: number,
  isBare = false,
): Annual | undefined {
  const [aad, aal] = [AADS, AALS].map((patterns) => {
    const [amount] = sentence.take(...patterns) ?? [];
    return amount ? amountAmong(table, amount.replace(/[.,]$/, ""), row, column) : undefined;
  });
  const { rest } = sentence;
  if (ANNUAL.test(rest)) return undefined;
  if (!isBare && !rest.includes("%") && !isFree(rest) && !REINSTATEMENT.test(fold(rest)))
    return (aad ?? aal) === undefined ? undefined : withoutBlanks({ aad, aal });
  const reinstatements = reinstatementsIn(rest.replace(/each and every|any one/gi, ""));
  sentence.rest = withoutReinstatements(rest);
  return reinstatements && withoutBlanks({ aad, aal, reinstatements });
}
