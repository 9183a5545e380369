// A programme as the user has set it up in the pane: their choices, and where their tables stand. It is saved in the
// workbook, so these names and meanings are a stored format. Where a member is missing, its default holds.
import * as z from "zod/mini";
import { isLossSource, type LossSource } from "../../readers/losses/loss-list";
import type { ExposureChoices } from "../../readers/profile/read-exposure";
import { keysOf, METHODS } from "../programme";
import { exposureSchema, flag, layerSchema, list, number, oneOf, positive, record, TERMS, text } from "../schema";
import { filedSchema } from "./filed";
import { isYear } from "../../cells/years";

export const INDEXATIONS = { none: "None", rate: "Yearly inflation", yearly: "Index by year" } as const;

export const VOLUME_BASES = {
  years: "Years",
  count: "Number of losses",
  total: "Total volume",
  yearly: "Volume by year",
} as const;

export const DEVELOPMENTS = { none: "None", valuations: "From the valuations", typed: "Typed by year" } as const;

export type ByYear = Readonly<Partial<Record<number, number>>>;

const maybe = z.optional;
const year = number("a year", isYear);
const count = number("a whole number from 0", (value) => Number.isInteger(value) && value >= 0);
const byYear = z.custom<ByYear>((value) => {
  const entries = z.record(z.string(), maybe(positive)).safeParse(value).data;
  return entries !== undefined && Object.keys(entries).every((key) => isYear(Number(key)));
}, "a number above 0 for each year");

/** The members that pane settings have had from version 1. */
export const FIRST_MEMBERS = {
  source: maybe(z.custom<LossSource>(isLossSource)),
  firstYear: maybe(year),
  lastYear: maybe(year),
  treatyYear: maybe(year),
  indexation: oneOf(keysOf(INDEXATIONS)),
  indices: byYear,
  volumeBasis: oneOf(keysOf(VOLUME_BASES)),
  yearsObserved: maybe(positive),
  lossesPerYear: maybe(positive),
  volumes: byYear,
  /** Of the layers that name none. */
  method: maybe(oneOf(keysOf(METHODS))),
};

const exposureDraft = record({
  /** Where the profile, the policies or the events stand. */
  source: maybe(
    record({
      block: record({ sheet: text, row: count, column: count, rows: count, columns: count }),
      choices: z.custom<ExposureChoices>((value) => typeof value === "object" && value !== null),
      /** Whether rows added under the block belong to the table. */
      grows: flag,
    }),
  ),
  /** This and the curve serve a table that has none of its own. */
  lossRatio: maybe(positive),
  /** A Swiss Re c, or model text. */
  curve: maybe(z.union([positive, text])),
  /** Whether the table is scaled from its own premiums to the premium income of the year priced. */
  scaled: maybe(flag),
  /** A model that was given as it is, in place of a table. */
  model: maybe(exposureSchema),
});

export const draftSchema = record({
  ...TERMS,
  ...FIRST_MEMBERS,
  id: text,
  name: text,
  /** The period reaches beyond `firstYear` and `lastYear` if it must, to hold every loss. */
  wholeList: maybe(flag),
  /** An Excel serial. */
  asAt: maybe(positive),
  /** Losses by their `marksOf`. */
  excluded: maybe(list(text)),
  censored: maybe(list(text)),
  /** The premium income of the year priced, unless that is its entry in `volumes`. */
  income: maybe(positive),
  /** Each from a date, or from a year with its fraction. */
  rateChanges: maybe(
    list(record({ from: positive, change: number("between -1 and 1", (value) => Math.abs(value) < 1) })),
  ),
  premiumBasis: maybe(oneOf(["written", "earned"])),
  /** These three by year overrule what is worked out. */
  onLevels: maybe(byYear),
  developments: maybe(byYear),
  reported: maybe(byYear),
  development: maybe(oneOf(keysOf(DEVELOPMENTS))),
  tail: maybe(positive),
  zeros: maybe(oneOf(["settled", "nil"])),
  /** Whether the share of claims reported is taken from the valuations too. */
  lateClaims: maybe(flag),
  exposure: maybe(exposureDraft),
  tower: maybe(list(layerSchema).check(z.minLength(1))),
  filed: maybe(filedSchema),
});

export type Draft = Readonly<z.infer<typeof draftSchema>>;
export type ExposureDraft = Readonly<z.infer<typeof exposureDraft>>;
export type ExposureSource = NonNullable<ExposureDraft["source"]>;

export function newDraft(id: string, name: string): Draft {
  return { id, name, indexation: "none", indices: {}, volumeBasis: "years", volumes: {} };
}

/** Clears what was said about one list and would misprice another. Typed tables stay, but are not applied. */
export const FOR_ANOTHER_LIST: Partial<Draft> = {
  threshold: undefined,
  reportingThreshold: undefined,
  split: undefined,
  firstYear: undefined,
  lastYear: undefined,
  treatyYear: undefined,
  asAt: undefined,
  excluded: undefined,
  censored: undefined,
  indexation: "none",
  indexVolumes: undefined,
  volumeBasis: "years",
  yearsObserved: undefined,
  development: undefined,
  zeros: undefined,
  contagion: undefined,
  currency: undefined,
  unit: undefined,
};
