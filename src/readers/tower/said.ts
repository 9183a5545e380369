// The terms that stand in words: after a layer's amounts, in a column of remarks, or in a title or a footnote.
import { quote } from "../../core/errors";
import { anyOf, fold } from "../table/words";
import type { TowerTable } from "./choices";
import { isFree, reinstatementsIn, withoutProRata, type Reinstatements } from "./reinstatement-wording";
import { amountAmong, type Span } from "./spans";
import { layerIn } from "./wording";

export interface Said {
  readonly aad?: number;
  readonly aal?: number;
  readonly reinstatements?: Reinstatements;
}

const AAD =
  "aad|(?:annual )?agg(?:regate|\\.)? ded(?:uctible|\\.)?|inner aggregate|jahresselbstbehalt|franchise annuelle";
const AAL = "aal|(?:annual )?agg(?:regate|\\.)? limit|annual limit|jahres(?:höchst)?haftung|limite annuelle";
const AMOUNT =
  "(?:(?:EUR|USD|GBP|CHF|\\p{Sc}) ?)?\\d(?:[\\d.,']| (?=\\d{3}\\b))*(?: ?(?:k|m|mn|mio|million|bn)\\b)?(?![\\w%]| [%x])";
const REINSTATEMENT = anyOf("reinst(at~|s)?, wiederauff~, reconstit~, reintegr~, reinstal~, restablec~");
const ANNUAL = new RegExp(`\\b(?:${AAD}|${AAL}|agg|aggregate)\\b`, "i");
/** A year in a title is no figure of a term. */
const hasFigure = (text: string) => /\d/.test(text.replace(/\b20\d\d\b/g, ""));

/** A layer's own text comes first, then its remarks, then what is said of all. */
export function saidOf(table: TowerTable, spans: readonly Span[]): Said[] {
  const remarks = table.unused().filter((column) => !table.isHeaded(column, "reinstatements", "rates"));
  const ofAll = fromCaptions(table);
  return spans.map(({ rest }, i) => {
    const row = table.rows[i];
    const remarked = remarks.map((column) => {
      const text = layerIn(table.text(row, column))?.rest ?? table.text(row, column);
      if (!namesTerm(text)) return {};
      return termsIn(table, text, row, column) ?? skipped(table, `${quote(text)} in ${table.address(row, column)}`);
    });
    const own =
      rest &&
      (termsIn(table, rest.text, row, rest.column) ??
        table.refuse(row, rest.column, "Give the terms after the deductible columns of their own."));
    return [...ofAll, ...remarked, own].reduce<Said>((all, terms) => ({ ...all, ...terms }), {});
  });
}

function namesTerm(given: string): boolean {
  const text = withoutProRata(given);
  if (ANNUAL.test(text)) return hasFigure(text);
  return REINSTATEMENT.test(fold(text)) && (hasFigure(text) || isFree(text) || reinstatementsIn(text) !== undefined);
}

function fromCaptions(table: TowerTable): Said[] {
  return table.captions.filter(namesTerm).map((text) => {
    const terms = termsIn(table, text, table.rows[0], table.columns[0]);
    const isAnswered = terms?.reinstatements && table.has("reinstatements");
    if (!terms || isAnswered) return skipped(table, quote(text));
    const applies =
      table.choices.captionTerms ??
      table.ask(
        `Does ${quote(text)} hold for every layer?`,
        { label: "For every layer", choices: { captionTerms: true } },
        { label: "Leave it out: I will enter it for its layers", choices: { captionTerms: false } },
      );
    return applies ? terms : {};
  });
}

function skipped(table: TowerTable, what: string): Said {
  if (!table.choices.skipRemarks) {
    table.ask(
      `${what} may change the terms, and is not read. Put what it says in the columns, or enter it afterwards.`,
      {
        label: "Go on without it",
        choices: { skipRemarks: true },
      },
    );
  }
  table.note(`Not read: ${what}.`);
  return {};
}

/** Nothing if a figure or a term is left that it cannot place. */
function termsIn(table: TowerTable, given: string, row: number, column: number): Said | undefined {
  let text = given;
  const take = (name: string) => {
    const found =
      new RegExp(`\\b(?:${name})(?::| of| de| von| ?=)? (${AMOUNT})`, "iu").exec(text) ??
      new RegExp(`(${AMOUNT}) (?:${name})\\b`, "iu").exec(text);
    if (!found) return undefined;
    text = text.replace(found[0], ";");
    return amountAmong(table, found[1].replace(/[.,]$/, ""), row, column);
  };
  const [aad, aal] = [take(AAD), take(AAL)];
  const annual = { ...(aad !== undefined && { aad }), ...(aal !== undefined && { aal }) };
  if (ANNUAL.test(text)) return undefined;
  const speaksOfReinstatements = text.includes("%") || isFree(text) || REINSTATEMENT.test(fold(text));
  if (!speaksOfReinstatements) return /\d/.test(text) ? undefined : annual;
  const reinstatements = reinstatementsIn(text.replace(/each and every|any one/gi, ""));
  return reinstatements && { ...annual, reinstatements };
}
