import type { FUniver } from "@univerjs/core/facade";
import { readPastedTable } from "./pasted-table";
import type { SandboxWorkbook } from "./workbook";

/** Takes over the pasting of several rows from other programs. Single rows and Univer's own copies are left to it. */
export function takeOverPaste(api: FUniver, workbook: SandboxWorkbook, onFailure: (error: Error) => void): void {
  const paste = async (text: string) => {
    const cells = readPastedTable(text, (0.5).toLocaleString(workbook.locale).includes(",") ? "," : ".");
    const range = workbook.book.getActiveRange();
    if (!range) return;
    const place = { sheet: range.getSheetName(), row: range.getRow(), column: range.getColumn() };
    await workbook.write(place, cells);
    await workbook.select({ ...place, rows: cells.length, columns: cells[0].length });
    api.fireEvent(api.Event.ClipboardPasted, { workbook: workbook.book, worksheet: workbook.book.getActiveSheet() });
  };
  const listener = (event: ClipboardEvent) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const isOwnCopy = event.clipboardData?.getData("text/html").includes("data-copy-id");
    const isTyping = workbook.book.isCellEditing() || event.target instanceof HTMLInputElement;
    if (isOwnCopy || isTyping || !text.trim().includes("\n")) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    paste(text).catch(onFailure);
  };
  addEventListener("paste", listener, { capture: true });
}
