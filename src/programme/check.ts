// A programme is refused whole if a member is missing, out of range or unknown, or if it contradicts itself.
import type { core } from "zod/mini";
import { showDate, yearOfSerial } from "../cells/dates";
import { InputError, quote, show } from "../core/errors";
import { sum } from "../core/numerics/arrays";
import { reinstatementRates } from "../core/treaty/treaty";
import { isAYearAfter, lossName } from "./dating";
import { defaultMethod, loadingOf } from "./defaults";
import { hasLateClaims } from "./development";
import { clauseOf, payoutOf } from "./payout";
import { hasPast, isExperienceMethod, type Links, type Programme, type ProgrammeLayer } from "./programme";
import { exposureSchemaOf, programmeSchema } from "./schema";
import { hasPaidReinstatements, OFFERS, treatyOf } from "./tower";
import { attempt } from "../core/outcome";
import { PAYOUT_ROUNDING } from "../core/checks";

export function checkProgramme(programme: Programme): void {
  const [issue] = programmeSchema.safeParse(programme).error?.issues ?? [];
  if (issue) throw new InputError(describe(withinUnion(issue), programme));
  const { exposure } = programme;
  const [fault] = (exposure && exposureSchemaOf(exposure).safeParse(exposure).error?.issues) ?? [];
  if (fault) throw new InputError(describe({ ...fault, path: ["exposure", ...fault.path] }, programme));
  checkExperience(programme);
  checkValuations(programme);
  checkCosts(programme);
  checkQuote(programme);
  programme.layers.forEach((layer, i) => {
    try {
      checkLayer(layer, programme);
      checkSlipTerms(layer, programme);
    } catch (error) {
      throw error instanceof InputError ? new InputError(`Layer ${i + 1}: ${error.message}`) : error;
    }
  });
}

const NO_PAYOUT = "indexClause needs payout, the shares of a loss that are paid in each year.";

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

/** A claim's amount and its last valuation may each have been rounded. */
export const SAME_AMOUNT = 1e-3;

function checkValuations({ valuationDates: dates, losses = [] }: Programme): void {
  refuseIf(dates?.length === 0, "valuationDates is empty. Give the day of each valuation, or leave it out.");
  dates?.slice(1).forEach((date, i) => {
    refuseIf(
      !isAYearAfter(date, dates[i]),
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

function checkCosts({ costs, costRatio, losses = [] }: Programme): void {
  refuseIf(
    costs === undefined && (costRatio !== undefined || losses.some((loss) => loss.costs)),
    'costs is missing: say how the treaty covers them, as "included", "pro-rata" or "excluded".',
  );
}

function checkLinks(name: string, links: Links | undefined, programme: Programme): void {
  refuseIf(
    links?.some(Boolean) && !hasLateClaims(programme),
    `${name} needs valuations with late claims. Leave it out.`,
  );
}

function checkQuote(programme: Programme): void {
  const { payout, indexClause } = programme;
  const { principle, loadingFactor } = loadingOf(programme);
  const { brokerage = 0, reinstatementBrokerage = 0, expenses = 0 } = programme;
  refuseIf(indexClause && !payout, NO_PAYOUT);
  checkLinks("countLinks", programme.countLinks, programme);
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
  const offers = [...OFFERS, "swing" as const].filter((member) => layer[member] !== undefined);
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

/** Of a member that is an object or a word, the fault within the object, if that is what was given. */
function withinUnion(issue: core.$ZodIssue): core.$ZodIssue {
  const inner = issue.code === "invalid_union" ? issue.errors.at(0)?.at(0) : undefined;
  return inner && inner.code !== "invalid_type" ? { ...inner, path: [...issue.path, ...inner.path] } : issue;
}

function checkSlipTerms(layer: ProgrammeLayer, programme: Programme): void {
  const { payout, volume, expenses = 0, reinstatementBrokerage = 0 } = programme;
  const { swing, brokerage = programme.brokerage ?? 0, commission = 0, noClaimsBonus = 0 } = layer;
  const clause = clauseOf(programme, layer);
  refuseIf(clause && !payout, NO_PAYOUT);
  refuseIf(clause && clause.rate === undefined, "its indexClause has no rate, and nor has the programme. Give one.");
  payoutOf(programme, layer);
  refuseIf(
    brokerage + expenses + commission + noClaimsBonus >= 1 || reinstatementBrokerage + expenses + commission > 1,
    "brokerage, expenses, commission and noClaimsBonus take the whole premium. Lower them.",
  );
  checkLinks("links", layer.links, programme);
  if (!swing) return;
  refuseIf(!volume, "swing needs volume, the premium income. Give it.");
  refuseIf(
    !(swing.maximum > 0 && swing.maximum >= swing.minimum),
    "the maximum of its swing must be above 0, and at least the minimum.",
  );
  refuseIf(
    hasPaidReinstatements(treatyOf(layer)),
    "a swing follows the losses already, so it takes no paid reinstatements. Make them free, or drop the swing.",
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
          ? `Layer ${path[1] + 1}: ${[member, ...path.slice(3).filter((key) => typeof key === "string")].join(".")}`
          : `${whole}: ${member} ${whole === "years" && Number.isInteger(year) ? `of ${String(year)}` : `in row ${path[1] + 1}`}`;
  if (isUnknown) return `${name} is not known, and would be ignored. Correct its spelling, or leave it out.`;
  const value = valueAt(path);
  if (value === undefined || value === null) return `${name} is missing. It must be ${issue.message}.`;
  const shown = typeof value === "number" ? ` (${show(value)})` : typeof value === "string" ? ` (${quote(value)})` : "";
  return `${name}${shown} must be ${issue.message}.`;
}
