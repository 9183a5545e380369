// A table of development factors from the user's cells, as the factor or the share of each past year.
import { NEW_YEAR, timeOfDay } from "../../cells/treaty-years";
import { InputError } from "../../core/errors";
import type { Factor } from "../../readers/development/read-factors";
import type { ExperienceYear } from "../programme";
import type { Draft } from "./draft";
import type { Period } from "./period";

export type FactorChoices = Pick<Draft, "factorsTable" | "asAt" | "anniversary">;

/**
 * Factors for a layer hold its late claims too, so they give the share of the year that is reported, and leave its
 * claims as they are. A table by age follows the as-at date, or else the end of the period.
 */
export function fromFactors(
  { factorsTable, asAt, anniversary = NEW_YEAR }: FactorChoices,
  { last }: Period,
  year: number,
): Pick<ExperienceYear, "development" | "reported"> {
  if (!factorsTable) return {};
  const { factors, develops } = factorsTable.read;
  const age = asAt === undefined ? last + 1 - year : timeOfDay(asAt + 1, anniversary, year);
  const isByAge = factors[0].year === undefined || (factors[0].months !== undefined && asAt !== undefined);
  const factor = isByAge ? atAge(factors, 12 * age, develops === "layer") : ofYear(factors, year);
  return develops === "layer" ? { reported: 1 / factor } : { development: factor };
}

/** A year that is older than the table has the factor of its oldest. */
function ofYear(factors: readonly Factor[], year: number): number {
  const oldest = factors[factors.length - 1];
  const found = factors.find((each) => each.year === year) ?? (year < (oldest.year ?? 0) ? oldest : undefined);
  if (!found)
    throw new InputError(`The table of development factors has no row for ${year}. Add one, or type its factor.`);
  return found.factor;
}

/** Months differ in length, so an age that is within this of one in the table is that one. */
const SAME_MONTH = 0.15;

/** Between two ages the share developed runs straight. Before the first it runs from 0, if it counts late claims too. */
function atAge(factors: readonly Factor[], months: number, startsAtZero: boolean): number {
  const points = factors.map((each) => ({ age: each.months ?? 0, share: 1 / each.factor }));
  const later = points.findIndex(({ age }) => age > months - SAME_MONTH);
  if (later < 0) return factors[factors.length - 1].factor;
  const to = points[later];
  if (to.age < months + SAME_MONTH || (later === 0 && !startsAtZero)) return factors[later].factor;
  const from = later > 0 ? points[later - 1] : { age: 0, share: 0 };
  return 1 / (from.share + ((to.share - from.share) * (months - from.age)) / (to.age - from.age));
}
