// Excel's own id of a sheet can change when the file is opened again, and can then be another sheet's. So the sheets
// that the add-in adds carry one of their own, in a custom property.
import type { SheetTab } from "../../cells/workbook";
import { run } from "./run";

/** Saved in users' workbooks: it must not change. Its value is the id, a space and the sheet's first name. */
const MARK_KEY = "xl-pricer-sheet";

/** Gives a sheet a new id, with the next sync. */
export function mark(sheet: Excel.Worksheet, name: string): string {
  const id = crypto.getRandomValues(new Uint32Array(3)).join("-");
  sheet.customProperties.add(MARK_KEY, `${id} ${name}`);
  return id;
}

export function listSheets(): Promise<SheetTab[]> {
  return run(async (context) => {
    const sheets = context.workbook.worksheets.load(["id", "name"]);
    await context.sync();
    const properties = sheets.items.map((sheet) => sheet.customProperties.getItemOrNullObject(MARK_KEY).load("value"));
    await context.sync();
    const marks = properties.map((property) => (property.isNullObject ? undefined : property.value));
    return Array.from(sheets.items, ({ id, name }, i) => {
      const own = marks[i]?.split(" ")[0];
      // A user's copy of a sheet has its mark too. Only the first name then tells which is the original.
      const isOriginal = marks[i] === `${own} ${name}` || marks.filter((each) => each === marks[i]).length === 1;
      return { id: own !== undefined && isOriginal ? own : id, name };
    });
  });
}
