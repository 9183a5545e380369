// Finds the header among the rows of words that stand above a row of figures, and joins its rows.
import { showDate } from "../../cells/dates";
import { isFigure } from "./figures";
import { isError, textOf, type Cell, type Grid } from "./grid";
import { PLACEHOLDER } from "./labels";
import { dayIn } from "./times";
import { fold } from "./words";

/** What one reader knows of its headings. */
export interface Glossary {
  knows(heading: string): boolean;
  /** Whether it is no more than a unit, such as "EUR '000". */
  isUnit?(heading: string): boolean;
  /** Whether an upper heading is about something else than the one below: values do not show how far a cell is merged. */
  misleads?(upper: string, own: string, isBlankAbove: boolean): boolean;
}

export interface Header {
  /** One after another. */
  readonly rows: readonly number[];
  /** One for each column; "" where it has none. */
  readonly texts: readonly string[];
}

/** A row of words. */
export interface Line {
  readonly row: number;
  /** One for each column. */
  readonly texts: readonly string[];
  /** Its filled cells. None for a caption, or for an entry whose figure is missing. */
  readonly headings: readonly string[];
  /** How many of them the glossary knows. */
  readonly known: number;
  /** The headings that stand over figures. */
  readonly over: readonly string[];
}

/** A group, a name and a unit. */
const MOST_HEADER_ROWS = 3;

/** The header among the rows from `from` up to `next`, which is the first with figures. */
export function findHeader(grid: Grid, from: number, next: number, glossary: Glossary): Header | undefined {
  const lines = readLines(grid, from, next, glossary);
  const best = likeliestLine(lines);
  return best && headerAround(best, lines, glossary);
}

export function readLines(grid: Grid, from: number, next: number, glossary: Glossary): Line[] {
  const below = grid.rows[next];
  const figures = below.flatMap((cell, column) => (isFigure(cell) ? [column] : []));
  return grid.rows.slice(from, next).map((cells, i) => {
    const texts = cells.map(headingText);
    const filled = texts.filter(Boolean);
    const over = figures.map((column) => texts[column]).filter(Boolean);
    const isPlaceholder = (text: string) => text !== "#" && /^[-–—?]+$|\w/.test(text) && PLACEHOLDER.test(fold(text));
    // Beside several known headings over figures, "ND" is a heading too.
    const isEntry =
      cells.some(isError) ||
      (over.some(isPlaceholder) && over.filter((text) => !isPlaceholder(text) && glossary.knows(text)).length < 2);
    const isLeftmost = texts.findIndex(Boolean) <= below.findIndex((cell) => cell !== null);
    const isCaption = filled.length === 1 && isLeftmost && (over.length === 0 || figures.length > 1);
    const headings = isEntry || isCaption ? [] : filled;
    const known = headings.filter((heading) => glossary.knows(heading)).length;
    return { row: from + i, texts, headings, known, over: headings.length > 0 ? over : [] };
  });
}

export function likeliestLine(lines: readonly Line[]): Line | undefined {
  if (lines.length === 0) return undefined;
  const weight = ({ known, headings, over }: Line) => 2 * known + headings.length + over.length;
  const best = lines.reduce((a, b) => (weight(b) >= weight(a) ? b : a));
  return best.over.length > 0 || best.headings.length > 1 ? best : undefined;
}

/** A line, with those below and above it that continue it. */
export function headerAround(best: Line, lines: readonly Line[], glossary: Glossary): Header {
  const isOnlyUnit = ({ headings }: Line) => headings.every((heading) => glossary.isUnit?.(heading));
  const adds = (line: Line) => line.headings.length > 0 && line.texts.join() !== best.texts.join();
  const continuesBelow = (line: Line) =>
    adds(line) && (best.headings.length > 1 ? line.known > 0 || line.headings.length > 1 : isOnlyUnit(line));
  // Over a single column a title looks like a heading, so only a bare unit takes in the row above it.
  const continuesAbove = (line: Line) =>
    adds(line) &&
    !line.headings[0].endsWith(":") &&
    (best.headings.length > 1 || (line.headings.length === 1 && isOnlyUnit(best)));

  const header = [best];
  const lineAt = (row: number): Line | undefined =>
    header.length < MOST_HEADER_ROWS ? lines[row - lines[0].row] : undefined;
  for (let line = lineAt(best.row + 1); line && continuesBelow(line); line = lineAt(line.row + 1)) header.push(line);
  for (let line = lineAt(best.row - 1); line && continuesAbove(line); line = lineAt(line.row - 1)) header.unshift(line);
  const texts = header.map((line) => line.texts).reduceRight((lower, upper) => joinRows(upper, lower, glossary));
  return { rows: header.map(({ row }) => row), texts };
}

/** An upper cell may be merged over the blank cells to its right. */
export function joinRows(upper: readonly string[], lower: readonly string[], glossary: Glossary): string[] {
  let group = "";
  return lower.map((own, column) => {
    group = own ? upper[column] || group : "";
    if (!group) return own || upper[column];
    return glossary.misleads?.(group, own, !upper[column]) ? own : `${group} ${own}`;
  });
}

function headingText(cell: Cell): string {
  if (isError(cell)) return "";
  const day = typeof cell === "string" ? undefined : dayIn(cell);
  return day ? showDate(day) : textOf(cell);
}
