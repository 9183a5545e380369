// Finds a table with named columns among its titles and notes, whichever way it runs.
import { isFigure } from "./figures";
import type { Grid, Row } from "./grid";
import { findHeader, type Glossary } from "./header-rows";
import { readLabel } from "./labels";
import { currencyOf, fold, unitIn } from "./words";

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
  /** The texts above the header. */
  readonly titles: readonly string[];
  /** The rows under it that hold an entry, without totals and notes. */
  readonly rows: readonly number[];
  /** Entries that are filtered out or hidden. */
  readonly hidden: readonly number[];
}

/** No submission has more rows of titles above a table. */
const MOST_TITLE_ROWS = 40;
/** A table that runs across has a column for each layer, year or band, and turning a longer one is wasted work. */
const MOST_TURNED_ROWS = 500;

/** `isEntry` tells a cell that starts the table's body, though it may be no figure, and `runsAcross` a row that shows it turned. */
export function frameOf(
  grid: Grid,
  vocabulary: Vocabulary<string>,
  isEntry: (text: string) => boolean = () => false,
  runsAcross?: (cells: Row) => boolean,
): Frame {
  const hasEntry = (cells: Row) => cells.some((cell) => isFigure(cell) || (typeof cell === "string" && isEntry(cell)));
  const bestHeader = (each: Grid) => {
    const scores = each.rows.slice(0, MOST_TITLE_ROWS).map((cells, row) => {
      const roles = new Set(
        cells.map((cell) => (typeof cell === "string" && !isEntry(cell) ? roleOf(vocabulary, cell) : undefined)),
      );
      roles.delete(undefined);
      // A label with its figure beside it heads nothing, and nor does a row with nothing under it.
      const heads = !hasEntry(cells) && each.rows.slice(row + 1, row + MOST_TITLE_ROWS).some(hasEntry);
      return heads && roles.size > 0
        ? roles.size + cells.filter((cell) => cell !== null).length / (cells.length + 1)
        : 0;
    });
    const score = Math.max(0, ...scores);
    return { grid: each, score: Math.floor(score), row: score > 0 ? scores.indexOf(score) : -1 };
  };
  const upright = bestHeader(grid);
  const across = grid.rows.length <= MOST_TURNED_ROWS ? bestHeader(withoutTitles(grid).turn()) : undefined;
  const best =
    across && (across.score > upright.score || (runsAcross && grid.rows.some(runsAcross))) ? across : upright;
  const { rows } = best.grid;

  const first = rows.findIndex((cells, row) => row > best.row && hasEntry(cells));
  if (first < 0) return { grid, titles: [], rows: [], hidden: [] };
  const from = rows.findLastIndex((cells, row) => row < best.row && hasEntry(cells)) + 1;
  const header = findHeader(best.grid, from, first, glossaryOf(vocabulary));
  const start = header ? header.rows[header.rows.length - 1] + 1 : first;
  const above = best.grid.turned ? grid.rows.filter(isTitle) : rows.slice(0, header?.rows[0] ?? first);
  const body = [...rows.keys()].filter((row) => row >= start && !isNote(rows[row], hasEntry) && !isTotal(rows[row]));
  return {
    grid: best.grid,
    headings: header?.texts,
    titles: above.flat().filter((cell) => typeof cell === "string"),
    rows: body.filter((row) => !best.grid.isHidden(row)),
    hidden: body.filter((row) => best.grid.isHidden(row)),
  };
}

const isTitle = (cells: Row) =>
  cells.filter((cell) => cell !== null).length === 1 &&
  cells.some((cell) => typeof cell === "string" && !isFigure(cell));

/** Turned, a title or a footnote would be the heading of an empty column. */
function withoutTitles(grid: Grid): Grid {
  const blank = new Array<null>(grid.width).fill(null);
  return grid.withRows(
    new Map(grid.rows.flatMap((cells, row) => (isTitle(cells) || grid.isHidden(row) ? [[row, blank] as const] : []))),
  );
}

function isNote(cells: Row, hasEntry: (cells: Row) => boolean): boolean {
  return cells.filter((cell) => cell !== null).length < 2 && !hasEntry(cells);
}

function isTotal(cells: Row): boolean {
  const label = cells.find((cell) => cell !== null);
  const found = typeof label === "string" ? readLabel(label) : undefined;
  return (
    found !== undefined &&
    found.kind !== "other figure" &&
    (found.strength === "plain" || /^\W*(?:grand |sub-?)?tota/i.test(label as string))
  );
}

function glossaryOf(vocabulary: Vocabulary<string>): Glossary {
  const knows = (heading: string) => roleOf(vocabulary, heading) !== undefined;
  return {
    knows,
    isUnit: (heading) => !knows(heading) && (unitIn(heading) ?? currencyOf(heading)) !== undefined,
    // A heading that names a role of its own is not under the blank cells beside another.
    misleads: (upper, own, isBlankAbove) =>
      isBlankAbove && knows(own) && !/\b(?:reinst|wiederauff|reconst|aggregate|annual|band)/i.test(upper),
  };
}
