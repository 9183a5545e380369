// Shaded cells, each with the test that it holds what its field asks for.
import { input } from "../builder/cell";
import type { Ref } from "../builder/ref";
import type { Table } from "../builder/table";
import type { Draft } from "./draft";
import type { Field } from "./fields";

type Value = number | string | undefined;

/** A cell that is written blank may stay so. */
export function inputLine(draft: Draft, field: Field, value: Value): Ref {
  const note = [field.note, field.blank && `Blank: ${field.blank}.`].filter(Boolean).join(" ");
  const cell = draft.sheets.Inputs.line(field.label, input(value, field.format ?? draft.amount), note);
  requireRule(draft, field.label, field.label, field, cell, value);
  return cell;
}

/** A table of inputs, and what each of its rows is called in a message. */
export interface InputTable {
  readonly table: Table;
  readonly title: string;
  readonly rows: readonly string[];
}

export function inputColumn(
  draft: Draft,
  { table, title, rows }: InputTable,
  field: Field,
  values: readonly Value[],
): Ref {
  const column = table.inputs(field.label, values, field.format ?? draft.amount);
  rows.forEach((row, i) => {
    requireRule(draft, `${title}: ${row}`, `${field.label} of ${row}`, field, column.at(i), values[i]);
  });
  return column;
}

export function requireRule(
  draft: Draft,
  subject: string,
  name: string,
  field: Field,
  cell: Ref,
  written: Value,
): void {
  const { rule, blank } = field;
  const holds = blank || written === undefined ? `OR(${cell}="",${rule.holds(cell)})` : rule.holds(cell);
  draft.refusals.require(subject, holds, `${name} must be ${rule.requirement}.`);
}
