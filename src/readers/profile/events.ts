// A model's events with their rates: an event loss table, or the events of simulated years.
import { isYear } from "../../cells/years";
import { show } from "../../core/errors";
import { fold } from "../table/words";
import { filled, type ExposureCells, type ExposureRole } from "./headings";
import { curveOf, headedCurveOf, ratesIn, type PeriodsTable } from "./return-periods";

export interface EventsTable {
  readonly kind: "events";
  readonly rates: number[];
  readonly means: number[];
  /** The independent and the correlated deviation, added. */
  readonly sds?: number[];
  readonly exposures?: number[];
}

const ADVICE = 'Head the columns of an event table "Rate", "Mean", "SD" and "Exposure".';

/** `has` tells whether a column has a role. */
export function isOfEvents(has: (role: ExposureRole) => boolean): boolean {
  const signs = ["event", "period", "deviation", "independent", "correlated"] as const;
  const keys = ["rate", "returnPeriod", "occurrenceLoss", "aggregateLoss"] as const;
  return !has("premium") && (keys.some(has) || (has("mean") && signs.some(has)));
}

export function eventsOf(table: ExposureCells): EventsTable | PeriodsTable {
  const isOccurrenceCurve = keepOneVariant(table);
  const curve = headedCurveOf(table);
  if (curve) return curve;
  const stated = table.find("rate", "the yearly rate");
  const periods = stated === undefined ? table.find("returnPeriod", "the return period") : undefined;
  const year = periods === undefined ? simulatedYearsIn(table, stated) : undefined;
  const key = stated ?? periods ?? year ?? table.need("rate", "the yearly rate", ADVICE);
  const loss = table.need("mean", "the mean loss", ADVICE);
  table.dropTotal(loss, key);
  checkDistinct(table, year);
  const rates = key === year ? ratesOfYears(table, year) : ratesIn(table, key, periods !== undefined);
  const means = filled(table, loss);
  if (isOccurrenceCurve || table.choices.isCurve) return curveOf(rates, means);
  if (year !== undefined) checkYears(table, year);

  const whole = table.find("deviation", "the standard deviation");
  const parts = (["independent", "correlated"] as const).flatMap(
    (role) => table.find(role, `the ${role} deviation`) ?? [],
  );
  const deviations = (parts.length > 0 ? parts : whole === undefined ? [] : [whole]).map((column) =>
    filled(table, column),
  );
  const variation = deviations.length === 0 ? table.find("variation", "the coefficient of variation") : undefined;
  if (variation !== undefined) deviations.push(filled(table, variation, "number").map((ratio, i) => ratio * means[i]));
  if (deviations.length === 0) {
    // Without their deviation, the events would miss every layer above their means.
    table.askWhich(
      "deviation",
      "the standard deviation",
      table.unexplained().filter((column) => column > loss && year === undefined),
    );
    const isCurve =
      year === undefined && fallsAsItRises(rates, means) && (means.length >= LEAST_POINTS || !table.has("event"));
    if (!table.choices.areEvents && (periods !== undefined || isCurve)) {
      table.ask(
        "The rows could be the points of an exceedance curve, which would count each loss many times as events. What are they?",
        { label: "Each row is one event", choices: { areEvents: true } },
        { label: "They are points of the OEP curve", choices: { isCurve: true } },
      );
    }
    return { kind: "events", rates, means };
  }
  const exposure =
    table.find("exposure", "the exposure") ??
    table.find("insured", "the exposure") ??
    table.need("exposure", "the most that an event can cost", ADVICE);
  const sds = means.map((_, i) => deviations.reduce((total, part) => total + part[i], 0));
  return { kind: "events", rates, means, sds, exposures: filled(table, exposure) };
}

/** What the numbers of Oasis's ORD stand for. */
const SAMPLE_TYPES: Partial<Record<string, string>> = { 1: "1: analytical", 2: "2: sampled" };

/** A model gives each result for several perspectives or samples. True if those kept are ORD's OEP curve. */
function keepOneVariant(table: ExposureCells): boolean {
  let isOccurrenceCurve = false;
  for (const column of table.headed("variant")) {
    const [texts, heading] = [table.textsIn(table.use(column, null)), fold(table.heading(column))];
    if (/^ep ?type/.test(heading)) {
      table.rows = table.rows.filter((row) => /^(?:1|OEP)$/i.test(table.text(row, column)));
      table.note(`By ${table.nameOf(column)}, only the rows of the OEP curve are read.`);
      isOccurrenceCurve = true;
    } else if (texts.length > 1 && !table.choices.repeatsAreEvents) {
      const labelOf = (text: string) => (/^sample ?type/.test(heading) ? SAMPLE_TYPES[text] : undefined) ?? text;
      table.ask(
        `The table has results for each ${table.nameOf(column)}. Which is to be priced?`,
        ...texts.slice(0, MOST_VARIANTS).map((text) => table.keeping(column, text, labelOf(text))),
      );
    }
  }
  return isOccurrenceCurve;
}

/** A column with more different texts than this names no perspective. */
const MOST_VARIANTS = 12;

/** Beside a rate of each event, a year is only when it happened. A weight is the same throughout, or is headed so. */
function simulatedYearsIn(table: ExposureCells, rate: number | undefined): number | undefined {
  const column = table.headed("period").at(0);
  const isWeight = rate === undefined || /weight/i.test(table.heading(rate)) || table.textsIn(rate).length === 1;
  return column !== undefined && isWeight ? table.use(column) : undefined;
}

/** Years without a loss have no row, so the table does not show how many were simulated. */
function ratesOfYears(table: ExposureCells, column: number): number[] {
  const years = filled(table, column, "number");
  const [first, last] = [Math.min, Math.max].map((pick) => years.reduce((a, b) => pick(a, b)));
  const least = isYear(first) && isYear(last) ? last - first + 1 : last;
  const power = 10 ** Math.floor(Math.log10(Math.max(least, 1)));
  const round = [1, 2, 2.5, 5, 10, 50, 100]
    .map((times) => times * power)
    .filter((count) => count >= least && Number.isInteger(count));
  const count =
    table.choices.simulatedYears ??
    table.ask(
      `How many years does the table stand for, with those that have no loss? ${table.nameOf(column)} ends at ${last}.`,
      ...[...new Set([...round, least])].map((simulatedYears) => ({
        label: show(simulatedYears),
        choices: { simulatedYears },
      })),
    );
  if (!(count >= least))
    table.refuse(table.rows[years.indexOf(last)], column, `That is beyond the ${show(count)} years simulated.`);
  return years.map(() => 1 / count);
}

function checkYears(table: ExposureCells, column: number): void {
  if (!table.has("event") && table.textsIn(column).length === table.rows.length && !table.choices.areEvents) {
    table.ask("Each year has one row, which may be its total. A layer needs the loss of each event.", {
      label: "Each row is one event",
      choices: { areEvents: true },
    });
  }
  table.note("The events of a simulated year are taken as independent: any clustering in the model is lost.");
}

/** The parts or versions of one event would be priced as several events. One event may come in many years. */
function checkDistinct(table: ExposureCells, year: number | undefined): void {
  const [column] = table.headed("event");
  if (column === undefined || table.choices.repeatsAreEvents) return;
  const repeatBy = (...columns: (number | undefined)[]) => {
    const seen = new Set<string>();
    const keyOf = (row: number) => columns.map((each) => table.text(row, each)).join("|");
    return table.rows.find((row) => /\d/.test(table.text(row, column)) && seen.size === seen.add(keyOf(row)).size);
  };
  const again = repeatBy(column, year);
  if (again === undefined) return;
  const versions = table
    .unused()
    .filter((other) => table.isHeaded(other, undefined, "other") && table.textsIn(other).length <= MOST_VARIANTS)
    .filter((other) => repeatBy(column, year, other) === undefined);
  table.ask(
    `The event in ${table.address(again, column)} has an earlier row. Add the parts of each event into one row, or keep one of them.`,
    { label: "Each row is an event of its own", choices: { repeatsAreEvents: true } },
    ...versions.flatMap((other) =>
      table.textsIn(other).map((text) => table.keeping(other, text, `Only ${text} in ${table.nameOf(other)}`)),
    ),
  );
}

/** In a shorter table of named events that may be chance, and a model's events never lie in such order. */
const LEAST_POINTS = 5;

function fallsAsItRises(rates: readonly number[], means: readonly number[]): boolean {
  const order = [...means.keys()].sort((a, b) => means[a] - means[b]);
  return order.length > 2 && order.every((at, i) => i === 0 || rates[at] < rates[order[i - 1]]);
}
