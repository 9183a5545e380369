// The shaded cells of written sheets as they now stand, and what each stands for in a programme.
import { FIRST_SERIAL_AMONG_YEARS } from "../../cells/dates";
import type { CellValue } from "../../cells/workbook";
import { attempt, orNothing } from "../../core/outcome";
import { Cells } from "../../functions/worksheet/cells";
import { readOnlyModel } from "../../functions/worksheet/models";
import { MOST_PARTS } from "../../programme/draft/exposure";
import type { Field } from "../../programme/fields/field";
import {
  CLAUSE_FIELDS,
  EXPOSURE_FIELDS,
  LAYER_FIELDS,
  LOSS_FIELDS,
  OWN_CLAUSE_FIELDS,
  PAYOUT_FIELD,
  RATE_CHANGE_FIELDS,
  SWING_FIELDS,
  TERM_FIELDS,
  YEAR_FIELDS,
} from "../../programme/fields/fields";
import { withoutLastBlanks } from "../../programme/late-claims";
import type { InputChange } from "../../programme/input-change";
import { keysOf, type Programme } from "../../programme/programme";
import type { Role } from "../pricing/draft";
import { linkLabels, ofPart, rateLabel } from "../pricing/labels";
import type { Contents, Found } from "./contents";

export type SheetContents = Partial<Record<Role, Contents>>;

export interface TypedInput {
  /** For people to read, and unique: "Cover of layer 2". */
  readonly name: string;
  readonly cell: Found;
  /** What would give a programme this input. Layers and losses count as on the sheets. */
  changes(programme: Programme): InputChange[];
}

export function readInputs({
  Inputs: inputs,
  "As-if losses": losses,
  Triangles: triangles,
}: SheetContents): TypedInput[] {
  return [
    ...(inputs
      ? [terms, clause, exposure, payout, years, rateChanges, layers, slipTerms].flatMap((read) => read(inputs))
      : []),
    ...(losses ? marks(losses) : []),
    ...(triangles ? links(triangles) : []),
  ];
}

/** A cell's value as a programme has it. Formulas take words in any case. */
function plain(sheet: Contents, { kind }: Field, value: CellValue | undefined): unknown {
  if (typeof value === "string") return kind === "flag" ? value.toLowerCase() === "yes" : value.toLowerCase();
  const isDate = kind === "date" || (kind === "time" && Number(value) >= FIRST_SERIAL_AMONG_YEARS);
  return typeof value === "number" && isDate ? Math.floor(value) + sheet.dateShift : (value ?? undefined);
}

function terms(sheet: Contents): TypedInput[] {
  const change = (member: keyof typeof TERM_FIELDS): InputChange => {
    const field = TERM_FIELDS[member];
    return { of: "programme", member, value: plain(sheet, field, sheet.line(field.label)?.value) };
  };
  return keysOf(TERM_FIELDS).flatMap((member) => {
    const name = TERM_FIELDS[member].label;
    const cell = sheet.line(name);
    // The pane would give another principle its own default factor, and the sheet has not.
    const changes = () => [change(member), ...(member === "principle" ? [change("loadingFactor")] : [])];
    return cell ? { name, cell, changes } : [];
  });
}

function clause(sheet: Contents): TypedInput[] {
  return Object.entries(CLAUSE_FIELDS).flatMap(([member, field]) => {
    const cell = sheet.line(field.label);
    const changes = ({ indexClause }: Programme): InputChange[] =>
      indexClause
        ? [
            {
              of: "programme",
              member: "indexClause",
              value: { ...indexClause, [member]: plain(sheet, field, cell?.value) },
            },
          ]
        : [];
    return cell ? { name: field.label, cell, changes } : [];
  });
}

function exposure(sheet: Contents): TypedInput[] {
  const { volume, ...fields } = EXPOSURE_FIELDS;
  const standsFor = sheet.line(volume.label);
  const ofVolume: InputChange = { of: "exposure", member: "volume", value: plain(sheet, volume, standsFor?.value) };
  const inputsOf = (place: number | undefined): TypedInput[] => {
    const cellsOf = (member: keyof typeof fields) => {
      const label = ofPart(fields[member].label, place);
      return member === "severity" || member === "curve" ? sheet.lines(label) : [sheet.line(label) ?? []].flat();
    };
    const change = (member: keyof typeof fields): InputChange => {
      const range = cellsOf(member).map(({ value }) => [value]);
      const text = () => orNothing(attempt(() => readOnlyModel(Cells.of(member, range), (whole) => whole)));
      return {
        of: "part",
        part: place ?? 0,
        member,
        value: typeof range[0]?.[0] === "string" ? text() : range[0]?.[0],
      };
    };
    // A model is taken whole. Where the sheet does not say what it stands for, it is that of the year priced.
    const model = () => [change("frequency"), change("severity"), ...(standsFor ? [] : [ofVolume])];
    return keysOf(fields).flatMap((member) =>
      cellsOf(member).map((cell, i) => ({
        name: ofPart(fields[member].label, place) + (i === 0 ? "" : `, part ${i + 1}`),
        cell,
        changes: member === "frequency" || member === "severity" ? model : () => [change(member)],
      })),
    );
  };
  const places = [undefined, ...Array.from({ length: MOST_PARTS }, (_, i) => i)];
  return [
    ...(standsFor ? [{ name: volume.label, cell: standsFor, changes: () => [ofVolume] }] : []),
    ...places.flatMap(inputsOf),
  ];
}

function payout(sheet: Contents): TypedInput[] {
  const shares = sheet.column(PAYOUT_FIELD.label);
  return shares.map((cell, i) => ({
    name: `${PAYOUT_FIELD.label} in year ${i + 1}`,
    cell,
    changes: (): InputChange[] => [{ of: "programme", member: "payout", value: shares.map(({ value }) => value) }],
  }));
}

function rateChanges(sheet: Contents): TypedInput[] {
  const { date, change } = RATE_CHANGE_FIELDS;
  const [dates, sizes] = [sheet.column(date.label), sheet.column(change.label)];
  const all = dates.flatMap(({ value }, i) =>
    value === null ? [] : { date: plain(sheet, date, value), change: sizes[i]?.value },
  );
  const changes = (): InputChange[] => [
    { of: "programme", member: "rateChanges", value: all.length > 0 ? all : undefined },
  ];
  return [
    ...dates.map((cell, i) => ({ name: `Date of rate change ${i + 1}`, cell, changes })),
    ...sizes.map((cell, i) => ({ name: `Rate change ${i + 1}`, cell, changes })),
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
  // Sheets that have no tail of their own, from an earlier release, have it in each year's factor.
  const hasTail = sheet.line(TERM_FIELDS.tail.label) !== undefined;
  return keysOf(YEAR_FIELDS).flatMap((member) =>
    numbered(sheet, YEAR_FIELDS[member].label).map(({ cell, number: year }) => ({
      name: `${YEAR_FIELDS[member].label} of ${year}`,
      cell,
      changes: ({ tail = 1 }: Programme): InputChange[] => {
        const value = plain(sheet, YEAR_FIELDS[member], cell.value);
        const holdsTail = member === "development" && !hasTail && typeof value === "number";
        return [{ of: "year", year, member, value: holdsTail ? value / tail : value }];
      },
    })),
  );
}

function layers(sheet: Contents): TypedInput[] {
  const rateLabels: string[] = [];
  for (let j = 0; sheet.column(rateLabel(j)).length > 0; j++) rateLabels.push(rateLabel(j));
  const ratesOf = (layer: number) => {
    const cells = rateLabels.flatMap((label) => numbered(sheet, label).filter(({ number }) => number === layer + 1));
    const rates = cells.flatMap(({ cell }) => cell.value ?? []);
    return { of: "layer", layer, member: "rates", value: rates.length > 0 ? rates : undefined } as const;
  };
  const column = (label: string, changes: (layer: number, value: CellValue) => InputChange[]) =>
    numbered(sheet, label).map(({ cell, number }) => ({
      name: `${label} of layer ${number}`,
      cell,
      changes: () => changes(number - 1, cell.value),
    }));
  return [
    ...keysOf(LAYER_FIELDS).flatMap((member) =>
      column(LAYER_FIELDS[member].label, (layer, value) => [
        { of: "layer", layer, member, value: plain(sheet, LAYER_FIELDS[member], value) },
      ]),
    ),
    ...rateLabels.flatMap((label) => column(label, (layer) => [ratesOf(layer)])),
  ];
}

/** A layer's swing and its own clause are each taken whole. */
function slipTerms(sheet: Contents): TypedInput[] {
  type Row = Record<string, unknown>;
  const table = (
    member: "swing" | "indexClause",
    fields: Readonly<Record<string, Field>>,
    of: (row: Row) => unknown,
  ) => {
    const cells = Object.entries(fields).flatMap(([key, field]) =>
      numbered(sheet, field.label).map((found) => ({ ...found, key, field })),
    );
    return cells.map(({ cell, number, field }) => ({
      name: `${field.label} of layer ${number}`,
      cell,
      changes: (): InputChange[] => {
        const filled = cells.filter((other) => other.number === number && other.cell.value !== null);
        const row = Object.fromEntries(filled.map((each) => [each.key, plain(sheet, each.field, each.cell.value)]));
        return [{ of: "layer", layer: number - 1, member, value: of(row) }];
      },
    }));
  };
  return [
    ...table("swing", SWING_FIELDS, (row) => (row.maximum === undefined ? undefined : row)),
    ...table("indexClause", OWN_CLAUSE_FIELDS, (row) => (row.clause === "none" ? "none" : row.clause && row)),
  ];
}

function links(sheet: Contents): TypedInput[] {
  const inputsOf = (layer: number | undefined): TypedInput[] => {
    const { computed, selected } = linkLabels(layer);
    const cells = sheet.across(selected, sheet.across(computed).length);
    const value = withoutLastBlanks(cells.map((cell) => cell.value));
    const change: InputChange =
      layer === undefined
        ? { of: "programme", member: "countLinks", value }
        : { of: "layer", layer, member: "links", value };
    return cells.map((cell, age) => ({ name: `${selected}, from age ${age + 1}`, cell, changes: () => [change] }));
  };
  const inputs = inputsOf(undefined);
  for (let layer = 0; sheet.line(linkLabels(layer).computed); layer++) inputs.push(...inputsOf(layer));
  return inputs;
}

function marks(sheet: Contents): TypedInput[] {
  return (["excluded", "censored"] as const).flatMap((member) =>
    numbered(sheet, LOSS_FIELDS[member].label).map(({ cell, number }) => ({
      name: `${LOSS_FIELDS[member].label} mark of loss ${number}`,
      cell,
      changes: (): InputChange[] => [
        { of: "loss", loss: number - 1, member, value: plain(sheet, LOSS_FIELDS[member], cell.value) === true },
      ],
    })),
  );
}
