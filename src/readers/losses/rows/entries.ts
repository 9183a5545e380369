// Reads the amount of each row of a strand, and tells why a row has none.
import type { Combine } from "../choices";
import type { Reason } from "../reading";
import { AmountReader, type Unread } from "./amount-reader";
import type { Findings, Position } from "../findings";
import type { Cell, Row } from "../../table/grid";
import { readLabel } from "../../table/labels";
import { rowLooks, type RowLook } from "./standing";
import type { Strand } from "../columns/strands";
import { yearIn } from "../../table/times";

export interface Entry extends Position, RowLook {
  amount: number;
  /** Whether a blank row, a caption or a header stands above it. */
  readonly afterGap: boolean;
  /** From its own row, or from the caption or header above it. */
  year?: number;
  date?: number;
  currency?: string;
}

export function readEntries(findings: Findings, strand: Strand): Entry[] {
  const { table, amounts, combine } = strand;
  const reader = new AmountReader(findings, strand);
  const lookOf = rowLooks(strand);
  const columns = amounts.map(({ index }) => index);
  const yearColumn = strand.others.find(({ content }) => content === "years")?.index;
  const entries: Entry[] = [];
  let afterGap = true;
  let captionYear: number | undefined;
  let labelAbove: RowLook["label"];
  for (const row of table.rows) {
    if (table.starts.has(row)) [afterGap, captionYear] = [true, table.starts.get(row)];
    const cells = findings.grid.rows[row];
    const used = usedColumns(cells, columns, combine);
    const amount = used.length > 0 ? reader.sum(row, used) : undefined;
    const look = lookOf(cells);
    if (typeof amount === "number") {
      const { standing, label = labelAbove } = look;
      const year = (yearColumn === undefined ? undefined : yearIn(cells[yearColumn])) ?? captionYear;
      entries.push({
        row,
        column: used[0],
        amount,
        standing,
        label,
        afterGap,
        year,
        date: undefined,
        currency: reader.currency,
      });
      afterGap = false;
      labelAbove = undefined;
      continue;
    }
    const given = cells.filter((cell) => cell !== null);
    const year = given.length === 1 && !look.label ? yearOfCaption(given[0]) : undefined;
    const text = amount && typeof cells[amount.column] === "string" ? String(cells[amount.column]) : "";
    const ownLabel = text ? readLabel(text) : undefined;
    const isClaim = !year && isIncompleteClaim(look, given);
    const reason = findings.isHidden(row)
      ? "hidden"
      : year
        ? "heading or note"
        : whyUnread(amount, look.label ?? ownLabel, isClaim, text);
    if (amount) findings.leaveOut(amount, reason);
    else if (combine === "each") afterGap ||= !isClaim;
    else if (isClaim) findings.leaveOut({ row, column: columns[0] }, reason);
    else findings.leaveOutRow(row, reason);
    afterGap ||= !isClaim && reason !== "error" && reason !== "not a number";
    captionYear = year ?? captionYear;
    // In a single column, "Total" stands above its figure.
    labelAbove = ownLabel?.strength === "plain" ? { ...ownLabel, strength: "loose", displacesKey: false } : undefined;
  }
  reader.report();
  return entries;
}

function usedColumns(cells: Row, columns: readonly number[], combine: Combine): readonly number[] {
  if (columns.length === 1 && cells[columns[0]] !== null) return columns;
  const filled = columns.filter((column) => cells[column] !== null);
  return combine === "last" ? filled.slice(-1) : filled;
}

function isIncompleteClaim({ standing, label }: RowLook, given: readonly Cell[]): boolean {
  if (label?.strength === "plain") return false;
  if (standing === "identified") return given.length > 1 || !/\s/.test(String(given[0]));
  return standing === "named" && given.length > 1;
}

function whyUnread(
  unread: Unread | undefined,
  label: ReturnType<typeof readLabel>,
  isClaim: boolean,
  text: string,
): Reason {
  if (!unread) return isClaim ? "no amount" : "heading or note";
  if (isClaim) return unread.reason;
  if (label?.strength === "plain") return label.kind;
  // "tbc" and "1,2OO,000" stand for losses; a sentence is a note.
  const isSentence = text.split(/\s+/).filter((word) => /\p{L}{2}/u.test(word)).length > 3;
  return isSentence || /^[*†]/.test(text) ? "heading or note" : unread.reason;
}

/** 2019, "Losses 2019", but not "As at 31.12.2019". */
function yearOfCaption(cell: Cell): number | undefined {
  if (typeof cell !== "string") return yearIn(cell);
  const [, before, year] = /^([\p{L} .:]{0,30})(\d{4})(?:\/\d\d)?[\p{L} :]{0,30}$/u.exec(cell) ?? [];
  return year && !/\b(?:as|at|per|stand|au)\b/i.test(before) ? yearIn(year) : undefined;
}
