// Writes a programme's sheets, holds them against the pane, and copies them as values.
import { freeSheetName } from "../../cells/address";
import { today } from "../../cells/dates";
import { WorkbookError, type ReadOptions, type Workbook } from "../../cells/workbook";
import type { File } from "../../programme/decision/file";
import type { Filed } from "../../programme/draft/filed";
import type { LossList } from "../../readers/losses/loss-list";
import { ROLES, type Role } from "../pricing/draft";
import { FORMULAS_NOTE } from "../pricing/labels";
import { originOf } from "../pricing/loss-cells";
import { columnWidths, layOutPricing, rolesOf, type Pricing } from "../pricing/pricing-sheets";
import { findDifferences } from "./agreement";
import { Contents } from "./contents";
import { findEdits, inputsOn, recordInputs, type Edits } from "./edits";
import { takeFingerprints } from "./fingerprints";
import { printsOf, readNotes, withNotes, writeFindings } from "./notes";
import { readOwnSheets, type OwnSheets } from "./own-sheets";
import { readInputs, type SheetContents } from "./typed-inputs";

export interface Filing extends Pricing {
  readonly workbook: Workbook;
  /** `programme.losses` is in the order of its losses. */
  readonly list?: LossList;
  readonly filed: Filed | undefined;
  /** The file comes back with what was typed into it on the sheet. */
  readonly onFiled: (filed: Filed | undefined, file: File | undefined) => void;
}

/**
 * Writes the sheets, in place of those that the programme has. If they have been edited, it writes nothing and gives the
 * edits instead, unless those are just the ones that the user has agreed to lose.
 */
export async function fileSheets(filing: Filing, options: ReadOptions, givenUp?: Edits): Promise<string | Edits> {
  const { workbook, programme, list, filed } = filing;
  const origin = await originOf(workbook, list, programme, options);
  const own = await readOwnSheets(workbook, filed, options);
  const edits = filed && findEdits(own.contents, filed, programme);
  if (edits?.cells.length && JSON.stringify(edits.cells) !== JSON.stringify(givenUp?.cells)) return edits;

  const roles = ROLES.filter((role) => rolesOf(programme).includes(role) || own.tabs[role]);
  const names = await namesFor(filing, own);
  const file = withNotes(filing.file ?? {}, readNotes(own.contents.Decision, filing.rating), filed);
  const sheets = layOutPricing({ ...filing, file }, origin, (role) => names[role], {
    date: today(),
    version: workbook.version,
  });
  const built = roles.map((role) => ({ ...sheets[role].build(columnWidths(role, filing)), gridlines: false }));
  options.signal?.throwIfAborted();

  // From here on there is no cancelling: sheets without their record would never be updated.
  const isNew = roles.every((role) => !own.tabs[role]);
  const lacking = roles.filter((role) => !own.tabs[role]);
  const added =
    lacking.length > 0
      ? await workbook.addSheets(isNew ? built : lacking.map((role) => ({ name: names[role], cells: [] })))
      : [];
  if (!isNew) await workbook.replaceSheets(built);
  const contents: SheetContents = {};
  const read = async (role: Role) => (contents[role] = new Contents(await workbook.readSheet(names[role])));
  for (const role of roles) await read(role);
  if (contents.Quote && contents.Decision && (await writeFindings(workbook, contents.Quote, contents.Decision)))
    for (const role of ["Quote", "Decision"] as const) await read(role);
  const [inputs, notes] = [readInputs(contents), readNotes(contents.Decision)];
  const records = roles.flatMap((role) => {
    const [sheet, { spills }] = [contents[role], sheets[role]];
    const id = own.tabs[role]?.id ?? added[lacking.indexOf(role)];
    return sheet
      ? { role, id, spills, ...takeFingerprints(sheet, spills, inputsOn(sheet, [...inputs, ...notes])) }
      : [];
  });
  const record = recordInputs(inputs, contents, programme);
  const isEmpty = Object.keys(file).length === 0;
  filing.onFiled(
    { sheets: records, ...record, inputs: { ...record.inputs, ...printsOf(notes) } },
    isEmpty ? undefined : file,
  );

  const done = `${isNew ? "Added" : "Updated"} the sheet “${names.Quote}” and its workings`;
  const differences = findDifferences(contents, filing);
  if (differences.length > 0) {
    throw new WorkbookError(
      `${done}, but they differ from the pane in ${inBrief(differences)}. ` +
        "Check that calculation is automatic and has finished before you rely on them.",
    );
  }
  return `${done}. ${programme.losses?.length && !origin.own ? origin.note : ""}`.trim();
}

/** Nothing if all the programme's sheets are gone, and else what differs between them and the pane. */
export async function compareSheets(
  filing: Omit<Filing, "onFiled">,
  options?: ReadOptions,
): Promise<string[] | undefined> {
  const { workbook, filed } = filing;
  const ids = new Set((await workbook.sheets()).map(({ id }) => id));
  if (!filed?.sheets.some(({ id }) => ids.has(id))) return undefined;
  return findDifferences((await readOwnSheets(workbook, filed, options, ["Quote", "Workings"])).contents, filing);
}

export async function copyAsValues(
  { workbook, filed }: Pick<Filing, "workbook" | "filed">,
  options: ReadOptions,
): Promise<string> {
  const { tabs, contents } = await readOwnSheets(workbook, filed, options);
  const taken = await workbook.sheetNames();
  const copies = Object.values(tabs).map(({ name: sheet }) => {
    const name = freeSheetName(withEnding(sheet, "values"), taken);
    taken.push(name);
    return { sheet, name };
  });
  if (copies.length === 0) throw new WorkbookError("The programme's sheets have been deleted. Write them again first.");
  options.signal?.throwIfAborted();
  await workbook.copyAsValues(copies);
  const note = contents.Quote?.line(FORMULAS_NOTE);
  if (note) {
    const text = `Values only, as they stood on ${today()}: nothing here recalculates.`;
    await workbook.write({ sheet: copies[0].name, row: note.row, column: note.column - 1 }, [
      [{ value: text, style: "note" }],
    ]);
  }
  return `Added the sheet “${copies[0].name}” and its workings, which need no add-in.`;
}

export function inBrief(texts: readonly string[]): string {
  return texts.slice(0, 2).join(", ") + (texts.length > 2 ? ` and ${texts.length - 2} more` : "");
}

/** A sheet keeps the name that it has. */
async function namesFor({ workbook, programme }: Filing, { tabs }: OwnSheets): Promise<Record<Role, string>> {
  const taken = await workbook.sheetNames();
  // Excel allows none of these in a name, and no apostrophe at its start.
  const start = (programme.name ?? "")
    .replace(/[\\/?*[\]:\s]+/g, " ")
    .replace(/^[' ]+/, "")
    .trim();
  const nameOf = (role: Role) => {
    const name = tabs[role]?.name ?? freeSheetName(start ? withEnding(start, role.toLowerCase()) : role, taken);
    taken.push(name);
    return name;
  };
  return Object.fromEntries(ROLES.map((role) => [role, nameOf(role)])) as Record<Role, string>;
}

/** Excel allows 31 characters, and a number may have to follow. */
const LONGEST_NAME = 28;

function withEnding(start: string, ending: string): string {
  const cut = start.slice(0, LONGEST_NAME - ending.length - 1).replace(/[\ud800-\udbff]$/, "");
  return `${cut.trimEnd()} ${ending}`;
}
