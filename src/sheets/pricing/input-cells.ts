// Shaded cells, each made from its field: its label, format and default, and the tests of its two ranges.
import { DATE_FORMAT, FIRST_SERIAL_AMONG_YEARS } from "../../cells/dates";
import { rangeInWords, requirementOf, type Field } from "../../programme/fields/field";
import { TERM_FIELDS } from "../../programme/fields/fields";
import { input, type Cell } from "../builder/cell";
import { WHOLE } from "../builder/formats";
import type { Ref } from "../builder/ref";
import type { Table } from "../builder/table";
import { amountFormat, type Draft } from "./draft";
import { isOneOf } from "./formulas";
import { isAllowed, isWithin } from "./rules";

type Value = number | string | boolean | undefined;

const YES_OR_NO = ["yes", "no"];

/** The cells on which a usual range depends. A range that needs one is tested only where it is given. */
export interface Context {
  readonly cover?: Ref;
  readonly principle?: Ref;
  readonly format?: string;
}

function cellOf(
  { amount, dateShift }: Draft,
  field: Field,
  given: Value,
  all: readonly Value[],
  format?: string,
): Cell {
  const value = given ?? field.default;
  if (field.kind === "flag" || typeof value === "boolean")
    return { ...input(value === undefined ? value : value ? "yes" : "no"), choices: YES_OR_NO };
  if (field.kind === "word") return { ...input(value), choices: Object.keys(field.words ?? {}) };
  // A year that is typed where a date may stand must not show as a day of 1905.
  const isDate = field.kind === "date" || (field.kind === "time" && Number(value) >= FIRST_SERIAL_AMONG_YEARS);
  if (isDate) return input(value && Number(value) - dateShift, DATE_FORMAT);
  const formats: Partial<Record<Field["kind"], string>> = {
    amount,
    volume: amountFormat(all.map(Number)),
    number: "#,##0.0##",
    percentage: "0.0##%",
    whole: WHOLE,
    time: `[>=${FIRST_SERIAL_AMONG_YEARS}]${DATE_FORMAT};General`,
  };
  return input(value, format ?? formats[field.kind] ?? "General");
}

export function noteOf({ kind, words, note, blank }: Field): string {
  const choices = words && !("unlimited" in words) && Object.keys(words).join(", ");
  const typed =
    kind === "flag" ? "Type yes or no." : choices && `${kind === "word" ? "One" : "A number, or one"} of: ${choices}.`;
  return [note ?? typed, blank && `Blank: ${blank}.`].filter(Boolean).join(" ");
}

export function inputLine(draft: Draft, field: Field, value: Value, context: Context = {}): Ref {
  const entry = cellOf(draft, field, value, [value], context.format);
  const cell = draft.sheets.Inputs.line(field.label, entry, noteOf(field));
  testInput(draft, field.label, field.label, field, cell, entry, context);
  return cell;
}

/** The line of one of the programme's own members. */
export function termLine(draft: Draft, member: keyof typeof TERM_FIELDS, fallback?: Value, context?: Context): Ref {
  return inputLine(draft, TERM_FIELDS[member], draft.programme[member] ?? fallback, context);
}

/** A table of inputs, and what each of its rows is called in a message. */
export interface InputTable {
  readonly table: Table;
  readonly title: string;
  readonly rows: readonly string[];
}

export function layerTable(
  { sheets, programme: { layers } }: Draft,
  title: string,
  notes: readonly string[],
): InputTable {
  sheets.Inputs.section(title, ...notes);
  return { table: sheets.Inputs.layers(layers.length), title, rows: layers.map((_, i) => `layer ${i + 1}`) };
}

/** `covers` has the cover of each row's layer. */
export function inputColumn(
  draft: Draft,
  { table, title, rows }: InputTable,
  field: Field,
  values: readonly Value[],
  covers?: Ref,
): Ref {
  const entries = rows.map((_, i) => cellOf(draft, field, values[i], values));
  const column = table.column(field.label, (i) => entries[i]);
  rows.forEach((row, i) => {
    const name = `${field.label} of ${row}`;
    testInput(draft, `${title}: ${row}`, name, field, column.at(i), entries[i], { cover: covers?.at(i) });
  });
  return column;
}

/** A cell that is written blank may stay so. */
function testInput(
  draft: Draft,
  subject: string,
  name: string,
  field: Field,
  cell: Ref,
  written: Cell,
  context: Context,
) {
  const holds =
    field.blank || written.value === undefined ? `OR(${cell}="",${isAllowed(field, cell)})` : isAllowed(field, cell);
  draft.refusals.require(subject, holds, `${name} must be ${requirementOf(field, "person")}.`);
  testUsual(draft, subject, name, field, cell, context);
}

export function testUsual(
  { oddities }: Draft,
  subject: string,
  name: string,
  { kind, usual }: Field,
  cell: Ref,
  { cover, principle }: Context,
): void {
  if (!usual || (usual.isOfCover && !cover)) return;
  const conditions = [
    `ISNUMBER(${cell})`,
    ...(usual.isOfCover ? [`ISNUMBER(${cover})`, `N(${cell})>0`] : []),
    ...(usual.principles && principle ? [isOneOf(principle, usual.principles)] : []),
  ];
  const isShare = kind === "percentage" || usual.isOfCover;
  const range = rangeInWords(usual, (end) => (isShare ? `${100 * end}%` : `${end}`));
  oddities.require(
    subject,
    `IF(AND(${conditions.join()}),${isWithin(usual, usual.isOfCover ? `${cell}/${cover}` : cell)},TRUE)`,
    `${name} is usually ${range}${usual.isOfCover ? " of the cover" : ""}. Check its unit.`,
  );
}
