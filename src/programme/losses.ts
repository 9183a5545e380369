// A list of losses as it is read, column by column, as a programme's losses.
import { yearOfSerial } from "../cells/dates";
import type { LossList } from "../readers/losses/loss-list";
import type { Loss, Programme } from "./programme";

type Columns = Pick<
  LossList,
  | "losses"
  | "years"
  | "dates"
  | "policyDates"
  | "limits"
  | "costs"
  | "statedYears"
  | "claims"
  | "valuations"
  | "nilClaims"
> &
  Partial<Pick<LossList, "source">>;

/** Whether the user took the years from a column of treaty years. Otherwise a year beside a date is that of the calendar. */
export function areYearsStated({ years, dates, statedYears, source }: Columns): boolean {
  if (!statedYears) return false;
  return Boolean(
    source?.choices.statedYearColumn ?? dates?.some((date, i) => date && yearOfSerial(date) !== years?.[i]),
  );
}

/** With their valuations, the claims that have fallen to nil follow the others. */
export function lossesOf(list: Columns, isValued: boolean): Loss[] {
  const { losses, years, dates, policyDates, limits, costs, claims, valuations, nilClaims = [] } = list;
  const isStated = areYearsStated(list);
  const all = losses.map((amount, i) => ({
    ...{ amount, year: years?.[i], date: dates?.[i], policyDate: policyDates?.[i], claim: claims?.[i] },
    ...{ limit: limits?.[i], spent: costs?.[i], amounts: valuations?.amounts[i] },
  }));
  return [...all, ...(isValued ? nilClaims.map((claim) => ({ ...claim, amount: 0, spent: 0 })) : [])].map(
    ({ amount, year, date, policyDate, claim, limit, spent, amounts }) => ({
      amount,
      year: (date && !isStated ? undefined : year) ?? undefined,
      date: date ?? undefined,
      claim: claim ?? undefined,
      ...(policyDate && { policyDate }),
      ...(limit && { limit }),
      ...(spent && { costs: spent }),
      ...(isValued && { valuations: amounts }),
    }),
  );
}

/** What a claim stood at on each valuation date: 0 before it was known, and once it has fallen to nil. */
export function standingValuations({ valuations = [] }: Loss, zeros: Programme["zeros"]): number[] {
  let last = 0;
  return valuations.map((value) => (last = value !== null && value > 0 ? value : zeros === "settled" ? last : 0));
}

/** A claim whose valuations end in 0 because it is settled, at its last amount. */
export function standing(loss: Loss): Loss {
  return loss.amount === 0 ? { ...loss, amount: loss.valuations?.findLast(Boolean) ?? 0 } : loss;
}
