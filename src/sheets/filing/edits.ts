// What has been edited on a programme's sheets since they were written, and which of it the pane can take.
import type { CellValue } from "../../cells/workbook";
import { yearOfSerial } from "../../cells/dates";
import { fingerprint } from "../../programme/fingerprint";
import { partsOf } from "../../programme/exposure";
import { changed, subjectOf, type InputChange } from "../../programme/input-change";
import type { Programme } from "../../programme/programme";
import type { Filed } from "../../programme/draft/filed";
import { ROLES } from "../pricing/draft";
import { NO_PROBLEM, PROBLEM } from "../pricing/labels";
import { listedLosses } from "../pricing/loss-cells";
import { placeName, type Contents } from "./contents";
import { changedCells } from "./fingerprints";
import { readNotes } from "./notes";
import { readInputs, type SheetContents, type TypedInput } from "./typed-inputs";

export interface Edit {
  /** Such as "Inputs!B12". */
  readonly place: string;
  /** Present if the cell is an input. */
  readonly input?: { readonly name: string; readonly value: CellValue };
  /** Whether it is among the `changes`. */
  readonly canBeTaken: boolean;
}

export interface Edits {
  readonly cells: readonly Edit[];
  /** What brings the edited inputs into the pane. */
  readonly changes: readonly InputChange[];
  /** Why the sheets refuse their inputs. None can be taken then. */
  readonly problem?: string;
}

/** The part of the record that follows the inputs. */
export function recordInputs(
  inputs: readonly TypedInput[],
  sheets: SheetContents,
  programme: Programme,
): Omit<Filed, "sheets"> {
  const prints = inputs.map((input) => [input.name, printOf(input, sheets)] as const);
  return {
    inputs: Object.fromEntries(prints.filter(([, print]) => print !== "")),
    layers: layerKeys(programme),
    losses: lossesKey(programme),
    parts: partKeys(programme),
  };
}

export function inputsOn(sheet: Contents, inputs: readonly Pick<TypedInput, "cell">[]) {
  return inputs.map(({ cell }) => cell).filter((cell) => cell.sheet === sheet.area.sheet);
}

export function findEdits(sheets: SheetContents, filed: Filed, programme: Programme): Edits {
  const inputs = readInputs(sheets);
  const shown = sheets.Inputs?.line(PROBLEM)?.value;
  const problem = typeof shown === "string" && shown !== NO_PROBLEM ? shown : undefined;
  const toPane = translation(filed, programme);
  const cells: Edit[] = [];
  const changes: InputChange[] = [];
  let edited = programme;
  for (const input of inputs) {
    if (printOf(input, sheets) === (filed.inputs[input.name] ?? "")) continue;
    const wanted = input.changes(edited).flatMap(toPane);
    const isTyped = formulaOf(input, sheets) === null;
    // Nothing is lost with an input that the pane has already.
    if (
      isTyped &&
      wanted.length > 0 &&
      input
        .changes(programme)
        .flatMap(toPane)
        .every((change) => holds(programme, change))
    )
      continue;
    const canBeTaken = wanted.length > 0 && !problem && !wanted.every((change) => holds(programme, change));
    cells.push({ place: placeName(input.cell), input: { name: input.name, value: input.cell.value }, canBeTaken });
    if (!canBeTaken) continue;
    changes.push(...wanted);
    edited = wanted.filter(({ of }) => of === "programme").reduce(changed, edited);
  }
  for (const role of ROLES) {
    const [sheet, record] = [sheets[role], filed.sheets.find((each) => each.role === role)];
    if (!sheet || !record) continue;
    for (const address of changedCells(sheet, record, inputsOn(sheet, [...inputs, ...readNotes(sheets.Decision)]))) {
      cells.push({ place: `${sheet.area.sheet}!${address}`, canBeTaken: false });
    }
  }
  return { cells, changes, problem };
}

function formulaOf({ cell }: TypedInput, sheets: SheetContents): string | null {
  const sheet = Object.values(sheets).find(({ area }) => area.sheet === cell.sheet);
  return sheet?.area.formulas[cell.row][cell.column] ?? null;
}

function printOf(input: TypedInput, sheets: SheetContents): string {
  const content = formulaOf(input, sheets) ?? input.cell.value;
  return content === null ? "" : fingerprint(content);
}

function layerKeys({ layers }: Programme): string[] {
  return layers.map(({ cover, deductible }) => `${cover} xs ${deductible}`);
}

/** Filed sheets hold this key, so it goes by the calendar year of a date as it always has. */
function lossesKey(programme: Programme): string {
  const yearOf = (day: number | undefined) => day && yearOfSerial(day);
  return fingerprint(
    listedLosses(programme).map(({ amount, year, date, policyDate }) => [amount, year ?? yearOf(date ?? policyDate)]),
  );
}

function partKeys({ exposure }: Programme): string[] {
  return partsOf(exposure).map((part) => ("table" in part ? fingerprint(part.table) : "model"));
}

/** The pane may have gained, lost or moved layers, years and losses since. A change to one that is gone is dropped. */
function translation(filed: Filed, programme: Programme): (change: InputChange) => InputChange[] {
  const keys = layerKeys(programme);
  const hasSameLosses = filed.losses === lossesKey(programme);
  const layerNow = (then: number) => {
    const isInPlace = keys.length === filed.layers.length && !filed.layers.includes(keys[then]);
    return keys[then] === filed.layers[then] || isInPlace ? then : keys.indexOf(filed.layers[then]);
  };
  return (change) => {
    switch (change.of) {
      case "programme":
        return [change];
      case "year":
        return programme.years?.some(({ year }) => year === change.year) ? [change] : [];
      case "layer": {
        const layer = layerNow(change.layer);
        return layer >= 0 && layer < keys.length ? [{ ...change, layer }] : [];
      }
      case "loss":
        return hasSameLosses ? [change] : [];
      case "exposure":
        return programme.exposure ? [change] : [];
      case "part": {
        const [now, then = ["unknown"]] = [partKeys(programme), filed.parts];
        const isInPlace = now[change.part] === then[change.part] || (now.length === 1 && then.length === 1);
        const part = isInPlace ? change.part : now.indexOf(then[change.part]);
        const subject = partsOf(programme.exposure)[part] as object | undefined;
        const isOfModel = change.member === "frequency" || change.member === "severity";
        return subject && (isOfModel || change.member in subject) ? [{ ...change, part }] : [];
      }
    }
  };
}

function holds(programme: Programme, change: InputChange): boolean {
  const value = (subjectOf(programme, change) as Record<string, unknown> | undefined)?.[change.member];
  const held = value === Infinity ? "unlimited" : change.of === "loss" ? (value ?? false) : value;
  return fingerprint(held) === fingerprint(change.value);
}
