import { InputError } from "../../core/errors";
import { fitTrend, type FrequencyTrend } from "../../core/fitting/trend";
import { shared } from "../../core/outcome";
import type { Work } from "../../core/work";
import { each, only, optional, type Argument } from "../worksheet/arguments";
import { define } from "../worksheet/define";
import { dateList, readDate, readDates } from "../worksheet/dates";
import type { List } from "../worksheet/lists";
import { isYear } from "../../cells/years";
import { FIRST_SERIAL_AMONG_YEARS } from "../../cells/dates";

const date = (help: string): Argument<number> => ({ help, read: only(readDate) });

export const FREQ_TREND = define({
  name: "FREQ_TREND",
  summary: "The expected number of losses in a period, from the trend in the dates of past losses.",
  notes:
    "A Poisson regression of the daily counts on the date, with a log link, as in Charpentier's case study. Recent " +
    "losses that are not yet reported make the trend too low: end the observation where the list is complete.",
  args: {
    dates: dateList("The date of each loss: Excel dates, or text such as 2021-03-04. A blank is no date."),
    from: each(date("The first day of the period to forecast.")),
    to: each(date("Its last day.")),
    observedFrom: optional(date("The first day observed. Default: the earliest of the dates.")),
    observedTo: optional(date("The last day observed. Default: the latest of the dates.")),
  },
  example: {
    args: [
      ["2021-03-04", "2022-02-11", "2022-09-30", "2023-05-17", "2023-11-02"],
      "2024-01-01",
      "2024-12-31",
      "2021-01-01",
      "2023-12-31",
    ],
    result: 2.457136828201,
  },
  *run({ dates, from, to, observedFrom, observedTo }, once) {
    const { trend, areSerials } = yield* once(() => shared(trendOf(dates, observedFrom, observedTo)))();
    if (areSerials && isYear(from)) throw yearForDate("from");
    return trend.expectedCount(from, to);
  },
});

function* trendOf(
  dates: List,
  observedFrom?: number,
  observedTo?: number,
): Work<{ trend: FrequencyTrend; areSerials: boolean }> {
  const days = readDates(dates);
  yield 0;
  if (days.length > 0 && days.every(isYear)) throw yearForDate("dates");
  const areSerials = days.every((day) => day > FIRST_SERIAL_AMONG_YEARS);
  if (areSerials && observedFrom && isYear(observedFrom)) throw yearForDate("observedFrom");
  return { trend: fitTrend(days, observedFrom, observedTo), areSerials };
}

/** As a serial, the number 2025 is a day in 1905. */
function yearForDate(name: string): InputError {
  return new InputError(`${name} holds a calendar year where a day is needed. Give a date, such as DATE(2025, 1, 1).`);
}
