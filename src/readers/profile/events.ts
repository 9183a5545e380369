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

export function eventsOf(table: ExposureCells): EventsTable {
  const stated = table.find("rate", "the yearly rate");
  const periods = stated === undefined ? table.find("returnPeriod", "the return period") : undefined;
  const key = stated ?? periods ?? table.need("rate", "the yearly rate", ADVICE);
  const loss = table.need("mean", "the mean loss", ADVICE);
  table.dropTotal(loss, key);
  const given = filled(table, key, "number");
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
  if (deviations.length === 0) {
    if (!table.choices.areEvents && (periods !== undefined || fallsAsItRises(rates, means))) {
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

/** In a short table that may be chance, and a model's events never lie in such order. */
const LEAST_POINTS = 5;

function fallsAsItRises(rates: readonly number[], means: readonly number[]): boolean {
  const order = [...means.keys()].sort((a, b) => means[a] - means[b]);
  return order.length >= LEAST_POINTS && order.every((at, i) => i === 0 || rates[at] < rates[order[i - 1]]);
}
