// Reads a pasted list or a text file column by column. Univer guesses cell by cell, so that in a German list 1.500 would
// become 1.5, and it takes ten times as long.
import { parseTypedNumber, resolveTypedNumber, settleDecimalMark, type DecimalMark } from "../../cells/typed-numbers";
import type { NewCell } from "../../cells/workbook";
import { widthOf } from "../cells";
import { DATE_FORMAT, parseTypedDate, resolveTypedDate, settleDayOrder } from "../../cells/dates";
import { splitText } from "./split-text";

/** A number would lose the zeros of 007, or the last digits of a long policy number. */
const IDENTIFIER = /^\s*(0\d+|\d{16,})\s*$/;

/**
 * The cells of rows that were copied from a spreadsheet or a CSV file. Where a column does not settle its decimal mark,
 * the user's own holds, as in Excel. A date that could have the day or the month first stays text.
 */
export function readPastedTable(text: string, ownMark: DecimalMark): NewCell[][] {
  return readTable(text, ownMark).map((row) =>
    row.map((cell) => (typeof cell === "string" && cell.startsWith("=") ? { formula: cell } : cell)),
  );
}

/** A file comes from someone else, so it has no formulas, and a doubtful 1.500 stays text for the pane to ask about. */
export function readTextFile(text: string): NewCell[][] {
  return readTable(text, undefined);
}

function readTable(text: string, ownMark: DecimalMark | undefined): NewCell[][] {
  const { rows, separator } = splitText(text);
  const columns = Array.from({ length: widthOf(rows) }, (_, j) => rows.map((row) => row[j] ?? ""));
  const cells = columns.map((texts) => readColumn(texts, separator === "," ? "." : ownMark));
  return rows.map((_, i) => cells.map((column) => column[i]));
}

function readColumn(texts: readonly string[], ownMark: DecimalMark | undefined): NewCell[] {
  const mark = once(() => settleDecimalMark(texts) ?? (mixesMarks(texts) ? undefined : ownMark));
  const order = once(() => settleDayOrder(texts));
  return texts.map((text) => {
    if (text.trim() === "") return null;
    if (IDENTIFIER.test(text)) return text;
    // With a currency or a unit, an amount stays text, which the pane and the functions read.
    const number = /^[-+\d\s.,'’]+(e[-+]?\d+)?%?$/i.test(text) ? parseTypedNumber(text) : undefined;
    if (number) {
      const value = resolveTypedNumber(number, mark) ?? text;
      return text.endsWith("%") ? { value, format: "0.0#%" } : value;
    }
    const date = parseTypedDate(text);
    const serial = date && resolveTypedDate(date, order);
    return serial ? { value: serial, format: DATE_FORMAT } : text;
  });
}

/** For a column that settles no mark: whether that is because its cells disagree. */
function mixesMarks(texts: readonly string[]): boolean {
  return texts.some((text) => settleDecimalMark([text]) !== undefined);
}

function once<T>(compute: () => T): () => T {
  let result: { value: T } | undefined;
  return () => (result ??= { value: compute() }).value;
}
