// Rows of the list that hold figures, and yet give no loss.
import { parseAmount } from "../../table/amounts";
import { isFigure, median, sampleOf, shareOf } from "../../table/figures";
import { textOf, type Cell, type Grid, type Row } from "../../table/grid";
import { readLabel } from "../../table/labels";
import { dayIn } from "../../table/times";
import { isTime, SAMPLE, type Column } from "../columns/columns";
import type { Findings } from "../findings";
import { captionYear } from "../outline/captions";
import type { Table } from "../outline/tables";
import type { Answer } from "../reading";

/** From the surest to the least sure. */
const SEPARATORS = [/\s*[\t;|]\s*/, /\s{2,}/, /,/, /\s+/];

/** The rows whose fields share one cell, as a faulty import leaves them, with the fields put in their columns. */
export function runTogetherRows(grid: Grid, table: Table, all: readonly Column[]): Map<number, Row> {
  const columns = all.filter(({ content }) => content !== "nothing");
  const fits = (field: string, i: number) =>
    columns[i].content === "amounts" ? field === "" || parseAmount(field) : !isTime(columns[i]) || isFigure(field);
  const found = new Map<number, Row>();
  for (const row of columns.length > 1 ? table.rows : []) {
    const text = loneText(grid.rows[row]);
    if (!text || !/\d/.test(text) || (parseAmount(text) ?? dayIn(text)) || readLabel(text)?.strength === "plain")
      continue;
    const fields = SEPARATORS.map((separator) => text.split(separator).map((field) => field.trim())).find(
      (some) => some.length === columns.length && some.every(fits) && !captionYear([some.at(-1) ?? null]),
    );
    if (!fields) continue;
    const cells = new Array<Cell>(grid.width).fill(null);
    columns.forEach(({ index }, i) => (cells[index] = fields[i] || null));
    found.set(row, cells);
  }
  return found;
}

/** A header and nearly all rows under it have to agree, since a comma may be a decimal mark. */
const AGREEING_ROWS = 0.8;

/** If the cells are one column of lines with several fields each, as from a CSV file opened wrongly: those fields. */
export function fieldsOfLines(grid: Grid): Grid | undefined {
  if (!sampleOf(grid.rows, SAMPLE).every((row) => row.every((cell, column) => cell === null || column === 0)))
    return undefined;
  const lines = sampleOf(grid.rows, SAMPLE).map(([cell]) => textOf(cell ?? null));
  const headers = grid.rows
    .slice(0, SAMPLE)
    .map(([cell]) => textOf(cell ?? null))
    .filter((line) => line && !isFigure(line));
  const separator = ["\t", ";", "|", ","].find((mark) => {
    const counts = lines.filter(Boolean).map((line) => line.split(mark).length);
    const usual = median(counts);
    const isHeaded = headers.some((line) => line.split(mark).length === usual);
    return usual > 1 && isHeaded && shareOf(counts, (count) => count === usual) >= AGREEING_ROWS;
  });
  return separator === undefined ? undefined : grid.split(separator);
}

/** Whether a row is one cell of text that is a third figures, as no note is. */
export function isLineOfFigures(row: Row): boolean {
  const words = loneText(row)?.split(/[\s;|]+|,(?!\d{3}\b)/) ?? [];
  const figures = words.filter(isFigure).length;
  return figures > 1 && figures * 3 >= words.length && /\d/.test(words[0]);
}

function loneText(row: Row): string | undefined {
  const first = row.findIndex((cell) => cell !== null);
  const cell = row[first];
  return typeof cell === "string" && row.findLastIndex((other) => other !== null) === first ? cell : undefined;
}

export const SPLIT_THEM: Answer = { label: "Split them into their columns", choices: { splitRows: true } };

/** `remedies` are the other readings under which the rows would count. */
export function askAboutUnread(findings: Findings, runTogether: readonly number[], remedies: readonly Answer[]): void {
  const lines = runTogether
    .filter((row) => !findings.isHidden(row))
    .map((row) => ({ row, column: findings.grid.rows[row].findIndex((cell) => cell !== null) }));
  const answers = lines.length > 0 ? [SPLIT_THEM, ...remedies] : remedies;
  const cells = [...new Map([...findings.unread, ...lines].map((cell) => [cell.row, cell])).values()].sort(
    (a, b) => a.row - b.row,
  );
  if (cells.length === 0) return;
  const said = `No loss can be read at ${findings.addresses(cells)}, though there are figures.`;
  if (findings.choices.skipUnread) {
    findings.note(`${said} They are left out.`, ...answers);
  } else {
    const skip = { label: "Leave them out", choices: { skipUnread: true } };
    findings.check(`${said} Mend the cells and refresh, or say what to do with them.`, ...answers, skip);
  }
}
