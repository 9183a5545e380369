// Finds a table with named columns among its titles and notes, whichever way it runs.
import { showDate } from "../../cells/dates";
import { tidy } from "./amounts";
import { isFigure } from "./figures";
import { isError, textOf, type Cell, type Grid, type Row } from "./grid";
import { findHeader, type Glossary, type Header } from "./header-rows";
import { dayIn, yearIn } from "./times";
import { totalsAmong } from "./total-rows";
import { currencyOf, fold, isUnlimited, unitIn } from "./words";

/** The pattern of each role's headings, on folded text. A heading has the first role that it matches. */
export type Vocabulary<Role extends string> = Readonly<Record<Role, RegExp>>;

export function roleOf<Role extends string>(vocabulary: Vocabulary<Role>, heading: string): Role | undefined {
  const words = fold(heading);
  return words ? (Object.keys(vocabulary) as Role[]).find((role) => vocabulary[role].test(words)) : undefined;
}

export interface Frame {
  /** Turned, if the table runs across. */
  readonly grid: Grid;
  /** One for each column. Missing if there is no header. */
  readonly headings?: readonly string[];
  /** The titles above the header, and the notes among and under the rows. */
  readonly captions: readonly string[];
  /** How many of them are titles. */
  readonly titleCount: number;
  /** The rows under it that hold an entry, without totals and notes. */
  readonly rows: readonly number[];
  /** Entries that are filtered out or hidden. */
  readonly hidden: readonly number[];
  /** Totals, and figures that are said of the whole table. */
  readonly summaries: readonly number[];
  /** The rows in which the header comes again. */
  readonly repeats: readonly number[];
}

/** No submission has more rows of titles above a table. */
const MOST_TITLE_ROWS = 40;
/** A table that runs across has a column for each layer, year or band, and turning a longer one is wasted work. */
const MOST_TURNED_ROWS = 500;

/** What one reader knows of its tables, beyond their headings. */
export interface Habits<Role extends string> {
  /** Tells a text that starts the table's body, though it is no figure. */
  readonly isEntry: (text: string) => boolean;
  /** Tells the rows of a table that is turned. */
  readonly runsAcross?: (rows: readonly Row[]) => boolean;
  /** Takes from a text the words that change nothing. */
  readonly tidyText?: (text: string) => string;
  /** What a label under the table, with one value beside it, may say of the whole. So may any with words. */
  readonly asides?: readonly Role[];
  /** The roles that several columns can have, which are then added. */
  readonly added?: readonly Role[];
  /** Whether tables under each other can be read as one. */
  readonly mayRepeat?: boolean;
}

export function frameOf(
  given: Grid,
  vocabulary: Vocabulary<string>,
  habits: Habits<string>,
  layout?: "columns" | "rows",
): Frame {
  const { isEntry, runsAcross, tidyText } = habits;
  const grid = tidyText ? withTexts(given, tidyText) : given;
  const hasEntry = (cells: Row) => cells.some((cell) => isFigure(cell) || (typeof cell === "string" && isEntry(cell)));
  const rolesIn = (cells: Row) => {
    // One word all along a row, as "xs" between two columns of a table that is turned, is no heading.
    const texts = cells.filter((cell) => typeof cell === "string");
    if (hasEntry(cells) || (texts.length > 1 && new Set(texts).size === 1)) return 0;
    return new Set(texts.flatMap((text) => roleOf(vocabulary, text) ?? [])).size;
  };
  const bestHeader = (each: Grid) => {
    const scores = each.rows.slice(0, MOST_TITLE_ROWS).map((cells, row) => {
      // A label with its figure beside it heads nothing, and nor does a row with nothing under it.
      const roles = each.rows.slice(row + 1, row + MOST_TITLE_ROWS).some(hasEntry) ? rolesIn(cells) : 0;
      return roles > 0 ? roles + cells.filter((cell) => cell !== null).length / (cells.length + 1) : 0;
    });
    const score = Math.max(0, ...scores);
    return { grid: each, score: Math.floor(score), row: score > 0 ? scores.indexOf(score) : -1 };
  };
  const upright = bestHeader(grid);
  const across = grid.rows.length <= MOST_TURNED_ROWS ? bestHeader(withoutTitles(grid).turn()) : undefined;
  const best =
    across && (layout ? layout === "rows" : across.score > upright.score || runsAcross?.(grid.rows)) ? across : upright;
  const { rows } = best.grid;

  const first = rows.findIndex((cells, row) => row > best.row && hasEntry(cells));
  if (first < 0) return { grid, captions: [], titleCount: 0, rows: [], hidden: [], summaries: [], repeats: [] };
  const from = rows.findLastIndex((cells, row) => row < best.row && hasEntry(cells)) + 1;
  const header = findHeader(best.grid, from, first, glossaryOf(vocabulary));
  const start = header ? header.rows[header.rows.length - 1] + 1 : first;
  const headers = header?.rows.map((row) => rows[row]).filter((cells) => rolesIn(cells) > 1) ?? [];
  const isHeader = (row: number) => headers.some((cells) => cells.every((cell, i) => cell === rows[row][i]));
  const repeats = [...rows.keys()].slice(start).filter(isHeader);
  const below = [...rows.keys()].slice(start).filter((row) => !repeats.includes(row));
  const full = below.map((row) => rows[row]).filter((cells) => !isTitle(cells) && hasEntry(cells));
  // A footnote may quote a layer or a band, in a column where no entry does.
  const isQuoting = (cells: Row) => {
    const column = cells.findIndex((cell) => cell !== null);
    const hasWords = (other: Row) => typeof other[column] === "string" && isEntry(other[column]);
    return isTitle(cells) && /^\p{L}+ \p{L}/u.test(textOf(cells[column])) && full.length > 0 && !full.some(hasWords);
  };
  const notes = new Set(below.filter((row) => isNote(rows[row], hasEntry) || isQuoting(rows[row])));
  const end = below.findLast((row) => !notes.has(row) && !isAside(rows[row], vocabulary, habits)) ?? first;
  const asides = below.filter((row) => row > end && !notes.has(row));
  const filled = below.filter((row) => row <= end && !notes.has(row));
  const totals = totalsAmong(filled.map((row) => rows[row]));
  const body = filled.filter((row) => !totals.has(rows[row]));
  const top = best.grid.turned
    ? grid.rows.findIndex((cells) => !isTitle(cells) && cells.some(Boolean))
    : (header?.rows[0] ?? first);
  const titles = grid.rows.slice(0, top).flatMap(lineOf);
  const around = [
    ...(best.grid.turned ? grid.rows.slice(top).filter(isTitle) : []),
    ...(header ? unitsOverAll(rows, header, vocabulary) : []),
    ...[...notes, ...asides].map((row) => rows[row]),
  ];
  return {
    grid: best.grid,
    headings: header?.texts,
    captions: [...titles, ...around.flatMap(lineOf)],
    titleCount: titles.length,
    rows: body.filter((row) => !best.grid.isHidden(row)),
    hidden: body.filter((row) => best.grid.isHidden(row)),
    summaries: [...filled.filter((row) => totals.has(rows[row])), ...asides],
    repeats,
  };
}

/** A row as one text. Beside a label, a cell may hold a date or a percentage as a bare number. */
export function lineOf(cells: Row): string | never[] {
  const filled = cells.filter((cell) => cell !== null);
  const label = textOf(filled[0] ?? null);
  const write = (cell: Cell) => {
    const day = typeof cell !== "string" && DATED.test(label) ? dayIn(cell) : undefined;
    if (day) return showDate(day);
    return typeof cell === "number" && cell > 0 && cell < 1 && IN_PERCENT.test(label)
      ? `${tidy(100 * cell)}%`
      : textOf(cell);
  };
  return filled.map(write).join(" ") || [];
}

const DATED = /date|incept|period|effective|as [ao][tf]|stand|beginn/i;
const IN_PERCENT = /brokerage|courtage|commission|bonus|ncb|share|line|rate|%/i;

function withTexts(grid: Grid, change: (text: string) => string): Grid {
  const changed = (cells: Row) => cells.map((cell) => (typeof cell === "string" ? change(cell) : cell));
  return grid.withRows(new Map(grid.rows.map(changed).entries()));
}

function isAside(cells: Row, vocabulary: Vocabulary<string>, { asides, isEntry }: Habits<string>): boolean {
  const [label, ...values] = cells.filter((cell) => cell !== null);
  if (!asides || values.length !== 1 || typeof label !== "string" || isEntry(label) || isEntry(textOf(values[0])))
    return false;
  return (
    asides.includes(roleOf(vocabulary, label) ?? "") ||
    !(isFigure(label) || isFigure(values[0]) || isError(values[0]) || isUnlimited(textOf(values[0])))
  );
}

/** A unit in the table's corner, or alone above the first of its named columns, holds for them all. */
function unitsOverAll(rows: readonly Row[], header: Header, vocabulary: Vocabulary<string>): Row[] {
  const firstNamed = header.texts.findIndex((text) => roleOf(vocabulary, text) !== undefined);
  // Years have no unit, so one that heads them is meant for the rest.
  const headsYears = (column: number) => new Set(rows.flatMap((cells) => yearIn(cells[column]) ?? [])).size > 1;
  const corner = header.texts.filter(
    (text, column) => unitIn(text) && (column < firstNamed || (column === 0 && headsYears(column))),
  );
  const top = rows[header.rows[0]];
  const isAlone = header.rows.length > 1 && isTitle(top) && top.findIndex(Boolean) <= firstNamed;
  return [corner, isAlone ? top : []];
}

export const isTitle = (cells: Row) =>
  cells.filter((cell) => cell !== null).length === 1 &&
  cells.some((cell) => typeof cell === "string" && !isFigure(cell));

/** Turned, a title or a footnote would be the heading of an empty column. */
function withoutTitles(grid: Grid): Grid {
  const blank = new Array<null>(grid.width).fill(null);
  return grid.withRows(
    new Map(grid.rows.flatMap((cells, row) => (isTitle(cells) || grid.isHidden(row) ? [[row, blank] as const] : []))),
  );
}

/** What starts a footnote that may go on in the next cell. */
const NOTE = /^(?:\*|(?:notes?|n\.?b|source|quelle|hinweis|anmerkung|nota|fuente|fonte)\b)|:$/i;

function isNote(cells: Row, hasEntry: (cells: Row) => boolean): boolean {
  const filled = cells.filter((cell) => cell !== null);
  return !hasEntry(cells) && (filled.length < 2 || (typeof filled[0] === "string" && NOTE.test(filled[0])));
}

function glossaryOf(vocabulary: Vocabulary<string>): Glossary {
  const knows = (heading: string) => roleOf(vocabulary, heading) !== undefined;
  return {
    knows,
    isUnit: (heading) => !knows(heading) && (unitIn(heading) ?? currencyOf(heading)) !== undefined,
    // A heading that names a role of its own is not under the blank cells beside another.
    misleads: (upper, own, isBlankAbove) =>
      isBlankAbove &&
      knows(own) &&
      !/\b(?:reinst|wiederauff|reconst|aggregate|annual|band|expiring|our\b|gross|net\b)/i.test(upper),
  };
}
