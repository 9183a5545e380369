import { check, checkWhole } from "../checks";
import { InputError, NoAnswerError, show } from "../errors";
import { numbersOf, sum } from "../numerics/arrays";
import { expm1OverX } from "../numerics/elementary";
import { findRoot } from "../numerics/roots";
import { truncatedExponentialMean } from "./truncated-exponential";

/** A daily frequency that grows or falls at a constant rate. Days are whole numbers, such as Excel's serials. */
export interface FrequencyTrend {
  /** The slope of the log of the daily frequency. */
  readonly growthPerDay: number;
  /** The expected number of losses from one day to another, both included. */
  expectedCount(from: number, to: number): number;
}

const checkDay = (name: string, day: number) => checkWhole(name, day, -1e7, 1e7);

/**
 * Charpentier's Poisson regression of daily counts on the date, with a log link. Its likelihood equations say that the
 * fitted counts have the observed total and the observed mean date, so no table of days is needed.
 */
export function fitTrend(dates: readonly number[], observedFrom?: number, observedTo?: number): FrequencyTrend {
  if (dates.length === 0) throw new NoAnswerError("dates holds no date, so no trend fits. Select the dates of loss.");
  let [earliest, latest] = [Infinity, -Infinity];
  for (let i = 0; i < dates.length; i++) {
    checkDay("dates", dates[i]);
    earliest = Math.min(earliest, dates[i]);
    latest = Math.max(latest, dates[i]);
  }
  const [first, last] = [observedFrom ?? earliest, observedTo ?? latest];
  checkDay("observedFrom", first);
  checkDay("observedTo", last);
  if (first > earliest) throw outside("observedFrom", "before", dates.filter((date) => date < first).length);
  if (last < latest) throw outside("observedTo", "after", dates.filter((date) => date > last).length);
  if (latest === first || earliest === last) {
    throw new NoAnswerError("All dates fall on the first or on the last day observed, so no trend fits. Give more.");
  }

  // Time is counted from the end of the period where the losses are denser, so that the frequency decays.
  const days = last - first + 1;
  const [sinceFirst, untilLast] = [first, last].map((end) =>
    sum(numbersOf(dates.length, (i) => Math.abs(dates[i] - end))),
  );
  const grows = untilLast < sinceFirst;
  const meanDay = Math.min(sinceFirst, untilLast) / dates.length;
  const gap = (rate: number) => truncatedExponentialMean(rate, days) - truncatedExponentialMean(rate, 1) - meanDay;
  const decay = gap(0) > 0 ? findRoot(gap, 0, 1 + Math.log1p(1 / meanDay)) : 0;
  const spanned = (length: number) => length * expm1OverX(-decay * length);
  return {
    growthPerDay: grows ? decay : -decay,
    expectedCount(from, to) {
      checkDay("from", from);
      checkDay("to", to);
      if (to < from) check(false, "to", to, `on or after from (${show(from)})`);
      const start = grows ? last - to : from - first;
      return (dates.length * Math.exp(-decay * start) * spanned(to - from + 1)) / spanned(days);
    },
  };
}

function outside(name: string, side: string, count: number): InputError {
  return new InputError(
    `dates has ${show(count)} ${side} ${name}, outside the period observed. Move ${name}, or leave those dates out.`,
  );
}
