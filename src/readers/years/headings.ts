import { tableRoles, type NamedTable, type TableChoices } from "../table/named-table";
import { anyOf, fold } from "../table/words";
import type { IndexForm } from "./indices";
import { STATUS } from "./year-labels";

const PREMIUM =
  "(premiums?|[oe]?gn[we]?pi|gnep|npi|epi|spi|g[wen]p|n[we]p|income|~pramien?~|~beitrag~|primes?|primas?|premi[oe]?s?|assiette|encaissements?|cotisations)";
const INDEX =
  "(~index|indices|indice|indexation|cpi|rpi|ipc|vpi|hicp|~inflation~|inflacion|inflazione|inflatie|~teuerung~|trend|price level)";
const CHANGE =
  "(changes?|increases?|movements?|growth|yoy|~anderung|wachstum|variation|evolution|variacion|variazione|crecimiento)";
const LOSSES = "(loss(es)?|claims?|incurred|paid|~schaden~|sinistr~|siniestr~)";
/** Things that are counted, to which no unit of money applies. */
export const COUNTED = anyOf(
  "risks, policies, vehicles?, jahreseinheiten, risiken, vertrage, fahrzeuge, polices, vehicules, polizas, polizze",
);

/** Measures of a portfolio that are no premium. */
const MEASURES = anyOf(
  "sums? insured, insured (sums?|values?), tsi, tiv, ~versicherungssumme~, (capitaux|sommes) assure~, sumas? asegurada~, somm[ae] assicurat~",
  "payroll, wages?, wageroll, salaries, lohnsumme, masse salariale, turnover, sales, umsatz, chiffre d affaires, facturacion, fatturato",
  "(vehicle|car|policy|risk|house) years, (number|no) of, count, anzahl, nombre de, numero d[ei], employees, headcount, lives, beds, units",
);

export type VolumeKind = "premium" | "other";

/** Nothing where a heading says neither, or both. Beside a premium, "vehicles" or "risks" only names the class. */
export function volumeKindOf(heading: string): VolumeKind | undefined {
  const words = fold(heading);
  const [isPremium, isMeasure] = [anyOf(PREMIUM).test(words), MEASURES.test(words)];
  if (isPremium) return isMeasure ? undefined : "premium";
  return isMeasure || COUNTED.test(words) ? "other" : undefined;
}

/** In the order in which they are tried. */
export const YEARS_HEADINGS = {
  /** These are none of the inputs, though they name a premium, a rate or a factor. */
  other: anyOf(
    "ratio, ~quote, (on ?level|tail|discount) factor, (premium|rate|tariff) (level )?(index|factor), development, ldf, ibne?r, fx, exchange, ~kurs",
    "(cumul~|kumul~) (.* )?(rate|tarif~) (change|increase)",
  ),
  rateChange: anyOf(
    `(rates?|tariff|price|pricing) (changes?|increases?|movements?|adjustments?), ra?rc, (tarif|raten|pramien|beitrags)~(anderung|erhohung|anpassung)~`,
    `(${CHANGE}|hausse|revalorisation|majoration|aumento|ajuste|incremento) (in |of |de |des |del |di )?(rates?|tarif~|tasas?)`,
  ),
  index: anyOf(`^(?!.*\\b${PREMIUM}\\b).*\\b(${INDEX}|~fa[ck]tor|facteur|coefficiente?|fattore)`),
  /** What the treaty costs is not what it protects, but a cedant's table may call its income so. */
  treatyPremium: anyOf(
    `(xo?l|ceded|reinsurance|ri|deposit|layer|average|avg) ${PREMIUM}, ${PREMIUM} (ceded|paid|cedees?|cedidas?|ceduti|per)`,
  ),
  derived: anyOf(`${CHANGE}, (?<!\\d )percent, ^(?!.*\\b${PREMIUM}\\b).*\\b${LOSSES}`),
  volume: anyOf(
    PREMIUM,
    "volumes?, volumen, exposures?, sums? insured, tsi, tiv, ~versicherungssumme, payroll, turnover",
    COUNTED.source,
  ),
  year: anyOf(
    "years?, yr, uw?y, ay, ~jahr, annee, exercice, anno, ano, ejercicio, esercizio, ~jaar, period~, inception, effective, dates?, ~datum, fecha, ^(from|von|du|desde|dal)$",
  ),
  /** "Estimated" or "Actual" alone. */
  status: anyOf(...STATUS),
};

export interface YearsChoices extends TableChoices {
  /** What a single column without a heading holds, if it is one thing. */
  readonly wanted?: readonly ("volume" | "index")[];
  readonly indexForm?: IndexForm;
  /** Of a year's estimated, revised and actual figures, take the last that it has. */
  readonly firmest?: boolean;
  /** What is done with the volume of a part of a year. */
  readonly partYear?: "scale" | "keep" | "omit";
  /** Whether volumes that are a thousandth of the others are multiplied up to them. */
  readonly levelUnits?: boolean;
  /** Whether rate changes around 1 or 100 are factors on the year before, as 1.05 is for 5%. */
  readonly changesAreFactors?: boolean;
}

export const YEARS_ROLES = tableRoles<keyof typeof YEARS_HEADINGS>(
  { year: "Year or date", volume: "Volume", index: "Index or inflation", rateChange: "Rate change" },
  ["volume"],
);

export type YearsTable = NamedTable<keyof typeof YEARS_HEADINGS, YearsChoices>;
