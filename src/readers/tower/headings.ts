import { anyOf } from "../table/words";

const REINSTATEMENT = "(reinst~|wiederauff~|wa|reconstit~|reintegr~|ripristin~|restablec~|r ?i)";
const YEARLY = "(agg|aggregate|annual~|annuel~|anual|annu[ao]|jahres~|aggregat~|jaar~)";
const DEDUCTIBLE =
  "(ded|deduct~|retention|franchi~|franqui~|~priorit~|prioridad|~selbstbehalt|retenc~|ritenzione|eigen behoud)";
const COVER =
  "(cover~|~limit~|~haftung~|haftstrecke|portee|garantie|capacit~|indemnity|portata|massimale|dekking|cobertura|width|limiet)";
const both = (a: string, b: string) => `${a} (.* )?${b}, ${b} (.* )?${a}`;

/** In the order in which they are tried. */
export const TOWER_HEADINGS = {
  rates: anyOf(
    both(REINSTATEMENT, "(rates?|prem~|costs?|percent|price|at|primes?|prima|~pramie|satz|taux|tasa)"),
    "rip, additional premium, wiederauff~(pramie|satz)",
  ),
  reinstatements: anyOf(REINSTATEMENT),
  aad: anyOf(
    "aad, inner aggregate, otherwise recoverable, (jahres|aggregat)~(selbstbehalt|priorit~|franchise)",
    both(YEARLY, DEDUCTIBLE),
  ),
  aal: anyOf("aal, (jahres|aggregat)~(haftung|limit)", both(YEARLY, `(${COVER}|cap|max~|plafond)`)),
  rateOnLine: anyOf("rol, rate on line"),
  /** Figures that a slip shows beside its terms. */
  other: anyOf(
    "lol, on line, payback, brokerage, courtage, commission, g?npi, epi, income, subject, mdp, m d, deposit, minimum, expected, burn~, loss ratio",
  ),
  /** It could be a deductible or a limit. */
  aggregate: anyOf(`^${YEARLY}$`),
  top: anyOf("upper, exhaust~, detach~, top, ceiling, plafond, obergrenze, ^(up )?to, ^bis, ^hasta"),
  deductible: anyOf(
    `lower, attach~, underlying, ^from, ^von, ^desde, ^(?!.*${COVER}).*(${DEDUCTIBLE}|excess|xs|x s|exces|exceso)`,
    `${DEDUCTIBLE} limit`,
  ),
  cover: anyOf(COVER),
  share: anyOf("share, (signed|written|our) line, anteil, participa~, quota, ^part$"),
  rate: anyOf("rates?, taux, ~satz, tas(a|so)"),
  offered: anyOf("premium, price, ~pramie, prime, prima, premi[oe], offer~"),
};

export type TowerRole = keyof typeof TOWER_HEADINGS;
