import { checkLayer, checkOption } from "../checks";
import { InputError } from "../errors";
import { clamp } from "../numerics/elementary";
import type { Layer } from "../treaty/treaty";
import { checkClaims, checkConsecutive, eachClaim, type ValuedClaims } from "./claims";

export const TRIANGLE_MEASURES = ["amount", "count", "new", "decrease"] as const;
export type TriangleMeasure = (typeof TRIANGLE_MEASURES)[number];

/** What one claim adds to a cell, from its loss to the layer at that age and at the age before. */
const PARTS: Record<TriangleMeasure, (now: number, before: number) => number> = {
  amount: (now) => now,
  count: (now) => (now > 0 ? 1 : 0),
  new: (now, before) => (before > 0 ? 0 : now),
  decrease: (now, before) => (before > 0 ? before - now : 0),
};

/** A layer's triangle: a row for each of the consecutive years, with an entry for each age that it has reached. */
export function claimTriangle(
  given: ValuedClaims,
  years: readonly number[],
  { cover, deductible }: Layer,
  measure: TriangleMeasure = "amount",
  nameOf?: (claim: number) => string,
): number[][] {
  checkLayer(cover, deductible);
  checkOption("measure", measure, TRIANGLE_MEASURES);
  checkConsecutive("years", years);
  checkClaims(given);
  const [first, count] = [given.valuationYears[0], given.valuationYears.length];
  const unseen = years.find((year) => year < first || year >= first + count);
  if (unseen !== undefined) {
    throw new InputError(
      `years has ${unseen}, which valuationYears lacks, so its first age was not seen. Leave that year and its claims out.`,
    );
  }
  const rows = years.map((year) => new Array<number>(first + count - year).fill(0));
  const part = PARTS[measure];
  const addClaim = (lossYear: number, amounts: Float64Array) => {
    const row = rows[lossYear - years[0]] as number[] | undefined;
    if (!row) throw new InputError(`lossYears: ${lossYear} is not among years. Add it, or leave its claims out.`);
    for (let age = 0, before = 0; age < row.length; age++) {
      const now = clamp(amounts[lossYear - first + age] - deductible, 0, cover);
      row[age] += part(now, before);
      before = now;
    }
  };
  eachClaim(given, addClaim, nameOf);
  return rows;
}
