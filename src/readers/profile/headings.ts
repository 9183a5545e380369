import type { NamedTable, TableChoices } from "../table/named-table";
import { anyOf } from "../table/words";

const INSURED =
  "(sums? insured|insured values?|t?si|tiv|values?|pml|mpl|eml|~versicherungssumme~|vs|capitaux|somme assuree|suma asegurada|somm[ae] assicurat[ae]|verzekerde? som)";
const DEVIATION = "(sd|s d|std ?dev|stdev|standard deviation|sigma)";

/** In the order in which they are tried. The event table's are the vendors' names. */
export const EXPOSURE_HEADINGS = {
  lossRatio: anyOf("loss ratio, e?lr, schadenquote, s ?p, siniestralidad"),
  independent: anyOf(`stddevi, sdi, ${DEVIATION} (i|ind~), ind~ ${DEVIATION}`),
  correlated: anyOf(`stddevc, sdc, ${DEVIATION} (c|corr~), corr~ ${DEVIATION}`),
  deviation: anyOf(DEVIATION),
  returnPeriod: anyOf("return period, rp, wiederkehr~, exceedance, [oa]?ep$"),
  /** These name no input, though they have the words of one. */
  other: anyOf(
    "id, ^(event|policy|risk) (no|number|name|ref~), per ?mille, premium rate, (share|percent) of total, cumul~, average premium",
  ),
  curve: anyOf("curve, ^c$, swiss re, c (value|parameter), ~kurve, courbe"),
  premium: anyOf("premiums?, g?npi, epi, g[we]p, ~pramien?, ~beitrag~, primes?, primas?, premi[oe]?s?"),
  rate: anyOf("rate, freq~, lambda, prob~"),
  average: anyOf(
    `(average|avg|mean|durchschnitt~|mittlere|moyen~|medi[oa]) (.* )?${INSURED}, ${INSURED} (.* )?(average|avg|moyen~|medi[oa]), ^(average|avg)$`,
  ),
  risks: anyOf(
    "(number|no|nb|count) (of |de )?(risks|policies|locations|risques), ^(number|count|risks|policies|locations|risques|riesgos|rischi|anzahl~|nombre)( |$), (risk|policy) count",
  ),
  from: anyOf("from, lower, min~, von, ^de$, desde, ^da$"),
  to: anyOf("(up )?to, upper, ^max(imum)?$, band max~, bis, ^a$, hasta"),
  band: anyOf("bands?, banding, range, ~klasse, tranches?, tramo, fascia"),
  attachment: anyOf("attach~, deduct~, excess, xs, retention, sir, selbstbehalt, franchise, priorit~"),
  share: anyOf("share, participation, anteil, line percent, quota, ^part$"),
  limit: anyOf("limits?, ~deckungssumme, garantie, limite, massimale"),
  exposure: anyOf("expvalue, exp value, exposure( value)?, exposed value, max~ loss"),
  mean: anyOf("perspvalue, persp value, mean, loss, ~schaden, perte"),
  insured: anyOf(INSURED),
};

export interface ExposureChoices extends TableChoices {
  /** Whether the sums insured are those of whole bands, and not of single risks. */
  readonly insuredInTotal?: boolean;
  /** Where in its band a risk is taken to lie: 0.5 is the middle and 1 the top. */
  readonly bandPoint?: number;
  /** The sum insured of an open top band, as a multiple of where it starts. */
  readonly openBand?: number;
  /** The rows are single events, though they could be the points of an exceedance curve. */
  readonly areEvents?: boolean;
}

export type ExposureRole = keyof typeof EXPOSURE_HEADINGS;
export type ExposureCells = NamedTable<ExposureRole, ExposureChoices>;

/** The figure of every row, each of which must have one of 0 or more. */
export function filled(table: ExposureCells, column: number, kind: "amount" | "number" = "amount"): number[] {
  return table.rows.map((row) => {
    const value = table[kind](row, column) ?? -1;
    return value >= 0 ? value : table.refuse(row, column, "Enter a figure of 0 or more.");
  });
}
