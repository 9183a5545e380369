import { isYear } from "../../cells/years";
import { simulate } from "../../core/simulation/simulate";
import { quotaShare, surplusShare } from "../../core/treaty/proportional";
import { largestClaimsInSteps, ledgerRows, xlRecoveriesInSteps } from "../../core/treaty/recoveries";
import type { Work } from "../../core/work";
import { each, limit, lossList, number, optional, type Argument } from "../worksheet/arguments";
import { dateList, plainNumberAt, readNumberedYear, readYear, refuseStrayDate } from "../worksheet/dates";
import { define, type Family } from "../worksheet/define";
import { frequency, severity } from "../worksheet/models";
import { aad, aal, cover, deductible, rates, reinstatements, seed } from "./terms";
import type { CellReader } from "../worksheet/cells";
import type { Entries } from "../worksheet/entries";
import { List } from "../worksheet/lists";
import { CELLS_PER_STEP } from "../worksheet/sent-range";

const losses = lossList("The losses, in the order in which they happened.");
const years = optional(dateList("The year of each loss, or its date for the calendar year. Default: all in one year."));

/** 1 January 2201. */
const END_OF_LIKELY_DATES = 109_940;

/** The numbered years of a long simulation run through the serials of dates, but start below them or end above. */
function* yearsOf(entries: Entries, list: List | undefined): Work<number[] | undefined> {
  if (!list) return undefined;
  const years = entries.match(list, plainNumberAt);
  const indexBeside = entries.beside(list, (_, index) => index);
  const areNumbers = years.every((year) => year > 0);
  if (areNumbers) refuseStrayDate(years, (place, fault) => list.cells.refuse(indexBeside(place), fault), isYear);
  const read = areNumbers && years.some((year) => year < 1900 || isPastDates(year)) ? readNumberedYear : readYear;
  yield 0;
  for (let place = 0; place < years.length; place++) years[place] = read(list.cells, indexBeside(place));
  yield 0;
  return years;
}

/** From 19000101 on, a number may be a date again. */
const isPastDates = (value: number) => value >= END_OF_LIKELY_DATES && value < 19_000_101;

const events: Argument<List> = {
  help: "The event of each loss, for a Cat XL: losses of one year with the same name or number accumulate. A blank, n/a or none stands alone.",
  read: (cells) => new List(cells, () => true),
};

const NO_EVENT = /^(?:n\/a|n\.a\.?|none)$/;

const readEvent: CellReader<string | undefined> = (cells, index) => {
  const value = cells.at(index);
  if (value === undefined || typeof value === "boolean") cells.refuse(index, "is not the name or number of an event");
  const name = String(value).trim().toLowerCase();
  return value === 0 || NO_EVENT.test(name) ? undefined : name;
};

const XL_RECOVERY = define({
  name: "XL_RECOVERY",
  summary: "What an excess-of-loss treaty pays for each of a list of known losses, in the shape of that list.",
  notes:
    "The layer applies to each loss or event, and then aad and aal to the running total of the year; Antal (1.5). " +
    'A stop loss is "unlimited" xs 0 with aad and aal.',
  args: { losses, cover, deductible, aad, aal, years, events: optional(events) },
  example: { args: [[30, 18, 30], 15, 10, 5, 25], result: [[10], [8], [7]] },
  *run(values) {
    const entries = values.losses.losses();
    const years = yield* yearsOf(entries, values.years);
    const eventOf = values.events && entries.beside(values.events, readEvent);
    const recoveries = yield* xlRecoveriesInSteps(entries.numbers, values, years, eventOf);
    return yield* entries.spread(recoveries);
  },
});

const LEDGER_HEADER = ["loss", "recovery", "reinstated", "reinstatement premium", "cover left"];

const REINST_LEDGER = define({
  name: "REINST_LEDGER",
  summary: "One year's known losses through a layer with reinstatements, as a table with a row for each loss.",
  notes:
    "Reinstatement premiums are pro rata to the amount; Antal 4.2, whose example this is. The year's limit is the smaller of aal and (reinstatements + 1)·cover, and all of it but the first cover can be reinstated.",
  args: {
    losses,
    cover: limit('The cover C of "C xs D": the most that the layer pays for one loss.'),
    deductible,
    reinstatements,
    rates,
    aad,
    premium: optional(number("The base premium. Default: 1, which shows reinstatement premiums as shares of it."), 1),
    aal,
  },
  example: {
    args: [[15, 27, 38, 22], 20, 10, 2, [[1, 0.5]]],
    result: [LEDGER_HEADER, [15, 5, 5, 0.25, 20], [27, 17, 17, 0.8, 20], [38, 20, 18, 0.45, 18], [22, 12, 0, 0, 6]],
  },
  *run(values) {
    const table: (string | number)[][] = [LEDGER_HEADER];
    for (const row of ledgerRows(values.losses.losses().numbers, values)) {
      table.push([row.loss, row.recovery, row.reinstated, row.reinstatementPremium, row.coverLeft]);
      if (table.length % CELLS_PER_STEP === 0) yield 0;
    }
    return table;
  },
});

const LARGEST_CLAIMS = define({
  name: "LARGEST_CLAIMS",
  summary: "The recovery of each loss when the largest of each year are ceded in full, in the shape of the list.",
  notes: "Of equal losses, the earlier in the list are ceded.",
  args: { losses, count: number("How many losses a year are ceded."), years },
  example: { args: [[5, 9, 7, 3], 2], result: [[0], [9], [7], [0]] },
  *run({ losses, count, years }) {
    const entries = losses.losses();
    const recoveries = yield* largestClaimsInSteps(entries.numbers, count, yield* yearsOf(entries, years));
    return yield* entries.spread(recoveries);
  },
});

const QUOTA_SHARE = define({
  name: "QUOTA_SHARE",
  summary: "The account of a quota share, as a row: ceded premium, ceded loss, commission, reinsurer's result.",
  args: {
    premium: number("The gross premium."),
    loss: number("The gross loss."),
    share: number("The share ceded, from 0 to 100%."),
    commissionRate: optional(number("The commission, as a share of the ceded premium. Default: 0."), 0),
  },
  example: { args: [1000, 600, 0.4, 0.25], result: [[400, 240, 100, 60]] },
  run({ premium, loss, share, commissionRate }) {
    const { cededPremium, cededLoss, commission, result } = quotaShare(premium, loss, share, commissionRate);
    return [[cededPremium, cededLoss, commission, result]];
  },
});

const SURPLUS_SHARE = define({
  name: "SURPLUS_SHARE",
  summary: "The fraction of a risk's premium and losses that a surplus treaty takes.",
  notes: "min(sumInsured − retention, lines·retention)/sumInsured, or 0 up to the retention; Antal 1.2.2.",
  args: {
    sumInsured: each(number("The sum insured of the risk.")),
    retention: each(number("The retained line.")),
    lines: each(optional(limit('The capacity, as a multiple of the retention. Default: "unlimited".'), Infinity)),
  },
  example: { args: [[1, 4, 20], 2, 4], result: [[0], [0.5], [0.4]] },
  run: ({ sumInsured, retention, lines }) => surplusShare(sumInsured, retention, lines),
});

const SIMULATE = define({
  name: "SIMULATE",
  summary: "Simulated losses, as a table with a row for each: year, loss. A year without losses has no row.",
  notes:
    "Years are numbered from 1. To average over them, divide by years, not by the number that appear. The same seed " +
    "gives the same losses, in later releases too, and more years only add rows. At most 1,048,575 losses.",
  args: {
    frequency: frequency(),
    severity: severity(),
    years: number("The number of years to simulate."),
    seed,
  },
  example: {
    args: [1.5, "pareto(threshold=1000, alpha=2)", 3],
    result: [
      ["year", "loss"],
      [1, 1890.91838021],
      [3, 1082.58835369],
    ],
  },
  cancelable: true,
  *run(values) {
    const { years, losses } = yield* simulate(values, values.years, values.seed);
    return [["year", "loss"], ...losses.map((loss, i) => [years[i], loss])];
  },
});

export const TREATIES: Family = {
  title: "Treaties on known losses",
  functions: [XL_RECOVERY, REINST_LEDGER, LARGEST_CLAIMS, QUOTA_SHARE, SURPLUS_SHARE, SIMULATE],
};
