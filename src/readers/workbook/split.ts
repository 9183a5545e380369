// The tables of one sheet, each with its titles and footnotes.
import { isFigure } from "../table/figures";
import { isTitle } from "../table/frame";
import { textOf, type Row } from "../table/grid";
import { layerIn } from "../tower/wording";
import { kindOf, topicsIn, type TableKind } from "./kinds";

/** Rows and columns of the sheet's cells, each from the first to one past the last. */
export interface Part {
  top: number;
  bottom: number;
  readonly left: number;
  readonly right: number;
  /** Missing for text, and for a table that no reader knows. */
  readonly kind?: TableKind;
  /** Its header and entries, without titles and footnotes. Empty for text. */
  readonly body: { readonly top: number; bottom: number };
}

const isBlank = (cells: Row) => cells.every((cell) => cell === null);
const isCaption = (cells: Row) => isTitle(cells) && !cells.some((cell) => layerIn(textOf(cell))?.name === "");
const isWords = (cells: Row) => !isBlank(cells) && !isTitle(cells) && !cells.some(isFigure);
const filledIn = (cells: Row) => cells.filter((cell) => cell !== null).length;

export function splitSheet(rows: readonly Row[]): Part[] {
  const parts: Part[] = [];
  for (const [top, bottom] of joinedBands(rows)) {
    const [last, next] = [parts.findLast(({ body }) => body.bottom > body.top), partsOfBand(rows, top, bottom)];
    if (last && next.length === 1 && continues(rows, last, next[0])) {
      parts.length = parts.indexOf(last) + 1;
      [last.bottom, last.body.bottom] = [next[0].bottom, next[0].body.bottom];
    } else parts.push(...next);
  }
  return withCaptions(rows, parts);
}

/** A header that a blank row parts from its entries, or from all but the first, shows its kind only with them. */
function joinedBands(rows: readonly Row[]): [number, number][] {
  const bands = bandsOf(rows);
  const hasKind = (top: number, bottom: number) => partsOfBand(rows, top, bottom).some(({ kind }) => kind);
  for (let i = 0; i + 1 < bands.length; i++) {
    const [[top, bottom], [next, end]] = [bands[i], bands[i + 1]];
    const isCutOff =
      rows.slice(top, bottom).filter((cells) => cells.some(isFigure)).length < 2 &&
      rows.slice(top, bottom).some(isWords);
    if (isCutOff && !isWords(rows[next]) && !isTitle(rows[next]) && !hasKind(next, end) && hasKind(top, end))
      bands.splice(i, 2, [top, end]);
  }
  return bands;
}

/** Runs of rows. A blank row ends one, and so does a header that follows figures, with the captions over it. */
function bandsOf(rows: readonly Row[]): [number, number][] {
  const bands: [number, number][] = [];
  let [top, lastFigures] = [0, -1];
  rows.forEach((cells, row) => {
    // In a table that runs across, a row of words is one more entry, and it repeats itself.
    const isDifferent = () =>
      new Set(cells.filter(Boolean)).size === filledIn(cells) && rows.slice(top, lastFigures).some(isWords);
    const isHeader = () =>
      isWords(cells) &&
      (row > lastFigures + 1 || filledIn(cells) > 2) &&
      kindOf(rows.slice(row, row + 5)) !== undefined &&
      rows[row + 1]?.filter(isFigure).length > 1 &&
      isDifferent();
    if (isBlank(cells) || (lastFigures >= top && isHeader())) {
      const end = isBlank(cells) ? row : lastFigures + 1;
      if (end > top) bands.push([top, end]);
      top = isBlank(cells) ? row + 1 : end;
    } else if (cells.some(isFigure)) lastFigures = row;
  });
  return top < rows.length ? [...bands, [top, rows.length]] : bands;
}

/** Tables side by side have an empty column between them, but so may the columns of one list. */
function partsOfBand(rows: readonly Row[], top: number, bottom: number): Part[] {
  const band = rows.slice(top, bottom);
  const partOf = (left: number, right: number): Part => {
    const own = band.map((cells) => (right - left === cells.length ? cells : cells.slice(left, right)));
    const isBody = (cells: Row) => !isBlank(cells) && !isCaption(cells);
    const [first, last] = [own.findIndex(isBody), own.findLastIndex(isBody) + 1];
    // A single column is all titles down to its first figure.
    const from = first > 0 && own.every((cells) => filledIn(cells) < 2) ? first - 1 : first;
    const kind = first < 0 ? undefined : kindOf(own.slice(from, last));
    const isText =
      first < 0 || (!kind && own.every((cells) => filledIn(cells) < 3 && !isFigure(cells.find(Boolean) ?? null)));
    return {
      top,
      bottom: top + own.findLastIndex((cells) => !isBlank(cells)) + 1,
      left,
      right,
      kind,
      body: isText ? { top, bottom: top } : { top: top + from, bottom: top + last },
    };
  };
  const isUsed = band[0].map((_, column) => band.some((cells) => cells[column] !== null));
  const starts = [...isUsed.keys()].filter((column) => isUsed[column] && !isUsed[column - 1]);
  const whole = partOf(0, isUsed.length);
  if (starts.length < 2) return [whole];
  const panels = starts.map((left) => partOf(left, [...isUsed, false].indexOf(false, left)));
  const kinds = panels.flatMap(({ kind }) => kind ?? []);
  const areApart = kinds.length > 1 && (new Set(kinds).size > 1 || kinds[0] === "exposure" || kinds[0] === "slip");
  return areApart ? panels : [whole];
}

/** Rows without a header go on from the table above, and a list of losses may repeat its header, unless for other business. */
function continues(rows: readonly Row[], last: Part, next: Part): boolean {
  if (!last.kind || next.body.top === next.body.bottom || last.right - last.left < next.right - next.left) return false;
  const [first] = rows.slice(next.body.top);
  const isHeaded = first.filter((cell) => typeof cell === "string").length > 1 && !first.some(isFigure);
  if (!isHeaded) return !next.kind || next.kind === last.kind;
  const titles = rows.slice(last.body.bottom, next.body.top).flat().map(textOf);
  return last.kind === "losses" && next.kind === "losses" && topicsIn(titles).length === 0;
}

const FOOTNOTE = /^(?:\*|notes?\b|n\.?b\b|source\b)|\.$|%/i;

/** Text goes with the table above or below it: the nearer, or by how it reads. Text on a sheet without a table stays. */
function withCaptions(rows: readonly Row[], parts: readonly Part[]): Part[] {
  const tables = parts.filter(({ body }) => body.bottom > body.top);
  if (tables.length === 0) return parts.length > 0 ? [{ ...parts[0], bottom: parts[parts.length - 1].bottom }] : [];
  for (const text of parts.filter((part) => !tables.includes(part))) {
    const [above, below] = [
      tables.findLast(({ body }) => body.top < text.top),
      tables.find(({ body }) => body.top >= text.top),
    ];
    const [up, down] = [above ? text.top - above.bottom : Infinity, below ? below.top - text.bottom : Infinity];
    const isFootnote = up === down ? FOOTNOTE.test(textOf(rows[text.top].find(Boolean) ?? null)) : up < down;
    if (isFootnote && above) above.bottom = text.bottom;
    else if (below) below.top = Math.min(below.top, text.top);
  }
  return tables;
}
