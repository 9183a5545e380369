// The words of headings, in English, German, French, Spanish, Italian and Dutch. See `anyOf` for the notation.
import { anyOf } from "../../table/words";

const CLAIM = "claims?, clm, loss(es)?, ~schade~, sinistr~, siniestros?";

export const ABOUT_A_CLAIM = anyOf(CLAIM);
export const CLAIMS = anyOf(CLAIM, "~schaden");
export const CLAIM_ITSELF = anyOf(
  "claims?, clm, (gross|brutto|netto|einzel)?scha(e)?den?s?, sinistr(es?|[oi]), siniestros?",
);
export const FILE = anyOf("file, case(?= )|(?<= )case, dossier~, expediente, pratica, akte~, ^(our )?(ref~|id)$");
export const LOSS = anyOf(
  "loss(es)?, damages?, indemn~, entsch(a|ae)digung~, pertes?, dommages?, perdidas?, danos?, dann[oi], perdit[ae]",
  "indennizz~, schadevergoeding",
);
export const AMOUNT = anyOf(
  "amounts?, amt, totals?, values?, size, severity, gross, net, ~betrag, ~summe, ~hohe, ~hoehe, ~wert, gesamt~, brutto",
  "netto, montants?, valeur, brut, importes?, monto, cuantia, valor, bruto, totale, importo, ammontare, valore, lordo",
  "totaal, ~bedrag, ~omvang, ~waarde",
);
export const INCURRED = anyOf(
  "incurred, incd, inc, incur, ultimate, unl, fgu, ground up, costs?, ~aufwand, ~aufwendungen, gesamtschaden",
  "schadenstand, (gesamt|schaden)kosten, charges?, encourus?, couts?, incurrid[oa]s?, siniestralidad, cost[eo], onere",
  "~schadelast, (loss|indemnity) (and |plus )?(alae|expenses?)$",
);
/** Words that leave no room for another part of the loss. */
export const WHOLE = anyOf(
  "incurred, incd, inc, incur, ultimate, unl, fgu, ground up, gross, hundred, totals?, totale, totaal, gesamt~, brut~",
  "~aufwand, ~aufwendungen, schadenstand, charges?, encourus?, incurrid[oa]s?, siniestralidad, ~schadelast, lordo",
);
export const PAID = anyOf(
  "paid, (?<!(incurred|incd|os|outstanding|reserves?) )pd(?! (incurred|incd|os|outstanding|reserve)), payments?, payouts?, settled, ~zahlt~, ~zahlung~, reguliert, payee?s?, reglee?s?, reglements?, paiements?",
  "pagad[oa]s?, (?<!pendientes? de )pagos?, pagat[oi], pagament[oi], liquidat[oi], liquidado, ~betaald~, ~betaling~",
  "uitgekeerd, uitkering~",
);
export const OUTSTANDING = anyOf(
  "outstandings?, outst, os, oslr, unpaid, pending, rbns, res, ~reserv~, riserv~, ~r(u|ue)ckstellung~, offen, ausstehend",
  "provision~, suspens, p?sap, a payer, restant, pendientes?, uitstaand~, openstaand~, ~voorziening~",
);
export const EXPENSES = anyOf(
  "(?<!(loss|indemnity) (and |plus )?)(expenses?|alae), u?lae, (loss )?adjustment, fees?, legal, defen[cs]e, interest",
  "(?!gesamt|schaden)~kosten, frais, honorar~, honoraires, gastos, spese",
);

/** Of the expenses, these are no claim's own costs. */
export const UNALLOCATED = anyOf("ulae, unallocated, interest");
export const WITH_COSTS = anyOf(
  "(in[ck]l~|with|and|plus|loss|indemnity) (a?lae|expenses?|costs|fees|defen[cs]e|~kosten|frais|gastos|spese)$",
);
export const WITHOUT_COSTS = anyOf(
  "indemn~, damages, entsch(a|ae)digung~, (ex[ck]?l?|excluding|without|before|ohne|hors|sin) (a?lae|expenses?|costs|fees|~kosten|frais|gastos)",
);
export const POLICY_LIMIT = anyOf(
  "^(?!.*\\b(agg~|annual|layer|treaty|xo?l|ri|reinsur~|report~|percent|lower|upper)\\b).*\\b(limits?|limite|limiet|deckungssumme|massimale|plafond)",
);

export const COUNT = anyOf(
  "(number|no|nr|nb|num|numero) (of|de|di) [a-z]+[si], (no|nb) claims, count, ~anzahl~, aantal~, nombre de, freq~",
  "cantidad de",
);
const PREMIUM = "premiums?, epi, gnpi, [gn][we]p, ~pr(a|ae)mie~, ~beitrag~, primes?, primas?, premi[oe]?";
export const VOLUME = anyOf(PREMIUM, "loss ratio, schadenquote");
export const OTHER_FIGURE = anyOf(
  PREMIUM,
  "sums? (insured|assured|ins), (insured|policy) (values?|sums?|amounts?), insurable, t?si, tiv, limits?, deduct~",
  "ded, retention, sir, ^(policy )?excess( point| amount)?$, attachment, priorit~, pml",
  "eml, mpl, exposure, cover, coverage, ratio, rate, roe, fx, factor, index, percent, ^share$, threshold, turnover, age",
  "cumul~, running, kumul~, acumulad~, expected, max~ (possible|probable|foreseeable), (probable|estimated) max~",
  "days, ibne?r, average, salvage, subrogation, recover(y|ies)",
  "~versicherungs(summe|wert), vs, vsu, deckung~, haftung(ssumme)?, selbstbe~, sb, ~kurs",
  "~quote, ~faktor, regress~",
  "franchises?, capitaux, capital~, (somme|valeur|montant)s? (assur|garanti)~, plafond, taux, recours, smp, lci",
  "(suma|valor)s? asegurad~, limite~, deducible, franquicia, retencion, tasa, recobros?",
  "(somm[ae]|valore) assicurat~, massimal[ei], franchigia, scoperto, cambio, tasso",
  "verzekerde? (som|bedrag|waarde), eigen (risico|behoud), limiet, koers",
);
export const CURRENCY = anyOf(
  "^(orig~ |loss |claim |policy )?(currency|ccy|curr?|w(a|ae)hrung|devise|moneda|divisa|valuta|munt~)( code)?$",
);
export const CONVERTED = anyOf("conver~, umgerechnet, base, reporting");
export const NUMBER = anyOf(
  "no, nos, nr, n, nro, num, number, numero, ~nummer, (schaden?|polis|vertrags|lfd)nr, id, ref~, code, claim(id|no)",
);
const CONTRACT = "polic[ey]|poliz~|polis~|contra[ct]~|vertrag~|treaty";
export const POLICY = anyOf(CONTRACT, "pol, cert~, umr, versicherungsschein~");
export const OTHER_NUMBER = anyOf(`^(${CONTRACT}|event|cat|zip|post ?code|plz|rank|rang|item|line|pos|seq|row)$`);
export const NAME = anyOf(
  "names?, insured, claimant, event, vessel, versicherungsnehmer, vn, assure, asegurado, assicurato, verzekerde",
);
export const TEXT = anyOf(
  "descr~, causes?, causa, names?, insured, claimant, status, peril, type, class, lob, location, country, comments?",
  "remarks?, notes?, details, ~beschreibung, ~ursache, (schaden)?[ao]rt, sparte, versicherungsnehmer, bemerkung~, assure",
  "nature, libelle, branche, statut, asegurado, ramo, estado, assicurato, stato, omschrijving, ~oorzaak, verzekerde",
);

const YEARS = "years?, yr, uw?y, ay, yoa, ~jahr, annee, exercice, ano, ejercicio, anno, esercizio, ~jaar";
export const YEAR = anyOf(YEARS);
export const TIME = anyOf(YEARS, "dates?, dt, do[la], day, month, quarter, period, ~datum, ~tag, monat, fecha, ^data");
export const EVENT = anyOf(
  "do[la], ay, accident, occur~, event, ~eintritt~, ereignis~, ~fall~, surven~, ocurrencia, accadimento, avvenimento",
  "evento, ongeval~",
);
export const OTHER_EVENT = anyOf(
  "report~, notif~, advi[sc]~, clos~, settle~, pa(id|yment), open~, incept~, expir~, valu~, updat~, birth, as [ao][tf]",
  "underwriting, uw?y?, yoa, policy, treaty, ~meld~, zeichnung~, stichtag, declara~, souscription, cloture, aviso",
  "suscripcion, denuncia, apertura, chiusura, teken~",
);

export const TREATY_YEAR = anyOf(
  CONTRACT,
  "underwriting, uw?y?, u w, yoa, account, zeichnung~, souscription, suscripcion, teken~",
);
export const POLICY_START = anyOf(
  "incept~, eff, effective, effet, efecto, decorrenza, ~beginn, ingang~",
  `(${CONTRACT}|pol|cover) (start|from|date$)`,
);

export const OCCURRENCE = anyOf(
  "^(loss )?(occ|occurrence|event|accident|incident|cat|catastrophe|(schaden)?ereignis|evenement|evento|gebeurtenis)( ?(no|nr|num|number|nummer|id|ref~|code|key))?$",
  "^(no?|numero|code|codigo|codice|id) (d[ei]? )?(evenement|evento|accident~|ocurrencia)$",
);
export const PERSONS = anyOf("claimants?, injur~, verletzt~, victim~, blesses?");

/** Of a column that says when each row was valued. */
export const VALUED = anyOf(
  "e?valu(ation|ed), eval, val (date|year), dev, development, lag, snapshot, year end, ~stichtag, bewertung~, bilanz~",
  "abwicklung~, arrete, inventaire, vision, situation, valoracion, corte, valutazione, peildatum",
);
export const AS_AT = anyOf("as (at|of|on), asof, stand, per, zum, ^au");
/** When an amount was valued, which does not make its column one of dates. */
export const VALUATION = anyOf(
  "(as (at|of|on)|stand|zum|au|al|per|at)( (\\d+|year end|q|[a-z]{3,9}(?= \\d)))+, to date, ytd, a date, a la fecha",
  "(?<= )year end, year end(?= [a-z]), (current|prior|previous|last|this) (year|quarter|month)",
);
/** In "Loss net of deductible" or "Claims above threshold", what follows does not name the column. */
export const RELATION = anyOf(
  "(?<= )(net of|gross of|before|after|above|over|(in )?excess of|xs|less|per|by|for|from|since|in[ck]l~|ex[ck]l~) .*",
  "(?<= )(vor|nach|abzgl|uber|ab|net de|avant|apres|hors|antes|despues|al netto|al lordo|boven|voor|na) .*",
);

export const GROSS = anyOf("gross, fgu, ground up, hundred, before, brutto~, brut, bruto, lordo");
export const NET = anyOf(
  "net, netto~, neto, nette, after, less, nach, abzgl, apres, retained, capped, (xs|excess of|above) (ded|ret|pri)~",
);
export const SHARE = anyOf("share, ~anteil, part, quota, aandeel");
export const CEDED = anyOf("ceded, layer, xl, xol, recoverable, reinsur~, ri, cede(es?|s)?, cedid~, cedut~");
export const INDEXED = anyOf(
  "index(ed|iert~|ee?|ado), indicizzato, geindexeerd, as if, trended, inflated, revalued, developed, ultimate",
);
export const PREVIOUS = anyOf(
  "previous(ly)?, prev, prior, opening, brought forward, b f, last (year|quarter|month), initial, vorjahr~, precedent~, anterior, vorig~",
);
/** A payment belongs to a period, whereas "Reserve this quarter" is a balance. */
export const MOVEMENT = anyOf(
  "movement, change, diff~, ~anderung, variation, mutatie, last payment",
  "(paid|payments?) (\\w+ )?(in|this|during|for) (the |this )?(period|month|quarter|qtr|year)",
);

/** XL layers apply to the whole gross loss at its latest valuation. */
export const PREFERENCES: readonly (readonly [number, RegExp])[] = [
  [0.5, GROSS],
  [0.25, anyOf("totals?, totale, totaal, gesamt~, current, latest, aktuell~, actuel~")],
  [-1, INDEXED],
  [-1.5, NET],
  [-3, anyOf(SHARE.source, CEDED.source, "cede~")],
  [-4, PREVIOUS],
  [-4, MOVEMENT],
];
