// A programme as the user has set it up in the pane: their choices, and where their tables stand. It is saved in the
// workbook, so these names and meanings are a stored format. Where a member is missing, its default holds.
import * as z from "zod/mini";
import { serialOf } from "../../cells/dates";
import { FIRST_YEAR, isYear, LAST_YEAR } from "../../cells/years";
import type { FactorChoices } from "../../readers/development/read-factors";
import { isLossSource, type LossSource } from "../../readers/losses/loss-list";
import type { ExposureChoices } from "../../readers/profile/read-exposure";
import type { TowerChoices } from "../../readers/tower/read-tower";
import type { YearsChoices } from "../../readers/years/read-years";
import { fileSchema } from "../decision/file";
import type { Field } from "../fields/field";
import { CLAUSE_FIELDS, EXPOSURE_FIELDS, POSITIVE, TERM_FIELDS } from "../fields/fields";
import { keysOf, METHODS } from "../programme";
import { flag, isRecord, layerSchema, list, oneOf, record, TERMS, text, valueOf } from "../schema";
import { filedSchema } from "./filed";

export const INDEXATIONS = { none: "None", rate: "Yearly inflation", yearly: "Index by year" } as const;

export const VOLUME_BASES = {
  years: "Years",
  count: "Number of losses",
  total: "Total volume",
  yearly: "Volume by year",
} as const;

export const DEVELOPMENTS = { none: "None", valuations: "From the valuations", typed: "Typed by year" } as const;

export type ByYear = Readonly<Partial<Record<number, number>>>;

/** With the heading of each column by its letter, so that the choices can follow columns that move. */
export type ListSource = LossSource & { readonly headings?: Readonly<Record<string, string>> };

const yearField = (label: string) =>
  ({ label, kind: "whole", allowed: { from: FIRST_YEAR, upTo: LAST_YEAR } }) as const;

/** The members of a programme that a draft has in another form. */
const IN_ANOTHER_FORM = { name: true, year: true, inception: true, volume: true, index: true } as const;

/** The members that a draft holds just as a programme has them. */
export const DRAFT_TERMS = z.omit(z.object(TERMS), IN_ANOTHER_FORM).shape;

/** Those of a programme, and those that only a draft has. */
export const DRAFT_FIELDS = {
  ...TERM_FIELDS,
  firstYear: yearField("First year"),
  lastYear: yearField("Last year"),
  treatyYear: yearField(TERM_FIELDS.year.label),
  yearsObserved: { label: "Years observed", kind: "number", allowed: POSITIVE },
  lossesPerYear: { label: "Losses a year", kind: "number", allowed: POSITIVE },
} as const satisfies Record<string, Field>;

const maybe = z.optional;
const positive = valueOf(TERM_FIELDS.unit);
const count = z.int().check(z.minimum(0));
const byYear = z.custom<ByYear>((value) => {
  const entries = z.record(z.string(), maybe(positive)).safeParse(value).data;
  return entries !== undefined && Object.keys(entries).every((key) => isYear(Number(key)));
}, "a number above 0 for each year");
const tower = list(layerSchema).check(z.minLength(1));

/** The members that pane settings have had from version 1. */
export const FIRST_MEMBERS = {
  source: maybe(z.custom<ListSource>(isLossSource)),
  firstYear: maybe(valueOf(DRAFT_FIELDS.firstYear)),
  lastYear: maybe(valueOf(DRAFT_FIELDS.lastYear)),
  treatyYear: maybe(valueOf(DRAFT_FIELDS.treatyYear)),
  indexation: oneOf(keysOf(INDEXATIONS)),
  indices: byYear,
  volumeBasis: oneOf(keysOf(VOLUME_BASES)),
  yearsObserved: maybe(valueOf(DRAFT_FIELDS.yearsObserved)),
  lossesPerYear: maybe(valueOf(DRAFT_FIELDS.lossesPerYear)),
  volumes: byYear,
  /** Of the layers that name none. */
  method: maybe(oneOf(keysOf(METHODS))),
  tower: maybe(tower),
};

/** Where a table stands, and the user's answers to its reader. */
const tableSource = <Choices>() =>
  record({
    block: record({ sheet: text, row: count, column: count, rows: count, columns: count }),
    choices: z.custom<Choices>(isRecord),
    /** Whether rows added under the block belong to the table. */
    grows: flag,
    /** By the letter of their column. With these, the choices follow columns that move. */
    headings: maybe(z.record(z.string(), text)),
  });

export const partSchema = record({
  /** Where the profile, the policies or the events stand. */
  source: maybe(tableSource<ExposureChoices>()),
  /** This and the curve serve a table that has none of its own. */
  lossRatio: maybe(positive),
  /** A Swiss Re c, or model text. */
  curve: maybe(z.union([positive, text])),
  /** A model that was given as it is, in place of a table. */
  model: maybe(record({ frequency: valueOf(EXPOSURE_FIELDS.frequency), severity: text, isOfEvents: maybe(flag) })),
});

const exposureDraft = record({
  parts: list(partSchema).check(z.minLength(1)),
  /** Whether it stands for the premiums of its tables. */
  scaled: maybe(flag),
  /** The premium income that it stands for, if the user has said. */
  volume: maybe(positive),
});

const readYear = record({
  year: z.int(),
  volume: maybe(z.number()),
  index: maybe(z.number()),
  rateChange: maybe(z.number()),
});

/** What a slip says of the whole treaty. */
const slipFacts = z.pick(record(TERMS), { inception: true, basis: true, costs: true, volume: true });

const readFactors = record({
  factors: list(record({ year: maybe(z.int()), months: maybe(z.number()), factor: positive })).check(z.minLength(1)),
  develops: oneOf(["layer", "claims"]),
});

export const draftSchema = record({
  ...DRAFT_TERMS,
  ...FIRST_MEMBERS,
  // Settings 2 took any of these above 0. A programme says what is wrong with them.
  asAt: maybe(positive),
  tail: maybe(positive),
  id: text,
  name: text,
  /** The day on which treaty years start. With `treatyYear` it is the inception. */
  anniversary: maybe(
    record({ month: z.int(), day: z.int() }).check(
      z.refine(({ month, day }) => serialOf(2000, month, day) !== undefined),
    ),
  ),
  /** For risks attaching: whether the list's dates are those on which the policies started. */
  datesArePolicies: maybe(flag),
  /** The period reaches beyond `firstYear` and `lastYear` if it must, to hold every loss. */
  wholeList: maybe(flag),
  /** Losses by their `marksOf`. */
  excluded: maybe(list(text)),
  censored: maybe(list(text)),
  /** If they are, the premium income is the entry of the year priced in `volumes`. Otherwise it is `income`. */
  volumesArePremium: maybe(flag),
  income: maybe(positive),
  /** These three by year overrule what is worked out. */
  onLevels: maybe(byYear),
  developments: maybe(byYear),
  reported: maybe(byYear),
  development: maybe(oneOf(keysOf(DEVELOPMENTS))),
  /** Set where release 0.2.0 priced it with late claims, until the user has seen the corrected price. */
  isCorrected: maybe(flag),
  /** For the layers' own index clauses, while the programme has no clause to give them its rate. */
  indexGrowth: maybe(valueOf(CLAUSE_FIELDS.rate)),
  exposure: maybe(exposureDraft),
  /** The tables whose figures the user may type over, each with what it said when it was last taken. */
  slip: maybe(
    record({
      source: tableSource<TowerChoices>(),
      read: tower,
      facts: maybe(slipFacts),
      expiringRates: maybe(list(z.nullable(z.number()))),
    }),
  ),
  factorsTable: maybe(record({ source: tableSource<FactorChoices>(), read: readFactors })),
  yearsTable: maybe(record({ source: tableSource<YearsChoices>(), read: list(readYear), hasSplitYears: maybe(flag) })),
  /** The host's id of each sheet that holds a table, by its name. It finds the sheet again once it is renamed. */
  sheetIds: maybe(z.record(z.string(), text)),
  /** The topics of the questions that the user has answered with "it is right as it is". */
  confirmed: maybe(list(text)),
  /** In a copy for next year: by topic, the fingerprints of what it took over and has not been confirmed since. */
  old: maybe(z.record(z.string(), list(text))),
  file: maybe(fileSchema),
  filed: maybe(filedSchema),
});

export type Draft = Readonly<z.infer<typeof draftSchema>>;
export type SlipFacts = Readonly<z.infer<typeof slipFacts>>;
export type ExposureDraft = Readonly<z.infer<typeof exposureDraft>>;
export type PartDraft = Readonly<z.infer<typeof partSchema>>;
export type TableSource<Choices = object> = Readonly<z.infer<ReturnType<typeof tableSource<Choices>>>>;

/** It names its method, since a draft that names none is from an earlier release, and keeps `poisson-pareto`. */
export function newDraft(id: string, name: string): Draft {
  return { id, name, indexation: "none", indices: {}, volumeBasis: "years", volumes: {}, method: "smooth-pareto" };
}

/** Clears what was said about one list and would misprice another. Typed tables stay, but are not applied. */
export const FOR_ANOTHER_LIST: Partial<Draft> = {
  threshold: undefined,
  smoothFrom: undefined,
  reportingThreshold: undefined,
  split: undefined,
  firstYear: undefined,
  lastYear: undefined,
  treatyYear: undefined,
  asAt: undefined,
  datesArePolicies: undefined,
  excluded: undefined,
  censored: undefined,
  indexation: "none",
  indexVolumes: undefined,
  volumeBasis: "years",
  yearsObserved: undefined,
  development: undefined,
  zeros: undefined,
  countLinks: undefined,
  costRatio: undefined,
  contagion: undefined,
  currency: undefined,
  unit: undefined,
  confirmed: undefined,
};
