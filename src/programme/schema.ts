// The shape of a programme, made from the table of fields. A message completes "… must be".
import * as z from "zod/mini";
import type { Severity } from "../core/severity/severity";
import type { ExposureTable } from "../readers/profile/read-exposure";
import { accepts, requirementOf, type Field } from "./fields/field";
import {
  CLAUSE_FIELDS,
  EXPOSURE_FIELDS,
  LAYER_FIELDS,
  LINK_FIELD,
  LOSS_FIELDS,
  PAYOUT_FIELD,
  RATE_CHANGE_FIELDS,
  RATE_FIELD,
  SWING_FIELDS,
  TERM_FIELDS,
  VALUATION_DATE_FIELD,
  YEAR_FIELDS,
} from "./fields/fields";
import type { ExperienceYear, IndexClause, Loss, Programme, ProgrammeLayer, RateChange, Swing } from "./programme";

export const oneOf = <const Word extends string>(words: readonly Word[]) =>
  z.enum(words, `one of: ${words.join(", ")}`);
export const list = <Entry extends z.ZodMiniType>(entry: Entry) => z.readonly(z.array(entry, "a list"));
export const record = <Shape extends z.core.$ZodLooseShape>(shape: Shape) => z.strictObject(shape, "an object");
export const text = z.string("text");
export const flag = z.boolean("true or false");
const maybe = z.optional;

export function valueOf<Value = number>(field: Field): z.ZodMiniType<Value> {
  return z.custom<Value>((value) => accepts(field, value), requirementOf(field, "program"));
}

type Shape<Of> = {
  [Key in keyof Of]-?: undefined extends Of[Key]
    ? z.ZodMiniOptional<z.ZodMiniType<NonNullable<Of[Key]>>>
    : z.ZodMiniType<Of[Key]>;
};

/** The schema of each member of `Of` that has one of these fields. */
function shapeOf<Of>() {
  return <Key extends keyof Of>(fields: Readonly<Record<Key, Field>>) =>
    Object.fromEntries(
      Object.entries<Field>(fields).map(([key, field]) => [
        key,
        field.isRequired ? valueOf(field) : maybe(valueOf(field)),
      ]),
    ) as Shape<Pick<Of, Key>>;
}

const links = maybe(list(z.nullable(valueOf(LINK_FIELD))));
const clauseSchema = record(shapeOf<IndexClause>()(CLAUSE_FIELDS));

export const layerSchema = record({
  ...shapeOf<ProgrammeLayer>()(LAYER_FIELDS),
  rates: maybe(list(valueOf(RATE_FIELD))),
  swing: maybe(record(shapeOf<Swing>()(SWING_FIELDS))),
  indexClause: maybe(z.union([z.partial(clauseSchema), z.literal("none")], 'an index clause, or "none"')),
  otherTerms: maybe(list(text)),
  links,
});

/** The members that are no list of years, losses or layers, and no exposure. */
export const TERMS = {
  ...shapeOf<Programme>()(TERM_FIELDS),
  rateChanges: maybe(list(record(shapeOf<RateChange>()(RATE_CHANGE_FIELDS)))),
  payout: maybe(list(valueOf(PAYOUT_FIELD))),
  indexClause: maybe(clauseSchema),
  countLinks: links,
};

const isAmountOrNull = (value: unknown) => value === null || accepts(LOSS_FIELDS.amount, value);

/** Its exposure has one of several shapes, which `exposureSchemaOf` tells apart. */
export const programmeSchema = record({
  ...TERMS,
  years: maybe(list(record(shapeOf<ExperienceYear>()(YEAR_FIELDS)))),
  losses: maybe(
    list(
      record({
        ...shapeOf<Loss>()(LOSS_FIELDS),
        valuations: maybe(
          z.custom<Loss["valuations"]>(
            (value) => Array.isArray(value) && value.every(isAmountOrNull),
            "a list of amounts from 0, with null where there is none",
          ),
        ),
      }),
    ),
  ),
  valuationDates: maybe(list(valueOf(VALUATION_DATE_FIELD))),
  exposure: maybe(z.custom<Programme["exposure"]>(isRecord, "an object")),
  layers: list(layerSchema).check(z.minLength(1, "a list of at least one layer")),
  openQuestions: maybe(list(text)),
}) satisfies z.ZodMiniType<Programme>;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

const isSeverity = (value: unknown) => typeof value === "string" || (isRecord(value) && "survival" in value);

/** The lists that each kind of table must have, and those that it may. */
const TABLE_LISTS: Readonly<Record<ExposureTable["kind"], readonly [string[], string[]]>> = {
  profile: [
    ["sumsInsured", "premiums"],
    ["lossRatios", "curves"],
  ],
  policies: [
    ["limits", "premiums"],
    ["lossRatios", "curves", "attachments", "shares", "values"],
  ],
  events: [
    ["rates", "means"],
    ["sds", "exposures"],
  ],
};

function tableSchema(table: unknown) {
  const kind = oneOf(Object.keys(TABLE_LISTS));
  const given = isRecord(table) ? kind.safeParse(table.kind).data : undefined;
  if (!given) return z.object({ kind }, "a table, as readExposure gives it");
  const [needed, optional] = TABLE_LISTS[given as ExposureTable["kind"]];
  // One test for a whole list: an event table may have a million entries, and is checked at every change in the pane.
  const numbers = (name: string) => {
    const isEntry = (entry: unknown) => typeof entry === "number" || (name === "limits" && entry === "unlimited");
    return z.custom((value) => Array.isArray(value) && value.every(isEntry), "a list of numbers");
  };
  return record({
    kind,
    ...Object.fromEntries(needed.map((name) => [name, numbers(name)])),
    ...Object.fromEntries(optional.map((name) => [name, maybe(numbers(name))])),
  });
}

function partShape(part: unknown) {
  const { frequency, lossRatio, curve } = EXPOSURE_FIELDS;
  if (!isRecord(part) || !("table" in part))
    return {
      name: maybe(text),
      frequency: valueOf(frequency),
      severity: z.custom<string | Severity>(isSeverity, "model text"),
      isOfEvents: maybe(flag),
    };
  return {
    name: maybe(text),
    table: tableSchema(part.table),
    lossRatio: maybe(valueOf(lossRatio)),
    curve: maybe(
      z.custom((value) => accepts(curve, value) || isSeverity(value), "a Swiss Re c above 0, or model text"),
    ),
  };
}

/** The schema of the shape that this exposure is meant to have. A union could not say which member is at fault. */
export function exposureSchemaOf(exposure: object): z.ZodMiniType {
  const volume = maybe(valueOf(EXPOSURE_FIELDS.volume));
  if (!("parts" in exposure)) return record({ ...partShape(exposure), volume });
  const [first, ...rest] = Array.isArray(exposure.parts) ? exposure.parts.map((part) => record(partShape(part))) : [];
  return record({ volume, parts: first ? z.tuple([first, ...rest]) : z.never("a list of at least one part") });
}
