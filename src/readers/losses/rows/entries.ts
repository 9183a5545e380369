// Reads the amount of each row of a strand, and tells why a row has none.
import { roughNumber, tidy } from "../../table/amounts";
import { textOf, type Cell, type Row } from "../../table/grid";
import { readLabel } from "../../table/labels";
import { yearIn } from "../../table/times";
import { unitIn } from "../../table/words";
import { isPart, mayHoldLosses } from "../columns/proposal";
import { valuationsAmong, type Strand } from "../columns/strands";
import type { Findings, Position } from "../findings";
import { captionYear } from "../outline/captions";
import type { Reason } from "../reading";
import { AmountReader, type Unread } from "./amount-reader";
import { rowLooks, type RowLook } from "./standing";
import { isLineOfFigures } from "./unread";

/** A claim's amount in each year of valuation. */
export type History = Map<number, number>;

export interface Entry extends Position, RowLook {
  amount: number;
  /** The row in which its claim first appears. */
  place: number;
  /** Whether a blank row, a caption or a header stands above it. */
  readonly afterGap: boolean;
  /** From its own row, or from the caption or header above it. */
  year?: number;
  date?: number;
  currency?: string;
  claim?: string;
  history?: History;
  statedYear?: number;
  policyDate?: number;
  limit?: number;
  costs?: number;
}

/** Brings an entry to another unit. */
export function rescale(entry: Entry, factor: number): void {
  entry.amount = tidy(entry.amount * factor);
  entry.limit &&= tidy(entry.limit * factor);
  entry.costs &&= tidy(entry.costs * factor);
  for (const [year, amount] of entry.history ?? []) entry.history?.set(year, tidy(amount * factor));
}

export function readEntries(findings: Findings, strand: Strand): Entry[] {
  const { table, amounts, combine } = strand;
  const reader = new AmountReader(findings, strand);
  const lookOf = rowLooks(strand);
  const columnsOf = columnsToRead(findings, strand);
  const yearColumn = strand.others.find(({ content }) => content === "years")?.index;
  const first = strand.others.find(({ content }) => content !== "nothing");
  const nameColumn = first?.content === "text" ? first.index : undefined;
  const entries: Entry[] = [];
  let afterGap = true;
  let yearAbove: number | undefined;
  let labelAbove: RowLook["label"];
  for (const row of table.rows) {
    if (table.starts.has(row)) [afterGap, yearAbove] = [true, table.starts.get(row)];
    const cells = findings.grid.rows[row];
    const columns = columnsOf(row);
    const read = reader.sum(row, columns);
    // A bare year among the amounts may be a loss, and is judged with them.
    const caption = typeof read !== "number" || (yearIn(read) && cells.some(isText)) ? captionYear(cells) : undefined;
    const amount = caption && typeof read === "number" ? undefined : read;
    const look = lookOf(cells);
    if (typeof amount === "number") {
      const { standing, label = labelAbove } = look;
      // A pivot table puts a year among the names, on the row of its subtotal.
      if (nameColumn !== undefined) yearAbove = yearIn(cells[nameColumn]) ?? yearAbove;
      const year = (yearColumn === undefined ? undefined : yearIn(cells[yearColumn])) ?? yearAbove;
      const column = columns.find((index) => cells[index] !== null) ?? columns[0];
      const { currency } = reader;
      entries.push({
        row,
        column,
        amount,
        place: row,
        standing,
        label,
        afterGap,
        year,
        date: undefined,
        currency,
        claim: undefined,
        history: undefined,
      });
      afterGap = false;
      labelAbove = undefined;
      continue;
    }
    const text = amount?.reason === "not a number" ? textOf(findings.grid.rows[amount.row][amount.column]) : "";
    const ownLabel = text ? readLabel(text) : undefined;
    const isClaim =
      !caption &&
      isIncompleteClaim(
        look,
        cells.filter((cell) => cell !== null),
      );
    const reason = findings.isHidden(row)
      ? "hidden"
      : caption
        ? "heading or note"
        : whyUnread(amount, look.label ?? ownLabel, isClaim, text);
    const at = amount ?? { row, column: isClaim ? amounts[0].index : cells.findIndex((cell) => cell !== null) };
    if (amount || (combine !== "each" && at.column >= 0)) findings.leaveOut(at, reason);
    if (!caption && hidesLoss(strand, cells, reason, text, isClaim || entries.length > 0)) findings.unread.push(at);
    afterGap ||= !isClaim && reason !== "error" && reason !== "not a number";
    yearAbove = caption ?? yearAbove;
    // In a single column, "Total" stands above its figure.
    labelAbove = ownLabel?.strength === "plain" ? { ...ownLabel, strength: "loose", displacesKey: false } : undefined;
  }
  reader.report();
  return entries;
}

const isText = (cell: Cell) => typeof cell === "string";

/** For a row: all the strand's columns, or those of its last valuation. */
function columnsToRead({ grid, choices }: Findings, { amounts, combine, table }: Strand): (row: number) => number[] {
  const valuations = combine === "last" || combine === "last sum" ? valuationsAmong(amounts, combine) : [amounts];
  const groups = valuations.map((columns) => columns.map(({ index }) => index));
  if (groups.length === 1) return () => groups[0];
  const lastWith = (row: number, holds: (cell: Cell) => unknown) =>
    groups.findLast((columns) =>
      (table.addends?.get(row) ?? [row]).some((part) => columns.some((column) => holds(grid.rows[part][column]))),
    );
  return (row) =>
    (choices.zeros === "settled" ? lastWith(row, roughNumber) : undefined) ??
    lastWith(row, (cell) => cell !== null) ??
    groups[0];
}

/** Whether a row that gives no loss has figures that could be one: mistyped, in its other amounts, or out of their column. */
function hidesLoss(
  { amounts, others, combine }: Strand,
  cells: Row,
  reason: Reason,
  text: string,
  isInList: boolean,
): boolean {
  if (!isInList || reason === "hidden") return false;
  if (reason === "not a number")
    return (/\d/.test(text) && !unitIn(text)) || amounts.some(({ index }) => roughNumber(cells[index]));
  if (isLineOfFigures(cells)) return true;
  if (reason !== "no amount" || combine === "each") return false;
  return others.some((column) => {
    const isForWords = column.content === "text" || column.content === "nothing" || column.filled < STRAY;
    const mayHold =
      isPart(column) ||
      (mayHoldLosses(column) && column.heading.role) ||
      (isForWords && column.panel === amounts[0].panel);
    return mayHold && roughNumber(cells[column.index]);
  });
}

/** A column that is emptier than this holds what slipped out of another. */
const STRAY = 0.25;

function isIncompleteClaim({ standing, label }: RowLook, given: readonly Cell[]): boolean {
  if (label?.strength === "plain") return false;
  if (standing === "identified") return given.length > 1 || !/\s/.test(textOf(given[0]));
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
