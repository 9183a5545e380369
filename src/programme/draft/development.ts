// The development that a list's own valuations show.
import { chainLadder } from "../../core/development/chain-ladder";
import { claimTriangle } from "../../core/development/claim-triangle";
import type { ValuedClaims } from "../../core/development/claims";
import { ibnerFactors } from "../../core/development/ibner";
import { InputError } from "../../core/errors";
import type { LossList } from "../../readers/losses/loss-list";
import type { ByYear, Draft } from "./draft";
import type { Period } from "./period";

/** All the list's claims count, also those that are excluded, outside the period, or have fallen to nil. */
export function developmentOf(
  list: LossList,
  { years }: Period,
  { tail, zeros, lateClaims }: Pick<Draft, "tail" | "zeros" | "lateClaims">,
): Record<"developments" | "reported", ByYear> {
  const { valuations, nilClaims = [] } = list;
  if (!valuations)
    throw new InputError(
      "The list has no valuations. Select one that has each claim at several dates, or type the factors.",
    );
  const names = [...list.losses.map((_, i) => list.claims?.[i]), ...nilClaims.map(({ claim }) => claim)];
  const claims = {
    valuations: [...valuations.amounts, ...nilClaims.map(({ amounts }) => amounts)],
    lossYears: [...(list.years ?? []), ...nilClaims.map(({ year }) => year)].map((year) => year ?? NaN),
    valuationYears: valuations.years,
    zeros,
  };
  const factorOf = ibnerFactors(claims, tail, (claim) => names[claim] ?? `no. ${claim + 1}`);
  const latest = Math.max(...valuations.years);
  return {
    // A year after the last valuation has no claim to develop.
    developments: Object.fromEntries(years.map((year) => [year, year > latest ? 1 : factorOf(year)])),
    reported: lateClaims ? sharesReported(claims) : {},
  };
}

/** By the chain ladder on the number of claims known, over the years that were valued from their first age. */
function sharesReported({ valuations, lossYears, valuationYears }: ValuedClaims): ByYear {
  const isSeen = (_: unknown, claim: number) => lossYears[claim] >= valuationYears[0];
  // A claim that falls to nil stays counted: the development factors allow for that already.
  const seen = {
    valuations: valuations.filter(isSeen),
    lossYears: lossYears.filter(isSeen),
    valuationYears,
    zeros: "settled",
  } as const;
  const counts = claimTriangle(seen, valuationYears, { cover: Infinity, deductible: 0 }, "count");
  const ladder = chainLadder(counts);
  const gap = ladder.findIndex(({ shareReported }) => shareReported === undefined);
  if (gap >= 0)
    throw new InputError(
      `No earlier claim was known at the age of ${valuationYears[gap]}, so type the shares reported.`,
    );
  return Object.fromEntries(valuationYears.map((year, i) => [year, ladder[i].shareReported]));
}
