import { anyOf } from "../table/words";

const REINSTATEMENT = "(reinst~|wiederauff~|wa|reconstit~|reintegr~|ripristin~|restablec~|r ?i)";
const YEARLY =
  "(agg|aggregate|annual~|annuel~|anual|annu[ao]|jahres~|aggregat~|agregad[oa]|jaar~|term|season|p a|per annum)";
const DEDUCTIBLE =
  "(ded|deduct~|deducible|~behalt|retention|franchi~|franqui~|~priorit~|prioridad|retenc~|ritenzione|eigen behoud)";
const COVER =
  "(cover~|~limit~|~haftung~|haftstrecke|portee|garantie|capacit~|indemnity|portata|massimale|deckung|deckungs(summe|strecke)|dekking|cobertura|width|limiet)";
const RATE = "(rates?|taux|~satz|tas(a|so))";
const PRICE = `(${RATE}|rol|premium|price|~pramie|prime|prima|premi[oe])`;
export const EARLIER = "(expiring|previous|prior|last year|vorjahr~|precedente?|anterior|scadenza)";
const both = (a: string, b: string) => `${a} (.* )?${b}, ${b} (.* )?${a}`;

/** In the order in which they are tried. */
export const TOWER_HEADINGS = {
  /** These have the words of a term that is priced, and are another. */
  otherTerm: anyOf(
    `(brokerage|courtage) (.* )?${REINSTATEMENT}, ${REINSTATEMENT} (brokerage|courtage), (profit|contingent|sliding|scale|overriding) commission`,
    "co ?participation, co ?(re)?insurance, sub ?limit, (occ|reverse) franchise",
  ),
  /** Harmless where they are 1. */
  neutral: anyOf("inuring, ceded percent, percent ceded, fx, fxrate, exchange rate"),
  expiringRate: anyOf(`^(?!.*\\b(${REINSTATEMENT}|line)\\b).*(${both(EARLIER, RATE).replace(", ", "|")})`),
  /** Last year's price is no offer, and nor is the premium of one line. */
  otherOffer: anyOf(
    `^(?!.*\\b${REINSTATEMENT}\\b).*(${both(EARLIER, PRICE).replace(", ", "|")})`,
    `^(our|signed|unser~|notre|nuestr[oa]|nostr[oa]) (share (of )?)?(${PRICE}|${COVER}), (${PRICE}|${COVER}) (for )?our (share|line)`,
  ),
  rates: anyOf(
    both(
      REINSTATEMENT,
      "(rates?|prem~|costs?|charges?|costo|cout|(?<!\\d )percent|price|at(?! \\d)|primes?|prima|~pramie|satz|taux|tas(a|so))",
    ),
    "rip, additional premium, wiederauff~(pramie|satz)",
  ),
  reinstatements: anyOf(REINSTATEMENT),
  indexClause: anyOf("index~, stabili~, sic"),
  costs: anyOf("a?lae, ^(legal |defen[cs]e )?(costs|expenses)( treatment| basis)?$, loss adjustment"),
  noClaimsBonus: anyOf("ncb, no claims? bonus, schadenfreiheitsrabatt"),
  swingMinimum: anyOf(both("min(imum)?", `(${RATE}|swing)`), "mindestsatz"),
  swingMaximum: anyOf(both("max(imum)?", `(${RATE}|swing)`), "hochstsatz"),
  swingFactor: anyOf("loss (load(ing)?|conversion|multiplier), swing (load(ing)?|factor), lcf, ^load(ing)?( factor)?$"),
  provisionalRate: anyOf(both("(provisional|prov|deposit)", RATE)),
  aad: anyOf(
    "aad, inner aggregate, otherwise recoverable, (jahres|aggregat)~(selbstbehalt|priorit~|franchise)",
    both(YEARLY, `(${DEDUCTIBLE}|attach~)`),
  ),
  aal: anyOf("aal, (jahres|aggregat)~(haftung|limit)", both(YEARLY, `(${COVER}|cap|max~|plafond)`)),
  rateOnLine: anyOf("rol, rate on line"),
  incomeRate: anyOf(
    `${RATE} (percent )?(on|of|sur|sobre|su) (e?g?npi|epi|income|subject|premium|assiette|primas?|premi)`,
  ),
  brokerage: anyOf("brokerage, courtage, maklerprovision, corretaje"),
  commission: anyOf("commission, provision, comision, provvigione"),
  minimumPremium: anyOf("mdp, pmd, m d, m and d, mindep, minimum, min (prem~|dep~), mindest~, minim[aeo]"),
  income: anyOf("^(?!.*\\b(percent|rate)\\b).*\\b(e?g?npi|epi|income|subject|assiette)"),
  inception: anyOf("inception, effective, ^period$"),
  /** What a slip shows beside its terms, and that changes no price. */
  other: anyOf(
    "lol, on line, payback, g?npi, epi, income, subject, deposit, expected, burn~, loss ratio, ceded loss(es)?, recoveries",
    "voraus~, provision~, deposito, years?, jahr, annee, expiry, period, el, placed, order, prob~, std ?dev, deviation",
    "currency, ccy, wahrung, devise, reinsurers?, leader, lead, market, broker, status, ^(reins|layer|reins layer) (no|number|id)$, use reins dates, risk level, oed version",
  ),
  /** It could be a deductible or a limit. */
  aggregate: anyOf(`^${YEARLY}$`),
  top: anyOf("upper, exhaust~, detach~, top, ceiling, plafond, obergrenze, ^(up )?to, ^bis, ^hasta, ^a$, ^fino"),
  deductible: anyOf(
    `lower, attach~(?! basis), underlying, sir, ^from, ^von, ^desde, ^d[ae]$, ^(?!.*${COVER}).*\\b(${DEDUCTIBLE}|excess|xs|x s|exces|exceso)`,
    `${DEDUCTIBLE} limit`,
  ),
  cover: anyOf(COVER),
  share: anyOf(
    "share, (signed|written|our) line, ^line( percent)?$, beteiligung, partecipazione, anteil, participa~, quota, ^part$",
  ),
  rate: anyOf(RATE),
  offered: anyOf("premium, price, ~pramie, prime, prima, premi[oe], offer~"),
};

export type TowerRole = keyof typeof TOWER_HEADINGS;
