// Inputs that are allowed, but more likely a slip of the pen than meant.
import type { Numbers } from "../../cells/numbers";
import { loadingOf } from "../defaults";
import { hasLateClaims } from "../development";
import { partsOf } from "../exposure";
import { isWithin, rangeInWords, type Field } from "../fields/field";
import {
  CLAUSE_FIELDS,
  EXPOSURE_FIELDS,
  LAYER_FIELDS,
  RATE_CHANGE_FIELDS,
  TERM_FIELDS,
  USUAL_MOVE,
  YEAR_FIELDS,
} from "../fields/fields";
import type { Programme } from "../programme";
import type { Warning } from "../rating";
import { amountOf, offerOf } from "../tower";

export const NO_LATE_CLAIMS =
  "Late claims are not allowed for: they need two valuations, and a volume for each year in place of one past volume.";

/** Whether late claims are wanted, and cannot be had. */
export function lacksLateClaims(programme: Programme): boolean {
  return programme.valuationDates !== undefined && programme.lateClaims !== false && !hasLateClaims(programme);
}

export function oddInputs(programme: Programme, numbers: Numbers): Warning[] {
  const { years = [], rateChanges = [], layers, indexClause = {}, riskFree = 0, payout } = programme;
  const { principle } = loadingOf(programme);

  /** A text for each member of a record that lies outside the usual range of its field. */
  const odd = (fields: Readonly<Record<string, Field>>, record: object, whose = "", cover = Infinity) =>
    Object.entries(fields).flatMap(([member, { label, kind, usual }]) => {
      const value = (record as Record<string, unknown>)[member];
      if (!usual || typeof value !== "number" || usual.principles?.includes(principle) === false) return [];
      const measured = usual.isOfCover ? value / cover : value;
      if (isWithin(usual, measured) || (usual.isOfCover && !(measured > 0 && measured < Infinity))) return [];
      const show = kind === "percentage" ? numbers.percent : numbers.amount;
      const range = usual.isOfCover
        ? `${rangeInWords(usual, numbers.percent)} of the cover`
        : rangeInWords(usual, show);
      return `${label}${whose} is ${show(value)}, and is usually ${range}. Check its unit.`;
    });

  const texts = [
    ...odd(TERM_FIELDS, programme),
    ...odd(CLAUSE_FIELDS, indexClause),
    ...years.flatMap((past) => odd(YEAR_FIELDS, past, ` of ${past.year}`)),
    ...rateChanges.flatMap((change, i) => odd(RATE_CHANGE_FIELDS, change, ` no. ${i + 1}`)),
    ...partsOf(programme.exposure).flatMap((part, i) =>
      odd(EXPOSURE_FIELDS, part, ` of part ${i + 1} of the exposure`),
    ),
    ...indexMoves(programme, numbers),
    ...(riskFree > 0 && !payout ? ["There is interest but no payout, so nothing is discounted. Give the payout."] : []),
    ...(lacksLateClaims(programme) ? [NO_LATE_CLAIMS] : []),
  ];
  const ofLayers = layers.flatMap((given, layer) => {
    const terms = { ...given, offered: offerOf(given, programme.volume) };
    const whose = ` of layer ${layer + 1}`;
    const clause = typeof given.indexClause === "object" ? given.indexClause : {};
    const found = [...odd(LAYER_FIELDS, terms, whose, amountOf(given.cover)), ...odd(CLAUSE_FIELDS, clause, whose)];
    return found.map((text) => ({ text, layer }));
  });
  return [...texts.map((text) => ({ text })), ...ofLayers].map((found) => ({ code: "odd-input", ...found }));
}

/** From each year to the next that has an index, and last to the year priced. */
function indexMoves({ years = [], year, index }: Programme, numbers: Numbers): string[] {
  const past = years.toSorted((a, b) => a.year - b.year);
  const points = [...past, { year: year ?? (past.at(-1)?.year ?? 0) + 1, index }];
  return past.flatMap((from, i) => {
    const to = points[i + 1];
    if (from.index === undefined || to.index === undefined) return [];
    const move = (to.index / from.index) ** (1 / (to.year - from.year)) - 1;
    return isWithin(USUAL_MOVE, move)
      ? []
      : `The cost index moves by ${numbers.percent(move)} a year from ${from.year} to ${to.year}. Check that both are on one base.`;
  });
}
