import { tableRoles, type NamedTable, type TableChoices } from "../table/named-table";
import { anyOf } from "../table/words";

const INSURED =
  "(sums? insured|insured values?|t?si|tiv|cumulos?|engagements?|values?|pml|mpl|eml|~versicherungssumme~|vs|capita(l|ux|les|li)|sommes? assurees?|sumas? aseguradas?|somm[ae] assicurat[ae]|verzekerde? som)";
const PREMIUM = "(premiums?|g?npi|epi|g[we]p|~pramien?|~beitrag~|primes?|primas?|premi[oe]?s?)";
const DEVIATION =
  "(sd|sdev|sdloss|s d|std ?dev|stdev|standard deviation|sigma|standardabweichung|ecart type|desviacion( estandar| tipica)?|deviazione( standard)?)";
const LIMIT = "(limits?|~deckungssummen?|garantie|limites?|massimal[ei])";
const RISKS =
  "(risks|policies|locations|items|risiken|vertrage|policen|risques|polices|contrats|riesgos|polizas|rischi|polizze|vehicles|fahrzeuge|vehicules|vehiculos|veicoli)";

/** In the order in which they are tried. The event table's are the vendors' names. */
export const EXPOSURE_HEADINGS = {
  lossRatio: anyOf("loss ratio, e?lr, schadenquote, s ?p, siniestralidad, sinistralita"),
  independent: anyOf(`s(t?d)?devi, sdi, ${DEVIATION} (i|ind~), ind~ ${DEVIATION}`),
  correlated: anyOf(`s(t?d)?devc, sdc, ${DEVIATION} (c|corr~), corr~ ${DEVIATION}`),
  deviation: anyOf(DEVIATION),
  variation: anyOf("cv, cov, coefficient of variation"),
  event: anyOf("^(event|ereignis|evenement|evento) ?(id|no|number|nr)?$"),
  /** What tells several results for one event apart. */
  variant: anyOf(
    "sample ?(type|id), summary ?id, persp ?code, perspective( code)?$, ep ?(type|calc), loss type, catalog type( code)?",
  ),
  /** These have the words of an event's loss, and are none. */
  statistic: anyOf("tvar, tce, chance ?of ?loss, footprint~, ~impacted~"),
  occurrenceLoss: anyOf("oep, ^occurrence( loss)?$"),
  aggregateLoss: anyOf("aep, ^(annual )?aggregate( loss)?$"),
  returnPeriod: anyOf("return ?period, rp, wiederkehr~, periode de retour, periodo d[ei] r[ei]torno, exceedance, ep$"),
  period: anyOf("^(period|trial|iteration|(sim~ )?year)( ?(id|no))?$"),
  lossShare: anyOf("^(pml|mpl|eml) (in )?percent$, ^percent (pml|mpl|eml)$"),
  /** These name no input, though they have the words of one. */
  other: anyOf(
    "id, ^(event|policy|risk) (no|number|name|ref~), per ?mille, premium rate, (share|percent) of total, cumul(ativ~|e+s?)?, average premium",
    "net reten~, retained, agg(regate)? limits?, (number|no|count) of (claims|losses), claims? count, schadenanzahl, incurred",
    "aal, annual loss, inception, expiry, effective, dates?, years?, ~jahr, (post|zip) ?code",
    `(?<!\\d )percent (of |de |des |du |der )?(total|${PREMIUM}|${INSURED}|${RISKS}), (${PREMIUM}|${INSURED}|${RISKS}) (in )?percent, (losses|claims) (paid|incurred)`,
  ),
  curve: anyOf("curve, ^c$, swiss re, c (value|parameter), ~kurve, courbe"),
  premium: anyOf(PREMIUM),
  rate: anyOf(
    "(event)?rate, (period)?weights?, freq~, frecuencia, lambda, prob~, ~haufigkeit, ~wahrscheinlichkeit, tasa, tasso, taux",
  ),
  average: anyOf(
    `(average|avg|mean|durchschnitt~|mittlere|moyen~|medi[oa]) (.* )?${INSURED}, ${INSURED} (.* )?(average|avg|moyen~|medi[oa]), ^(average|avg)$`,
  ),
  risks: anyOf(
    `(number|nombre|no|nb|n|nr|num|numero|count) (of |de |di )?${RISKS}, ^(number|count|${RISKS}|anzahl~|stuck~|nombre(?! del? )|numero$)( |$), (risk|policy) count`,
  ),
  from: anyOf("from, lower, min~, von, ^de$, desde, ^da$, untergrenze, borne inf, inferieure?, inferiore?"),
  to: anyOf(
    "(up )?to, upper, ^max(imum)?$, band max~, bis, ^a$, hasta, fino, obergrenze, borne sup, superieure?, superiore?",
  ),
  band: anyOf("bands?, banding, range, ~klasse, tranches?, tramos?, rangos?, fasci?[ae], classe"),
  attachment: anyOf(
    "attach~, deduct~, excess, xs, retention, sir, underlying, selbstbehalt, franchi(se|gia), franquicia, deducible, priorit~",
  ),
  share: anyOf(
    `^(?!.*\\b(${LIMIT}|${INSURED})\\b).*\\b(share|part[ie]cipa~|anteil|beteiligung|coinsurance|quota)`,
    "(line|signed|written) percent, (written|signed|our) line, ^line$, ^part$",
  ),
  limit: anyOf(LIMIT),
  exposure: anyOf(
    "expvalue, exp value, exposure( value)?, exposed value, max~ loss, maxloss, exponier~, exposition, exposicion, esposizione, expuesto",
  ),
  mean: anyOf("perspvalue, persp value, mean(loss)?, loss, ~schaden, perte, perdida, perdita, danno"),
  insured: anyOf(INSURED),
  /** It shows that each row is one risk. */
  name: anyOf(
    "policy, insured, name, location, address, risk, account, police, assure, poliza, asegurado, polizza, assicurato, versicherungsnehmer",
  ),
};

/** Whether a heading names policy limits, and not the "upper limit" of a band. */
export const POLICY_LIMITS = anyOf(`(?<!(upper|lower) )${LIMIT}(?! (inferi|superi))`);

export interface ExposureChoices extends TableChoices {
  /** Whether the sums insured are those of whole bands, and not of single risks. */
  readonly insuredInTotal?: boolean;
  /** Where in its band a risk is taken to lie: 0.5 is the middle and 1 the top. */
  readonly bandPoint?: number;
  /** The sum insured of an open top band, as a multiple of where it starts. */
  readonly openBand?: number;
  /** The rows are single events, though they could be the points of an exceedance curve. */
  readonly areEvents?: boolean;
  /** The rows are the points of an occurrence exceedance curve. */
  readonly isCurve?: boolean;
  /** How many years a table of simulated losses stands for, those without a loss too. */
  readonly simulatedYears?: number;
  /** Rows with the same event are events of their own. */
  readonly repeatsAreEvents?: boolean;
  /** A policy whose share is blank is written in full. */
  readonly blankIsWhole?: boolean;
  /** Whether the sums insured are multiplied by a column of PMLs in percent. */
  readonly applyPml?: boolean;
  /** Leave out the rows that have risks and no premium. */
  readonly skipUnpriced?: boolean;
}

export type ExposureRole = keyof typeof EXPOSURE_HEADINGS;
export type ExposureCells = NamedTable<ExposureRole, ExposureChoices>;

/** Those that a table may give in parts, such as buildings and contents. */
export const ADDED: readonly ExposureRole[] = ["premium", "insured", "risks", "mean", "deviation", "exposure"];

export const EXPOSURE_ROLES = tableRoles<ExposureRole>(
  {
    premium: "Premium",
    band: "Band",
    from: "Band from",
    to: "Band to",
    insured: "Sum insured",
    average: "Average sum insured",
    risks: "Number of risks",
    lossShare: "PML in percent",
    limit: "Policy limit",
    attachment: "Attachment",
    share: "Share written",
    lossRatio: "Loss ratio",
    curve: "Curve",
    event: "Event number",
    period: "Simulated year",
    rate: "Rate, or weight of the year",
    returnPeriod: "Return period",
    mean: "Mean loss",
    deviation: "Standard deviation",
    independent: "Independent deviation",
    correlated: "Correlated deviation",
    variation: "Coefficient of variation",
    exposure: "Most that an event can cost",
    occurrenceLoss: "OEP loss",
  },
  ADDED,
);

/** The figure of every row, each of which must have one of 0 or more. */
export function filled(table: ExposureCells, column: number, kind: "amount" | "number" = "amount"): number[] {
  return table.rows.map((row) => {
    const value = table[kind](row, column) ?? -1;
    return value >= 0 ? value : table.refuse(row, column, "Enter a figure of 0 or more.");
  });
}
