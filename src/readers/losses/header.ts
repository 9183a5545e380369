// Finds the header among the rows of words that stand above a row of figures.
import { isFigure } from "./figures";
import { isError, type Cell, type Grid, type Row } from "./grid";
import { isAmountRole, isKnown, isNumbering, type Heading } from "./headings";
import { PLACEHOLDER, readLabel } from "./labels";
import type { Table } from "./tables";
import { dayIn, isoDate, yearIn } from "./times";
import { fold } from "./words";

type HeadingOf = (text: string) => Heading;

export interface Header {
  /** Up to three, one after another. */
  readonly rows: readonly number[];
  /** One for each column. */
  readonly texts: readonly string[];
}

interface Line {
  readonly row: number;
  readonly texts: readonly string[];
  /** The headings of its filled cells. None for a caption, or for a claim whose amount is missing. */
  readonly headings: readonly Heading[];
  readonly known: number;
  /** The headings that stand over figures. */
  readonly over: readonly Heading[];
}

/** The header among the rows from `from` up to `next`, which is the first with figures, if there is one. */
export function findHeader(
  grid: Grid,
  from: number,
  next: number,
  above: Table,
  headingOf: HeadingOf,
): Header | undefined {
  const words = grid.rows.slice(from, next);
  if (words.every((row) => row.every((cell) => cell === null))) return undefined;
  const below = grid.rows[next];
  const figures = below.flatMap((cell, column) => (isFigure(cell) ? [column] : []));
  const lines = words.map((row, i) => readLine(row, from + i, below, figures, headingOf));
  const weight = ({ known, headings, over }: Line) => 2 * known + headings.length + over.length;
  const best = lines.reduce((a, b) => (weight(b) >= weight(a) ? b : a));
  if (best.over.length === 0 && best.headings.length < 2) return undefined;
  if (above.hasHeader && best.texts.every((text, i) => headingOf(text).key === above.headings[i].key)) {
    return { rows: [best.row], texts: best.texts };
  }
  const followsFigures = above.rowsWithFigures.length > 0;
  if (followsFigures && !startsTable(best, above, best.row > from, figures.length, headingOf)) return undefined;

  const header = [best];
  // Directly under figures, words that head none are a claim without its amount.
  if (followsFigures && lines[0].over.length === 0) lines[0] = { ...lines[0], headings: [] };
  const lineAt = (row: number): Line | undefined => (header.length < 3 ? lines[row - from] : undefined);
  for (let line = lineAt(best.row + 1); line && continuesBelow(line, best); line = lineAt(line.row + 1))
    header.push(line);
  for (let line = lineAt(best.row - 1); line && continuesAbove(line, best); line = lineAt(line.row - 1))
    header.unshift(line);
  const texts = header.map((line) => line.texts).reduceRight((lower, upper) => joinRows(upper, lower, headingOf));
  return { rows: header.map(({ row }) => row), texts };
}

function readLine(cells: Row, row: number, below: Row, figures: readonly number[], headingOf: HeadingOf): Line {
  const texts = cells.map(textOf);
  const filled = texts.filter(Boolean);
  const over = figures.map((column) => texts[column]).filter(Boolean);
  const isClaim =
    cells.some(isError) ||
    over.some((text) => text !== "#" && /^[-–—?]+$|\w/.test(text) && PLACEHOLDER.test(fold(text)));
  const isLeftmost = texts.findIndex(Boolean) <= below.findIndex((cell) => cell !== null);
  const isCaption = filled.length === 1 && isLeftmost && (over.length === 0 || figures.length > 1);
  const headings = isClaim || isCaption ? [] : filled.map(headingOf);
  const known = headings.filter((heading) => isKnown(heading) || heading.year).length;
  return { row, texts, headings, known, over: headings.length > 0 ? over.map(headingOf) : [] };
}

function textOf(cell: Cell): string {
  if (cell === null || isError(cell)) return "";
  const day = typeof cell === "string" ? undefined : dayIn(cell);
  return day ? isoDate(day) : String(cell);
}

/** Among figures, a row of words is more often a caption or an incomplete claim than a header. */
function startsTable(line: Line, above: Table, standsApart: boolean, figures: number, headingOf: HeadingOf): boolean {
  const { headings, known, over } = line;

  if (headings.every(({ text }) => readLabel(text)?.kind === "total" && !headingOf(text).preference)) return false;
  if (headings.length === 1 && readLabel(headings[0].text)?.strength === "plain" && above.rowsWithFigures.length > 1)
    return false;
  const headsAmounts = over.some(({ role, text }) => isAmountRole(role) || yearIn(text));
  const coversAll = over.length === figures && headings.length > 1;
  if (!above.hasHeader)
    return headsAmounts || (known > 1 && over.length > 0) || (coversAll && above.rowsWithFigures.length < 8);
  return known > 1
    ? headsAmounts || (coversAll && figures > 1) || (coversAll && standsApart)
    : standsApart && (headsAmounts || (coversAll && figures > 1));
}

const isOnlyUnit = ({ headings }: Line) =>
  headings.every(({ role, currency, unit }) => role === "amount" && (currency ?? unit));

function continuesBelow(line: Line, best: Line): boolean {
  if (line.headings.length === 0 || line.texts.join() === best.texts.join()) return false;
  return best.headings.length > 1 ? line.known > 0 || line.headings.length > 1 : isOnlyUnit(line);
}

/** Over a single column a title looks like a heading, so only a bare unit takes in the row above it. */
function continuesAbove(line: Line, best: Line): boolean {
  if (line.headings.length === 0 || line.headings[0].text.endsWith(":") || line.texts.join() === best.texts.join())
    return false;
  return best.headings.length > 1 || (line.headings.length === 1 && isOnlyUnit(best));
}

/** An upper cell may be merged over the blank cells to its right. */
function joinRows(upper: readonly string[], lower: readonly string[], headingOf: HeadingOf): string[] {
  let group = "";
  return lower.map((own, column) => {
    group = own ? upper[column] || group : "";
    if (!group) return own || upper[column];
    return misleads(headingOf(group), headingOf(own), !upper[column]) ? own : `${group} ${own}`;
  });
}

/** Whether the upper heading is about something else: the values do not show how far a cell is merged. */
function misleads(group: Heading, own: Heading, isBlankAbove: boolean): boolean {
  const isDefinite = own.isMoney && own.role !== "amount";
  if (!isBlankAbove) return isDefinite && group.role === "other figure";
  if (!isAmountRole(own.role)) return isKnown(own) && group.isMoney;
  if (isNumbering(group) || (isDefinite && isKnown(group) && !isAmountRole(group.role) && !group.time)) return true;
  return own.isMoney && group.time !== undefined && !group.year;
}
