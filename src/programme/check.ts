// A programme is refused whole if a member is missing, out of range or unknown, or if it contradicts itself.
import type { core } from "zod/mini";
import { showDate, yearOfSerial } from "../cells/dates";
import { InputError, quote, show } from "../core/errors";
import { sum } from "../core/numerics/arrays";
import { reinstatementRates } from "../core/treaty/treaty";
import { lossName } from "./dating";
import { defaultMethod, loadingOf } from "./defaults";
import { hasPast, isExperienceMethod, type Programme, type ProgrammeLayer } from "./programme";
import { exposureSchemaOf, programmeSchema } from "./schema";
import { OFFERS, treatyOf } from "./tower";
import { attempt } from "../core/outcome";
import { PAYOUT_ROUNDING } from "../core/checks";

export function checkProgramme(programme: Programme): void {
  const [issue] = programmeSchema.safeParse(programme).error?.issues ?? [];
  if (issue) throw new InputError(describe(issue, programme));
  const { exposure } = programme;
  const [fault] = (exposure && exposureSchemaOf(exposure).safeParse(exposure).error?.issues) ?? [];
  if (fault) throw new InputError(describe({ ...fault, path: ["exposure", ...fault.path] }, programme));
  checkExperience(programme);
  checkValuations(programme);
  checkQuote(programme);
  programme.layers.forEach((layer, i) => {
    try {
      checkLayer(layer, programme);
    } catch (error) {
      throw error instanceof InputError ? new InputError(`Layer ${i + 1}: ${error.message}`) : error;
    }
  });
}

function refuseIf(contradicts: unknown, message: string): void {
  if (contradicts) throw new InputError(message);
}

function checkExperience(programme: Programme): void {
  const { year, inception, volume, years, losses, exposure, targetVolume } = programme;
  if (inception !== undefined && yearOfSerial(inception) !== year)
    throw new InputError(
      `inception (${showDate(inception)}) is not in the year priced (${year}). Correct one of them.`,
    );
  refuseIf(!losses?.length && !exposure, "There is nothing to price from. Give losses with their years, or exposure.");
  const isObserved = hasPast(programme);
  refuseIf(losses?.length && !isObserved, "years is missing: give each year observed, the loss-free ones too.");
  refuseIf(isObserved && !(targetVolume ?? volume), "volume is missing: give the premium income of the year priced.");
  const seen = new Set<number>();
  for (const past of years ?? []) {
    refuseIf(seen.has(past.year), `years has ${past.year} twice. Give each year once.`);
    refuseIf(past.year >= (year ?? Infinity), `years has ${past.year}, which is not before the year priced (${year}).`);
    seen.add(past.year);
  }
}

/** Valuations at the same month's end, or on the same working day, are this many days apart. */
const YEAR_IN_DAYS = { least: 358, most: 372 };
/** A claim's amount and its last valuation may each have been rounded. */
const SAME_AMOUNT = 1e-3;

function checkValuations({ valuationDates: dates, losses = [] }: Programme): void {
  refuseIf(dates?.length === 0, "valuationDates is empty. Give the day of each valuation, or leave it out.");
  dates?.slice(1).forEach((date, i) => {
    refuseIf(
      date - dates[i] < YEAR_IN_DAYS.least || date - dates[i] > YEAR_IN_DAYS.most,
      `valuationDates has ${showDate(date)} after ${showDate(dates[i])}. Give dates a year apart, oldest first.`,
    );
  });
  losses.forEach((loss, place) => {
    const { amount, valuations } = loss;
    if (valuations?.length !== dates?.length) {
      throw new InputError(
        dates
          ? `${lossName(loss, place)} must have valuations, one for each of the ${dates.length} valuationDates.`
          : "valuationDates is missing: give the day of each of the losses' valuations.",
      );
    }
    const last = valuations?.findLast(Boolean) ?? amount;
    if (Math.abs(amount - last) > SAME_AMOUNT * last && (amount > 0 || valuations?.at(-1)))
      throw new InputError(
        `${lossName(loss, place)} has the amount ${show(amount)}, but its valuations end at ${show(last)}.`,
      );
  });
}

function checkQuote(programme: Programme): void {
  const { payout, indexClause } = programme;
  const { principle, loadingFactor } = loadingOf(programme);
  const { brokerage = 0, reinstatementBrokerage = 0, expenses = 0 } = programme;
  refuseIf(indexClause && !payout, "indexClause needs payout, the shares of a loss that are paid in each year.");
  const paid = payout ? sum(payout) : 1;
  refuseIf(Math.abs(paid - 1) > PAYOUT_ROUNDING, `payout adds up to ${show(100 * paid)}%. Make it 100%.`);
  refuseIf(Number.isNaN(loadingFactor), `loadingFactor is missing, and ${principle} has no default. Give one.`);
  refuseIf(
    principle === "ph" && !(loadingFactor && loadingFactor <= 1),
    "loadingFactor must be above 0 and at most 1 (100%) for ph.",
  );
  refuseIf(brokerage + expenses >= 1, "brokerage and expenses take the whole premium. Lower them.");
  refuseIf(reinstatementBrokerage + expenses > 1, "reinstatementBrokerage and expenses are over 100%. Lower them.");
}

function checkLayer(layer: ProgrammeLayer, programme: Programme): void {
  const { method = defaultMethod(programme), weight } = layer;
  const { exposure, volume } = programme;
  const treaty = treatyOf(layer);
  if (attempt(() => reinstatementRates(treaty)) instanceof Error) {
    const count = `${show(treaty.reinstatements ?? Infinity)} reinstatements`;
    refuseIf(!layer.rates?.length, `the rates of its ${count} are missing. Give them; 0 is free.`);
    throw new InputError(`give one rate for all ${count}, or as many rates as there are reinstatements.`);
  }
  const offers = OFFERS.filter((member) => layer[member] !== undefined);
  refuseIf(offers.length > 1, `it has two offers, ${offers[0]} and ${offers[1]}. Keep one.`);
  refuseIf(layer.offeredRate && !volume, "offeredRate needs volume, the premium income. Give it.");
  refuseIf(
    layer.offeredRateOnLine && treaty.cover === Infinity,
    "an unlimited cover has no line for offeredRateOnLine.",
  );
  refuseIf(
    !exposure && !isExperienceMethod(method),
    `the method ${method} needs exposure. Give it, or change the method.`,
  );
  refuseIf(method !== "exposure" && !hasPast(programme), `the method ${method} needs losses and their years.`);
  if (weight === undefined) return;
  refuseIf(
    !exposure && weight < 1,
    "a weight under 100% needs exposure to take the rest. Give it, or clear the weight.",
  );
  refuseIf(
    method === "blend" || (method === "exposure" && weight > 0),
    `a weight belongs to an experience method, not to ${method}. Clear it, or change the method.`,
  );
}

/** "years: volume of 2020 is missing", or "Layer 2: aad (-5) must be a number, 0 or more". */
function describe(issue: core.$ZodIssue, programme: Programme): string {
  const valueAt = (path: readonly PropertyKey[]) =>
    path.reduce<unknown>((parent, key) => (Object(parent) as Record<PropertyKey, unknown>)[key], programme);
  const isUnknown = issue.code === "unrecognized_keys";
  const path = isUnknown ? [...issue.path, issue.keys[0]] : issue.path;
  const [whole = "The programme", place, member = "the entry"] = path.map(String);
  const year = valueAt([whole, place, "year"]);
  const name =
    place === undefined
      ? whole
      : typeof path[1] !== "number"
        ? path
            .map((key) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`))
            .join("")
            .slice(1)
        : whole === "layers"
          ? `Layer ${path[1] + 1}: ${member}`
          : `${whole}: ${member} ${whole === "years" && Number.isInteger(year) ? `of ${String(year)}` : `in row ${path[1] + 1}`}`;
  if (isUnknown) return `${name} is not known, and would be ignored. Correct its spelling, or leave it out.`;
  const value = valueAt(path);
  if (value === undefined || value === null) return `${name} is missing. It must be ${issue.message}.`;
  const shown = typeof value === "number" ? ` (${show(value)})` : typeof value === "string" ? ` (${quote(value)})` : "";
  return `${name}${shown} must be ${issue.message}.`;
}
