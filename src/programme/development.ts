// How far each year's losses are still to develop, and what share of them is known.
import { anniversaryOf, treatyYearOf } from "../cells/treaty-years";
import { ladderOfRows } from "../core/development/chain-ladder";
import { claimTriangle } from "../core/development/claim-triangle";
import type { ValuedClaims } from "../core/development/claims";
import { ibnerFactors } from "../core/development/ibner";
import { InputError } from "../core/errors";
import { shareElapsed, type Calendar } from "./dating";
import type { ExperienceYear, Loss, Programme } from "./programme";

export interface DevelopmentBasis
  extends Calendar, Pick<Programme, "valuationDates" | "zeros" | "lateClaims" | "tail"> {
  readonly years?: readonly Omit<ExperienceYear, "volume">[];
}

export interface DevelopedYear {
  readonly year: number;
  /** With the tail. */
  readonly development: number;
  /** The share by which its volume counts. */
  readonly reported: number;
  /** What the two would be if neither were typed, before the tail. */
  readonly found: { readonly development: number; readonly reported: number };
}

/** In the order of the years given. All claims count, also those that are excluded, outside the period, or nil by now. */
export function developedYears(losses: readonly Loss[], basis: DevelopmentBasis): DevelopedYear[] {
  const { years = [], tail = 1, lateClaims = true } = basis;
  const claims = claimsOf(losses, basis);
  const factorOf = claims && ibnerFactors(claims, 1, (claim) => losses[claim].claim ?? `no. ${claim + 1}`);
  const latest = claims?.valuationYears.at(-1) ?? -Infinity;
  const shares = claims && lateClaims ? sharesReported(claims) : undefined;
  return years.map(({ year, development, reported }) => {
    const elapsed = shareElapsed(year, basis);
    // A year after the last valuation has no claim to develop.
    const found = {
      development: factorOf && year <= latest ? factorOf(year) : 1,
      reported: shares?.get(year) ?? elapsed,
    };
    return {
      year,
      development: (development ?? found.development) * tail,
      reported: reported ?? found.reported,
      found,
    };
  });
}

function claimsOf(
  losses: readonly Loss[],
  { valuationDates, inception, zeros }: DevelopmentBasis,
): ValuedClaims | undefined {
  if (!valuationDates) return undefined;
  const first = treatyYearOf(valuationDates[0], anniversaryOf(inception));
  return {
    valuations: losses.map(({ valuations = [] }) => valuations),
    lossYears: losses.map(({ year = NaN }) => year),
    valuationYears: valuationDates.map((_, i) => first + i),
    zeros,
  };
}

/** By the chain ladder on the number of claims known, over the years that were valued from their first age. */
function sharesReported({ valuations, lossYears, valuationYears }: ValuedClaims): Map<number, number | undefined> {
  const isSeen = (_: unknown, claim: number) => lossYears[claim] >= valuationYears[0];
  // A claim that falls to nil stays counted: the development factors allow for that already.
  const seen = {
    valuations: valuations.filter(isSeen),
    lossYears: lossYears.filter(isSeen),
    valuationYears,
    zeros: "settled",
  } as const;
  const counts = claimTriangle(seen, valuationYears, { cover: Infinity, deductible: 0 }, "count");
  const ladder = ladderOfRows(counts).years;
  const gap = ladder.findIndex(({ shareReported }) => shareReported === undefined);
  if (gap >= 0)
    throw new InputError(
      `No earlier claim was known at the age of ${valuationYears[gap]}, so type the shares reported.`,
    );
  return new Map(valuationYears.map((year, i) => [year, ladder[i].shareReported]));
}
