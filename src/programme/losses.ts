// A list of losses as it is read, column by column, as a programme's losses.
import type { LossReading } from "../readers/losses/reading";
import type { Loss } from "./programme";

type Columns = {
  readonly [Name in "years" | "dates" | "claims" | "nilClaims"]?: Readonly<LossReading[Name]>;
} & { readonly losses: readonly number[]; readonly valuations?: LossReading["valuations"] };

/** With their valuations, the claims that have fallen to nil follow the others. */
export function lossesOf(
  { losses, years, dates, claims, valuations, nilClaims = [] }: Columns,
  isValued: boolean,
): Loss[] {
  const all = losses.map((amount, i): Loss => {
    const date = dates?.[i] ?? undefined;
    // Beside a date, the reader's year is only that of the calendar.
    const year = date === undefined ? (years?.[i] ?? undefined) : undefined;
    return {
      amount,
      year,
      date,
      claim: claims?.[i] ?? undefined,
      ...(isValued && { valuations: valuations?.amounts[i] }),
    };
  });
  if (!isValued) return all;
  return all.concat(
    nilClaims.map(({ claim, year, amounts }) => ({
      amount: 0,
      year: year ?? undefined,
      claim: claim ?? undefined,
      valuations: amounts,
    })),
  );
}

/** A claim whose valuations end in 0 because it is settled, at its last amount. */
export function standing(loss: Loss): Loss {
  return loss.amount === 0 ? { ...loss, amount: loss.valuations?.findLast(Boolean) ?? 0 } : loss;
}
