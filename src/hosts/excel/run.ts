import { WorkbookError } from "../../cells/workbook";
import { REFUSALS } from "../cells";

/** By `Excel.ErrorCodes`. Excel's own messages are not written for users. */
const MESSAGES: Readonly<Record<string, string>> = {
  InvalidOperationInCellEditMode: REFUSALS.editing,
  InvalidSelection: REFUSALS.noCells,
  UnsupportedSheet: REFUSALS.noCells,
  AccessDenied: "Excel does not allow this change. The workbook may be protected or read-only.",
  InactiveWorkbook: "Another workbook is in front. Click in this one, then try again.",
  MergedRangeConflict: "Merged cells are in the way. Choose other cells.",
  PivotTableRangeConflict: "A PivotTable is in the way. Choose other cells.",
};

/** `Excel.run`, with Excel's refusals as WorkbookErrors. Their `cause` is Excel's error. */
export async function run<T>(batch: (context: Excel.RequestContext) => Promise<T>): Promise<T> {
  try {
    return await Excel.run(batch);
  } catch (cause) {
    if (!(cause instanceof OfficeExtension.Error)) throw cause;
    const isPassing = cause.code === "InvalidOperationInCellEditMode" || cause.code === "InactiveWorkbook";
    throw new WorkbookError(MESSAGES[cause.code] ?? `Excel refused (${cause.code}): ${cause.message}`, {
      cause,
      isPassing,
    });
  }
}

export function hasCode(error: unknown, code: string): boolean {
  return error instanceof WorkbookError && error.cause instanceof OfficeExtension.Error && error.cause.code === code;
}

export async function findSheet(context: Excel.RequestContext, name: string): Promise<Excel.Worksheet> {
  const sheet = context.workbook.worksheets.getItemOrNullObject(name).load("name");
  await context.sync();
  if (sheet.isNullObject) throw new WorkbookError(REFUSALS.missingSheet(name));
  return sheet;
}
