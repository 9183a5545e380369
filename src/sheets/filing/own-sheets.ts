// A programme's own sheets in the workbook, whatever they are called by now.
import type { ReadOptions, SheetTab, Workbook } from "../../cells/workbook";
import type { Filed } from "../../programme/draft/filed";
import { ROLES, type Role } from "../pricing/draft";
import { TITLES, VERSION_LINE } from "../pricing/labels";
import { Contents } from "./contents";
import type { SheetContents } from "./typed-inputs";

export interface OwnSheets {
  readonly tabs: Partial<Record<Role, SheetTab>>;
  readonly contents: SheetContents;
}

/** A label that each of them has. */
const LANDMARKS: Readonly<Record<Role, string>> = { ...TITLES, Quote: VERSION_LINE };

/**
 * A sheet that was deleted is missing, and so is one that has lost its landmark: the user has put it to another use, or
 * the host has given a deleted sheet's id to a new one.
 */
export async function readOwnSheets(
  workbook: Workbook,
  filed: Filed | undefined,
  options?: ReadOptions,
  roles: readonly Role[] = ROLES,
): Promise<OwnSheets> {
  const all = await workbook.sheets();
  const own: OwnSheets = { tabs: {}, contents: {} };
  for (const role of roles) {
    const tab = all.find(({ id }) => filed?.sheets.some((sheet) => sheet.role === role && sheet.id === id));
    if (!tab) continue;
    const contents = new Contents(await workbook.readSheet(tab.name, options));
    if (contents.line(LANDMARKS[role])) [own.tabs[role], own.contents[role]] = [tab, contents];
  }
  return own;
}
