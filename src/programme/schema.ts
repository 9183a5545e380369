// The shape of a programme, and the range of each of its numbers. A message completes "… must be".
import * as z from "zod/mini";
import { LINES_OF_BUSINESS } from "../core/pareto/market-alphas";
import { HIGHEST_RATE } from "../core/treaty/treaty";
import { ALPHA_CHOICES, keysOf, METHODS, PRINCIPLES, type Programme } from "./programme";

export const number = (requirement: string, holds: (value: number) => boolean) =>
  z.number(requirement).check(z.refine(holds, requirement));
export const oneOf = <const Word extends string>(words: readonly Word[]) =>
  z.enum(words, `one of: ${words.join(", ")}`);
const orUnlimited = (requirement: string, holds: (value: number) => boolean) =>
  z.custom<number | "unlimited">(
    (value) => value === "unlimited" || value === Infinity || (typeof value === "number" && holds(value)),
    `${requirement}, or "unlimited"`,
  );
export const list = <Entry extends z.ZodMiniType>(entry: Entry) => z.readonly(z.array(entry, "a list"));
export const record = <Shape extends z.core.$ZodLooseShape>(shape: Shape) => z.strictObject(shape, "an object");
const maybe = z.optional;

export const text = z.string("text");
export const flag = z.boolean("true or false");
export const positive = number("a number above 0", (value) => value > 0);
const nonNegative = number("a number, 0 or more", (value) => value >= 0);
const year = number("a whole number", Number.isInteger);
const limit = orUnlimited("a number above 0", (value) => value > 0);
const fraction = number("from 0 to 1 (100%)", (value) => value >= 0 && value <= 1);
/** No interest or claims inflation has been 100% a year in a priced treaty, but 3 typed for 3% would be taken so. */
const yearlyRate = number("above -1 and below 1: enter 3% as 0.03", (value) => Math.abs(value) < 1);

/** A share is above 1 where known claims are expected to fall, but 80 typed for 80% must not pass. */
export const HIGHEST_REPORTED = 2;

export const layerSchema = record({
  cover: limit,
  deductible: nonNegative,
  aad: maybe(nonNegative),
  aal: maybe(limit),
  reinstatements: maybe(orUnlimited("a whole number from 0", (value) => Number.isInteger(value) && value >= 0)),
  rates: maybe(list(number("from 0 to 10 (1000%): enter 100% as 1", (value) => value >= 0 && value <= HIGHEST_RATE))),
  method: maybe(oneOf(keysOf(METHODS))),
  weight: maybe(fraction),
  offered: maybe(positive),
  share: maybe(number("above 0 and at most 1 (100%)", (value) => value > 0 && value <= 1)),
});

/** The members that the pane stores just as a programme has them. */
export const TERMS = {
  currency: maybe(text),
  unit: maybe(positive),
  inflation: maybe(number("above -1: enter 3% as 0.03", (value) => value > -1)),
  indexVolumes: maybe(flag),
  pastVolume: maybe(positive),
  targetVolume: maybe(positive),
  reportingThreshold: maybe(positive),
  threshold: maybe(positive),
  alpha: maybe(
    z.union(
      [positive, oneOf(keysOf(ALPHA_CHOICES))],
      `a number above 0, or one of: ${keysOf(ALPHA_CHOICES).join(", ")}`,
    ),
  ),
  line: maybe(oneOf(LINES_OF_BUSINESS)),
  alphaMin: maybe(positive),
  alphaMax: maybe(positive),
  priorMean: maybe(positive),
  priorSd: maybe(positive),
  split: maybe(positive),
  priorCv: maybe(positive),
  tailCv: maybe(positive),
  contagion: maybe(nonNegative),
  payout: maybe(list(fraction)),
  riskFree: maybe(yearlyRate),
  indexClause: maybe(
    record({
      rate: yearlyRate,
      clause: maybe(oneOf(["full", "franchise", "severe"])),
      margin: maybe(nonNegative),
      basis: maybe(oneOf(["european", "london"])),
    }),
  ),
  principle: maybe(oneOf(keysOf(PRINCIPLES))),
  loadingFactor: maybe(nonNegative),
  brokerage: maybe(fraction),
  reinstatementBrokerage: maybe(fraction),
  expenses: maybe(fraction),
};

export const exposureSchema = record({ frequency: nonNegative, severity: text });

export const programmeSchema = record({
  ...TERMS,
  name: maybe(text),
  year: maybe(year),
  volume: maybe(positive),
  index: maybe(positive),
  years: maybe(
    list(
      record({
        year,
        volume: positive,
        index: maybe(positive),
        onLevel: maybe(positive),
        development: maybe(positive),
        reported: maybe(
          number("above 0 and at most 2: enter 80% as 0.8", (value) => value > 0 && value <= HIGHEST_REPORTED),
        ),
      }),
    ),
  ),
  losses: maybe(
    list(
      record({
        amount: nonNegative,
        year: maybe(year),
        date: maybe(positive),
        excluded: maybe(flag),
        censored: maybe(flag),
        claim: maybe(text),
      }),
    ),
  ),
  exposure: maybe(exposureSchema),
  layers: list(layerSchema).check(z.minLength(1, "a list of at least one layer")),
}) satisfies z.ZodMiniType<Programme>;
