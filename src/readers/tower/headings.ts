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
const EARLIER = "(expiring|previous|prior|last year|vorjahr~|precedente?|anterior|scadenza)";
const both = (a: string, b: string) => `${a} (.* )?${b}, ${b} (.* )?${a}`;

/** In the order in which they are tried. */
export const TOWER_HEADINGS = {
  /** Last year's price is no offer, and nor is the premium of one line. */
  otherOffer: anyOf(
    `^(?!.*\\b${REINSTATEMENT}\\b).*(${both(EARLIER, PRICE).replace(", ", "|")})`,
    `^(our|signed|unser~|notre|nuestr[oa]|nostr[oa]) (share (of )?)?(${PRICE}|${COVER}), (${PRICE}|${COVER}) (for )?our (share|line)`,
  ),
  rates: anyOf(
    both(
      REINSTATEMENT,
      "(rates?|prem~|costs?|costo|cout|(?<!\\d )percent|price|at(?! \\d)|primes?|prima|~pramie|satz|taux|tas(a|so))",
    ),
    "rip, additional premium, wiederauff~(pramie|satz)",
  ),
  reinstatements: anyOf(REINSTATEMENT),
  aad: anyOf(
    "aad, inner aggregate, otherwise recoverable, (jahres|aggregat)~(selbstbehalt|priorit~|franchise)",
    both(YEARLY, DEDUCTIBLE),
  ),
  aal: anyOf("aal, (jahres|aggregat)~(haftung|limit)", both(YEARLY, `(${COVER}|cap|max~|plafond)`)),
  rateOnLine: anyOf("rol, rate on line"),
  incomeRate: anyOf(`${RATE} (on|of|sur|sobre|su) (e?g?npi|epi|income|subject|premium|assiette|primas?|premi)`),
  /** Figures that a slip shows beside its terms. */
  other: anyOf(
    "lol, on line, payback, brokerage, courtage, commission, g?npi, epi, income, subject, mdp, m d, deposit, minimum, expected, burn~, loss ratio",
    "mindest~, voraus~, minim[aeo], provision~, deposito, assiette, years?, jahr, annee, inception, expiry, period, el, placed, order, prob~, co ?participation, co ?insurance, std ?dev, deviation",
  ),
  /** It could be a deductible or a limit. */
  aggregate: anyOf(`^${YEARLY}$`),
  top: anyOf("upper, exhaust~, detach~, top, ceiling, plafond, obergrenze, ^(up )?to, ^bis, ^hasta, ^a$, ^fino"),
  deductible: anyOf(
    `lower, attach~, underlying, ^from, ^von, ^desde, ^d[ae]$, ^(?!.*${COVER}).*(${DEDUCTIBLE}|excess|xs|x s|exces|exceso)`,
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
