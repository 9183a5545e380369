// Which treaty year a loss belongs to, and how much of a year the list has seen.
import { showDate } from "../cells/dates";
import { anniversaryOf, startOfYear, timeOfDay, treatyYearOf } from "../cells/treaty-years";
import { InputError } from "../core/errors";
import type { Loss, Programme } from "./programme";

export type Calendar = Pick<Programme, "inception" | "basis" | "asAt">;

/** Gives the treaty year of the day that decides it, if the loss has that day. */
export function yearByDate({ inception, basis }: Calendar): (loss: Loss) => number | undefined {
  const anniversary = anniversaryOf(inception);
  return ({ date, policyDate }) => {
    const day = basis === "risks-attaching" ? policyDate : date;
    return day === undefined ? undefined : treatyYearOf(day, anniversary);
  };
}

/** Valuations at the same month's end, or on the same working day, are 358 to 372 days apart. */
export function isAYearAfter(day: number, earlier: number): boolean {
  return Math.abs(day - earlier - 365) <= 7;
}

/** "The claim PC17/1000", or "The loss in row 5". */
export function lossName({ claim }: Loss, place: number): string {
  return claim ? `The claim ${claim}` : `The loss in row ${place + 1}`;
}

/** The losses, each with its year if it can have one. */
export function datedLosses(losses: readonly Loss[], calendar: Calendar): Loss[] {
  const { basis, inception, asAt } = calendar;
  const yearOf = yearByDate(calendar);
  const lastYear = asAt === undefined ? Infinity : treatyYearOf(asAt, anniversaryOf(inception));
  return losses.map((loss, place) => {
    const { date = 0, policyDate = 0, year = yearOf(loss) } = loss;
    if (year === undefined && basis === "risks-attaching" && !loss.excluded) {
      throw new InputError(
        `${lossName(loss, place)} has no year and no policyDate. For risks attaching, give one of them.`,
      );
    }
    const isLater = asAt !== undefined && (Math.floor(Math.max(date, policyDate)) > asAt || (year ?? 0) > lastYear);
    if (isLater && !loss.excluded) {
      throw new InputError(
        `${lossName(loss, place)} is after the as-at date (asAt, ${showDate(asAt)}). Correct the date, or exclude the loss.`,
      );
    }
    return year === loss.year ? loss : { ...loss, year };
  });
}

/**
 * The share of a year's exposure that has run by the end of the as-at date. Risks attaching are yearly policies that
 * start evenly through the year, so their exposure runs over two years, by the parallelogram.
 */
export function shareElapsed(year: number, { inception, basis, asAt }: Calendar): number {
  if (asAt === undefined) return 1;
  const anniversary = anniversaryOf(inception);
  if (asAt < startOfYear(year, anniversary)) {
    throw new InputError(
      `The as-at date (asAt, ${showDate(asAt)}) is before the start of ${year}. Correct it, or end the period earlier.`,
    );
  }
  const time = timeOfDay(asAt + 1, anniversary, year);
  if (basis !== "risks-attaching") return Math.min(time, 1);
  return time < 1 ? (time * time) / 2 : 1 - Math.max(2 - time, 0) ** 2 / 2;
}
