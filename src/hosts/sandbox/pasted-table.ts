// Reads a pasted list column by column. Univer guesses cell by cell, so that in a German list 1.500 would become 1.5,
// and it takes ten times as long.
import { parseTypedNumber, resolveTypedNumber, settleDecimalMark, type DecimalMark } from "../../cells/typed-numbers";
import type { NewCell } from "../../cells/workbook";
import { widthOf } from "../cells";
import { parseTypedDate, resolveTypedDate, settleDayOrder } from "../../cells/dates";

/**
 * The cells of rows that were copied from a spreadsheet or a CSV file. Where a column does not settle its decimal mark,
 * the user's own holds, as in Excel. A date that could have the day or the month first stays text.
 */
export function readPastedTable(text: string, ownMark: DecimalMark): NewCell[][] {
  const rows = splitTable(text.replace(/\r\n?/g, "\n").replace(/\n$/, ""));
  const columns = Array.from({ length: widthOf(rows) }, (_, j) => rows.map((row) => row[j] ?? ""));
  const cells = columns.map((texts) => readColumn(texts, ownMark));
  return rows.map((_, i) => cells.map((column) => column[i]));
}

/** A comma or a semicolon parts the columns only under a heading that has it, and only if it does so in every row. */
function splitTable(text: string): string[][] {
  if (!text.includes("\t")) {
    for (const separator of [";", ","]) {
      const rows = split(text, separator);
      const [first] = rows;
      const isHeading = separator === ";" || first.every((field) => /^\p{L}/u.test(field) && !/\d$/.test(field));
      const fits = (row: string[]) => row.length === first.length || row.join("") === "";
      if (first.length > 1 && isHeading && !text.startsWith("=") && rows.every(fits)) return rows;
    }
  }
  return split(text, "\t");
}

/** A field in quotes may hold separators, line breaks and doubled quotes. */
function split(text: string, separator: string): string[][] {
  const field = new RegExp(`(?:"((?:[^"]|"")*)"|([^${separator}\\n]*))(${separator}|\\n|$)`, "gy");
  const rows: string[][] = [[]];
  for (const [, quoted, plain, end] of text.matchAll(field)) {
    rows[rows.length - 1].push(quoted?.replaceAll('""', '"') ?? plain);
    if (end === "") break;
    if (end === "\n") rows.push([]);
  }
  return rows;
}

function readColumn(texts: readonly string[], ownMark: DecimalMark): NewCell[] {
  const mark = once(() => settleDecimalMark(texts) ?? (mixesMarks(texts) ? undefined : ownMark));
  const order = once(() => settleDayOrder(texts));
  return texts.map((text) => {
    if (text.trim() === "") return null;
    if (text.startsWith("=")) return { formula: text };
    // With a currency or a unit, an amount stays text, which the pane and the functions read.
    const number = /^[-+\d\s.,'’]+(e[-+]?\d+)?%?$/i.test(text) ? parseTypedNumber(text) : undefined;
    if (number) {
      const value = resolveTypedNumber(number, mark) ?? text;
      return text.endsWith("%") ? { value, format: "0.0#%" } : value;
    }
    const date = parseTypedDate(text);
    const serial = date && resolveTypedDate(date, order);
    return serial ? { value: serial, format: "yyyy-mm-dd" } : text;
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
