// A programme as scripts give it, brought to the one form that is checked and priced.
import { parseTypedDate, yearOfSerial } from "../cells/dates";
import { InputError } from "../core/errors";
import type { Frequency } from "../core/frequency/frequency";
import { readFrequency } from "../core/model-text/read";
import { attempt } from "../core/outcome";
import type { LossReading } from "../readers/losses/reading";
import type { ReadYear } from "../readers/years/read-years";
import { lossesOf, standing } from "./losses";
import type { ExperienceYear, Exposure, Loss, ModelPart, Programme, TablePart } from "./programme";
import { isRecord } from "./schema";

/** An Excel serial, or ISO text such as "2026-07-01". */
export type Day = number | string;

type GivenPart = TablePart | (Omit<ModelPart, "frequency"> & { readonly frequency: number | string | Frequency });

export interface DatedProgramme extends Omit<Programme<Day>, "exposure"> {
  readonly exposure?: Exposure<GivenPart>;
}

/** It may hold what the readers give: a loss reading or its amounts, and years with the one priced among them. */
export interface GivenProgramme extends Omit<DatedProgramme, "losses" | "years"> {
  readonly losses?: readonly (Loss<Day> | number)[] | LossReading;
  readonly years?: readonly (ExperienceYear | ReadYear)[];
}

type Loose = Record<string, unknown>;

/** What it does not recognise it leaves as it is, for `checkProgramme` to refuse by name. */
export function takeProgramme(given: GivenProgramme): Programme {
  if (!isRecord(given)) return given as Programme;
  const programme = withLosses(withDays(given, "inception", "asAt") as Loose);
  const { inception, valuationDates, rateChanges, exposure } = programme;
  return withYears({
    ...programme,
    year: programme.year ?? (typeof inception === "number" ? yearOfSerial(inception) : undefined),
    layers: each(programme.layers, takeLayer),
    valuationDates: each(valuationDates, serialOf),
    rateChanges: each(rateChanges, (change) => withDays(change, "date")),
    exposure:
      isRecord(exposure) && "parts" in exposure
        ? { ...exposure, parts: each(exposure.parts, takePart) }
        : takePart(exposure),
  }) as unknown as Programme;
}

function each(list: unknown, take: (entry: unknown) => unknown): unknown {
  return Array.isArray(list) ? list.map(take) : list;
}

function serialOf(day: unknown): unknown {
  return (typeof day === "string" && /^\d{4}-\d\d-\d\d/.test(day) && parseTypedDate(day)?.["day-first"]) || day;
}

function withDays(record: unknown, ...members: string[]): unknown {
  if (!isRecord(record) || !members.some((member) => typeof record[member] === "string")) return record;
  return { ...record, ...Object.fromEntries(members.map((member) => [member, serialOf(record[member])])) };
}

function withLosses(programme: Loose): Loose {
  const { losses, zeros } = programme;
  if (isRecord(losses) && "questions" in losses) {
    const reading = losses as unknown as LossReading;
    if (reading.questions.length > 0)
      throw new InputError(`losses: the reading has a question. Answer it first. ${reading.questions[0].text}`);
    return withLosses({ ...programme, losses: lossesOf(reading, programme.valuationDates !== undefined) });
  }
  const take = (loss: unknown) => {
    if (typeof loss === "number") return { amount: loss };
    const dated = withDays(loss, "date", "policyDate");
    return zeros === "settled" && isRecord(dated) && Array.isArray(dated.valuations)
      ? standing(dated as unknown as Loss)
      : dated;
  };
  return { ...programme, losses: each(losses, take) };
}

/** A year's `rateChange` is from its start. A last year that is the one priced gives its volume and its index. */
function withYears(programme: Loose): Loose {
  if (!Array.isArray(programme.years) || !programme.years.every(isRecord)) return programme;
  const changes = programme.years.flatMap(({ year, rateChange }) =>
    rateChange ? { date: year, change: rateChange } : [],
  );
  if (changes.length > 0 && programme.rateChanges !== undefined)
    throw new InputError("rateChanges is given, and the years have rate changes too. Give one or the other.");
  const years = programme.years.map((year) =>
    Object.fromEntries(Object.entries(year).filter(([key]) => key !== "rateChange")),
  );
  const { year, volume, index, ...rest } = years.at(-1) ?? {};
  const agrees = (own: unknown, other: unknown) => own === undefined || other === undefined || own === other;
  const isPriced =
    year !== undefined &&
    year === programme.year &&
    Object.keys(rest).length === 0 &&
    agrees(volume, programme.targetVolume ?? programme.volume) &&
    agrees(index, programme.index) &&
    !(Array.isArray(programme.losses) && programme.losses.some((loss) => isRecord(loss) && loss.year === year));
  return {
    ...programme,
    ...(changes.length > 0 && { rateChanges: changes }),
    years: isPriced ? years.slice(0, -1) : years,
    ...(isPriced && { index: programme.index ?? index }),
    ...(isPriced && programme.targetVolume === undefined && { volume: programme.volume ?? volume }),
  };
}

/** A layer's `name` is the caller's own, and "Unlimited" is written as in a cell. */
function takeLayer(layer: unknown): unknown {
  if (!isRecord(layer)) return layer;
  const plain = (value: unknown) => (typeof value === "string" && /^unlimited$/i.test(value) ? "unlimited" : value);
  return Object.fromEntries(
    Object.entries(layer).flatMap(([key, value]) => (key === "name" ? [] : [[key, plain(value)]])),
  );
}

function takePart(part: unknown): unknown {
  if (!isRecord(part)) return part;
  // A table's model is kept for as long as the table is, and a script may change a table in place.
  if (isRecord(part.table)) return { ...part, table: { ...part.table } };
  const given = part.frequency;
  const frequency = typeof given === "string" ? attempt(() => readFrequency(given)) : given;
  if (!isRecord(frequency) || !("overdispersion" in frequency)) return part;
  if (frequency.overdispersion !== 0)
    throw new InputError("exposure: its frequency must be Poisson. Give its mean, and widen it with contagion.");
  return { ...part, frequency: frequency.mean };
}
