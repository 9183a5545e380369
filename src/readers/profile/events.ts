import { saysPercent, type ShareRange } from "../table/scales";
import { filled, type ExposureCells } from "./headings";

export interface EventsTable {
  readonly kind: "events";
  readonly rates: number[];
  readonly means: number[];
  /** The independent and the correlated deviation, added. */
  readonly sds?: number[];
  readonly exposures?: number[];
}

const ADVICE = 'Head the columns of an event table "Rate", "Mean", "SD" and "Exposure".';

/** Under a heading in percent, any rate may be a fraction or a percentage: no size tells them apart. */
const RATES: ShareRange = { most: 1, usual: 0 };

export function eventsOf(table: ExposureCells): EventsTable {
  const stated = table.find("rate", "the yearly rate");
  const periods = stated === undefined ? table.find("returnPeriod", "the return period") : undefined;
  const key = stated ?? periods ?? table.need("rate", "the yearly rate", ADVICE);
  const loss = table.need("mean", "the mean loss", ADVICE);
  table.dropTotal(loss, key);
  checkDistinct(table);
  const oneIn = table.rows.map((row) =>
    table.numberIn(/^1 ?(?:in|:) ?([\d.,]+)/.exec(table.text(row, key))?.[1] ?? "", row, key),
  );
  const written = oneIn.every((period) => period !== undefined)
    ? oneIn.map((period) => 1 / period)
    : filled(table, key, "number");
  const given = saysPercent(table.heading(key)) ? table.shares(key, RATES).map((rate) => rate ?? 0) : written;
  const rates =
    periods !== undefined && given.every((period) => period >= 1) ? given.map((period) => 1 / period) : given;
  const means = filled(table, loss);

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
      table.unexplained().filter((column) => column > loss),
    );
    const isCurve = fallsAsItRises(rates, means) && (means.length >= LEAST_POINTS || !table.has("event"));
    if (!table.choices.areEvents && (periods !== undefined || isCurve)) {
      table.ask(
        "The rows could be the points of an exceedance curve, which would count each loss many times as events. For a " +
          "curve, read the two cells of RE.FIT_PML instead.",
        { label: "Each row is one event", choices: { areEvents: true } },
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

/** The parts of one event would be priced as several smaller events. */
function checkDistinct(table: ExposureCells): void {
  const [column] = table.headed("event");
  if (column === undefined || table.choices.repeatsAreEvents) return;
  const seen = new Set<string>();
  const again = table.rows.find((row) => {
    const name = table.text(row, column);
    return /\d/.test(name) && seen.size === seen.add(name).size;
  });
  if (again !== undefined) {
    table.ask(
      `The event in ${table.address(again, column)} has an earlier row. Add the parts of each event into one row.`,
      {
        label: "Each row is an event of its own",
        choices: { repeatsAreEvents: true },
      },
    );
  }
}

/** In a shorter table of named events that may be chance, and a model's events never lie in such order. */
const LEAST_POINTS = 5;

function fallsAsItRises(rates: readonly number[], means: readonly number[]): boolean {
  const order = [...means.keys()].sort((a, b) => means[a] - means[b]);
  return order.length > 2 && order.every((at, i) => i === 0 || rates[at] < rates[order[i - 1]]);
}
