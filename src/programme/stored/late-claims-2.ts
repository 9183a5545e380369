// The price that release 0.2.0 gave a programme with late claims, so that the pane can show it beside the corrected one.
import { ladderOfRows } from "../../core/development/chain-ladder";
import { claimTriangle } from "../../core/development/claim-triangle";
import { experienceOf } from "../as-if";
import { datedLosses, shareElapsed } from "../dating";
import { valuationYearsOf } from "../development";
import type { Programme } from "../programme";
import { thresholdByLosses } from "../threshold";

/** It developed every known claim, and counted each year by the chain ladder on all listed claims, and by the as-at date. */
export function asPricedByRelease2(programme: Programme): Programme {
  const valuationYears = valuationYearsOf(programme);
  const seen = datedLosses(programme.losses ?? [], programme).filter(({ year = 0 }) => year >= valuationYears[0]);
  const claims = {
    valuations: seen.map(({ valuations = [] }) => valuations),
    lossYears: seen.map(({ year = 0 }) => year),
    valuationYears,
    zeros: "settled",
  } as const;
  const { years } = ladderOfRows(claimTriangle(claims, valuationYears, { cover: Infinity, deductible: 0 }, "count"));
  const shareOf = (year: number) => years[year - valuationYears[0]]?.shareReported ?? 1;
  const then = {
    ...programme,
    lateClaims: false,
    countLinks: undefined,
    layers: programme.layers.map((layer) => ({ ...layer, links: undefined })),
    years: programme.years?.map((past) => ({
      ...past,
      reported: past.reported ?? shareOf(past.year) * shareElapsed(past.year, programme),
    })),
  };
  return { ...then, threshold: programme.threshold ?? thresholdByLosses(experienceOf(then)).threshold };
}
