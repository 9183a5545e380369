// The shaded cells of written sheets as they now stand, and what each stands for in a programme.
import type { CellValue } from "../../cells/workbook";
import { attempt, orNothing } from "../../core/outcome";
import { Cells } from "../../functions/worksheet/cells";
import { readOnlyModel } from "../../functions/worksheet/models";
import { keysOf, type InputChange, type Programme } from "../../programme/programme";
import type { Role } from "../pricing/draft";
import {
  CLAUSE_FIELDS,
  EXPOSURE_FIELDS,
  LAYER_FIELDS,
  LOSS_MARKS,
  PAYOUT_FIELD,
  rateField,
  TERM_FIELDS,
  YEAR_FIELDS,
} from "../pricing/fields";
import type { Contents, Found } from "./contents";

export type SheetContents = Partial<Record<Role, Contents>>;

export interface TypedInput {
  /** For people to read, and unique: "Cover of layer 2". */
  readonly name: string;
  readonly cell: Found;
  /** What would give a programme this input. Layers and losses count as on the sheets. */
  changes(programme: Programme): InputChange[];
}

export function readInputs({ Inputs: inputs, "As-if losses": losses }: SheetContents): TypedInput[] {
  return [
    ...(inputs ? [...terms(inputs), ...parts(inputs), ...years(inputs), ...layers(inputs)] : []),
    ...(losses ? marks(losses) : []),
  ];
}

/** Formulas take words in any case. */
function plain(value: CellValue): unknown {
  return typeof value === "string" ? value.toLowerCase() : (value ?? undefined);
}

function terms(sheet: Contents): TypedInput[] {
  const change = (member: keyof typeof TERM_FIELDS): InputChange => {
    const value = plain(sheet.line(TERM_FIELDS[member].label)?.value ?? null);
    return { of: "programme", member, value: member === "indexVolumes" && value ? value === "yes" : value };
  };
  return keysOf(TERM_FIELDS).flatMap((member) => {
    const name = TERM_FIELDS[member].label;
    const cell = sheet.line(name);
    // The pane would give another principle its own default factor, and the sheet has not.
    const changes = () => [change(member), ...(member === "principle" ? [change("loadingFactor")] : [])];
    return cell ? { name, cell, changes } : [];
  });
}

/** The inputs of which a member has several. */
function parts(sheet: Contents): TypedInput[] {
  const ofObject = (member: "indexClause" | "exposure", part: string, value: unknown) => (programme: Programme) =>
    programme[member] ? [{ of: "programme", member, value: { ...programme[member], [part]: value } } as const] : [];
  const line = (member: "indexClause" | "exposure", part: string, name: string) => {
    const cell = sheet.line(name);
    return cell ? { name, cell, changes: ofObject(member, part, plain(cell.value)) } : [];
  };
  const { frequency, severity } = EXPOSURE_FIELDS;
  const texts = sheet.lines(severity.label);
  const range = texts.map(({ value }) => [value]);
  const text = orNothing(attempt(() => readOnlyModel(Cells.of(severity.label, range), (whole) => whole)));
  const shares = sheet.column(PAYOUT_FIELD.label);
  return [
    ...keysOf(CLAUSE_FIELDS).flatMap((part) => line("indexClause", part, CLAUSE_FIELDS[part].label)),
    ...[line("exposure", "frequency", frequency.label)].flat(),
    ...texts.map((cell, i) => ({
      name: i === 0 ? severity.label : `${severity.label}, part ${i + 1}`,
      cell,
      changes: ofObject("exposure", "severity", text),
    })),
    ...shares.map((cell, i) => ({
      name: `${PAYOUT_FIELD.label} in year ${i + 1}`,
      cell,
      changes: (): InputChange[] => [{ of: "programme", member: "payout", value: shares.map(({ value }) => value) }],
    })),
  ];
}

/** The cells of a column whose rows are labelled by a number, or by a word and a number. */
function numbered(sheet: Contents, heading: string): { readonly cell: Found; readonly number: number }[] {
  return sheet.column(heading).flatMap((cell) => {
    const number = Number(typeof cell.label === "string" ? cell.label.replace(/^Layer /, "") : cell.label);
    return Number.isInteger(number) ? { cell, number } : [];
  });
}

function years(sheet: Contents): TypedInput[] {
  return keysOf(YEAR_FIELDS).flatMap((member) =>
    numbered(sheet, YEAR_FIELDS[member].label).map(({ cell, number: year }) => ({
      name: `${YEAR_FIELDS[member].label} of ${year}`,
      cell,
      changes: (): InputChange[] => [{ of: "year", year, member, value: plain(cell.value) }],
    })),
  );
}

function layers(sheet: Contents): TypedInput[] {
  const rateLabels: string[] = [];
  for (let j = 0; sheet.column(rateField(j).label).length > 0; j++) rateLabels.push(rateField(j).label);
  const ratesOf = (layer: number) => {
    const cells = rateLabels.flatMap((label) => numbered(sheet, label).filter(({ number }) => number === layer + 1));
    const rates = cells.flatMap(({ cell }) => cell.value ?? []);
    return { of: "layer", layer, member: "rates", value: rates.length > 0 ? rates : undefined } as const;
  };
  const column = (label: string, changes: (layer: number, value: unknown) => InputChange[]) =>
    numbered(sheet, label).map(({ cell, number }) => ({
      name: `${label} of layer ${number}`,
      cell,
      changes: () => changes(number - 1, plain(cell.value)),
    }));
  return [
    ...keysOf(LAYER_FIELDS).flatMap((member) =>
      column(LAYER_FIELDS[member].label, (layer, value) => [{ of: "layer", layer, member, value }]),
    ),
    ...rateLabels.flatMap((label) => column(label, (layer) => [ratesOf(layer)])),
  ];
}

function marks(sheet: Contents): TypedInput[] {
  return keysOf(LOSS_MARKS).flatMap((member) =>
    numbered(sheet, LOSS_MARKS[member]).map(({ cell, number }) => ({
      name: `${LOSS_MARKS[member]} mark of loss ${number}`,
      cell,
      changes: (): InputChange[] => [{ of: "loss", loss: number - 1, member, value: plain(cell.value) === "yes" }],
    })),
  );
}
