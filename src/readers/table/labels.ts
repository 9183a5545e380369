// The words that mark a row as a total, a statistic or some other figure that is no loss.
import { anyOf, currencyOf, fold, LONGEST_LABEL, remembering } from "./words";

export type Summary = "total" | "statistic" | "other figure";

export interface Label {
  readonly kind: Summary;
  /**
   * "plain": nothing but such words, as in "Total claims 2019". "loose": they stand among others, as in "Total Motor".
   * "innocent": more likely the description of a claim, as "total loss" is.
   */
  readonly strength: "plain" | "loose" | "innocent";
}

const WORDS: Record<Summary, string> = {
  total:
    "(sub|grand|sous|eind|jaar)?(totals?|tot|ttl|totaux|total[ei]|totaal|totalen), sum, (zwischen|gesamt|jahres|end)?summen?, " +
    "insgesamt, gesamt(ergebnis|betrag|aufwand|schaden)?, ergebnis, zusammen, ubertrag, somme, cumul, suma, somma, som, " +
    "overall, aggregate, (carried|brought) forward, all (years|claims|losses)",
  statistic:
    "averages?, avg, mean, median[ae]?, count, (number|no|nb) +(of|de), max(imum|imo)?, min(imum|imo)?, largest, smallest, " +
    "quantile, percentile, std ?dev, standard deviation, durchschnitt~, mittelwert, ~anzahl, moyenne?, nombre, promedio, medi[ao], numero d[ei], " +
    "recuento, massimo, conteggio, gemiddelde?, aantal",
  "other figure":
    "of which, davon, dont, di cui, de los cuales, waarvan, " +
    "threshold, premiums?, epi, gnpi, ibne?r, retention, deductible, priority, limit, attritional, as [ao][tf], " +
    "exchange rate, burning cost, loss ratio, meldegrenze, prioritat, pramie, stand, stichtag, seuil, primes?, " +
    "franchise, umbral, prima, soglia, premio, drempel, premie",
};
const PATTERNS = Object.entries(WORDS).map(([kind, words]) => [kind as Summary, anyOf(words)] as const);
const ANY_LABEL = anyOf(...Object.values(WORDS));

const FILLER = anyOf(
  "\\d+, sub, grand, sous, gran, general~, of, for, in, the, all, and, to, per, years?, uw?y, ay, period, page, annual, q",
  "claims?, loss(es)?, large, incurred, paid, outstanding, amounts?, gross, net, size, costs?, value, reporting, subject",
  "der, alle[rs]?, jahr, ~schaden, ~schaeden, aufwand, de[sl]?, du, l[aeo]s?, annee, exercice, sinistr~, charge, montant",
  "siniestros?, ano, ejercicio, importe, dei, di, anno, complessivo, parziale, importo, van, jaar, schades?, bedrag",
);
const EVERY_KNOWN_WORD = new RegExp(`${ANY_LABEL.source}|${FILLER.source}`, "g");
const TOTAL_LOSS = anyOf(
  "total (loss|destruction|collapse|write off), general average, particular average, perte totale, (perdida|siniestro|sinistre) total",
  "(perdita|danno|sinistro) totale, totaal verlies, totale schade",
);
const COMPANY = anyOf(
  "s ?a, s ?e, s ?p ?a, s ?r ?l, s ?a ?s, sarl, ag, gmbh, kg, ltd, limited, plc, inc, llc, corp~, co, [bn] ?v, energies",
);
const SIGNS = new Map<string, Summary>([
  ["Σ", "total"],
  ["∑", "total"],
  ["Ø", "statistic"],
  ["ø", "statistic"],
]);

const foldCharacter = remembering((character) => fold(character) || " ");

export function readLabel(text: string): Label | undefined {
  const sign = SIGNS.get(text);
  if (sign) return { kind: sign, strength: "plain" };
  if (text.length > LONGEST_LABEL) return undefined;
  const unspaced = /^(?:\w ){3,}\w$/.test(text) ? text.replaceAll(" ", "") : text;
  // Folding every name and description of a long list would be slow.
  const rough = unspaced.toLowerCase().replace(/[^\w ]/g, foldCharacter);
  const words = ANY_LABEL.test(rough) ? fold(unspaced) : "";
  const kind = words && PATTERNS.find(([, pattern]) => pattern.test(words))?.[0];
  if (!kind) return text.endsWith(":") ? { kind: "other figure", strength: "loose" } : undefined;
  if (COMPANY.test(words)) return undefined;
  if (TOTAL_LOSS.test(words)) return { kind, strength: "innocent" };
  const rest = words.replace(EVERY_KNOWN_WORD, "").split(" ");
  return { kind, strength: rest.every((word) => !word || currencyOf(word.toUpperCase())) ? "plain" : "loose" };
}

/** What stands in for an amount that is not known. */
export const PLACEHOLDER = anyOf(
  "^(n ?[ad]|k a|nil|none|true|false|)$, tb[acd], not, await~, unknown, see, under, unbekannt, noch, siehe, inconnu",
  "en cours, voir, desconocido, sconosciuto, onbekend",
);
