// How far each year's known losses are still to develop.
import { anniversaryOf, treatyYearOf } from "../cells/treaty-years";
import { ibnerFactors } from "../core/development/ibner";
import { InputError } from "../core/errors";
import { shareElapsed, type Calendar } from "./dating";
import type { ExperienceYear, Loss, Programme } from "./programme";

export interface DevelopmentBasis
  extends Calendar, Pick<Programme, "valuationDates" | "zeros" | "lateClaims" | "tail" | "pastVolume"> {
  readonly years?: readonly Omit<ExperienceYear, "volume">[];
}

export interface DevelopedYear {
  readonly year: number;
  /** To ultimate, with the tail. */
  readonly development: number;
  /** The part of it that the as-if losses get. With late claims, the triangles allow for the rest. */
  readonly level: number;
  /** The factor that the valuations give it, before the tail. */
  readonly found: number;
  readonly elapsed: number;
}

/** Late claims need two valuations to be seen, and each year's volume to count by. */
export function hasLateClaims(basis: DevelopmentBasis): boolean {
  const { valuationDates = [], lateClaims = true, years = [], pastVolume } = basis;
  return lateClaims && valuationDates.length > 1 && years.length > 0 && pastVolume === undefined;
}

/** The treaty year in which each valuation falls. */
export function valuationYearsOf({ valuationDates = [], inception }: DevelopmentBasis): number[] {
  return valuationDates.map((_, i) => treatyYearOf(valuationDates[0], anniversaryOf(inception)) + i);
}

/** In the order of the years given. All claims count, also those that are excluded, outside the period, or nil by now. */
export function developedYears(losses: readonly Loss[], basis: DevelopmentBasis): DevelopedYear[] {
  const { years = [], tail = 1, zeros } = basis;
  const valuationYears = valuationYearsOf(basis);
  const latest = valuationYears.at(-1) ?? -Infinity;
  const claims = () => ({
    valuations: losses.map(({ valuations = [] }) => valuations),
    lossYears: losses.map(({ year = NaN }) => year),
    valuationYears,
    zeros,
  });
  const factorOf = basis.valuationDates && ibnerFactors(claims(), 1, (i) => losses[i].claim ?? `no. ${i + 1}`);
  // A year after the last valuation has no claim to develop.
  const foundOf = (year: number) => (factorOf && year <= latest ? factorOf(year) : 1);
  const isLate = hasLateClaims(basis);
  // The triangles end at the age of the period's first year. Older claims show what comes after that.
  const beyond = isLate ? foundOf(Math.min(...years.map(({ year }) => year))) : 1;
  return years.map(({ year, development, reported }) => {
    const found = foundOf(year);
    const whole = (development ?? found) * tail;
    const isInTriangles = isLate && reported === undefined;
    if (isInTriangles && year > latest) {
      throw new InputError(
        `years has ${year}, which starts after the last valuation, so none of its claims is known. Leave it out.`,
      );
    }
    const level = isInTriangles ? (development === undefined ? 1 : development / found) * beyond * tail : whole;
    return { year, development: whole, level, found, elapsed: shareElapsed(year, basis) };
  });
}
