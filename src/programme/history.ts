// What a layer would have paid in each past year.
import { asIfYears, type AsIfYear } from "../core/treaty/as-if-years";
import type { Treaty } from "../core/treaty/treaty";
import type { Basis } from "./basis";
import { ownCostsOnTop, withOwnCosts } from "./costs";

/**
 * For the known claims at their ultimate, with their own costs. Reinstatements are pro rata to the amount alone.
 * Nothing unless every loss has its year: an exhibit that lacks some would mislead.
 */
export function historyOf({ programme, past, sharing }: Basis, seen: Treaty): AsIfYear[] | undefined {
  if (!past) return undefined;
  const { kept, ultimate, years } = past.experience;
  const lossYears = kept.map(({ year }) => year);
  if (years.length === 0 || !lossYears.every((year) => year !== undefined)) return undefined;
  const withCosts = withOwnCosts(programme, sharing);
  const amounts = ultimate.amounts.map((amount, i) => withCosts(amount, ultimate.costs[i]));
  return asIfYears(amounts, lossYears, years, { ...seen, timing: undefined }).map((row) => {
    const onTop = programme.costs === "pro-rata" ? ownCostsOnTop(ultimate, seen, (i) => lossYears[i] === row.year) : 1;
    const gross = sharing.unit * onTop;
    return { ...row, loss: gross * row.loss, recovery: gross * row.recovery };
  });
}
