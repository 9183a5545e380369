// A .csv or .xlsx file as new sheets. It is read in the page, and goes nowhere.
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { freeSheetName } from "../../cells/address";
import { DATE_FORMAT, serialOfTime } from "../../cells/dates";
import { WorkbookError, type NewCell, type NewSheet } from "../../cells/workbook";
import { MOST_CELLS_READ, widthOf } from "../cells";
import { readTextFile } from "./pasted-table";

export interface OpenedFile {
  readonly sheets: readonly NewSheet[];
  /** What the user should know about how it was read. */
  readonly note?: string;
}

const ZIP = [0x50, 0x4b, 3, 4];
/** The container of an .xls file, and of any workbook with a password. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];
/** In characters: room for a date or an amount, and no more than a description needs to be recognised. */
const [LEAST_WIDTH, MOST_WIDTH] = [12, 30];
const WIDTH_SAMPLE_ROWS = 50;

/** The sheets get names that are not among `taken`. Rejects with a `WorkbookError` that says what to do. */
export async function sheetsOfFile(name: string, bytes: Uint8Array, taken: readonly string[]): Promise<OpenedFile> {
  const { sheets, note } = startsWith(bytes, ZIP) ? await readXlsx(name, bytes) : readText(name, bytes);
  const size = sheets.reduce((sum, { cells }) => sum + cells.length * widthOf(cells), 0);
  if (size > MOST_CELLS_READ) {
    throw new WorkbookError(`${name} has more than five million cells. Save only the columns that you need.`);
  }
  if (sheets.every(({ cells }) => cells.every((row) => row.every((cell) => cell === null)))) {
    throw new WorkbookError(`${name} is empty.`);
  }
  const names = [...taken];
  const named = sheets.map(({ name: wanted, cells }) => {
    const free = freeSheetName(wanted.replace(/[\\/?*:[\]]|^'|'$/g, " ").trim() || "Sheet", names);
    names.push(free);
    return { name: free, cells, columnWidths: widthsFor(cells) };
  });
  return { sheets: named, note };
}

function startsWith(bytes: Uint8Array, signature: readonly number[]): boolean {
  return signature.every((byte, i) => bytes[i] === byte);
}

async function readXlsx(name: string, bytes: Uint8Array): Promise<OpenedFile> {
  try {
    const parts = unzipSync(bytes, { filter: (part) => /\.(xml|rels)$/.test(part.name) });
    let hidesRows = false;
    for (const part of Object.keys(parts).filter((path) => path.includes("worksheets/"))) {
      const xml = strFromU8(parts[part]);
      hidesRows ||= /<(\w+:)?row [^>]*hidden="(1|true)"/.test(xml);
      // The library would make a blank of an error cell, and a loss would go missing unseen.
      parts[part] = strToU8(xml.replace(/(<(?:\w+:)?c [^>]*\bt=)"e"/g, '$1"str"'));
    }
    // Uncompressed, since it would inflate large parts in a worker, which the page's policy forbids.
    const found = await readWorkbook(zipSync(parts, { level: 0 }).buffer, { trim: false });
    return {
      sheets: found.map(({ sheet, data }) => ({ name: sheet, cells: data.map((row) => row.map(toCell)) })),
      note: `Formulas came as their values.${hidesRows ? " Rows that were hidden or filtered out are shown, and count." : ""}`,
    };
  } catch (cause) {
    throw new WorkbookError(`${name} is damaged, or is no .xlsx workbook. Save it again as .xlsx or .csv.`, { cause });
  }
}

function toCell(value: unknown): NewCell {
  if (typeof value !== "object" || value === null) return value ?? null;
  // The library rounds down to the millisecond, which can fall short of midnight.
  const time = Math.round((value as Date).getTime() / 1000) * 1000;
  return { value: serialOfTime(time), format: DATE_FORMAT };
}

function readText(name: string, bytes: Uint8Array): OpenedFile {
  if (startsWith(bytes, COMPOUND_FILE)) {
    throw new WorkbookError(`${name} is an old .xls workbook, or has a password. Save it as .xlsx without one.`);
  }
  const { text, note } = decode(bytes);
  if (text.includes("\0") || text.startsWith("%PDF")) {
    throw new WorkbookError(`${name} is neither a .csv file nor an .xlsx workbook. Save it as one of those.`);
  }
  return { sheets: [{ name: name.replace(/\.\w+$/, ""), cells: readTextFile(text) }], note };
}

function decode(bytes: Uint8Array): { text: string; note?: string } {
  // Without a byte-order mark, UTF-16 shows in the empty half of its first character.
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) {
    return { text: new TextDecoder("utf-16le").decode(bytes) };
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) {
    return { text: new TextDecoder("utf-16be").decode(bytes) };
  }
  try {
    return { text: new TextDecoder("utf-8", { fatal: true }).decode(bytes) };
  } catch {
    const note = "It was read as Western European text. If letters look wrong, save it as CSV UTF-8.";
    return { text: new TextDecoder("windows-1252").decode(bytes), note };
  }
}

function widthsFor(cells: NewSheet["cells"]): number[] {
  // A title stands alone in its row, and runs on into the next cells.
  const rows = cells.slice(0, WIDTH_SAMPLE_ROWS).filter((row) => row.filter((cell) => cell !== null).length > 1);
  return Array.from({ length: widthOf(rows) }, (_, j) => {
    const lengths = rows.map(({ [j]: cell }) => (typeof cell === "string" ? cell.length + 1 : 0));
    return Math.min(Math.max(LEAST_WIDTH, ...lengths), MOST_WIDTH);
  });
}
